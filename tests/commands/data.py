"""Evaluation, and the standard library against arithmetic and against its own equations."""
import itertools
import shutil

import harness
from commands import aut, check, folder, refusal, spec, verdict
from harness import TOP, parse_aut, run

LIBRARY = TOP / 'lotos-frontend' / 'library'
LISTS = '''library Natural endlib
type Lists is Natural sorts List
  opns nil : -> List  cons : Nat, List -> List  upto : Nat -> List  size : List -> Nat  grow, dive : List -> List
  eqns forall n : Nat, l : List
    ofsort List upto (0) = nil; upto (Succ (n)) = cons (n, upto (n));
                grow (l) = grow (cons (0, l)); dive (l) = cons (0, dive (l));
    ofsort Nat size (nil) = 0; size (cons (n, l)) = Succ (size (l));
endtype'''


def value(term, text=''):
    return run('lotos2lts', f'--eval={term}', stdin=text).stdout.rstrip('\n')


def values(terms, types, *arguments):
    text = spec(''.join(f'a !{term}; ' for term in terms) + 'stop', types=types)
    return [label[3:] for _, label, _ in parse_aut(run('lotos2lts', '--format=aut', *arguments, stdin=text).stdout)[1]]


def test_naturals_have_64_bits():
    assert value('((2 ** 63) - 1) + (2 ** 63)') == str(2 ** 64 - 1)
    assert value('Succ (2147483646) * Succ (4294967296)') == str(2147483647 * 4294967297)
    assert value('half (2147483648)', 'library Natural endlib type T is Natural opns half : Nat -> Nat '
                 'eqns forall n : Nat ofsort Nat half (Succ (Succ (n))) = (n div 2) + 1 endtype') == str(2 ** 30)


def test_arithmetic_never_wraps():
    for term, cause in [('2 ** 64', 'overflows'), ('Succ (18446744073709551615)', 'overflows'),
                        ('4294967296 * 4294967296', 'overflows'), ('2 - 3', '2 - 3 is below zero'),
                        ('1 mod 0', 'divides by zero'), ('18446744073709551616', 'too large')]:
        assert cause in refusal('lotos2lts', f'--eval={term}')


