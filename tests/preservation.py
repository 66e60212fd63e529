"""ltsreduce keeps the verdicts that the manual says it keeps, and may lose those just beyond."""
from functools import partial
from itertools import product
from random import Random

import ebbttl_random
import harness
import relations_random
from commands import aut, check, verdict
from ebbttl_printer import show
from harness import format_aut, parse_aut, run, seeds


def instances(*templates, events=relations_random.VISIBLE):
    return sorted({template.format(e=e, f=f, g=g) for template in templates for e, f, g in product(events, repeat=3)})


SAFETY = instances('INVARIANT not {e}', 'not (not {e} EU {f})', 'INVARIANT ({e} => AX not (not {f} EU {g}))')
POSSIBILITY = instances('INVARIANT ({e} enables {f})')
# Weak bisimilarity cannot tell where an event ends and the internal steps after it begin, so this asks at each of them.
LASTING_POSSIBILITY = instances('INVARIANT ({e} => EX EF {f} and AX not (i EU (i and not EF {f})))')
PROGRESS = instances('INVARIANT ({e} ENABLES {f})', 'INVARIANT not deadlock', 'INVARIANT not diverges')
SEQUENCES = instances('INVARIANT not seq({e})', 'INVARIANT not seq({e}, {f})', 'INVARIANT not seq({e}, {f}, {g})',
                      'INVARIANT not seq({e}, i, {f}, i, {g})', events=relations_random.VISIBLE + ['i'])
KEPT = {'divbranching': PROGRESS + POSSIBILITY + LASTING_POSSIBILITY + SAFETY,
        'branching': POSSIBILITY + LASTING_POSSIBILITY + SAFETY, 'weak': LASTING_POSSIBILITY + SAFETY,
        'weak-trace': SAFETY, 'trace': SAFETY + SEQUENCES}

LOOP = aut('0 a 1', '1 i 1', '1 b 0')
SPIN = aut('0 a 1', '1 i 1')
EARLY_CHOICE = aut('0 a 1', '0 a 2', '1 b 0', '2 c 2')
SHORT_CUT = aut('0 a 1', '0 a 2', '1 b 2', '1 i 2')
DETOUR = aut('0 a 1', '1 i 2', '2 b 0')
# The relations, the formula, the model, and the verdict before the reduction.
LOST = [
    (['divbranching', 'branching', 'weak', 'weak-trace'], 'INVARIANT not seq(a, b)', DETOUR, 'holds'),
    (['divbranching', 'branching', 'weak', 'weak-trace'], 'INVARIANT not i', DETOUR, 'fails'),
    (['branching', 'weak', 'weak-trace'], 'INVARIANT (a ENABLES b)', LOOP, 'fails'),
    (['branching', 'weak', 'weak-trace'], 'INVARIANT not diverges', LOOP, 'fails'),
    (['branching', 'weak', 'weak-trace'], 'INVARIANT not deadlock', SPIN, 'holds'),
    (['weak'], 'INVARIANT (a enables b)', SHORT_CUT, 'fails'),
    (['trace', 'weak-trace'], 'INVARIANT (a enables b)', EARLY_CHOICE, 'fails'),
    (['trace', 'weak-trace'], 'INVARIANT not deadlock', aut('0 a 0', '0 a 1'), 'fails'),
]


def reduce(relation, model):
    return run('ltsreduce', '-e', relation, '--format=aut', stdin=model).stdout


def assert_same_verdicts(seed, model, reduced, formulas, *options):
    arguments = [word for formula in formulas for word in ('-e', formula)]
    before, after = (check(text, '-q', *options, *arguments)['results'] for text in (model, reduced))
    assert len(before) == len(after) == len(formulas)
    for formula, old, new in zip(formulas, before, after):
        assert old['verdict'] == new['verdict'] != 'unknown', (
            f'seed {seed}: {options} {formula}: {old["verdict"]}, then {new["verdict"]}\n{model}\n{reduced}')


def check_strong():
    for seed in seeds(16):
        random = Random(seed)
        root, edges = ebbttl_random.system(random)
        swap = {root: 0, 0: root}
        edges = [(swap.get(source, source), label, swap.get(target, target)) for source, label, target in edges]
        edges = ebbttl_random.inflate(random, edges, random.randint(1, 3))
        labels = sorted({label for _, label, _ in edges})
        formulas = [show(random, ebbttl_random.formula(random, labels, random.randint(1, 4))) for _ in range(25)]
        model = format_aut(0, edges)
        reduced = reduce('strong', model)
        for mode, fairness in product(('all', 'some', 'anywhere'), ([], ['--fair-choice'])):
            assert_same_verdicts(seed, model, reduced, formulas, f'--mode={mode}', *fairness)


def check_kept(relation):
    for seed in seeds(35):
        random = Random(f'{relation} {seed}')
        model = format_aut(0, relations_random.relative(random, relations_random.system(random)))
        reduced = reduce(relation, model)
        if parse_aut(reduced)[1]:
            assert_same_verdicts(seed, model, reduced, KEPT[relation])


def check_lost(relation, formula, model, before):
    assert verdict(model, formula) == before
    assert verdict(reduce(relation, model), formula) == {'holds': 'fails', 'fails': 'holds'}[before]


harness.main(
    [('strong keeps every formula in every mode', check_strong)]
    + [(f'{relation} keeps its formulas', partial(check_kept, relation)) for relation in KEPT]
    + [(f'{relation} may lose {case[0]}', partial(check_lost, relation, *case))
       for relations, *case in LOST for relation in relations])
