"""tpncheck and tpn2lts, as a user calls them."""
import json
from fractions import Fraction

import harness
from commands import SAMPLES, check, folder, refusal, shell
from harness import run

RACE = 'pl p (1)\ntr fast ]0,1[ p -> q\ntr slow [2,3] p -> r\ntr back [1,w[ q -> p\n'


def pnml(body, kind='ptnet'):
    return f'<?xml version="1.0"?>\n<pnml><net id="n" type="http://www.pnml.org/version-2009/grammar/{kind}">\n{body}\n</net></pnml>\n'


def place(name, tokens=0):
    return f'<place id="{name}"><initialMarking><text>{tokens}</text></initialMarking></place>'


def arc(source, target, more=''):
    return f'<arc id="{source}-{target}" source="{source}" target="{target}">{more}</arc>'


def result(net, formula, *options):
    return json.loads(run('tpncheck', '--json', *options, formula, stdin=net, status=(0, 1, 3)).stdout)['results'][0]


def test_an_upper_bound_keeps_a_slower_transition_from_firing():
    assert result(RACE, 'AG not r')['verdict'] == 'holds'
    assert result(RACE.replace(']0,1[', ']0,2]'), 'AG not r')['verdict'] == 'fails'


def test_an_open_interval_gives_a_fraction():
    assert [(step['label'], step['time']) for step in result(RACE, 'EF q')['trace']] == [('fast', '1/2')]


def test_a_timed_net_may_wait_for_ever_and_an_ordinary_one_may_not():
    assert result(RACE, 'AG (q ENABLES p)')['verdict'] == 'fails'
    assert result('pl q (1)\ntr back q -> p\n', 'AF p')['verdict'] == 'holds'


def test_next_is_refused_in_dense_time():
    assert 'no next state' in refusal('tpncheck', 'EX q', stdin=RACE)


def test_a_misspelt_place_gets_a_suggestion():
    assert 'did you mean waiting?' in refusal('tpncheck', 'EF wating', stdin='pl waiting (1)\n')
    assert 'write fireable(fast)' in refusal('tpncheck', 'EF fast', stdin=RACE)


def test_pages_references_and_intervals():
    delay = '<delay><interval xmlns="http://www.w3.org/1998/Math/MathML" closure="open-closed"><cn>2</cn><cn>3</cn></interval></delay>'
    net = pnml(f'<page id="a">{place("p", 1)}<page id="b"><referencePlace id="r1" ref="r2"/><referencePlace id="r2" ref="p"/>'
               f'<transition id="t"><name><text>go</text></name>{delay}</transition>{arc("r1", "t")}</page></page>'
               f'<page id="c">{place("q")}<referenceTransition id="u" ref="t"/>{arc("u", "q")}</page>')
    step, = result(net, 'EF (q and not p)')['trace']
    assert step['label'] == 'go' and 2 < Fraction(step['time']) <= 3


def test_read_and_inhibitor_arcs_in_pnml():
    def net(kind):
        return pnml(f'{place("p", 1)}{place("g", 1)}{place("q")}<transition id="t"/>{arc("p", "t")}{arc("t", "q")}'
                    + arc('g', 't', f'<type value="{kind}"/>'))
    assert result(net('test'), 'EF (q and g)')['verdict'] == 'holds'
    assert result(net('inhibitor'), 'EF q')['verdict'] == 'fails'
    assert 'reset arcs are not supported' in refusal('tpncheck', stdin=net('reset'))


def test_bad_nets_are_refused_with_their_place():
    for net, cause in [(pnml('', 'symmetricnet'), ':2:8: error: coloured nets'),
                       (pnml(place('p') + arc('p', 'x')), 'no node with the id x'),
                       (pnml('<referencePlace id="a" ref="a"/>'), 'round in a circle'),
                       (pnml('<place id="p">'), ':4:'),
                       ('<!DOCTYPE pnml [<!ENTITY e "x">]><pnml/>', 'entity declarations'),
                       ('tr t [3,2] p -> q\n', ':1:6: error:'), ('tr a p ->\ntr b p ->\npr a > b\n', 'priorities')]:
        assert cause in refusal('tpn2lts', stdin=net), net


def test_an_unsafe_net_gets_its_firing_sequence_and_goes_to_tpn2lts():
    net = 'pl a (1)\npl b (1)\ntr x [1,1] a -> c\ntr y [2,2] b -> c\n'
    said = refusal('tpncheck', stdin=net)
    assert 'y can put a second token on c' in said and 'at 2  y  {2*c}' in said and 'tpn2lts' in said
    assert run('tpn2lts', '--count', stdin=net).stdout == '3 states, 2 transitions\n'


def test_counts_are_exact_beyond_64_bits():
    net = ''.join(f'pl a{k} (1)\ntr t{k} a{k} -> b{k}\n' for k in range(100))
    assert run('tpncheck', '--count', stdin=net).stdout == f'{2 ** 100} markings\n'


def test_running_out_of_nodes_is_unknown():
    net = ''.join(f'pl a{k} (1)\ntr t{k} [1,3] a{k} -> b{k}\ntr u{k} [0,{k + 1}] b{k} -> a{k}\n' for k in range(8))
    found = result(net, 'AG not deadlock', '--max-memory=12M')
    assert found['verdict'] == 'unknown' and 'BDD nodes' in found['reason']


def test_an_unbounded_net_gives_a_partial_stream():
    assert run('tpn2lts', '--max-states=10', stdin='tr t [1,1] -> p\n').stdout.splitlines()[-1].startswith('end partial')


def test_ebbcheck_warns_of_what_classes_do_not_preserve():
    graph = run('tpn2lts', stdin=RACE).stdout
    for model in graph, run('ltscat', stdin=graph).stdout, run('ltsreduce', stdin=graph).stdout:
        assert 'does not preserve' in check(model, 'INVARIANT (fast enables back)')['results'][0]['warnings'][0]
        assert 'wait for ever' in check(model, 'INVARIANT (fast ENABLES back)')['results'][0]['warnings'][0]
        assert check(model, 'INVARIANT not seq(fast, fast)')['results'][0]['warnings'] == []
    ordinary = run('tpn2lts', stdin='pl p (1)\ntr a p -> q\ntr b q -> p\n').stdout
    assert check(ordinary, 'INVARIANT (a enables b)')['results'][0]['warnings'] == []


def test_a_witness_is_drawn_with_its_times_and_markings():
    with folder(race_net=RACE) as here:
        assert run('tpncheck', '--witness=w.lts', 'AG not q', 'race.net', status=(1,), cwd=here)
        picture = run('lts2dot', 'w.lts', cwd=here).stdout
        assert '1/2' in picture and '{q}' in picture


def test_both_formats_of_the_sample_are_one_net():
    assert shell('ltsequiv <(tpn2lts level_crossing.net) <(tpn2lts level_crossing.pnml)', cwd=SAMPLES).returncode == 0


harness.main(globals())
