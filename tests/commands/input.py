"""Transition systems that are damaged, or cut off."""
import harness
from commands import aut, check, refusal
from harness import run
from readers import STREAM


def test_a_stream_cut_off_anywhere_is_an_error():
    for length in range(len(STREAM) - 1):
        assert refusal('ebbcheck', 'INVARIANT not deadlock', stdin=STREAM[:length]).startswith('<stdin>:')


def test_a_damaged_stream_names_the_line_and_the_cause():
    for old, new, message in [
        ('ebblts 1', 'ebblts 2', '1:8: error: this is version 2'),
        ('label 1', 'label 2', '3:7: error: expected label 1'),
        ('0>1', '5>1', '4:4: error: label 5 is not declared'),
        ('0>1', '0>7', '4:4: error: state 7 comes before state 1'),
        ('1: 1>0\n', '', '5:5: error: the stream has 2 states and 2 transitions'),
        ('1: 1>0', '0: 1>0', '5:1: error: expected the line of state 1'),
        ('1: 1>0', '1: 1 0', "5:6: error: expected '>'"),
        ('complete', 'partial', '6:5: error: the stream is not partial'),
        ('transitions\n', 'transitions\nebblts 1\n', '7:1: error: there is more text'),
    ]:
        assert refusal('ebbcheck', stdin=STREAM.replace(old, new)).startswith('<stdin>:' + message), new


def test_notes_of_unknown_kinds_are_ignored():
    assert check(STREAM.replace('1: 1', 'note of some later kind\n# remark\n1: 1')) == check(STREAM)


def test_a_malformed_aut_names_the_line_and_the_cause():
    for text, message in [
        ('des (0, 1)\n', "1:10: error: expected ','"),
        ('des (0, 3, 2)\n(0, a, 1)\n', '1:1: error: the header says 3 transitions, but the file has 1'),
        ('des (0, 1, 2)\n(0, "a, 1)\n', '2:5: error: this label has no closing quote'),
        ('des (0, 1, 2)\n(0, a, -1)\n', '2:8: error: a state number cannot be negative'),
        ('des (0, 1, 2)\n(0, "a", 1 1/2 0)\n', '2:12: error: this is a probability distribution'),
        ('des (0, 1, 2)\n(0, "a", 1', "2:11: error: expected ')'; the input ends in this line"),
        ('des (0, 1, 2)\n(0, a, 99999999999999999999999)\n', '2:8: error: this is too large'),
    ]:
        assert refusal('ebbcheck', stdin=text).startswith('<stdin>:' + message), text


def test_nothing_is_allocated_on_the_word_of_a_file():
    report = check('des (0, 2, 4000000000000)\n(0, a, 1)\n(1, a, 3999999999999)\n', '--max-memory=20M')
    assert report['results'][0]['trace'][-1]['to'] == 3999999999999


harness.main(globals())
