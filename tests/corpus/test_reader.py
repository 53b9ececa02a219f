import io
import struct
import tarfile

import pytest

from ttsprosody.corpus.read import read_corpus
from ttsprosody.errors import CorpusError
from ttsprosody.files.textgrid import Interval, format_textgrid

PHONES = {"phones": [Interval(0.1, 0.2, "HH"), Interval(0.2, 0.4, "AY1")]}
GRID = format_textgrid({"words": [Interval(0.1, 0.4, "hi")]} | PHONES, 0.5)
TEXTS = [("a1", "Come in, José; sit."), ("a2", 'He said "no".')]


def folder(root, files):
    for name, content in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return root


def with_metadata(root, metadata):
    return read_corpus(folder(root, {"metadata.csv": metadata, "wavs/a1.wav": "", "wavs/a2.flac": ""}))


def archive(files, encoding="utf-8"):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:xz") as tar:
        for name, text in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(text.encode(encoding))
            tar.addfile(member, io.BytesIO(text.encode(encoding)))
    return packed.getvalue()


def texts(corpus):
    return [(recording.id, recording.text) for recording in corpus.recordings]


@pytest.mark.parametrize(
    "metadata",
    [
        'a1|Come in, José; sit.\na2|He said "no".',
        'a1|Raw 1|Come in, José; sit.\r\n\r\na2|He said "no".|\r\n',
        'a1|Come in, José; sit.\na2|He said "no".\n'.encode("cp1252"),
        'a1\tCome in, José; sit.\t\na2\t"He said ""no""."\t\n\t\t\n'.encode("utf-16"),
        'ID,Text\na1,"Come in, José; sit."\na2,"He said ""no""."\n'.encode("utf-8-sig"),
        'a1|Come in, José; sit.|anna\na2|He said "no".|anna',
        'a1|anna|Come in, José; sit.\na2|anna|He said "no".',
        'Come in, José; sit.|a1\nHe said "no".|a2',
        'a1,Come in, José; sit.\na2,He said "no".\n',
        'sep=;\nMy takes;;\n\nSentence;Take;File\n"Come in, José; sit.";1;a1.wav\n"He said ""no"".";2;a2\n',
        '"a1|Come in, José; sit."\n"a2|He said ""no""."\n',
        '"a1"|"Come in,\nJosé; sit."\n"a2"|"He said ""no""."\n',
        'wavs\\a1.wav | Come in, José; sit.\nwavs/a2.flac | He said "no".\n',
    ],
)
def test_metadata_reads_alike_however_it_was_saved(tmp_path, metadata):
    corpus = with_metadata(tmp_path, metadata)
    assert (texts(corpus), corpus.skipped) == (TEXTS, ())
    assert [recording.audio.name for recording in corpus.recordings] == ["a1.wav", "a2.flac"]


def test_a_quote_that_never_closes_is_text(tmp_path):
    corpus = with_metadata(tmp_path, 'a1|"Come in, she said.\na2|Sit down," she said.\n')
    assert texts(corpus) == [("a1", '"Come in, she said.'), ("a2", 'Sit down," she said.')]


def test_unusable_rows_are_listed_and_the_rest_go_on(tmp_path):
    corpus = with_metadata(tmp_path, "lost|Gone.\na1|One.\nstray words\na1|Again.\na2|\n")
    assert texts(corpus) == [("a1", "One.")]
    causes = {"lost": "no audio", "metadata.csv, line 3": "id|text", "a1": "repeats", "a2": "no text"}
    assert [id_ for id_, _ in corpus.skipped] == list(causes)
    assert all(causes[id_] in reason for id_, reason in corpus.skipped)


def test_text_is_found_beside_the_audio(tmp_path):
    files = {"a.txt": "One.\n", "b.lab": "2 or 3 more", "c.TextGrid": GRID, "d.TextGrid": "broken"}
    corpus = read_corpus(folder(tmp_path, files | {f"{name}.WAV": "" for name in "abcd"} | {"._a.wav": ""}))
    assert texts(corpus) == [("a", "One."), ("b", "2 or 3 more"), ("c", "hi")]
    assert [recording.alignment is not None for recording in corpus.recordings] == [False, False, True]
    assert [id_ for id_, reason in corpus.skipped if "not a TextGrid" in reason] == ["d"]


def test_speakers_folders_may_repeat_a_name(tmp_path):
    files = {"anna/s1.wav": "", "anna/s1.txt": "One.", "ben/s1.wav": "", "ben/s1.txt": "Two."}
    assert texts(read_corpus(folder(tmp_path, files))) == [("anna_s1", "One."), ("ben_s1", "Two.")]


def test_ids_never_lead_outside_a_folder(tmp_path):
    corpus = with_metadata(tmp_path, "../../a1|One.\n/tmp/..\\a2|Two.\n")
    assert texts(corpus) == [("a1", "One."), ("a2", "Two.")]


