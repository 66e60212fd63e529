"""Each sample has the verdicts that its property file states: a property holds unless its line says `# fails`."""
import re

import harness
from commands import SAMPLES, check, verdict
from harness import run


def sample_case(path):
    def case():
        properties = path.with_suffix('.ebb')
        failing = set(re.findall(r'^(\w+):.*# fails', properties.read_text(), re.MULTILINE))
        translated = run('lotos2lts', path)
        assert translated.stderr == ''
        results = check(translated.stdout, '--strict', '-f', properties, status=(1,) if failing else (0,))['results']
        assert {r['name']: r['verdict'] for r in results} == {r['name']: 'fails' if r['name'] in failing else 'holds'
                                                              for r in results}
    return f'{path.stem} has its stated verdicts', case


def delivery_is_possible_but_not_certain():
    model = run('lotos2lts', SAMPLES / 'retransmission_basic.lotos').stdout
    assert verdict(model, 'INVARIANT (U1 enables U2)') == 'holds'
    assert verdict(model, 'INVARIANT (U1 ENABLES U2)') == 'fails'


harness.main([sample_case(path) for path in sorted(SAMPLES.glob('*.lotos'))]
             + [('delivery is possible but not certain', delivery_is_possible_but_not_certain)])
