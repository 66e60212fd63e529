"""What the Python tests share: TAP output, the commands under test, and transition systems as plain data."""
import os
import re
import subprocess
import sys
import traceback
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
BIN = Path(os.environ.get('EBB_BIN', TOP / 'build')).resolve()
SHARED = Path(os.environ.get('EBB_SHARED', TOP.parent / 'shared'))
# More cases, or other ones: EBB_SCALE=20 EBB_SEED=7 make check
SCALE = float(os.environ.get('EBB_SCALE', '1'))
FIRST_SEED = int(os.environ.get('EBB_SEED', '0')) * 1_000_000


class Skip(Exception):
    pass


def skip_if_sanitized():
    if os.environ.get('EBB_SANITIZED'):
        raise Skip('the sanitizers need more memory than this allows')


def seeds(count):
    return range(FIRST_SEED, FIRST_SEED + max(1, int(count * SCALE)))


def shared(path):
    """A file or folder of the outside corpus; the test is skipped where that is absent."""
    if not (SHARED / path).exists():
        raise Skip(f'{path} is absent from the shared corpus')
    return SHARED / path


def built(command):
    """Its path; the test is skipped if the command was left out."""
    if not (BIN / command).exists():
        raise Skip(f'{command} is not built')
    return BIN / command


def run(command, *arguments, stdin='', status=(0,), timeout=120, cwd=None):
    """Runs one of our commands, and fails unless it ends with one of the statuses given."""
    done = subprocess.run([built(command), *map(str, arguments)], input=stdin, capture_output=True, encoding='utf-8',
                          errors='surrogateescape', timeout=timeout, cwd=cwd)
    assert done.returncode in status, f'{command} {arguments} gave status {done.returncode}\n{done.stderr[-2000:]}'
    return done


def parse_aut(text):
    """The root, and the list of (source, label, target)."""
    header, *lines = [line for line in text.splitlines() if line.strip()]
    edges = [re.fullmatch(r'\s*\(\s*(\d+)\s*,\s*"?(.*?)"?\s*,\s*(\d+)\s*\)\s*', line).groups() for line in lines]
    return int(re.search(r'\d+', header).group()), [(int(a), label, int(b)) for a, label, b in edges]


def format_aut(root, edges):
    states = 1 + max([root] + [max(a, b) for a, _, b in edges])
    return f'des ({root}, {len(edges)}, {states})\n' + ''.join(f'({a}, "{label}", {b})\n' for a, label, b in edges)


def cases_in(names):
    return [(name[5:].replace('_', ' '), case) for name, case in names.items() if name.startswith('test_')]


def main(cases):
    """Runs (name, function) pairs, or the test_* functions of a module's globals(), and prints TAP."""
    if isinstance(cases, dict):
        cases = cases_in(cases)
    print(f'1..{len(cases)}')
    failed = False
    for number, (name, case) in enumerate(cases, 1):
        try:
            case()
            print(f'ok {number} - {name}')
        except Skip as reason:
            print(f'ok {number} - {name} # SKIP {reason}')
        except Exception:
            failed = True
            print(f'not ok {number} - {name}')
            print(''.join(f'# {line}\n' for line in traceback.format_exc().splitlines()), end='')
        sys.stdout.flush()
    sys.exit(failed)
