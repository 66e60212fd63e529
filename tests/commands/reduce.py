"""lotos2lts --reduce, as a user calls it."""
import harness
from commands import SAMPLES, folder, refusal, spec
from harness import run
from models import FAMILIES, NATURAL

from control_models import buffers_lotos, scheduler_starts_lotos  # isort: skip (models has put bench/ on the path)

UP = 'process Up [g] (n : Nat) : noexit := g !n; Up [g] (n + 1) endproc\n'
DOWN = 'process Down [g] (n : Nat) : noexit := g; Down [g] (n - 1) endproc\n'


def same_as_ltsreduce(text, *options, cwd=None):
    full = run('lotos2lts', *options, stdin=text, cwd=cwd).stdout
    for equivalence in 'strong', 'branching', 'divbranching':
        expected = run('ltsreduce', '-e', equivalence, stdin=full).stdout
        found = run('lotos2lts', f'--reduce={equivalence}', *options, stdin=text, cwd=cwd).stdout
        assert found.splitlines()[-1] == expected.splitlines()[-1], equivalence
        with folder(expected_lts=expected) as here:
            run('ltsequiv', '-', here / 'expected.lts', stdin=found)


def counts(text, *options):
    return run('lotos2lts', '--reduce=divbranching', '--count', *options, stdin=text).stdout


def test_a_hundred_cyclers_are_one_cycle():
    found = run('lotos2lts', '--reduce=divbranching', '--format=aut', stdin=scheduler_starts_lotos(100)).stdout
    assert harness.parse_aut(found) == (0, [(k, f'start{k}', (k + 1) % 100) for k in range(100)])


def test_sixteen_buffers_are_a_queue():
    assert counts(buffers_lotos(16), '--max-states=2000000') == '131071 states, 262140 transitions\n'


def test_each_sample():
    for path in SAMPLES.glob('*.lotos'):
        same_as_ltsreduce(path.read_text(), cwd=SAMPLES)


def test_each_benchmark_family():
    for family in FAMILIES:
        same_as_ltsreduce(family.lotos(family.small))


def test_a_value_is_taken_from_one_partner_and_given_to_another():
    text = spec('(a !1; b; stop |[b]| b; a ?x : Nat; c !x; stop) |[a]| a ?z : Nat; a !z; stop', types=NATURAL)
    found = run('lotos2lts', '--reduce=strong', '--format=aut', stdin=text).stdout
    assert harness.parse_aut(found) == (0, [(0, 'a !1', 1), (1, 'b', 2), (2, 'a !1', 3), (3, 'c !1', 4)])


def test_a_component_that_is_infinite_alone():
    text = spec('hide g in Up [g] (0) |[g]| g ?x : Nat; a !x; g ?y : Nat; b !y; stop', where=UP, types=NATURAL)
    same_as_ltsreduce(text)
    assert counts(text) == '3 states, 2 transitions\n'


def test_values_that_go_both_ways_on_one_gate():
    same_as_ltsreduce(spec('hide g in g !1 ?x : Nat; a !x; stop |[g]| g ?y : Nat !7; b !y; stop', types=NATURAL))


def test_a_fault_that_partners_prevent_is_no_error():
    same_as_ltsreduce(spec('Down [a] (2) |[a]| a; a; stop', where=DOWN, types=NATURAL))


def test_a_fault_that_can_happen_comes_with_its_trace():
    text = spec('Down [a] (2) |[a]| a; b; a; a; stop', where=DOWN, types=NATURAL)
    said = refusal('lotos2lts', '--reduce=branching', stdin=text)
    assert said == refusal('lotos2lts', '--count', stdin=text) and said.endswith('    4  a\n')


def test_a_limit_is_status_3_and_no_output():
    text = spec('Up [a] (0) ||| Up [b] (0)', where=UP, types=NATURAL)
    for limit, cause in ('--max-states=5000', '--max-states=5000'), ('--max-memory=30M', 'out of memory'):
        done = run('lotos2lts', '--reduce=strong', limit, stdin=text, status=(3,))
        assert done.stdout == '' and cause in done.stderr


def test_an_unknown_equivalence_is_refused_first():
    assert 'divbranching' in refusal('lotos2lts', '--reduce=observational', 'absent.lotos')


def test_check_only_runs_nothing():
    done = run('lotos2lts', '--reduce=strong', '--check-only', stdin=spec('Up [a] (0)', where=UP, types=NATURAL))
    assert done.stdout == ''


def test_a_sort_whose_listing_was_put_off_is_still_finite():
    types = '''library Natural endlib
        type T is Natural sorts C opns c (*! constructor *) : Bool -> C  slow : Nat -> Bool
        eqns forall n : Nat ofsort Bool slow (0) = false; slow (Succ (n)) = slow (n); ofsort C slow (200000) => c (true) = c (false); endtype'''
    assert run('lotos2lts', '--count', '--reduce=strong', stdin=spec('(a ?x : C; stop) ||| b; stop', types=types)).stdout.startswith('4 states')


def test_values_of_two_sorts_that_print_alike_are_one_label():
    text = spec('(b; a !v of A; stop [] b; a !v of B; stop) ||| c; stop', types='type T is sorts A, B opns v : -> A v : -> B endtype')
    assert run('lotos2lts', '--count', '--reduce=strong', stdin=text).stdout.startswith('6 states')


harness.main(globals())
