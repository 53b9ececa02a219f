"""Writing speech to files, sentence by sentence, each file whole or not at all."""

import os
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path

from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.files.reading import PathLike
from ttsprosody.files.writing import atomic_file, writing
from ttsprosody.synthesis.output.writers import Writer
from ttsprosody.synthesis.timeline import TimedAudio

_WRITERS = {
    "wav": "writers.AudioWriter",
    "flac": "audiobooks.TaggedAudioWriter",
    "ogg": "audiobooks.TaggedAudioWriter",
    "opus": "audiobooks.OpusWriter",
    "mp3": "audiobooks.TaggedAudioWriter",
    "m4b": "audiobooks.M4bWriter",
    "aac": "writers.AudioWriter",
    "pho": "writers.PhoWriter",
    "TextGrid": "praat.TextGridWriter",
    "PitchTier": "praat.PitchTierWriter",
    "json": "timings.JsonWriter",
    "srt": "subtitles.SrtWriter",
    "vtt": "subtitles.WebVttWriter",
    "png": "picture.PictureWriter",
}
"""By name, so that only the module of a format that is asked for is loaded."""


def format_named(name: str) -> str:
    """Our spelling of a format's name or extension."""
    found = next((known for known in _WRITERS if known.lower() == name.strip().lstrip(".").lower()), None)
    if found is None:
        raise InputError(unknown_choice("output format", name, (f".{known}" for known in _WRITERS)))
    return found


def _format_of(path: PathLike) -> str:
    _, dot, extension = Path(path).name.rpartition(".")
    if not dot:
        known = " ".join(f".{name}" for name in _WRITERS)
        raise InputError(f"{os.fspath(path)!r} has no extension to pick the format. Add one of: {known}")
    return format_named(dot + extension)


def _writer_of(name: str) -> type[Writer]:
    module, writer = _WRITERS[name].split(".")
    return getattr(import_module(f"{__name__}.{module}"), writer)


def write_speech(
    speeches: Iterable[TimedAudio],
    paths: Sequence[PathLike],
    *,
    is_staged: bool = False,
    is_part: bool = False,
) -> None:
    """Write consecutive speeches to every path, in the format of its extension.

    Every file is opened before the first speech is asked for, and none is replaced until all are complete.
    Files in a folder that `is_staged` are hidden already, and are written in place.
    What `is_part` is only one chapter of its text.
    """
    kinds = [_writer_of(_format_of(path)) for path in paths]
    with ExitStack() as stack:
        writers = []
        for kind, path in zip(kinds, paths, strict=True):
            scratch = Path(path) if is_staged else stack.enter_context(atomic_file(path))
            writers.append(kind(stack.enter_context(scratch.open("wb")), Path(path)))
            writers[-1].is_part = is_part
            stack.callback(writers[-1].release)
        for speech in speeches:
            for writer in writers:
                with writing(writer.path):
                    writer.add(speech)
        for writer in writers:
            with writing(writer.path):
                writer.finish()
                writer.file.flush()
