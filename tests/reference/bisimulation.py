"""Strong bisimilarity by naive refinement.

A graph maps a state to its (label, target) pairs. A state with no entry has not been expanded: its moves are unknown.
"""
import math


def graph_of(root, edges):
    """The complete graph that has these (source, label, target) edges."""
    graph = {root: []}
    for source, label, target in edges:
        graph.setdefault(source, []).append((label, target))
        graph.setdefault(target, [])
    return graph


def known_depth(graph, root=0):
    """The distance to the nearest unexpanded state, which is infinite in a complete graph."""
    depth, level, seen = 0, {root}, {root}
    while level:
        if not all(state in graph for state in level):
            return depth
        level = {target for state in level for _, target in graph[state]} - seen
        seen |= level
        depth += 1
    return math.inf


def bisimilar(left, right, left_root=0, right_root=0, depth=math.inf):
    """Whether the roots match for `depth` steps, which must not exceed the known depth of either."""
    union = {(side, state): [(label, (side, target)) for label, target in moves]
             for side, graph in enumerate((left, right)) for state, moves in graph.items()}
    block, blocks, rounds = dict.fromkeys(union, 0), 1, 0
    while rounds < depth:
        numbers = {}
        signatures = {state: (block[state], frozenset((label, block.get(target, 0)) for label, target in moves))
                      for state, moves in union.items()}
        refined = {state: numbers.setdefault(signature, len(numbers)) for state, signature in signatures.items()}
        if refined[0, left_root] != refined[1, right_root]:
            return False
        if depth == math.inf and len(numbers) == blocks:
            break
        block, blocks, rounds = refined, len(numbers), rounds + 1
    return True
