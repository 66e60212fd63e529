"""Models in LOTOS alone, whose parallel operators are not all at the top or not all there from the start."""
from __future__ import annotations

import re
from pathlib import Path

from control_models import SITE, numbered, scheduler_ring

SAMPLES = Path(__file__).resolve().parent.parent / "samples"


def scheduler_within(sites: int, extra_gates: str, context: str) -> str:
    """The scheduler in place of the {} in `context`."""
    return f"""\
specification Wrapped [{extra_gates}, {numbered(sites, 'start', 'finish')}] : noexit
behaviour
  {context.format(scheduler_ring(sites))}
where
{SITE}
endspec
"""


def abortable_scheduler(sites: int) -> str:
    return scheduler_within(sites, "abort", "{} [> abort; stop")


def sequenced_scheduler(sites: int) -> str:
    """The ring never terminates, which lotos2lts warns of; the point is that it runs left of `>>`."""
    return scheduler_within(sites, "boot, halt", "(boot; {}) >> halt; stop")


def with_workers(behaviour: str, server: str = "") -> str:
    return f"""\
specification Pool [spawn, take, work, give] : noexit
library Boolean, Natural endlib
behaviour
  {behaviour}
where
  process Worker [take, work, give] (number : Nat) : noexit :=
    take !number; work !number; give !number; Worker [take, work, give] (number)
  endproc
{server}endspec
"""


def spawned_workers(workers: int) -> str:
    return with_workers("Server [spawn, take, work, give] (0)", f"""
  process Server [spawn, take, work, give] (number : Nat) : noexit :=
    [number < {workers}] -> spawn !number;
    (Worker [take, work, give] (number) ||| Server [spawn, take, work, give] (number + 1))
  endproc
""")


def static_workers(workers: int) -> str:
    return with_workers(" ||| ".join(f"Worker [take, work, give] ({number})" for number in range(workers)))


def sliding_window(window: int) -> str:
    """The sample protocol with a wider window."""
    text, changes = re.subn(r"window = \d+;", f"window = {window};", (SAMPLES / "sliding_window.lotos").read_text())
    if changes != 1:
        raise SystemExit("samples/sliding_window.lotos must have one equation 'window = N;'")
    return text
