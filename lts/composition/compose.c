#include "lts/composition/compose.h"

#include "lts/composition/pairing.h"
#include "support/base/message.h"

#include <inttypes.h>

enum { FIRST_ALLOWANCE = 16, GROWTH = 4, MISSES_PER_ROUND = 2 };

typedef struct {
    Assembly *assembly;
    const Effort *effort;
    uint64_t allowance, most_work, spent;
    size_t live;
    bool called_off;
    bool lacked_work; /* something in this round may succeed in the next */
} Composer;

/* Installs the product of the members, if it gets built. */
static Product try_members(Composer *composer, const uint32_t *members, size_t count, uint64_t allowance)
{
    Assembly *assembly = composer->assembly;
    uint64_t overhead = tuples_count(&assembly->joints) + 1;
    Group group = group_make(assembly, members, count);
    Product product =
        build_product(&group, (ProductLimits){allowance, composer->effort->max_states, count == composer->live});
    composer->spent += product.work;
    composer->lacked_work |= product.end == PRODUCT_TOO_MUCH_WORK;
    if (product.end == PRODUCT_BUILT) {
        StateId states = system_states(&product.component.system);
        group_install(&group, assembly, product.component);
        composer->live -= count - 1;
        if (composer->effort->verbose)
            message(NULL, SEVERITY_NOTE, "composed %zu: %" PRIu32 " state%s, minimised to %" PRIu32 "; %zu left", count,
                    states, plural(states), system_states(&LAST(assembly->components).system), composer->live);
    } else {
        group_free(&group);
    }
    bool finished = product.end == PRODUCT_BUILT && composer->live == 1;
    composer->called_off = !finished && !composer->effort->spend(composer->effort->context, product.work + overhead);
    return product;
}

/* It may take as much as all before it: many pairs would otherwise hold it back. */
static Product try_whole(Composer *composer)
{
    Numbers members = {0};
    for (uint32_t component = 0; component < composer->assembly->components.count; component++)
        if (component_is_live(&composer->assembly->components.items[component]))
            PUSH(members, component);
    uint64_t allowance = composer->spent > composer->allowance ? composer->spent : composer->allowance;
    Product product = try_members(composer, members.items, members.count,
                                  allowance < composer->most_work ? allowance : composer->most_work);
    release(members.items);
    return product;
}

/* The last two are left for try_whole. */
static void try_pairs(Composer *composer)
{
    Map refused = {0};
    uint32_t pair[2];
    while (composer->live > 2 && refused.count < MISSES_PER_ROUND && !composer->called_off &&
           choose_pair(composer->assembly, &refused, pair))
        if (try_members(composer, pair, 2, composer->allowance).end != PRODUCT_BUILT)
            map_add(&refused, pair_key(pair[0], pair[1]));
    map_free(&refused);
}

Product compose(Assembly *assembly, const Effort *effort, uint64_t most_work)
{
    Composer composer = {assembly, effort, FIRST_ALLOWANCE, most_work, .live = assembly->components.count};
    for (; composer.allowance <= most_work && !composer.called_off; composer.allowance *= GROWTH) {
        size_t live = composer.live;
        composer.lacked_work = false;
        Product whole = try_whole(&composer);
        if (whole.end == PRODUCT_BUILT)
            whole.component = POP(assembly->components);
        if (whole.end == PRODUCT_BUILT || whole.end == PRODUCT_MARKED)
            return whole;
        try_pairs(&composer);
        if (!composer.lacked_work && composer.live == live && !composer.called_off)
            return whole;
    }
    return (Product){.end = PRODUCT_TOO_MUCH_WORK};
}
