/* The leaves of a wiring, each explored alone, as an assembly.

   A leaf may be infinite alone, or go wrong in states that its partners never let it reach. So the exploration stops
   at an allowance, and wherever it does not know how things go on it leaves a mark. */
#ifndef LOTOS_SURVEY_H
#define LOTOS_SURVEY_H

#include "lotos-frontend/compositional/probe.h"
#include "lotos-frontend/compositional/wiring.h"
#include "lts/composition/assembly.h"

typedef enum {
    DOUBT_UNEXPLORED,
    DOUBT_FAULT,    /* a question had no answer */
    DOUBT_OPEN_END, /* a wire that does not generate values may have to */
} DoubtKind;

typedef struct {
    DoubtKind kind;
    union {
        Question question;
        uint32_t wire;
    };
} Doubt;

typedef enum {
    SURVEY_WHOLE,
    SURVEY_CUT,     /* some states are unexplored */
    SURVEY_OVERRUN, /* there is no assembly, but with a larger allowance there may be */
    SURVEY_INEXACT, /* there is none; see market_is_exact */
} SurveyEnd;

typedef struct {
    SurveyEnd end;
    Assembly assembly;
    VECTOR(Doubt) doubts; /* by mark */
    uint32_t largest;     /* the most states explored in one leaf */
} Survey;

/* It does up to a few times the probe's allowance of work. */
Survey survey_leaves(Probe *probe, const Wiring *wiring, const bool *generates, Equivalence equivalence);

void survey_free(Survey *survey);

#endif
