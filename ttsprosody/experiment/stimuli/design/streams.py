"""Continuous syllable streams for statistical learning (Saffran et al. 1996), with their tests."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.stimuli.design.placeholders import blamed
from ttsprosody.limits import MAX_PAUSE_MS, MAX_STREAM_SYLLABLES, MAX_STREAM_WORDS
from ttsprosody.mbrola.pho import PITCH_RANGE_HZ

_KEYS = (
    "ipa", "phones", "repetitions", "transitions", "consonant_ms", "vowel_ms", "pitch_hz", "fade_ms",
    "part_words",
)  # fmt: skip
_TOLERATED_PROBABILITY = 0.02

Word = tuple[str, ...]


class Even(NamedTuple):
    """Prosody without any cue to where a word ends."""

    consonant_ms: float
    vowel_ms: float
    pitch_hz: float | None
    fade_ms: float = 0.0


class StreamPart(NamedTuple):
    name: str
    alphabet: str
    phones: str
    columns: dict[str, str]
    even: Even


def _syllables(text: str) -> Word:
    return tuple(" ".join(syllable.split()) for syllable in text.split("."))


def _spelled(word: Word) -> str:
    return "".join(word).replace(" ", "")


def _words(node: Node) -> list[Word]:
    words = [_syllables(element.text()) for element in node.elements()]
    for element, word in zip(node.elements(), words, strict=True):
        if len(word) < 2 or not all(word) or set(element.text()) & set("|_"):
            raise element.error("write each word as its syllables with dots between, as in tu.pi.ro.")
    if not 2 <= len(set(map(_spelled, words))) == len(words) <= MAX_STREAM_WORDS:
        raise node.error(f"a stream needs 2 to {MAX_STREAM_WORDS} words, all different.")
    return words


def _repetitions(node: Node, words: Sequence[Word]) -> Ints:
    counts = [element.integer(minimum=1, maximum=MAX_STREAM_SYLLABLES) for element in node.elements()]
    if len(counts) not in (1, len(words)):
        raise node.error(f"give one number of repetitions, or one for each of the {len(words)} words.")
    repetitions = np.resize(counts, len(words))
    if repetitions @ [len(word) for word in words] > MAX_STREAM_SYLLABLES:
        raise node.error(
            f"the stream would have over {MAX_STREAM_SYLLABLES:,} syllables. Split it into blocks."
        )
    return repetitions


def _probabilities(node: Node, words: Sequence[Word]) -> Floats:
    """Per word, how likely each is to follow it; NaN for a word of which the design says nothing."""
    names, table = [_spelled(word) for word in words], np.full((len(words), len(words)), np.nan)

    def index_of(text: str, place: Node) -> int:
        if _spelled(_syllables(text)) not in names:
            raise place.error(unknown_choice("word", text, (".".join(word) for word in words)))
        return names.index(_spelled(_syllables(text)))

    for word, onward in node.mapping().items():
        row = index_of(word, onward)
        table[row] = 0
        for other, share in onward.mapping().items():
            table[row, index_of(other, share)] = share.number(minimum=0, maximum=1)
        if table[row, row] or abs(table[row].sum() - 1) > _TOLERATED_PROBABILITY:
            raise onward.error(
                "the probabilities after a word must add up to 1, and it cannot follow itself."
            )
    return table


def _order(node: Node, words: Sequence[Word], seed: str) -> list[int]:
    repetitions = _repetitions(node.get("repetitions", 45), words)
    asked = _probabilities(node.get("transitions"), words)
    with blamed(node):
        counts = transition_counts(repetitions, asked)
        order = word_order(counts, seed)
    reached = counts / repetitions[:, None]
    excess = np.nan_to_num(np.abs(reached - asked) - 1 / repetitions[:, None])
    if excess.max() > _TOLERATED_PROBABILITY:
        row, column = divmod(int(excess.argmax()), len(words))
        raise node["transitions"].error(
            f"with these repetitions, {_spelled(words[column])} follows {_spelled(words[row])} with a "
            f"probability of {reached[row, column]:.2f}, not {asked[row, column]:g}. "
            "Each word must be reached as often as it is repeated: change 'repetitions' or the probabilities."
        )
    return order


def _part_words(node: Node, words: Sequence[Word], order: Sequence[int]) -> list[Word]:
    """A word's last syllable and the start of another. Each word gives its end once before any does twice."""
    size = len(words)
    pairs = sorted(set(pairwise(order)), key=lambda pair: ((pair[1] - pair[0]) % size, pair[0]))
    joined = dict.fromkeys((words[first][-1], *words[second][:-1]) for first, second in pairs)
    found = [part for part in joined if part not in words]
    if "part_words" not in node:
        return found[:size]
    wanted = node["part_words"]
    if wanted.is_list:
        spellings = set(map(_spelled, words))
        for element in wanted.elements():
            if _spelled(_syllables(element.text())) in spellings:
                raise element.error(f"{element.text()!r} is a word of the stream, so no part-word. Drop it.")
        return list(dict.fromkeys(_syllables(element.text()) for element in wanted.elements()))
    return found if wanted.value == "all" else found[: wanted.integer(minimum=0, maximum=len(found))]


