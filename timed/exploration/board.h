/* The discrete states of a composition, on which sets of valuations are computed backwards, without extrapolation.
   A state's domain holds all its reachable valuations. As what is true of a state depends only on its successors,
   a fixed point within the domains is exact for every state that is really reachable. */
#ifndef EXPLORATION_BOARD_H
#define EXPLORATION_BOARD_H

#include "support/tables/components.h"
#include "timed/exploration/search.h"
#include "timed/exploration/walker.h"

typedef uint32_t FieldId;

typedef struct {
    Situation situation;
    FieldId *targets; /* by move; NONE if it is never taken */
    Federation domain;
} Field;

typedef struct {
    const Composition *composition;
    Arena arena;
    Tuples states;
    VECTOR(Field) fields; /* the initial ones first, in their order */
    Digraph sources;
} Board;

/* Of a search that has run to its end, which is freed. */
Board board_of(Search *search);
void board_free(Board *board);

FieldId field_of(const Board *board, const Cell *cells);

/* Arrays by field. */
Federation *sets_new(const Board *board);
void sets_free(const Board *board, Federation *sets);

/* A field's domain without the zones. */
Federation outside_of(const Field *field, const Federation *zones);

/* From where a delay leads into `goal` and touches nothing of `avoided`, which may be null. `goal` is freed. */
Federation approach(const Field *field, Federation goal, const Federation *avoided);

typedef struct {
    uint64_t stamp;
    Federation zones;
} Layer;

typedef VECTOR(Layer) Layers;

typedef struct {
    const Board *board;
    Layers *layers;   /* by field, as they came */
    uint64_t horizon; /* only what came before it is seen */
    Federation empty;
} Solution;

/* A field's set, from those of its successors. It is monotonic. */
typedef Federation (*Rule)(const void *context, const Solution *solution, FieldId field);

typedef enum { LEAST, LEAST_WITH_HISTORY, GREATEST } Extreme;

Solution solve(const Board *board, Extreme extreme, Rule rule, const void *context);
void solution_free(Solution *solution);

const Federation *solution_at(const Solution *solution, FieldId field);

/* From where one move, or any with one of these uses, leads into the solution. */
enum { BY_INTERNAL = 1 << USE_NONE, BY_INPUT = 1 << USE_INPUT, BY_OUTPUT = 1 << USE_OUTPUT, BY_ANY = 7 };
Federation entering_by(const Solution *solution, FieldId field, size_t move);
Federation entering(const Solution *solution, FieldId field, unsigned uses);

/* From where a move with one of these uses leads out of the solution. */
Federation escaping(const Solution *solution, FieldId field, unsigned uses);

/* The first initial state that is in the solution, or is not; or NONE. */
uint32_t find_initial(const Solution *solution, bool inside);
bool starts_in(const Solution *solution, uint32_t initial);

/* Moves the horizon back to when the walker's state came in, so that each step into what is then seen is progress. */
FieldId look_back(Solution *solution, const Walker *walker);

/* Takes a move with one of the uses that leads into the solution now. Whether there is one. */
bool step_into(const Solution *solution, Walker *walker, unsigned uses);

#endif
