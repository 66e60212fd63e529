"""Under --fair and --fair-choice, ebbcheck agrees with a brute-force search for fair loops."""
import json
from collections import Counter
from random import Random

import ebbttl_random as generate
import harness
from ebblts_writer import breadth_first, count_states, format_stream
from ebbttl_fairness import CHOICE, FairModel, fairness_options, liveness, looping_system, random_fairness
from ebbttl_printer import show
from ebbttl_semantics import Model
from harness import format_aut, run, seeds

MODES = ('all', 'some', 'anywhere')


def any_system(random):
    return random.choice([looping_system, looping_system, generate.small_system])(random)


def any_formulas(random, model):
    return ([liveness(random, model) for _ in range(14)]
            + [generate.formula(random, sorted(model.labels), random.randint(1, 4)) for _ in range(6)])


def check(seed, source, formulas, fairness, mode):
    """Each formula, with its result and the words that identify the case."""
    random = Random(seed)
    texts = [show(random, formula) for formula in formulas]
    options = [f'--mode={mode}', *fairness_options(random, fairness)]
    done = run('ebbcheck', '--json', '--quiet', *options, *(f'--formula={text}' for text in texts), '-', stdin=source,
               status=(0, 1, 3))
    results = json.loads(done.stdout)['results']
    assert len(results) == len(texts)
    return zip(formulas, results, (f'seed {seed}, {options}, {text}\n{source}' for text in texts))


def complete_cases(count, make_fairness):
    for seed in seeds(count):
        random = Random(seed)
        root, edges = any_system(random)
        plain = Model(root, edges)
        fairness, formulas = make_fairness(random, plain), any_formulas(random, plain)
        model = FairModel(root, edges, fairness)
        for mode in MODES:
            source = random.choice([format_aut(root, edges), format_stream(breadth_first(root, edges))])
            for case in check(seed, source, formulas, fairness, mode):
                yield model, mode, *case


def test_the_reference_leaves_out_nothing_for_an_event_that_is_never_on_offer():
    for seed in seeds(30):
        random = Random(seed)
        root, edges = any_system(random)
        plain, fair = Model(root, edges), FairModel(root, edges, (('label', 'absent'),))
        for formula in any_formulas(random, plain):
            assert list(map(plain.meaning(formula), plain.edges)) == list(map(fair.meaning(formula), plain.edges)), seed


def test_verdicts_agree_in_every_mode():
    changed = Counter()
    for model, mode, formula, result, where in complete_cases(100, random_fairness):
        assert result['verdict'] == model.verdict(formula, mode), f'not {result["verdict"]}: {where}'
        changed[result['verdict'] != Model(model.root, model.edges).verdict(formula, mode)] += 1
    print(f'# fairness changes {changed[True]} verdicts and leaves {changed[False]}')
    assert harness.SCALE < 1 or changed[True] > changed[False] / 50


def test_only_unfair_says_that_fair_choice_mends_a_failure():
    def fairness(random, model):
        return random.choice([(), random_fairness(random, model)])

    for model, mode, formula, result, where in complete_cases(60, fairness):
        expected = (result['verdict'] == 'fails' and model.fairness != CHOICE
                    and FairModel(model.root, model.edges, CHOICE).verdict(formula, mode) == 'holds')
        assert result['only_unfair'] == expected, f'only_unfair is not {result["only_unfair"]}: {where}'


def test_a_verdict_on_a_partial_stream_is_that_of_every_completion():
    known = Counter()
    for seed in seeds(40):
        random = Random(seed)
        edges = breadth_first(*any_system(random))
        plain, mode = Model(0, edges), random.choice(MODES)
        fairness, formulas = random_fairness(random, plain), any_formulas(random, plain)
        for expanded in range(count_states(edges)):
            completions = [edges] + [generate.completion(random, edges, expanded) for _ in range(4)]
            models = [FairModel(0, completion, fairness) for completion in completions]
            for formula, result, where in check(seed, format_stream(edges, expanded), formulas, fairness, mode):
                known[result['verdict'] != 'unknown'] += 1
                for model in models if result['verdict'] != 'unknown' else ():
                    assert result['verdict'] == model.verdict(formula, mode), f'not so in {model.edges}: {where}'
    print(f'# {known[True]} verdicts known, {known[False]} unknown')
    assert harness.SCALE < 1 or known[True] > known[False] / 4


harness.main(globals())
