"""Forced alignment: finding an utterance's phones and pauses in audio."""

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.core.phonetics.ipa import Phone
from ttsprosody.core.utterance import Utterance
from ttsprosody.corpus.align.acoustic import (
    FIT_SCALE,
    N_STATES,
    OTHER_HEARINGS,
    USUAL_HEARING,
    AcousticModel,
    Frames,
    Hearing,
    shipped_model,
)
from ttsprosody.corpus.align.alignment import LONG_RECORDING_S, Alignment
from ttsprosody.corpus.align.doubts import abrupt_end, find_doubts
from ttsprosody.corpus.align.hmm import SHORTEST_FRAMES, Scores, best_path, expected_edges
from ttsprosody.corpus.align.landmarks import find_landmarks, settle
from ttsprosody.errors import CorpusError
from ttsprosody.signal.spectrum import FRAME_S

_SILENT_MIDDLE = 1
"""The column of the middle state of class 0."""
_BETWEEN_SENTENCES = -1
"""The column that is added for the middle of a pause between sentences."""
_ANY_SOUND, _ANY_SOUND_BETWEEN_SENTENCES = -4.0, -2.5
"""The least that a frame of a pause scores, so that a pause can hold a cough or words without text."""
_LEAST_SCORE = -10.0
"""It bounds what words that were never said can cost, so that the search gets past them."""
_PAUSE_COST, _MARKED_PAUSE_COST = 8.0, 2.0
_HEARD = -1.0
_LEAST_SWAY_DB, _SWAY_FRAMES = 0.8, 5
"""Hiss and hum sway by about 0.3 dB, and speech under equally loud hiss by 1.7."""


def _is_steady(power: Frames) -> bool:
    """Whether the level never moves as speech does. In noise every phone is as likely, so any text fits."""
    total = power.sum(axis=1)
    level_db = 10 * np.log10(power[total >= 1e-3 * np.percentile(total, 95)] + 1e-12).mean(axis=1)
    smoothed_db = np.convolve(level_db, np.full(_SWAY_FRAMES, 1 / _SWAY_FRAMES), mode="valid")
    return bool(smoothed_db.std() < _LEAST_SWAY_DB)


def _chain(utt: Utterance, class_index: Ints) -> tuple[Ints, Floats, Ints]:
    """Columns, entry costs and phone indices (-1 for silence) of the phones, with a pause round each word."""
    places = np.concatenate([[0], utt.word_last_phone + 1])
    pause_cost = np.concatenate([[0], np.where(utt.words.punctuation != "", _MARKED_PAUSE_COST, _PAUSE_COST)])
    pause_cost[-1] = 0
    columns = np.insert(class_index, places, 0)[:, None] * N_STATES + np.arange(N_STATES)
    is_outer = np.diff(utt.phrases.sentence_index[utt.words.phrase_index], prepend=-1, append=-1) != 0
    columns[(places + np.arange(len(places)))[is_outer], 1] = _BETWEEN_SENTENCES
    columns[0, 0] = columns[-1, -1] = _BETWEEN_SENTENCES
    entry_cost = np.insert(np.full(len(class_index), np.nan), places, pause_cost)
    return columns, entry_cost, np.insert(np.arange(len(class_index)), places, -1)


def _phone_fit(scores: Scores, path_columns: Ints, edges: Ints) -> Floats:
    """Per unit, from 0 to 1: how near its states come to being the likeliest of all."""
    on_path = scores[np.arange(len(scores)), path_columns].astype(float)
    return np.exp(np.add.reduceat(on_path, edges[:-1]) / np.diff(edges) / FIT_SCALE)


