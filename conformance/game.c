#include "conformance/game.h"

#include "support/tables/map.h"

/* The answer that was parted from the step's target last, or null; and when, or 0. */
static const Edge *best_answer(const System *system, const Partition *partition, const Edge *step, StateId defender,
                               uint32_t *time)
{
    const Edge *best = NULL;
    *time = 0;
    FOR_EACH_STEP_WITH(answer, system, defender, step->label) {
        uint32_t parted = time_apart(partition, step->target, answer->target);
        if (parted > *time) {
            *time = parted;
            best = answer;
        }
    }
    return best;
}

Attack best_attack(const System *system, const Partition *partition, const StateId states[2])
{
    Attack best = {LEFT, NULL};
    uint32_t earliest = NONE;
    for (Side side = LEFT; side <= RIGHT; side++)
        FOR_EACH_STEP(edge, system, states[side]) {
            uint32_t time;
            best_answer(system, partition, edge, states[!side], &time);
            if (time < earliest) {
                earliest = time;
                best = (Attack){side, edge};
            }
        }
    return best;
}

Play play_bisimulation(const System *system, const Partition *partition, const StateId roots[2])
{
    Play play = {.states = {roots[LEFT], roots[RIGHT]}};
    for (;;) {
        Attack attack = best_attack(system, partition, play.states);
        uint32_t time;
        const Edge *answer =
            attack.edge ? best_answer(system, partition, attack.edge, play.states[!attack.side], &time) : NULL;
        if (!answer)
            return play;
        PUSH(play.labels, answer->label);
        play.states[attack.side] = attack.edge->target;
        play.states[!attack.side] = answer->target;
    }
}

/* A step of the left side at some pair of states. */
typedef struct {
    uint32_t pair;
    LabelId label;
    uint32_t answers;     /* how many lead to a pair that is not known to be lost */
    uint32_t last_answer; /* the pair that was lost last, or NONE */
} Challenge;

/* A challenge that a pair answers, in a list of all such. */
typedef struct {
    uint32_t challenge, next;
} Use;

typedef struct {
    StateId states[2];
    uint32_t first_use;
    uint32_t lost_by; /* a challenge, or NONE */
} Standing;

typedef struct {
    const System *system;
    Map number_of;
    VECTOR(Standing) pairs;
    VECTOR(Challenge) challenges;
    VECTOR(Use) uses;
    Numbers lost;
} SimulationGame;

static uint32_t pair_number(SimulationGame *game, StateId left, StateId right)
{
    uint32_t number = map_get(&game->number_of, pair_key(left, right));
    if (number == NONE) {
        number = (uint32_t)game->pairs.count;
        PUSH(game->pairs, (Standing){{left, right}, NONE, NONE});
        map_put(&game->number_of, pair_key(left, right), number);
    }
    return number;
}

static void lose(SimulationGame *game, uint32_t challenge)
{
    uint32_t pair = game->challenges.items[challenge].pair;
    if (game->pairs.items[pair].lost_by == NONE) {
        game->pairs.items[pair].lost_by = challenge;
        PUSH(game->lost, pair);
    }
}

static void add_challenges(SimulationGame *game, uint32_t pair)
{
    StateId left = game->pairs.items[pair].states[LEFT];
    StateId right = game->pairs.items[pair].states[RIGHT];
    FOR_EACH_STEP(edge, game->system, left) {
        if (left == right || game->pairs.items[pair].lost_by != NONE)
            return;
        uint32_t challenge = (uint32_t)game->challenges.count;
        PUSH(game->challenges, (Challenge){pair, edge->label, 0, NONE});
        FOR_EACH_STEP_WITH(answer, game->system, right, edge->label) {
            uint32_t next = pair_number(game, edge->target, answer->target);
            PUSH(game->uses, (Use){challenge, game->pairs.items[next].first_use});
            game->pairs.items[next].first_use = (uint32_t)game->uses.count - 1;
            LAST(game->challenges).answers++;
        }
        if (game->uses.count + game->challenges.count >= NONE / 2)
            graph_too_large();
        if (LAST(game->challenges).answers == 0)
            lose(game, challenge);
    }
}

/* Linear in the part of the product that can be reached. */
bool is_simulated(const System *system, const StateId roots[2], Play *play)
{
    SimulationGame game = {.system = system};
    for (uint32_t pair = pair_number(&game, roots[LEFT], roots[RIGHT]); pair < game.pairs.count; pair++)
        add_challenges(&game, pair);
    for (size_t next = 0; next < game.lost.count; next++)
        for (uint32_t use = game.pairs.items[game.lost.items[next]].first_use; use != NONE;
             use = game.uses.items[use].next) {
            Challenge *challenge = &game.challenges.items[game.uses.items[use].challenge];
            challenge->last_answer = game.lost.items[next];
            if (--challenge->answers == 0)
                lose(&game, game.uses.items[use].challenge);
        }
    bool simulated = game.pairs.items[0].lost_by == NONE;
    for (uint32_t pair = 0; !simulated && pair != NONE;) {
        const Standing *standing = &game.pairs.items[pair];
        play->states[LEFT] = standing->states[LEFT];
        play->states[RIGHT] = standing->states[RIGHT];
        pair = game.challenges.items[standing->lost_by].last_answer;
        if (pair != NONE)
            PUSH(play->labels, game.challenges.items[standing->lost_by].label);
    }
    map_free(&game.number_of);
    release(game.pairs.items);
    release(game.challenges.items);
    release(game.uses.items);
    release(game.lost.items);
    return simulated;
}
