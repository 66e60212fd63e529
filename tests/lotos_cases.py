"""The language, case by case. Beside lotos/NAME.lotos, NAME.aut is a system that it must be bisimilar to, and NAME.txt
is all that lotos2lts must say of it. With no NAME.aut it must be refused. A comment `(* options: ... *)` gives flags."""
import re
import shlex

import harness
from bisimulation import bisimilar, graph_of
from harness import TOP, parse_aut, run


def language_case(path):
    def case():
        system, messages = path.with_suffix('.aut'), path.with_suffix('.txt')
        options = re.search(r'\(\* options: (.*?) \*\)', path.read_text())
        done = run('lotos2lts', '--format=aut', *shlex.split(options.group(1) if options else ''), path.name,
                   cwd=path.parent, status=(0,) if system.exists() else (2, 3))
        assert done.stderr == (messages.read_text() if messages.exists() else ''), done.stderr
        if system.exists():
            assert bisimilar(*(graph_of(*parse_aut(text)) for text in (done.stdout, system.read_text()))), done.stdout
        else:
            assert done.stdout == ''
    return path.stem.replace('_', ' '), case


harness.main([language_case(path) for path in sorted((TOP / 'tests' / 'lotos').glob('*.lotos'))])
