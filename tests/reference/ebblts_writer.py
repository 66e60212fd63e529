"""Writes transition systems, whole or in part, in our stream format."""
from collections import defaultdict


def breadth_first(root, edges):
    """The edges that the root reaches, with the states numbered as a stream numbers them."""
    leaving = defaultdict(list)
    for source, label, target in edges:
        leaving[source].append((label, target))
    numbers, queue, renumbered = {root: 0}, [root], []
    for state in queue:
        for label, target in leaving[state]:
            if target not in numbers:
                numbers[target] = len(queue)
                queue.append(target)
            renumbered.append((numbers[state], label, numbers[target]))
    return renumbered


def count_states(edges):
    return 1 + max((target for _, _, target in edges), default=0)


def format_stream(edges, expanded=None):
    """`edges` are numbered breadth-first. With `expanded`, a partial stream that has lines for only so many states."""
    rows = [[] for _ in range(count_states(edges) if expanded is None else expanded)]
    edges = [edge for edge in edges if edge[0] < len(rows)]
    for source, label, target in edges:
        rows[source].append((label, target))
    lines, numbers = ['ebblts 1'], {}
    for state, row in enumerate(rows):
        steps = []
        for label, target in row:
            # Internal steps come under several label numbers, as they do when gates are hidden.
            kind, name = ('hidden', f'h{state % 3}') if label == 'i' and state % 3 else ('label', label)
            if (kind, name) not in numbers:
                lines.append(f'{kind} {len(numbers)} "{name}"')
                numbers[kind, name] = len(numbers)
            steps.append(f' {numbers[kind, name]}>{target}')
        lines.append(f'{state}:' + ''.join(steps))
    extent = 'complete' if expanded is None else 'partial'
    lines.append(f'end {extent} {count_states(edges)} states {len(edges)} transitions')
    return '\n'.join(lines) + '\n'
