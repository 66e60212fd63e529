"""Each reader, on inputs that are long in one way, at two sizes."""
from __future__ import annotations

import json
from collections.abc import Callable

from measure import Bench
from report import header, megabytes, row, seconds

Files = dict[str, str]


def each(n: int, form: str, between: str = "\n") -> str:
    """`form` for each k below n, with j for its successor."""
    return between.join(form.format(k=k, j=k + 1) for k in range(n))


def lotos(gates: str, behaviour: str) -> Files:
    return {"m.lotos": f"specification S [{gates}] : noexit behaviour\n{behaviour}\nendspec\n"}


def aut(n: int, form: str) -> Files:
    return {"m.aut": f"des (0, {n}, {n + 1})\n{each(n, form)}\n"}


def formulas(n: int, text: str) -> Files:
    return {"m.ebb": text} | aut(n, '(0, "a{k}", 0)')


def pnml(n: int) -> Files:
    nodes = each(n, '<place id="p{j}"/><transition id="t{k}"/><arc id="a{k}" source="p{k}" target="t{k}"/><arc id="b{k}" source="t{k}" target="p{j}"/>')
    return {"m.pnml": f'<pnml><net id="n" type="http://www.pnml.org/version-2009/grammar/ptnet"><page id="g"><place id="p0"/>{nodes}</page></net></pnml>'}


def contest(n: int) -> Files:
    properties = each(n, "<property><id>p{k}</id><formula><is-fireable><transition>t</transition></is-fireable></formula></property>")
    return {"m.xml": f"<property-set>{properties}</property-set>", "m.net": "tr t p -> p\npl p (1)\n"}


def ta(n: int, location: str, step: str, ports: str = "") -> Files:
    return {"m.ta": f"automaton A\n{ports}\nclocks x\nlocation l0 initial\n{each(n, 'location l{j} ' + location)}\n{each(n, step)}\nend\n"}


def imitator(n: int) -> Files:
    locations = each(n, "loc l{k}: invariant True when x >= 1 sync a{k} do {{x := 0}} goto l{j};")
    return {"m.imi": f"var x : clock;\nautomaton a actions: {each(n, 'a{k}', ', ')};\n{locations}\nloc l{n}: invariant True\nend\ninit := loc[a] = l0 & x = 0;\n"}


def uppaal(n: int, source: str, declaration: str = "", label: str = "") -> Files:
    locations = each(n + 1, '<location id="i{k}"><name>l{k}</name></location>')
    steps = each(n, f'<transition><source ref="{source}"/><target ref="i{{j}}"/>{label}</transition>')
    return {"m.xml": f'<nta><declaration>{declaration}</declaration><template><name>A</name>{locations}<init ref="i0"/>{steps}</template><system>system A;</system></nta>'}


def ecdar(n: int) -> Files:
    locations = [{"id": f"l{k}", "type": "NORMAL" if k else "INITIAL"} for k in range(n + 1)]
    edges = [{"sourceLocation": f"l{k}", "targetLocation": f"l{k + 1}", "status": "OUTPUT", "sync": "a"} for k in range(n)]
    return {"m/Components/A.json": json.dumps({"name": "A", "declarations": "", "locations": locations, "edges": edges}, indent=1)}


LOTOS, AUT, FORMULAS = "lotos2lts --count m.lotos", "ltsreduce m.aut -o m.lts", "ebbcheck -q -f m.ebb m.aut"
TACHECK, PARAMCHECK, POWERCHECK = "tacheck 'A[] true' m.ta", "paramcheck 'AG true' m.ta", "powercheck --time-bound=1 --max-steps=1000000 'G time <= 1' m.ta"
CASES: list[tuple[str, str, Callable[[int], Files]]] = [
    ("LOTOS: actions in sequence", LOTOS, lambda n: lotos("a", "a; " * n + "stop")),
    ("LOTOS: branches", LOTOS, lambda n: lotos("a", each(n, "a; stop", " [] "))),
    ("LOTOS: processes", LOTOS, lambda n: lotos("a", f"P0 [a] where {each(n, 'process P{k} [g] : noexit := g; P{j} [g] endproc')} process P{n} [g] : noexit := stop endproc")),
    ("LOTOS: labels", LOTOS, lambda n: lotos(each(n, "g{k}", ", "), each(n, "g{k}; stop", " [] "))),
    (".aut: sequence", AUT, lambda n: aut(n, '({k}, "a", {j})')),
    (".aut: branches and labels", AUT, lambda n: aut(n, '(0, "a{k}", {j})')),
    ("stream: sequence and labels", "ltscat m.aut | ebbcheck 'INVARIANT EF deadlock'", lambda n: aut(n, '({k}, "a{k}", {j})')),
    ("formulas: one choice of all labels", FORMULAS, lambda n: formulas(n, f"INVARIANT ({each(n, 'a{k}', ' or ')})")),
    ("formulas: macros and properties", FORMULAS, lambda n: formulas(1, each(n, "let m{k} = a0; p{k}: m{k};"))),
    (".net: sequence", "tpn2lts --check-only m.net", lambda n: {"m.net": each(n, "tr t{k} [1,2] p{k} -> p{j}")}),
    (".net: branches and labels", "tpn2lts --count m.net", lambda n: {"m.net": "pl p (1)\n" + each(n, "tr t{k} p -> q")}),
    ("PNML: sequence", "tpn2lts --check-only m.pnml", pnml),
    ("contest: properties", "tpncheck -f m.xml m.net", contest),
    *((f".ta: {shape}, {command.split()[0]}", command, make) for command in (TACHECK, PARAMCHECK, POWERCHECK) for shape, make in (
        ("sequence", lambda n: ta(n, "", "l{k} -> l{j} reset x")),
        ("branches and labels", lambda n: ta(n, "labels b{k}", "l0 -> l{j} on a{k}", "outputs " + each(n, "a{k}", ", "))))),
    (".imi: sequence and labels", "paramcheck 'AG true' m.imi", imitator),
    ("UPPAAL: sequence", "tacheck 'A[] true' m.xml", lambda n: uppaal(n, "i{k}")),
    ("UPPAAL: branches and labels", "tacheck 'A[] true' m.xml", lambda n: uppaal(n, "i0", each(n, "broadcast chan a{k};"), '<label kind="synchronisation">a{k}!</label>')),
    ("UPPAAL: queries", "tacheck -f m.q m.xml", lambda n: uppaal(1, "i0") | {"m.q": "E<> A.l1\n" * n}),
    ("ECDAR: sequence", "tacheck 'consistency: A' m", ecdar),
]


def readers(bench: Bench) -> None:
    sizes = (10, 100) if bench.small else (10000, 100000)
    header("Input", *(f"{what}{size:,}" for size in sizes for what in ("", "Memory, ")), "MB of text")
    (bench.folder / "m/Components").mkdir(parents=True, exist_ok=True)
    for name, command, make in CASES:
        cells = []
        for size in sizes:
            files = make(size)
            for path, text in files.items():
                bench.write(path, text)
            run = bench.measure(command)
            cells += [seconds(run), megabytes(run)]
        row(name, *cells, f"{sum(map(len, files.values())) / 1e6:.1f}")
