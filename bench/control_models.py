"""The families without data, whose cost lies in composing many small processes."""
from __future__ import annotations

from guarded import System, Variable

SITE = """\
  process Active [begin, done, left, right] : noexit :=
    begin;
    (   right; done; Waiting [begin, done, left, right]
     [] done; right; Waiting [begin, done, left, right])
  endproc

  process Waiting [begin, done, left, right] : noexit :=
    left; Active [begin, done, left, right]
  endproc"""


def numbered(count: int, *stems: str) -> str:
    """The gates stem0, stem1 and so on, for each stem."""
    return ", ".join(stem + str(index) for index in range(count) for stem in stems)


def scheduler_ring(sites: int) -> str:
    """The scheduler's behaviour, in brackets. It needs the processes in SITE."""
    lines = [f"(hide {numbered(sites, 'token')} in"]
    for site in range(sites):
        successor = (site + 1) % sites
        shared = "|[token0, token1]|" if site == 0 else f"|[token{successor}]|" if successor else ")"
        process = "Waiting" if site else "Active"
        lines.append(f"{process} [start{site}, finish{site}, token{site}, token{successor}] {shared}")
    return "\n    ".join(lines)


def scheduler_lotos(sites: int) -> str:
    """Milner's scheduler: tasks start in turn and finish in any order."""
    return f"""\
specification Milner [{numbered(sites, 'start', 'finish')}] : noexit
behaviour
  {scheduler_ring(sites)}
where
{SITE}
endspec
"""


def scheduler_starts_lotos(sites: int) -> str:
    """The same with only the starts visible, which is then one cycle."""
    return f"""\
specification Milner [{numbered(sites, 'start')}] : noexit
behaviour
  hide {numbered(sites, 'finish')} in {scheduler_ring(sites)}
where
{SITE}
endspec
"""


def buffers_lotos(cells: int) -> str:
    """A chain of one-place buffers of Booleans, which is then a queue."""
    gates = ["put", *(f"mid{index}" for index in range(cells - 1)), "get"]
    chain = "".join(f"Cell [{left}, {right}] |[{right}]|\n    " for left, right in zip(gates, gates[1:-1]))
    return f"""\
specification Chain [put, get] : noexit
library Boolean endlib
behaviour
  hide {numbered(cells - 1, 'mid')} in
    {chain}Cell [{gates[-2]}, get]
where
  process Cell [left, right] : noexit := left ?x : Bool; right !x; Cell [left, right] endproc
endspec
"""


def scheduler_system(sites: int) -> System:
    waiting, ready, running, finished, passed = range(5)
    system = System([Variable("site", passed, [waiting if index else ready for index in range(sites)])])
    for index in range(sites):
        site, successor = f"site[{index}]", f"site[{(index + 1) % sites}]"
        system.when([f"{site} == {ready}"], (site, running))
        system.when([f"{site} == {running}"], (site, finished))
        system.when([f"{site} == {passed}"], (site, waiting))
        system.when([f"{site} == {running}", f"{successor} == {waiting}"], (site, passed), (successor, ready))
        system.when([f"{site} == {finished}", f"{successor} == {waiting}"], (site, waiting), (successor, ready))
    return system


def forks_of(seat: int, seats: int) -> tuple[int, int]:
    """Everyone takes the fork with the lower number first, which rules out deadlock."""
    return (seat, seat + 1) if seat + 1 < seats else (0, seat)


def philosophers_lotos(seats: int) -> str:
    """The dining philosophers. The gate `up2_3` is seat 2 lifting fork 3."""
    people, forks, handling = [], [], []
    for seat in range(seats):
        low, high = (f"{seat}_{fork}" for fork in forks_of(seat, seats))
        people.append(f"Philosopher [up{low}, up{high}, eat{seat}, down{low}, down{high}]")
    for fork in range(seats):
        handling.append(", ".join(f"up{seat}_{fork}, down{seat}_{fork}" for seat in (fork, (fork - 1) % seats)))
        forks.append(f"Fork [{handling[-1]}]")
    return f"""\
specification Dinner [{numbered(seats, 'eat')}] : noexit
behaviour
  hide {', '.join(handling)} in
    ({' ||| '.join(people)})
    |[{', '.join(handling)}]|
    ({' ||| '.join(forks)})
where
  process Philosopher [up_low, up_high, eat, down_low, down_high] : noexit :=
    up_low; up_high; eat; down_low; down_high; Philosopher [up_low, up_high, eat, down_low, down_high]
  endproc

  process Fork [up_left, down_left, up_right, down_right] : noexit :=
       up_left; down_left; Fork [up_left, down_left, up_right, down_right]
    [] up_right; down_right; Fork [up_left, down_left, up_right, down_right]
  endproc
endspec
"""


def philosophers_system(seats: int) -> System:
    thinking, hungry, eating, sated, leaving = range(5)
    system = System([Variable("seat", leaving, [thinking] * seats), Variable("held", 1, [0] * seats)])
    for index in range(seats):
        seat = f"seat[{index}]"
        low, high = (f"held[{fork}]" for fork in forks_of(index, seats))
        system.when([f"{seat} == {thinking}", f"{low} == 0"], (low, 1), (seat, hungry))
        system.when([f"{seat} == {hungry}", f"{high} == 0"], (high, 1), (seat, eating))
        system.when([f"{seat} == {eating}"], (seat, sated))
        system.when([f"{seat} == {sated}"], (low, 0), (seat, leaving))
        system.when([f"{seat} == {leaving}"], (high, 0), (seat, thinking))
    return system
