"""ebbcheck agrees with a plain evaluator of the definition, on random formulas and random systems."""
import json
from collections import Counter
from random import Random

import ebbttl_random as generate
import harness
from ebblts_writer import breadth_first, count_states, format_stream
from ebbttl_printer import show
from ebbttl_semantics import Model
from harness import format_aut, run, seeds

MODES = ('all', 'some', 'anywhere')
NO_DEADLOCK = ('INVARIANT', ('not', ('deadlock',)))


def options(texts):
    return [word for text in texts for word in ('-e', text)]


def check(source, texts, mode='all'):
    done = run('ebbcheck', '--json', '--quiet', f'--mode={mode}', *options(texts), '-', stdin=source, status=(0, 1, 3))
    results = json.loads(done.stdout)['results']
    verdicts = [result['verdict'] for result in results]
    assert len(results) == len(texts)
    assert done.returncode == (1 if 'fails' in verdicts else 3 if 'unknown' in verdicts else 0)
    return results


def any_formulas(random, model, count=30):
    return [generate.formula(random, sorted(model.labels), random.randint(0, 4)) for _ in range(count)]


def plain_invariants(random, model, count=8):
    return [NO_DEADLOCK] + [generate.plain_invariant(random, sorted(model.labels)) for _ in range(count)]


def mixed_formulas(random, model):
    return any_formulas(random, model) + plain_invariants(random, model, 3)


def both_formats(random, root, edges):
    """The system as a stream and as an .aut file, each with the model that has its state numbers."""
    ordered = breadth_first(root, edges)
    internal = random.choice(['i', 'tau'])
    spelled = [(source, internal if label == 'i' else label, target) for source, label, target in edges]
    return [(format_stream(ordered), Model(0, ordered)), (format_aut(root, spelled), Model(root, edges))]


def assert_path(model, result, where):
    path = [(step['from'], step['label'], step['to']) for step in result['trace']]
    state = model.root
    for edge in path:
        assert edge in model.leaving[state], f'{path} is no path from the root: {where}'
        state = edge[2]
    assert result['loop'] is None or path[result['loop']][0] == state, f'the loop of {path} is open: {where}'
    return path


def assert_shortest_offence(model, invariant, path, where):
    allowed = model.meaning(invariant[1])
    levels = enumerate(model.levels(model.leaving[model.root]), 1)
    shortest = next(depth for depth, level in levels if not all(map(allowed, level)))
    assert not allowed(path[-1]), f'{path[-1]} does not offend: {where}'
    assert len(path) == shortest, f'{len(path)} steps where {shortest} would do: {where}'


def assert_agreement(seed, source, model, formulas, modes=MODES, plain=False, judge=None):
    """`judge` is a smaller model with the same verdicts; `plain` says that all the formulas are plain invariants."""
    random = Random(seed)
    for mode in modes:
        texts = [show(random, formula) for formula in formulas]
        for formula, text, result in zip(formulas, texts, check(source, texts, mode)):
            where = f'seed {seed}, --mode={mode}, {text}\n{source[:1500]}'
            assert result['verdict'] == (judge or model).verdict(formula, mode), f'not {result["verdict"]}: {where}'
            path = assert_path(model, result, where) if result.get('trace') else None
            if plain and mode == 'all' and result['verdict'] == 'fails':
                assert path, f'no trace: {where}'
                assert_shortest_offence(model, formula, path, where)


def test_verdicts_agree_in_every_mode_and_format():
    for seed in seeds(30):
        random = Random(seed)
        for source, model in both_formats(random, *generate.system(random)):
            assert_agreement(seed, source, model, mixed_formulas(random, model))


