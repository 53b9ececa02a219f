"""The entries and rules of a phone map: their form in YAML, and what they match."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ttsprosody.core.phonetics.ipa import CLASSES, CODA, NUCLEUS, ONSET, SILENCE, canonical_ipa, describe
from ttsprosody.errors import InputError, VoiceError, unknown_choice
from ttsprosody.files.schema import both, check, check_at, must_be, nullable, number, one_of, optional

_PARTS = {"onset": ONSET, "nucleus": NUCLEUS, "coda": CODA}

Pattern = tuple[frozenset[str], ...]
"""Alternatives, each a set of labels that a phone must all have."""


class MapRule(NamedTuple):
    """Phones in a context, and the voice's symbols for them. None stands for any context."""

    path: Path
    label: str
    match: tuple[Pattern, ...]
    becomes: tuple[str, ...]
    shares: tuple[float, ...] | None
    joins: str | None
    preceded_by: Pattern | None = None
    followed_by: Pattern | None = None
    stress: tuple[int, ...] | None = None
    part: tuple[int, ...] | None = None
    word_initial: bool | None = None
    word_final: bool | None = None

    @property
    def phones(self) -> tuple[str, ...] | None:
        """The phones that it matches, unless it leaves a choice."""
        names = [name for pattern in self.match for labels in pattern for name in labels]
        return tuple(names) if len(names) == len(self.match) and CLASSES.isdisjoint(names) else None


@cache
def _labels(ipa: str) -> frozenset[str]:
    phone = describe(ipa)
    return frozenset([ipa, *(phone.classes if phone else ())])


def fits(pattern: Pattern | None, ipa: str) -> bool:
    """Whether a phone, or silence, is one of a pattern's alternatives."""
    return pattern is None or any(wanted <= _labels(ipa) for wanted in pattern)


def words_of(value: Any) -> tuple[str, ...]:
    """The words of a YAML string, number or list."""
    return tuple(" ".join(map(str, value if isinstance(value, list) else [value])).split())


def symbols(value: Any) -> None:
    items = value if isinstance(value, list) else [value]
    if not words_of(value) or not all(type(item) in (str, int) for item in items):
        raise must_be("symbols in quotes", value)


def _label(name: str) -> str:
    if name in CLASSES or name == SILENCE:
        return name
    phone = describe(canonical_ipa(name))
    if phone is None or len(phone.letters) > 3:
        raise InputError(f"{name!r} is not an IPA phone. {unknown_choice('class', name, CLASSES)}")
    return phone.symbol


def _options(value: Any) -> list[str]:
    return "|".join(words_of(value)).split("|")


def _pattern(value: Any) -> Pattern:
    return tuple(frozenset(map(_label, option.split("+"))) for option in _options(value))


def _among(choices: dict[str, int], what: str) -> Callable[[Any], tuple[int, ...]]:
    def read(value: Any) -> tuple[int, ...]:
        for option in _options(value):
            check(option, one_of(choices, what))
        return tuple(choices[option] for option in _options(value))

    return read


def _check_result(result: dict[str, Any]) -> None:
    if "joins" in result and not {"becomes", "shares"}.isdisjoint(result):
        raise InputError("give 'joins' without 'becomes' or 'shares'.")
    if "joins" not in result:
        check_at("becomes", result.get("becomes"), symbols)
    if result.get("shares") is not None:
        check_at("shares", result["shares"], (number(1e-9, 1e6),) * len(words_of(result["becomes"])))


_CONTEXTS: dict[str, Callable[[Any], Any]] = {
    "preceded_by": _pattern,
    "followed_by": _pattern,
    "stress": _among({"0": 0, "1": 1, "2": 2}, "stress"),
    "part": _among(_PARTS, "part"),
}
_RESULT = {"becomes?": symbols, "shares?": nullable(list), "joins?": one_of(("next", "previous"))}
_CONDITIONS = {f"{key}?": both(symbols, read) for key, read in _CONTEXTS.items()}
_CONDITIONS |= optional("word_initial word_final", bool)
RULE = both({"match": both(symbols, _pattern), **_CONDITIONS, **_RESULT}, _check_result)


def parse_rule(rule: dict[str, Any], path: Path, label: str) -> MapRule:
    """One item of ``rules``, which has the shape `RULE`."""
    return MapRule(
        path,
        label,
        tuple(map(_pattern, words_of(rule["match"]))),
        words_of(rule.get("becomes", "")),
        tuple(rule.get("shares") or ()) or None,
        rule.get("joins"),
        word_initial=rule.get("word_initial"),
        word_final=rule.get("word_final"),
        **{key: read(rule[key]) for key, read in _CONTEXTS.items() if key in rule},
    )


def parse_entry(phone: Any, value: Any, path: Path) -> MapRule:
    """One item of ``phone_map``: a rule for one phone, without a context."""
    result = value if isinstance(value, dict) else {"becomes": value}
    try:
        check(result | {"match": phone}, RULE)
    except InputError as error:
        raise VoiceError(f"{path}: phone_map > {phone}: {error}") from None
    rule = parse_rule(result | {"match": phone}, path, f"phone_map, {phone}")
    if len(rule.phones or ()) != 1 or any(f"{key}?" in _CONDITIONS for key in result):
        raise VoiceError(
            f"{path}, {rule.label}: an entry is for one phone in any context. Move this one to 'rules'."
        )
    return rule
