"""The completion for Bash, and the syntax files for Vim."""
import shutil
import subprocess

import harness
from commands import SAMPLES, folder, shell
from harness import TOP, Skip, run


def completions(*words):
    done = shell(f'. {TOP}/contrib/completion.bash; COMP_WORDS=({" ".join(map(repr, words))}); COMP_CWORD={len(words) - 1}; '
                 f'_ebbtools {words[0]}; echo "${{COMPREPLY[@]}}"')
    assert done.stderr == ''
    return done.stdout.split()


def test_options_and_their_values_are_completed():
    assert completions('ebbcheck', '--fa') == ['--fair=', '--fair-choice']
    assert completions('ebbcheck', '--mode', '=', 'a') == ['all', 'anywhere']
    assert completions('ltsreduce', '-e', 'weak') == ['weak', 'weak-trace']
    assert completions('ebbcheck', 'true', 'mod') == []


def test_each_value_that_is_offered_is_taken():
    with folder(a_aut='des (0, 1, 1)\n(0, a, 0)\n') as here:
        for command, option, files in ('ltsreduce', '--equivalence', 1), ('ltsequiv', '--equivalence', 2), ('ltscat', '--format', 1), ('ebbcheck', '--mode', 1):
            values = completions(command, option, '=')
            assert values
            for value in values:
                run(command, f'{option}={value}', *[here / 'a.aut'] * files)


def test_every_command_has_completion():
    listed = shell(f'. {TOP}/contrib/completion.bash; complete -p').stdout.split()
    assert all(page.stem in listed for page in (TOP / 'man').glob('*.1'))


def test_vim_knows_both_languages():
    if not shutil.which('vim'):
        raise Skip('vim is not installed')
    for name, word, group in ('abp.lotos', '^specification', 'lotosStructure'), ('abp.lotos', r'|\[', 'lotosOperator'), ('abp.ebb', r': \zsINVARIANT', 'ebbttlMacro'):
        with folder() as here:
            subprocess.run(['vim', '-Nes', '-u', 'NONE', '-i', 'NONE', '-n', '--cmd', f'set runtimepath^={TOP}/contrib/vim | filetype on | syntax on',
                            '-c', f"call search('{word}')", '-c', f"call writefile([synIDattr(synID(line('.'), col('.'), 1), 'name')], '{here}/group')",
                            '-c', 'q', SAMPLES / name], stdin=subprocess.DEVNULL, check=True, timeout=60)
            assert (here / 'group').read_text().strip() == group


harness.main(globals())
