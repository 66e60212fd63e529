"""ebbcheck reads the .aut files of other tools as the corpus's table says, or refuses them with a place."""
import csv
import json
import re

import harness
from harness import run


def assert_refused(path):
    done = run('ebbcheck', path, status=(2,))
    assert re.search(rf'^{re.escape(str(path))}:\d+(:\d+)?: error: ', done.stderr, re.MULTILINE), done.stderr
    assert done.stdout == ''


def assert_read(path, row):
    # An invariant that holds cannot be settled before the whole model is read.
    report = json.loads(run('ebbcheck', '--json', 'INVARIANT (i or not i)', path).stdout)
    assert (report['states'], report['transitions']) == (int(row['states']), int(row['transitions'])), report
    assert report['complete']
    stuck = int(row['deadlocks']) > 0
    done = run('ebbcheck', '--json', 'INVARIANT not deadlock', path, status=(1 if stuck else 0,))
    assert json.loads(done.stdout)['results'][0]['verdict'] == ('fails' if stuck else 'holds')


def row_case(folder, row):
    if row['states'] == '-':
        return f'{row["file"]} is refused', lambda: assert_refused(folder / row['file'])
    return f'{row["file"]} has its listed size and deadlocks', lambda: assert_read(folder / row['file'], row)


def cases():
    table = 'corpus/aut/expected.tsv'
    try:
        path = harness.shared(table)
    except harness.Skip:
        return [('the .aut corpus', lambda: harness.shared(table))]
    rows = csv.DictReader(path.read_text().splitlines(), delimiter='\t', quoting=csv.QUOTE_NONE)
    return [row_case(path.parent, row) for row in rows]


harness.main(cases())
