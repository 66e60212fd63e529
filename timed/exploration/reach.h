/* Exact reachability. A search that finds nothing is proof. What it finds is followed without extrapolation; if that
   fails, it is repeated with higher ceilings, and at last the answer is computed backwards on a board. */
#ifndef EXPLORATION_REACH_H
#define EXPLORATION_REACH_H

#include "timed/exploration/board.h"

/* If the goal can be reached, the walker then stands in it. A fault that is reached first is an error. */
bool reach(const Composition *composition, const Goal *goal, Walker *walker);

/* A fault that can be reached, also in one of the predicates, is an error. They may be null. */
Board survey_board(const Composition *composition, const Expression *first, const Expression *second);

/* Sets by field. `avoided` may be null. */
typedef struct {
    const Federation *goals, *avoided;
} Route;

/* From where the route can be taken. */
Solution solve_route(const Board *board, const Route *route, Extreme extreme);

/* With the history, and from a state in the solution. */
void walk_route(Solution *solution, const Route *route, Walker *walker);

/* From one initial state, or with NONE, from any. Whether it can be done. */
bool take_route(const Board *board, const Route *route, uint32_t initial, Walker *walker);

#endif
