"""Input past each limit of ebblimits(7) is refused, with the limit."""
import os
import re

import harness
from commands import SAMPLES, aut, folder, refusal, spec
from harness import TOP, run

LOOP = aut('0 a 0')


def ta(body='', head=''):
    return f'{head}\nautomaton A\nclocks x\nlocation l initial\n{body}\nend\n'


def uppaal(declaration, update=''):
    return (f'<nta><declaration>{declaration}</declaration><template><name>A</name><location id="l"/><init ref="l"/><transition>'
            f'<source ref="l"/><target ref="l"/><label kind="assignment">{update}</label></transition></template><system>system A;</system></nta>')


def nested(inner, depth=100000):
    return '(' * depth + inner + ')' * depth


def names(form, count, between=', '):
    return between.join(form.format(k=k, j=k + 1) for k in range(count))


DOUBLING = 'let m0 = true;' + names('let m{j} = m{k} and m{k};', 40, '\n')
POWERCHECK = ('powercheck', '--time-bound=1')

# The command, its input, its property file, and what it must say.
CASES = [
    (('lotos2lts',), spec(nested('stop')), None, '2000 levels'),
    (('lotos2lts',), spec('a' + ' !0' * 2001 + '; stop', types='library Natural endlib'), None, '2000 values'),
    (('lotos2lts', '--eval=18446744073709551616', '-'), '', None, '18446744073709551615'),
    (('ebbcheck',), LOOP, nested('a'), '5000 levels'),
    (('ebbcheck',), LOOP, 'not ' * 100000 + 'a', '5000 levels'),
    (('ebbcheck',), LOOP, DOUBLING + 'm40', '2000000 parts'),
    (('tpn2lts',), 'pl p (2000000001)', None, '2000000000 tokens'),
    (('tpncheck',), 'tr t [0,1099511627777] p -> p', None, '1099511627776'),
    (('tpncheck',), names('tr t{k} p{k} -> p{j}', 20001, '\n') + '\npl p0 (1)', None, '20000 bits'),
    (('tpncheck',), '<pnml>' + '<page>' * 100000, None, 'limit of 2000'),
    (('tacheck',), ta(f'l -> l when {nested("x < 1")}'), None, '2000 levels'),
    (('tacheck',), ta(head='parameters ' + names('p{k}', 2001)), None, '2000 clocks'),
    (('tacheck',), names('automaton A{k}\nlocation l initial\nend', 5001, '\n'), None, '5000 automata'),
    (('tacheck',), ta('l -> l when x < 99999999999999999999'), None, '62 bits'),
    (('tacheck',), ta(), DOUBLING + 'A[] m40;', '1000000 tokens'),
    (('tacheck',), uppaal('int a[2000][2000];'), None, '1048576 values'),
    (('tacheck',), uppaal(f'int a = {nested("1")};'), None, '2000 levels'),
    (('tacheck',), uppaal('void f() { while (true) { } }', 'f()'), None, '10000000 rounds'),
    (('paramcheck',), ta(), 'EF ' * 100000 + 'l', '5000 levels'),
    (('paramcheck',), ta(), nested('x') + ' < 1', '5000 levels'),
    (('paramcheck',), ta(head='parameters ' + names('p{k}', 1001)), names('p{k}', 1001, ' + ') + ' < 1', '1000 variables'),
    (POWERCHECK, ta(), 'freeze t = time: ' * 100000 + 'l', '5000 levels'),
    (POWERCHECK, ta(), names('time < {k}', 60, ' xor '), '2000000 parts'),
]


def refused_case(command, model, properties, limit):
    def case():
        with folder(p_txt=properties or '') as here:
            said = run(*command, *(('-f', here / 'p.txt', '-') if properties else ()), stdin=model, status=(2, 3))
        assert limit in said.stderr + said.stdout, said.stderr[:300]
        number = re.search(r'\d+', limit)[0]
        assert len(number) > 10 or number in (TOP / 'man/ebblimits.7').read_text().replace(',', ''), 'the page does not have it'
    return f'{command[0]} refuses more than {limit}', case


def test_just_below_the_limits_of_nesting_all_is_well():
    run('lotos2lts', stdin=spec(nested('stop', 1900)))
    for command, model, formula in ((('ebbcheck',), LOOP, 'EX ' * 4900 + 'a'), (('paramcheck',), ta(), 'EF ' * 4900 + 'l'),
                                    (POWERCHECK, ta(), 'freeze t = time: ' * 2400 + 'l'), (('tacheck',), ta(), 'A[] ' + nested('l', 900))):
        run(*command, formula, '-', stdin=model)


def test_a_formula_with_too_many_cases_is_unknown():
    formula = names('(G time < {j} and G x < {j})', 60, ' or ')
    assert '--max-work' in run(*POWERCHECK, '--max-work=20000', formula, '-', stdin=ta('l -> l when x >= 1/4 reset x'), status=(1, 3)).stdout


def test_a_huge_file_is_refused_unread():
    with folder(a_lotos='') as here:
        os.truncate(here / 'a.lotos', 2 << 30)
        assert 'limit of 1 GB' in refusal('lotos2lts', here / 'a.lotos')


def test_xml_loads_no_entity_and_no_dtd():
    net = (SAMPLES / 'level_crossing.pnml').read_text().partition('?>')[2]
    with folder(a_dtd='this is no DTD <!ENTITY e "tr">', secret_txt='secret') as here:
        assert run('tpn2lts', '--count', stdin=f'<!DOCTYPE pnml SYSTEM "{here}/a.dtd">{net}').stdout == run('tpn2lts', '--count', stdin=net).stdout
        for command, root in ('tpncheck', 'pnml'), ('tacheck', 'nta'):
            for entity in f'e SYSTEM "{here}/secret.txt"', 'e "&f;&f;"', f'% e SYSTEM "{here}/a.dtd"':
                assert 'entity declarations are not supported' in refusal(command, stdin=f'<!DOCTYPE {root} [<!ENTITY {entity}>]><{root}>&e;</{root}>')


def test_a_pathological_pattern_ends_with_a_message():
    model = aut(f'0 {"a" * 60}bc 0')
    for command in ('ebbcheck', '/(a|aa)+(b|c)/', '-'), ('ltscat', '--hide=/(a|aa)+(b|c)/'), ('ltscat', '--rename=/(a|aa)+(b|c)/x/'):
        assert 'match limit exceeded' in refusal(*command, stdin=model)


harness.main([refused_case(*case) for case in CASES] + harness.cases_in(globals()))
