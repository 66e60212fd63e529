#include "support/base/text.h"
#include "support/io/decimal.h"
#include "support/tables/ascending.h"
#include "support/tables/components.h"
#include "support/tables/map.h"
#include "support/tables/strings.h"
#include "support/tables/tuples.h"
#include "tests/unit/unit.h"

#include <inttypes.h>
#include <stdio.h>

static void decimals_agree_with_printf(void)
{
    uint64_t seed = 1;
    size_t wrong = 0;
    for (int k = 0; k < 200000; k++) {
        uint64_t number = k < 20000 ? (uint64_t)k : draw(&seed, UINT64_MAX / 10) >> draw(&seed, 61);
        char expected[40] = {0};
        char written[40] = {0};
        int length = snprintf(expected, sizeof expected, "%" PRIu64 "%c", number, " >:/\n\xC3"[k % 6]) - 1;
        uint64_t read;
        wrong += decimal_read(expected, &read) != expected + length || read != number;
        if (number <= UINT32_MAX)
            wrong += decimal_write(written, (uint32_t)number) != written + length ||
                     memcmp(written, expected, (size_t)length) != 0;
        length = snprintf(expected, sizeof expected, "%" PRIu64, number * (uint64_t)k);
        wrong += decimal_write_wide(written, number * (uint64_t)k) != written + length ||
                 memcmp(written, expected, (size_t)length) != 0;
    }
    CU_ASSERT_EQUAL(wrong, 0);
}

static void ascending_numbers_keep_all_their_bits(void)
{
    uint64_t seed = 1;
    uint64_t plain[1000];
    Ascending list = {0};
    for (size_t k = 0; k < COUNT_OF(plain); k++) {
        plain[k] = (k ? plain[k - 1] : 0) + (draw(&seed, (uint64_t)1 << 35) >> draw(&seed, 35));
        ascending_push(&list, plain[k]);
    }
    size_t wrong = 0;
    for (uint32_t k = 0; k < COUNT_OF(plain); k++)
        wrong += ascending_get(&list, k) != plain[k];
    CU_ASSERT_EQUAL(wrong, 0);
    CU_ASSERT(list.wraps.count > 10);
    ascending_free(&list);
}

static void a_huge_decimal_does_not_wrap(void)
{
    uint64_t read;
    decimal_read("18446744073709551617        ", &read);
    CU_ASSERT_EQUAL(read, UINT64_MAX);
}

static void tables_keep_their_numbers_as_they_grow(void)
{
    Tuples tuples = {0};
    Map map = {0};
    size_t wrong = 0;
    for (int pass = 0; pass < 2; pass++)
        for (uint32_t k = 0; k < 300000; k++) {
            wrong += TUPLE(&tuples, k % 1000, k / 1000) != k;
            wrong += map_get(&map, pair_key(k, 0)) != (pass ? k : NONE);
            map_put(&map, pair_key(k, 0), k);
        }
    CU_ASSERT_EQUAL(wrong, 0);
    CU_ASSERT_EQUAL(TUPLE(&tuples, 0, 0, 0), 300000);
    tuples_free(&tuples);
    map_free(&map);
}

static void caseless_strings_keep_their_first_spelling(void)
{
    Strings names = {.caseless = true};
    CU_ASSERT_EQUAL(strings_intern(&names, "ConReq", 6), 0);
    CU_ASSERT_EQUAL(strings_intern(&names, "CONREQ!", 6), 0);
    CU_ASSERT_EQUAL(strings_find(&names, "Con", 3), NONE);
    CU_ASSERT_STRING_EQUAL(names.texts.items[0], "ConReq");
    strings_free(&names);
}

static void bytes_that_are_not_utf8_become_latin1(void)
{
    Text text = {0};
    text_add_utf8(&text, "caf\xE9 δ \xED\xA0\x80");
    CU_ASSERT_STRING_EQUAL(text_string(&text), "café δ í\xC2\xA0\xC2\x80");
    release(text.items);
}

enum { NODES = 12 };

static size_t count_wrong_components(uint64_t seed)
{
    Digraph digraph = {0};
    bool reaches[NODES][NODES] = {0};
    for (uint32_t node = 0; node < NODES; node++) {
        reaches[node][node] = true;
        for (uint64_t arcs = draw(&seed, 3); arcs > 0; arcs--) {
            PUSH(digraph.targets, (uint32_t)draw(&seed, NODES));
            reaches[node][LAST(digraph.targets)] = true;
        }
        digraph_end_node(&digraph);
    }
    for (int via = 0; via < NODES; via++)
        for (int pair = 0; pair < NODES * NODES; pair++)
            reaches[pair / NODES][pair % NODES] |= reaches[pair / NODES][via] && reaches[via][pair % NODES];
    uint32_t count;
    uint32_t *component = strong_components(&digraph, &count);
    size_t wrong = 0;
    for (int a = 0; a < NODES; a++)
        for (int b = 0; b < NODES; b++)
            wrong += (component[a] == component[b]) != (reaches[a][b] && reaches[b][a]) ||
                     (reaches[a][b] && component[b] > component[a]);
    release(component);
    digraph_free(&digraph);
    return wrong;
}

static void components_are_mutual_reachability(void)
{
    for (uint64_t seed = 0; seed < 500; seed++)
        CU_ASSERT_EQUAL(count_wrong_components(seed), 0);
}

CU_TestInfo support_tests[] = {
    {"decimals agree with printf", decimals_agree_with_printf},
    {"ascending numbers keep all their bits", ascending_numbers_keep_all_their_bits},
    {"a huge decimal does not wrap", a_huge_decimal_does_not_wrap},
    {"tables keep their numbers as they grow", tables_keep_their_numbers_as_they_grow},
    {"caseless strings keep their first spelling", caseless_strings_keep_their_first_spelling},
    {"bytes that are not UTF-8 become Latin-1", bytes_that_are_not_utf8_become_latin1},
    {"components are mutual reachability", components_are_mutual_reachability},
    {0},
};
