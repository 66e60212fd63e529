"""ltsequiv and ltsreduce agree with the definitions of the relations on random systems, and their evidence is true."""
import json
from contextlib import contextmanager
from functools import partial
from random import Random

import harness
import relations
import relations_random
from commands import folder, verdict
from ebbttl_random import scramble
from harness import format_aut, parse_aut, run, seeds
from relations import EQUIVALENCES, SEE_INTERNAL_STEPS, TRACE_EQUIVALENCES, System

# The options, the reference's name for the relation, and whether it is a preorder.
COMPARISONS = [(['-e', relation], relation, False) for relation in EQUIVALENCES] + [
    (['--preorder', '-e', 'trace'], 'trace', True),
    (['--preorder', '-e', 'weak-trace'], 'weak-trace', True),
    (['--preorder', '-e', 'strong'], 'simulation', True),
    (['-e', 'simulation'], 'simulation', True),
    (['--preorder', '-e', 'weak'], 'weak-simulation', True),
]


@contextmanager
def showing(seed, *texts):
    try:
        yield
    except AssertionError as error:
        raise AssertionError('\n'.join([f'seed {seed}: {error}', *texts])) from error


def scrambled(random, edges):
    return format_aut(*scramble(random, edges)) if edges else format_aut(0, [])


def direct_offers(relation, system, states):
    return [{label for label, _ in system.moves[state]} for state in states]


def weak_offers(relation, system, states):
    """What each state can do after any internal steps."""
    return [{label for label in system.labels if label != 'i' and system.weak_step(state, label)}
            | ({'i for ever'} if relation == 'divbranching' and system.diverges(state) else set()) for state in states]


def class_offers(relation, system, states):
    """What each state can do after inert steps; `i` is an internal step that is not inert."""
    pairs, offers = relations.greatest(relation, system, system), []
    for state in states:
        alike = {other for other in system.silent(state) if (state, other) in pairs}
        offers.append({label for other in alike for label, target in system.moves[other]
                       if label != 'i' or target not in alike})
        if relation == 'divbranching' and system.diverges(state, within=alike.__contains__):
            offers[-1].add('i for ever')
    return offers


# Both sides' offers must be meant in the same one of these senses.
SENSES = {'strong': [direct_offers], 'simulation': [direct_offers],
          'weak': [weak_offers], 'weak-simulation': [weak_offers],
          'branching': [weak_offers, class_offers], 'divbranching': [weak_offers, class_offers]}


def assert_explained(report, relation, preorder, sides):
    weak, trace = relation not in SEE_INTERNAL_STEPS, report['trace']
    assert not (weak and 'i' in trace), report
    reached = {side: system.reached_by(trace, weak) for side, system in sides.items()}
    shortest = relations.shortest_difference(*sides.values(), weak, preorder)
    if shortest is not None:
        assert [side for side in sides if reached[side]] == [report.get('only_in')], (report, shortest)
        assert len(trace) == len(shortest), (report, shortest)
        assert not preorder or report['only_in'] == 'left', report
        return
    assert 'only_in' not in report and all(reached.values()), report
    offers = {side: set(report['offers'][side]) for side in sides}
    assert offers['left'] - offers['right'] if preorder else offers['left'] != offers['right'], report
    assert any(all(offers[side] in sense(relation, system, reached[side]) for side, system in sides.items())
               for sense in SENSES[relation]), report


def assert_formula(report, texts, sides):
    assert report['formula_true_of'] in sides, report
    for side, system in sides.items():
        # A model with no edge has none of which the formula is true.
        found = verdict(texts[side], '--mode=some', '-e', report['formula']) if system.labels else 'fails'
        assert found == ('holds' if side == report['formula_true_of'] else 'fails'), (side, report)


def check_comparison(options, relation, preorder):
    verdicts = []
    for seed in seeds(80):
        random = Random(f'{options} {seed}')
        first = relations_random.system(random)
        pair = [first, relations_random.relative(random, first)]
        if random.random() < 0.3:
            pair[0] = relations_random.relative(random, first)
        random.shuffle(pair)
        texts = {side: scrambled(random, edges) for side, edges in zip(('left', 'right'), pair)}
        sides = {side: System(*parse_aut(text)) for side, text in texts.items()}
        with showing(seed, *texts.values()), folder(right_aut=texts['right']) as here:
            expected = relations.holds(relation, *sides.values(), preorder)
            done = run('ltsequiv', '--json', *options, '-', here / 'right.aut', stdin=texts['left'],
                       status=(0 if expected else 1,))
            report = json.loads(done.stdout)
            assert report['equivalent'] == expected, report
            if not expected:
                assert_explained(report, relation, preorder, sides)
                if relation == 'strong':
                    assert_formula(report, texts, sides)
        verdicts.append(expected)
    assert len(verdicts) < 80 or len(set(verdicts)) == 2, 'every pair had the same verdict'


def reduce(relation, text):
    """The result, as text and as a system, which has no repeated or unreachable part."""
    reduced = run('ltsreduce', '-e', relation, '--format=aut', stdin=text).stdout
    system = System(*parse_aut(reduced))
    assert reduced.startswith('des (0, {1}, {0})\n'.format(*system.size)), reduced
    return reduced, system


def check_reduction(relation):
    for seed in seeds(40):
        random = Random(f'{relation} {seed}')
        text = scrambled(random, relations_random.relative(random, relations_random.system(random)))
        system = System(*parse_aut(text))
        with showing(seed, text):
            reduced, small = reduce(relation, text)
            assert relations.holds(relation, system, small), reduced
            if relation in TRACE_EQUIVALENCES:
                weak = relation == 'weak-trace'
                assert all(len(dict(moves)) == len(moves) for moves in small.moves.values()), reduced
                assert not (weak and 'i' in small.labels), reduced
                assert small.size == relations.quotient_size('strong', relations.determinise(system, weak)), reduced
            else:
                assert len(small.states) == relations.count_classes(relation, system), reduced
                assert relation == 'weak' or small.size == relations.quotient_size(relation, system), reduced
            assert reduce(relation, reduced)[1].size == small.size, reduced


def check_large(shape):
    for seed in seeds(2):
        random = Random(f'{shape} {seed}')
        text = scrambled(random, relations_random.large_system(random, shape))
        system = System(*parse_aut(text))
        for relation in ('strong', 'branching', 'divbranching'):
            found, expected = reduce(relation, text)[1].size, relations.quotient_size(relation, system)
            assert found == expected, f'seed {seed}: {relation} gives {found}, not {expected}'


harness.main(
    [(f'ltsequiv {" ".join(case[0])}', partial(check_comparison, *case)) for case in COMPARISONS]
    + [(f'ltsreduce -e {relation}', partial(check_reduction, relation)) for relation in EQUIVALENCES]
    + [(f'ltsreduce on a large {shape}', partial(check_large, shape)) for shape in ('ladder', 'chain', 'tangle')])
