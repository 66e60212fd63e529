import harness
from commands import aut, check, folder, refusal, verdict
from harness import run

FORK = aut('0 a 1', '0 b 2', '1 c 1')


def warnings(model, formula):
    return check(model, formula)['results'][0]['warnings']


def test_json_is_as_the_interface_says():
    report = check(aut('0 U1 !Ud 1'), 'INVARIANT not deadlock', status=(1,))
    expected = {'name': None, 'formula': 'INVARIANT not deadlock', 'verdict': 'fails', 'warnings': [],
                'trace': [{'from': 0, 'label': 'U1 !Ud', 'to': 1}], 'loop': None}
    assert (report['states'], report['transitions'], report['complete']) == (2, 1, True)
    assert expected.items() <= report['results'][0].items()


def test_with_no_formula_it_looks_for_deadlock_and_livelock():
    results = check(aut('0 a 1', '1 i 1'))['results']
    assert [(r['formula'], r['verdict']) for r in results] == [('INVARIANT not deadlock', 'holds'),
                                                               ('INVARIANT not livelock', 'fails')]


def test_termination_is_no_deadlock_unless_the_state_is_also_reached_otherwise():
    assert verdict(aut('0 a 1', '1 exit !3 2'), 'INVARIANT not deadlock') == 'holds'
    trace = check(aut('0 exit 1', '0 a 2', '2 a 1'), 'INVARIANT not deadlock')['results'][0]['trace']
    assert [step['label'] for step in trace] == ['a', 'a']


def test_livelock_and_diverges_differ_as_the_manual_says():
    for model, answers in (aut('0 i 1'), ['holds', 'fails']), (aut('0 i 1', '1 i 1', '1 a 2'), ['fails', 'holds']):
        assert [verdict(model, formula) for formula in ('livelock', 'diverges')] == answers


def test_modes_choose_the_edges():
    assert [verdict(FORK, f'--mode={mode}', 'a') for mode in ('all', 'some')] == ['fails', 'holds']
    assert [verdict(FORK, f'--mode={mode}', 'c') for mode in ('some', 'anywhere')] == ['fails', 'holds']


def test_a_trace_uses_the_numbers_of_the_aut_file():
    trace = check('des (7, 2, 9)\n(3, b, 8)\n(7, a, 3)\n', 'INVARIANT not b')['results'][0]['trace']
    assert [(step['from'], step['to']) for step in trace] == [(7, 3), (3, 8)]


def test_a_model_with_no_edge_is_an_error():
    assert 'no transition' in refusal('ebbcheck', 'true', stdin='des (0, 0, 1)\n')


def test_a_misspelt_event_gets_the_nearest_label():
    model = aut('0 request !1 1', '1 reply !1 0')
    assert warnings(model, 'INVARIANT not reqest') == ['reqest matches no label of the model; the nearest is "request !1"']
    assert warnings(model, 'AG EF reply.2') == ['reply.2 matches no label of the model; the nearest is "reply !1"']
    assert 'did you mean deadlock?' in warnings(model, 'INVARIANT not Deadlock')[0]
    assert 'error: reqest matches no label' in refusal('ebbcheck', '--strict', 'INVARIANT not reqest', stdin=model)


def test_an_unreachable_label_does_not_count():
    assert len(warnings(aut('0 a 0', '1 b 1'), 'INVARIANT not b')) == 1


def test_an_implication_that_never_applies_gets_a_warning():
    for formula in 'INVARIANT (a and b => c)', 'INVARIANT (<b, c> enables a)':
        assert 'never holds' in warnings(FORK, formula)[0]
    assert warnings(FORK, 'INVARIANT (a enables c) and not livelock') == []


def test_a_lone_operand_that_names_a_file_is_the_model():
    with folder(m_aut=FORK) as here:
        assert len(check('', here / 'm.aut')['results']) == 2
        assert 'cannot read' in refusal('ebbcheck', 'missing.aut', stdin=FORK)


def test_labels_are_valid_json_whatever_they_hold():
    trace = check('des (0, 1, 2)\n(0, "say \\"caf\udce9\\"", 1)\n')['results'][0]['trace']
    assert trace[0]['label'] == 'say \\"café\\"'


def test_the_report_shows_the_shortest_trace():
    report = run('ebbcheck', 'INVARIANT not bad', stdin=aut('0 far 1', '1 far 2', '0 near 2', '2 bad 3'), status=(1,))
    assert report.stdout.startswith('fails: INVARIANT not bad\n') and 'near' in report.stdout
    assert 'far' not in report.stdout


def test_a_full_disk_is_an_error():
    assert 'No space left' in refusal('ebbcheck', '-o', '/dev/full', 'true', stdin=FORK)


harness.main(globals())
