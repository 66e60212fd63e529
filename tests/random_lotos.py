"""lotos2lts agrees with a plain interpreter of the ISO rules on random specifications."""
import math
from collections import Counter
from functools import partial
from random import Random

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


def check_family(family):
    outcomes, failures = Counter(), []
    for seed in harness.seeds(SEEDS_PER_FAMILY):
        random = Random(f'{family.__name__} {seed}')
        specification = family(random)
        text = lotos_printer.text(specification, random)
        try:
            outcomes[compare(specification, text)] += 1
        except harness.Skip:
            raise
        except Exception as error:
            failures.append(f'seed {seed}: {type(error).__name__}: {error}\n{text}')
    print(f'# {family.__name__}: ' + ', '.join(f'{count} {outcome}' for outcome, count in sorted(outcomes.items())))
    assert not failures, f'{len(failures)} failures, of which the shortest is {min(failures, key=len)}'
    total = sum(outcomes.values())
    assert total < 100 or outcomes['exact'] + outcomes['bounded'] >= total / 3, 'too few cases were non-trivial'


if __name__ == '__main__':
    harness.main([(family.__name__.replace('_', ' '), partial(check_family, family))
                  for family in lotos_random.FAMILIES])
