"""The benchmark's families. For each size, the LOTOS text and the guarded commands have the same state graph."""
from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from control_models import philosophers_lotos, philosophers_system, scheduler_lotos, scheduler_system
from filter_lock import filter_lock_lotos, filter_lock_system
from go_back_n import go_back_n_lotos, go_back_n_system
from guarded import System
from hanoi import hanoi_lotos, hanoi_system


@dataclass(frozen=True)
class Family:
    name: str
    lotos: Callable[[int], str]
    system: Callable[[int], System]
    full: int
    small: int
    step: int  # taking this off the full size leaves as near a tenth of the transitions as the family allows


SCHEDULER = Family("scheduler", scheduler_lotos, scheduler_system, full=18, small=8, step=3)
PHILOSOPHERS = Family("philosophers", philosophers_lotos, philosophers_system, full=13, small=6, step=2)
FILTER_LOCK = Family("filter lock", filter_lock_lotos, filter_lock_system, full=4, small=3, step=1)
GO_BACK_N = Family("go-back-N", go_back_n_lotos, go_back_n_system, full=4, small=2, step=1)
HANOI = Family("Hanoi", hanoi_lotos, hanoi_system, full=14, small=7, step=2)

FAMILIES = (SCHEDULER, PHILOSOPHERS, FILTER_LOCK, GO_BACK_N, HANOI)
LARGE_FAMILIES = (SCHEDULER, PHILOSOPHERS, GO_BACK_N, HANOI)