def _doubts(
    utt: Utterance,
    power: Frames,
    scores: Scores,
    class_index: Ints,
    on_silence: Floats,
    phone: Ints,
    path_columns: Ints,
) -> Ints:
    frames, symbols = np.arange(len(scores)), [*utt.phones.symbol, *utt.inventory.phones]
    is_vowel = np.array([utt.inventory[symbol].is_vowel for symbol in symbols])
    own_states = class_index[phone, None] * N_STATES + np.arange(N_STATES)
    on_phone = np.where(phone < 0, on_silence, scores[frames[:, None], own_states].max(axis=1))
    vowel_states = np.unique(class_index[is_vowel])[:, None] * N_STATES + np.arange(N_STATES)
    is_vowel_heard = scores[:, vowel_states.ravel()].max(axis=1) > _HEARD
    is_stray_vowel = is_vowel_heard & ~(is_vowel[phone] & (phone >= 0))
    on_path = scores[frames, path_columns].astype(float)
    return find_doubts(phone, on_path, on_phone, is_stray_vowel, abrupt_end(power, on_silence))


def _on_landmarks(power: Frames, ends: Floats, phones: list[Phone | None]) -> Floats:
    found, _ = find_landmarks(power, ends, phones)
    return settle(power, np.where(np.isnan(found), ends, found), phones)


def _align(
    utt: Utterance, power: Frames, duration_s: float, model: AcousticModel, hearing: Hearing
) -> Alignment:
    too_much_text = CorpusError(
        f"The text does not match the recording, which is too short for it ({duration_s:.1f} s). "
        "Check that they belong together."
    )
    if len(power) < SHORTEST_FRAMES * len(utt.phones):
        raise too_much_text
    if _is_steady(power):
        raise CorpusError("The recording holds a steady noise, and no speech. Check the microphone.")
    scores, class_index = model.scores(power, [*utt.phones.symbol, *utt.inventory.phones], hearing)
    on_silence = scores[:, 0].max(axis=1).astype(float)
    scores = scores.reshape(len(power), -1)
    is_speech = on_silence < _ANY_SOUND
    scores = np.column_stack([scores, np.maximum(scores[:, _SILENT_MIDDLE], _ANY_SOUND_BETWEEN_SENTENCES)])
    scores[:, _SILENT_MIDDLE] = np.maximum(scores[:, _SILENT_MIDDLE], _ANY_SOUND)
    np.maximum(scores, _LEAST_SCORE, out=scores)
    columns, entry_cost, phone_index = _chain(utt, class_index[: len(utt.phones)])
    path = best_path(scores, columns, entry_cost)
    if path is None:
        raise too_much_text

    units, first_frames = np.unique(path // N_STATES, return_index=True)
    edges, is_phone = np.append(first_frames, len(path)), phone_index[units] >= 0
    phones = [utt.inventory[utt.phones.symbol[index]] if index >= 0 else None for index in phone_index[units]]
    ends = _on_landmarks(power, expected_edges(scores, columns[units], edges)[1:], phones)
    edges_s = np.clip(np.append(0, ends) * FRAME_S, 0, duration_s)
    fit = _phone_fit(scores, columns.ravel()[path], edges)[is_phone]
    speech_s = np.add.reduceat(is_speech.astype(int), first_frames) * FRAME_S
    untranscribed_s = np.bincount(np.cumsum(is_phone), speech_s * ~is_phone).astype(float)
    return Alignment(
        start_s=edges_s[:-1][is_phone],
        end_s=edges_s[1:][is_phone],
        measured=np.ones(len(utt.phones), bool),
        duration_s=duration_s,
        fit=fit,
        untranscribed_s=untranscribed_s,
        doubt=_doubts(
            utt, power, scores, class_index, on_silence, phone_index[path // N_STATES], columns.ravel()[path]
        ),
    )


def align(utt: Utterance, power: Frames, duration_s: float, model: AcousticModel | None = None) -> Alignment:
    """Align an utterance with the `mel_power` of a recording. A pause may follow any word.

    A short recording that seems not to match is heard again in other ways, and the best fit counts.
    """
    model = model or shipped_model()
    found = [_align(utt, power, duration_s, model, USUAL_HEARING)]
    if duration_s <= LONG_RECORDING_S and found[0].mismatch(utt):
        found += [_align(utt, power, duration_s, model, hearing) for hearing in OTHER_HEARINGS]
    return max(found, key=lambda one: one.confidence)
