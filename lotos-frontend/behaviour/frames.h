/* The variables of the processes that are being looked at: a stack of frames, each indexed by slot. */
#ifndef LOTOS_FRAMES_H
#define LOTOS_FRAMES_H

#include "lotos-frontend/code/program.h"

/* Where a frame starts. Only its live slots mean anything. */
typedef uint32_t Frame;

typedef struct {
    Program *program;
    Machine *machine;
    Numbers values;
} Frames;

/* Good until the next new frame. */
static inline Value *frame_values(const Frames *frames, Frame frame)
{
    return frames->values.items + frame;
}

static inline Frame frame_push(Frames *frames, uint32_t size)
{
    Frame frame = (Frame)frames->values.count;
    RESERVE(frames->values, frames->values.count + size + 1);
    frames->values.count += size;
    return frame;
}

/* Drops the frame, and all above it. */
static inline void frame_pop(Frames *frames, Frame frame)
{
    frames->values.count = frame;
}

/* A new frame for the code, with the values of a set of its variables. */
static inline Frame frame_load(Frames *frames, const Code *code, VariableSet set, const Value *values)
{
    Frame frame = frame_push(frames, code->frame_size);
    const Tuples *sets = &frames->program->variable_sets;
    for (uint32_t k = 0; k < tuple_length(sets, set); k++)
        frame_values(frames, frame)[tuple_items(sets, set)[k]] = values[k];
    return frame;
}

static inline Value frame_evaluate(const Frames *frames, Frame frame, Expression *expression)
{
    return evaluate(frames->machine, expression, frame_values(frames, frame));
}

/* A missing condition holds. */
static inline bool frame_satisfies(const Frames *frames, Frame frame, const Condition *condition)
{
    if (!condition->left)
        return true;
    Value left = frame_evaluate(frames, frame, condition->left);
    return left == frame_evaluate(frames, frame, condition->right);
}

static inline void frame_let(const Frames *frames, Frame frame, const Code *let)
{
    FOR_EACH(const Declaration, variable, let->source->variables)
        frame_values(frames, frame)[variable->slot] = frame_evaluate(frames, frame, variable->value);
}

#endif