def test_metadata_chooses_among_the_textgrids(tmp_path):
    files = {"metadata.csv": "b|Hi!", "textgrids/a.TextGrid": GRID, "textgrids/b.TextGrid": GRID}
    (recording,) = read_corpus(folder(tmp_path, files)).recordings
    assert (recording.id, recording.audio, recording.alignment.text) == ("b", None, "hi")


def test_the_archive_adds_alignments_without_audio(tmp_path):
    grids = {"textgrids/a.TextGrid": GRID, "textgrids/b.TextGrid": format_textgrid(PHONES, 0.5)}
    grids["textgrids/c.TextGrid"] = GRID
    folder(tmp_path, {"metadata.csv": "c|Hi!", "wavs/c.wav": "", "textgrids-all.tar.xz": archive(grids)})
    corpus = read_corpus(tmp_path)
    assert texts(corpus) == [("c", "Hi!"), ("a", "hi")]
    folder(tmp_path, {"metadata-all.csv": "b|High.\nc|Hi!"})
    assert texts(read_corpus(tmp_path)) == [("c", "Hi!"), ("b", "High.")]


def test_a_limit_counts_usable_recordings(tmp_path):
    with_metadata(tmp_path, "lost|Gone.\na2|Two.\na1|One.\n")
    assert texts(read_corpus(tmp_path, limit=1)) == [("a2", "Two.")]


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({}, "holds no recordings"),
        ({"a.wav": ""}, "a: It has no text"),
        ({"metadata.csv": "\n"}, "no row with an id and a text"),
        ({"textgrids-all.tar.xz": archive({"a.TextGrid": GRID})[:80]}, "is damaged"),
    ],
)
def test_a_corpus_with_nothing_usable_is_refused_with_the_cause(tmp_path, files, cause):
    with pytest.raises(CorpusError, match=cause):
        read_corpus(folder(tmp_path, files))


def test_a_damaged_textgrid_does_not_matter_if_only_the_text_is_wanted(tmp_path):
    folder(tmp_path, {"a.wav": "", "a.txt": "Hi.", "a.TextGrid": GRID[:150]})
    assert texts(read_corpus(tmp_path, alignments=False)) == [("a", "Hi.")]


@pytest.mark.parametrize(
    ("metadata", "expected"),
    [
        ('id,text\na1,"One,\ntwo,\n\nthree."\na2,Four.', ["One, two, three.", "Four."]),
        ("a1|bat|anna\na2|pat|anna", ["bat", "pat"]),
        ("a1|bat\na2|bat", ["bat", "bat"]),
    ],
    ids=["cell of many lines", "word list with a speaker", "one word twice"],
)
def test_a_text_is_taken_whole_and_from_its_own_column(tmp_path, metadata, expected):
    assert [text for _, text in texts(with_metadata(tmp_path, metadata))] == expected


def test_a_row_is_no_comment_if_its_file_exists(tmp_path):
    files = {"metadata.csv": "# Takes, by day\n#1|One.\n#2|Dropped.\na|Two.", "#1.wav": "", "a.wav": ""}
    corpus = read_corpus(folder(tmp_path, files))
    assert (texts(corpus), corpus.skipped) == ([("#1", "One."), ("a", "Two.")], ())


@pytest.mark.linux
def test_names_that_differ_in_case_alone_are_neither_mixed_up_nor_lost(tmp_path):
    corpus = read_corpus(folder(tmp_path, {"A.wav": "", "A.txt": "Big.", "a.wav": "", "a.txt": "Small."}))
    assert texts(corpus) == [("A", "Big.")]
    assert [id_ for id_, reason in corpus.skipped if "letter case" in reason] == ["a"]
    (recording,) = read_corpus(folder(tmp_path, {"metadata.csv": "a|Small."})).recordings
    assert recording.audio.name == "a.wav"


def test_a_name_may_hold_what_looks_like_an_extension(tmp_path):
    files = {"a.txt.wav": "", "a.txt.txt": "One."}
    assert texts(read_corpus(folder(tmp_path, files))) == [("a.txt", "One.")]


def test_an_id_too_long_for_the_name_of_an_output_is_skipped(tmp_path):
    files = {f"{name}.{kind}": "Hi." for name in ("a" * 250, "b") for kind in ("wav", "txt")}
    corpus = read_corpus(folder(tmp_path, files))
    assert (texts(corpus), "shorter name" in corpus.skipped[0].reason) == ([("b", "Hi.")], True)


