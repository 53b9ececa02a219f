import shutil
import subprocess

import pytest

from ttsprosody.corpus.read.labels import read_labels
from ttsprosody.errors import CorpusError, InputError
from ttsprosody.files.textgrid import Interval, format_textgrid, parse_textgrid, read_textgrid

WORDS = [(0.0, 0.25, ""), (0.25, 0.5, "süß"), (0.5, 1.0, "café")]
LONG = format_textgrid({"words": [Interval(*word) for word in WORDS]}, 1.0)


def short(*tiers):
    """A TextGrid in the short format, from (name, rows); rows of two are points."""
    lines = ['File type = "ooTextFile"', 'Object class = "TextGrid"', "", 0, 1, "<exists>", len(tiers)]
    for name, rows in tiers:
        lines += ['"IntervalTier"' if len(rows[0]) == 3 else '"TextTier"', f'"{name}"', 0, 1, len(rows)]
        for *times, label in rows:
            lines += [*times, f'"{label}"']
    return "\n".join(map(str, lines)) + "\n"


def labels_of(tmp_path, names, name="phones"):
    rows = [(index / 10, (index + 1) / 10, label) for index, label in enumerate(names)]
    (tmp_path / "a.TextGrid").write_text(short((name, rows)), encoding="utf-8")
    return read_labels(tmp_path / "a.TextGrid")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "latin-1"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("text", [LONG, short(("words", WORDS))], ids=["long", "short"])
def test_every_format_and_encoding_gives_the_same_content(tmp_path, text, newline, encoding):
    (tmp_path / "a.TextGrid").write_bytes(text.replace("\n", newline).encode(encoding))
    assert read_textgrid(tmp_path / "a.TextGrid") == {"words": WORDS}


@pytest.mark.parametrize("space", [" ", "\n"])
def test_doubled_quotes_are_one_quote(space):
    tiers = parse_textgrid(short(("words", [(0, 1, f'a ""big""{space}dog')])), "a")
    assert tiers["words"][0].label == f'a "big"{space}dog'


def test_point_tiers_and_gaps_load():
    tiers = parse_textgrid(short(("tones", [(0.3, "H*")]), ("words", [(0.1, 0.4, "a"), (0.6, 1, "b")])), "a")
    assert tiers == {"tones": [(0.3, 0.3, "H*")], "words": [(0.1, 0.4, "a"), (0.6, 1, "b")]}


def test_empty_intervals_and_rounding_overlaps_are_repaired():
    rows = [(0, 0.5, "a"), (0.5, 0.5, "sp"), (0.4999999, 1, "b")]
    assert parse_textgrid(short(("words", rows)), "a")["words"] == [(0, 0.5, "a"), (0.5, 1, "b")]


def test_a_real_overlap_is_refused_with_its_line():
    with pytest.raises(CorpusError, match=r"a, line 18: the interval from 0\.2 to 1 s is out of order"):
        parse_textgrid(short(("words", [(0, 0.5, "a"), (0.2, 1, "b")])), "a")


@pytest.mark.parametrize("pause", ["", " ", "sil", "sp", "SIL", "pau", "_", "<p:>"])
def test_every_pause_label_gives_the_same_pause(tmp_path, pause):
    assert labels_of(tmp_path, ["a", pause, "m"]).phones == ((0, 0.1, "a"), (0.2, 0.3, "m"))


@pytest.mark.parametrize(
    "names", ["ʃ ˈaɪ n ə", "SH AY1 N AH0", "sh ay n ax", "S aI n @", "SH_B AY1_I N_I AH0_E"]
)
def test_every_phone_set_becomes_ipa(tmp_path, names):
    assert [phone.label for phone in labels_of(tmp_path, names.split()).phones] == ["ʃ", "aɪ", "n", "ə"]


def test_closures_join_their_releases(tmp_path):
    phones = labels_of(tmp_path, ["tcl", "ch", "iy", "kcl", "tcl", "t"]).phones
    assert phones == ((0, 0.2, "tʃ"), (0.2, 0.3, "i"), (0.3, 0.4, "k"), (0.4, 0.6, "t"))


def test_a_lone_tier_of_words_is_not_taken_for_phones(tmp_path):
    labels = labels_of(tmp_path, ["good", "morning", "everyone"], name="anna")
    assert (labels.text, labels.phones) == ("good morning everyone", ())


@pytest.mark.parametrize(
    "text",
    [
        "0 2000000 sil\n2000000 3000000 hh -41.5\n3000000 5000000 ay\n",
        "0 2000000 x^x-pau+hh=ay@x\n2000000 3000000 x^pau-hh+ay=x@1\n3000000 5000000 pau^hh-ay+x=x@2\n",
        "0 0.2 sil\r\n0.2 0.3 hh\r\n0.3 0.5 ay",
        "separator ;\nnfields 1\n#\n0.2 125 pau\n0.3 125 hh\n0.5 125 ay ; stress 1\n",
    ],
    ids=["htk", "hts", "seconds", "festival"],
)
def test_lab_files_give_the_same_phones(tmp_path, text):
    (tmp_path / "a.lab").write_text(text)
    assert read_labels(tmp_path / "a.lab").phones == ((0.2, 0.3, "h"), (0.3, 0.5, "aɪ"))


def test_audacitys_labels_keep_their_spaces_and_decimal_commas(tmp_path):
    (tmp_path / "a.lab").write_text("0,0\t0,5\tgood morning\n0,5\t0,7\t\n0,7\t1,0\teveryone\n")
    assert read_labels(tmp_path / "a.lab").words == ((0, 0.5, "good morning"), (0.7, 1, "everyone"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (LONG.replace("intervals: size = 3", "intervals: size = 2"), "more follows"),
        (LONG[:-4], "cut short"),
        (short(("words", [(0, 20_000, "ms")])), "times are in seconds"),
        (short(("words", [(-1, 1, "early")])), "before time 0"),
        (short(("phones", [(0, 0.5, r"\sh"), (0.5, 1, "u")])), "Convert to Unicode"),
        (short(("anna - words", WORDS), ("ben - words", WORDS)), r"several speakers \(anna, ben\)"),
    ],
)
def test_what_would_be_misread_is_refused(tmp_path, text, cause):
    (tmp_path / "a.TextGrid").write_text(text, encoding="utf-8")
    with pytest.raises(CorpusError, match=cause):
        read_labels(tmp_path / "a.TextGrid")


@pytest.mark.skipif(not shutil.which("praat"), reason="Praat is not installed")
def test_praat_reads_what_we_write_and_we_what_it_saves(tmp_path):
    words = [Interval(0, 1e-5, ""), Interval(1e-5, 0.5, 'a "b" ! c = 3\nʃ 😀'), Interval(0.5, 1, "item [2]:")]
    (tmp_path / "ours").write_text(format_textgrid({"words": words}, 1), encoding="utf-8")
    kinds = ("text", "short text", "chronological text")
    script = ['Read from file: "ours"', 'Insert point tier: 2, "tones"', 'Insert point: 2, 0.3, "H*"']
    script += [f'Save as {kind} file: "{kind}"' for kind in (*kinds, "binary")]
    (tmp_path / "save.praat").write_text("\n".join(script) + "\n")
    subprocess.run(["praat", "--no-pref-files", "--run", tmp_path / "save.praat"], check=True)
    for kind in kinds:
        assert read_textgrid(tmp_path / kind) == {"words": words, "tones": [(0.3, 0.3, "H*")]}
    with pytest.raises(InputError, match="not a text file"):
        read_textgrid(tmp_path / "binary")
