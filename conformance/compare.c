#include "conformance/distinguish.h"
#include "conformance/inclusion.h"
#include "lts/reduction/saturate.h"

/* Once the verdict is known, an explanation may cost this much; and no larger a system is saturated for one. */
enum { EFFORT_FOR_A_TRACE = 20000000, LARGEST_SATURATED_FOR_A_PLAY = 5000 };

/* Sets the difference to a shortest trace that only one side has; of the left side, for a preorder. */
static Inclusion find_trace(const Pair *pair, bool one_way, size_t effort, Difference *difference)
{
    InclusionLimits limits = {difference->weak, SIZE_MAX, effort};
    bool decided = true;
    for (Side side = LEFT; side <= (one_way ? LEFT : RIGHT); side++) {
        Inclusion inclusion =
            traces_included(&pair->system, pair->roots[side], pair->roots[!side], limits, &difference->trace);
        decided &= inclusion != TRACES_UNDECIDED;
        if (inclusion == TRACES_DIFFER) {
            difference->kind = DIFFERENCE_TRACE;
            difference->side = side;
            limits.longest = difference->trace.count - 1;
        }
    }
    return difference->kind == DIFFERENCE_TRACE ? TRACES_DIFFER : decided ? TRACES_INCLUDED : TRACES_UNDECIDED;
}

/* Takes the play's labels. */
static void describe_parting(const System *system, bool saturated, Play play, Difference *difference)
{
    difference->kind = DIFFERENCE_PARTING;
    difference->offers_are_weak = saturated;
    FOR_EACH(const LabelId, label, play.labels)
        if (!difference->weak || (*label != LABEL_INTERNAL && *label != LABEL_DIVERGENCE))
            PUSH(difference->trace, *label);
    release(play.labels.items);
    for (Side side = LEFT; side <= RIGHT; side++) {
        FOR_EACH_STEP(edge, system, play.states[side])
            if (!saturated || edge->label != LABEL_INTERNAL)
                PUSH(difference->offers[side], edge->label);
        numbers_make_set(&difference->offers[side]);
    }
}

/* Whether strong bisimulation parts the roots in this system, which is the pair's own or that saturated. */
static bool find_parting(const Pair *pair, const System *system, Difference *difference)
{
    Partition partition = refine(system, false);
    bool parted = time_apart(&partition, pair->roots[LEFT], pair->roots[RIGHT]) != NONE;
    if (parted)
        describe_parting(system, system != &pair->system, play_bisimulation(system, &partition, pair->roots),
                         difference);
    partition_free(&partition);
    return parted;
}

/* Weak steps tell the plainest story. Where they see no difference, the single steps of the minimal system do. */
static void explain_bisimulation(const Pair *pair, Equivalence equivalence, Difference *difference)
{
    Inclusion traces = find_trace(pair, false, EFFORT_FOR_A_TRACE, difference);
    difference->traces_agree = traces == TRACES_INCLUDED;
    bool explained = traces == TRACES_DIFFER;
    if (!explained && difference->weak &&
        (equivalence == EQUIVALENCE_WEAK || system_states(&pair->system) <= LARGEST_SATURATED_FOR_A_PLAY)) {
        System saturated = saturate(&pair->system);
        explained = find_parting(pair, &saturated, difference);
        system_free(&saturated);
    }
    if (!explained)
        find_parting(pair, &pair->system, difference);
    if (equivalence == EQUIVALENCE_STRONG) {
        Partition partition = refine(&pair->system, false);
        difference->formula_side = write_distinguishing_formula(pair, &partition, &difference->formula);
        partition_free(&partition);
    }
}

static void check_simulation(const Pair *pair, Difference *difference)
{
    Inclusion traces = find_trace(pair, true, EFFORT_FOR_A_TRACE, difference);
    difference->traces_agree = traces == TRACES_INCLUDED;
    if (traces == TRACES_DIFFER)
        return;
    System saturated = difference->weak ? saturate(&pair->system) : (System){0};
    const System *system = difference->weak ? &saturated : &pair->system;
    Play play = {0};
    if (!is_simulated(system, pair->roots, &play))
        describe_parting(system, difference->weak, play, difference);
    system_free(&saturated);
}

Difference compare(Pair *pair, Relation relation)
{
    Equivalence equivalence = relation.equivalence;
    bool of_traces = equivalence >= EQUIVALENCE_TRACE;
    Difference difference = {.weak = equivalence != EQUIVALENCE_STRONG && equivalence != EQUIVALENCE_TRACE};
    merge_bisimilar(&pair->system,
                    !of_traces        ? equivalence
                    : difference.weak ? EQUIVALENCE_BRANCHING
                                      : EQUIVALENCE_STRONG,
                    pair->roots, 2);
    if (pair->roots[LEFT] == pair->roots[RIGHT])
        return difference;
    if (of_traces)
        find_trace(pair, relation.preorder, SIZE_MAX, &difference);
    else if (relation.preorder)
        check_simulation(pair, &difference);
    else
        explain_bisimulation(pair, equivalence, &difference);
    return difference;
}

void difference_free(Difference *difference)
{
    release(difference->trace.items);
    release(difference->offers[LEFT].items);
    release(difference->offers[RIGHT].items);
    release(difference->formula.items);
}
