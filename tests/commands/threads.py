"""The output is the same for any number of threads. Each model is large enough for them to start."""
import harness
from harness import run
from models import FAMILIES, FAULTY, MODELS


def same_output_case(name, text):
    def case():
        outputs = [run('lotos2lts', '-q', '--max-states=60000', f'--threads={n}', stdin=text).stdout for n in (1, 2, 5)]
        assert outputs[0].count('\n') > 8000 and outputs[1:] == outputs[:2]
    return f'{name}: the same stream on 1, 2 and 5 threads', case


def an_error_has_the_same_trace():
    messages = [run('lotos2lts', '--count', f'--threads={n}', stdin=FAULTY, status=(2,)).stderr for n in (1, 3)]
    assert messages[0] == messages[1] and messages[0].endswith('   25  c\n')


def memory_running_out_is_status_3():
    done = run('lotos2lts', '--count', '--threads=3', '--max-memory=12M', stdin=FAMILIES[0].lotos(18), status=(3,))
    assert 'out of memory' in done.stderr and done.stdout == ''


harness.main([same_output_case(*model) for model in MODELS.items()]
             + [('an error has the same trace', an_error_has_the_same_trace),
                ('memory running out is status 3', memory_running_out_is_status_3)])
