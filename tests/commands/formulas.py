"""The syntax of formulas and property files."""
import harness
from commands import aut, check, folder, refusal, verdict
from harness import run


def expand(formula):
    return run('ebbcheck', '--expand', formula).stdout.rstrip('\n')


def expand_file(text):
    with folder(p_ebb=text) as here:
        return run('ebbcheck', '--expand', '-f', here / 'p.ebb').stdout


def file_refusal(text):
    with folder(p_ebb=text) as here:
        return refusal('ebbcheck', '-f', 'p.ebb', cwd=here).splitlines()[0]


def test_macros_expand_as_the_paper_defines_them():
    for formula, expanded in [
        ('deadlock', 'not EX true and not exit'),
        ('livelock', 'AG i'),
        ('a ENABLES (b, not c)', 'a => AF (b or not c)'),
        ('a enables <b, c, d>', 'a => EF (b and EX (c and EX d))'),
        ('a by_frequent_retransmission_of b', 'EG EF b => EF a'),
        ('invariant a or INVARIANT b => c', 'EG (a or AG (b => c))'),
    ]:
        assert expand(formula) == expanded


def test_precedence_follows_the_table():
    assert expand('not a AU b and c xor d or e enables f => g => h <=> k') == (
        '(((((((not a) AU b) and c) xor d) or e) => EF f) => (g => h)) <=> k')
    assert expand('a by_frequent_retransmission_of b enables c') == 'EG EF (b => EF c) => EF a'
    assert expand('a EU b AU c') == 'a EU (b AU c)'


def test_symbols_are_the_words():
    assert expand('□∀ ◇∃ ○∀ ○∃ ⊙∀ ⊙∃ ¬(δ ∇∀ ∧{a, b} ⊕ ∨{c} ⇒ ◊_∀ d)') == expand(
        'AG EF AX EXw AXs EX not (A[exit U (a and b)] xor c => AF d)')


def test_a_regex_matches_the_whole_label():
    model = aut('0 send !12 0')
    assert [verdict(model, f) for f in ('/send/', '/send|send.*/', r'/\w+ !\d\d/', '/SEND.*/', '"send !12"', '"send!12"')
            ] == ['fails', 'holds', 'holds', 'fails', 'holds', 'fails']


def test_a_pathological_regex_ends_with_a_message():
    assert 'limit' in refusal('ebbcheck', r'/(a+)+(?=\d)\d*/', stdin=aut(f'0 {"a" * 60} 0'))


def test_a_property_file_has_names_macros_and_comments():
    assert expand_file('# about\nlet quiet = not (a or b);  # no noise\nlet after(p, q) = p => AX q;\n'
                       'first-one: after(a or c,\n  quiet);\nlast: "#;"') == (
        'first-one: (a or c) => AX not (a or b);\nlast: "#;";\n')


def test_a_parameter_may_be_a_gate_or_a_value():
    assert expand_file('let sent(g, v) = g.v.1; p: sent(put.0, pair(a, _));') == 'p: put.0.pair(a, _).1;\n'


def test_formulas_and_files_keep_their_order_and_share_macros():
    with folder(p_ebb='let fine = a; named: fine;') as here:
        results = check(aut('0 a 0'), '-e', 'false', '-f', here / 'p.ebb', '-e', 'fine')['results']
    assert [(r['name'], r['verdict']) for r in results] == [(None, 'fails'), ('named', 'holds'), (None, 'holds')]


def test_errors_in_a_file_have_their_place():
    for text, start in [
        ('p: a;\nq: b\nr: c;', "p.ebb:3:1: error: expected an operator or ';'"),
        ('p: a;\np: b;', 'p.ebb:2:1: error: there is already a property named p'),
        ('let m(x) = x;\np: m(a, b);', 'p.ebb:2:4: error: macro m takes 1 argument, but is given 2'),
        ('let m = AX m;', 'p.ebb:1:12: error: macro m cannot use itself'),
        ('p: m;\nlet m = a;', 'p.ebb:1:4: error: macro m is used before its definition'),
        ('let unused = a and;', 'p.ebb:1:19: error: expected a formula'),
        ('# nothing', 'ebbcheck: error: p.ebb holds no property'),
    ]:
        assert file_refusal(text).startswith(start), file_refusal(text)


def test_errors_in_a_formula_have_a_caret_and_advice():
    assert refusal('ebbcheck', 'a AND b') == (
        "<formula>:1:3: error: 'AND' is not an operator: keywords have case, so write and\n"
        '    1 | a AND b\n      |   ^~~\n')
    for formula, advice in [('a && b', 'write and'), ('G !1', 'G.1'), ('/(/', 'bad regular expression'),
                            ('(a, b)', 'right of ENABLES'), ('□ a', 'needs ∀ or ∃'), ('', 'text ends here')]:
        assert advice in refusal('ebbcheck', formula)


def test_size_has_stated_limits():
    doubling = 'let m0 = a;' + ''.join(f'let m{k + 1} = m{k} and m{k};' for k in range(60))
    assert 'limit of 2000000' in file_refusal(doubling)
    assert 'limit of 5000' in file_refusal('not ' * 100_000 + 'a')
    with folder(p_ebb='EX ' * 4900 + 'a;' + ' or '.join(['a'] * 100_000)) as here:
        assert [r['verdict'] for r in check(aut('0 a 0'), '-f', here / 'p.ebb')['results']] == ['holds', 'holds']


harness.main(globals())
