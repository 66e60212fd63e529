#include "lotos-frontend/data/rewriter/machine.h"

#include "lotos-frontend/data/rewriter/faults.h"
#include "support/base/speculation.h"

#define INLINE static inline __attribute__((always_inline))

/* The limits are looked at once in this many calls. */
enum { CALLS_PER_ROUND = 1024 };

/* In rounds. The other threads may be waiting for this one to stand still. */
enum { LONGEST_SPECULATION = 1000 };

/* What the loop keeps in registers. */
typedef struct {
    const uint32_t *code, *at;
    const uint32_t *entries;
    const Values *values;
    Value *frame;
    const Value *stack_end; /* a frame that starts below this has room */
    uint32_t calls_left;
} Registers;

/* What an evaluation has used. */
typedef struct {
    uint64_t rounds;
    size_t terms_before;
} Usage;

Rewriter *rewriter_new(Algebra *algebra, uint64_t max_rewrites)
{
    Rewriter *rewriter = NEW(Rewriter);
    rewriter->values.algebra = algebra;
    rewriter->max_rewrites = max_rewrites;
    bytecode_init(&rewriter->bytecode, algebra, &rewriter->values);
    EXTEND(rewriter->constants, algebra->operations.count, 0xFF);
    return rewriter;
}

void rewriter_free(Rewriter *rewriter)
{
    values_free(&rewriter->values);
    bytecode_free(&rewriter->bytecode);
    release(rewriter->constants.items);
    release(rewriter);
}

void machine_free(Machine *machine)
{
    release(machine->stack.items);
}

static bool power_overflows(uint64_t base, uint64_t exponent, uint64_t *result)
{
    *result = 1;
    for (; exponent > 0; exponent /= 2)
        if (((exponent & 1) && __builtin_mul_overflow(*result, base, result)) ||
            (exponent > 1 && __builtin_mul_overflow(base, base, &base)))
            return true;
    return false;
}

static Value calculate(Machine *machine, Builtin builtin, Call call)
{
    uint64_t a = natural_of(&machine->rewriter->values, call.arguments[0]);
    uint64_t b = builtin == BUILTIN_SUCCESSOR ? 1 : natural_of(&machine->rewriter->values, call.arguments[1]);
    uint64_t result;
    bool overflows = false;
    if (builtin == BUILTIN_SUBTRACT) {
        if (__builtin_sub_overflow(a, b, &result))
            fault_in_arithmetic(machine, call, "is below zero, and so no natural");
    } else if (builtin == BUILTIN_DIVIDE || builtin == BUILTIN_REMAINDER) {
        if (b == 0)
            fault_in_arithmetic(machine, call, "divides by zero");
        result = builtin == BUILTIN_DIVIDE ? a / b : a % b;
    } else if (builtin == BUILTIN_POWER) {
        overflows = power_overflows(a, b, &result);
    } else {
        overflows =
            builtin == BUILTIN_MULTIPLY ? __builtin_mul_overflow(a, b, &result) : __builtin_add_overflow(a, b, &result);
    }
    if (overflows)
        fault_in_arithmetic(machine, call, "overflows: the largest natural is 18446744073709551615");
    return value_of_natural(&machine->rewriter->values, result);
}

INLINE Value apply_builtin(Machine *machine, const uint32_t *at, const Value *frame)
{
    Builtin builtin = (Builtin)at[4];
    Value a = frame[at[5]];
    Value b = frame[at[6]];
    const Value *truth = at + 7;
    if (builtin >= BUILTIN_EQUAL) {
        /* For each comparison, three bits: whether it holds of less, of equal and of greater. */
        static const uint8_t holds[] = {2, 5, 1, 3, 4, 6};
        int order = is_small_natural(a & b) ? order_of(a, b) : values_order(&machine->rewriter->values, a, b);
        return truth[holds[builtin - BUILTIN_EQUAL] >> (order + 1) & 1];
    }
    if (builtin == BUILTIN_NOT)
        return truth[a == truth[false]];
    if (builtin >= BUILTIN_AND)
        return a == truth[builtin == BUILTIN_AND] ? b : a;
    if (builtin == BUILTIN_SUCCESSOR && is_small_natural(a) && a < small_natural(LARGEST_SMALL_NATURAL))
        return a + 2;
    return calculate(machine, builtin, (Call){at[2], (const Value[]){a, b}, at[3]});
}

static size_t stack_margin(const Machine *machine)
{
    return (size_t)machine->rewriter->bytecode.largest_frame + FRAME_HEADER;
}

