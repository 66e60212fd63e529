"""The language of UPPAAL, as tacheck reads it."""
import json
from xml.sax.saxutils import escape

import harness
from commands import SAMPLES, refusal
from harness import run


def step(source, target, **labels):
    return (f'<transition><source ref="{source}"/><target ref="{target}"/>'
            + ''.join(f'<label kind="{kind}">{escape(text)}</label>' for kind, text in labels.items()) + '</transition>\n')


def template(name, *steps, parameters='', local='', invariant=''):
    return (f'<template><name>{name}</name><parameter>{escape(parameters)}</parameter><declaration>{escape(local)}</declaration>\n'
            f'<location id="a"><name>a</name><label kind="invariant">{escape(invariant)}</label></location>'
            '<location id="b"><name>b</name></location><location id="c"><name>c</name></location><init ref="a"/>\n' + ''.join(steps) + '</template>\n')


def model(declarations, *templates, system='system P;', queries=()):
    return (f'<nta><declaration>{escape(declarations)}</declaration>\n' + ''.join(templates) + f'<system>{escape(system)}</system><queries>'
            + ''.join(f'<query><formula>{escape(query)}</formula></query>' for query in queries) + '</queries></nta>')


def truths(text, *queries):
    report = json.loads(run('tacheck', '--json', *(f'-e{query}' for query in queries), stdin=text, status=(0, 1)).stdout)
    return [result['verdict'] == 'holds' for result in report['results']]


def after(declarations, update, claim):
    assert truths(model(declarations, template('P', step('a', 'b', assignment=update))), f'E<> P.b and ({claim})') == [True], claim


def test_operators_have_their_precedence():
    after('int n = 7, m = -7;', '', '1 + n * 2 == 15 and m / 2 == -3 and m % 2 == -1 and 1 << 2 + 1 == 8 and (n & 3 | 8) == 11 and (n <? 3 >? 4) == 4')
    after('int n = 2;', '', '(not n == 1) == 0 and (true or false imply false) == false and (n > 1 ? 5 : 6) == 5 and abs(-n) == 2')
    after('int n, m, k;', 'n = m = 3, k = n++ + ++m, n <<= 1, m := m - 1', 'n == 8 and m == 3 and k == 7')


def test_functions_records_and_arrays():
    after('''typedef int[1, 3] Id; typedef struct { int n; bool seen[Id]; } Box;
             const int table[2][2] = {{1, 2}, {3, 4}}; Box one = {1, {true, false, false}}, two; int total, x = 1, y = 2;
             void swap(int &p, int &q) { int t = p; p = q; q = t; }
             Box bumped(Box box, Id k) { box.n++; box.seen[k] = 5; return box; }
             int add(int p, int q) { return p + q; }
             int loops() { int s, i = 0; for (k : Id) s += k; for (i = 0; i < 2; i++) s += table[i][1];
                           do s++; while (false); while (true) { if (s > 20) return s; else s *= 2; } }
             const int size = add(1, 2); int sized[size];''',
          'swap(x, y), two = bumped(one, 3), total = add(loops(), add(x, y))',
          'x == 2 and one.n == 1 and two.n == 2 and two.seen[3] == 1 and one != two and total == 29 and sized[2] == 0')


def test_templates_are_instantiated_in_part_and_for_all_values():
    text = model('int n[2]; chan c[2];', template('P', step('a', 'b', assignment='v += k * own++'), parameters='const int k, int &v, int own'),
                 system='Q(const int[0, 1] i) = P(i + 1, n[i], 5); system Q;')
    assert truths(text, 'E<> n[0] == 5 and n[1] == 10 and Q(1).own == 6', 'A[] forall (i : int[0, 1]) i < 1 imply Q(i + 1).own >= 5') == [True] * 2


