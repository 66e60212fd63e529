"""tpncheck against an explicit graph of regions, with every trace replayed; tpn2lts against plain state classes."""
import json
import re
from fractions import Fraction

import campaign
import net_semantics as nets
from harness import parse_aut, run


def replay(net, steps):
    """The states after each of the (name, time) steps, which must be a run."""
    states, now = [nets.start(net)], Fraction(0)
    for name, time in steps:
        time = Fraction(time or 0)
        state = nets.wait(net, states[-1], time - now)
        assert time >= now and state, f'time cannot pass to {time}'
        states.append(nets.fire(net, state, int(name[1:])))
        assert states[-1], f'{name} cannot fire at {time}'
        now = time
    return states


def check_trace(net, graph, formula, result):
    trace = result.get('trace', [])
    states = replay(net, [(step['label'], step.get('time')) for step in trace])
    if result['loop'] is not None:
        assert states[-1][0] == states[result['loop']][0], 'the loop does not close'
    kind, inner = formula[0], formula[-1]
    if (kind, result['verdict']) in (('EF', 'holds'), ('AG', 'fails')) and inner[0] in ('place', 'deadlock', 'tokens', 'fireable'):
        assert 'trace' in result and (nets.region_of(net, states[-1]) in nets.satisfying(net, graph, inner)) == (kind == 'EF')


def symbolic_case(net, random):
    formulas = [nets.random_formula(random, net, depth) for depth in (1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4)]
    text = nets.format_net(net)

    def compare():
        graph = nets.region_graph(net, 600)
        done = run('tpncheck', '--json', *(f'-e{nets.format_formula(f)}' for f in formulas), stdin=text, status=(0, 1, 2))
        if any(max(marking) > 1 for marking, _ in graph):
            assert done.returncode == 2 and 'not 1-safe' in done.stderr
            steps = re.findall(r'^ +\d+  (?:at (\S+)  )?(t\d+)', done.stderr, re.MULTILINE)
            assert max(replay(net, [(name, time) for time, name in steps])[-1][0]) > 1
            return 'unsafe'
        report = json.loads(done.stdout)
        assert int(report['markings']) == len({marking for marking, _ in graph})
        for formula, result in zip(formulas, report['results'], strict=True):
            holds = nets.region_of(net, nets.start(net)) in nets.satisfying(net, graph, formula)
            assert result['verdict'] == ('holds' if holds else 'fails'), result['formula']
            check_trace(net, graph, formula, result)
        return 'exact' if int(report['markings']) > 1 else 'trivial'
    return text, compare


def classes_case(net, _):
    text = nets.format_net(net)

    def compare():
        first, graph = nets.class_graph(net, 150)
        root, edges = parse_aut(run('tpn2lts', '--format=aut', stdin=text).stdout)
        assert len(edges) == sum(map(len, graph.values()))
        classes = {root: first}
        for source, label, target in edges:
            assert classes.setdefault(target, graph[classes[source]][label]) == graph[classes[source]][label]
        assert len(classes) == len(graph)
        return 'exact' if len(graph) > 1 else 'trivial'
    return text, compare


def timed_nets(random):
    return symbolic_case(nets.random_net(random, timed=True), random)


def ordinary_nets(random):
    return symbolic_case(nets.random_net(random, timed=False), random)


def state_classes(random):
    return classes_case(nets.random_net(random, timed=True, weights=random.random() < 0.5), random)


def make_case(family, random):
    text, compare = family(random)

    def unless_too_large():
        try:
            return compare()
        except nets.TooLarge:
            return 'too large'
    return text, unless_too_large


campaign.main([timed_nets, ordinary_nets, state_classes], make_case, seeds=250, least_share=0.5)
