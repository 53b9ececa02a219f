"""Reading and checking a voice's YAML file."""

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ttsprosody.core.languages import resolve_language
from ttsprosody.errors import InputError, VoiceError, unknown_choice
from ttsprosody.files.cache import load_yaml
from ttsprosody.files.reading import check_format_version
from ttsprosody.mbrola.pho import PITCH_RANGE_HZ
from ttsprosody.mbrola.voice.folders import YAML_SUFFIXES, expand, find_description
from ttsprosody.mbrola.voice.map_rules import MapRule, parse_entry, parse_rule, words_of

FORMAT_VERSION = 1
_TEXTS = ("database", "lang", "sex", "style")
_SEXES = ("female", "male")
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
    region: str | None = None
    """The country that the file names in `lang`, which may be one that has no rules of its own."""
    sex: str | None = None
    style: str | None = None
    pitch_hz: float | None = None
    gain: float | None = None
    phone_map: list[MapRule] = field(default_factory=list)
    """The entries of the file itself come first, here and in `rules`."""
    rules: list[MapRule] = field(default_factory=list)
    symbols: dict[str, tuple[str, ...]] = field(default_factory=dict)
    festival_names: dict[str, str] = field(default_factory=dict)


def _number(key: str, value: Any, path: Path) -> float:
    low, high = _NUMBERS[key]
    with suppress(ValueError):
        if type(value) in (int, float, str) and low <= float(str(value)) <= high:
            return float(value)
    raise VoiceError(f"{path}: '{key}' is {repr(value)[:40]}. Give a number from {low:g} to {high:g}.")


def _value(key: str, value: Any, path: Path) -> Any:
    if key in _NUMBERS:
        return _number(key, value, path)
    if not isinstance(value, kind := _SECTIONS.get(key, str)) or (
        kind is str and not str(value).isprintable()
    ):
        wanted = {dict: "pairs of 'key: value'", list: "a list", str: "a name"}[kind]
        raise VoiceError(f"{path}: '{key}' has the wrong form. Give {wanted}.")
    if key == "sex" and str(value).lower() not in _SEXES:
        raise VoiceError(f"{path}: {unknown_choice('sex', value, _SEXES)}")
    return str(value).lower() if key == "sex" else value


def _checked(content: Any, path: Path) -> dict[str, Any]:
    if not isinstance(content, dict):
        raise VoiceError(f"{path} does not describe a voice. It needs keys such as 'lang' and 'phone_map'.")
    version = str(content.pop("format_version", 1))
    if not re.fullmatch("[1-9][0-9]{0,8}", version):
        raise VoiceError(f"{path}: 'format_version' is {version[:40]}. Write {FORMAT_VERSION}.")
    check_format_version(int(version), FORMAT_VERSION, path)
    for key in content:
        if key not in _KEYS:
            raise VoiceError(f"{path}: {unknown_choice('key', key, _KEYS)}")
    checked = {key: None if value is None else _value(key, value, path) for key, value in content.items()}
    if tag := checked.get("lang"):
        try:
            checked |= {"lang": resolve_language(tag), "region": region_of(tag)}
        except InputError as error:
            raise VoiceError(f"{path}: {error} Without 'lang', the voice still renders a .pho.") from None
    return checked


def region_of(tag: str) -> str | None:
    """The country in a language tag, in capitals.

    Examples
    --------
    >>> region_of("es_mx"), region_of("es")
    ('MX', None)
    """
    return next((part.upper() for part in re.split("[-_]", tag.strip())[1:] if len(part) == 2), None)


def _inherited(like: str, path: Path, folders: Sequence[Path], heirs: tuple[Path, ...]) -> Description:
    beside = path.parent / expand(like)
    if beside.suffix.lower() in YAML_SUFFIXES and os.path.isfile(beside):  # noqa: PTH113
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
    content = _checked(load_yaml(path), path)
    like = content.get("like")
    base = _inherited(like, path, folders, (*heirs, path.resolve())) if like else Description()
    own = {key: content.get(key) or kind() for key, kind in _SECTIONS.items()}
    entries = [parse_entry(phones, value, path) for phones, value in own["phone_map"].items()]
    rules = [parse_rule(rule, path, f"rule {number}") for number, rule in enumerate(own["rules"], 1)]
    symbols = {str(key): words_of(ipa, f"{path}, symbols, {key}") for key, ipa in own["symbols"].items()}
    settings: dict[str, Any] = {
        key: content.get(key, None if key in _OWN else getattr(base, key))
        for key in (*_TEXTS, "region", *_NUMBERS)
    }
    return Description(
        path=path,
        phone_map=entries + base.phone_map,
        rules=rules + base.rules,
        symbols=base.symbols | symbols,
        festival_names=base.festival_names | {str(k): str(v) for k, v in own["festival_names"].items()},
        **settings,
    )
