"""A stimulus before it is rendered."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.signal.audio import Audio
from ttsprosody.synthesis.edits import Target
from ttsprosody.synthesis.sentence_plan import Cue


class Probe(NamedTuple):
    """An edit whose effect is to be measured."""

    name: str
    kind: str
    target: Target


class NaturalSpeech(NamedTuple):
    """A recording that sounds in place of a voice."""

    audio: Audio
    sample_rate: int
    prosody: Prosody
    """As measured, on the plan's phones."""
    is_resynthesised: bool


class Piece(NamedTuple):
    """A stretch of another plan's audio."""

    plan: "Plan"
    start_ms: float
    end_ms: float
    priority: int = 0
    """As in a `Cutting`."""


class Gate(NamedTuple):
    start_ms: float
    length_ms: float
    fade_ms: float


class LowPass(NamedTuple):
    hz: float
    smoothing_hz: float


class Noise(NamedTuple):
    kind: str | Path
    snr_db: float
    n_talkers: int
    item: str
    seed: int


AudioStep = Gate | LowPass | Noise


@dataclass(frozen=True, kw_only=True, eq=False)
class Plan:
    utt: Utterance
    """In IPA, so that edits can tell vowels and voicing on any voice."""
    prosody: Prosody
    voice: str
    """Its name or path."""
    voice_hz: float
    is_bare: bool = False
    """The voice's file is set aside."""
    symbols: tuple[str, ...] | None = None
    """Per phone, the voice's own symbol, if the voice's phone map is not to choose it."""
    merges: bool = False
    """Like symbols in a row are one long sound."""
    recording: NaturalSpeech | None = None
    is_stream: bool = False
    fade_ms: float = 0.0
    edited_gain_db: Floats | float = 0.0
    """The part of the prosody's gain that edits made, and that equal loudness must leave standing."""
    unedited: Prosody | None = None
    """The prosody without the edits of a part of the item, if there are any. It sets the level."""
    edited: tuple[tuple[int, int], ...] = ()
    """The first phone of each such edit, and the one after its last."""
    pieces: tuple[Piece, ...] = ()
    """If given, the audio is joined from these, and the rest only describes it."""
    is_spliced: bool = False
    """No one `.pho` describes the pieces."""
    audio_steps: tuple[AudioStep, ...] = ()
    probes: tuple[Probe, ...] = ()
    repairs: tuple[str, ...] = ()
    cues: tuple[Cue, ...] = ()
    drawn: tuple[tuple[str, float], ...] = ()
    """What chance gave each target of a random edit, by its column in the manifest."""


def plain_prosody(plan: Plan) -> Prosody:
    """Without the edits of intensity, which are laid over the finished sound."""
    return replace(plan.prosody, gain_db=plan.prosody.gain_db - plan.edited_gain_db)


def level_gauge(plan: Plan) -> Prosody:
    """The prosody whose sound is brought to the level of the set."""
    return plan.unedited or plain_prosody(plan)


Measurements = Mapping[str, tuple[float, float]]
"""Per quantity, what was asked and what was measured."""
