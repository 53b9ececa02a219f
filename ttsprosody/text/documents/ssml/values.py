"""The values of SSML's attributes. A `vendor` is what `vendor_of` gives."""

import math
import re
from collections.abc import Mapping
from typing import TypeVar

from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_PAUSE_MS, RATE_RANGE
from ttsprosody.text.documents.document import Delivery, PitchChange
from ttsprosody.text.documents.roles import known_roles

T = TypeVar("T")

RATES = {"x-slow": 0.55, "slow": 0.75, "medium": 1.0, "default": 1.0, "fast": 1.35, "x-fast": 1.8}
PITCHES_SEMITONES = {"x-low": -5.0, "low": -2.5, "medium": 0.0, "default": 0.0, "high": 2.5, "x-high": 5.0}
RANGES = {"x-low": 0.25, "low": 0.6, "medium": 1.0, "default": 1.0, "high": 1.4, "x-high": 1.9}
VOLUMES_DB = {
    "silent": -math.inf,
    "x-soft": -12.0,
    "soft": -6.0,
    "medium": 0.0,
    "default": 0.0,
    "loud": 3.0,
    "x-loud": 6.0,
}
EMPHASES = {"reduced": -1, "none": -1, "moderate": 1, "strong": 2}
GENDERS = {name: name for name in ("", "female", "male", "neutral")}

_LEAST_PITCH_PERCENT = 50
_QUANTITY = re.compile(r"([-+]?) ?(\d{1,9}(?:\.\d*)?|\.\d+)\s*(%|hz|st|db|ms|s|)")


class UnknownValueError(TextError):
    """It costs a warning and its attribute's effect, where any other error costs the document."""


def _refusal(attribute: str, value: str, examples: str, labels: Mapping[str, object]) -> TextError:
    choices = ", ".join(filter(None, [examples, *labels]))
    return UnknownValueError(
        f'{attribute}="{value[:40]}" is not valid, so it is ignored. Use one of: {choices}.'
    )


def _quantity(value: str) -> tuple[bool, float, str]:
    """Whether it has a sign, its number and its unit, which is ``?`` if it is no quantity."""
    match = _QUANTITY.fullmatch(value.strip().lower())
    return (bool(match[1]), float(match[1] + match[2]), match[3]) if match else (False, 0.0, "?")


def label(attribute: str, value: str, labels: Mapping[str, T], examples: str = "") -> T:
    if value.strip().lower() not in labels:
        raise _refusal(attribute, value, examples, labels)
    return labels[value.strip().lower()]


def time_ms(attribute: str, value: str, vendor: str) -> float:
    _, amount, unit = _quantity(value)
    if amount < 0 or not (unit in ("ms", "s") or (unit == "" and (vendor == "azure" or not amount))):
        raise _refusal(attribute, value, "250ms, 1.5s", {})
    duration_ms = amount * (1000 if unit == "s" else 1)
    if duration_ms > MAX_PAUSE_MS:
        raise TextError(f'{attribute}="{value}" is too long. The most is {MAX_PAUSE_MS // 1000}s.')
    return duration_ms


def _rate(value: str, outer: float, vendor: str) -> float:
    is_signed, amount, unit = _quantity(value)
    if unit == "%":
        rate = outer * (1 + amount / 100) if is_signed or vendor == "azure" or not amount else amount / 100
    else:
        rate = amount if unit == "" else label("rate", value, RATES, "80%, +20%")
    if not RATE_RANGE[0] <= rate <= RATE_RANGE[1]:
        least, most = RATE_RANGE
        raise UnknownValueError(
            f'rate="{value[:40]}" gives {rate:.0%}, so it is ignored. Stay within {least:.0%} and {most:.0%}.'
        )
    return rate


def _change(attribute: str, value: str, labels: Mapping[str, float], vendor: str) -> PitchChange:
    is_signed, amount, unit = _quantity(value)
    if unit == "hz" and amount and not is_signed:
        return PitchChange(amount, "hz")
    if unit == "%" and amount and not (is_signed or vendor):
        # Azure and Google let the plus sign go, and a voice cannot speak at a small part of its pitch.
        amount -= 100 * (attribute == "range" or amount >= _LEAST_PITCH_PERCENT)
    if unit in ("hz", "st", "%"):
        return PitchChange(amount, f"+{unit}")
    return PitchChange(label(attribute, value, labels, "+2st, -10%, +15Hz, 120Hz"), "label")


def _gain_db(value: str, outer_db: float, vendor: str) -> float:
    is_relative, amount, unit = _quantity(value)
    if unit == "db":
        return outer_db + amount
    if unit in ("%", ""):  # SSML 1.0 counts the amplitude, with 100 as the default.
        is_relative |= (unit, vendor) == ("%", "azure")
        factor = amount / 100 + is_relative
        return (outer_db if is_relative else 0) + 20 * math.log10(factor) if factor > 0 else -math.inf
    return label("volume", value, VOLUMES_DB, "+6dB, -3dB")


def changed(outer: Delivery, element: str, attribute: str, value: str, vendor: str) -> Delivery:
    """The delivery after one attribute of an element."""
    match element, attribute:
        case "prosody", "rate":
            return outer._replace(rate=_rate(value, outer.rate, vendor))
        case "prosody", "pitch":
            return outer._replace(pitch=(*outer.pitch, _change("pitch", value, PITCHES_SEMITONES, vendor)))
        case "prosody", "range":
            return outer._replace(range=(*outer.range, _change("range", value, RANGES, vendor)))
        case ("prosody", "volume") | ("media", "soundlevel"):
            return outer._replace(gain_db=_gain_db(value, outer.gain_db, vendor))
        case "emphasis", "level":
            return outer._replace(emphasis=label("level", value, EMPHASES))
        case "w" | "token", "role":
            if not (roles := known_roles(value)):
                raise _refusal(
                    "role", value, "amazon:VB, amazon:VBD, amazon:NN, amazon:JJ, amazon:SENSE_1", {}
                )
            return outer._replace(role=roles[0])
    return outer


def contour(value: str, vendor: str) -> tuple[tuple[float, PitchChange], ...]:
    """The targets of ``(0%,+20Hz) (100%,-2st)`` in order. SSML ignores those outside 0% to 100%."""
    pair = re.compile(r"\(\s*([-+]?(?:\d+(?:\.\d*)?|\.\d+))\s*%\s*,([^()]*)\)")
    if pair.sub("", value).strip(" ,") or not value.strip():
        raise _refusal("contour", value, "(0%,+2st) (100%,-3st)", {})
    targets = [
        (float(at) / 100, _change("contour", pitch, PITCHES_SEMITONES, vendor))
        for at, pitch in pair.findall(value)
    ]
    return tuple(sorted((target for target in targets if 0 <= target[0] <= 1), key=lambda target: target[0]))
