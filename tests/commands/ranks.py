"""lotos2lts-mpi writes what lotos2lts writes, and never passes off a part as the whole. All ranks run on this machine."""
import os
import shutil
import signal
import subprocess
import time
from pathlib import Path
from random import Random

import harness
import lotos_data_random
import lotos_printer
from commands import SAMPLES, folder, shell, spec
from harness import BIN, run
from lotos_values import TYPES
from models import FAMILIES, FAULTY, MODELS, NATURAL

ENDLESS = spec('P [a] (0) ||| P [b] (0) ||| P [c] (0)', types=NATURAL,
               where='process P [g] (n : Nat) : noexit := g; P [g] (n + 1) endproc')


def mpirun(ranks):
    if not (BIN / 'lotos2lts-mpi').exists() or not shutil.which('mpirun'):
        raise harness.Skip('Open MPI is absent')
    return ['mpirun', '-q', '--oversubscribe', '--mca', 'btl', 'self,vader', '--mca', 'oob_tcp_if_include', 'lo',
            '--mca', 'odls_base_sigkill_timeout', '0', *['--allow-run-as-root'] * (os.geteuid() == 0), '-n', str(ranks)]


def on_ranks(ranks, *arguments, stdin='', cwd=None):
    return subprocess.run([*mpirun(ranks), BIN / 'lotos2lts-mpi', *arguments], input=stdin, capture_output=True,
                          text=True, timeout=120, cwd=cwd)


def same_as_one_process(ranks, *arguments, stdin=''):
    alone = run('lotos2lts', *arguments, stdin=stdin, status=(0, 2, 3))
    shared = on_ranks(ranks, *arguments, stdin=stdin)
    assert shared.returncode == alone.returncode, shared.stderr
    assert shared.stderr.replace('lotos2lts-mpi', 'lotos2lts') == alone.stderr, shared.stderr
    assert shared.stdout == alone.stdout if alone.returncode == 0 else 'end complete' not in shared.stdout
    return shared


def model_case(name, text):
    def case():
        for ranks in (1, 2, 4) if name in [family.name for family in FAMILIES] else (3,):
            assert same_as_one_process(ranks, '--max-states=60000', stdin=text).stdout.count('\n') > 8000
    return f'{name}: the stream of one process', case


def test_random_specifications_with_data():
    for seed in harness.seeds(12):
        random = Random(seed)
        family = random.choice([lotos_data_random.wide_networks, lotos_data_random.rendezvous, lotos_data_random.chains])
        text = lotos_printer.text(family(lotos_data_random.top(random, False)), random, TYPES)
        same_as_one_process(random.randint(2, 5), '--range=Nat=0..2', f'--threads={random.randint(1, 2)}', stdin=text)


def test_the_flags_are_those_of_lotos2lts():
    sample = SAMPLES / 'sliding_window.lotos'
    for flags in (['--count'], ['--format=aut'], ['--reduce=branching'], ['--check-only'], ['--max-states=1'],
                  ['--format=aut', '--max-states=9'], ['--no-such-flag']):
        same_as_one_process(3, *flags, sample)
    assert on_ranks(3, '--version').stdout.count('\n') == 1


def test_an_error_is_told_once_with_a_shortest_trace():
    assert same_as_one_process(4, stdin=FAULTY).stderr.endswith('   25  c\n')
    assert 'not defined' in same_as_one_process(3, stdin=spec('Missing [a]')).stderr


def test_a_warning_is_told_once():
    assert same_as_one_process(3, stdin=spec('a ?n : Nat; stop', types=NATURAL)).stderr.count('warning') == 1


def test_each_rank_holds_its_share():
    notes = on_ranks(4, '--count', '--verbose', stdin=MODELS['scheduler']).stderr
    shares = [int(line.split()[5]) for line in notes.splitlines() if ' holds ' in line]
    assert sum(shares) == 33792 and len(shares) == 4 and max(shares) < 33792 * 0.27


def test_memory_running_out_leaves_a_partial_stream_and_no_file():
    done = on_ranks(3, '--max-memory=14M', stdin=FAMILIES[0].lotos(18))
    assert done.returncode == 3 and done.stderr.count('out of memory') == 1, done.stderr
    assert run('ebbcheck', 'INVARIANT not deadlock', stdin=done.stdout, status=(3,)).stdout.startswith('unknown')
    with folder(old_lts='old') as here:
        assert on_ranks(3, '--max-memory=14M', '-o', 'old.lts', stdin=FAMILIES[0].lotos(18), cwd=here).returncode == 3
        assert [path.read_text() for path in here.iterdir()] == ['old']


def beside_rank_0(here, *arguments):
    """Runs a second rank, in another folder and with more arguments."""
    command = [BIN / 'lotos2lts-mpi', 'm.lotos']
    return subprocess.run([*mpirun(1), *command, ':', '-n', '1', '--wdir', here / 'far', *command, *arguments], cwd=here,
                          stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=120)


def test_one_rank_alone_can_run_out_of_memory():
    with folder(m_lotos=FAMILIES[0].lotos(18)) as here:
        (here / 'far').mkdir()
        done = beside_rank_0(here, '--max-memory=14M')
    assert done.returncode == 3 and 'out of memory' in done.stderr and 'rank 1' in done.stderr, done.stderr
    assert done.stdout.splitlines()[-1].startswith('end partial')


def test_ranks_that_read_different_models_refuse_to_run():
    with folder(m_lotos=spec('a ?x : S; stop', types='library T endlib'), T_lib='type T is sorts S opns c : -> S endtype') as here:
        (here / 'far').mkdir()
        missing = beside_rank_0(here)
        (here / 'far/T.lib').write_text('type T is sorts S opns d : -> S endtype')
        other = beside_rank_0(here)
    assert missing.returncode == 2 and 'no T.lib' in missing.stderr and 'rank 1' in missing.stderr, missing.stderr
    assert other.returncode == 2 and 'different libraries' in other.stderr and other.stdout == ''
    with folder(m_lotos=spec('a ?x : Nat; stop', types=NATURAL)) as here:
        (here / 'far').mkdir()
        other = beside_rank_0(here, '--range=Nat=0..1')
    assert other.returncode == 2 and 'disagree' in other.stderr and 'end' not in other.stdout


def test_a_closed_pipe_ends_the_job_with_status_0():
    with folder(m_lotos=ENDLESS) as here:
        done = shell(f'{" ".join(mpirun(3))} lotos2lts-mpi m.lotos | ebbcheck "EF seq(a, b, c)"', cwd=here)
    assert done.returncode == 0 and done.stdout.startswith('holds') and done.stderr == '', done.stderr


def test_killing_a_rank_never_yields_holds():
    for victim in range(3):
        with folder(m_lotos=FAMILIES[0].lotos(19)) as here:
            job = subprocess.Popen([*mpirun(3), BIN / 'lotos2lts-mpi', 'm.lotos'], cwd=here, stdin=subprocess.DEVNULL,
                                   stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
            stream = job.stdout.read(3_000_000)
            ranks = sorted(int(pid) for task in Path(f'/proc/{job.pid}/task').iterdir()
                           for pid in (task / 'children').read_text().split())
            os.kill(ranks[victim], signal.SIGKILL)
            time.sleep(0.05)
            stream += job.stdout.read()
            assert job.wait(timeout=60) != 0
        checked = run('ebbcheck', 'INVARIANT not deadlock', stdin=stream.decode(), status=(2,))
        assert 'holds' not in checked.stdout and b'\nend' not in stream


harness.main([model_case(*model) for model in MODELS.items()] + harness.cases_in(globals()))