static uint32_t round_length(const Machine *machine)
{
    return machine->rewriter->max_rewrites < CALLS_PER_ROUND ? (uint32_t)machine->rewriter->max_rewrites + 1
                                                             : CALLS_PER_ROUND;
}

/* At the start of a call's new frame, when a round is over or the stack is short. Returns the frame, which may move. */
static Value *take_stock(Machine *machine, Usage *usage, bool round_over, OperationId operation, const Value *frame)
{
    size_t depth = (size_t)(frame - machine->stack.items);
    usage->rounds += round_over;
    if (usage->rounds == LONGEST_SPECULATION)
        stop_speculating();
    uint64_t used = usage->rounds * round_length(machine) +
                    (machine->rewriter->values.terms - usage->terms_before) * REWRITES_PER_TERM +
                    depth * REWRITES_PER_STACK_WORD;
    if (round_over && used > machine->rewriter->max_rewrites)
        fault_no_end(machine, (Call){operation, frame, frame[-1]});
    RESERVE(machine->stack, depth + stack_margin(machine) + 1);
    return machine->stack.items + depth;
}

INLINE void enter(Machine *machine, Registers *r, Usage *usage, OperationId operation)
{
    if (__builtin_expect(--r->calls_left == 0 || r->frame >= r->stack_end, 0)) {
        r->frame = take_stock(machine, usage, r->calls_left == 0, operation, r->frame);
        r->stack_end = machine->stack.items + machine->stack.capacity - stack_margin(machine);
        r->calls_left = r->calls_left ? r->calls_left : round_length(machine);
    }
    r->at = r->code + r->entries[operation];
}

INLINE void gather(Value *into, const Value *frame, const Slot *slots, uint32_t count)
{
    /* The usual counts take no loop, whose end would be mispredicted. */
    if (count > 0)
        into[0] = frame[slots[0]];
    if (count > 1)
        into[1] = frame[slots[1]];
    if (count > 2)
        into[2] = frame[slots[2]];
    for (uint32_t k = 3; k < count; k++)
        into[k] = frame[slots[k]];
}

INLINE void call(Machine *machine, Registers *r, Usage *usage)
{
    const uint32_t *at = r->at;
    Value *callee = r->frame + at[1] + FRAME_HEADER;
    gather(callee, r->frame, at + 5, at[4]);
    callee[-2] = (uint32_t)(at - r->code);
    callee[-1] = at[3];
    r->frame = callee;
    enter(machine, r, usage, at[2]);
}

INLINE void shift_call(Machine *machine, Registers *r, Usage *usage)
{
    const uint32_t *at = r->at;
    gather(r->frame, r->frame, at + 5, at[4]);
    r->frame[-1] = at[3];
    enter(machine, r, usage, at[2]);
}

/* Here and below, `volatile` keeps a loop over two or three words from becoming a call to memmove. */
INLINE void tail_call(Machine *machine, Registers *r, Usage *usage)
{
    const uint32_t *at = r->at;
    gather(r->frame + at[1], r->frame, at + 5, at[4]);
    const volatile Value *spare = r->frame + at[1];
    for (uint32_t k = 0; k < at[4]; k++)
        r->frame[k] = spare[k];
    r->frame[-1] = at[3];
    enter(machine, r, usage, at[2]);
}

/* Two words are unpacked whatever the arity, to save a branch; the store and the frame both have that much slack. */
INLINE const uint32_t *choose_case(const Registers *r)
{
    const uint32_t *at = r->at;
    const volatile uint32_t *term = value_term(r->values, r->frame[at[1]]);
    uint32_t index = term[0] - at[3];
    if (index >= at[4])
        return r->code + at[5];
    const uint32_t *entry = at + 6 + (size_t)2 * index;
    Value *into = r->frame + at[2];
    into[0] = term[1];
    into[1] = term[2];
    for (uint32_t k = 2; k < entry[0]; k++)
        into[k] = term[k + 1];
    return r->code + entry[1];
}

INLINE const uint32_t *take_predecessor(Machine *machine, const Registers *r)
{
    Value value = r->frame[r->at[1]];
    if (value == small_natural(0))
        return r->code + r->at[3];
    r->frame[r->at[2]] = is_small_natural(value) ? value - 2
                                                 : value_of_natural(&machine->rewriter->values,
                                                                    natural_of(&machine->rewriter->values, value) - 1);
    return r->at + 4;
}

