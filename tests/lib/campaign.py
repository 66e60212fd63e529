"""Runs a family of random specifications, and makes sure that enough of them were worth comparing."""
from collections import Counter
from functools import partial
from random import Random

import harness


def check_family(family, make_case, seeds, least_share):
    outcomes, failures = Counter(), []
    for seed in harness.seeds(seeds):
        text, compare = make_case(family, Random(f'{family.__name__} {seed}'))
        try:
            outcomes[compare()] += 1
        except harness.Skip:
            raise
        except Exception as error:
            failures.append(f'seed {seed}: {type(error).__name__}: {error}\n{text}')
            print(f'# {failures[-1].splitlines()[0]}')
    print(f'# {family.__name__}: ' + ', '.join(f'{count} {outcome}' for outcome, count in sorted(outcomes.items())))
    assert not failures, f'{len(failures)} failures, of which the shortest is {min(failures, key=len)}'
    total = sum(outcomes.values())
    assert total < 100 or outcomes['exact'] + outcomes['bounded'] >= total * least_share, 'too few cases were non-trivial'


def main(families, make_case, seeds, least_share):
    """make_case(family, random) gives the text to show on a failure, and the comparison, which names its outcome."""
    harness.main([(family.__name__.replace('_', ' '), partial(check_family, family, make_case, seeds, least_share))
                  for family in families])
