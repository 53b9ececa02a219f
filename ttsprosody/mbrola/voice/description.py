"""Reading and checking a voice's YAML file."""

import math
import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ttsprosody.core.languages import resolve_language
from ttsprosody.errors import InputError, VoiceError
from ttsprosody.files.cache import load_yaml
from ttsprosody.files.reading import check_format_version
from ttsprosody.files.schema import Shape, check, check_at, must_be, nullable, number, one_of, optional, table
from ttsprosody.mbrola.pho import PITCH_RANGE_HZ
from ttsprosody.mbrola.voice.folders import YAML_SUFFIXES, expand, find_description
from ttsprosody.mbrola.voice.map_rules import RULE, MapRule, parse_entry, parse_rule, symbols, words_of

FORMAT_VERSION = 1
SEXES = ("female", "male")
_SETTINGS = ("database", "lang", "region", "sex", "style", "pitch_hz", "gain", "geminates")
# These belong to one recording, and are not taken over from another voice.
_OWN = ("database", "gain")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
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
    geminates: str | None = None
    """``twice`` if the voice says a long consonant as two in a row."""
    phone_map: list[MapRule] = field(default_factory=list)
    """The entries of the file itself come first, here and in `rules`."""
    rules: list[MapRule] = field(default_factory=list)
    symbols: dict[str, tuple[str, ...]] = field(default_factory=dict)
    festival_names: dict[str, str] = field(default_factory=dict)


def _name(value: Any) -> None:
    if not isinstance(value, str) or not value.isprintable():
        raise must_be("a name", value)


_SHAPES: dict[str, Shape] = {
    **optional("like database lang style", _name),
    "format_version?": int,
    "sex?": one_of(SEXES, "sex"),
    "pitch_hz?": number(*PITCH_RANGE_HZ),
    "gain?": number(0.001, 1000),
    "geminates?": one_of(("long", "twice")),
    "phone_map?": dict,
    "rules?": [RULE],
    "symbols?": table(symbols, keys=lambda _: None),
    "festival_names?": dict,
}
_AS_MEANT: dict[str, Any] = {"format_version": int, "pitch_hz": float, "gain": float, "sex": str.lower}
"""A number may stand in quotes, and the sex in capitals."""


def _checked(content: Any, path: Path) -> dict[str, Any]:
    if not isinstance(content, dict):
        raise VoiceError(f"{path} does not describe a voice. It needs keys such as 'lang' and 'phone_map'.")
    checked = dict(content)
    for key, read in _AS_MEANT.items():
        with suppress(ValueError):
            checked |= {key: read(checked[key])} if isinstance(checked.get(key), str) else {}
    try:
        check_at("format_version", version := checked.get("format_version", 1), number(1, math.inf, int))
        if version <= FORMAT_VERSION:
            check(checked, {key: nullable(shape) for key, shape in _SHAPES.items()})
    except InputError as error:
        raise VoiceError(f"{path}: {error}") from None
    check_format_version(version, FORMAT_VERSION, path)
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
    # isfile passes over a name that is too long.
    if content.get("style") and os.path.isfile(path.parent / content["style"] / "style.json"):  # noqa: PTH113
        content["style"] = str(path.parent / content["style"])
    own = {key: content.get(key) or {} for key in ("phone_map", "rules", "symbols", "festival_names")}
    entries = [parse_entry(phones, value, path) for phones, value in own["phone_map"].items()]
    rules = [parse_rule(rule, path, f"rule {index}") for index, rule in enumerate(own["rules"], 1)]
    settings: dict[str, Any] = {
        key: content.get(key, None if key in _OWN else getattr(base, key)) for key in _SETTINGS
    }
    return Description(
        path=path,
        phone_map=entries + base.phone_map,
        rules=rules + base.rules,
        symbols=base.symbols | {str(key): words_of(ipa) for key, ipa in own["symbols"].items()},
        festival_names=base.festival_names | {str(k): str(v) for k, v in own["festival_names"].items()},
        **settings,
    )