/* The result takes the place of the frame's header, which is the slot that the caller wants it in. */
INLINE void give_back(Registers *r, Value result)
{
    const uint32_t *caller = r->code + r->frame[-2];
    r->frame[-2] = result;
    r->at = caller;
    if (*caller == DO_CALL) {
        r->frame -= caller[1] + FRAME_HEADER;
        r->at += 5 + caller[4];
    }
}

static Registers first_registers(const Machine *machine, uint32_t entry)
{
    const Rewriter *rewriter = machine->rewriter;
    const uint32_t *code = rewriter->bytecode.code.items;
    Value *stack = machine->stack.items;
    return (Registers){code,
                       code + entry,
                       rewriter->bytecode.entries.items,
                       &rewriter->values,
                       stack + FRAME_HEADER,
                       stack + machine->stack.capacity - stack_margin(machine),
                       round_length(machine)};
}

static Value run(Machine *machine, uint32_t entry)
{
    Registers r = first_registers(machine, entry);
    const uint32_t *code = r.code;
    Usage usage = {.terms_before = machine->rewriter->values.terms};
    for (;;) {
        const uint32_t *at = r.at;
        switch ((Instruction)*at) {
        case DO_LOAD:
            r.frame[at[1]] = at[2];
            r.at += 3;
            break;
        case DO_BUILD:
            gather(r.frame + at[1], r.frame, at + 4, at[3]);
            r.frame[at[1]] = value_build(&machine->rewriter->values, at[2], r.frame + at[1], at[3]);
            r.at += 4 + at[3];
            break;
        case DO_BUILTIN:
            r.frame[at[1]] = apply_builtin(machine, at, r.frame);
            r.at += 9;
            break;
        case DO_CALL:
            call(machine, &r, &usage);
            break;
        case DO_TAIL_CALL:
            tail_call(machine, &r, &usage);
            break;
        case DO_SHIFT_CALL:
            shift_call(machine, &r, &usage);
            break;
        case DO_RECALL:
            r.frame[at[1]] = machine->rewriter->constants.items[at[2]];
            r.at = r.frame[at[1]] == NONE ? at + 4 : code + at[3];
            break;
        case DO_REMEMBER:
            stop_speculating();
            machine->rewriter->constants.items[at[2]] = r.frame[at[1]];
            r.at += 3;
            break;
        case DO_RETURN:
            give_back(&r, r.frame[at[1]]);
            break;
        case DO_SWITCH:
            r.at = choose_case(&r);
            break;
        case DO_PREDECESSOR:
            r.at = take_predecessor(machine, &r);
            break;
        case DO_UNLESS_SAME:
            r.at = r.frame[at[1]] == r.frame[at[2]] ? at + 4 : code + at[3];
            break;
        case DO_UNLESS_IS:
            r.at = r.frame[at[1]] == at[2] ? at + 4 : code + at[3];
            break;
        case DO_JUMP:
            r.at = code + at[1];
            break;
        case DO_GIVE_UP:
            fault_no_equation(machine, (Call){at[1], r.frame, r.frame[-1]});
        case DO_HALT:
            return machine->stack.items[0];
        default:
            __builtin_unreachable();
        }
    }
}

/* The first frame, which returns to the DO_HALT. */
static Value *start(Machine *machine, const Span *asked, uint32_t site)
{
    machine->asked = asked;
    RESERVE(machine->stack, stack_margin(machine) + FRAME_HEADER + 1);
    machine->stack.items[0] = 0;
    machine->stack.items[1] = site;
    return machine->stack.items + FRAME_HEADER;
}

Value machine_run(Machine *machine, Expression *expression, const Value *variables)
{
    if (expression->routine == 0)
        compile_expression(&machine->rewriter->bytecode, expression);
    const Routine *routine = &machine->rewriter->bytecode.routines.items[expression->routine];
    if (routine->entry == NONE)
        return routine->constant != NONE ? routine->constant : variables[expression->slot];
    gather(start(machine, &expression->span, routine->site), variables, routine->variables.items,
           (uint32_t)routine->variables.count);
    return run(machine, routine->entry);
}

Value machine_construct(Machine *machine, OperationId operation, const Value *arguments, Span asked)
{
    uint32_t arity = operation_arity(machine->rewriter->values.algebra, operation);
    compile_operation(&machine->rewriter->bytecode, operation);
    Value *frame = start(machine, &asked, NONE);
    for (uint32_t k = 0; k < arity; k++)
        frame[k] = arguments[k];
    return run(machine, machine->rewriter->bytecode.entries.items[operation]);
}
