"""Measuring each phone of a corpus: its spectrum at the same points, however long it is."""

from collections.abc import Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.corpus.measure import Example
from ttsprosody.corpus.measure.workers import each_recording
from ttsprosody.corpus.read import Recording, Skipped
from ttsprosody.errors import CorpusError
from ttsprosody.mbrola.voice.spectra import ENVELOPE, N_POINTS, NOISE_BANDS_HZ, cosines, envelope_bands_hz
from ttsprosody.signal.audio import Audio, read_audio, resample
from ttsprosody.signal.envelope import periodicity, spectral_envelope
from ttsprosody.signal.spectrum import FRAME_S
from ttsprosody.training.voices.recordings import LEAST_RANGE_DB, range_db
from ttsprosody.training.voices.symbols import Symbols

Points = NDArray[np.float32]

_EVEN = np.linspace(0, 1, 2 * N_POINTS - 1)
_CLOSURE_SHARE = 0.55
_BEFORE_BURST_S, _AFTER_BURST_S = 0.006, 0.003
_SHORTEST_STEP_S = 0.0005
_LEAST_FIT, _LONGEST_PHONE_S = 0.15, 0.4
"""Beyond these, the aligner is in doubt, or has taken a breath or a pause for a phone."""
_SHORTEST_PAUSE_S = 0.02
_PITCH_SPAN_SEMITONES, _FINAL_S = 8, 0.3
_N_CHANNEL_WAVES, _CHANNEL_DOUBT_PHONES = 4, 5
_BLOCK_PHONES = 100


class Instances(NamedTuple):
    """Recorded phones, a row each."""

    symbol: Ints
    neighbours: Ints
    """The symbols before and after."""
    circumstances: Floats
    """Log duration, stress, pitch, and nearness to the end of the sentence."""
    points: Points
    """By phone, point from its start to its end, and channel."""


def _rises_db(audio: Audio, rate: int) -> Floats:
    """For each millisecond, how much more treble the next 4 ms have than the last 10."""
    energy = np.append(0, np.cumsum(np.square(np.diff(audio), dtype=float)))
    totals = np.pad(energy[np.arange(0, len(energy) - 1, rate / 1000).astype(np.intp)], (10, 4), mode="edge")
    after, before = (totals[14:] - totals[10:-4]) / 4, (totals[10:-4] - totals[:-14]) / 10
    floor = 1e-4 * after.mean() + 1e-12
    return 10 * np.log10((after + floor) / (before + floor))


def _around_burst(start_s: float, end_s: float, rises_db: Floats) -> Floats:
    """A stop's points. They hang on its burst, which a mean over instances would otherwise smear."""
    first, last = round(1000 * (0.8 * start_s + 0.2 * end_s)), max(round(1000 * end_s) - 3, 0)
    if not len(rises := rises_db[first:last]):
        return start_s + _EVEN * (end_s - start_s)
    burst_s = (first + int(rises.argmax())) / 1000
    closed_s = max(burst_s - _BEFORE_BURST_S, start_s)
    closure = np.linspace(start_s, start_s + _CLOSURE_SHARE * (closed_s - start_s), N_POINTS)
    return np.concatenate([closure, [closed_s], np.linspace(burst_s + _AFTER_BURST_S, end_s, N_POINTS - 2)])


def _point_times_s(example: Example, audio: Audio, rate: int) -> Floats:
    start_s, end_s, utt = example.alignment.start_s, example.alignment.end_s, example.utt
    times_s, rises_db = start_s[:, None] + np.outer(end_s - start_s, _EVEN), _rises_db(audio, rate)
    for index, symbol in enumerate(utt.phones.symbol):
        if utt.inventory[symbol].manner in ("stop", "affricate"):
            times_s[index] = _around_burst(start_s[index], end_s[index], rises_db)
    return times_s


def _points(times_s: Floats, track_hz: Floats, audio: Audio, rate: int) -> Points:
    steps_s = np.maximum(np.diff(times_s), _SHORTEST_STEP_S)
    steps_s = np.insert(steps_s, N_POINTS - 1, steps_s.mean(axis=1), axis=1)  # The middle has no step.
    at_s = times_s.ravel()
    f0_hz = track_hz[np.minimum(at_s / FRAME_S, len(track_hz) - 1).astype(np.intp)]
    channels = [
        spectral_envelope(audio, rate, at_s, f0_hz, envelope_bands_hz(rate)),
        periodicity(audio, rate, at_s, f0_hz, NOISE_BANDS_HZ),
        np.isfinite(f0_hz),
        np.log(steps_s.ravel()),
    ]
    return np.column_stack(channels).astype(np.float32).reshape(*times_s.shape, -1)


