"""Short ways to call the commands from a test."""
import csv
import json
import re
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from harness import BIN, TOP, built, format_aut, run, shared

SAMPLES = TOP / 'samples'


@contextmanager
def folder(**files):
    """A scratch folder that holds the files given; `a_lib='...'` makes a.lib."""
    with tempfile.TemporaryDirectory() as name:
        for key, content in files.items():
            path = Path(name) / '.'.join(key.rsplit('_', 1))
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        yield Path(name)


def spec(behaviour, where='', gates='a, b, c', functionality='noexit', types=''):
    return (f'specification Test [{gates}] : {functionality}\n{types}\nbehaviour\n{behaviour}\n'
            + (f'where\n{where}\n' if where else '') + 'endspec\n')


def aut(*steps):
    """aut('0 a 1', '1 b !2 0')"""
    parts = [step.split() for step in steps]
    return format_aut(0, [(int(part[0]), ' '.join(part[1:-1]), int(part[-1])) for part in parts])


def check(model, *arguments, status=(0, 1, 3)):
    return json.loads(run('ebbcheck', '--json', *arguments, stdin=model, status=status).stdout)


def verdict(model, *arguments):
    return check(model, *arguments)['results'][0]['verdict']


def refusal(command, *arguments, stdin='', status=2, cwd=None):
    """What a command that must refuse says."""
    return run(command, *arguments, stdin=stdin, status=(status,), cwd=cwd).stderr


def shell(script, cwd=None, timeout=120):
    """Runs a pipeline under pipefail, with our commands on the path."""
    for page in (TOP / 'man').glob('*.1'):
        if re.search(rf'\b{page.stem}\b', script):
            built(page.stem)
    return subprocess.run(['bash', '-o', 'pipefail', '-c', f'PATH="{BIN}:$PATH"; {script}'], cwd=cwd, timeout=timeout,
                          stdin=subprocess.DEVNULL, capture_output=True, encoding='utf-8', errors='replace')


def corpus_rows(path):
    """Those of a table of the outside corpus."""
    return list(csv.DictReader(shared(path).open(), delimiter='\t'))
