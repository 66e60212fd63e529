"""Each sample has the verdicts that its property file states: a property holds unless its line says `# fails`."""
import json
import re

import harness
from commands import SAMPLES, check, verdict
from harness import run

CHECKERS = {'.ctl': 'tpncheck', '.q': 'tacheck', '.tctl': 'paramcheck', '.ltl': 'powercheck'}
MODELS = ('.lotos', '.net', '.pnml', '.ta', '.xml')
OTHERS = {'bridge.xml': ('tacheck',), 'vending': ('tacheck',), 'fischer_properties.xml': ('tpncheck', SAMPLES / 'fischer.net', '-f'),
          'stop_and_wait.imi': ('paramcheck', '-f', SAMPLES / 'stop_and_wait.imiprop')}


def judge(path):
    """The report on a sample, and its property file."""
    if path.suffix == '.lotos':
        translated = run('lotos2lts', path)
        assert translated.stderr == ''
        return check(translated.stdout, '--strict', '-f', path.with_suffix('.ebb'), status=(0, 1)), path.with_suffix('.ebb')
    properties, = [path.with_suffix(suffix) for suffix in CHECKERS if path.with_suffix(suffix).exists()
                   and (suffix == '.ctl') == (path.suffix in ('.net', '.pnml'))]
    options = re.findall(r'--time-bound=\d+', properties.read_text())
    return json.loads(run(CHECKERS[properties.suffix], '--json', '--strict', *options, '-f', properties, path, status=(0, 1)).stdout), properties


def sample_case(path):
    def case():
        report, properties = judge(path)
        failing = set(re.findall(r'^(\w+):.*# fails', properties.read_text(), re.MULTILINE))
        assert {r['name'] for r in report['results'] if r['verdict'] != 'holds'} == failing
    return f'{path.name} has its stated verdicts', case


def other_formats_hold():
    for name, command in OTHERS.items():
        assert run(*command, SAMPLES / name).stdout.startswith('holds')


def delivery_is_possible_but_not_certain():
    model = run('lotos2lts', SAMPLES / 'retransmission_basic.lotos').stdout
    assert verdict(model, 'INVARIANT (U1 enables U2)') == 'holds'
    assert verdict(model, 'INVARIANT (U1 ENABLES U2)') == 'fails'


harness.main([sample_case(path) for path in sorted(SAMPLES.iterdir()) if path.suffix in MODELS and path.name not in OTHERS]
             + [('the samples in other formats hold', other_formats_hold), ('delivery is possible but not certain', delivery_is_possible_but_not_certain)])
