"""A witness is a part of the model with the same verdict, and its marks and its trace are true of the model."""
import json
import re
from collections import Counter
from random import Random

import ebbttl_random as generate
import harness
from commands import folder
from ebblts_writer import breadth_first, count_states, format_stream
from ebbttl_fairness import FairModel, fairness_options, liveness, looping_system, random_event, random_fairness
from ebbttl_printer import show
from ebbttl_semantics import Model, parse_label
from harness import format_aut, parse_aut, run, seeds

MODES = ('all', 'some', 'anywhere')


class Witness:
    """A stream with its notes. `steps` are edges of the witness, and `loop` is an index into them."""

    def __init__(self, text):
        labels, self.rows, self.origin, self.marks, self.steps, self.loop = {}, [], {}, [], [], None
        for line in text.splitlines()[1:-1]:
            first, *words = line.split()
            if declaration := re.fullmatch(r'(label|hidden) (\d+) "(.*)"', line):
                labels[declaration[2]] = 'i' if first == 'hidden' else declaration[3]
            elif first != 'note':
                assert first == f'{len(self.rows)}:', line
                steps = [word.split('>') for word in words]
                self.rows.append([(len(self.rows), labels[number], int(target)) for number, target in steps])
            elif words[0] == 'origin':
                self.origin[int(words[1])] = int(words[2])
            elif words[0] == 'mark':
                self.marks.append((int(words[1]), words[2]))
            elif words[0] == 'step':
                self.steps.append(self.rows[int(words[1])][int(words[2])])
            elif words[0] == 'loop':
                self.loop = len(self.steps)
        self.edges = [edge for row in self.rows for edge in row]
        self.complete = text.splitlines()[-1].startswith('end complete')

    def in_model(self, edges):
        return [(self.origin[source], label, self.origin[target]) for source, label, target in edges]


