"""lotos2lts agrees with a plain interpreter of the ISO rules on random specifications."""
import math
from functools import partial

import campaign
import harness
import lotos_printer
import lotos_random
from bisimulation import bisimilar, graph_of, known_depth
from ebblts_reader import parse_stream
from lotos_semantics import TooManyMoves, Semantics, explore

SEEDS_PER_FAMILY = 112
REFERENCE_TRANSITIONS = 300
MAX_STATES = 400


def check_aut(text, graph):
    output = harness.run('lotos2lts', '--quiet', '--format=aut', stdin=text).stdout
    root, edges = harness.parse_aut(output)
    assert output.splitlines()[0] == f'des (0, {len(edges)}, {len(graph)})', 'the .aut header is wrong'
    assert graph_of(root, [(source, label.lower(), target) for source, label, target in edges]) == graph, \
        'the .aut output differs from the stream'


def has_infinite_process(semantics):
    try:
        for index in range(len(semantics.processes)):
            semantics.process_moves(index)
    except TooManyMoves:
        return True
    return False


def compare(specification, text):
    """Fails on a disagreement; else says how much the comparison was worth."""
    semantics = Semantics(specification)
    done = harness.run('lotos2lts', '--quiet', f'--max-states={MAX_STATES}', stdin=text, status=(0, 3))
    if done.returncode == 3:
        assert has_infinite_process(semantics), f'status 3, though every state has few transitions\n{done.stderr}'
        return 'refused'
    graph, complete = parse_stream(done.stdout)
    if complete:
        check_aut(text, graph)
    try:
        expected = explore(semantics, REFERENCE_TRANSITIONS)
    except TooManyMoves:
        # The moves may be finite after all, or become so in a tool that simplifies terms.
        return 'undecided'
    depth = min(known_depth(graph), known_depth(expected))
    assert bisimilar(graph, expected, depth=depth), f'not bisimilar to depth {depth}'
    if len(expected) < 4 or depth < 3:
        return 'trivial'
    return 'exact' if depth == math.inf else 'bounded'


def make_case(family, random):
    specification = family(random)
    text = lotos_printer.text(specification, random)
    return text, partial(compare, specification, text)


if __name__ == '__main__':
    campaign.main(lotos_random.FAMILIES, make_case, SEEDS_PER_FAMILY, least_share=1 / 3)
