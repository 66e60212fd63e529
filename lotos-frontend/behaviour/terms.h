/* Running behaviours, hash-consed: a sequential process at a place in its code, or an operator over other terms.

   The constructors keep terms in a normal form, which is what makes recursion finite where it can be: renamings are
   merged and cut down to the gates still in use, and a spawning operator goes once an operand has finished. */
#ifndef LOTOS_TERMS_H
#define LOTOS_TERMS_H

#include "lotos-frontend/code/program.h"

typedef uint32_t TermId;

enum { TERM_STOPPED = 0 };

typedef enum {
    TERM_CLOSURE, /* code, with the values of its live variables */
    TERM_PENDING, /* an action that is on offer, with the values that it keeps; it stands only in a move's target */
    TERM_RENAMED,
    TERM_OPERATOR,
} TermKind;

/* How much is gained by spreading a term's operands over the fields of a state, and not treating it as one
   component. Each place in a term asks for some rank; what has it there is *open*. */
typedef enum {
    RANK_CLOSED,   /* sequential, or too large */
    RANK_NARROW,   /* a few processes in parallel, under >> or [> */
    RANK_PARALLEL, /* a few processes in parallel */
    RANK_WIDE,
    RANK_NEVER,
} Rank;

/* A term, taken apart. */
typedef struct {
    TermKind kind;
    union {
        CodeId code;
        Renaming renaming;
    };
    TermId left;  /* also what is renamed */
    TermId right; /* of >> and [>: a closure that has not started */
    /* Which operands of a parallel operator were parallel from its start: 1 for the left, 2 for the right. They stay
       so for life, whereas opening every passing phase of a component would multiply the shapes of a state. A spawning
       operator counts both. */
    uint32_t lasting;
} Term;

typedef struct {
    uint16_t size; /* how many operators and components its open part has */
    uint8_t width; /* how many of those run in parallel, counted up to a few */
    uint8_t rank : 6;
    bool overgrown : 1; /* it spawns, and is too large or too bushy to be open */
    bool pending : 1;   /* it is or holds a TERM_PENDING */
} TermMeasure;

typedef struct {
    Program *program;
    Tuples table;
    VECTOR(TermMeasure) measures;
    Numbers scratch;
} Terms;

void terms_init(Terms *terms, Program *program);
void terms_free(Terms *terms);

/* The variables are by slot. */
TermId term_closure(Terms *terms, CodeId code, const Value *variables);
TermId term_pending(Terms *terms, CodeId action, const Value *variables);

/* A closure like no other, whose moves are defined and not derived. It acts within the code's alphabet. */
TermId term_stand_in(Terms *terms, CodeId code, uint32_t number);

TermId term_renamed(Terms *terms, Renaming renaming, TermId id);

/* An operator as it starts. */
TermId term_operator(Terms *terms, CodeId code, TermId left, TermId right);

/* The same operator or renaming, over other operands. */
TermId term_with(Terms *terms, Term term, TermId left, TermId right);

static inline Term term_at(const Terms *terms, TermId id)
{
    const uint32_t *items = tuple_items(&terms->table, id);
    Term term = {.kind = (TermKind)items[0], .code = items[1]};
    if (term.kind >= TERM_RENAMED)
        term.left = items[2];
    if (term.kind == TERM_OPERATOR) {
        term.right = items[3];
        term.lasting = items[4];
    }
    return term;
}

/* Of a closure or a pending action. Good until the next new term. */
static inline const Value *term_values(const Terms *terms, TermId id)
{
    return tuple_items(&terms->table, id) + 2;
}

static inline bool term_is_parallel(const Terms *terms, Term term)
{
    return term.kind == TERM_OPERATOR && code_at(terms->program, term.code)->kind == CODE_PARALLEL;
}

static inline bool term_is_pending(const Terms *terms, TermId term)
{
    return terms->measures.items[term].pending;
}

static inline bool term_is_open(const Terms *terms, TermId term, Rank asked)
{
    return terms->measures.items[term].rank >= asked;
}

/* Whether a spawning operator would not stay as it is, and open, with this for an operand. */
bool term_upsets_spawner(const Terms *terms, TermId term);

/* The rank that an operator asks of its left or right operand. */
Rank rank_asked(const Terms *terms, Term term, bool right);

#endif
