"""The pitch targets of a phrase's ToBI tones, each at the time where it belongs."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.languages import load_rules
from ttsprosody.core.phonetics.ipa import describe
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.rules.landmarks import NASAL_SONORITY, last_heard_ms, syllable_times
from ttsprosody.synthesis.edits.points import heard_at
from ttsprosody.synthesis.edits.tones.speed import Targets
from ttsprosody.text.documents.tones import tone_rules

_IN_VOWEL = {"early": 0.2, "middle": 0.6, "late": 0.9}
# How long before its vowel an accent sets in. After a voiceless consonant, voicing itself starts late.
_SONORANT_LEAD_MS, _VOICED_LEAD_MS, _VOICELESS_LEAD_MS = 60.0, 20.0, -25.0
_SHARE_OF_LAST_SYLLABLE = 0.4
"""What an accent there takes of it. The rest is the boundary tone's."""
_LATEST_TRAILING_MS = 200.0
"""After the tone before it, for a trailing tone and a phrase accent."""
_LONGEST_ENDING_MS = 200.0
_FADE_MS = 25.0


class TonedPhrase(NamedTuple):
    """In syllables. It ends where the utterance's phrase does, or at a boundary tone."""

    first: int
    last: int
    accents: Mapping[int, str]
    """Every accented syllable in order, with its tone if one was asked for."""
    boundary: str
    """Empty if the phrase keeps its ending."""


class PitchScale(NamedTuple):
    """Per word, what the user's pitch range and pitch do to a tone."""

    factor: Floats
    shift: Floats


class Gesture(NamedTuple):
    """The targets of one accent, and for the nucleus those of the boundary tone, with the time they have."""

    syllable: int
    targets: Targets
    first_ms: float
    last_ms: float


class Placer:
    def __init__(self, utt: Utterance, prosody: Prosody, scale: PitchScale) -> None:
        self._utt, self._prosody, self._scale = utt, prosody, scale
        self.times = syllable_times(utt, prosody)

    def _level(self, syllable: int, semitones: float) -> float:
        word = self._utt.syllables.word_index[syllable]
        return float(semitones * self._scale.factor[word] + self._scale.shift[word])

    def _onset_ms(self, syllable: int) -> float:
        before = max(self._utt.syllable_nucleus[syllable] - 1, 0)
        if feature_values(self._utt, "sonority")[before] >= NASAL_SONORITY:
            lead_ms = _SONORANT_LEAD_MS
        else:
            is_voiced = getattr(describe(self._utt.phones.symbol[before]), "voiced", False)
            lead_ms = _VOICED_LEAD_MS if is_voiced else _VOICELESS_LEAD_MS
        times = self.times
        latest_ms = times.in_vowel(syllable, _IN_VOWEL["early"])
        return float(np.clip(times.vowel_start[syllable] - lead_ms, times.start[syllable], latest_ms))

    def is_paused(self, syllable: int) -> bool:
        phone = self._utt.syllable_last_phone[syllable]
        return bool(self._prosody.pause_ms[phone] > 0 or phone == len(self._utt.phones) - 1)

    def _heard_end_ms(self, last: int) -> float:
        """The last moment at which the voice still follows a pitch."""
        end_ms, phone = self.times.sonorant_end[last], self._utt.syllable_last_phone[last]
        if self.is_paused(last):  # A voice that creaks there does so in a last nasal or liquid too.
            share = load_rules(self._utt.lang, "tunes").get("voiced_share_of_last_vowel", 1)
            end_ms = min(end_ms, self._prosody.time_ms(phone, share))
        return last_heard_ms(self.times.vowel_start[last], end_ms, _FADE_MS)

    def _landmarks(self, syllable: int, phrase: TonedPhrase, last_ms: float) -> dict[str, float]:
        times, start = self.times, self.times.vowel_start[syllable]
        if syllable == phrase.last:
            length, after = _SHARE_OF_LAST_SYLLABLE * (last_ms - start), (start + last_ms) / 2
        else:
            length, after = times.vowel_end[syllable] - start, times.in_vowel(syllable + 1, 0.4)
        moments = {name: start + share * length for name, share in _IN_VOWEL.items()}
        if syllable < phrase.last:
            after = min(after, max(moments["middle"] + _LATEST_TRAILING_MS, times.vowel_start[syllable + 1]))
        return moments | {"onset": self._onset_ms(syllable), "after": after}

    def _peak(self, syllable: int) -> float:
        """Of an accent that the melody has already."""
        time_ms = np.linspace(self.times.vowel_start[syllable], self.times.sonorant_end[syllable], 9)
        return float(heard_at(self._prosody, time_ms).max())

    def _stepped_down(self, syllable: int, high: float) -> float:
        rules = tone_rules()["downstep"]
        floor = self._level(syllable, rules["floor"])
        return floor + rules["share"] * (high - floor)

    def _ending(
        self, phrase: TonedPhrase, syllable: int, accent: tuple[float, float], end_ms: float
    ) -> Targets:
        """What follows the nucleus's last target. H- stays level with a high tone before it."""
        shape, (accent_ms, before) = tone_rules()["boundaries"][phrase.boundary], accent
        level, final = (self._level(phrase.last, shape[name]) for name in ("phrase", "end"))
        tone = phrase.accents[syllable]
        if phrase.boundary.startswith("H-") and ("H" in tone or (not tone and before > level)):
            level, final = before, final + before - level
        if syllable == phrase.last and min(before, final) < level < max(before, final):
            return [(end_ms, final)]  # Within one syllable, the three make one movement.
        reached_ms = min(accent_ms + _LATEST_TRAILING_MS, (accent_ms + end_ms) / 2)
        left_ms = max(self.times.vowel_start[phrase.last], end_ms - _LONGEST_ENDING_MS)
        held = [(left_ms, level)] if left_ms > reached_ms + _LONGEST_ENDING_MS / 2 else []
        return [(reached_ms, level), *held, (end_ms, final)]

    def gestures(self, phrase: TonedPhrase) -> Iterator[Gesture]:
        """A nucleus that has no tone of its own keeps its pitch, and the boundary tone starts from there."""
        high, syllables = None, list(phrase.accents)
        for syllable, following in zip(syllables, [*syllables[1:], None], strict=True):
            tone, is_nuclear = phrase.accents[syllable], following is None
            if not (tone or (is_nuclear and phrase.boundary)):
                peak = self._peak(syllable)
                high = peak if peak > self._level(syllable, 0) else high
                continue
            last_ms = self._heard_end_ms(phrase.last) if following is None else self.times.start[following]
            moments = self._landmarks(syllable, phrase, last_ms)
            if tone:
                shape = tone_rules()["accents"][tone]
                targets = [(moments[name], self._level(syllable, value)) for name, value in shape.items()]
            else:
                targets = [(moments["middle"], float(heard_at(self._prosody, moments["middle"])))]
            if tone.startswith("!"):
                own = targets[-1][1]
                step = own - self._stepped_down(syllable, own if high is None else high)
                targets = [(time, semitones - step) for time, semitones in targets]
            high = targets[-1][1] if "H" in tone else high
            if is_nuclear:
                targets += self._ending(phrase, syllable, targets[-1], last_ms)
            yield Gesture(
                syllable, targets, moments["onset"] if tone else self.times.vowel_start[syllable], last_ms
            )
