#include "lotos-frontend/behaviour/interpreter.h"

#include "support/base/speculation.h"

#include <string.h>

/* A hidden event is only ever shown to people. */
enum { HIDDEN_EVENT_BYTES = 200 };

void interpreter_init(Interpreter *interpreter, Program *program, Labels *labels, Tuples *casts)
{
    *interpreter = (Interpreter){.program = program, .labels = labels};
    terms_init(&interpreter->terms, program);
    offers_init(&interpreter->offers);
    interpreter->agreement = agreement_new(&interpreter->terms, &interpreter->offers);
    interpreter->mover = mover_new(interpreter->agreement, casts);
}

void interpreter_free(Interpreter *interpreter)
{
    mover_free(interpreter->mover);
    agreement_free(interpreter->agreement);
    offers_free(&interpreter->offers);
    terms_free(&interpreter->terms);
    map_free(&interpreter->label_of);
}

void interpreter_reset(Interpreter *interpreter)
{
    mover_reset(interpreter->mover);
    agreement_reset(interpreter->agreement);
    domains_reset(interpreter->program->domains);
}

TermId first_term(Interpreter *interpreter)
{
    CodeId body = interpreter->program->root->body->code;
    Frame frame = frame_push(&interpreter->agreement->starter->frames, code_at(interpreter->program, body)->frame_size);
    TermId term = start_code(interpreter->agreement->starter, body, frame);
    frame_pop(&interpreter->agreement->starter->frames, frame);
    return term;
}

void print_gate(Text *text, const Program *program, Gate gate)
{
    if (gate == GATE_INTERNAL || gate == GATE_EXIT) {
        text_add(text, gate == GATE_EXIT ? "exit" : "i");
    } else if (!gate_is_visible(gate)) {
        text_add(text, program->hidden_names.texts.items[gate - GATE_INTERNAL - 1]);
    } else {
        Span name = program->root->gates.items[gate - 1].name.span;
        text_append(text, name.length == 3 && memcmp(span_text(name), "tau", 3) == 0 ? "TAU" : span_text(name),
                    name.length);
    }
}

LabelId make_label(Interpreter *interpreter, Gate gate, OffersId offers)
{
    stop_speculating();
    const Offers *table = &interpreter->offers;
    size_t most = gate_is_visible(gate) ? SIZE_MAX : HIDDEN_EVENT_BYTES;
    Text text = {0};
    print_gate(&text, interpreter->program, gate);
    for (uint32_t k = 0; k < offers_length(table, offers); k++) {
        text_add(&text, " !");
        print_value(&text, &interpreter->program->rewriter->values, offers_values(table, offers)[k], most);
    }
    LabelId label =
        (gate > GATE_INTERNAL ? labels_intern_hidden : labels_intern)(interpreter->labels, text.items, text.count);
    release(text.items);
    map_put(&interpreter->label_of, pair_key(gate, offers), label);
    return label;
}
