"""Speaking on several processes, or on a cluster."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from ttsprosody.parallel.batches import numbered
from ttsprosody.parallel.progress import counted
from ttsprosody.parallel.workers import Workers, in_order, is_remote
from ttsprosody.synthesis.output import write_speech
from ttsprosody.synthesis.pipeline import at_least_one, open_stream, render_plans, synthesise
from ttsprosody.synthesis.setup import Setup
from ttsprosody.synthesis.speech import Speech
from ttsprosody.text.documents import read_document
from ttsprosody.text.documents.document import Document, Passage, format_of
from ttsprosody.text.documents.plain import LONG_TEXT_CHARACTERS


class _LocalSetup:
    """Calling it gives the setup itself, here and after a fork. It is packed only if it has to be sent."""

    def __init__(self, setup: Setup) -> None:
        self._setup = setup

    def __call__(self) -> Setup:
        return self._setup

    def packed(self) -> Callable[[], Setup]:
        from ttsprosody.synthesis.sending import PackedSetup

        return PackedSetup(self._setup)

    def __reduce__(self) -> tuple[Any, ...]:
        return partial, (self.packed(),)


def _blocks(passages: Iterable[Passage]) -> Iterator[list[Passage]]:
    """Runs of passages that do not depend on each other."""
    block = []
    for passage in passages:
        block.append(passage)
        if passage.ends in ("paragraph", "block"):
            yield block
            block = []
    yield block


def _speak_block(load: Callable[[], Setup], has_structure: bool, block: list[Passage]) -> list[Speech]:
    # The whole text travels neither there nor back.
    return list(render_plans(synthesise(Document("", block, has_structure=has_structure), load()).plans))


def stream_in_parallel(
    setup: Setup, text: str, ssml: bool | None, jobs: int | None, pitch_tier: str | None = None
) -> Iterator[Speech]:
    """What `Synthesizer.stream` gives. It starts processes, which only our commands may do unasked."""
    document = read_document(text, ssml=ssml, lang=setup.lang)
    is_timed = pitch_tier is not None or format_of(text) in ("srt", "vtt")
    if document.is_ssml or is_timed or len(text) <= LONG_TEXT_CHARACTERS:
        yield from synthesise(document, setup, pitch_tier=pitch_tier).speeches
        return
    speak = partial(_speak_block, _LocalSetup(setup), document.has_structure)
    blocks = in_order(speak, _blocks(document.passages), jobs)
    speeches = (replace(speech, text=text) for block in blocks for speech in block)
    yield from at_least_one(speeches, document, setup, allow_empty=False)


def write_chapters(speeches: Iterable[Speech], folder: Path, formats: Sequence[str]) -> None:
    """A set of numbered files for each chapter, in a staged folder."""
    from ttsprosody.synthesis.output.chapters import by_chapter

    for number, chapter in enumerate(by_chapter(speeches), 1):
        write_speech(chapter, numbered_paths(folder, number, formats), is_staged=True, is_part=True)


def numbered_paths(folder: Path, number: int, formats: Sequence[str]) -> list[Path]:
    return [folder / f"{number:04}.{name}" for name in formats]


def _write(
    load: Callable[[], Setup], ssml: bool | None, formats: Sequence[str], folder: Path, line: tuple[int, str]
) -> None:
    (number, text), setup = line, load()
    with numbered(number):
        speeches = open_stream(text, setup, ssml, allow_empty=True)
        write_speech(speeches, numbered_paths(folder, number, formats), is_staged=True)


def write_lines(
    setup: Setup,
    lines: Sequence[str],
    folder: Path,
    *,
    formats: Sequence[str],
    ssml: bool | None,
    workers: Workers,
) -> None:
    from ttsprosody.parallel.transfer import writing_into

    load = _LocalSetup(setup)
    write = partial(_write, load.packed() if is_remote(workers) else load, ssml, formats)
    done = writing_into(folder, write, enumerate(lines, 1), workers, characters=lambda line: len(line[1]))
    deque(counted(done, len(lines), ""), maxlen=0)
