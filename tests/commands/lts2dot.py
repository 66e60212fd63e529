import json
import subprocess

import harness
from commands import aut, refusal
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


harness.main(globals())
