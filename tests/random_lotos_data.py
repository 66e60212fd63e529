"""lotos2lts agrees with an interpreter that enumerates every input, on random specifications that pass values."""
import math
from functools import partial

import campaign
import harness
import lotos_data_random
import lotos_printer
from bisimulation import bisimilar, known_depth
from ebblts_reader import parse_stream
from lotos_data_semantics import DataSemantics
from lotos_semantics import TooManyMoves, explore
from lotos_values import NATURALS, TYPES

SEEDS_PER_FAMILY = 50
REFERENCE_TRANSITIONS = 400
MAX_STATES = 500


def compare(specification, text, options):
    """Fails on a disagreement; else says how much the comparison was worth."""
    try:
        expected = explore(DataSemantics(specification), REFERENCE_TRANSITIONS)
    except TooManyMoves:
        return 'undecided'
    done = harness.run('lotos2lts', '--quiet', f'--max-states={MAX_STATES}', *options, stdin=text, timeout=20,
                       status=(0,) if known_depth(expected) == math.inf else (0, 3))
    if done.returncode == 3:
        # A state that the reference did not reach may have infinitely many transitions.
        return 'refused'
    graph, _ = parse_stream(done.stdout)
    depth = min(known_depth(graph), known_depth(expected))
    assert bisimilar(graph, expected, depth=depth), f'not bisimilar to depth {depth}'
    if len(expected) < 4 or depth < 2:
        return 'trivial'
    return 'exact' if depth == math.inf else 'bounded'


def make_case(family, random):
    bounded = random.random() < 0.3
    options = random.choice([[], ['--range=Nat=0..0']]) if bounded else [f'--range=Nat=0..{NATURALS - 1}']
    specification = family(lotos_data_random.top(random, bounded))
    text = lotos_printer.text(specification, random, TYPES)
    return f'options: {options}\n{text}', partial(compare, specification, text, options)


if __name__ == '__main__':
    campaign.main(lotos_data_random.FAMILIES, make_case, SEEDS_PER_FAMILY, least_share=1 / 5)
