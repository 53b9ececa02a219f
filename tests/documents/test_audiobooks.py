import json
import shutil
import subprocess
import zipfile

import numpy as np
import pytest

from ttsprosody import FormattedText, Synthesizer, TextError
from ttsprosody.synthesis.batch import stream_in_parallel
from ttsprosody.synthesis.output import write_speech


@pytest.fixture(scope="module")
def tts():
    with Synthesizer(style="rules") as synthesizer:
        yield synthesizer


@pytest.mark.parametrize("version", [2, 3])
def test_a_book_is_read_in_the_order_of_its_spine(book, tts, version):
    speech = tts.speak(FormattedText.load(book(version=version)))
    assert " ".join(word.text for word in speech.words) == "one We sat down two It rained Bye"
    assert speech.text[slice(*speech.words[-2].span)] == "rained"
    assert [mark.name for mark in speech.marks] == ["chapter:The Café", "chapter:Rain", "chapter:End"]


@pytest.mark.parametrize(("code", "lang"), [("deu", "de"), ("UND", "")])
def test_a_converted_book_has_its_language_and_a_chapter_for_each_file(book, tts, caplog, code, lang):
    with zipfile.ZipFile(book()) as archive:
        package = archive.read("OPS/book.opf").decode().replace(">en<", f">{code}<")
    start = '<nav><ol><li><a href="text/z.xhtml">Start</a></li></ol></nav>'
    text = FormattedText.load(book({"OPS/book.opf": package, "OPS/toc.xml": start}))
    assert text.lang == lang
    text.lang = ""
    assert [mark.name for mark in tts.speak(text).marks] == ["chapter:I", "chapter:II"]
    assert "cannot be spoken" not in caplog.text


@pytest.mark.skipif(not shutil.which("ffprobe"), reason="It needs ffmpeg.")
def test_ffprobe_lists_an_audiobooks_chapters_title_and_author(book, cli, tmp_path):
    paths = [tmp_path / f"book.{kind}" for kind in ("json", "m4b", "mp3", "opus")]
    assert cli("say", "-f", book(), "--style", "rules", *(f"-o{path}" for path in paths)).code == 0
    starts = [mark["time"] for mark in json.loads(paths[0].read_bytes())["marks"]]
    for path in paths[1:]:
        command = ["ffprobe", "-of", "json", "-show_chapters", "-show_format", "-show_streams", path]
        found = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
        tags = found["format"].get("tags") or found["streams"][0]["tags"]
        assert (tags["title"], tags["artist"]) == ("Tea & Toast; #1", "Zoë Lee")
        assert [one["tags"]["title"] for one in found["chapters"]] == ["The Café", "Rain", "End"]
        assert [float(one["start_time"]) for one in found["chapters"]] == pytest.approx(starts, abs=0.01)


def test_out_dir_gives_a_file_per_chapter(book, cli, tmp_path):
    assert cli("say", "-f", book(), "--out-dir", tmp_path / "out", "--format", "srt").code == 0
    shown = [path.read_text().split("\n")[2::4] for path in sorted((tmp_path / "out").iterdir())]
    assert shown == [["I", "We sat down."], ["II", "It rained."], ["Bye."]]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"OPS/text/z.xhtml": None}, "OPS/text/z.xhtml is missing"),
        ({"OPS/book.opf": "<package><a>"}, "OPS/book.opf is damaged"),
        ({"OPS/text/z.xhtml": bytes(range(32))}, "OPS/text/z.xhtml is not a text file"),
        ({"META-INF/encryption.xml": '<a><CipherReference URI="OPS/text/z.xhtml"/></a>'}, "DRM"),
        ({"META-INF/container.xml": None, "word/document.xml": ""}, "a Word file"),
        ({"OPS/text/z.xhtml": " " * 5000}, "once unpacked"),
    ],
)
def test_a_damaged_book_names_the_bad_part(book, monkeypatch, changes, message):
    monkeypatch.setattr("ttsprosody.text.documents.readers.epub.MAX_BOOK_BYTES", 5000)
    with pytest.raises(TextError, match=message):
        FormattedText.load(book(changes))