def test_bounds_and_channels_may_depend_on_variables():
    text = model('int[0, 3] n = 1; clock x[2]; chan c[4];',
                 template('P', step('a', 'a', guard='x[n % 2] >= n && n < 3', assignment='x[0] = x[1] = 0, n++'), step('a', 'b', synchronisation='c[n]!'),
                          invariant='x[0] <= 2 * n'),
                 template('Q', step('a', 'b', select='k : int[2, 3]', synchronisation='c[k]?', assignment='got = k'), local='int got;'), system='system P, Q;')
    assert truths(text, 'E<> Q.got == 3', 'E<> Q.b and n == 1', 'E<> P.a and x[1] > 6', 'E<> P.a and x[1] == 6') == [True, False, False, True]


def test_the_sender_updates_first():
    text = model('int n; broadcast chan c;', template('P', step('a', 'b', synchronisation='c?', assignment='n *= 3')),
                 template('Q', step('a', 'b', synchronisation='c!', assignment='n = 2')), system='system P, Q;')
    assert truths(text, 'A[] Q.b imply n == 6') == [True]


def test_a_priority_holds_only_while_the_higher_step_is_possible():
    text = model('clock x;', template('P', step('a', 'b')),
                 template('Q', step('a', 'b', guard='x <= 2')), system='system P < Q;')
    assert truths(text, 'E<> P.b and Q.a and x <= 2', 'E<> P.b and Q.a') == [False, True]


def test_a_fault_is_an_error_only_if_a_run_comes_to_it():
    def counter(guard):
        return model('int[0, 2] n; clock x, y;', template('P', step('a', 'a', guard=guard, assignment='n++, x = 0')))
    said = refusal('tacheck', 'A[] n >= 0', stdin=counter('x >= 1'))
    assert '<stdin>:4:' in said and 'the value 3 is out of the range 0 to 2' in said and 'at time 3, after 2 steps' in said
    assert 'out of the range' in refusal('tacheck', 'A<> false', stdin=counter('x >= 1'))
    assert truths(counter('x >= 1 && y - x < 2'), 'A[] n <= 2', 'E[] true') == [True, True]


def test_mistakes_have_their_place_behind_entities():
    text = model('', template('P', step('a', 'b', guard='1 < 2 && nope > 0')))
    assert f':4:{text.splitlines()[3].index("nope") + 1}: error: there is no name nope' in refusal('tacheck', stdin=text)


def test_what_is_wrong_or_not_supported_is_named():
    for declarations, labels, cause in [
            ('double d;', {}, 'double is not supported'), ('clock x;', {'guard': "x' == 0"}, 'clock rates'),
            ('clock x, y;', {'assignment': 'x = y'}, 'value of a clock'), ('clock x, y;', {'guard': 'x + y < 1'}, 'sum of clocks'),
            ('int f() { return f(); }', {}, 'cannot call itself'), ('const int k = 1;', {'assignment': 'k = 2'}, 'cannot be changed'),
            ('int n;', {'guard': 'n++ > 0'}, 'only an update'), ('int n[2], k = 2;', {'guard': 'n[k] > 0'}, 'index 2 is out of the range'),
            ('int n;', {'assignment': 'n = 1 / n'}, 'divides by zero'), ('void f() { while (true) ; }', {'assignment': 'f()'}, 'has not ended'),
            ('int[1, 2] n;', {}, 'needs an initial value'), ('int n[2] = {1};', {}, 'needs 2'), ('int n; bool n;', {}, 'already declared'),
            ('urgent chan u; clock x;', {'guard': 'x > 1', 'synchronisation': 'u!'}, 'urgent channel'), ('chan c, d; chan priority c < d;', {}, 'default')]:
        assert cause in refusal('tacheck', stdin=model(declarations, template('P', step('a', 'b', **labels)))), cause


def test_a_query_of_the_model_that_is_refused_does_not_hide_the_others():
    done = run('tacheck', '--json', stdin=model('', template('P'), queries=['// a heading', 'simulate [<=9] {1}', 'E<> P.a']), status=(2,))
    assert [result['verdict'] for result in json.loads(done.stdout)['results']] == ['unknown', 'holds'] and 'statistical' in done.stderr


def test_fischer_needs_its_patience():
    text = (SAMPLES / 'fischer.xml').read_text().replace('PATIENCE = 2', 'PATIENCE = 1')
    assert truths(text, 'E<> Station(1).critical and Station(2).critical') == [True]


harness.main(globals())