class _Tally:
    """Counts in the stream as it is."""

    def __init__(self, stream: Sequence[str]) -> None:
        self._stream, self._firsts = stream, Counter(stream[:-1])
        self._runs: dict[int, Counter[Word]] = {}

    def _count(self, run: Word) -> int:
        if len(run) not in self._runs:
            shifted = (self._stream[offset:] for offset in range(len(run)))
            self._runs[len(run)] = Counter(zip(*shifted, strict=False))
        return self._runs[len(run)][run]

    def columns(self, word: Word) -> dict[str, str]:
        shares = (self._count(pair) / max(self._firsts[pair[0]], 1) for pair in pairwise(word))
        return {
            "occurrences": str(self._count(word)),
            "transitional_probabilities": " ".join(f"{share:.2f}" for share in shares),
        }


def read_stream(node: Node, name: str, seed: int) -> Iterator[StreamPart]:
    """The stream, its words and its part-words."""
    alphabets = [key for key in node.mapping(_KEYS) if key in ("ipa", "phones")]
    if len(alphabets) != 1:
        raise node.error("list the stream's words under 'ipa', or under 'phones' in the voice's own symbols.")
    words, (low_hz, high_hz) = _words(node[alphabets[0]]), PITCH_RANGE_HZ
    even = Even(
        node.get("consonant_ms", 116).number(minimum=10, maximum=2000),
        node.get("vowel_ms", 116).number(minimum=10, maximum=2000),
        node["pitch_hz"].number(minimum=low_hz, maximum=high_hz) if "pitch_hz" in node else None,
    )
    order = _order(node, words, f"{seed} {name}")
    fading = even._replace(fade_ms=node.get("fade_ms", 5000).number(minimum=0, maximum=MAX_PAUSE_MS))
    phones = " | ".join(".".join(words[index]) for index in order)
    yield StreamPart(name, alphabets[0], phones, {"text": "", "kind": "stream"}, fading)
    tally = _Tally([syllable.replace(" ", "") for index in order for syllable in words[index]])
    for kind, tests in (("word", words), ("part-word", _part_words(node, words, order))):
        for word in tests:
            columns = {"text": _spelled(word), "kind": kind}
            columns |= tally.columns(tuple(syllable.replace(" ", "") for syllable in word))
            # The bar keeps spaces inside the word from parting it.
            yield StreamPart(f"{name}-{_spelled(word)}", alphabets[0], f"{'.'.join(word)} |", columns, even)


_FITTING_ROUNDS = 2000


def _fitted(weights: Floats, row_totals: Floats, column_totals: Floats) -> Floats:
    """Iterative proportional fitting."""
    for _ in range(_FITTING_ROUNDS):
        before, weights = weights, weights * column_totals / np.maximum(weights.sum(axis=0), 1e-12)
        weights *= (row_totals / np.maximum(weights.sum(axis=1), 1e-12))[:, None]
        if np.abs(weights - before).max(initial=0) < 1e-11:
            break
    return weights


def transition_counts(repetitions: Ints, probabilities: Floats) -> Ints:
    """How often each word precedes each other: as near to `probabilities` as the repetitions allow.

    A word whose row is NaN is followed as evenly as is then possible.

    Examples
    --------
    >>> transition_counts(np.array([4, 4, 4]), np.full((3, 3), np.nan)).tolist()
    [[0, 2, 2], [2, 0, 2], [2, 2, 0]]
    """
    from scipy.optimize import LinearConstraint, milp

    size, wanted, is_free = len(repetitions), repetitions.astype(float), np.isnan(probabilities[:, 0])
    ideal = np.nan_to_num(probabilities) * wanted[:, None]
    left = np.maximum(wanted - ideal.sum(axis=0), 1e-6)
    ideal[is_free] = _fitted(1 - np.eye(size)[is_free], wanted[is_free], left)
    ideal = _fitted(ideal, wanted, wanted).ravel().round(6)
    margins = np.vstack([np.kron(np.eye(size), np.ones(size)), np.kron(np.ones(size), np.eye(size))])
    totals, low = np.tile(repetitions, 2), np.floor(ideal)
    # Each count is rounded down or up, so that every word still comes and goes as often as it should.
    result = milp(
        low - ideal,
        integrality=np.ones(size * size),
        bounds=(low, np.ceil(ideal)),
        constraints=LinearConstraint(margins, totals, totals),
    )
    if not result.success:
        raise InputError(
            "No order has these repetitions and transitions without a word following itself. "
            "No word may be more frequent than all that can follow it."
        )
    return np.rint(result.x).astype(np.intp).reshape(size, size)


def word_order(counts: Ints, seed: str) -> list[int]:
    """A random Euler circuit through the transitions, by Hierholzer's method, less its closing step."""
    # Only `random()` is promised to give the same numbers in every release of Python.
    draw = random.Random(seed).random
    onward = [sorted(np.repeat(np.arange(len(row)), row).tolist(), key=lambda _: draw()) for row in counts]
    trail, order = [int(draw() * len(counts))], []
    while trail:
        if onward[trail[-1]]:
            trail.append(onward[trail[-1]].pop())
        else:
            order.append(trail.pop())
    if any(onward):
        raise InputError("Some words never lead to the others. Allow a transition between the groups.")
    return order[:0:-1]
