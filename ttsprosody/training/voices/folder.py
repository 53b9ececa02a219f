"""The folder of a built voice: its database, voice file, style, coverage and page."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.errors import InputError
from ttsprosody.files.reading import PathLike
from ttsprosody.mbrola.engine.level import gain_from, level_dbfs
from ttsprosody.mbrola.voice import Voice
from ttsprosody.mbrola.voice.description import FORMAT_VERSION
from ttsprosody.mbrola.voice.folders import YAML_SUFFIXES, expand
from ttsprosody.models.style import check_replaceable
from ttsprosody.synthesis.synthesizer import Synthesizer
from ttsprosody.training.voices.coverage import SUFFIX as COVERAGE_SUFFIX

STYLE_SUFFIX, PAGE_SUFFIX = ".style", ".html"


def check_place(output: PathLike) -> Path:
    """The folder, unless a voice there would delete what is not an earlier build of it."""
    folder = Path(os.path.realpath(expand(output)))
    name = folder.name
    if not (name and name.isprintable()) or name.lower().endswith(YAML_SUFFIXES):
        raise InputError(f"{os.fspath(output)!r} cannot name a voice. Give a new folder, such as 'me'.")
    ours = {name + suffix for suffix in ("", YAML_SUFFIXES[0], STYLE_SUFFIX, COVERAGE_SUFFIX, PAGE_SUFFIX)}
    found = {entry.name for entry in folder.iterdir()} - {".DS_Store"} if folder.is_dir() else set()
    if folder.is_file() or (found and not (name + COVERAGE_SUFFIX in found and found <= ours)):
        raise InputError(
            f"{output} exists, and holds more than a built voice. Give a new folder for the voice."
        )
    check_replaceable(folder / (name + STYLE_SUFFIX))
    return folder


def _gain(voice: Voice, sentences: Sequence[str]) -> float:
    """The factor that makes the voice as loud as every other, outside its pauses."""
    plain, sounds = Voice(voice.name, voice.database, replace(voice.description, gain=1.0)), []
    with Synthesizer(voice=plain) as tts:
        for speech in map(tts.speak, sentences):
            spans = np.array([(one.start, one.end) for one in speech.phones if one.phone != SILENCE])
            sounds += [speech.audio[start:end] for start, end in (spans * speech.sample_rate).astype(int)]
    return round(gain_from(level_dbfs(np.concatenate(sounds))), 2)


def write_voice_file(
    path: Path, facts: dict[str, Any], phones: dict[str, Any], sentences: Sequence[str]
) -> Voice:
    """With the gain that it has in these sentences. The database and the style must be there."""
    import yaml

    def write(**more: float) -> Voice:
        content = {"format_version": FORMAT_VERSION, **facts, **more, **phones}
        known = {key: value for key, value in content.items() if value is not None}
        path.write_text(
            yaml.safe_dump(known, allow_unicode=True, sort_keys=False), encoding="utf-8", newline="\n"
        )
        return Voice.load(path)

    return write(gain=_gain(write(), sentences))
