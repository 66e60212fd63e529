"""tpncheck beside an explicit search of the same regions, on families of time Petri nets."""
from __future__ import annotations

from measure import Bench, Failure
from report import header, row, seconds


def senders(count: int) -> str:
    """Each sends when it likes, and repeats its message after each time-out until it is acknowledged."""
    return "".join(f"pl idle{k} (1)\ntr send{k} idle{k} -> waiting{k}\ntr ack{k} waiting{k} -> idle{k}\n"
                   f"tr repeat{k} [1,1] waiting{k} -> waiting{k}\n" for k in range(count))


def token_ring(stations: int) -> str:
    """A station holds the token for a bounded time if it has something to send, and else passes it on."""
    return "pl token0 (1)\n" + "".join(
        f"pl idle{k} (1)\ntr ask{k} idle{k} -> waiting{k}\ntr send{k} [0,1] waiting{k} token{k} -> busy{k}\n"
        f"tr done{k} [1,3] busy{k} -> idle{k} token{(k + 1) % stations}\n"
        f"tr pass{k} [1,2] token{k} idle{k}?1 -> token{(k + 1) % stations}\n" for k in range(stations))


def workshop(machines: int) -> str:
    """Machines that work at their own pace, and between jobs need the one crane."""
    return "pl crane (1)\n" + "".join(
        f"pl working{k} (1)\ntr finish{k} [1,3] working{k} -> waiting{k}\ntr grab{k} waiting{k} crane -> loading{k}\n"
        f"tr release{k} [0,1] loading{k} -> working{k} crane\n" for k in range(machines))


def nets(bench: Bench) -> None:
    header("Net", "Regions", "tpncheck", "Explicit, in the same time", "Ratio")
    for family, sizes in (senders, (3, 8, 12)), (token_ring, (4, 20, 40)), (workshop, (3, 5)):
        for size in sizes[:1] if bench.small else sizes:
            bench.write("m.net", family(size))
            symbolic = bench.measure("tpncheck m.net")
            regions = symbolic.count("regions")
            if size == sizes[0]:
                if bench.run(f"{bench.tools}/bench/regions m.net 60") != f"{regions} regions, all\n":
                    raise Failure(f"{family.__name__} {size}: the two searches count different regions")
                continue
            explicit = bench.measure(f"{bench.tools}/bench/regions m.net {symbolic.seconds}")
            found = explicit.count("regions")
            row(f"{family.__name__} {size}", regions, seconds(symbolic),
                f"all, in {seconds(explicit)}" if "all" in explicit.output else found, regions // found)
