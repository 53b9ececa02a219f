"""What a prosody model must do, and what it may do besides."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Protocol, runtime_checkable

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance

if TYPE_CHECKING:
    from numpy.random import Generator
    from typing_extensions import Self

Examples = Sequence[tuple[Utterance, Prosody]]

SLOT_FIELDS = {
    "prominence": ("prominence", "boundary"),
    "pauses": ("pause_ms",),
    "duration": ("duration_ms",),
    "pitch": ("f0_phone_index", "f0_fraction", "f0_semitones"),
    "intensity": ("intensity_db", "gain_db"),
}
"""The slots in the order in which they run, each with the fields of `Prosody` that its models fill."""
SLOTS = tuple(SLOT_FIELDS)


@runtime_checkable
class Model(Protocol):
    """A model for one slot. Its constructor needs no arguments, and only stores settings.

    - ``prominence`` fills `prominence` and `boundary`, per word
    - ``pauses`` fills `pause_ms`, including the pause after each sentence
    - ``duration`` fills `duration_ms`
    - ``pitch`` fills the F0 points, in semitones around the speaker's median; tunes are laid over them
    - ``intensity`` fills `gain_db`, and `intensity_db` if it predicts levels

    A class that cannot predict before `fit` says so with ``NEEDS_TRAINING = True``.
    """

    def fit(self, corpus: Examples) -> "Self":
        """Learn afresh from measured prosody, in which NaN marks what could not be measured."""

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        """Return `prosody` with the slot's fields filled. It holds what the earlier slots predicted.

        A prominence model gets the utterance before post-lexical rules, with breaks only at punctuation.
        """

    def save(self, directory: Path) -> None:
        """Write JSON and ``.npz`` files with a format version into an existing, empty folder."""

    @classmethod
    def load(cls, directory: Path) -> "Self":
        """Read what `save` wrote.

        Any error is reported as damage to the style, unless it is an `InputError` that names `directory`.
        """

    def describe(self) -> str:
        """What the model does or has learned, for a phonetician to read."""


@runtime_checkable
class Sampler(Protocol):
    """A model that can vary its output. `sample` takes the place of `predict` when the user gives a seed."""

    def sample(self, utt: Utterance, prosody: Prosody, random: "Generator") -> Prosody: ...


@runtime_checkable
class Adaptable(Protocol):
    """A fitted model that can be the prior for a new speaker. Training calls `adapt` in place of `fit`."""

    def adapt(self, corpus: Examples) -> "Self":
        """Return a new model for the corpus's speaker, and leave this one as it is."""
