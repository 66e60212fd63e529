#include "lotos-frontend/simulator/roster.h"

#include "support/tables/map.h"

/* The definition in which a closure runs. */
static const Process *owner_of(const Register *names, TermId closure)
{
    return closure == TERM_STOPPED ? NULL
                                   : code_at(names->terms->program, term_at(names->terms, closure).code)->source->owner;
}

static uint32_t definition_number(Register *names, const Process *owner)
{
    uint32_t number = strings_intern(&names->definitions, span_text(owner->name.span), owner->name.span.length);
    EXTEND(names->namesakes, (size_t)number + 1, 0);
    return number;
}

static void name_newcomers(Register *names, Roster *roster)
{
    Numbers newcomers = {0}; /* by definition */
    for (int naming = 0; naming < 2; naming++)
        FOR_EACH(Member, member, roster->members) {
            if (member->name || member->closure == TERM_STOPPED)
                continue;
            uint32_t definition = definition_number(names, owner_of(names, member->closure));
            EXTEND(newcomers, (size_t)definition + 1, 0);
            newcomers.items[definition] += !naming;
            if (!naming)
                continue;
            Text name = {0};
            text_add(&name, names->definitions.texts.items[definition]);
            if (++names->namesakes.items[definition] > 1 || newcomers.items[definition] > 1)
                text_format(&name, "#%u", names->namesakes.items[definition]);
            member->name = text_keep(&name, &names->arena);
            PUSH(names->given, definition);
        }
    roster->names_given = names->given.count;
    release(newcomers.items);
}

static Roster unnamed_roster(Register *names, TermId term)
{
    Population population = population_of(names->terms, &names->seats, term);
    Roster roster = {0};
    FOR_EACH(const Resident, resident, population.residents)
        PUSH(roster.members, (Member){resident->seat, resident->closure, NULL});
    population_free(&population);
    return roster;
}

void register_init(Register *names, const Terms *terms, const Tuples *casts, TermId first)
{
    *names = (Register){.terms = terms, .casts = casts, .definitions = {.caseless = true}};
    tuples_intern(&names->seats, NULL, 0);
    PUSH(names->rosters, unnamed_roster(names, first));
    name_newcomers(names, &LAST(names->rosters));
}

void register_free(Register *names)
{
    FOR_EACH(Roster, roster, names->rosters)
        release(roster->members.items);
    release(names->rosters.items);
    tuples_free(&names->seats);
    strings_free(&names->definitions);
    release(names->namesakes.items);
    release(names->given.items);
    arena_free(&names->arena);
}

static Map members_by_seat(const Roster *roster)
{
    Map seated = {0};
    for (uint32_t k = 0; k < roster->members.count; k++)
        map_put(&seated, roster->members.items[k].seat, k);
    return seated;
}

/* A branch of a choice can start processes and let one act in a single step; the member is then the choice. */
static uint32_t member_for(const Register *names, const Map *seated, Seat seat)
{
    while (map_get(seated, seat) == NONE && seat != ROOT_SEAT)
        seat = seat_outside(&names->seats, seat);
    return map_get(seated, seat);
}

/* Gives the old member's name to the first new one that has none, and has its closure; or, if it has acted, its
 * definition. */
static bool hand_on(const Register *names, const Member *old, bool acted, Member *first, const Member *end)
{
    for (Member *heir = first; heir < end; heir++)
        if (!heir->name &&
            (acted ? owner_of(names, heir->closure) == owner_of(names, old->closure) : heir->closure == old->closure)) {
            heir->name = old->name;
            return true;
        }
    return false;
}

/* Those who stood still are known by their closures, and those who acted by their seats; the seat is tried first. */
static void pass_names(const Register *names, const Roster *before, const bool *acted, Roster *after)
{
    Map seated = members_by_seat(after);
    bool *found = NEW_ARRAY(bool, before->members.count);
    Member *members = after->members.items;
    for (int round = 0; round < 4; round++)
        for (size_t k = 0; k < before->members.count; k++) {
            const Member *old = &before->members.items[k];
            uint32_t same = map_get(&seated, old->seat);
            if (found[k] || acted[k] != (round >= 2) || (round % 2 == 0 ? same == NONE : old->closure == TERM_STOPPED))
                continue;
            if (round == 2 && !members[same].name)
                members[same].name = old->name;
            found[k] = round == 2 ? members[same].name == old->name
                                  : hand_on(names, old, acted[k], members + (round % 2 ? 0 : same),
                                            members + (round % 2 ? after->members.count : same + 1));
        }
    release(found);
    map_free(&seated);
}

void register_step(Register *names, size_t step, CastId cast, TermId after)
{
    while (names->rosters.count > step + 1)
        release(POP(names->rosters).members.items);
    const Roster *before = &LAST(names->rosters);
    while (names->given.count > before->names_given)
        names->namesakes.items[POP(names->given)]--;
    Parts parts = {0};
    list_parts(names->terms->program, names->casts, &names->seats, cast, &parts);
    Map seated = members_by_seat(before);
    bool *acted = NEW_ARRAY(bool, before->members.count);
    FOR_EACH(const Part, part, parts)
        if (member_for(names, &seated, part->seat) != NONE)
            acted[member_for(names, &seated, part->seat)] = true;
    Roster roster = unnamed_roster(names, after);
    pass_names(names, before, acted, &roster);
    name_newcomers(names, &roster);
    PUSH(names->rosters, roster);
    release(acted);
    map_free(&seated);
    release(parts.items);
}

void list_actors(Register *names, size_t step, CastId cast, Actors *actors)
{
    const Roster *roster = &names->rosters.items[step];
    Map seated = members_by_seat(roster);
    Parts parts = {0};
    list_parts(names->terms->program, names->casts, &names->seats, cast, &parts);
    actors->count = 0;
    FOR_EACH(const Part, part, parts) {
        const Behaviour *action = code_at(names->terms->program, part->action)->source;
        uint32_t member = map_get(&seated, part->seat);
        if (member != NONE) {
            PUSH(*actors, (Actor){roster->members.items[member].name, action, roster->members.items[member].closure});
            continue;
        }
        uint32_t definition = definition_number(names, action->owner);
        PUSH(*actors, (Actor){names->definitions.texts.items[definition], action, TERM_STOPPED});
    }
    release(parts.items);
    map_free(&seated);
}
