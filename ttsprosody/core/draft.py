"""A sentence while the front end works on it. Each stage fills in its own fields."""

from dataclasses import dataclass, field, replace

from ttsprosody.core.phonetics.ipa import ONSET
from ttsprosody.core.phonetics.transcription import Pronunciation

Span = tuple[int, int]
UNACCENTED = 0.4
"""The prominence of a word that has lost its accent."""


@dataclass(slots=True, eq=False)
class Segment:
    """One phone. The syllabifier fills in the fields from `part` on."""

    symbol: str
    word: "Word"
    stress_mark: int = 0
    known_onset: bool = False
    part: int = ONSET
    starts_syllable: bool = False
    ambisyllabic: bool = False
    stress: int = 0


@dataclass(slots=True, eq=False)
class Word:
    """A word as it is said. Normalisation sets the fields up to `pos`, and later stages the rest."""

    text: str
    """Letters and apostrophes, in NFC: no digit, symbol, space or hyphen. Capitals are kept, except
    that a word in capitals that is said as a word is written as one ("NASA" is "Nasa")."""
    span: Span
    """The characters of the input that it came from. The words of one token share their span."""
    punctuation: str = ""
    """The strongest mark after it: empty, or one of ``. ? ! … ; : — , ) ( "``."""
    opening: str = ""
    """Every mark that opens just before it, out of ``¿ ¡ ( "``."""
    is_letter: bool = False
    """Say the name of this one letter."""
    joined: bool = False
    """A hyphen ties it to the next word, as in "well-known" and "forty-two"."""
    closes_quote: bool = False
    ends_sentence: bool = False
    ends_paragraph: bool = False
    pos: str = "NOUN"
    headword: str = ""
    """How the user's lexicon spells it, if not as `text`: ``C++``."""
    citation: Pronunciation = Pronunciation((), ())  # noqa: RUF009
    is_fixed: bool = False
    """The user gave its phones, so only automatic rules may change them."""
    is_function: bool = False
    is_given: bool = False
    emphasis: int = 0
    role: str = ""
    """The part of speech or sense that markup gives it; see `known_roles`."""
    forced_boundary: int | None = None
    """A break that markup or syntax demands, whatever the prominence model says."""
    accent: tuple[int, str] | None = None
    """The position of the element that asks for a ToBI accent, and that accent."""
    boundary_tone: str = ""
    prominence: float = 0.0
    boundary: float = 0.0
    segments: list[Segment] = field(default_factory=list)
    changes: tuple[tuple[str, tuple[str, ...], tuple[str, ...]], ...] = ()
    """Each rule that changed it, with its phones before and after."""
    key: str = ""
    """The text in lower case, as its language makes that."""

    def __post_init__(self) -> None:
        self.key = self.key or self.text.lower()

    @property
    def symbols(self) -> tuple[str, ...]:
        return tuple(segment.symbol for segment in self.segments)

    def pronounce(self, pronunciation: Pronunciation) -> None:
        phones, stress, onsets = pronunciation
        self.segments = [Segment(phone, self, stress[i], i in onsets) for i, phone in enumerate(phones)]


@dataclass(slots=True, eq=False)
class Draft:
    """One sentence, which `assemble` freezes into an `Utterance`."""

    words: list[Word]
    """Never empty."""
    text: str
    """The input that the spans index."""
    lang: str
    ends_paragraph: bool = False
    """A blank line or the end of a heading follows, and then more text."""
    ends_block: bool = False
    """More of its paragraph follows, which may be spoken by another process."""
    continues: bool = False
    """It is only the start of a sentence, which goes on in another voice or language."""
    position: int = 0
    voice: str = ""
    """The voice that markup asks for, if any, like `sex` and `region`."""
    sex: str = ""
    region: str = ""
    tunes: list[str] = field(default_factory=list)
    """Per phrase."""

    def phrases(self) -> list[list[Word]]:
        phrases: list[list[Word]] = [[]]
        for word in self.words:
            phrases[-1].append(word)
            if strength_class(word.boundary) == 2 and word is not self.words[-1]:
                phrases.append([])
        return phrases

    def copy(self) -> "Draft":
        return replace(self, words=[replace(word) for word in self.words])


def strength_class(score: float) -> int:
    """The class, 0 to 2, that a continuous prominence or boundary strength rounds to."""
    return (score >= 0.5) + (score >= 1.5)