def test_a_book_in_a_packing_that_no_limit_bounds_is_refused(book):
    with zipfile.ZipFile(path := book({"OPS/text/z.xhtml": None}), "a") as archive:
        archive.writestr("OPS/text/z.xhtml", "Hi", zipfile.ZIP_BZIP2)
    with pytest.raises(TextError, match="xhtml is not packed with Deflate"):
        FormattedText.load(path)


def test_a_book_that_is_cut_short_or_garbled_is_refused(book):
    whole = (path := book()).read_bytes()
    for damaged, message in (
        (whole[:900], "no whole EPUB"),
        (whole.replace(b"sat", b"sit"), "z.xhtml is dam"),
    ):
        path.write_bytes(damaged)
        with pytest.raises(TextError, match=message):
            FormattedText.load(path)


@pytest.mark.parametrize(
    "text",
    [
        "# Go\n\nGo.\n\nGo.\n\n* * *\n\nGo.\n\n# Go",
        FormattedText("# Go\n\nGo.\n\nGo.\n\n* * *\n\nGo.\n\n# Go", "markdown"),
        FormattedText("<h2>Go</h2><p>Go.<p>Go.<p>* * *<p>Go.<h2>Go</h2>", "html"),
    ],
)
def test_a_paragraph_a_scene_and_a_chapter_have_ever_longer_pauses(tts, text):
    words = tts.speak(text).words
    pauses = [words[index + 1].start - words[index].end for index in (1, 2, 3)]
    assert pauses == pytest.approx([0.95, 0.95 + 0.9, 0.95 + 1.7], abs=0.01)
    assert words[0].start < 0.1


def test_subtitles_show_no_markup_of_the_next_line(tts, tmp_path):
    tts.speak("We sat.\n\n## Rain\n\n- It fell[1].\n- On $x^2$.").save(tmp_path / "a.srt")
    assert (tmp_path / "a.srt").read_text().split("\n")[2::4] == ["We sat.", "Rain", "It fell.", "On $x^2$."]


def test_timings_are_the_same_from_temporary_files(tts, tmp_path, monkeypatch):
    speeches, kinds = (
        list(tts.stream('We sat down. "It rained," she said. ' * 3)),
        ("json", "TextGrid", "PitchTier", "srt"),
    )
    write_speech(speeches, [tmp_path / f"held.{kind}" for kind in kinds])
    monkeypatch.setattr("ttsprosody.synthesis.output.spool._HELD_ROWS", 2)
    monkeypatch.setattr("ttsprosody.synthesis.output.timings._BATCH_ROWS", 2)
    monkeypatch.setattr("ttsprosody.synthesis.output.subtitles._SECTION_WORDS", 2)
    write_speech(speeches, [tmp_path / f"spooled.{kind}" for kind in kinds])
    for kind in kinds:
        assert (tmp_path / f"spooled.{kind}").read_bytes() == (tmp_path / f"held.{kind}").read_bytes()


def test_several_processes_give_the_same_book(tts):
    page = "<h1>Tea</h1><p>The tea is <i>hot</i>.<ul><li>The tea<li>The cup</ul><p>…<hr>" * 2
    text = FormattedText(page + " " * 4000, "html")
    audio = np.concatenate([speech.audio for speech in stream_in_parallel(tts._setup, text, None, 2)])
    assert np.array_equal(audio, tts.speak(text).audio)


def test_cues_are_spoken_at_their_times_and_faster_where_they_are_short(tts, caplog):
    line = "We sat down under the old tree."
    times = [("01,000", "05,000"), ("40,000", "41,300"), ("42,000", "42,300")]
    text = "".join(f"1\n00:00:{start} --> 00:00:{end}\n{line}\n\n" for start, end in times)
    words, natural = tts.speak(FormattedText(text, "srt")).words, tts.speak(line).words
    assert [word.start for word in words[::7]] == pytest.approx([1, 40, 42], abs=0.01)
    natural_s = natural[-1].end - natural[0].start
    ends = [1 + natural_s, 41.3, 42 + natural_s / 2]
    assert [word.end for word in words[6::7]] == pytest.approx(ends, abs=0.03)
    assert [message[:36] for message in caplog.messages] == ["The cue at 00:00:42.000 does not fit"]


def test_subtitles_in_a_plain_string_are_read_without_their_times(tts):
    speech = tts.speak("1\n20:00:00,000 --> 20:00:01,000\nHello.")
    assert [word.text for word in speech.words] == ["Hello"]
    assert speech.duration < 2
