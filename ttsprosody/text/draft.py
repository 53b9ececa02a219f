"""The working form of a sentence inside the text pipeline, before it is frozen into an `Utterance`."""

from dataclasses import dataclass, field

from ttsprosody.core.utterance import ONSET
from ttsprosody.text.pronunciation import Pronunciation
from ttsprosody.text.spoken import SpokenWord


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
    spoken: SpokenWord
    pos: str
    is_function: bool = False
    is_given: bool = False
    is_fixed: bool = False
    """The user gave its phones, so only automatic rules may change them."""
    emphasis: int = 0
    forced_boundary: int | None = None
    """A break that markup or syntax demands, whatever the prominence model says."""
    prominence: float = 0.0
    boundary: float = 0.0
    segments: list[Segment] = field(default_factory=list)
    changes: list[tuple[str, tuple[str, ...], tuple[str, ...]]] = field(default_factory=list)
    """Each rule that changed it, with its phones before and after."""

    @property
    def key(self) -> str:
        return self.spoken.text.lower()

    @property
    def symbols(self) -> tuple[str, ...]:
        return tuple(segment.symbol for segment in self.segments)

    def pronounce(self, pronunciation: Pronunciation) -> None:
        phones, stress, onsets = pronunciation
        self.segments = [Segment(phone, self, stress[i], i in onsets) for i, phone in enumerate(phones)]


@dataclass(slots=True, eq=False)
class Sentence:
    words: list[Word]
    position: int = 0
    ends_paragraph: bool = False
    ends_block: bool = False
    """More of its paragraph follows, which may be spoken by another process."""
    continues: bool = False
    """It is only the start of a sentence, which goes on in another voice or language."""

    def phrases(self) -> list[list[Word]]:
        phrases: list[list[Word]] = [[]]
        for word in self.words:
            phrases[-1].append(word)
            if strength_class(word.boundary) == 2 and word is not self.words[-1]:
                phrases.append([])
        return phrases


def strength_class(score: float) -> int:
    """The class, 0 to 2, that a continuous prominence or boundary strength rounds to."""
    return (score >= 0.5) + (score >= 1.5)
