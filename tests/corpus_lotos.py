"""Each LOTOS specification of the shared corpus is strongly bisimilar to the .aut file beside it."""
from functools import partial

import harness
from bisimulation import bisimilar, graph_of

FOLDERS = ('corpus/lotos/basic', 'corpus/lotos/full')


def read(text):
    root, edges = harness.parse_aut(text)
    return root, graph_of(root, [(source, label.lower().replace(' ', ''), target) for source, label, target in edges])


def check(path):
    root, graph = read(harness.run('lotos2lts', '--format=aut', path).stdout)
    expected_root, expected = read(path.with_suffix('.aut').read_text())
    assert bisimilar(graph, expected, root, expected_root), f'{path.name} is not bisimilar to its .aut file'


def cases(folder):
    try:
        paths = sorted(harness.shared(folder).glob('*.lotos'))
    except harness.Skip:
        return [(folder, partial(harness.shared, folder))]
    return [(f'{path.parent.name}/{path.stem}', partial(check, path)) for path in paths]


harness.main([case for folder in FOLDERS for case in cases(folder)])
