"""The entries and rules of a phone map: their form in YAML, and what they match."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ttsprosody.core.phonetics.ipa import CODA, NUCLEUS, ONSET, SILENCE, canonical_ipa, describe
from ttsprosody.errors import VoiceError, unknown_choice

_PARTS = {"onset": ONSET, "nucleus": NUCLEUS, "coda": CODA}
_CLASSES = frozenset(
    """
    consonant voiced voiceless syllabic nasalised short long diphthong front central back
    vowel stop affricate fricative nasal lateral trill tap approximant glide
    bilabial labiovelar labiodental dental alveolar postalveolar retroflex palatal velar uvular pharyngeal
    glottal
    """.split()  # noqa: SIM905
)
_RESULT_KEYS = ("becomes", "shares", "joins")
_RULE_KEYS = ("match", "preceded_by", "followed_by", "stress", "part", "word_initial", "word_final")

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
        return tuple(names) if len(names) == len(self.match) and _CLASSES.isdisjoint(names) else None


@cache
def _labels(ipa: str) -> frozenset[str]:
    phone = describe(ipa)
    if phone is None:
        return frozenset([ipa])
    flags = {"consonant": not phone.is_vowel, "syllabic": phone.syllabic, "nasalised": phone.nasalised}
    voicing = "voiced" if phone.voiced else "voiceless"
    return frozenset([ipa, phone.manner, phone.place, phone.length, voicing, *filter(flags.get, flags)])


def fits(pattern: Pattern | None, ipa: str) -> bool:
    """Whether a phone, or silence, is one of a pattern's alternatives."""
    return pattern is None or any(wanted <= _labels(ipa) for wanted in pattern)


def words_of(value: Any, where: str) -> tuple[str, ...]:
    """The words of a YAML string, number or list."""
    items = value if isinstance(value, list) else [value]
    words = tuple(word for item in items for word in str(item).split())
    if not words or not all(type(item) in (str, int) for item in items):
        raise VoiceError(f"{where}: expected symbols but found {value!r}. Write them in quotes.")
    return words


def _label(name: str, where: str) -> str:
    if name in _CLASSES or name == SILENCE:
        return name
    phone = describe(canonical_ipa(name))
    if phone is None or len(phone.letters) > 3:
        raise VoiceError(f"{where}: {name!r} is not an IPA phone. {unknown_choice('class', name, _CLASSES)}")
    return phone.symbol


def _pattern(text: str, where: str) -> Pattern:
    return tuple(frozenset(_label(name, where) for name in option.split("+")) for option in text.split("|"))


def _result(rule: dict[str, Any], where: str) -> tuple[tuple[str, ...], tuple[float, ...] | None, str | None]:
    if "joins" in rule:
        if rule["joins"] not in ("next", "previous") or "becomes" in rule or "shares" in rule:
            raise VoiceError(f"{where}: give 'joins: next' or 'joins: previous', without 'becomes'.")
        return (), None, rule["joins"]
    becomes, shares = words_of(rule.get("becomes"), f"{where}, 'becomes'"), rule.get("shares")
    if shares is None:
        return becomes, None, None
    valid = isinstance(shares, list) and all(type(s) in (int, float) and 0 < s < 1e6 for s in shares)
    if not valid or len(shares) != len(becomes):
        raise VoiceError(f"{where}: 'shares' is {shares!r}. Give a list of one positive number per symbol.")
    return becomes, tuple(shares), None


def _conditions(rule: dict[str, Any], where: str) -> dict[str, Any]:
    conditions: dict[str, Any] = {}
    for key, value in rule.items():
        if key in ("preceded_by", "followed_by"):
            conditions[key] = _pattern("|".join(words_of(value, where)), where)
        elif key in ("stress", "part"):
            choices = _PARTS if key == "part" else {"0": 0, "1": 1, "2": 2}
            words = "|".join(words_of(value, where)).split("|")
            if wrong := [word for word in words if word not in choices]:
                raise VoiceError(f"{where}: {unknown_choice(key, wrong[0], choices)}")
            conditions[key] = tuple(choices[word] for word in words)
        elif key in ("word_initial", "word_final"):
            if not isinstance(value, bool):
                raise VoiceError(f"{where}: '{key}' is {value!r}. Give true or false.")
            conditions[key] = value
        elif key != "match" and key not in _RESULT_KEYS:
            raise VoiceError(f"{where}: {unknown_choice('key', key, _RULE_KEYS + _RESULT_KEYS)}")
    return conditions


def parse_rule(rule: Any, path: Path, label: str) -> MapRule:
    """Check one item of ``rules``."""
    where = f"{path}, {label}"
    if not isinstance(rule, dict) or "match" not in rule:
        raise VoiceError(f"{where} has no 'match'. Write it like {{match: l, part: coda, becomes: '5'}}.")
    conditions = _conditions(rule, where)
    match = tuple(_pattern(word, where) for word in words_of(rule["match"], where))
    return MapRule(path, label, match, *_result(rule, where), **conditions)


def parse_entry(phone: Any, value: Any, path: Path) -> MapRule:
    """Check one item of ``phone_map``: a rule for one phone, without a context."""
    result = value if isinstance(value, dict) else {"becomes": value}
    rule = parse_rule(result | {"match": phone}, path, f"phone_map, {phone}")
    if len(rule.phones or ()) != 1 or not result.keys() <= set(_RESULT_KEYS):
        raise VoiceError(
            f"{path}, {rule.label}: an entry is for one phone in any context. Move this one to 'rules'."
        )
    return rule
