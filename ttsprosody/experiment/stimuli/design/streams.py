"""Continuous syllable streams for statistical learning (Saffran et al. 1996), with their tests."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.errors import unknown_choice
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.stimuli.design.names import check_name
from ttsprosody.experiment.stimuli.design.placeholders import blamed
from ttsprosody.experiment.stimuli.design.word_order import transition_counts, word_order
from ttsprosody.limits import MAX_PAUSE_MS, MAX_STREAM_SYLLABLES, MAX_STREAM_WORDS
from ttsprosody.mbrola.pho import PITCH_RANGE_HZ

_KEYS = (
    "ipa", "phones", "repetitions", "transitions", "consonant_ms", "vowel_ms", "pitch_hz", "fade_ms",
    "part_words", "foils", "middles", "random", "voices", "turn_syllables",
)  # fmt: skip
_TOLERATED_PROBABILITY = 0.02
_SLOT = "*"

Word = tuple[str, ...]


class Even(NamedTuple):
    """Prosody without any cue to where a word ends."""

    consonant_ms: float
    vowel_ms: float
    pitch_hz: float | None
    fade_ms: float = 0.0
    turns: tuple[tuple[Node, int], ...] = ()
    """If several voices speak: each turn's voice and its first syllable."""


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


def _word(node: Node) -> Word:
    if not all(word := _syllables(node.text())) or set(node.text()) & set("|_"):
        raise node.error("write each word as its syllables with dots between, as in tu.pi.ro.")
    return word


def _words(node: Node) -> list[Word]:
    words = list(map(_word, node.elements()))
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
    found = [part for part in joined if part not in words and len(part) > 1]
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


def _foils(node: Node, taken: Sequence[Word]) -> dict[str, list[Word]]:
    """Further test items, by their `kind`."""
    if not node.is_mapping and node.elements():
        raise node.error("name each kind of foil, as in `foils: {non-word: [ro.pi.tu, bu.la.go]}`.")
    spellings = set(map(_spelled, taken))
    for kind, words in node.mapping().items():
        check_name(kind, words)
        if kind in ("stream", "word", "part-word"):
            raise words.error(f"the stream has its own items of the kind {kind!r}. Choose another name.")
        for element in words.elements():
            if (spelling := _spelled(_word(element))) in spellings:
                raise element.error(
                    f"{element.text()!r} is a test item already. Drop it, or change 'part_words'."
                )
            spellings.add(spelling)
    return {kind: list(map(_word, words.elements())) for kind, words in node.mapping().items()}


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


def _even_order(counts: Sequence[int], seed: str) -> list[int]:
    """Each as often as asked, never after itself, and followed by the others as evenly as can be."""
    return word_order(transition_counts(np.array(counts), np.full((len(counts),) * 2, np.nan)), seed)


def _with_middles(
    node: Node, frames: Sequence[Word], order: Sequence[int], seed: str
) -> tuple[list[Word], list[int]]:
    """AxB words (Peña et al. 2002), in which each frame takes each middle equally often."""
    middles = list(dict.fromkeys(" ".join(one.text().split()) for one in node.get("middles").elements()))
    if any(frame.count(_SLOT) != bool(middles) for frame in frames):
        raise node.error(
            f"with 'middles', and only then, write each word with one {_SLOT}, as in pu.{_SLOT}.ki."
        )
    if not middles:
        return list(frames), list(order)
    if len(middles) > MAX_STREAM_WORDS or not all(middles) or set("".join(middles)) & set("|_"):
        raise node["middles"].error(f"list up to {MAX_STREAM_WORDS} middles, as in [li, fo].")
    if any(count % len(middles) for count in Counter(order).values()):
        raise node.error(
            f"each frame takes each middle equally often. Make 'repetitions' a multiple of {len(middles)}."
        )
    words = [_syllables(".".join(frame).replace(_SLOT, one)) for frame in frames for one in middles]
    draw = random.Random(f"{seed} middles").random
    decks = [
        sorted((number % len(middles) for number in range(order.count(index))), key=lambda _: draw())
        for index in range(len(frames))
    ]
    return words, [index * len(middles) + decks[index].pop() for index in order]


