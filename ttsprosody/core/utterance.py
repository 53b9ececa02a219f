"""What is said: sentences, phrases, words, syllables and phones, as linked column tables."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints, Strings, Table
from ttsprosody.core.draft import Draft, strength_class
from ttsprosody.core.languages import resolve_language
from ttsprosody.core.phonetics.inventory import Inventory, inventory
from ttsprosody.core.phonetics.ipa import NUCLEUS, canonical_ipa
from ttsprosody.core.syllables import syllabify_words
from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_SENTENCE_LETTERS

TUNES = (
    "statement", "continuation", "list", "parenthesis", "yes_no", "wh", "alternative", "exclamation", "tail",
)  # fmt: skip


class Tokens(Table):
    """Stretches of the input that are spoken. ``$25`` is one token and three words."""

    start: Ints
    """Where it starts in `Utterance.text`, in characters."""
    end: Ints


class Sentences(Table):
    """The sentences, and where they stand in their paragraphs."""

    position: Ints
    """How many sentences precede it in its paragraph."""
    ends_paragraph: Bools
    """Whether a new paragraph is known to follow."""


class Phrases(Table):
    """Intonation phrases. Each ends at a word with boundary 2."""

    sentence_index: Ints
    tune: Strings
    """`statement`, `continuation`, `list`, `parenthesis`, `yes_no`, `wh`, `alternative`, `exclamation` or
    `tail`. In "tea or coffee?" the first phrase is `list` and the last `alternative`."""


class Words(Table):
    """Spoken words, after normalisation."""

    text: Strings
    token_index: Ints
    phrase_index: Ints
    pos: Strings
    """A Universal Dependencies part of speech."""
    is_function: Bools
    """Whether it is a function word, such as "the" or "of"."""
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
    """The syllables, which may cross from one word into the next."""

    word_index: Ints
    """The word of the nucleus: the other phones may belong to its neighbours."""
    stress: Ints
    """Lexical stress: 0 none, 1 primary, 2 secondary."""


class Phones(Table):
    """The speech sounds, after the post-lexical rules."""

    symbol: Strings
    """IPA from the language's inventory. Silence is not a phone: see `Prosody.pause_ms`."""
    word_index: Ints
    syllable_index: Ints
    part: Ints
    """Its place in the syllable: 0 onset, 1 nucleus, 2 coda."""
    ambisyllabic: Bools
    """Whether it also closes the syllable before. It is listed once, as an onset."""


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
    memo: dict[Any, Any] = field(default_factory=dict, init=False, repr=False)
    """Values derived from the tables, features above all, so that each is computed once. Not public."""

    @classmethod
    def from_phones(cls, phones: str, *, lang: str) -> "Utterance":
        """An utterance of exactly these IPA phones of a language. No rule changes them.

        Spaces part words, unless they part every phone: then ``|`` does. ``ˈ`` and ``ˌ`` mark stress, and
        without either a word's first syllable has it. A dot starts a syllable, ``_`` starts a phrase, and a
        closing ``?`` asks. Every word is accented.

        Examples
        --------
        >>> utt = Utterance.from_phones("ˈblɪk.ət", lang="en-US")
        >>> utt.phones.symbol.tolist(), utt.phones.syllable_index.tolist()
        (['b', 'l', 'ɪ', 'k', 'ə', 't'], [0, 0, 0, 0, 1, 1])
        """
        from ttsprosody.core.phone_strings import read_phones

        if not isinstance(phones, str) or len(phones) > MAX_SENTENCE_LETTERS:
            raise TextError(f"Give the phones as one string of up to {MAX_SENTENCE_LETTERS:,} characters.")
        known = inventory(resolve_language(lang))
        symbols = {other: ours[0] for other, ours in known.aliases.items() if len(ours) == 1}
        symbols |= {ours: ours for ours in known.phones}
        return assemble_as_given(
            read_phones(canonical_ipa(phones).strip().strip("/[]"), symbols, known.lang)[0]
        )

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
        return self.phones.word_index.searchsorted(np.arange(len(self.words)))

    @property
    def word_last_phone(self) -> Ints:
        """Per word, the index of its last phone."""
        return self.phones.word_index.searchsorted(np.arange(len(self.words)), side="right") - 1

    @property
    def syllable_first_phone(self) -> Ints:
        """Per syllable, the index of its first phone."""
        return self.phones.syllable_index.searchsorted(np.arange(len(self.syllables)))

    @property
    def syllable_last_phone(self) -> Ints:
        """Per syllable, the index of its last phone."""
        return self.phones.syllable_index.searchsorted(np.arange(len(self.syllables)), side="right") - 1

    @property
    def syllable_nucleus(self) -> Ints:
        """Per syllable, the index of the phone that is its nucleus."""
        return (self.phones.part == NUCLEUS).nonzero()[0]

    def __repr__(self) -> str:
        return f"<Utterance {self.lang}: {' '.join(self.words.text)!r}>"


