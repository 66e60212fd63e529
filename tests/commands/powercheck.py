"""powercheck, as a user calls it."""
import json
from xml.etree import ElementTree

import harness
from commands import SAMPLES, folder, refusal
from harness import run

RADIO = '''weights energy, heat
automaton Radio
  clocks x
  location warming initial invariant x < 2 rate energy = 3, heat = 1/2
  location running invariant x <= 5 rate energy = 1
  location off
  warming -> running when x >= 1
  running -> off when x = 5
end
'''

TOGGLE = '''weights energy
automaton Lamp
  outputs flick
  clocks x
  location dim initial invariant x <= 1 rate energy = 1
  location bright invariant x <= 1 rate energy = 3
  location out
  dim -> bright on flick
  bright -> dim
  dim -> out when x = 1
end
'''

WIFI = (SAMPLES / 'wifi.ta').read_text()


def result(model, bound, *arguments):
    return json.loads(run('powercheck', '--json', f'--time-bound={bound}', *arguments, '-', stdin=model, status=(0, 1, 3)).stdout)['results'][0]


def verdict(*arguments):
    return result(*arguments)['verdict']


def test_a_violation_between_whole_times_is_found_with_its_values():
    found = result(RADIO, 9, 'G freeze u = energy, t = time: (running => u <= 4 or u >= 5)')
    assert [(each['variable'], each['of'], each['value']) for each in found['frozen']] == [('u', 'energy', '9/2'), ('t', 'time', '3/2')]
    assert found['points'][1] == {'time': '3/2', 'locations': {'Radio': 'running'}, 'values': {'energy': '9/2', 'heat': '3/4', 'x': '3/2'}}


def test_a_step_that_is_due_at_the_bound_is_part_of_the_run():
    assert [verdict(RADIO, bound, '◇ off') for bound in ('4.99', 5)] == ['fails', 'holds']


def test_until_and_frozen_clocks():
    assert verdict(RADIO, 9, 'warming U (running and freeze c = x: □ (off => x - c > 3))') == 'holds'
    assert verdict(RADIO, 9, 'warming U off') == 'fails'


def test_a_run_may_end_where_no_step_is_left():
    found = result(RADIO.replace('x >= 1', 'x <= 1'), 9, 'F off')
    assert (found['verdict'], found['end']['time']) == ('fails', '3/2')


def test_a_bound_is_reached_or_only_approached():
    most, least = (result(RADIO, 9, f'--{word}=energy') for word in ('max', 'min'))
    assert (most['value'], most['reached'], least['value'], least['reached']) == ('9', False, '7', True)
    assert least['end']['values']['energy'] == '7' and 'points' not in most
    assert 'approached but not reached' in run('powercheck', '--time-bound=9', '--max=heat', '-', stdin=RADIO).stdout
    assert result(RADIO.replace('x = 5', 'x = 6'), 9, '--max=energy')['value'] is None


def test_a_cycle_that_takes_no_time_is_named_where_it_matters():
    assert verdict(TOGGLE, 3, 'G energy <= 3') == 'holds'
    endless = result(TOGGLE, 3, 'F out')
    assert endless['verdict'] == 'unknown' and 'Lamp.dim -flick-> Lamp.bright -i-> Lamp.dim' in endless['reason']


def test_the_limit_on_steps_names_the_cycle():
    counter = ('weights energy\nautomaton A\nclocks x, y\nlocation a initial invariant x <= 1 and y <= 1000 rate energy = 1\n'
               'a -> a reset x\nend\n')
    found = result(counter, 1000, '--max-steps=20', '--max=energy')
    assert found['verdict'] == 'unknown' and '20 steps' in found['reason'] and 'A.a -i-> A.a' in found['reason']
    assert '--max-work' in result(WIFI, 5000, '--max-work=100', 'G energy < 100000')['reason']


def test_runs_are_merged():
    formula = 'G freeze x = time, u = energy: (aP2 and x <= 9880 => F (expire and time <= x + 120 and energy <= u + 3500))'
    report = json.loads(run('powercheck', '--json', '--time-bound=10000', formula, SAMPLES / 'wifi.ta').stdout)
    assert report['states'] < 1000


def test_the_picture_has_the_locations_the_curve_and_the_interval():
    with folder() as here:
        run('powercheck', '--time-bound=200', '-f', SAMPLES / 'phone.ltl', '--plot', here / 'a.svg', '--witness', here / 'a.lts', SAMPLES / 'phone.ta', status=(1,))
        picture = ElementTree.parse(here / 'a.svg').getroot()
        assert 'acquire' in run('ltscat', '--format=aut', here / 'a.lts').stdout
        assert 'no picture' in run('powercheck', '--time-bound=1', '--plot', here / 'b.svg', 'true', SAMPLES / 'phone.ta').stderr
        assert not (here / 'b.svg').exists()
    assert {'Processor', 'awake', 'failed', 'energy', '+24800'} <= {text.text for text in picture.findall('{*}text')}
    assert len(picture.findall('{*}polyline')) == 1


def test_bad_input_is_refused_with_its_place():
    for formula, message in {
        'G u <= 3': '1:3: error: u is unbound', '(freeze u = energy: true) and u < 1': '1:31: error: u is unbound',
        'freeze u = 2 * energy: true': 'only the time, a clock or a weight', 'G energy * time < 3': 'not linear',
        'freeze u = energy: F u': 'expected a comparison', 'AG off': 'G, F, U and freeze',
    }.items():
        assert message in refusal('powercheck', '--time-bound=1', formula, '-', stdin=RADIO), formula
    assert '--time-bound' in refusal('powercheck', 'G off', '-', stdin=RADIO)
    assert '--time-bound:1:1: error: the time bound cannot be negative' in refusal('powercheck', '--time-bound=-1', 'G off', '-', stdin=RADIO)
    assert ':5:' in refusal('powercheck', '--time-bound=1', 'G off', '-', stdin=RADIO.replace('energy = 1', 'energy = -1'))
    assert 'did you mean energy?' in refusal('powercheck', '--time-bound=1', '--max=enrgy', '-', stdin=RADIO)
    assert 'give it one with --set' in refusal('powercheck', '--time-bound=1', 'G ready', SAMPLES / 'stop_and_wait.ta')


def test_what_a_verdict_leaves_out_is_said():
    assert 'false during a delay' in result(RADIO.replace('location off', 'location off rate energy = 50'), 9, 'G energy <= 10')['warnings'][0]
    assert 'G running never holds' in result(RADIO, 9, 'G running => energy <= 1')['warnings'][0]
    assert result(RADIO, 9, 'G energy <= 10')['warnings'] == result(RADIO, 9, 'G (off => energy >= 7)')['warnings'] == []
    for model, said in (RADIO, False), (RADIO.replace('x >= 1', 'x <= 1'), True):
        assert ('Some runs end earlier' in run('powercheck', '--time-bound=9', '--max=heat', '-', stdin=model).stdout) == said


def test_the_witness_marks_the_step_that_is_to_blame():
    witness = run('powercheck', '--time-bound=9', '--witness=-', 'G (running => energy < 1)', '-', stdin=RADIO, status=(1,)).stdout
    assert [line for line in witness.splitlines() if line.endswith('offending')] == ['note role 0 0 offending'] and 'energy < 1\' is false' in witness


def test_a_parameter_cannot_be_frozen():
    assert 'can be frozen' in refusal('powercheck', '--time-bound=1', 'freeze u = p: u <= 3', '-', stdin='parameters p\n' + RADIO)


harness.main(globals())
