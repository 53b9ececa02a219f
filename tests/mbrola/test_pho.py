from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody.errors import InputError, PhoError
from ttsprosody.mbrola.pho import PhoLine, format_pho, parse_pho, read_pho

PLAIN = [("m", 80, ()), ("a", 200.5, ((0, 120), (100, 100)))]


def values(lines):
    return [line[:3] for line in lines]


@pytest.mark.parametrize(
    "text",
    [
        "m 80\na 200.5 0 120 100 100",
        "m 80\r\n\r\na 200.5 0 120 100 100\r\n",
        "m 80\ra 200.5 0 120 100 100\r",
        "\ufeff  m\t8e1\na\t200.5\t(0,120) ( 100 , 100 )",
        "m 80\na 200.5(0, 120)100 100",
        "; 1 comment\nm 80 ; note\n;; V=0.5\na 200,5 0 120 100 100;end",
        "m 80\na 200.5 100 100 0 120\n\0",
        ";; T=2\nm 40\n#\n;; T = 0.5\n;;F=2\na 401 0 60 100 50",
    ],
)
def test_every_way_of_writing_gives_the_same_lines(text):
    assert values(parse_pho(text, "x.pho")) == PLAIN


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("a", "no duration"),
        ("a long", "not a number"),
        ("a -5", "duration is -5"),
        ("a nan", "not a number"),
        ("a 1e999", "duration is inf"),
        ("a 80 50", "position 50 has no pitch"),
        ("a 80 50 0", "0 Hz"),
        ("a 80 50 -100", "-100 Hz"),
        ("a 80 150 100", "150%"),
        ("a 80 (50,100", "bracket"),
        ("a 80 10 (50,100)", "out of step"),
        (";; T=0", "ratio"),
    ],
)
def test_a_broken_line_is_named_with_its_cause(line, cause):
    with pytest.raises(PhoError, match=rf"x\.pho, line 3: .*{cause}"):
        parse_pho(f"_ 50\r\n\r\n{line}\r\n_ 50", "x.pho")


def test_flush_marks_end_an_utterance_and_can_be_renamed():
    lines = parse_pho("#\na 1\n# so far\nb 1\nc 1\n;; FLUSH END\nEND\nd 1")
    assert [line.ends_utterance for line in lines] == [True, False, True, False]


def test_a_hash_with_a_length_is_silence_only_in_festivals_layout():
    assert values(parse_pho("# 200\nii 90\n# 100")) == [("_", 200, ()), ("ii", 90, ()), ("_", 100, ())]
    assert values(parse_pho("# 1\n_ 200\n# 2")) == [("_", 200, ())]


def test_files_in_utf16_are_read_and_binary_ones_refused(tmp_path):
    path = tmp_path / "x.pho"
    path.write_text("m 80\r\na 200.5 0 120 100 100", encoding="utf-16")
    assert values(read_pho(path)) == PLAIN
    path.write_bytes(bytes(range(256)) * 4)
    with pytest.raises(InputError, match="not a text file"):
        read_pho(path)


def test_lines_are_written_in_the_plain_form():
    lines = [PhoLine("_", 100.0), PhoLine("a", 200.5, ((0.0, 120.0), (100, 99.25)), ends_utterance=True)]
    assert format_pho(lines) == "_ 100\na 200.5 0 120 100 99.25\n#\n"


@given(st.text("a_#;TF=(),.-e019 \t\n\r") | st.text())
def test_any_text_is_read_or_refused_with_our_error(text):
    with suppress(PhoError):
        parse_pho(text)
