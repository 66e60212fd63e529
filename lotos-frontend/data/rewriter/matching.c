/* Left sides become a backtracking automaton (Augustsson's scheme): a run of equations that all look at the same slot
   shares one switch, and what fails falls through to the next run. The code is linear in the equations, and the first
   that applies wins. */
#include "lotos-frontend/data/rewriter/emitter.h"

/* That the value in a slot fits a pattern. The lists share their tails. */
typedef struct Test {
    Slot slot;
    Expression *pattern;
    const struct Test *next;
} Test;

typedef struct {
    const Equation *equation;
    const Test *structure; /* constructors, still to be looked at */
    const Test *rest;      /* variables, and parts that are compared once the variables have their values */
    OperationId key;       /* while a switch is made: the constructor that this row wants there */
    size_t order;
} Row;

typedef struct {
    Bytecode *bytecode;
    const Algebra *algebra;
    Arena arena;
} Matcher;

static bool has_only_free_constructors(const Algebra *algebra, Expression *pattern)
{
    FOR_EACH_PART(part, pattern)
        if (part->kind == EXPRESSION_VARIABLE)
            return false;
    return expression_is_plain(algebra, pattern);
}

/* A whole ground term is one comparison, as values are hash-consed. */
static bool is_taken_apart(const Algebra *algebra, Expression *pattern)
{
    if (pattern->kind != EXPRESSION_APPLICATION || !operation_at(algebra, pattern->operation)->constructs)
        return false;
    return pattern->arity == 0 || !has_only_free_constructors(algebra, pattern);
}

/* Adds tests for the arguments of a pattern, which lie in the slots from `first` on. */
static Row with_arguments(Matcher *matcher, Row row, Expression *pattern, Slot first)
{
    for (uint32_t k = pattern->arity, back = 1; k-- > 0; back += (pattern - back)->size) {
        Expression *argument = pattern - back;
        const Test **list = is_taken_apart(matcher->algebra, argument) ? &row.structure : &row.rest;
        *list = arena_copy(&matcher->arena, &(Test){first + k, argument, *list}, sizeof(Test));
    }
    return row;
}

static const Test *test_of(const Row *row, Slot slot)
{
    const Test *test = row->structure;
    while (test && test->slot != slot)
        test = test->next;
    return test;
}

static const Test *without(Matcher *matcher, const Test *list, const Test *test)
{
    const Test *head = test->next;
    for (const Test **hole = &head; list != test; list = list->next) {
        Test *copy = arena_copy(&matcher->arena, &(Test){list->slot, list->pattern, test->next}, sizeof(Test));
        *hole = copy;
        hole = &copy->next;
    }
    return head;
}

/* The row, once the constructor in the slot is known to be its own, with the arguments from `first` on. */
static Row specialised(Matcher *matcher, Row row, Slot slot, Slot first)
{
    const Test *test = test_of(&row, slot);
    row.structure = without(matcher, row.structure, test);
    return with_arguments(matcher, row, test->pattern, first);
}

static void note_jump(const Bytecode *bytecode, Numbers *jumps)
{
    PUSH(*jumps, (uint32_t)bytecode->code.count - 1);
}

static void land_jumps(Bytecode *bytecode, Numbers *jumps)
{
    FOR_EACH(const uint32_t, jump, *jumps)
        bytecode->code.items[*jump] = (uint32_t)bytecode->code.count;
    release(jumps->items);
}

/* All constructors have matched: the comparisons, the premisses in their order, and the right side. */
static void emit_body(Matcher *matcher, const Row *row, Slot next)
{
    const Equation *equation = row->equation;
    Slot *slot_of = NEW_ARRAY(Slot, equation->variables);
    for (const Test *test = row->rest; test; test = test->next)
        if (test->pattern->kind == EXPRESSION_VARIABLE)
            slot_of[test->pattern->slot] = test->slot;
    Emitter emitter = {.bytecode = matcher->bytecode, .slot_of = slot_of, .next = next};
    Numbers failures = {0};
    /* What needs no call comes first, so that no call is made for an equation that plainly does not apply. */
    for (int plain = 1; plain >= 0; plain--)
        for (const Test *test = row->rest; test; test = test->next) {
            bool binds = test->pattern->kind == EXPRESSION_VARIABLE && slot_of[test->pattern->slot] == test->slot;
            if (binds || expression_is_plain(matcher->algebra, test->pattern) != plain)
                continue;
            emit_unless_equal(&emitter, (Operand){false, test->slot}, emit_value(&emitter, test->pattern));
            note_jump(matcher->bytecode, &failures);
        }
    FOR_EACH(const Condition, premiss, equation->premisses) {
        Operand left = emit_value(&emitter, premiss->left);
        emit_unless_equal(&emitter, left, emit_value(&emitter, premiss->right));
        note_jump(matcher->bytecode, &failures);
    }
    emit_return(&emitter, equation->sides.right);
    land_jumps(matcher->bytecode, &failures);
    emitter_free(&emitter);
    release(slot_of);
}

