"""Other tools' nets, with the counts and verdicts that were published for them."""
import csv
import json

import harness
from commands import refusal
from harness import SHARED, run, shared

# Of the contest's nets, those that the explicit search does at once.
SMALL = 300_000


def contest_case(name):
    def case():
        here = shared(f'corpus/nets/mcc/{name}')
        expected = dict(line.split() for line in (here / 'expected.txt').read_text().splitlines())
        markings = expected.pop('markings')
        assert run('tpncheck', '--count', here / 'model.pnml').stdout == f'{markings} markings\n'
        found = {}
        for file in 'CTLCardinality.xml', 'CTLFireability.xml':
            report = json.loads(run('tpncheck', '--json', '-f', here / file, here / 'model.pnml', status=(0, 1), timeout=300).stdout)
            found.update((result['name'], str(result['verdict'] == 'holds').upper()) for result in report['results'])
        assert found == expected and len(found) == 32
        if int(markings) < SMALL:
            assert run('tpn2lts', '--count', here / 'model.pnml').stdout == f'{markings} states, {report["transitions"]} transitions\n'
    return f'{name}: its markings and 32 verdicts', case


def test_the_published_class_counts():
    here = shared('corpus/nets/tina')
    rows = [row for row in csv.DictReader((here / 'expected.tsv').open(), delimiter='\t') if row['classes'] != '-']
    assert len(rows) >= 7
    for row in rows:
        assert run('tpn2lts', '--count', here / row['file']).stdout == f'{row["classes"]} states, {row["edges"]} transitions\n'
        if row['safe'] == 'no':
            assert 'not 1-safe' in refusal('tpncheck', '--count', here / row['file'])
        if row['markings'] != '-':
            assert run('tpncheck', '--count', here / row['file']).stdout == f'{row["markings"]} markings\n'


def test_integer_times_are_not_enough():
    done = run('tpncheck', '--json', 'EF (q0 and not EF q3 and EF p1)', shared('corpus/nets/dense_time.net'))
    report = json.loads(done.stdout)
    assert report['markings'] == '11' and '/' in report['results'][0]['trace'][0]['time']


def test_what_is_not_supported_is_named():
    assert 'priorities' in refusal('tpn2lts', shared('corpus/nets/tina/demo.net'))
    assert 'Roméo' in refusal('tpn2lts', shared('corpus/nets/romeo/abitpro.xml'))


harness.main([contest_case(path.name) for path in sorted(SHARED.glob('corpus/nets/mcc/*'))] + harness.cases_in(globals()))
