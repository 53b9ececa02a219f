"""A set of files for each line, made here or on a cluster."""

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from ttsprosody.core.notices import numbered
from ttsprosody.core.progress import counted
from ttsprosody.core.workers import Workers, is_remote, writing_into
from ttsprosody.synthesis.output import write_speech
from ttsprosody.synthesis.synthesizer import Synthesizer


def numbered_paths(folder: Path, number: int, formats: Sequence[str]) -> list[Path]:
    return [folder / f"{number:04}.{name}" for name in formats]


def _write(
    tts: Callable[[], Synthesizer],
    ssml: bool | None,
    formats: Sequence[str],
    line: tuple[int, str],
    folder: Path,
) -> None:
    (number, text), synthesizer = line, tts()
    with numbered(number):
        write_speech(synthesizer.stream(text, ssml=ssml), numbered_paths(folder, number, formats))


def write_lines(
    tts: Synthesizer,
    settings: Mapping[str, Any],
    lines: Sequence[str],
    folder: Path,
    *,
    formats: Sequence[str],
    ssml: bool | None,
    workers: Workers,
) -> None:
    """`settings` are those that `tts` was made with."""
    if is_remote(workers):
        from ttsprosody.synthesis.portable import PortableSynthesizer

        speaker: Callable[[], Synthesizer] = PortableSynthesizer(tts, settings)
    else:
        speaker = lambda: tts  # noqa: E731
    write = partial(_write, speaker, ssml, formats)
    done = writing_into(folder, write, enumerate(lines, 1), workers, characters=lambda line: len(line[1]))
    deque(counted(done, len(lines), ""), maxlen=0)
