"""Features of syllables."""

import numpy as np

from ttsprosody.core.phonetics.ipa import CODA, ONSET
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import counting
from ttsprosody.features.counting import register_counts, register_neighbours
from ttsprosody.features.registry import Values, feature, feature_values, parent_index


def _phrase(utt: Utterance) -> Values:
    return parent_index(utt, "syllable", "phrase")


def _count_part(utt: Utterance, part: int) -> Values:
    return np.bincount(utt.phones.syllable_index[utt.phones.part == part], minlength=len(utt.syllables))


@feature(level="syllable")
def stress(utt: Utterance) -> Values:
    """Lexical stress: 0 none, 1 primary, 2 secondary."""
    return utt.syllables.stress


@feature(level="syllable")
def stress_level(utt: Utterance) -> Values:
    """Lexical stress in order of strength: 0 none, 1 secondary, 2 primary."""
    return np.array([0, 2, 1])[utt.syllables.stress]


@feature(level="syllable")
def is_word_head(utt: Utterance) -> Values:
    """Whether it takes its word's accent: the last of the word's most stressed syllables."""
    word, level = utt.syllables.word_index, feature_values(utt, "stress_level")
    heads = np.zeros(len(word), dtype=bool)
    heads[np.lexsort((level, word))[feature_values(utt, "syllables_to_word_end") == 0]] = True
    return heads


@feature(level="syllable")
def accent(utt: Utterance) -> Values:
    """Its word's prominence class if it is the word's head, otherwise 0."""
    return utt.words.prominence[utt.syllables.word_index] * feature_values(utt, "is_word_head")


@feature(level="syllable")
def is_nuclear(utt: Utterance) -> Values:
    """Whether it has its phrase's last accent; in a phrase without accents, whether it is the last head."""
    phrase = _phrase(utt)
    rank = (feature_values(utt, "accent") > 0) + feature_values(utt, "is_word_head").astype(np.intp)
    nuclear = np.zeros(len(phrase), dtype=bool)
    nuclear[np.lexsort((rank, phrase))[feature_values(utt, "syllables_to_phrase_end") == 0]] = True
    return nuclear


@feature(level="syllable")
def syllables_after_nucleus(utt: Utterance) -> Values:
    """Its distance from the phrase's nuclear syllable: negative before it."""
    return np.arange(len(utt.syllables)) - feature_values(utt, "is_nuclear").nonzero()[0][_phrase(utt)]


@feature(level="syllable")
def syllables_after_word_head(utt: Utterance) -> Values:
    """Its distance from its word's head: negative before it."""
    heads = feature_values(utt, "is_word_head").nonzero()[0]
    word = utt.syllables.word_index
    return np.arange(len(word)) - heads[word[heads].searchsorted(word)]


@feature(level="syllable", category=True)
def nucleus(utt: Utterance) -> Values:
    """The phone that is its nucleus."""
    return utt.phones.symbol[utt.syllable_nucleus]


@feature(level="syllable")
def onset_size(utt: Utterance) -> Values:
    """Phones before its nucleus."""
    return _count_part(utt, ONSET)


@feature(level="syllable")
def coda_size(utt: Utterance) -> Values:
    """Phones after its nucleus."""
    return _count_part(utt, CODA)


@feature(level="syllable")
def coda_is_voiceless(utt: Utterance) -> Values:
    """Whether a voiceless consonant closes it, which clips the vowel and any sonorant between."""
    voiceless = (utt.phones.part == CODA) & ~feature_values(utt, "voiced")
    return np.bincount(utt.phones.syllable_index[voiceless], minlength=len(utt.syllables)) > 0


@feature(level="syllable")
def accents_before(utt: Utterance) -> Values:
    """Accented syllables that precede it in its phrase."""
    return counting.count_before(feature_values(utt, "accent") > 0, _phrase(utt))


@feature(level="syllable")
def accents_after(utt: Utterance) -> Values:
    """Accented syllables that follow it in its phrase."""
    return counting.count_after(feature_values(utt, "accent") > 0, _phrase(utt))


@feature(level="syllable")
def syllables_since_accent(utt: Utterance) -> Values:
    """Its distance from the previous accented syllable, or from before the phrase."""
    return counting.distance_back(feature_values(utt, "accent") > 0, _phrase(utt))


@feature(level="syllable")
def syllables_to_accent(utt: Utterance) -> Values:
    """Its distance from the next accented syllable, or from after the phrase."""
    return counting.distance_ahead(feature_values(utt, "accent") > 0, _phrase(utt))


@feature(level="syllable")
def syllables_since_stress(utt: Utterance) -> Values:
    """Its distance from the previous stressed syllable, or from before the phrase."""
    return counting.distance_back(utt.syllables.stress > 0, _phrase(utt))


@feature(level="syllable")
def syllables_to_stress(utt: Utterance) -> Values:
    """Its distance from the next stressed syllable, or from after the phrase."""
    return counting.distance_ahead(utt.syllables.stress > 0, _phrase(utt))


@feature(level="syllable")
def phrase_progress(utt: Utterance) -> Values:
    """How far through its phrase its middle is, from 0 to 1, counted in syllables."""
    return (feature_values(utt, "syllable_in_phrase") + 0.5) / feature_values(utt, "syllables_in_phrase")


@feature(level="syllable")
def sentence_progress(utt: Utterance) -> Values:
    """How far through its sentence its middle is, from 0 to 1, counted in syllables."""
    return (feature_values(utt, "syllable_in_sentence") + 0.5) / feature_values(utt, "syllables_in_sentence")


for _parent in ("word", "phrase", "sentence"):
    register_counts("syllable", _parent)
for _name in ("stress_level", "accent"):
    register_neighbours(_name, within="phrase")