def _is_sure(example: Example) -> Bools:
    times = example.alignment
    duration_s = times.end_s - times.start_s
    # A corpus's own labels are trusted, though they may call a flap t.
    fits = (times.fit > _LEAST_FIT) | (example.recording.alignment is not None)
    return times.measured & fits & (duration_s > 0) & (duration_s < _LONGEST_PHONE_S)


def _measure(example: Example, audio: Audio, rate: int, symbols: Symbols) -> Instances:
    """`audio` is the example's own stretch of its recording."""
    assert example.tracks is not None
    utt, prosody, times, kept = example.utt, example.prosody, example.alignment, _is_sure(example)
    own = symbols.of(utt)
    is_paused = np.append(times.start_s[1:] - times.end_s[:-1] > _SHORTEST_PAUSE_S, True)
    before = np.where(np.roll(is_paused, 1), symbols.silence, np.roll(own, 1))
    after = np.where(is_paused, symbols.silence, np.roll(own, -1))
    places, semitones = np.append(-1, prosody.f0_phone_index + prosody.f0_fraction), prosody.f0_semitones
    pitch = np.interp(np.arange(len(own)) + 0.5, places, np.append(0, semitones))
    circumstances = [
        np.log(np.maximum(times.end_s - times.start_s, FRAME_S)),
        utt.syllables.stress[utt.phones.syllable_index] > 0,
        pitch.clip(-_PITCH_SPAN_SEMITONES, _PITCH_SPAN_SEMITONES),
        np.exp((times.end_s - times.end_s[-1]) / _FINAL_S),
    ]
    times_s = _point_times_s(example, audio, rate)[kept]
    blocks = np.split(times_s, range(_BLOCK_PHONES, len(times_s), _BLOCK_PHONES))
    return Instances(
        own[kept],
        np.column_stack([before, after])[kept],
        np.column_stack(circumstances)[kept],
        np.concatenate([_points(block, example.tracks.f0_hz, audio, rate) for block in blocks]),
    )


def _measure_recording(
    symbols: Symbols, rate: int, recording: Recording, examples: Sequence[Example]
) -> list[Instances]:
    if recording.audio is None:
        raise CorpusError("It has no audio.")
    audio, own_rate = read_audio(recording.audio)
    if own_rate < 0.9 * rate:
        raise CorpusError(f"Its sample rate is {own_rate} Hz, too far below the {rate} of the others.")
    intensity_db = np.concatenate([one.tracks.intensity_db for one in examples if one.tracks])
    if range_db(intensity_db) < LEAST_RANGE_DB:
        raise CorpusError("It is too noisy. Record it again.")
    if not all(_is_sure(one).any() for one in examples):
        raise CorpusError("None of its phones could be found for sure. Check its text.")
    audio = resample(audio, own_rate, rate)
    ends = [(round(one.offset_s * rate), round(one.alignment.duration_s * rate)) for one in examples]
    return [
        _measure(one, audio[first : first + length], rate, symbols)
        for one, (first, length) in zip(examples, ends, strict=True)
    ]


def _even_out(takes: Sequence[Instances], n_symbols: int) -> None:
    """Take away what all phones of a take have in common: its level, and the colour of its channel."""
    middles = [take.points[:, N_POINTS // 2 : -N_POINTS // 2, ENVELOPE].mean(axis=1) for take in takes]
    symbol, usual = (
        np.concatenate([take.symbol for take in takes]),
        np.zeros((n_symbols, middles[0].shape[1])),
    )
    np.add.at(usual, symbol, np.concatenate(middles))
    usual /= np.maximum(np.bincount(symbol, minlength=n_symbols), 1)[:, None]
    broad = cosines(usual.shape[1])[:, :_N_CHANNEL_WAVES]
    for take, middle in zip(takes, middles, strict=True):
        level, *colour = (middle - usual[take.symbol]).mean(axis=0) @ broad
        trust = len(middle) / (len(middle) + _CHANNEL_DOUBT_PHONES)
        take.points[:, :, ENVELOPE] -= broad @ [level, *(trust * np.array(colour))]


def measure_instances(
    examples: Sequence[Example], symbols: Symbols, rate: int, jobs: int | None, progress: bool
) -> tuple[Instances | None, list[Example], list[Skipped]]:
    """The phones that were aligned beyond doubt, the examples that they come from, and what was left out."""
    groups = [list(group) for _, group in groupby(examples, lambda one: one.recording.id)]
    work, items = partial(_measure_recording, symbols, rate), ((one[0].recording, one) for one in groups)
    results = each_recording(work, items, jobs, total=len(groups), title="Spectra", progress=progress)
    takes: list[Instances] = []
    used, skipped = [], []
    for result, group in zip(results, groups, strict=True):
        if isinstance(result, Skipped):
            skipped.append(result)
        else:
            takes += result
            used += group
    if not takes:
        return None, used, skipped
    _even_out(takes, len(symbols.names))
    return Instances(*map(np.concatenate, zip(*takes, strict=True))), used, skipped
