"""What is said: sentences, phrases, words, syllables and phones, as linked column tables."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ttsprosody.core.inventory import Inventory, inventory
from ttsprosody.core.tables import Bools, Floats, Ints, Strings, Table

ONSET, NUCLEUS, CODA = 0, 1, 2
TUNES = ("statement", "continuation", "list", "parenthesis", "yes_no", "wh", "alternative", "exclamation")


class Tokens(Table):
    """Stretches of the input that are spoken. ``$25`` is one token and three words."""

    start: Ints
    end: Ints


class Sentences(Table):
    position: Ints
    """How many sentences precede it in its paragraph."""
    ends_paragraph: Bools
    """Whether a new paragraph is known to follow."""


class Phrases(Table):
    """Intonation phrases. Each ends at a word with boundary 2."""

    sentence_index: Ints
    tune: Strings
    """One of `TUNES`. In "tea or coffee?" the first phrase is `list` and the last `alternative`."""


class Words(Table):
    """Spoken words, after normalisation."""

    text: Strings
    token_index: Ints
    phrase_index: Ints
    pos: Strings
    """A Universal Dependencies part of speech."""
    is_function: Bools
    punctuation: Strings
    """What follows the word: empty, or one of ``, ; : . ? ! … — ( ) "``."""
    prominence: Ints
    """0 unaccented, 1 accented, 2 strongly accented."""
    boundary: Ints
    """The break after the word: 0 none, 1 minor, 2 the end of a phrase."""
    prominence_score: Floats
    """The continuous value that rounds to `prominence`."""
    boundary_score: Floats
    """The continuous value that rounds to `boundary`."""
    emphasis: Ints
    """What markup asks for: -1 reduced, 0 nothing, 1 moderate, 2 strong."""
    is_given: Bools
    """Whether the word was said shortly before, in this sentence or an earlier one."""


class Syllables(Table):
    word_index: Ints
    """The word of the nucleus: the other phones may belong to its neighbours."""
    stress: Ints
    """Lexical stress: 0 none, 1 primary, 2 secondary."""


class Phones(Table):
    symbol: Strings
    """IPA from the language's inventory. Silence is not a phone: see `Prosody.pause_ms`."""
    word_index: Ints
    syllable_index: Ints
    part: Ints
    """`ONSET`, `NUCLEUS` or `CODA`."""
    ambisyllabic: Bools
    """It stands once, as an onset, and also closes the syllable before."""


class RuleChange(NamedTuple):
    """What one post-lexical rule did to the phones of one word."""

    rule: str
    word_index: int
    before: tuple[str, ...]
    after: tuple[str, ...]


@dataclass(frozen=True, kw_only=True, eq=False)
class Utterance:
    """One or more sentences in one language. Immutable.

    Rows are in spoken order, so every ``*_index`` column is sorted. Every word has a phone and every
    syllable exactly one nucleus, but a word may have no syllable of its own (French ``l'``).
    """

    text: str
    """The raw input that the spans index, markup included. It may hold more than this utterance."""
    lang: str
    tokens: Tokens
    sentences: Sentences
    phrases: Phrases
    words: Words
    syllables: Syllables
    phones: Phones
    changes: tuple[RuleChange, ...] = ()
    memo: dict[str, Any] = field(default_factory=dict, init=False, repr=False)
    """Values derived from the tables, features above all, so that each is computed once. Not public."""

    @property
    def inventory(self) -> Inventory:
        return inventory(self.lang)

    def span(self, word_index: int) -> tuple[int, int]:
        """The characters of `text` that a word came from."""
        token = self.tokens[self.words.token_index[word_index]]
        return token.start, token.end

    @property
    def word_first_phone(self) -> Ints:
        """Per word, the index of its first phone."""
        return np.searchsorted(self.phones.word_index, np.arange(len(self.words)))

    @property
    def word_last_phone(self) -> Ints:
        """Per word, the index of its last phone."""
        return np.searchsorted(self.phones.word_index, np.arange(len(self.words)), side="right") - 1

    @property
    def syllable_first_phone(self) -> Ints:
        """Per syllable, the index of its first phone."""
        return np.searchsorted(self.phones.syllable_index, np.arange(len(self.syllables)))

    @property
    def syllable_last_phone(self) -> Ints:
        """Per syllable, the index of its last phone."""
        return np.searchsorted(self.phones.syllable_index, np.arange(len(self.syllables)), side="right") - 1

    @property
    def syllable_nucleus(self) -> Ints:
        """Per syllable, the index of the phone that is its nucleus."""
        return np.flatnonzero(self.phones.part == NUCLEUS)

    def __repr__(self) -> str:
        return f"<Utterance {self.lang}: {' '.join(self.words.text)!r}>"
