import codecs

import pytest

from interlocking import reading
from interlocking.reading import ReadError, decode, load_yaml

TEXT = "name: Città – Forlì\nkm: 3\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_every_usual_way_of_saving_reads_the_same(encoding, newline):
    assert decode(TEXT.replace("\n", newline).encode(encoding)) == TEXT


def test_a_stray_windows_byte_does_not_garble_a_utf8_file():
    assert decode(TEXT.encode() + "# più".encode("cp1252")) == TEXT + "# più"
    assert decode("“CITTÀ” è già".encode("cp1252")) == "“CITTÀ” è già"


def test_no_break_spaces_from_a_web_page_are_spaces():
    assert load_yaml("a:\n\xa0\xa0b:\xa01") == {"a": {"b": 1}}


def test_binary_is_refused():
    with pytest.raises(ReadError, match="not text"):
        decode(codecs.BOM_UTF16_LE + b"a")


def test_size_limit():
    assert len(decode(b"a" * reading.MAX_BYTES)) == reading.MAX_BYTES
    with pytest.raises(ReadError, match="8 MB"):
        decode(b"a" * (reading.MAX_BYTES + 1))


def test_scalars_are_not_guessed_at():
    source = "[no, 010, 8:05, 12, 1.50, true, '7', null]"
    assert load_yaml(source) == ["no", "010", "8:05", 12, 1.5, True, "7", None]
    assert load_yaml(source, as_text=True) == ["no", "010", "8:05", "12", "1.50", "true", "7", "null"]


def test_lines_are_kept():
    data = load_yaml("a: 1\n\nb:\n  - x\n  - y\n")
    assert (data.lines, data["b"].lines) == ({"a": 1, "b": 3}, [4, 5])


def test_aliases_and_merges():
    assert load_yaml("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}")["b"] == {"x": 1, "y": 3}


def test_nesting_up_to_the_limit():
    assert load_yaml("[" * reading.MAX_DEPTH + "]" * reading.MAX_DEPTH)


DOUBLING = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))


@pytest.mark.parametrize(
    ("source", "reason", "line"),
    [
        pytest.param("[" * 21 + "]" * 21, "20 levels", 1, id="nesting"),
        pytest.param(f"a: &a {'[' * 15}{']' * 15}\nb: {'[' * 9}*a{']' * 9}", "20 levels", 2, id="by alias"),
        pytest.param("a: &a 1\nb: [" + "*a, " * 1001 + "]", "1000 aliases", 2, id="aliases"),
        pytest.param(DOUBLING, "aliases expanded", 7, id="expansion"),
        ("a: &a [*a]", "no complete anchor", 1),
        ("a: 1\nb: 2\na: 3", "given twice", 3),
        ("a: !!set {}", "tags", 1),
        ("a: 1\n---\nb: 2", "more than one", 3),
        ("a: 1\n\tb: 2", "not tabs", 2),
        ("a: 1\nb: c: d", "not valid YAML", 2),
        ("{[a]: 1}", "plain text", 1),
        ("a: {<<: 3}", "mappings only", 1),
        ("a: \x01", "not text", 0),
    ],
)
def test_refusals_name_the_cause_and_line(source, reason, line):
    with pytest.raises(ReadError, match=reason) as caught:
        load_yaml(source)
    assert caught.value.line == line
