"""The manual tells the truth: each `$ command` in it prints what follows it, and each option is on its command's page."""
import re
import shutil

import harness
from commands import SAMPLES, folder, shell
from harness import TOP, run

ROFF_ESCAPES = {r'\(aq': "'", r'\(dq': '"', r'\&': '', r'\e': '\\'}


def blocks(page):
    """Each literal block, with the file that the text before it says it is in, if any."""
    text = page.read_text()
    if page.suffix == '.md':
        return re.findall(r'(?:`([\w.]+)`:\n\n)?```\w*\n(.*?)```', text, re.DOTALL)
    for escape, plain in ROFF_ESCAPES.items():
        text = text.replace(escape, plain)
    return re.findall(r'(?:\.Pa (\S+) :\n)?\.Bd -literal[^\n]*\n(.*?)\.Ed', text, re.DOTALL)


def examples_case(page):
    def case():
        with folder() as here:
            shutil.copytree(SAMPLES, here, dirs_exist_ok=True, copy_function=shutil.copyfile)
            here.chmod(0o700)
            for name, block in blocks(page):
                if name and not block.startswith('$ '):
                    (here / name).write_text(block)
                for command, expected in re.findall(r'^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)', block, re.MULTILINE):
                    done = shell(f'exec 2>&1; {command}', cwd=here)
                    assert done.stdout == expected, f'{command}\n{done.stdout}'
    return f'the examples in {page.name} run as shown', case


def options_case(page):
    def case():
        listed = set(re.findall(r'^ +(?:-\w, )?--([\w-]+)', run(page.stem, '--help').stdout, re.MULTILINE))
        headings = ' '.join(re.findall(r'^\.It .*', page.read_text(), re.MULTILINE))
        assert listed == set(re.findall(r'Fl -([\w-]+)', headings))
    return f'{page.name} has the options of --help', case


def paths_exist():
    for page in TOP / 'CONTRIBUTING.md', TOP / 'docs/papers.md':
        paths = re.findall(r'`((?:ebbttl|checker|lts|lotos-frontend|timed|support|tests|samples|man|scripts|bench|contrib)/[\w./-]*)`', page.read_text())
        assert paths and not [path for path in paths if not (TOP / path).exists()]


def the_overviews_name_every_command():
    for page in (TOP / 'man').glob('*.1'):
        assert f'Xr {page.stem} 1' in (TOP / 'man/ebbtools.7').read_text() and f'`{page.stem}`' in (TOP / 'README.md').read_text(), page.stem


PAGES = [TOP / 'README.md', *sorted((TOP / 'docs').glob('*.md')), *sorted((TOP / 'man').iterdir())]
harness.main([examples_case(page) for page in PAGES if '\n$ ' in page.read_text()]
             + [options_case(page) for page in PAGES if page.suffix == '.1']
             + [(case.__name__.replace('_', ' '), case) for case in (paths_exist, the_overviews_name_every_command)])
