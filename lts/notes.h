/* What a witness or a trace says beyond its transitions: their roles, the order of its steps, and who took part. */
#ifndef LTS_NOTES_H
#define LTS_NOTES_H

#include "lts/graph.h"

/* An edge may have several. */
enum { ROLE_STEM = 1, ROLE_LOOP = 2, ROLE_OFFENDING = 4, ROLE_GOAL = 8 };

typedef enum {
    MARK_NONE,
    MARK_CUT,      /* the model has edges here that the witness leaves out */
    MARK_DEADLOCK, /* it has none, and got here without terminating */
    MARK_EXIT,     /* it has none, and has terminated */
} Mark;

typedef struct {
    const char *name;
    bool sends; /* it gave a value, and took none */
} Participant;

typedef struct {
    EdgeId edge;
    VECTOR(Participant) participants;
    const char *time; /* may be null */
} NotedStep;

typedef struct Notes {
    Arena arena;
    const char *caption;               /* may be null */
    VECTOR(uint8_t) roles;             /* by edge; both lists may stop short */
    VECTOR(uint8_t) marks;             /* by state */
    VECTOR(const char *) descriptions; /* by state; any may be null */
    VECTOR(NotedStep) steps;           /* a path from the root */
    uint32_t loop;                     /* the step that follows the last, or NONE */
} Notes;

/* Gives the graph notes, if it has none. */
Notes *notes_of(Graph *graph);
void notes_free(Notes *notes);

void add_role(Notes *notes, EdgeId edge, unsigned role);
void set_mark(Notes *notes, StateId state, Mark mark);
void describe_state(Notes *notes, StateId state, const char *description);

/* These take a graph with or without notes. */
unsigned roles_of(const Graph *graph, EdgeId edge);
Mark mark_of(const Graph *graph, StateId state);
const char *description_of(const Graph *graph, StateId state);

/* Marks each state that has no edge and no mark as a deadlock or as terminated, by the edges into it. */
void mark_terminal_states(Graph *graph);

/* If the notes have no steps, and the graph is a single path or a lasso, makes that the steps. Whether there are any.
 */
bool find_steps(Graph *graph);

#endif
