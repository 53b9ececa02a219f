import csv
import io
import unicodedata
from contextlib import contextmanager, suppress
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody.corpus.read import read_corpus
from ttsprosody.errors import InputError

SAMPLE = 'Takes;;\nFile;Text;Speaker\na0;"Come in; sit.";anna\na1.wav;"He said\n""no"".";anna\n'

words = st.sampled_from(["Yes", "no,", "José;", '"well"', "it's", "3,50", "1984.", "#1", "—", "text", "a1"])
sentences = st.lists(words, min_size=2, max_size=6).map(" ".join)
name_parts = st.sampled_from(
    ["a", "A", "é", "e\u0301", "_", ".", "..", "/", "\\", "C:", "?", ".wav", "wavs/"]
)
names = st.lists(name_parts, min_size=1, max_size=5).map("".join)


@contextmanager
def corpus_folder(metadata, audio):
    with TemporaryDirectory() as folder:
        Path(folder, "metadata.csv").write_bytes(metadata)
        for name in audio:
            Path(folder, name).parent.mkdir(exist_ok=True)
            Path(folder, name).touch()
        yield folder


@given(
    texts=st.lists(sentences, min_size=1, max_size=4),
    separator=st.sampled_from("|\t;,"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    top=st.sampled_from([[], [["ID", "Text"]], [["My takes", ""], ["", ""], ["file", "sentence"]]]),
    padding=st.sampled_from([[], ["", ""]]),
)
def test_what_a_spreadsheet_saves_is_read_back(texts, separator, quoting, newline, encoding, top, padding):
    rows, saved = [(f"a{index}", text) for index, text in enumerate(texts)], io.StringIO()
    writer = csv.writer(saved, delimiter=separator, quoting=quoting, lineterminator=newline)
    writer.writerows([*row, *padding] for row in (*top, *rows))
    with corpus_folder(saved.getvalue().encode(encoding), [f"{id_}.wav" for id_, _ in rows]) as folder:
        corpus = read_corpus(folder)
    assert ([(one.id, one.text) for one in corpus.recordings], corpus.skipped) == (rows, ())


@given(st.lists(sentences, min_size=1, max_size=4))
def test_rows_typed_by_hand_lose_no_word(texts):
    typed = "".join(f"a{index}|{text}\n" for index, text in enumerate(texts))
    with corpus_folder(typed.encode(), [f"a{index}.wav" for index in range(len(texts))]) as folder:
        assert [one.text for one in read_corpus(folder).recordings] == texts


@given(st.lists(names, max_size=6))
@pytest.mark.linux
def test_ids_are_distinct_names_of_files_and_no_row_vanishes(ids):
    rows = "".join(f"{id_}|Some words.\n" for id_ in ("id|text\nsure", *ids))
    audio = ["sure.wav", "a.wav", "é.wav", "_.wav", "?.wav", "a_a.wav", "a/a.wav", "wavs/a.wav", "wavs/A.wav"]
    with corpus_folder(rows.encode(), audio) as folder:
        corpus = read_corpus(folder)
    assert len(corpus.recordings) + len(corpus.skipped) == len(ids) + 1
    found = [one.id for one in corpus.recordings]
    assert all(PureWindowsPath(id_).name == id_ and not id_.startswith(".") for id_ in found)
    assert len({unicodedata.normalize("NFC", id_.lower()) for id_ in found}) == len(found)
    assert all(one.audio.is_relative_to(folder) for one in corpus.recordings)


@given(st.integers(0, len(SAMPLE)), st.integers(0, 20), st.text('|\t;,"\n\r#a0 \0') | st.text())
def test_a_damaged_table_gives_our_error_or_recordings_with_text(start, length, filling):
    damaged = SAMPLE[:start] + filling + SAMPLE[start + length :]
    with corpus_folder(damaged.encode(), ["a0.wav", "a1.wav"]) as folder, suppress(InputError):
        assert all(one.text.strip() and one.audio.exists() for one in read_corpus(folder).recordings)
