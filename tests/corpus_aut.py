"""The commands read and minimise the .aut files of other tools as the corpus's table says, or refuse them."""
import csv
import json
import re

import harness
from harness import run


def assert_refused(path):
    sound = harness.format_aut(0, [(0, 'a', 1)])
    for call in (['ebbcheck', path], ['ltscat', path], ['ltscat', '--stats', path], ['ltsreduce', path],
                 ['ltsequiv', path, '-'], ['ltsequiv', '-', path]):
        done = run(*call, stdin=sound, status=(2,))
        assert re.search(rf'^{re.escape(str(path))}:\d+(:\d+)?: error: ', done.stderr, re.MULTILINE), (call, done)
        assert done.stdout == '', (call, done)


def assert_read(path, row):
    # An invariant that holds cannot be settled before the whole model is read.
    report = json.loads(run('ebbcheck', '--json', 'INVARIANT (i or not i)', path).stdout)
    assert (report['states'], report['transitions']) == (int(row['states']), int(row['transitions'])), report
    assert report['complete']
    stuck = int(row['deadlocks']) > 0
    done = run('ebbcheck', '--json', 'INVARIANT not deadlock', path, status=(1 if stuck else 0,))
    assert json.loads(done.stdout)['results'][0]['verdict'] == ('fails' if stuck else 'holds')


def assert_stats(path, row):
    lines = run('ltscat', '--stats', path).stdout.splitlines()
    assert lines[0] == f'{row["states"]} states, {row["transitions"]} transitions', lines
    # The table counts every state with no transition, even one that only `exit` enters.
    figures = dict(line.split(': ') for line in lines[1:])
    assert int(figures['deadlocks']) + int(figures['terminated']) == int(row['deadlocks']), lines


def assert_minimised(path, row):
    for relation in ('strong', 'branching', 'divbranching'):
        reduced = run('ltsreduce', '-e', relation, '--format=aut', path).stdout
        root, edges = harness.parse_aut(reduced)
        size = f'{len({root} | {target for _, _, target in edges})}/{len(edges)}'
        assert row[relation] in (size, '-'), f'{relation} gives {size}, not {row[relation]}'
        run('ltsequiv', '-e', relation, path, '-', stdin=reduced)


def row_cases(folder, row):
    name, path = row['file'], folder / row['file']
    if row['states'] == '-':
        return [(f'{name} is refused', lambda: assert_refused(path))]
    return [(f'{name} has its listed size and deadlocks', lambda: assert_read(path, row)),
            (f'{name} has them for ltscat too', lambda: assert_stats(path, row)),
            (f'{name} has its listed minimised sizes', lambda: assert_minimised(path, row))]


def cases():
    table = 'corpus/aut/expected.tsv'
    try:
        path = harness.shared(table)
    except harness.Skip:
        return [('the .aut corpus', lambda: harness.shared(table))]
    rows = csv.DictReader(path.read_text().splitlines(), delimiter='\t', quoting=csv.QUOTE_NONE)
    return [case for row in rows for case in row_cases(path.parent, row)]


harness.main(cases())
