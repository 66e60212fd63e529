"""Timed automata of other tools' users, with their known verdicts."""
import json

import harness
from commands import corpus_rows, refusal
from harness import SHARED, run, shared


def verdicts(model, queries):
    done = run('tacheck', '--json', *(f'-e{query}' for query in queries), model, status=(0, 1), timeout=300)
    return {query: result['verdict'] for query, result in zip(queries, json.loads(done.stdout)['results'])}


def model_case(folder, name):
    def case():
        listed = [list(row.values()) for row in corpus_rows(f'corpus/automata/{folder}/expected.tsv')]
        expected = {query: 'holds' if verdict == 'true' else 'fails' for model, query, verdict, _ in listed if model == name}
        model = shared(f'corpus/automata/{folder}/{name}')
        for query in [query for query in expected if '//' in query]:
            assert 'quotient is not supported' in refusal('tacheck', query, model)
            del expected[query]
        found = verdicts(model, list(expected))
        assert found == expected, {query: found[query] for query in found if found[query] != expected[query]}
    return f'{folder}/{name} has its verdicts', case


def test_the_rows_for_our_own_format():
    own = [row for row in corpus_rows('corpus/ta/expected.tsv') if row['tool'] == 'tacheck']
    assert len(own) >= 8
    for row in own:
        assert verdicts(shared(f'corpus/ta/{row["model"]}'), [row['formula']]) == {row['formula']: row['expected']}


def test_a_model_brings_its_own_queries():
    report = json.loads(run('tacheck', '--json', shared('corpus/automata/uppaal/train-gate.xml')).stdout)
    assert len(report['results']) > 10


def models_of(folder):
    table = SHARED / f'corpus/automata/{folder}/expected.tsv'
    return sorted({line.split('\t')[0] for line in table.read_text().splitlines()[1:]}) if table.exists() else []


harness.main([model_case(folder, name) for folder in ('uppaal', 'ecdar') for name in models_of(folder)]
             + harness.cases_in(globals()))
