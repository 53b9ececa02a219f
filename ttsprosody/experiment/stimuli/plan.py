"""A stimulus before it is rendered."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.synthesis.edits import Target
from ttsprosody.synthesis.sentence_plan import Cue


class Probe(NamedTuple):
    """An edit whose effect is to be measured."""

    name: str
    kind: str
    target: Target
    before: Prosody


@dataclass(frozen=True, kw_only=True)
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
    fade_ms: float = 0.0
    edited_gain_db: Floats | float = 0.0
    """The part of the prosody's gain that edits made, and that equal loudness must leave standing."""
    probes: tuple[Probe, ...] = ()
    repairs: tuple[str, ...] = ()
    cues: tuple[Cue, ...] = ()
    drawn: tuple[tuple[str, float], ...] = ()
    """What chance gave each target of a random edit, by its column in the manifest."""


Measurements = Mapping[str, tuple[float, float]]
"""Per quantity, what was asked and what was measured."""
