"""Random networks of small automata that pass values, as LOTOS text. They aim at what composition can get wrong: hidden
steps that are nearly confluent, gates used in both directions, values outside --range, components that are infinite alone,
and calls that no equation matches."""

TYPES = '''library Natural endlib
type Partial is Natural
  opns small : Nat -> Nat
  eqns forall n : Nat ofsort Nat n lt 4 => small (n) = n;
endtype'''


def action(random, gates, with_values):
    """An action, and the values that the variable n may have after it."""
    gate = random.choice(gates + ['i'] * (random.random() < 0.15))
    if gate == 'i' or not with_values:
        return gate, ['n']
    kind = random.random()
    if kind < 0.45:
        return f'{gate} ?x : Nat' + random.choice(['', '', ' [x le n]', ' [x ne n]', ' [x lt 3]']), ['x', 'x', 'n']
    return f'{gate} !' + random.choice(['n', 'n', '0', '1', '3', 'small (n)']), ['n', '0', '(n + 1) mod 3']


def automaton(random, name, gates, with_values, branching):
    states = random.randint(1, 4)
    formal = ', '.join(gates)
    counts = random.random() < 0.12
    for state in range(states):
        branches = []
        for number in range(1 + (random.random() < branching) + (random.random() < branching / 3)):
            event, values = action(random, gates, with_values)
            target = (state + 1) % states if number == 0 else random.randrange(states)
            value = random.choice(['n + 1', 'n - 1', 'small (n + 1)', 'n'] if counts else values)
            guard = '[n gt 0] -> ' if value == 'n - 1' else ''
            branches.append(f'{guard}{event}; {name}_{target} [{formal}] ({value})')
        branches += ['exit'] * (random.random() < 0.25)
        yield f'process {name}_{state} [{formal}] (n : Nat) : exit := {" [] ".join(branches)} endproc'


def compose(random, parts, hidden):
    """Mostly as if every gate were shared by all who have it, and hidden somewhere above them."""
    while len(parts) > 1:
        at = random.randrange(len(parts) - 1)
        (left, left_gates), (right, right_gates) = parts[at:at + 2]
        shared = [gate for gate in sorted(left_gates & right_gates) if random.random() < 0.85]
        parts[at:at + 2] = [(f'({left} ' + (f'|[{", ".join(shared)}]|' if shared else '|||') + f' {right})',
                             left_gates | right_gates)]
    return f'hide {", ".join(hidden)} in {parts[0][0]}'


def network(random, gates_of):
    width = random.randint(2, 6)
    with_values = random.random() < 0.6
    branching = random.choice([0, 0.2, 0.6])
    links = [f'g{k}' for k in range(width + 1)]
    parts, processes = [], []
    for k in range(width):
        gates = sorted(set(gates_of(links, k, width) + random.sample(['a', 'b'], random.random() < 0.5)))
        processes += automaton(random, f'P{k}', gates, with_values, branching)
        parts.append((f'P{k}_0 [{", ".join(gates)}] (0)', set(gates)))
    core = compose(random, parts, links)
    root = random.choice([core] * 4 + [f'a; ({core}) [] i; b; exit', f'(({core}) >> b; exit)', f'hide b in (({core}) [> a; exit)',
                                       f'hide a in ((({core}) [> b; exit) >> ({core}))'])
    return f'specification Net [a, b] : exit\n{TYPES}\nbehaviour {root}\nwhere\n' + '\n'.join(processes) + '\nendspec\n'


def pipelines(random):
    return network(random, lambda links, k, width: links[k:k + 2])


def rings(random):
    return network(random, lambda links, k, width: [links[k], links[(k + 1) % width]])


def tangles(random):
    return network(random, lambda links, k, width: random.sample(links[:3], random.randint(1, 2)))


def station(random, name, width):
    """A few events in a row, mostly at the bus g, in which it passes on what it has received."""
    known, events = ['0', '1', '3'], []
    for step in range(random.randint(1, 4)):
        if random.random() < 0.3:
            events.append(random.choice(['a', 'b', f'b !{known[-1]}']))
            continue
        inputs = [f'x{step}_{place}' if random.random() < 0.5 else None for place in range(width)]
        offers = [f'?{x} : Nat' if x else '!' + random.choice(known + known[3:] * 3) for x in inputs]
        predicate = f' [{inputs[0]} ne {random.choice(known)}]' if inputs[0] and random.random() < 0.2 else ''
        events.append(f'g {" ".join(offers)}{predicate}')
        known += filter(None, inputs)
    return f'process {name} [g, a, b] : noexit := {"; ".join(events)}; {random.choice(["stop", name + " [g, a, b]"])} endproc'


def buses(random):
    """A process meets now one partner and now another at the same gate."""
    width = random.choice([1, 1, 2])
    names = [f'P{k}' for k in range(random.randint(3, 4))]
    parts = [f'{name} [g, a, b]' for name in names]
    while len(parts) > 1:
        at = random.randrange(len(parts) - 1)
        operator = '|[g]|' if len(parts) == 2 else random.choice(['|||', '|[a]|', '|[a]|', '|[g]|'])
        parts[at:at + 2] = [f'({parts[at]} {operator} {parts[at + 1]})']
    return (f'specification Bus [g, a, b] : noexit\nlibrary Natural endlib\nbehaviour {random.choice(["", "hide g in "])}{parts[0]}\nwhere\n'
            + '\n'.join(station(random, name, width) for name in names) + '\nendspec\n')


FAMILIES = [pipelines, rings, tangles, buses]
