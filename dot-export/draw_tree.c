#include "dot-export/draw.h"
#include "dot-export/styles.h"
#include "support/tables/bits.h"

#include <inttypes.h>

typedef struct {
    Agnode_t *node;
    StateId state;
    uint64_t depth;
} Branch;

/* Breadth-first, so a reference points at the copy of its state that is nearest to the root. */
void draw_tree(Agraph_t *canvas, const Graph *graph, const DrawOptions *options)
{
    VECTOR(Branch) tree = {0};
    Bits *unfolded = bits_new(graph->states);
    PUSH(tree, (Branch){canvas_node(canvas, "0"), 0, 0});
    canvas_style(tree.items[0].node, "penwidth=2.5");
    for (size_t next = 0; next < tree.count; next++) {
        Branch branch = tree.items[next];
        bool repeats = bits_has(unfolded, branch.state);
        style_state(branch.node, graph, branch.state);
        if (branch.state >= graph->expanded || state_is_terminal(graph, branch.state))
            continue;
        if (options->depth == NO_DEPTH ? repeats : branch.depth == options->depth) {
            canvas_style(branch.node,
                         repeats ? "shape=box style=rounded,dashed margin=0.06,0.02 height=0.3" : "style=dotted");
            if (repeats)
                canvas_text(branch.node, "label", "↑ %" PRIu64, state_name(graph, branch.state));
            continue;
        }
        bits_add(unfolded, branch.state);
        FOR_EACH_EDGE(edge, graph, branch.state) {
            if (is_too_large(tree.count + 1, tree.count, options))
                refuse_size("Unfold to a smaller depth, as in --unfold=4");
            PUSH(tree, (Branch){canvas_node(canvas, "%zu", tree.count), edge_target(graph, edge), branch.depth + 1});
            style_edge(canvas_edge(canvas, branch.node, LAST(tree).node), graph, edge, "");
        }
    }
    canvas_style(canvas, "ordering=out");
    add_caption(canvas, graph, true);
    release(unfolded);
    release(tree.items);
}