def _scrambled(node: Node, stream: Sequence[Word], seed: str) -> list[Word]:
    """The same syllables without structure, in groups as long as the words were."""
    counts = Counter(syllable for word in stream for syllable in word)
    names = sorted(counts)
    with blamed(node):
        syllables = [names[index] for index in _even_order([counts[name] for name in names], seed)]
    return [tuple(syllables[a:b]) for a, b in pairwise(accumulate(map(len, stream), initial=0))]


def _turns(node: Node, n_syllables: int, seed: str) -> tuple[tuple[Node, int], ...]:
    """Turns of random length, so that a change of voice is no cue to a word's edge."""
    if "voices" not in node and "turn_syllables" not in node:
        return ()
    voices = node["voices"].elements()
    if not 2 <= len(voices) <= MAX_STREAM_WORDS:
        raise node["voices"].error(f"list 2 to {MAX_STREAM_WORDS} voices. For one, use the design's 'voice'.")
    ends = [one.integer(minimum=1) for one in node.get("turn_syllables", (10, 20)).elements()]
    if len(ends) not in (1, 2):
        raise node["turn_syllables"].error(
            "give a number of syllables, or the least and most, as in [10, 20]."
        )
    draw, turns, first, last = random.Random(f"{seed} voices").random, [], 0, -1
    deck: list[int] = []
    while first < n_syllables:
        deck = deck or sorted(range(len(voices)), key=lambda _: draw())
        last = deck.pop(0 if deck[-1] == last else -1)
        turns.append((voices[last].renamed("voice", voices[last].line), first))
        first += min(ends) + int(draw() * (max(ends) - min(ends) + 1))
    if len(turns) < len(voices):
        raise node["voices"].error(
            "the stream ends before every voice has spoken. Lower 'turn_syllables' or raise 'repetitions'."
        )
    return tuple(turns)


def read_stream(node: Node, name: str, seed: int) -> Iterator[StreamPart]:
    """The stream, its words, its part-words and any other foils."""
    alphabets = [key for key in node.mapping(_KEYS) if key in ("ipa", "phones")]
    if len(alphabets) != 1:
        raise node.error("list the stream's words under 'ipa', or under 'phones' in the voice's own symbols.")
    words, (low_hz, high_hz) = _words(node[alphabets[0]]), PITCH_RANGE_HZ
    even = Even(
        node.get("consonant_ms", 116).number(minimum=10, maximum=2000),
        node.get("vowel_ms", 116).number(minimum=10, maximum=2000),
        node["pitch_hz"].number(minimum=low_hz, maximum=high_hz) if "pitch_hz" in node else None,
    )
    key, is_random = f"{seed} {name}", node.get("random", False).boolean()
    words, order = _with_middles(node, words, _order(node, words, key), key)
    stream = [words[index] for index in order]
    stream = _scrambled(node, stream, key) if is_random else stream
    turns = _turns(node, sum(map(len, stream)), key)
    fade_ms = node.get("fade_ms", 5000).number(minimum=0, maximum=MAX_PAUSE_MS)
    phones, fading = " | ".join(map(".".join, stream)), even._replace(fade_ms=fade_ms, turns=turns)
    yield StreamPart(name, alphabets[0], phones, {"text": "", "kind": "stream"}, fading)
    if is_random or all(len(word) == 1 for word in words):
        if "foils" in node:
            raise node["foils"].error(
                "a stream that is random or of single syllables has no test items. Drop them."
            )
        return
    even = even._replace(
        turns=tuple((voice.renamed("voice", voice.line), 0) for voice in node.get("voices").elements()[:1])
    )
    tally = _Tally([syllable.replace(" ", "") for index in order for syllable in words[index]])
    parts = _part_words(node, words, order)
    for kind, tests in {
        "word": words,
        "part-word": parts,
        **_foils(node.get("foils"), words + parts),
    }.items():
        for word in tests:
            columns = {"text": _spelled(word), "kind": kind}
            columns |= tally.columns(tuple(syllable.replace(" ", "") for syllable in word))
            # The bar keeps spaces inside the word from parting it.
            yield StreamPart(f"{name}-{_spelled(word)}", alphabets[0], f"{'.'.join(word)} |", columns, even)
