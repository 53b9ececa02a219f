import asyncio
import multiprocessing
import os
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from ttsprosody import InputError, Synthesizer

STORY = 'Dr. Lane paid $3.50 at 9 a.m. on Friday. "Why?" she asked.\n\nNobody knew! The end'


def waiting_mbrolas():
    tasks = Path(f"/proc/{os.getpid()}/task").glob("*/children")
    children = [pid for task in tasks for pid in task.read_text().split()]
    return {int(pid) for pid in children if Path(f"/proc/{pid}/comm").read_text() == "mbrola\n"}


def words(speeches):
    return [[(word.text, word.span) for word in speech.words] for speech in speeches]


@pytest.fixture(scope="module")
def tts():
    with Synthesizer("us1") as synthesizer:
        yield synthesizer


def test_a_closed_or_dropped_synthesizer_leaves_no_process():
    before = waiting_mbrolas()
    with Synthesizer("en1") as tts:
        first = tts.speak("Hello.")
        assert len(waiting_mbrolas() - before) == 1
    assert np.array_equal(tts.speak("Hello.").audio, first.audio)
    Synthesizer("en1").speak("Hello.")
    assert not waiting_mbrolas() - before


def test_it_outlives_a_killed_mbrola():
    before = waiting_mbrolas()
    with Synthesizer("en1") as tts:
        first = tts.speak("Hello.")
        os.kill(*(waiting_mbrolas() - before), signal.SIGKILL)
        assert np.array_equal(tts.speak("Hello.").audio, first.audio)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_parent_and_forked_child_both_go_on_speaking(tts):
    expected = tts.speak("Zorblax is here.").audio
    context = multiprocessing.get_context("fork")
    parent_spoke = context.Event()

    def child():
        parent_spoke.wait(30)
        sys.exit(not np.array_equal(tts.speak("Zorblax is here.").audio, expected))

    process = context.Process(target=child)
    process.start()
    assert np.array_equal(tts.speak("Zorblax is here.").audio, expected)
    assert process.is_alive()
    parent_spoke.set()
    process.join()
    assert process.exitcode == 0


@pytest.mark.parametrize("size", [1, 3, 10, 1000])
def test_pieces_cut_anywhere_give_the_sentences_of_the_whole(tts, size):
    pieces = (STORY[start : start + size] for start in range(0, len(STORY), size))
    arrived, whole = list(tts.stream(pieces)), list(tts.stream(STORY))
    assert words(arrived) == words(whole)
    assert [speech.duration for speech in arrived] == [speech.duration for speech in whole]


def test_a_sentence_is_spoken_before_more_text_is_asked_for(tts):
    pieces = iter(["Hello", " there. ", "More"])
    assert [word.text for word in next(tts.stream(pieces)).words] == ["Hello", "there"]
    assert list(pieces) == ["More"]


def test_a_cancelled_stream_ends(tts):
    stream = tts.stream("One. Two. Three.")
    next(stream)
    stream.cancel()
    assert list(stream) == []


def test_the_async_form_takes_async_text_and_can_be_cancelled(tts):
    heard, text_was_cancelled = [], []

    async def model():
        yield "Hello there. "
        try:
            await asyncio.Event().wait()
        finally:
            text_was_cancelled.append(True)

    async def listen():
        async for speech in tts.astream(model()):
            heard.append(speech)

    async def main():
        whole = [speech async for speech in tts.astream(STORY)]
        task = asyncio.create_task(listen())
        while not heard:
            await asyncio.sleep(0.01)
        await asyncio.sleep(0.2)
        task.cancel()
        await asyncio.wait([task])
        return whole

    assert words(asyncio.run(main())) == words(tts.stream(STORY))
    assert (len(heard), text_was_cancelled) == (1, [True])


def test_bytes_are_refused(tts):
    for text in (b"Hello", [b"Hello"], None):
        with pytest.raises(InputError, match="string"):
            list(tts.stream(text))


@pytest.mark.linux
def test_the_library_prints_nothing():
    code = "import ttsprosody; ttsprosody.Synthesizer('us3').speak('Hello мир')"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")


@pytest.mark.parametrize("gap", [" ", "\n\n"])
def test_a_long_text_gives_the_same_bytes_on_any_number_of_cores(command, tts, tmp_path, gap):
    text = gap.join(
        f"The ferry that leaves the harbour at noon is waiting for passenger {n}." for n in range(65)
    )
    tts.speak(text).save(tmp_path / "one.wav")
    assert command("say", "--jobs", 2, "-o", tmp_path / "two.wav", stdin=text.encode()).returncode == 0
    assert (tmp_path / "one.wav").read_bytes() == (tmp_path / "two.wav").read_bytes()


@pytest.mark.parametrize(
    ("level", "expected"),
    [
        ("none", "well it is three point five yes"),
        ("most", "well it is three point five left paren yes right paren"),
        ("all", "well comma it is three point five left paren yes right paren question mark"),
        (",", "well comma it is three point five yes"),
    ],
)
def test_punctuation_is_named_by_level(level, expected):
    speech = Synthesizer("us1", punctuation=level).speak("Well, it is 3.5 (yes)?")
    assert " ".join(word.text.lower() for word in speech.words).replace("parenthesis", "paren") == expected


def test_a_lone_character_is_said_by_name():
    tts = Synthesizer("us1", punctuation="all")
    assert [phone.phone for phone in tts.speak("a").phones[1:-1]] == ["eɪ"]
    assert [word.text for word in tts.speak(",").words] == ["comma"]
