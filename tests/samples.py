"""Each sample has the verdicts that its property file states: a property holds unless its line says `# fails`."""
import json
import re

import harness
from commands import SAMPLES, check, verdict
from harness import run

CHECKERS = {'.net': ('tpncheck', '.ctl'), '.pnml': ('tpncheck', '.ctl'), '.ta': ('tacheck', '.q'), '.xml': ('tacheck', '.q')}


def judge(path):
    """The report on a sample, and its property file."""
    if path.suffix == '.lotos':
        translated = run('lotos2lts', path)
        assert translated.stderr == ''
        return check(translated.stdout, '--strict', '-f', path.with_suffix('.ebb'), status=(0, 1)), path.with_suffix('.ebb')
    command, suffix = CHECKERS[path.suffix]
    properties = path.with_suffix(suffix)
    return json.loads(run(command, '--json', '--strict', '-f', properties, path, status=(0, 1)).stdout), properties


def sample_case(path):
    def case():
        report, properties = judge(path)
        failing = set(re.findall(r'^(\w+):.*# fails', properties.read_text(), re.MULTILINE))
        assert {r['name'] for r in report['results'] if r['verdict'] != 'holds'} == failing
    return f'{path.name} has its stated verdicts', case


def delivery_is_possible_but_not_certain():
    model = run('lotos2lts', SAMPLES / 'retransmission_basic.lotos').stdout
    assert verdict(model, 'INVARIANT (U1 enables U2)') == 'holds'
    assert verdict(model, 'INVARIANT (U1 ENABLES U2)') == 'fails'


harness.main([sample_case(path) for path in sorted(SAMPLES.iterdir()) if path.suffix in ('.lotos', *CHECKERS)]
             + [('delivery is possible but not certain', delivery_is_possible_but_not_certain)])
