import json
import re
import subprocess
from xml.etree import ElementTree

import harness
from commands import SAMPLES, aut, folder, refusal, shell, spec
from harness import run


def drawn(model, *arguments):
    """The picture as Graphviz lays it out: its nodes, and its edges with the text that it would show."""
    dot = run('lts2dot', *arguments, stdin=model).stdout
    picture = json.loads(subprocess.run(['dot', '-Tjson'], input=dot, capture_output=True, text=True, check=True).stdout)
    nodes = {node['_gvid']: node for node in picture['objects'] if 'pos' in node}
    edges = [dict(edge, source=nodes[edge['tail']]['name'], target=nodes[edge['head']]['name'],
                  text='\n'.join(op['text'].strip() for op in edge.get('_ldraw_', []) if op['op'] == 'T'))
             for edge in picture.get('edges', [])]
    return {node['name']: node for node in nodes.values()}, edges


def test_every_state_and_transition_is_drawn():
    nodes, edges = drawn(aut('0 a 1', '0 b 1', '1 i 0', '1 c !2 1'))
    assert sorted(nodes) == ['0', '1']
    assert sorted((e['source'], e['text'], e['target']) for e in edges) == [
        ('0', 'a', '1'), ('0', 'b', '1'), ('1', 'c !2', '1'), ('1', 'i', '0')]


def test_a_label_is_always_text():
    labels = ['<b>x</b>', 'a\\nb', 'say "hi"', 'end\\', '\\N &amp; &lt;', '"]; evil -> x [a="']
    _, edges = drawn(aut(*(f'0 {label} 0' for label in labels)))
    assert sorted(edge['text'] for edge in edges) == sorted(labels)


def test_unexpanded_states_are_dotted():
    nodes, _ = drawn('ebblts 1\nlabel 0 "a"\n0: 0>1\nend partial 2 states 1 transitions\n')
    assert 'dotted' in nodes['1']['style'] and 'dotted' not in nodes['0'].get('style', '')


def test_a_cut_off_stream_is_not_drawn():
    assert 'cut off' in refusal('lts2dot', stdin='ebblts 1\nlabel 0 "a"\n0: 0>0\n')


def witness_of(model, formula):
    return run('ebbcheck', '--witness=-', formula, stdin=model, status=(0, 1)).stdout


def texts(nodes):
    return [op['text'].strip() for node in nodes.values() for op in node.get('_ldraw_', []) if op['op'] == 'T']


PROTOCOL = run('lotos2lts', SAMPLES / 'retransmission.lotos').stdout
LOSS = witness_of(PROTOCOL, 'INVARIANT (U1 ENABLES U2)')


def test_a_witness_shows_its_roles_and_hidden_events():
    _, edges = drawn(LOSS)
    assert sorted((edge['text'], edge['class']) for edge in edges) == [
        ('1: U1 !Ud\n(offending)', 'stem'), ('2: L1 !Ud', 'loop'), ('3: i (loss)', 'loop'), ('4: i (rtr)', 'loop')]


def test_deadlock_termination_and_a_cut_differ_in_shape():
    nodes, _ = drawn(aut('0 a 1', '0 exit 2'))
    assert (nodes['1']['shape'], nodes['2']['shape']) == ('octagon', 'doublecircle')
    nodes, _ = drawn(witness_of(PROTOCOL, 'INVARIANT not L1'))
    assert (nodes['2']['shape'], nodes['2']['style']) == ('circle', 'dotted')


def test_a_witness_is_laid_over_its_own_model_only():
    with folder(w_lts=LOSS) as here:
        _, edges = drawn(PROTOCOL, '--witness', here / 'w.lts')
        assert (len(edges), sum(edge.get('class') == 'loop' for edge in edges)) == (8, 3)
        assert '"L1 !Ud" from state 1' in refusal('lts2dot', '--witness', here / 'w.lts', stdin=aut('0 U1 !Ud 1'))


def test_the_tree_shows_repeats_as_references():
    nodes, edges = drawn(PROTOCOL, '--unfold')
    assert len(nodes) == len(edges) + 1 == 9 and [t for t in texts(nodes) if '↑' in t] == ['↑ 1', '↑ 0']
    nodes, edges = drawn(aut('0 a 0', '0 b 0'), '--unfold=3')
    assert (len(nodes), len(edges)) == (15, 14)


def test_a_chart_has_a_lifeline_for_each_gate_or_process():
    def lifelines(trace, option='--msc'):
        return texts({name: node for name, node in drawn(trace, option)[0].items() if node.get('class') == 'lifeline'})
    replayed = run('lotossim', '--replay=-', '--save=-', SAMPLES / 'retransmission.lotos', stdin=LOSS).stdout
    assert lifelines(LOSS) == lifelines(replayed, '--msc=gates') == ['U1', 'L1', '(loss)', '(rtr)']
    assert lifelines(replayed) == ['Sender', 'UService', 'Recover']
    assert lifelines(aut('0 put(1) 1', '1 get(1) 0')) == ['put', 'get']
    assert 'branches' in refusal('lts2dot', '--msc', stdin=PROTOCOL)


def test_it_renders_by_option_or_by_extension():
    with folder() as here:
        for name, magic in ('svg', b'<?xml'), ('png', b'\x89PNG'), ('pdf', b'%PDF'):
            run('lts2dot', '-o', here / f'a.{name}', stdin=LOSS)
            run('lts2dot', '--msc', '-T', name, '-o', here / 'b', stdin=LOSS)
            assert (here / f'a.{name}').read_bytes().startswith(magic) and (here / 'b').read_bytes().startswith(magic)


def test_a_label_is_text_in_svg_too():
    label = '<script>alert("&amp;")</script>]]>'
    for view in [], ['--msc'], ['--unfold']:
        svg = ElementTree.fromstring(run('lts2dot', '-Tsvg', *view, stdin=aut(f'0 {label} 1')).stdout)
        assert label in [text.text.strip(' \xa0') for text in svg.iter('{http://www.w3.org/2000/svg}text')]


def test_a_large_graph_is_refused_unless_forced():
    chain = aut(*(f'{k} a {k + 1}' for k in range(1500)))
    assert '--force' in refusal('lts2dot', stdin=chain)
    assert run('lts2dot', '--force', stdin=chain).stdout.count('->') == 1500


def test_an_endless_stream_is_refused_or_unfolded():
    endless = spec('P [a] (0)', 'process P [a] (n : Nat) : noexit := a; P [a] (n + 1) endproc', types='library Natural endlib')
    with folder(e_lotos=endless) as here:
        assert 'too large' in shell('lotos2lts e.lotos | lts2dot', cwd=here).stderr
        assert shell('lotos2lts e.lotos | lts2dot --unfold=5', cwd=here).stdout.count('->') == 5


def test_damaged_notes_are_refused():
    for old, new in ('note step 2 0', 'note step 2 7'), ('note step 2 0', 'note step 0 0'), ('note step 3 0\n', ''):
        assert refusal('lts2dot', '--msc', stdin=LOSS.replace(old, new)).startswith('<stdin>:')


def test_a_stream_that_is_read_in_part_has_a_name_for_each_state():
    rows = ''.join(f'{k}: 0>{k + 1}\n' for k in range(400000))
    drawn = run('lts2dot', '--unfold=900', '-T', 'dot', stdin=f'ebblts 1\nlabel 0 "a"\nnote origin 0 7\n{rows}400000:\nend complete 400001 states 400000 transitions\n').stdout
    assert max(map(int, re.findall(r'\d+', drawn))) < 1000000


harness.main(globals())
