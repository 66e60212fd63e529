#include "lotos-frontend/simulator/population.h"

#include "support/tables/map.h"

/* What is left of a [> has the operator's own seat. */
static Seat seat_within(Tuples *seats, Seat outside, const Program *program, CodeId code, bool right)
{
    return right || code_at(program, code)->kind == CODE_PARALLEL ? TUPLE(seats, outside, code, right) : outside;
}

Population population_of(const Terms *terms, Tuples *seats, TermId term)
{
    Population population = {0};
    VECTOR(Resident) work = {0};
    PUSH(work, (Resident){ROOT_SEAT, term, NONE, false});
    while (work.count > 0) {
        Resident left = POP(work);
        Term part = term_at(terms, left.closure);
        if (part.kind == TERM_CLOSURE) {
            PUSH(population.residents, left);
            continue;
        }
        CodeKind kind = part.kind == TERM_RENAMED ? CODE_RENAME : code_at(terms->program, part.code)->kind;
        if (kind == CODE_RENAME) {
            PUSH(population.renamings, (Enclosure){part.renaming, left.outside});
            left.outside = (uint32_t)population.renamings.count - 1;
        } else if (kind != CODE_ENABLE) {
            Seat right = seat_within(seats, left.seat, terms->program, part.code, true);
            PUSH(work, (Resident){right, part.right, left.outside, kind == CODE_DISABLE});
            left.seat = seat_within(seats, left.seat, terms->program, part.code, false);
        }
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

Gate gate_outside(const Gates *gates, const Population *population, const Resident *resident, Gate gate)
{
    for (uint32_t k = resident->outside; k != NONE; k = population->renamings.items[k].outside)
        gate = gates_rename(gates, population->renamings.items[k].renaming, gate);
    return gate;
}

void list_parts(const Program *program, const Tuples *casts, Tuples *seats, CastId cast, Parts *parts)
{
    VECTOR(uint64_t) work = {0}; /* a seat, and who acts there */
    PUSH(work, pair_key(ROOT_SEAT, cast));
    while (work.count > 0) {
        Seat seat = (Seat)(LAST(work) >> 32);
        Cast part = cast_at(casts, (CastId)POP(work));
        if (part.right != NOBODY)
            PUSH(work, pair_key(seat_within(seats, seat, program, part.code, true), part.right));
        if (part.left != NOBODY)
            PUSH(work, pair_key(seat_within(seats, seat, program, part.code, false), part.left));
        if (part.left == NOBODY && part.right == NOBODY)
            PUSH(*parts, (Part){part.code, seat});
    }
    release(work.items);
}
