"""The values of SSML 1.1 attributes."""

import math
import re
from collections.abc import Mapping
from typing import TypeVar

from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_PAUSE_MS, RATE_RANGE
from ttsprosody.text.documents.document import Delivery, PitchChange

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
BREAKS = {
    "none": (0, 0.0),
    "x-weak": (1, 0.0),
    "weak": (2, 120.0),
    "medium": (2, 300.0),
    "strong": (2, 600.0),
    "x-strong": (2, 1000.0),
}
"""Boundary strength and pause in ms."""

_QUANTITY = re.compile(r"([-+]?)(\d{1,9}(?:\.\d*)?|\.\d+)\s*(%|hz|st|db|ms|s|)")


def _refusal(attribute: str, value: str, examples: str, labels: Mapping[str, object]) -> TextError:
    choices = ", ".join(filter(None, [examples, *labels]))
    return TextError(f'{attribute}="{value[:40]}" is not valid. Use one of: {choices}.')


def _quantity(value: str) -> tuple[bool, float, str]:
    """Whether it has a sign, its number and its unit, which is ``?`` if it is no quantity."""
    match = _QUANTITY.fullmatch(value.strip().lower())
    return (bool(match[1]), float(match[1] + match[2]), match[3]) if match else (False, 0.0, "?")


def label(attribute: str, value: str, labels: Mapping[str, T], examples: str = "") -> T:
    if value.strip().lower() not in labels:
        raise _refusal(attribute, value, examples, labels)
    return labels[value.strip().lower()]


def time_ms(attribute: str, value: str) -> float:
    _, amount, unit = _quantity(value)
    if amount < 0 or not (unit in ("ms", "s") or (unit, amount) == ("", 0)):
        raise _refusal(attribute, value, "250ms, 1.5s", {})
    duration_ms = amount * (1000 if unit == "s" else 1)
    if duration_ms > MAX_PAUSE_MS:
        raise TextError(f'{attribute}="{value}" is too long. The most is {MAX_PAUSE_MS // 1000}s.')
    return duration_ms


def _rate(value: str, outer: float) -> float:
    is_signed, amount, unit = _quantity(value)
    if unit == "%":
        rate = outer * (1 + amount / 100) if is_signed else amount / 100
    else:
        rate = amount if unit == "" else label("rate", value, RATES, "80%, +20%")
    if not RATE_RANGE[0] <= rate <= RATE_RANGE[1]:
        raise TextError(
            f'rate="{value}" gives {rate:.0%}. Stay within {RATE_RANGE[0]:.0%} and {RATE_RANGE[1]:.0%}.'
        )
    return rate


def _change(attribute: str, value: str, labels: Mapping[str, float]) -> PitchChange:
    is_signed, amount, unit = _quantity(value)
    if unit == "hz" and not is_signed:
        return PitchChange(amount, "hz")
    if unit in ("hz", "st", "%"):
        return PitchChange(amount - 100 if unit == "%" and not is_signed and amount else amount, f"+{unit}")
    return PitchChange(label(attribute, value, labels, "+2st, -10%, +15Hz, 120Hz"), "label")


def _gain_db(value: str, outer_db: float) -> float:
    is_signed, amount, unit = _quantity(value)
    if unit == "db":
        return outer_db + amount
    if unit in ("%", ""):  # SSML 1.0 counts the amplitude, with 100 as the default.
        factor = amount / 100 + is_signed
        return outer_db * is_signed + 20 * math.log10(factor) if factor > 0 else -math.inf
    return label("volume", value, VOLUMES_DB, "+6dB, -3dB")


def with_prosody(outer: Delivery, attributes: Mapping[str, str]) -> Delivery:
    """The delivery inside a ``prosody`` element."""
    inner = outer
    if "rate" in attributes:
        inner = inner._replace(rate=_rate(attributes["rate"], outer.rate))
    if "pitch" in attributes:
        inner = inner._replace(pitch=(*outer.pitch, _change("pitch", attributes["pitch"], PITCHES_SEMITONES)))
    if "range" in attributes:
        inner = inner._replace(range=(*outer.range, _change("range", attributes["range"], RANGES)))
    if "volume" in attributes:
        inner = inner._replace(gain_db=_gain_db(attributes["volume"], outer.gain_db))
    return inner


def contour(value: str) -> tuple[tuple[float, PitchChange], ...]:
    """The targets of ``(0%,+20Hz) (100%,-2st)`` in order. SSML ignores those outside 0% to 100%."""
    pair = re.compile(r"\(\s*([-+]?(?:\d+(?:\.\d*)?|\.\d+))\s*%\s*,([^()]*)\)")
    if pair.sub("", value).strip(" ,") or not value.strip():
        raise _refusal("contour", value, "(0%,+2st) (100%,-3st)", {})
    targets = [
        (float(at) / 100, _change("contour", pitch, PITCHES_SEMITONES)) for at, pitch in pair.findall(value)
    ]
    return tuple(sorted((target for target in targets if 0 <= target[0] <= 1), key=lambda target: target[0]))
