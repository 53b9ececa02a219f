"""The mouth shapes of phones, for an avatar. `rules/visemes.yaml` derives them from phonetic features."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

from ttsprosody.core.phonetics.ipa import describe
from ttsprosody.files.cache import data_path, load_yaml
from ttsprosody.synthesis.timeline import PhoneTiming


class VisemeTiming(NamedTuple):
    viseme: str
    start: float
    end: float


@cache
def _rules() -> dict[str, Any]:
    return load_yaml(data_path("rules", "visemes.yaml"))


@cache
def mouth_shapes(symbol: str) -> tuple[str, ...]:
    """The visemes of an IPA phone: two for a diphthong, and none if it takes its neighbour's.

    Examples
    --------
    >>> mouth_shapes("pʰ"), mouth_shapes("aɪ"), mouth_shapes("h"), mouth_shapes("_")
    (('PP',), ('aa', 'ih'), (), ('sil',))
    """
    rules, phone = _rules(), describe(symbol)
    if phone is None:
        return (rules["silence"],)
    if phone.length == "diphthong":
        return mouth_shapes(phone.letters[0]) + mouth_shapes(phone.letters[-1])
    if phone.place in rules["shapeless"]:
        return ()
    for line in rules["consonants"]:
        has_classes = "classes" in line and all(map(phone.classes.intersection, line["classes"]))
        if has_classes or phone.letters in line.get("letters", ()):
            return (line["viseme"],)
    is_rounded = phone.rounded or phone.place == "labiovelar"
    height = 3 if phone.manner == "glide" else phone.height
    lines = rules["vowels"]["rounded" if is_rounded else "unrounded"]
    return (next(viseme for least, viseme in lines if height >= least),)


def time_visemes(phones: Sequence[PhoneTiming]) -> Iterator[VisemeTiming]:
    """They cover the phones' time. Neighbours may be equal."""
    own, closed = [mouth_shapes(one.phone) for one in phones], (_rules()["silence"],)
    for index, (_, start, end) in enumerate(phones):
        following = next(filter(None, own[index + 1 : index + 3]), closed)[:1]
        preceding = own[index - 1][-1:] if index else ()
        shapes = own[index] or (preceding if following == closed else following) or closed
        turns = [start + _rules()["diphthong_share"] * (end - start)] * (len(shapes) - 1)
        for shape, times in zip(shapes, pairwise([start, *turns, end]), strict=True):
            yield VisemeTiming(shape, *times)
