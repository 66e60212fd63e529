/* Definition 7 is a parity game: the automaton wins if a stretch of time passes again and again, or if from some point
   on only the environment acts. That is nu Z. mu Y. nu X, with the spare clock measuring the stretch. */
#include "timed/refinement/receptive.h"

#include "timed/refinement/zeno.h"

typedef struct {
    const Federation *later; /* Z, once the stretch has passed */
    const Solution *nearer;  /* Y; null while it is empty */
} Round;

static Federation unhurried_rule(const void *context, const Solution *safe, FieldId id)
{
    const Round *round = context;
    Federation goal = federation_copy(&round->later[id]);
    if (round->nearer)
        federation_unite(&goal, entering(round->nearer, id, BY_INTERNAL | BY_OUTPUT));
    Federation harmed = escaping(safe, id, BY_INPUT);
    goal = approach(&safe->board->fields.items[id], goal, &harmed);
    federation_free(&harmed);
    return goal;
}

static Solution solve_stretch(const Board *board, const Federation *later)
{
    Solution nearer = solve(board, GREATEST, unhurried_rule, &(Round){later, NULL});
    for (bool grown = true; grown;) {
        Solution next = solve(board, GREATEST, unhurried_rule, &(Round){later, &nearer});
        grown = false;
        for (FieldId id = 0; id < board->fields.count; id++)
            grown = grown || !federation_includes(solution_at(&nearer, id), solution_at(&next, id));
        solution_free(&nearer);
        nearer = next;
    }
    return nearer;
}

/* Narrows the winning sets to where the stretch can be forced to pass. `lost` gets the initial state that no longer
   wins. Whether anything has changed. */
static bool narrow(const Board *board, Federation *winning, int64_t stretch, uint32_t *lost)
{
    ClockId spare = (ClockId)board->composition->dimension - 1;
    Federation *later = sets_new(board);
    for (FieldId id = 0; id < board->fields.count; id++) {
        later[id] = federation_copy(&winning[id]);
        federation_constrain(&later[id], (Constraint){0, spare, bound_of(-stretch, false)});
    }
    Solution solution = solve_stretch(board, later);
    *lost = find_initial(&solution, false);
    bool changed = false;
    for (FieldId id = 0; id < board->fields.count; id++) {
        Federation kept = federation_copy(solution_at(&solution, id));
        federation_undo_reset(&kept, spare, 0);
        changed = changed || !federation_includes(&kept, &winning[id]);
        federation_intersect(&winning[id], &kept);
        federation_merge(&winning[id]);
        federation_free(&kept);
    }
    solution_free(&solution);
    sets_free(board, later);
    return changed;
}

/* Shows a run through lost states to one where time stops, or else to one of those that were lost first. */
static void tell_defeat(const Board *board, const Federation *winning, const Federation *first_lost, uint32_t start,
                        Teller teller)
{
    Federation *stopped = sets_new(board);
    for (FieldId id = 0; id < board->fields.count; id++) {
        const Field *field = &board->fields.items[id];
        Situation own = field->situation;
        own.moves = (Moves){0};
        FOR_EACH(const Move, move, field->situation.moves)
            if (move->use != USE_INPUT)
                PUSH(own.moves, *move);
        stopped[id] = dead_part(&field->domain, &own);
        Federation endless = endless_part(&field->domain, &own);
        federation_subtract(&stopped[id], &endless);
        federation_free(&endless);
        release(own.moves.items);
    }
    Walker walker = {0};
    bool stops = take_route(board, &(Route){stopped, winning}, start, &walker);
    if (!stops && !take_route(board, &(Route){first_lost, winning}, start, &walker))
        walker_start(&walker, board->composition, start);
    tell(teller,
         "It loses the game against its environment (definition 7): it has no strategy under which time diverges.");
    walker_tell_all(&walker, teller);
    tell(teller,
         stops ? "In the state %s time must stop, and it has no step of its own."
               : "From the state %s it cannot make time go on.",
         walker_state(&walker));
    walker_free(&walker);
    sets_free(board, stopped);
}

/* Any length of the stretch gives the same answer. Doubling it spares a round for each unit of a large constant. */
static bool wins_game(const Board *board, Teller teller)
{
    Federation *winning = sets_new(board);
    Federation *first_lost = sets_new(board);
    for (FieldId id = 0; id < board->fields.count; id++)
        winning[id] = federation_copy(&board->fields.items[id].domain);
    uint32_t lost = NONE;
    bool seen = false;
    for (int64_t stretch = 1; narrow(board, winning, stretch, &lost); stretch *= stretch < MAX_TIME_CONSTANT ? 2 : 1) {
        for (FieldId id = 0; id < board->fields.count && !seen; id++)
            first_lost[id] = outside_of(&board->fields.items[id], &winning[id]);
        seen = true;
        if (lost != NONE)
            break;
    }
    if (lost != NONE)
        tell_defeat(board, winning, first_lost, lost, teller);
    sets_free(board, winning);
    sets_free(board, first_lost);
    return lost == NONE;
}

bool check_receptive(Model *model, Effort *effort, const Operand *operand, Teller teller)
{
    Composition *composition = compose_operands(model, effort, THEORY_SIMULATION, operand, NULL);
    need_initial_state(composition);
    Board board = survey_board(composition, NULL, NULL);
    const char *broken = !wins_game(&board, teller) ? "game" : has_zeno_trap(&board, teller) ? "cycles" : NULL;
    if (broken)
        add_detail(&teller.findings->arena, &teller.result->details, "broken", broken, false);
    else
        tell(teller, "It wins the game against its environment (definition 7), and time can diverge within each of its "
                     "cycles of outputs (definition 8).");
    board_free(&board);
    composition_free(composition);
    return !broken;
}
