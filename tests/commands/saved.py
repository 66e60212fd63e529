"""Every reader takes text as people save it, and names the command for a file of another kind."""
import gzip
import lzma
import shutil

import harness
from commands import SAMPLES, folder, refusal
from harness import run
from readers import READERS

# The second bytes of these in Shift-JIS are a backslash, braces and a bar.
COMMENTS = (('déjà vu, café', 'latin-1'), ('“naïve” – so', 'cp1252'), ('日本語のポート表', 'shift_jis'), ('ソ', 'shift_jis'), ('マボ', 'shift_jis'), ('表', 'shift_jis'))


def saved_forms(text, comment):
    yield from ((code, text.encode(code)) for code in ('utf-8-sig', 'utf-16', 'utf-16-be', 'utf-16-le', 'utf-32'))
    yield from ((repr(end), text.replace('\n', end).encode()) for end in ('\r\n', '\r', '\n\n', ' \t\n', '\n\f\n'))
    yield 'blank first lines', b'\n \n' + text.encode()
    yield 'no last newline', text.rstrip('\n').encode()
    yield from ((repr(space), text.replace(' ', space).encode()) for space in ('\t', '\u00a0'))
    yield 'gzip', gzip.compress(text.encode())
    yield 'gzip of UTF-16', gzip.compress(text.replace('\n', '\r\n').encode('utf-16'))
    yield 'gzip in two members', gzip.compress(text[:20].encode()) + gzip.compress(text[20:].encode())
    yield from ((f'{code} {words}', comment(text, words).encode(code)) for words, code in COMMENTS if comment)


def assert_all_alike(forms, result_of):
    expected = result_of(next(forms)[1])
    assert expected[0] in (0, 1)
    differing = {name: found for name, form in forms if (found := result_of(form)) != expected}
    assert not differing, '\n'.join(f'{name}: {found[2][:200]}' for name, found in differing.items())


def saved_case(reader):
    def case():
        with folder() as here:
            def result_of(form):
                (here / reader.name).write_bytes(form)
                done = run(*reader.command, here / reader.name, stdin=reader.stdin, status=range(4))
                return done.returncode, done.stdout, done.stderr

            assert_all_alike(iter([('clean', reader.text.encode()), *saved_forms(reader.text, reader.comment)]), result_of)
    return f'{reader.name} is read however it is saved', case


def test_an_ecdar_project_is_read_however_it_is_saved():
    with folder() as here:
        shutil.copytree(SAMPLES / 'vending', here / 'vending', copy_function=shutil.copyfile)
        component = here / 'vending/Components/Machine.json'
        text = component.read_text()

        def result_of(form):
            component.write_bytes(form)
            done = run('tacheck', here / 'vending', status=range(4))
            return done.returncode, done.stdout, done.stderr

        forms = saved_forms(text, lambda text, words: text.replace('"nickname": ""', f'"nickname": "{words}"'))
        assert_all_alike(iter([('clean', text.encode()), *forms]), result_of)


def test_a_file_of_the_wrong_kind_names_the_command_that_reads_it():
    commands = {('lotos2lts',): '.lotos', ('lotossim',): '.lotos', ('ebbcheck',): '.lts .aut', ('lts2dot',): '.lts .aut', ('ltsreduce',): '.lts .aut',
                ('tpncheck',): '.net .pnml', ('tpn2lts',): '.net .pnml', ('tacheck',): '.ta bridge.xml', ('paramcheck', 'true'): '.ta .imi',
                ('powercheck', '--time-bound=1', 'true'): '.ta', ('ebbcheck', '-', '-f'): '.ebb .tctl'}
    with folder() as here:
        for reader in READERS:
            (here / 'file').write_text(reader.text)
            for command, own in commands.items():
                if not reader.name.endswith(tuple(own.split())):
                    message = refusal(*command, here / 'file').splitlines()[0].partition('error: this is')[2]
                    assert reader.read_by in message, f'{command} on {reader.name}: {message}'
    assert "the project's folder" in refusal('tacheck', SAMPLES / 'vending/Components/Machine.json')


def test_other_packings_and_damaged_gzip_are_named():
    whole = gzip.compress(READERS[0].text.encode())
    for content, message in ((whole[:-5], 'cut off'), (whole[:-8] + bytes(8), 'damaged'), (lzma.compress(b'stop'), 'xzcat'),
                             (b'%PDF-1.4\n', 'PDF'), (b'\x7fELF\0\0\0\0', 'not a text file')):
        with folder(a_lotos=content) as here:
            assert message in refusal('lotos2lts', here / 'a.lotos')


def test_a_large_gzip_file_is_read_in_blocks():
    lines = ''.join(f'({k}, "a", {k + 1})\n' for k in range(200000))
    with folder(a_gz=gzip.compress(f'des (0, 200000, 200001)\n{lines}'.encode())) as here:
        assert '200001' in run('ltscat', '--stats', here / 'a.gz').stdout.replace(',', '')


harness.main([*map(saved_case, READERS), *harness.cases_in(globals())])
