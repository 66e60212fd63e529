"""Reads the stream that lotos2lts writes, and checks its form."""
import re


def parse_stream(text):
    """The graph of the expanded states, with labels in lower case, and whether it is complete."""
    header, *lines, trailer = text.splitlines()
    assert header == 'ebblts 1'
    labels, graph, states = {}, {}, 1
    for line in lines:
        if declaration := re.fullmatch(r'(label|hidden) (\d+) "(.*)"', line):
            kind, number, name = declaration.groups()
            labels[number] = 'i' if kind == 'hidden' else name.lower()
            continue
        source, *steps = line.split()
        assert source == f'{len(graph)}:' and len(graph) < states, f'state {source} is out of order'
        moves = [(labels[number], int(target)) for number, target in (step.split('>') for step in steps)]
        assert len(set(moves)) == len(moves), f'a transition is written twice: {line}'
        for _, target in moves:
            assert target <= states, f'the numbering is not breadth-first: {line}'
            states = max(states, target + 1)
        graph[len(graph)] = moves
    complete = trailer.startswith('end complete')
    transitions = sum(map(len, graph.values()))
    assert trailer == f'end {"complete" if complete else "partial"} {states} states {transitions} transitions', trailer
    assert not complete or len(graph) == states, 'a state is not expanded'
    return graph, complete
