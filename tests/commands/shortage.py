"""Each command under `ulimit -v`, on a full disk and when interrupted: no crash, no status 0, and no harm to files."""
import os
import shutil
import signal
import subprocess
import time
from contextlib import contextmanager

import harness
from commands import SAMPLES, folder, shell, spec
from harness import BIN

# For each command, a small job and one that does not end. Each writes the file `out`.
JOBS = {
    'lotos2lts': ('abp.lotos', '--threads=2 endless.lotos'),
    'ebbcheck': ("'INVARIANT EF true' abp.lts", "'INVARIANT EF a' <(awk -f endless.awk 2>&-)"),
    'lts2dot': ('-Tsvg small.lts', '--force <(awk -f endless.awk 2>&-)'),
    'ltscat': ('abp.lts', '--format=aut <(awk -f endless.awk 2>&-)'),
    'ltsreduce': ('abp.lts', '<(awk -f endless.awk 2>&-)'),
    'ltsequiv': ('abp.lts abp.lts', 'abp.lts <(awk -f endless.awk 2>&-)'),
    'lotossim': ('--random=50 abp.lotos', '--random=1000000000 endless.lotos'),
    'tpn2lts': ('fischer.net', 'endless.net'),
    'tpncheck': ('-f fischer_properties.xml fischer.net', 'large.net'),
    'tacheck': ('bridge.xml', "'A[] not deadlock' large.xml"),
    'paramcheck': ('-f click.tctl click.ta', "--max-work=1000000000000 'AG true' large.ta"),
    'powercheck': ('--time-bound=600 -f phone_fixed.ltl phone_fixed.ta', "--time-bound=1 --max-work=1000000000000 'G time < 2' large.ta"),
}

ENDLESS = spec('P [a] (0)', 'process P [a] (n : Nat) : noexit := a !n; P [a] (n + 1) endproc', types='library Natural endlib')
ENDLESS_STREAM = r'''BEGIN { print "ebblts 1"; for (k = 0; ; k++) printf "label %d \"a !%d\"\n%d: %d>%d\n", k, k, k, k, k + 1 }'''
# Its places depend on others that lie far away in every order.
LARGE_NET = ''.join(f'pl p{k} (1)\n' + ''.join(f'tr t{k}_{m} [{m},{m + 7}] p{k} p{k * m % 61}?1 -> q{k}\n' for m in (2, 3, 5)) + f'tr u{k} [1,9] q{k} -> p{k}\n'
                    for k in range(1, 61))


@contextmanager
def workshop(command):
    harness.built(command)
    with folder(endless_lotos=ENDLESS, endless_awk=ENDLESS_STREAM, endless_net='tr t -> p\n', large_net=LARGE_NET,
                large_xml=(SAMPLES / 'fischer.xml').read_text().replace('N = 4', 'N = 30'),
                large_ta=''.join(f'automaton A{k}\nlocation a initial\nlocation b\na -> b\nend\n' for k in range(40))) as here:
        shutil.copytree(SAMPLES, here, dirs_exist_ok=True, copy_function=shutil.copyfile)
        here.chmod(0o700)
        assert shell('lotos2lts abp.lotos -o abp.lts; lotos2lts retransmission.lotos -o small.lts; echo old > out', cwd=here).returncode == 0
        files = set(here.iterdir())
        yield here
        assert set(here.iterdir()) == files, 'a file was left behind'


def is_harmless(here):
    """The old file is there, or one that says that it is not whole."""
    text = (here / 'out').read_text()
    return text == 'old\n' or 'unknown' in text or text.splitlines()[-1].startswith('end partial')


def under_four_gigabytes(command, small, _):
    harness.skip_if_sanitized()
    with workshop(command) as here:
        done = shell(f'ulimit -v 4000000; {command} {small} -o out', cwd=here)
        assert (done.returncode, done.stderr) == (0, '') and (here / 'out').read_text() != 'old\n'


def out_of_memory(command, _, endless):
    harness.skip_if_sanitized()
    with workshop(command) as here:
        done = shell(f'ulimit -v 130000; {command} {endless} -o out', cwd=here)
        assert done.returncode == 3 and 'memory' in done.stderr and is_harmless(here), (done.returncode, done.stderr)


def full_disk(command, small, _):
    with workshop(command) as here:
        for script in f'{command} {small} > /dev/full', f'ulimit -f 0; {command} {small} -o out':
            done = shell(script, cwd=here)
            assert done.returncode == 2 and 'cannot write' in done.stderr and (here / 'out').read_text() == 'old\n', (script, done.stderr)


def interrupted(command, _, endless):
    with workshop(command) as here:
        for number in signal.SIGINT, signal.SIGTERM:
            process = subprocess.Popen(['bash', '-c', f'PATH="{BIN}:$PATH"; exec {command} {endless} -o out'], cwd=here, stdin=subprocess.DEVNULL,
                                       start_new_session=True, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
            time.sleep(0.2)
            os.kill(process.pid, number)
            assert process.wait() == -number and (here / 'out').read_text() == 'old\n'


def an_input_is_not_overwritten():
    with workshop('lotos2lts') as here:
        for script in 'lotos2lts abp.lotos -o abp.lotos', 'ebbcheck -f abp.ebb -o abp.ebb abp.lts', 'ltscat abp.lts -o abp.aut.gz':
            assert shell(script, cwd=here).returncode == 2
        assert all((here / name).read_text() == (SAMPLES / name).read_text() for name in ('abp.lotos', 'abp.ebb'))


def graphviz_is_not_started_without_room():
    harness.skip_if_sanitized()
    with workshop('lts2dot') as here:
        for limit in range(24000, 60000, 1000):
            done = shell(f'ulimit -v {limit}; lts2dot -Tsvg small.lts -o out', cwd=here)
            assert done.returncode == 3 and 'too little memory' in done.stderr and is_harmless(here), (limit, done.stderr)


def lotos2lts_mpi_under_four_gigabytes():
    harness.skip_if_sanitized()
    with workshop('lotos2lts-mpi') as here:
        done = shell('ulimit -v 4000000; lotos2lts-mpi abp.lotos -o out && cmp out abp.lts', cwd=here)
        assert done.returncode == 0, done.stderr


harness.main([(f'{command}: {trial.__name__.replace("_", " ")}', lambda trial=trial, job=(command, *job): trial(*job))
              for command, job in JOBS.items() for trial in (under_four_gigabytes, out_of_memory, full_disk, interrupted)]
             + [('an input is not overwritten', an_input_is_not_overwritten),
                ('lts2dot: Graphviz is not started without room', graphviz_is_not_started_without_room),
                ('lotos2lts-mpi: under four gigabytes', lotos2lts_mpi_under_four_gigabytes)])
