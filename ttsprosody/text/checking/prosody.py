"""The shapes of the files that the rule models read. docs/languages.md says what their keys mean."""

from typing import Any

from ttsprosody.core.languages import load_lexicon
from ttsprosody.core.phonetics.ipa import CLASSES
from ttsprosody.core.utterance import TUNES as PHRASE_TUNES
from ttsprosody.core.word_patterns import STATES, Pattern
from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.files.schema import (
    Shape,
    check,
    either,
    number,
    one_of,
    optional,
    regex,
    required,
    some,
    table,
)
from ttsprosody.limits import MAX_PAUSE_MS, MAX_PHONE_MS

_SEMITONES, _FACTOR, _SHARE = number(-36, 36), number(0, 10), number(0, 1)
_LENGTH_MS = number(1, MAX_PHONE_MS)
_LANDMARKS = "before accent after penultimate last"


def _scalar(value: Any) -> None:
    if not isinstance(value, str | bool):
        check(value, float)


_WHEN = table(either([_scalar], optional("min max", float), _scalar))


def _rules(**results: Shape) -> Shape:
    return [{"name": str, "when": _WHEN, **results}]


def _targets(shape: Shape) -> Shape:
    return optional(_LANDMARKS, shape) | required("accent end", shape)


def _nuclear_targets(value: Any) -> None:
    check(value, optional(_LANDMARKS, _SEMITONES) | {"end": _SEMITONES})
    if value.keys() <= {"last", "end"}:
        raise InputError("a tune needs a target before `last`. Add `accent`.")


def _word_accents(value: Any) -> None:
    targets = some((one_of(("previous", "stressed", "next", "secondary")), _SHARE, _SEMITONES))
    accents = {"accents": table({"targets": targets, "nuclear?": targets})}
    check(value, accents | {"rules": list})
    rule = {"accent": one_of(value["accents"]), "when?": _WHEN, "spelling?": regex, "secondary_stress?": bool}
    check(value, accents | {"rules": some(rule)})


PAUSES = {"pauses": _rules(pause_ms=number(0, MAX_PAUSE_MS))}
PROMINENCE = {
    **required("accents breaks", _rules(score=number(-10, 10))),
    **required("longest_phrase_syllables shortest_phrase_syllables", number(1, 1000)),
    "nuclear_score": _FACTOR,
    "accents_function_words?": bool,
}
PITCH = {
    **required("accent_semitones smallest_accent_semitones final_semitones", _SEMITONES),
    **required("downstep peak_in_vowel later_phrase_range", number(0, 2)),
    **required("shortest_declination_ms sag_ms", _LENGTH_MS),
    "baseline_semitones": (_SEMITONES, _SEMITONES),
    "nuclear_shape": _targets(number(-2, 2)),
}
_TUNE = {
    **optional("nuclear_semitones alternates_with", _nuclear_targets),
    **optional("range final_register", _FACTOR),
    "after_focus?": optional(f"{_LANDMARKS} end", _SEMITONES),
    "hold_ms?": number(0, MAX_PHONE_MS),
    "keeps_nucleus_under_focus?": bool,
    "register_semitones?": _SEMITONES,
}
TUNES = {
    "tunes": table(_TUNE | {"if_learned?": _TUNE}),
    "statement": required("highest_end_semitones lowered_end_semitones", _SEMITONES),
    "paragraph": {"later_registers_semitones": some(_SEMITONES), "last_semitones": (_SEMITONES, _SEMITONES)},
    "focus": {
        **required("peak_semitones gain_db", (_SEMITONES, _SEMITONES)),
        "lengthening": (number(0.1, 10),) * 2,
        "nuclear_semitones": _nuclear_targets,
    },
    "floor_semitones?": _SEMITONES,
    "voiced_share_of_last_vowel?": _SHARE,
    "word_accents?": _word_accents,
}


def nucleus(lang: str) -> Shape:
    def pattern(value: Any) -> None:
        check(value, str)
        lists = {f"@{name}" for name in load_lexicon(lang, "nucleus")}
        for name in sorted(Pattern(value).names()):
            if name.startswith("@") and name not in lists:
                raise InputError(f"there is no list {name[1:]!r}. Add it to the lexicon's nucleus.yaml.")
            if name[:1] in ":" and name not in (known := [f":{one}" for one in (*STATES, *PHRASE_TUNES)]):
                raise InputError(unknown_choice("label", name, known))

    rule = {
        "name": str,
        "examples": some(str),
        **optional("anywhere yields", bool),
        **optional("takes passes", [pattern]),
    }
    return {"rules": [rule], "failing_all?": [pattern], "endings?": table(str)}


def klatt(_: str) -> Shape:
    def classes(value: Any) -> None:
        check(
            value,
            table((_LENGTH_MS, _LENGTH_MS), keys=lambda key: check(str(key).split(), [one_of(CLASSES)])),
        )
        if not {"vowel", "consonant"} <= value.keys():
            raise InputError(
                "`vowel` and `consonant` must be given. Write `classes_ms+` to change only some."
            )

    phones = table((_LENGTH_MS, _LENGTH_MS))
    return {
        "classes_ms": classes,
        "phones_ms": phones,
        "rules": _rules(factor=_FACTOR, **optional("minimum_factor", _FACTOR)),
    }
