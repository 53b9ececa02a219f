"""Recognising the utterances that a style has learned from."""

import hashlib
from collections.abc import Sequence
from functools import cache

from ttsprosody.corpus.measure import Example
from ttsprosody.files.reading import file_digest
from ttsprosody.models.style import Style

_DIGITS = 10


def fingerprints(examples: Sequence[Example]) -> list[str]:
    """A short hash per example: of its audio file or, without one, of its phone times. Names do not count."""
    of_file = cache(file_digest)

    def content(example: Example) -> bytes:
        audio, labels = example.recording.audio, example.recording.alignment
        whole = (
            of_file(audio)
            if audio
            else repr([tuple(one) for one in labels.phones] if labels else "").encode()
        )
        return whole + str(example.utt.tokens.start[0]).encode()

    return [hashlib.sha256(content(example)).hexdigest()[:_DIGITS] for example in examples]


def known_fingerprints(style: Style) -> set[str]:
    """Those of everything that the style, or a prior under it, was fitted on."""
    return set(str(style.about.get("trained_on", "")).split())


def count_seen(style: Style, examples: Sequence[Example]) -> int:
    known = known_fingerprints(style)
    return sum(one in known for one in fingerprints(examples)) if known else 0
