"""`lotos2lts --reduce` gives what `lotos2lts | ltsreduce` gives, on random specifications."""
from functools import partial

import campaign
import lotos_data_random
import lotos_networks_random
import lotos_printer
import lotos_random
from bisimulation import bisimilar
from commands import folder
from ebblts_reader import parse_stream
from harness import run
from lotos_values import NATURALS, TYPES

SEEDS_PER_FAMILY = 40
MAX_STATES = 3000
EQUIVALENCES = ['strong', 'branching', 'divbranching'] * 3 + ['weak', 'trace', 'weak-trace']


def compare(text, equivalence, options):
    """Only a result that composition made counts as worth comparing."""
    full = run('lotos2lts', '--quiet', f'--max-states={MAX_STATES}', *options, stdin=text, status=(0, 2, 3), timeout=20)
    if full.returncode == 2:
        refused = run('lotos2lts', f'--reduce={equivalence}', *options, stdin=text, status=(2,), timeout=20)
        assert refused.stdout == '' and refused.stderr.count(' error: ') == 1, refused.stderr
        return 'error'
    if 'partial' in full.stdout.rpartition('\nend')[2] or full.returncode == 3:
        return 'too large'
    expected = run('ltsreduce', '-e', equivalence, stdin=full.stdout).stdout
    found = run('lotos2lts', '--verbose', f'--reduce={equivalence}', *options, stdin=text, timeout=20)
    assert ' error: ' not in found.stderr, found.stderr
    assert found.stdout.splitlines()[-1] == expected.splitlines()[-1], 'the counts differ'
    if len(expected) < 2000:
        assert bisimilar(parse_stream(found.stdout)[0], parse_stream(expected)[0])
    else:
        with folder(expected_lts=expected) as place:
            run('ltsequiv', '-', place / 'expected.lts', stdin=found.stdout)
    if 'instead' in found.stderr:
        return 'searched'
    return 'exact' if 'composed' in found.stderr else 'sequential'


def make_case(family, random):
    if family in lotos_networks_random.FAMILIES:
        text, options = family(random), [f'--range=Nat=0..{random.choice([1, 3, 3])}']
    elif family in lotos_random.FAMILIES:
        text, options = lotos_printer.text(family(random), random), []
    else:
        text = lotos_printer.text(family(lotos_data_random.top(random, False)), random, TYPES)
        options = [f'--range=Nat=0..{random.choice([0, NATURALS - 1])}']
    equivalence = random.choice(EQUIVALENCES)
    return f'--reduce={equivalence} {options}\n{text}', partial(compare, text, equivalence, options)


if __name__ == '__main__':
    GENERAL = [lotos_random.without_recursion, lotos_random.any_recursion, lotos_random.wide_networks,
               lotos_random.networks_under_operators, lotos_random.multiway_synchronisation, lotos_random.spawning,
               lotos_data_random.without_recursion, lotos_data_random.wide_networks, lotos_data_random.rendezvous,
               lotos_data_random.agreed_results, lotos_data_random.chains]
    campaign.main(lotos_networks_random.FAMILIES + GENERAL, make_case, SEEDS_PER_FAMILY, least_share=1 / 10)
