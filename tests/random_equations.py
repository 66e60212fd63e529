"""lotos2lts agrees with a naive rewriter on random systems of equations."""
from collections import Counter
from random import Random

import harness
from rewriting import Rewriter, TooCostly, Undefined, text
from rewriting_random import System

SYSTEMS = 300
CALLS = 40


def specification(types, calls):
    actions = ''.join(f'  g !{text(call)};\n' for call in calls)
    return f'specification S [g] : noexit\n{types}behaviour\n{actions}  stop\nendspec\n'


def check_values(types, values):
    output = harness.run('lotos2lts', '--quiet', '--format=aut', stdin=specification(types, values)).stdout
    labels = [label.lower() for _, label, _ in harness.parse_aut(output)[1]]
    for (call, value), label in zip(values.items(), labels, strict=True):
        assert label == f'g !{text(value)}', f'{text(call)} is {text(value)}, but the label is {label}'


def check_undefined(types, call, use_eval):
    options, calls = ([f'--eval={text(call)}'], []) if use_eval else ([], [call])
    done = harness.run('lotos2lts', '--quiet', *options, stdin=specification(types, calls), status=(0, 2))
    assert done.returncode == 2 and 'no equation' in done.stderr, \
        f'{text(call)} is undefined, but gave {done.stdout}{done.stderr}'


def check_system(system, types):
    values, undefined = {}, []
    for call in dict.fromkeys(system.call() for _ in range(CALLS)):
        try:
            values[call] = Rewriter(system.equations).value(call, {})
        except Undefined:
            undefined.append(call)
        except (TooCostly, RecursionError):
            pass
    check_values(types, values)
    for call, use_eval in zip(undefined, (False, True)):
        check_undefined(types, call, use_eval)
    return Counter(values=len(values), undefined=len(undefined[:2]))


def test_random_systems():
    counts, failures = Counter(), []
    for seed in harness.seeds(SYSTEMS):
        system = System(Random(seed))
        types = system.text()
        try:
            counts += check_system(system, types)
        except AssertionError as error:
            failures.append(f'seed {seed}: {error}\n{types}')
    print(f'# {counts["values"]} values, {counts["undefined"]} undefined calls')
    assert not failures, f'{len(failures)} failures, of which the shortest is {min(failures, key=len)}'


if __name__ == '__main__':
    harness.main(globals())