class Case:
    """One random check. Of a partial stream, `model` is the part given and `unexpanded` holds the states beyond it."""

    def __init__(self, seed, make_formula, modes=MODES, partial=False):
        random = Random(seed)
        fair = random.random() < 0.5
        systems = [looping_system, generate.small_system if fair else generate.system]
        root, edges = random.choice(systems)(random)
        self.source, self.unexpanded = format_aut(root, edges), ()
        if partial or random.random() < 0.5:
            root, edges = 0, breadth_first(root, edges)
            expanded = random.randrange(count_states(edges) // 2, count_states(edges)) if partial else None
            self.source = format_stream(edges, expanded)
            if partial:
                self.unexpanded = range(expanded, count_states(edges))
        whole = Model(root, edges)
        self.fairness = random_fairness(random, whole) if fair else ()
        self.model = FairModel(root, [edge for edge in edges if edge[0] not in self.unexpanded], self.fairness)
        self.formula, self.mode = make_formula(random, whole), random.choice(modes)
        self.arguments = [f'--mode={self.mode}', *fairness_options(random, self.fairness), show(random, self.formula)]
        self.seed, self.text = seed, ''

    def check(self, source, *options):
        return run('ebbcheck', '--json', '--quiet', *options, *self.arguments, '-', stdin=source, status=(0, 1, 3))

    def result_on(self, source, *options):
        return json.loads(self.check(source, *options).stdout)['results'][0]

    def start(self):
        done = self.check(self.source, '--witness=-')
        self.text, self.result = done.stdout, json.loads(done.stderr[done.stderr.index('{'):])['results'][0]
        self.verdict, self.loop = self.result['verdict'], self.result['loop']
        self.trace = [(step['from'], step['label'], step['to']) for step in self.result.get('trace') or ()]
        self.witness = Witness(self.text) if self.text else None


def assert_part_of_model(case):
    witness, model = case.witness, case.model
    assert witness.origin[0] == model.root, 'the root is another state'
    assert set(witness.in_model(witness.edges)) <= set(model.edges), 'an edge is not in the model'


def assert_marks(case):
    witness, model = case.witness, case.model
    for state, origin in witness.origin.items():
        marks = {mark for marked, mark in witness.marks if marked == state}
        kept = witness.in_model(witness.rows[state]) if state < len(witness.rows) else []
        cut = origin in case.unexpanded or set(kept) != set(model.leaving[origin])
        assert ('cut' in marks) == cut, f'state {state} is {"" if cut else "not "}cut, but has the marks {marks}'
        ends = marks - {'cut'}
        assert not ends or not (cut or kept), f'state {state} is not dead'
        entries = {'exit' if parse_label(label)[0] == 'exit' else 'deadlock'
                   for _, label, target in witness.edges if target == state}
        assert ends <= entries, f'no edge into state {state} makes it {ends}'
        assert ends or cut or kept, f'the dead state {state} has no mark'


def assert_walk(root, steps, loop):
    states = [root] + [target for _, _, target in steps]
    assert [source for source, _, _ in steps] == states[:-1], f'{steps} is no path from the root'
    assert loop is None or steps[loop][0] == states[-1], f'the loop of {steps} is open'


def assert_trace(case):
    assert set(case.trace) <= set(case.model.edges), 'a step is not in the model'
    assert_walk(case.model.root, case.trace, case.loop)
    assert_walk(0, case.witness.steps, case.witness.loop)
    noted = case.witness.in_model(case.witness.steps), case.witness.loop
    assert not case.trace or noted == (case.trace, case.loop), 'the notes and the JSON have different traces'
    if case.loop is not None:
        loop = case.trace[case.loop:]
        assert case.model.is_fair(loop), f'the loop {loop} is unfair'


def assert_same_verdict(case):
    again = case.result_on(case.text)['verdict']
    assert again == case.verdict, f'ebbcheck finds that it {again} on the witness'
    if case.witness.complete:
        judged = FairModel(0, case.witness.edges, case.fairness).verdict(case.formula, case.mode)
        assert judged == case.verdict, f'the reference finds that it {judged} on the witness'


def assert_same_verdict_as_aut(case):
    with folder() as here:
        case.check(case.source, f'--witness={here}/why.aut')
        text = (here / 'why.aut').read_text()
    root, edges = parse_aut(text)
    assert (root, sorted(edges)) == (0, sorted(case.witness.edges)), f'the .aut witness differs:\n{text}'
    assert case.result_on(text)['verdict'] == case.verdict, f'the verdict differs on\n{text}'


def assert_witnesses(count, make_formula, assert_more=lambda case: None, **options):
    tally = Counter()
    for seed in seeds(count):
        case = Case(seed, make_formula, **options)
        try:
            case.start()
            tally[case.verdict] += 1
            assert options.get('partial') or case.verdict == case.model.verdict(case.formula, case.mode), 'disagrees'
            assert bool(case.witness) == (case.verdict != 'unknown'), 'just the known verdicts have witnesses'
            if case.witness:
                for assertion in assert_part_of_model, assert_marks, assert_trace, assert_same_verdict, assert_more:
                    assertion(case)
                if seed % 4 == 0 and case.witness.complete:
                    assert_same_verdict_as_aut(case)
        except AssertionError as error:
            raise AssertionError(f'{error}\nseed {seed}, {case.arguments}\n{case.source}{case.text}') from error
    print(f'# {dict(sorted(tally.items()))}')
    assert count * harness.SCALE < 50 or tally['holds'] and tally['fails']


def any_formula(random, model):
    labels, depth = sorted(model.labels), random.randint(1, 4)
    return random.choice([generate.formula(random, labels, depth), generate.formula(random, labels, depth),
                          generate.quantified(random, labels, depth, ()), liveness(random, model)])


def invariant(random, model):
    event = random_event(random, model)
    return 'INVARIANT', random.choice([event, ('not', event), ('not', event), ('not', ('deadlock',))])


def eventuality(random, model):
    return 'AF', random_event(random, model)


def assert_just_the_trace(case):
    assert case.trace, 'there is no trace'
    assert set(case.witness.in_model(case.witness.edges)) == set(case.trace), 'the witness is more than the trace'


def assert_shortest_offence(case):
    if case.verdict == 'fails':
        assert_just_the_trace(case)
        model = case.model
        allowed = model.meaning(case.formula[1])
        levels = enumerate(model.levels(model.leaving[model.root]), 1)
        shortest = next(depth for depth, level in levels if not all(map(allowed, level)))
        assert not allowed(case.trace[-1]) and case.loop is None, 'the trace does not end with an offence'
        assert len(case.trace) == len(case.witness.edges) == shortest, f'{shortest} steps would do'


def assert_avoiding_path(case):
    if case.verdict == 'fails':
        assert_just_the_trace(case)
        assert not any(map(case.model.meaning(case.formula[1]), case.trace)), 'the event comes'
        end = case.trace[-1][2]
        assert case.loop is not None or not (case.model.leaving[end] or end in case.unexpanded), 'the path can go on'


def test_a_witness_is_a_part_of_the_model_with_the_same_verdict():
    assert_witnesses(250, any_formula)


def test_so_is_a_witness_from_a_partial_stream():
    assert_witnesses(150, any_formula, partial=True)


def test_a_failed_invariant_gives_a_shortest_path_and_no_more():
    assert_witnesses(60, invariant, assert_shortest_offence, modes=['all'])


def test_a_failed_eventuality_gives_a_fair_lasso_or_a_maximal_path():
    assert_witnesses(80, eventuality, assert_avoiding_path, modes=['all'])
    assert_witnesses(50, eventuality, assert_avoiding_path, modes=['all'], partial=True)


harness.main(globals())