static void emit_rows(Matcher *matcher, Row *rows, size_t count, Slot next);

static int compare_rows(const void *first, const void *second)
{
    const Row *a = first;
    const Row *b = second;
    return a->key != b->key ? order_of(a->key, b->key) : order_of(a->order, b->order);
}

/* The rows all want Succ in the slot. */
static void emit_successor(Matcher *matcher, Row *rows, size_t count, Slot slot, Slot next)
{
    Numbers failures = {0};
    EMIT(matcher->bytecode, DO_PREDECESSOR, slot, next, 0);
    note_jump(matcher->bytecode, &failures);
    for (size_t k = 0; k < count; k++)
        rows[k] = specialised(matcher, rows[k], slot, next);
    emit_rows(matcher, rows, count, next + 1);
    land_jumps(matcher->bytecode, &failures);
}

/* Rows with different constructors exclude each other, so they may be sorted by them. */
static void emit_switch(Matcher *matcher, Row *rows, size_t count, Slot slot, Slot next)
{
    Bytecode *bytecode = matcher->bytecode;
    sort_items(rows, count, sizeof *rows, compare_rows);
    OperationId lowest = rows[0].key;
    uint32_t cases = rows[count - 1].key - lowest + 1;
    Numbers failures = {0};
    EMIT(bytecode, DO_SWITCH, slot, next, lowest, cases, 0);
    note_jump(bytecode, &failures);
    size_t table = bytecode->code.count;
    EXTEND(bytecode->code, table + (size_t)2 * cases, 0);
    for (size_t first = 0, end = 0; first < count; first = end) {
        OperationId key = rows[first].key;
        for (; end < count && rows[end].key == key; end++)
            rows[end] = specialised(matcher, rows[end], slot, next);
        uint32_t *entry = &bytecode->code.items[table + (size_t)2 * (key - lowest)];
        entry[0] = operation_arity(matcher->algebra, key);
        entry[1] = (uint32_t)bytecode->code.count;
        emit_rows(matcher, rows + first, end - first, next + entry[0]);
        EMIT(bytecode, DO_JUMP, 0);
        note_jump(bytecode, &failures);
    }
    for (size_t target = table + 1; target < table + (size_t)2 * cases; target += 2)
        if (bytecode->code.items[target] == 0)
            PUSH(failures, (uint32_t)target);
    land_jumps(bytecode, &failures);
}

/* The recursion is as deep as one left side is large, which has a limit. */
static void emit_rows(Matcher *matcher, Row *rows, size_t count, Slot next)
{
    need_slots(matcher->bytecode, next + TERM_SLACK);
    for (size_t first = 0, end; first < count; first = end) {
        end = first + 1;
        if (!rows[first].structure) {
            emit_body(matcher, &rows[first], next);
            continue;
        }
        Slot slot = rows[first].structure->slot;
        for (end = first; end < count && test_of(&rows[end], slot); end++)
            rows[end].key = test_of(&rows[end], slot)->pattern->operation;
        bool successor = operation_at(matcher->algebra, rows[first].key)->traits.builtin == BUILTIN_SUCCESSOR;
        (successor ? emit_successor : emit_switch)(matcher, rows + first, end - first, slot, next);
    }
}

void emit_equations(Bytecode *bytecode, OperationId id)
{
    const Algebra *algebra = bytecode->algebra;
    const Operation *operation = operation_at(algebra, id);
    uint32_t arity = operation_arity(algebra, id);
    Matcher matcher = {.bytecode = bytecode, .algebra = algebra};
    Row *rows = ARENA_ARRAY(&matcher.arena, Row, operation->equations.count);
    for (size_t k = 0; k < operation->equations.count; k++) {
        const Equation *equation = &algebra->equations.items[operation->equations.items[k]];
        rows[k] = with_arguments(&matcher, (Row){.equation = equation, .order = k}, equation->sides.left, 0);
    }
    emit_rows(&matcher, rows, operation->equations.count, arity);
    arena_free(&matcher.arena);
    if (!operation->constructs) {
        EMIT(bytecode, DO_GIVE_UP, id);
        return;
    }
    need_slots(bytecode, 2 * arity + 1);
    EMIT(bytecode, DO_BUILD, arity, id, arity);
    for (Slot slot = 0; slot < arity; slot++)
        EMIT(bytecode, slot);
    EMIT(bytecode, DO_RETURN, arity);
}
