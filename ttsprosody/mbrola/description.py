"""Reading and checking a voice's YAML file."""

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ttsprosody.core.data import check_format_version, load_yaml
from ttsprosody.core.errors import VoiceError, unknown_choice
from ttsprosody.mbrola.contour import PITCH_RANGE_HZ
from ttsprosody.mbrola.folders import YAML_SUFFIXES, expand, find_description
from ttsprosody.mbrola.map_rules import MapRule, parse_entry, parse_rule, words_of

FORMAT_VERSION = 1
_TEXTS = ("database", "lang", "sex", "style")
_NUMBERS = {"pitch_hz": PITCH_RANGE_HZ, "gain": (0.001, 1000.0)}
_SECTIONS = {"phone_map": dict, "rules": list, "symbols": dict, "festival_names": dict}
_KEYS = ("format_version", "like", *_TEXTS, *_NUMBERS, *_SECTIONS)
# These belong to one recording, and are not taken over from another voice.
_OWN = ("database", "gain")


@dataclass(frozen=True, kw_only=True, eq=False)
class Description:
    """A voice's YAML file, laid over the one that it is `like`. A bare database has an empty one."""

    path: Path | None = None
    database: str | None = None
    lang: str | None = None
    sex: str | None = None
    style: str | None = None
    pitch_hz: float | None = None
    gain: float | None = None
    phone_map: list[MapRule] = field(default_factory=list)
    """The entries of the file itself come first, here and in `rules`."""
    rules: list[MapRule] = field(default_factory=list)
    symbols: dict[str, tuple[str, ...]] = field(default_factory=dict)
    festival_names: dict[str, str] = field(default_factory=dict)


def _check(content: Any, path: Path) -> None:
    if not isinstance(content, dict):
        raise VoiceError(f"{path} does not describe a voice. It needs keys such as 'lang' and 'phone_map'.")
    if "format_version" not in content:
        raise VoiceError(f"{path} has no format version. Add the line 'format_version: {FORMAT_VERSION}'.")
    check_format_version(content["format_version"], FORMAT_VERSION, path)
    for key, value in content.items():
        if key not in _KEYS:
            raise VoiceError(f"{path}: {unknown_choice('key', key, _KEYS)}")
        if value is None or key == "format_version":
            continue
        if key in _NUMBERS:
            low, high = _NUMBERS[key]
            if not low <= (value if type(value) in (int, float) else math.nan) <= high:
                raise VoiceError(f"{path}: '{key}' is {value!r}. Give a number from {low:g} to {high:g}.")
        elif not isinstance(value, kind := _SECTIONS.get(key, str)):
            wanted = {dict: "pairs of 'key: value'", list: "a list", str: "a name"}[kind]
            raise VoiceError(f"{path}: '{key}' has the wrong form. Give {wanted}.")


def _inherited(like: str, path: Path, folders: Sequence[Path], heirs: tuple[Path, ...]) -> Description:
    beside = path.parent / expand(like)
    if beside.suffix in YAML_SUFFIXES and os.path.isfile(beside):  # noqa: PTH113
        found: Path | None = beside
    else:
        found = find_description(like, [path.parent, *folders])
        if found and found.resolve() in heirs:  # A user's us1.yaml can be like the us1 that we ship.
            found = find_description(like, [])
    if found is None or found.resolve() in heirs:
        raise VoiceError(
            f"{path}: 'like' names {like!r}, which is not found or leads back here. "
            "Give another described voice, or the path of a YAML file."
        )
    return read_description(found, folders, heirs)


def read_description(path: Path, folders: Sequence[Path], heirs: tuple[Path, ...] = ()) -> Description:
    """Read a voice's YAML file. `heirs` are the files that are `like` it and are being read."""
    content = load_yaml(path)
    _check(content, path)
    like = content.get("like")
    base = _inherited(like, path, folders, (*heirs, path.resolve())) if like else Description()
    own = {key: content.get(key) or kind() for key, kind in _SECTIONS.items()}
    entries = [parse_entry(phones, value, path) for phones, value in own["phone_map"].items()]
    rules = [parse_rule(rule, path, f"rule {number}") for number, rule in enumerate(own["rules"], 1)]
    symbols = {str(key): words_of(ipa, f"{path}, symbols, {key}") for key, ipa in own["symbols"].items()}
    settings: dict[str, Any] = {
        key: content.get(key, None if key in _OWN else getattr(base, key)) for key in (*_TEXTS, *_NUMBERS)
    }
    return Description(
        path=path,
        phone_map=entries + base.phone_map,
        rules=rules + base.rules,
        symbols=base.symbols | symbols,
        festival_names=base.festival_names | {str(k): str(v) for k, v in own["festival_names"].items()},
        **settings,
    )
