"""A text-to-speech front end for MBROLA, with pluggable prosody models.

The names in `__all__` are the public interface. They load on first use, so importing this package is free.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ttsprosody.core.languages import list_languages
    from ttsprosody.core.prosody import Prosody
    from ttsprosody.core.utterance import Phones, Phrases, Sentences, Syllables, Tokens, Utterance, Words
    from ttsprosody.errors import (
        BackendError,
        CorpusError,
        InputError,
        ModelError,
        PhoError,
        TextError,
        TtsProsodyError,
        VoiceError,
    )
    from ttsprosody.features import feature_values, list_features
    from ttsprosody.mbrola.voice import Voice, list_voices
    from ttsprosody.models.protocol import Model
    from ttsprosody.models.registry import list_models, model_class
    from ttsprosody.models.style import Style
    from ttsprosody.synthesis import edits
    from ttsprosody.synthesis.checking import check_model
    from ttsprosody.synthesis.pipeline import Stream
    from ttsprosody.synthesis.rendering import render
    from ttsprosody.synthesis.speech import Speech
    from ttsprosody.synthesis.synthesizer import Synthesizer, label
    from ttsprosody.synthesis.timeline import Mark, PhoneTiming, PitchPoint, SyllableTiming, WordTiming
    from ttsprosody.text.documents.formats import FormattedText

__version__ = "0.2.0"
__all__ = [
    "BackendError", "CorpusError", "FormattedText", "InputError", "Mark", "Model", "ModelError", "PhoError",
    "PhoneTiming", "Phones", "Phrases", "PitchPoint", "Prosody", "Sentences", "Speech", "Stream", "Style",
    "SyllableTiming", "Syllables", "Synthesizer", "TextError", "Tokens", "TtsProsodyError", "Utterance",
    "Voice", "VoiceError", "WordTiming", "Words", "check_model", "edits", "feature_values", "label",
    "list_features", "list_languages", "list_models", "list_voices", "model_class", "render",
]  # fmt: skip

_HOMES = {
    "core.languages": "list_languages",
    "core.prosody": "Prosody",
    "core.utterance": "Phones Phrases Sentences Syllables Tokens Utterance Words",
    "errors": "BackendError CorpusError InputError ModelError PhoError TextError TtsProsodyError VoiceError",
    "features": "feature_values list_features",
    "mbrola.voice": "Voice list_voices",
    "models.protocol": "Model",
    "models.registry": "list_models model_class",
    "models.style": "Style",
    "synthesis.checking": "check_model",
    "synthesis.rendering": "render",
    "synthesis.speech": "Speech",
    "synthesis.pipeline": "Stream",
    "synthesis.synthesizer": "Synthesizer label",
    "synthesis.timeline": "Mark PhoneTiming PitchPoint SyllableTiming WordTiming",
    "text.documents.formats": "FormattedText",
}


def __getattr__(name: str) -> object:
    from importlib import import_module

    if name == "edits":
        return import_module(f"{__name__}.synthesis.edits")
    for module, names in _HOMES.items():
        if name in names.split():
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
