#include "lotos-frontend/simulator/processes.h"

static Seat seat_within(Simulation *simulation, Seat outside, CodeId parallel, bool right)
{
    return TUPLE(&simulation->seats, outside, parallel, right);
}

Population population_of(Simulation *simulation, TermId term)
{
    const Interpreter *interpreter = &simulation->interpreter;
    Population population = {0};
    VECTOR(Resident) work = {0};
    PUSH(work, (Resident){ROOT_SEAT, term, NONE, false});
    while (work.count > 0) {
        Resident left = POP(work);
        Term part = term_at(&interpreter->terms, left.closure);
        if (part.kind == TERM_CLOSURE) {
            PUSH(population.residents, left);
            continue;
        }
        Resident right = {left.seat, part.right, left.outside, left.disabling};
        CodeKind kind = part.kind == TERM_RENAMED ? CODE_RENAME : code_at(interpreter->program, part.code)->kind;
        if (kind == CODE_RENAME) {
            PUSH(population.renamings, (Enclosure){part.renaming, left.outside});
            left.outside = (uint32_t)population.renamings.count - 1;
        } else if (kind == CODE_PARALLEL) {
            right.seat = seat_within(simulation, left.seat, part.code, true);
            left.seat = seat_within(simulation, left.seat, part.code, false);
        }
        right.disabling |= kind == CODE_DISABLE;
        if (kind == CODE_PARALLEL || kind == CODE_DISABLE)
            PUSH(work, right);
        left.closure = part.left;
        PUSH(work, left);
    }
    release(work.items);
    return population;
}

void population_free(Population *population)
{
    release(population->residents.items);
    release(population->renamings.items);
}

Gate gate_outside(const Simulation *simulation, const Population *population, const Resident *resident, Gate gate)
{
    for (uint32_t k = resident->outside; k != NONE; k = population->renamings.items[k].outside)
        gate = gates_rename(&simulation->interpreter.program->gates, population->renamings.items[k].renaming, gate);
    return gate;
}

const char *seat_name(const Simulation *simulation, Seat seat)
{
    return seat < simulation->seat_names.count ? simulation->seat_names.items[seat] : NULL;
}

/* Counts one more process of the definition that holds the code, and returns that name's number. */
static uint32_t count_name(Simulation *simulation, CodeId code, uint32_t more)
{
    Span name = code_at(simulation->interpreter.program, code)->source->owner->name.span;
    uint32_t number = strings_intern(&simulation->names, span_text(name), name.length);
    EXTEND(simulation->name_counts, (size_t)number + 1, 0);
    simulation->name_counts.items[number] += more;
    return number;
}

static void name_seat(Simulation *simulation, Seat seat, CodeId code, bool has_namesakes)
{
    uint32_t number = count_name(simulation, code, 1);
    Text name = {0};
    text_add(&name, simulation->names.texts.items[number]);
    if (has_namesakes || simulation->name_counts.items[number] > 1)
        text_format(&name, "#%u", simulation->name_counts.items[number]);
    EXTEND(simulation->seat_names, (size_t)seat + 1, 0);
    simulation->seat_names.items[seat] = text_keep(&name, &simulation->arena);
}

void name_seats(Simulation *simulation, TermId term)
{
    Population population = population_of(simulation, term);
    Numbers newcomers = {0}; /* by name */
    for (int naming = 0; naming < 2; naming++)
        FOR_EACH(const Resident, resident, population.residents) {
            if (resident->closure == TERM_STOPPED || resident->disabling || seat_name(simulation, resident->seat))
                continue;
            CodeId code = term_at(&simulation->interpreter.terms, resident->closure).code;
            uint32_t number = count_name(simulation, code, 0);
            EXTEND(newcomers, (size_t)number + 1, 0);
            if (naming)
                name_seat(simulation, resident->seat, code, newcomers.items[number] > 1);
            else
                newcomers.items[number]++;
        }
    release(newcomers.items);
    population_free(&population);
}

void list_actors(Simulation *simulation, CastId cast, Actors *actors)
{
    VECTOR(uint64_t) work = {0}; /* a seat, and who acts there */
    PUSH(work, pair_key(ROOT_SEAT, cast));
    actors->count = 0;
    while (work.count > 0) {
        Seat seat = (Seat)(LAST(work) >> 32);
        Cast part = cast_at(&simulation->casts, (CastId)POP(work));
        if (part.right != NOBODY)
            PUSH(work, pair_key(seat_within(simulation, seat, part.code, true), part.right));
        if (part.left != NOBODY)
            PUSH(work, pair_key(seat_within(simulation, seat, part.code, false), part.left));
        if (part.left != NOBODY || part.right != NOBODY)
            continue;
        /* A branch of a choice can start a process and let it act in one step. */
        if (!seat_name(simulation, seat))
            name_seat(simulation, seat, part.code, false);
        PUSH(*actors,
             (Actor){seat_name(simulation, seat), code_at(simulation->interpreter.program, part.code)->source});
    }
    release(work.items);
}
