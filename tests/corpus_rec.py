"""Each benchmark of the Rewrite Engines Competition prints the normal forms in the file beside it."""
import gzip
from functools import partial

import harness

FOLDER = 'corpus/rec'
TIMEOUT = 60


def squeezed(term):
    return ''.join(term.lower().split())


def normal_forms(path):
    plain, packed = path.with_suffix('.expected'), path.with_suffix('.expected.gz')
    text = plain.read_text() if plain.exists() else gzip.decompress(packed.read_bytes()).decode()
    return [line for line in text.splitlines() if line.strip()]


def check(path):
    root, edges = harness.parse_aut(harness.run('lotos2lts', '--format=aut', path, timeout=TIMEOUT).stdout)
    expected = normal_forms(path)
    assert root == 0 and [(source, target) for source, _, target in edges] == \
        [(step, step + 1) for step in range(len(expected))], f'the LTS is not a path of {len(expected)} transitions'
    for (step, label, _), term in zip(edges, expected):
        assert squeezed(label) == squeezed(f'PRINT !{term}'), f'step {step} is {label[:200]}, not {term[:200]}'


def cases():
    try:
        paths = sorted(harness.shared(FOLDER).glob('*.lotos'))
    except harness.Skip:
        return [(FOLDER, partial(harness.shared, FOLDER))]
    return [(path.stem, partial(check, path)) for path in paths]


harness.main(cases())
