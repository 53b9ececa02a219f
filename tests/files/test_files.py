import pytest

from ttsprosody import InputError
from ttsprosody.files.cache import load_yaml, parse_yaml
from ttsprosody.files.reading import decode_text, read_text, split_lines
from ttsprosody.files.writing import atomic_directory, atomic_file
from ttsprosody.parallel.transfer import contents

TEXT = "“Schön,” said José – €5.\r\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_text_reads_the_same_however_it_was_saved(encoding):
    assert decode_text(TEXT.encode(encoding), "story.txt") == TEXT


@pytest.mark.parametrize(
    "data",
    [bytes(range(256)), b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", bytes(500), b"RIFF$\0\0\0WAVEfmt \x10\0\0\0"],
)
def test_binary_data_is_refused(data):
    with pytest.raises(InputError, match="not a text file"):
        decode_text(data, "story.txt")


def test_a_failed_write_keeps_the_earlier_file_and_leaves_nothing_else(tmp_path):
    (tmp_path / "a.txt").write_text("earlier")
    with pytest.raises(KeyboardInterrupt), atomic_file(tmp_path / "a.txt") as scratch:
        scratch.write_text("half")
        raise KeyboardInterrupt
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.txt": "earlier"}


def test_a_folder_is_replaced_whole_or_not_at_all(tmp_path):
    with atomic_directory(tmp_path / "out") as scratch:
        (scratch / "first").touch()
    with pytest.raises(ZeroDivisionError), atomic_directory(tmp_path / "out") as scratch:
        (scratch / "half").write_text(str(1 / 0))
    assert [path.name for path in tmp_path.rglob("*")] == ["out", "first"]
    with atomic_directory(tmp_path / "out") as scratch:
        (scratch / "second").touch()
    assert [path.name for path in tmp_path.rglob("*")] == ["out", "second"]


def test_yaml_keeps_words_that_version_1_1_turns_into_other_things():
    assert parse_yaml("[no, on, y, 2:30, 007, true, 1.5]", "x") == ["no", "on", "y", "2:30", "007", True, 1.5]


def test_cached_yaml_follows_its_source_and_needs_no_writable_cache(tmp_path, monkeypatch):
    path = tmp_path / "a.yaml"
    for cache in (tmp_path / "cache", path / "not-a-folder"):
        monkeypatch.setenv("TTSPROSODY_CACHE", str(cache))
        for value in ("one", "three"):
            path.write_text(f"key: {value}")
            assert load_yaml(path) == load_yaml(path) == {"key": value}


def test_a_file_without_an_end_is_refused():
    with pytest.raises(InputError, match="larger than 100 MB"):
        read_text("/dev/zero")


def test_aliases_that_stand_for_a_billion_values_are_refused():
    lines = ["a0: &a0 [x]"] + [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 10)]
    with pytest.raises(InputError, match=r"line 7: .* over 1,000,000 values"):
        parse_yaml("\n".join(lines), "voice.yaml")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[" * 50 + "]" * 50, "nested more than"),
        ("a: &a [*a]", "stands inside"),
        ("a: !!int x", "not valid YAML"),
    ],
    ids=["depth", "cycle", "tag"],
)
def test_yaml_that_would_break_its_reader_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_yaml(text, "voice.yaml")


@pytest.mark.parametrize("stray", [b"\x93Ja\x94", "ß".encode()[:1]], ids=["pasted", "cut short"])
def test_one_stray_byte_is_named_and_does_not_turn_the_rest_into_nonsense(stray):
    with pytest.raises(InputError, match="line 2: a character is cut short, or is not in UTF-8"):
        decode_text("Schöne Grüße.\n".encode() + stray, "story.txt")


def test_windows_text_that_is_utf8_by_chance_in_one_place_is_still_read():
    assert decode_text("„Viel Spaß“".encode("cp1252"), "story.txt") == "„Viel Spaß“"


@pytest.mark.parametrize(
    ("piece", "count", "cause"),
    [("a\r", 2_000_001, "over 2,000,000 lines"), ("a", 1_000_001, "line 1: it has over")],
)
def test_a_table_too_long_or_too_wide_is_refused(piece, count, cause):
    with pytest.raises(InputError, match=cause):
        split_lines(piece * count, "table.csv")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
@pytest.mark.parametrize("text", ["El niño", "où!", "«", "é", "Fuß\r\n\x1a", "# coding: koi8-r\nniño", ""])
def test_short_text_is_not_taken_for_another_encoding(text, encoding):
    assert decode_text(text.encode(encoding), "story.txt") == text


def test_the_only_accent_may_come_late():
    text = "Plain words. " * 50_000 + "niño"
    assert decode_text(text.encode("cp1252"), "story.txt") == text == decode_text(text.encode(), "story.txt")


def test_any_other_encoding_can_be_named(cli, tmp_path):
    (path := tmp_path / "a.txt").write_bytes("Schöne Grüße".encode("mac-roman"))
    assert "Grüße" in cli("label", "--lang", "de", "-f", path, "--encoding", "mac-roman").out
    assert "line 1" in cli("label", "-f", path, "--encoding", "utf-8").err
    for name in ("klingon", "base64"):
        assert "such as cp1250" in cli("label", "-f", path, "--encoding", name).err


def test_a_lexicon_in_another_encoding_is_told_what_the_option_covers(cli, tmp_path):
    (path := tmp_path / "words.tsv").write_bytes("word\trespelling\nŤuhýk\ttoo-heek\n".encode("cp1250"))
    done = cli("label", "Hello", "--lexicon", path, "--encoding", "cp1250")
    assert done.code == 2 and "line 2" in done.err and "For a text, a corpus or answers" in done.err


@pytest.mark.parametrize("share", [0, 0.5, 0.999])
def test_a_cache_file_that_is_cut_short_is_rebuilt(share, command, tmp_path):
    arguments, env = ("label", "Zebras amble yonder."), {"TTSPROSODY_CACHE": str(tmp_path)}
    expected, kept = command(*arguments, env=env).stdout, contents(tmp_path)
    assert b"z i" in expected.replace("ˈ".encode(), b"") and any(name.endswith(".lines") for name in kept)
    for name, content in kept.items():
        (tmp_path / name).write_bytes(content[: int(share * len(content))])
    assert command(*arguments, env=env).stdout == expected
    assert {name: len(content) for name, content in contents(tmp_path).items()} == {
        n: len(c) for n, c in kept.items()
    }
