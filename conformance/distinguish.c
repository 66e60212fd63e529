#include "conformance/distinguish.h"

#include "ebbttl/formula.h"
#include "support/tables/map.h"
#include "support/tables/tuples.h"

#include <string.h>

/* A step of the game is up to four levels of the formula, as it is read. */
enum { MAX_STEPS = MAX_FORMULA_DEPTH / 4 - 1, MAX_PARTS = 300000 };

typedef struct {
    const Pair *pair;
    const Partition *partition;
    /* A formula of an edge: its label, and claims about the next edges. A claim is twice a formula, which some next
       edge must satisfy; or that plus one, and none may. */
    Tuples formulas;
    Map claim_of; /* by two states: one that is true of the first and false of the second */
    size_t parts;
} Writer;

/* NONE if it is too deep or too large. */
static uint32_t claim_for(Writer *writer, StateId wanted, StateId other, size_t depth)
{
    uint32_t claim = map_get(&writer->claim_of, pair_key(wanted, other));
    if (claim != NONE || depth == MAX_STEPS || writer->claim_of.count > MAX_PARTS)
        return claim;
    const StateId states[] = {wanted, other};
    Attack attack = best_attack(&writer->pair->system, writer->partition, states);
    Numbers parts = {0};
    FOR_EACH_STEP_WITH(answer, &writer->pair->system, states[!attack.side], attack.edge->label)
        if (parts.count == 0 || LAST(parts) != NONE)
            PUSH(parts, claim_for(writer, attack.edge->target, answer->target, depth + 1));
    if (parts.count == 0 || LAST(parts) != NONE) {
        numbers_make_set(&parts);
        PUSH(parts, attack.edge->label);
        claim = 2 * tuples_intern(&writer->formulas, parts.items, parts.count) + (attack.side == RIGHT);
        map_put(&writer->claim_of, pair_key(wanted, other), claim);
    }
    release(parts.items);
    return claim;
}

/* A label with a quote in it cannot be quoted, so it becomes an expression. */
static void write_spelling(Text *text, const char *label)
{
    if (!strchr(label, '"')) {
        text_format(text, "\"%s\"", label);
        return;
    }
    text_add(text, "/");
    for (; *label; label++)
        text_format(text, "%s%c", is_letter(*label) || is_digit(*label) || (*label & 0x80) ? "" : "\\", *label);
    text_add(text, "/");
}

static void write_label(const Pair *pair, LabelId label, Text *text)
{
    if (label == LABEL_INTERNAL) {
        text_add(text, "i");
        return;
    }
    const Numbers *spellings = &pair->spelt_as.items[label];
    for (size_t k = 0; k < spellings->count; k++) {
        text_add(text, k > 0 ? ", " : spellings->count > 1 ? "or{" : "");
        write_spelling(text, label_text(pair->spellings, spellings->items[k]));
    }
    text_add(text, spellings->count > 1 ? "}" : "");
}

/* Shared parts are written out each time, so the limits are met here too. */
static bool write_formula(Writer *writer, uint32_t formula, size_t depth, Text *text)
{
    const uint32_t *claims = tuple_items(&writer->formulas, formula);
    uint32_t count = tuple_length(&writer->formulas, formula) - 1;
    write_label(writer->pair, claims[count], text);
    bool fits = ++writer->parts <= MAX_PARTS && depth < MAX_STEPS;
    for (uint32_t k = 0; k < count && fits; k++) {
        bool compound = tuple_length(&writer->formulas, claims[k] / 2) > 1;
        text_format(text, " and %sEX %s", claims[k] & 1 ? "not " : "", compound ? "(" : "");
        fits = write_formula(writer, claims[k] / 2, depth + 1, text);
        text_add(text, compound ? ")" : "");
    }
    return fits;
}

Side write_distinguishing_formula(const Pair *pair, const Partition *partition, Text *text)
{
    Writer writer = {.pair = pair, .partition = partition};
    uint32_t claim = claim_for(&writer, pair->roots[LEFT], pair->roots[RIGHT], 0);
    if (claim == NONE || !write_formula(&writer, claim / 2, 0, text))
        text->count = 0;
    tuples_free(&writer.formulas);
    map_free(&writer.claim_of);
    return claim & 1 ? RIGHT : LEFT;
}
