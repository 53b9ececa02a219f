"""A line on each slot, model and tier, for a newcomer who must choose among them."""

from contextlib import suppress
from typing import Any

from ttsprosody.core.languages import load_rules
from ttsprosody.errors import ModelError
from ttsprosody.models.registry import model_class

_TIERS = {
    "deep": "It has a tagger, rules for connected speech and a trained style.",
    "basic": "It has phones, numbers, stress and tunes.",
    "experimental": "It is not known to be as clear as eSpeak.",
}
_NETWORKS = "Three small neural networks, averaged."
_MODELS = {
    "prominence": {
        "rules": "Accents new content words, and breaks at punctuation and clauses.",
        "wavelet": "Accents and breaks learned from a wavelet analysis of real speech.",
    },
    "pauses": {
        "rules": "A set length for each kind of break.",
        "fitted": "Where a speaker paused, and for how long, learned from recordings.",
    },
    "duration": {
        "klatt": "Klatt's rules: each phone has a length, which its context stretches or shrinks.",
        "cart": "A decision tree sorts each phone by its context, and gives it a length.",
        "regression": "Adds up the learned effects of stress, position and neighbours on each phone.",
        "elasticity": "Times each syllable, and stretches its phones as far as each will give.",
        "ensemble": f"{_NETWORKS} They see the whole sentence.",
        "best": f"The strongest model. {_NETWORKS} They see the whole sentence.",
    },
    "pitch": {
        "rules": "Accent shapes on a slowly falling line, written by hand.",
        "cart": "Decision trees give the pitch at each syllable's start, middle and end.",
        "regression": "Adds up learned effects for a pitch in each phone, and joins them smoothly.",
        "memoint": "Recalls the melody of a similar group of words from a speaker's recordings.",
        "wavelet": "Sums three learned curves: one of the phrase, the word and the syllable.",
        "ensemble": f"{_NETWORKS} They give three points in a phone.",
        "best": f"The strongest model. {_NETWORKS} They give three points in a phone.",
    },
    "intensity": {
        "none": "Every phone stays as loud as the voice recorded it.",
        "regression": "Makes phones louder or softer, as a speaker did in the same context.",
    },
}


def explain_model(slot: str, name: str) -> str:
    """For another package's model, this is the first line of its docstring."""
    with suppress(ModelError):
        return _MODELS[slot].get(name) or (model_class(slot, name).__doc__ or "").strip().partition("\n")[0]
    return ""


def explain_language(lang: str) -> dict[str, Any]:
    language = load_rules(lang, "language")
    samples = language["sample_sentences"]
    return {
        "name": language.get("name", lang),
        "tier": language["tier"],
        "note": f"{_TIERS.get(language['tier'], '')} {language.get('note', '')}".strip(),
        "sample": next((one for one in samples if one.endswith("?")), samples[0]),
    }