def assemble(draft: Draft) -> Utterance:
    """Freeze a sentence that has its syllables and tunes."""
    tokens, words, syllables, phones = (list[tuple[Any, ...]]() for _ in range(4))
    changes: list[RuleChange] = []
    syllable_index = -1
    for phrase_index, phrase in enumerate(draft.phrases()):
        for word in phrase:
            if not tokens or tokens[-1] != word.span:
                tokens.append(word.span)
            for one in word.segments:
                syllable_index += one.starts_syllable
                phones.append((one.symbol, len(words), syllable_index, one.part, one.ambisyllabic))
                if one.part == NUCLEUS:
                    syllables.append((len(words), one.stress))
            changes += [RuleChange(rule, len(words), before, after) for rule, before, after in word.changes]
            words.append((
                word.text, len(tokens) - 1, phrase_index, word.pos, word.is_function, word.punctuation,
                strength_class(word.prominence), strength_class(word.boundary), word.prominence,
                word.boundary, word.emphasis, word.is_given,
            ))  # fmt: skip
    return Utterance(
        text=draft.text,
        lang=draft.lang,
        tokens=Tokens.from_rows(tokens),
        sentences=Sentences.from_rows([(draft.position, draft.ends_paragraph)]),
        phrases=Phrases.from_rows([(0, tune) for tune in draft.tunes]),
        words=Words.from_rows(words),
        syllables=Syllables.from_rows(syllables),
        phones=Phones.from_rows(phones),
        changes=tuple(changes),
    )


def assemble_as_given(draft: Draft) -> Utterance:
    """Freeze a sentence with its words' citation forms, in any IPA. Its language lends the syllables."""
    syllabify_words(draft)
    return relabelled(assemble(draft), [symbol for word in draft.words for symbol in word.citation.phones])


def relabelled(utt: Utterance, symbols: Iterable[str]) -> Utterance:
    """The same utterance with another symbol for each phone."""
    return replace(utt, phones=utt.phones.replace(symbol=list(symbols)))


_TABLES = ("tokens", "sentences", "phrases", "words", "syllables", "phones")


def join_utterances(parts: Sequence[Utterance]) -> Utterance:
    """One utterance from several of the same language and text."""
    if len(parts) == 1:
        return parts[0]
    offsets = {name: [0, *accumulate(len(getattr(utt, name)) for utt in parts[:-1])] for name in _TABLES}
    tables: dict[str, Any] = {}
    for name in _TABLES:
        columns = {}
        for column in vars(getattr(parts[0], name)):
            values = [getattr(getattr(utt, name), column) for utt in parts]
            if column.endswith("_index"):
                shifts = offsets[column.removesuffix("_index") + "s"]
                values = [value + shift for value, shift in zip(values, shifts, strict=True)]
            columns[column] = np.concatenate(values)
        tables[name] = getattr(parts[0], name).replace(**columns)
    changes = tuple(
        change._replace(word_index=change.word_index + shift)
        for utt, shift in zip(parts, offsets["words"], strict=True)
        for change in utt.changes
    )
    return replace(parts[0], changes=changes, **tables)


T = TypeVar("T", bound=Table)


def _within(column: Ints, rows: slice) -> slice:
    return slice(*np.searchsorted(column, [rows.start, rows.stop]).tolist())


def _cut(table: T, rows: slice, **linked: slice) -> T:
    columns = {name: column[rows] for name, column in vars(table).items()}
    return type(table)(**columns | {name: columns[name] - kept.start for name, kept in linked.items()})


def cut_sentence(utt: Utterance, index: int) -> tuple[Utterance, slice]:
    """One sentence of an utterance, and which of the phones are its own."""
    sentences = slice(index, index + 1)
    phrases = _within(utt.phrases.sentence_index, sentences)
    words = _within(utt.words.phrase_index, phrases)
    tokens = slice(utt.words.token_index[words.start], utt.words.token_index[words.stop - 1] + 1)
    syllables, phones = _within(utt.syllables.word_index, words), _within(utt.phones.word_index, words)
    return replace(
        utt,
        tokens=_cut(utt.tokens, tokens),
        sentences=_cut(utt.sentences, sentences),
        phrases=_cut(utt.phrases, phrases, sentence_index=sentences),
        words=_cut(utt.words, words, token_index=tokens, phrase_index=phrases),
        syllables=_cut(utt.syllables, syllables, word_index=words),
        phones=_cut(utt.phones, phones, word_index=words, syllable_index=syllables),
    ), phones
