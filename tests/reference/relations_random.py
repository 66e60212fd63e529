"""Random systems that are rich in internal steps, as edges rooted at 0, and near relatives of them."""
from ebblts_writer import breadth_first, count_states

VISIBLE = ['a', 'b', 'c']


def system(random, most=24):
    states = random.randint(2, random.choice([4, 7, 12, most]))
    labels = VISIBLE[:random.choice([1, 2, 2, 3, 3])] + ['i'] * random.randint(1, 3)
    reach, backwards = random.choice([1, 2, 4, states]), random.choice([0, 0.1, 0.3, 0.5])
    edges = [(random.randrange(max(0, state - reach), state), random.choice(labels), state)
             for state in range(1, states)]
    for _ in range(random.randint(0, states + 1)):
        low, high = sorted(random.randrange(states) for _ in range(2))
        label = random.choice(labels)
        edges.append((high, label, low) if random.random() < backwards else (low, label, high))
    if random.random() < 0.3:
        ring = random.sample(range(states), random.randint(1, min(states, 4)))
        edges += [(source, 'i', target) for source, target in zip(ring, ring[1:] + ring[:1])]
    return breadth_first(0, dict.fromkeys(edges))


def changed(random, edges):
    """One change. The comments name the finest relation that it is sure to keep."""
    edge = source, label, target = random.choice(edges)
    new = count_states(edges)
    others, onward = [other for other in edges if other != edge], [other for other in edges if other[0] == target]
    copy, anywhere = [(new, a, t) for _, a, t in onward], random.randrange(new)
    cut = random.randint(0, len(onward))
    keeping = [
        others + [(source, label, new)] + copy,  # strong
        edges + [(source, label, new)] + copy,  # strong
        others + [(source, label, new), (new, 'i', target)],  # divbranching
        others + [(source, label, new), (new, 'i', target)] + copy[:cut],  # divbranching
        edges + [(target, 'i', target)],  # branching
        edges + [(target, 'i', new), (new, 'i', target)],  # branching
        edges + [(source, a if label == 'i' else label, t) for _, a, t in onward if 'i' in (label, a)],  # weak
        edges + [(s, b, t) for s, a, m in edges if a == 'i' for n, b, t in edges if n == m],  # weak
        edges + [(source, label, new)] + copy[:cut],  # simulation both ways
        others + [(source, label, new), (source, label, new + 1)] + copy[:cut]
        + [(new + 1, a, t) for _, a, t in copy[cut:]],  # trace
        others + [(source, 'i', new), (new, label, target)],  # weak-trace
    ]
    breaking = [others, others + [(source, label, anywhere)], edges + [(source, 'i', anywhere)],
                others + [(source, random.choice(VISIBLE + ['i']), target)]]
    return breadth_first(0, dict.fromkeys(random.choice(keeping if random.random() < 0.8 else breaking)))


def relative(random, edges):
    for _ in range(random.choice([1, 1, 2, 3, 5])):
        edges = changed(random, edges) if edges else edges
    return edges


def large_system(random, shape):
    """About 300 to 2,000 states: a closed ladder, an internal chain with side exits, or a tangle of short steps."""
    length, period = random.randint(300, 1000), random.randint(7, 40)
    if shape == 'ladder':
        rails, rung = random.choice(['ii', 'ia', 'aa']), random.choice('ib')
        length -= length % period
        edges = [(2 * k + side, 'c' if k % period == 0 else rails[side], 2 * ((k + 1) % length) + side)
                 for k in range(length) for side in (0, 1)]
        edges += [(2 * k, rung, 2 * k + 1) for k in range(length) if k % period % 3 == 0]
    elif shape == 'chain':
        edges = [(k, 'i', k + 1) for k in range(length)]
        edges += [(length + 1 + k, 'a', length + 2 + k) for k in range(period)]
        edges += [(k, random.choice('bci'), length + 1 + random.randrange(period))
                  for k in range(length) if random.random() < 0.3]
    else:
        edges = [(k, random.choice('iiiiab'), k + 1) for k in range(length)]
        edges += [(k, random.choice('iiab'), max(0, min(length, k + random.randint(-4, 20))))
                  for k in range(length) if random.random() < 0.6]
    for state in random.sample(range(3, length), random.randint(0, 4)):
        edges.append((state, 'i', state - random.randint(0, 3)))
    return breadth_first(0, dict.fromkeys(edges))