def test_expanded_formulas_keep_their_verdicts():
    for seed in seeds(30):
        random = Random(seed)
        root, edges = generate.system(random)
        model, mode = Model(root, edges), random.choice(MODES)
        formulas = any_formulas(random, model)
        texts = [show(random, formula) for formula in formulas]
        expanded = [line.rstrip(';') for line in run('ebbcheck', '--expand', *options(texts)).stdout.splitlines()]
        assert len(expanded) == len(texts)
        for formula, text, result in zip(formulas, texts, check(format_aut(root, edges), expanded, mode)):
            assert result['verdict'] == model.verdict(formula, mode), f'seed {seed}: {text} as {result["formula"]}'


def test_plain_invariants_alone_agree_and_have_shortest_traces():
    for seed in seeds(30):
        random = Random(seed)
        for source, model in both_formats(random, *generate.system(random)):
            assert_agreement(seed, source, model, plain_invariants(random, model, random.randint(0, 8)), plain=True)


def test_plain_invariants_have_shortest_traces_beside_other_formulas():
    for seed in seeds(30):
        random = Random(seed)
        for source, model in both_formats(random, *generate.system(random)):
            formulas = plain_invariants(random, model)
            texts = [show(random, formula) for formula in formulas]
            for formula, text, result in zip(formulas, texts, check(source, texts + ['AG EF a'])):
                where = f'seed {seed}, {text}\n{source}'
                assert result['verdict'] == model.verdict(formula), where
                if result['verdict'] == 'fails':
                    assert_shortest_offence(model, formula, assert_path(model, result, where), where)


def test_plain_invariants_agree_on_large_streams():
    for seed in seeds(2):
        random = Random(seed)
        root, edges = generate.large_system(random, 50_000)
        source, model = format_stream(edges), Model(root, edges)
        assert len(source) > 1 << 20
        assert_agreement(seed, source, model, [NO_DEADLOCK], ['all'], plain=True)
        assert_agreement(seed, source, model, plain_invariants(random, model, 2)[1:], ['all'], plain=True)


def test_large_streams_have_the_verdicts_of_a_small_bisimilar_system():
    for seed in seeds(2):
        random = Random(seed)
        small = Model(0, breadth_first(*generate.long_system(random)))
        edges = generate.inflate(random, small.edges, 1000)
        assert_agreement(seed, format_stream(edges), Model(0, edges), mixed_formulas(random, small), judge=small)


def assert_prefixes_are_sound(count, make_formulas):
    tally = Counter()
    for seed in seeds(count):
        random = Random(seed)
        edges = breadth_first(*generate.system(random))
        whole, mode = Model(0, edges), random.choice(['all', *MODES])
        formulas = make_formulas(random, whole)
        texts = [show(random, formula) for formula in formulas]
        expected = [whole.verdict(formula, mode) for formula in formulas]
        for expanded in range(count_states(edges)):
            source = format_stream(edges, expanded)
            others = [Model(0, generate.completion(random, edges, expanded)) for _ in range(3 if expanded < 10 else 1)]
            for formula, text, verdict, result in zip(formulas, texts, expected, check(source, texts, mode)):
                tally[result['verdict'] != 'unknown'] += 1
                if result['verdict'] == 'unknown':
                    continue
                where = f'seed {seed}, --mode={mode}, {text}\n{source}'
                assert result['verdict'] == verdict, f'not {result["verdict"]} in {edges}: {where}'
                for other in others:
                    assert other.verdict(formula, mode) == verdict, f'not {verdict} in {other.edges}: {where}'
                if result.get('trace'):
                    assert_path(whole, result, where)
    print(f'# {tally[True]} verdicts known, {tally[False]} unknown')
    assert count * harness.SCALE < 20 or tally[True] > tally[False] / 4


def test_a_verdict_on_a_partial_stream_is_that_of_every_completion():
    assert_prefixes_are_sound(20, lambda random, model: any_formulas(random, model, 15))


def test_a_plain_invariant_on_a_partial_stream_has_the_verdict_of_every_completion():
    assert_prefixes_are_sound(20, plain_invariants)


harness.main(globals())