@pytest.mark.parametrize("is_packed", [False, True])
def test_speakers_alignments_may_repeat_a_name(tmp_path, is_packed):
    grids = {"anna/s1.TextGrid": GRID, "ben/s1.TextGrid": GRID.replace('"hi"', '"high"')}
    folder(tmp_path, {"textgrids-all.tar.xz": archive(grids)} if is_packed else grids)
    assert texts(read_corpus(tmp_path)) == [("anna_s1", "hi"), ("ben_s1", "high")]


def test_an_archive_is_never_unpacked_to_disk_and_gives_safe_ids(tmp_path):
    names = ("../up.TextGrid", f"{tmp_path}/whole.TextGrid", "..\\back.TextGrid", "._hidden.TextGrid")
    corpus = read_corpus(
        folder(tmp_path / "in", {"textgrids-all.tar.xz": archive(dict.fromkeys(names, GRID))})
    )
    assert ([id_ for id_, _ in texts(corpus)], corpus.skipped) == (["back", "up", "whole"], ())
    assert [path.name for path in tmp_path.rglob("*")] == ["in", "textgrids-all.tar.xz"]


def test_an_archived_alignment_counts_in_any_encoding(tmp_path):
    packed = archive({"b.TextGrid": GRID}, "utf-16")
    files = {"metadata.csv": "a|One.", "a.wav": "", "textgrids-all.tar.xz": packed}
    assert texts(read_corpus(folder(tmp_path, files))) == [("a", "One."), ("b", "hi")]


@pytest.mark.parametrize(("limit", "value"), [("MAX_ARCHIVE_BYTES", 5000), ("MAX_ARCHIVE_FILES", 2)])
def test_an_archive_past_a_limit_is_refused(tmp_path, monkeypatch, limit, value):
    monkeypatch.setattr(f"ttsprosody.corpus.read.folder.{limit}", value)
    folder(tmp_path, {"textgrids-all.tar.xz": archive({f"{name}.TextGrid": GRID for name in "abc"})})
    with pytest.raises(CorpusError, match=r"holds more than .* Unpack it"):
        read_corpus(tmp_path)


def test_a_huge_recording_is_skipped_by_its_header(tmp_path):
    with (folder(tmp_path, {"a.txt": "Hi."}) / "a.au").open("wb") as file:
        # Sun audio of unstated size: 16 bits, 8 kHz, mono. Four hours are 230 MB.
        file.write(struct.pack(">4s5I", b".snd", 24, 2**32 - 1, 3, 8000, 1))
        file.truncate(240_000_000)
    with pytest.raises(CorpusError, match="longer than 4 hours"):
        read_corpus(tmp_path)


def test_a_column_of_notes_is_never_taken_for_the_text(tmp_path):
    rows = "a1;Come in now.;the speaker coughs once\na2;He said no.;"
    assert texts(with_metadata(tmp_path, f"Datei;Satz;Bemerkung\n{rows}"))[0] == ("a1", "Come in now.")
    with pytest.raises(CorpusError, match=r"line 2: either 'Come in now\.' or 'the speaker coughs once'"):
        with_metadata(tmp_path, f"Take;Said;Notes\n{rows}")


def test_a_normalised_text_is_no_rival_of_its_own(tmp_path):
    corpus = with_metadata(tmp_path, "a1\tI have 2 cats.\tI have two cats.\na2\tHe said no.\tHe said no.")
    assert texts(corpus)[0] == ("a1", "I have two cats.")


def test_a_comma_without_a_space_stays_in_the_text(tmp_path):
    assert texts(with_metadata(tmp_path, "id,text\na1,Yes,we can.\na2,No."))[0] == ("a1", "Yes,we can.")


@pytest.mark.parametrize(
    ("written", "spoken"),
    [
        ("ANNA: Well [laughter], it is <unk> late.", "Well, it is late."),
        ("[00:01] DR. LÖW: Hi. BOB: Hi {cough}\nSpeaker 2: Bye.", "Hi. Hi\nBye."),
        ("A:\xa0No\xa0[sigh].\xa0B: Oh\rC: Yes.", "No. Oh\rYes."),
        (">> Yes<noise>please ++breath++", "Yes please"),
        ("Note: 1 < 2 > 0 (mostly) at 10:30, says the BBC: fine.",) * 2,
    ],
)
def test_notes_and_speakers_names_are_not_words(tmp_path, written, spoken):
    assert texts(read_corpus(folder(tmp_path, {"a.wav": "", "a.txt": written}))) == [("a", spoken)]


@pytest.mark.parametrize("names", [("anna", "bob"), ("anna - words", "bob - words"), ("anna", "words")])
def test_an_empty_tier_is_ignored(tmp_path, names):
    grid = format_textgrid({names[0]: [Interval(0.1, 0.4, "hello [noise] there")], names[1]: []}, 0.5)
    assert texts(read_corpus(folder(tmp_path, {"a.wav": "", "a.TextGrid": grid}))) == [("a", "hello there")]
