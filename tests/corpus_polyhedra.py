"""Conditions on parameters and energy budgets whose answers are known, some from IMITATOR's own tests."""
import ast
import json
import re

import harness
import smt
from commands import corpus_rows
from harness import run, shared


def smtlib_of(node):
    """Of a condition in Python's syntax."""
    names = {ast.And: 'and', ast.Or: 'or', ast.Add: '+', ast.Mult: '*', ast.Gt: '>', ast.GtE: '>=', ast.Eq: '='}
    if isinstance(node, ast.BoolOp):
        return f'({names[type(node.op)]} {" ".join(map(smtlib_of, node.values))})'
    if isinstance(node, ast.BinOp):
        return f'({names[type(node.op)]} {smtlib_of(node.left)} {smtlib_of(node.right)})'
    if isinstance(node, ast.Compare):
        return f'({names[type(node.ops[0])]} {smtlib_of(node.left)} {smtlib_of(node.comparators[0])})'
    return smtlib_of(node.args[0]) if isinstance(node, ast.Call) else node.id if isinstance(node, ast.Name) else str(node.value).lower()


def assert_equal(result, expected, non_negative):
    names = set(re.findall(r'[A-Za-z_]\w*', expected + ' ' + result['smtlib'])) - {'and', 'or', 'not', 'true', 'false'}
    assert result['exact'] and smt.are_equal(names, result['smtlib'], expected, non_negative), (result['constraint'], expected)


def rows_of(tool):
    rows = [list(row.values())[1:] for row in corpus_rows('corpus/ta/expected.tsv') if row['tool'] == tool]
    assert rows
    return rows


def test_conditions_come_out_no_longer_than_expected():
    for model, _, formula, expected in rows_of('paramcheck'):
        result, = json.loads(run('paramcheck', '--json', formula, shared(f'corpus/ta/{model}')).stdout)['results']
        assert_equal(result, expected, True)
        assert smt.length(result['smtlib']) <= smt.length(expected)


def test_imitators_constraints_come_out():
    rows = corpus_rows('corpus/parametric/imitator/expected.tsv')
    for row in rows:
        files = [shared(f'corpus/parametric/imitator/{row[key]}') for key in ('property', 'model')]
        result, = json.loads(run('paramcheck', '--json', '-f', *files, status=(0, 1)).stdout)['results']
        assert_equal(result, smtlib_of(ast.parse(smt.from_words(row['constraint']), mode='eval').body), False)
    assert len(rows) >= 14


def test_budgets_come_out():
    for model, options, formula, expected in rows_of('powercheck'):
        done = run('powercheck', '--json', *options.split(), *filter(None, [formula]), shared(f'corpus/ta/{model}'), status=(0, 1))
        assert json.loads(done.stdout)['results'][0]['verdict' if formula else 'value'] == expected, formula or options


harness.main(globals())