def test_builtin_operations_agree_with_their_equations():
    """A copy of the library outside the executable has no builtins, and computes with Succ."""
    pairs = list(itertools.product(range(5), repeat=2))
    terms = [f'({a} {op} {b}) eq {result}' for a, b in pairs for op, result in
             [('+', a + b), ('*', a * b), ('**', a ** b), ('-', a - b), ('div', a // b if b else -1),
              ('mod', a % b if b else -1), ('min', min(a, b)), ('max', max(a, b))] if 0 <= result <= 9]
    terms += [f'({a} {op} {b}) iff {str(holds).lower()}' for a, b in pairs for ops, holds in
              [('eq ==', a == b), ('ne <>', a != b), ('lt <', a < b), ('le <=', a <= b), ('gt >', a > b), ('ge >=', a >= b)]
              for op in ops.split()]
    terms += ['gcd (6, 9) eq 3', 'scm (2, 3) eq 6', 'true and (false or true)', 'not (true and false)', 'true xor false']
    assert set(values(terms, 'library Natural endlib')) == {'true'}
    assert set(values(terms, 'library Natural endlib', '-I', LIBRARY)) == {'true'}
    assert values(['2'], 'library Natural endlib', '-I', LIBRARY) == ['Succ (Succ (0))']


def test_integers_agree_with_arithmetic():
    cases = []
    for a, b in itertools.product(range(-7, 8), repeat=2):
        cases += [(a, '+', b, a + b), (a, '-', b, a - b), (a, '*', b, a * b), (a, 'min', b, min(a, b)),
                  (a, 'lt', b, str(a < b).lower())]
        if b:
            cases += [(a, 'div', b, int(a / b)), (a, 'mod', b, a % b), (a, 'rem', b, a - int(a / b) * b)]
    terms = [f'({a}) of Int {op} ({b}) of Int' for a, op, b, _ in cases] + ['(-2) ** 5', 'abs (-40)']
    assert values(terms, 'library Integer endlib') == [str(case[3]) for case in cases] + ['-32', '40']


def test_sets_strings_and_digits():
    types = ('library Set, X_NATURAL, OctetString, NatRepresentations endlib type Truths is Set actualizedby Boolean '
             'using sortnames Bool for Element Bool for FBool endtype')
    both, octet = 'Insert (true, Insert (false, {}))', 'Octet (0, 1, 0, 0, 0, 0, 0, 1)'
    cases = {f'Card ({both} Ints Insert (true, {{}}))': '1', f'{both} Minus Insert (true, {{}})': 'Insert (false, {})',
             f'{both} Includes {{}}': 'true', 'NatNum (A + (F + Hex (0)))': '2800', 'NatNum (1 + (0 + Bit (1)))': '5',
             'Reverse (1 + (2 + Dec (3)))': '3 + (2 + Dec (1))', f'Bit2 ({octet})': '1',
             f'Length (Octet ({octet}) ++ ({octet} + <>))': '2'}
    assert values(cases, types) == list(cases.values())


def test_a_library_beside_the_file_comes_before_the_built_in_one():
    with folder(main_lotos=spec('[1 lt 2] -> a !maybe; stop', types='library Natural endlib')) as here:
        shutil.copyfile(LIBRARY / 'Boolean.lib', here / 'BOOLEAN.lib')
        with open(here / 'BOOLEAN.lib', 'a') as file:
            file.write('type More is Boolean opns maybe : -> Bool eqns ofsort Bool maybe = false endtype')
        assert '"a !false"' in run('lotos2lts', here / 'main.lotos').stdout


def test_depth_is_no_limit():
    assert value('size (upto (3000000))', LISTS) == '3000000'
    assert value('upto (300000)', LISTS).count('cons') == 300_000
    deep = 'cons (1, ' * 200_000 + 'nil' + ')' * 200_000
    assert values([f'size ({deep})', ' + '.join(['1'] * 200_000)], LISTS) == ['200000', '200000']


def test_endless_growth_reaches_the_limit():
    for operation in 'grow', 'dive':
        message = refusal('lotos2lts', f'--eval={operation} (nil)', '--max-rewrites=5000000', stdin=LISTS, status=3)
        assert f'the equations of {operation} seem to loop' in message


def test_dead_variables_do_not_tell_states_apart():
    text = spec('a ?x : Nat [x lt 9]; b; stop ||| c ?y : Bool; c; stop', types='library Natural endlib')
    assert run('lotos2lts', '--count', stdin=text).stdout.startswith('9 states')


def test_an_error_leaves_the_stream_without_its_last_line():
    text = spec('a; b !(0 - 1); stop', types='library Natural endlib')
    assert 'end' not in run('lotos2lts', stdin=text, status=(2,)).stdout


def test_check_only_runs_nothing():
    assert run('lotos2lts', '--check-only', stdin=spec('a !(0 - 1); stop', types=LISTS)).stdout == ''
    assert 'not defined' in refusal('lotos2lts', '--check-only', stdin=spec('a !nul; stop', types=LISTS))


def test_process_may_name_the_specification_or_a_nested_process():
    text = ('specification S [g] (n : Nat) : noexit library Natural endlib behaviour g !n; stop where '
            'process P : noexit := stop where process Q [x, y] : noexit := y; stop endproc endproc endspec')
    assert '"g !4"' in run('lotos2lts', '--process=S (4)', stdin=text).stdout
    assert '"b"' in run('lotos2lts', '--process=Q [a, b]', stdin=text).stdout
    assert 'process R is not defined' in refusal('lotos2lts', '--process=R', stdin=text)


def test_a_bad_range_is_refused():
    for option in 'Nat=3', 'Nat=3..1', 'Nat=-1..1', 'List=0..1':
        assert '--range' in refusal('lotos2lts', f'--range={option}', stdin=spec('stop', types=LISTS))


def test_events_have_values_in_either_notation():
    for label in 'send !d1 !cons (1, nil)', 'send(D1, cons(1,nil))':
        model = aut(f'0 {label} 0')
        assert {verdict(model, f) for f in ('send', 'SEND.d1._', 'send._.cons(1, _)')} == {'holds'}
        assert {verdict(model, f) for f in ('send.d1', 'send.d2._', 'send._.cons(_)', 'sen')} == {'fails'}
    assert verdict(aut('0 g !-1 !{} !a + b !true 0'), 'g.-1.{}."a+b".true') == 'holds'


def test_quantifiers_range_over_the_values_shown():
    model = aut('0 put !1 1', '1 get !1 0', '0 put !2 2', '2 i 2')
    results = check(model, '-e', 'INVARIANT forall x: put.x enables get.x', '-e', 'exists x: AG (put.x ENABLES get.x)')
    assert [r['verdict'] for r in results['results']] == ['fails', 'holds']
    assert 'no values to range over' in refusal('ebbcheck', 'forall x: put')


harness.main(globals())
