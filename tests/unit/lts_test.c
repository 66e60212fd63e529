#include "lts/event.h"
#include "lts/explorer/explorer.h"
#include "lts/explorer/layout.h"
#include "lts/formats/stream.h"
#include "tests/unit/unit.h"

enum { FIELDS = 9, WORDS = 8 };

static void widening_a_field_leaves_all_values_alone(void)
{
    size_t wrong = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        uint64_t random = seed;
        Layout layout = {0};
        Word state[WORDS] = {0};
        uint32_t values[FIELDS] = {0};
        for (int k = 0; k < FIELDS; k++)
            layout_add_field(&layout, (uint32_t)draw(&random, 9));
        for (unsigned round = 0; round < 400; round++) {
            size_t field = draw(&random, FIELDS);
            uint32_t value = (uint32_t)draw(&random, (uint64_t)2 << (round * 32 / 400));
            layout_widen(&layout, field, value);
            field_flip(&layout.fields.items[field], state, values[field] ^ value);
            values[field] = value;
            for (int k = 0; k < FIELDS; k++)
                wrong += field_get(&layout.fields.items[k], state) != values[k];
        }
        release(layout.fields.items);
    }
    CU_ASSERT_EQUAL(wrong, 0);
}

/* Counts from 0 to 999 and starts again, with a longer state from 500 on, and can always go back to 0. */
static void count_from(void *model, Successors *out)
{
    (void)model;
    *successors_add(out, 0) = 0;
}

static void count_on(void *model, const Word *state, size_t width, Successors *out)
{
    Word next = (state[0] + (width > 2 ? state[2] : 0) + 1) % 1000;
    successors_widen(out, next >= 500 ? 3 : 1);
    for (Word k = 0; k < 2; k++) {
        Word *successor = memset(successors_add(out, *(LabelId *)model), 0, out->width * sizeof(Word));
        successor[next >= 500 ? 2 : 0] = next * k;
    }
}

static void states_stay_known_when_they_get_longer(void)
{
    Graph *graph = graph_new();
    LabelId tick = labels_intern(graph->labels, "tick", 4);
    Explorer *explorer = explorer_new((NextState){.model = &tick, .initial = count_from, .expand = count_on}, graph,
                                      (ExplorerLimits){UINT64_MAX, 1});
    while (explorer_advance(explorer)) {
    }
    CU_ASSERT_EQUAL(graph->states, 1000);
    CU_ASSERT_EQUAL(graph->transitions, 1999);
    explorer_free(explorer);
    graph_free(graph);
}

static void labels_split_into_gate_and_values(void)
{
    static const char *const cases[][2] = {
        {"U1", "U1;"},
        {"show !cons (6, nil) !2", "show;cons (6, nil);2;"},
        {"send(d1, f(a, b))", "send;d1;f(a, b);"},
        {"put([1, 2], 3)", "put;[1, 2];3;"},
        {"SEND !\"a !b\" !c", "SEND;\"a !b\";c;"},
        {"U1.Ud", "U1;Ud;"},
        {"a(1)|b(2)", "a(1)|b(2);"},
        {"broken(1", "broken(1;"},
        {"", ";"},
    };
    Slices parts = {0};
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        Text joined = {0};
        event_split(cases[k][0], &parts);
        FOR_EACH(const Slice, part, parts)
            text_format(&joined, "%.*s;", (int)part->length, part->text);
        CU_ASSERT_STRING_EQUAL(text_string(&joined), cases[k][1]);
        release(joined.items);
    }
    release(parts.items);
}

static void a_stream_holds_64_bit_numbers(void)
{
    Labels *labels = labels_new();
    Output *output = output_open("/dev/null");
    StreamWriter writer = stream_write_header(output);
    const WideEdge edges[] = {{labels_intern(labels, "a", 1), 5000000001}, {LABEL_INTERNAL, 7}};
    stream_write_wide_row(&writer, labels, 5000000000, edges, COUNT_OF(edges));
    stream_write_trailer(&writer, (Tally){5000000002, 5000000001, 60000000000});
    CU_ASSERT_STRING_EQUAL(text_string(&output->buffer),
                           "ebblts 1\nlabel 0 \"a\"\nlabel 1 \"i\"\n5000000000: 0>5000000001 1>7\n"
                           "end partial 5000000002 states 60000000000 transitions\n");
    output_close(output);
    labels_free(labels);
}

CU_TestInfo lts_tests[] = {
    {"a stream holds 64-bit numbers", a_stream_holds_64_bit_numbers},
    {"widening a field leaves all values alone", widening_a_field_leaves_all_values_alone},
    {"states stay known when they get longer", states_stay_known_when_they_get_longer},
    {"labels split into gate and values", labels_split_into_gate_and_values},
    {0},
};
