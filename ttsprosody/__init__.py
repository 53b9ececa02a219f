"""A text-to-speech front end for MBROLA, with pluggable prosody models.

The names in `__all__` are the public interface. They load on first use, so importing this package is free.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ttsprosody.core.errors import BackendError, InputError, TtsProsodyError
    from ttsprosody.core.prosody import Prosody
    from ttsprosody.core.utterance import Utterance
    from ttsprosody.features import feature_values
    from ttsprosody.mbrola.voice import Voice
    from ttsprosody.models.protocol import Model
    from ttsprosody.models.registry import model_class
    from ttsprosody.models.style import Style
    from ttsprosody.synthesis import edits
    from ttsprosody.synthesis.checking import check_model
    from ttsprosody.synthesis.rendering import render
    from ttsprosody.synthesis.speech import Speech
    from ttsprosody.synthesis.synthesizer import Synthesizer

__version__ = "0.1.0"
__all__ = [
    "BackendError", "InputError", "Model", "Prosody", "Speech", "Style", "Synthesizer", "TtsProsodyError",
    "Utterance", "Voice", "check_model", "edits", "feature_values", "model_class", "render",
]  # fmt: skip

_HOMES = {
    "core.errors": ("BackendError", "InputError", "TtsProsodyError"),
    "core.prosody": ("Prosody",),
    "core.utterance": ("Utterance",),
    "features": ("feature_values",),
    "mbrola.voice": ("Voice",),
    "models.protocol": ("Model",),
    "models.registry": ("model_class",),
    "models.style": ("Style",),
    "synthesis.checking": ("check_model",),
    "synthesis.rendering": ("render",),
    "synthesis.speech": ("Speech",),
    "synthesis.synthesizer": ("Synthesizer",),
}


def __getattr__(name: str) -> object:
    from importlib import import_module

    if name == "edits":
        return import_module(f"{__name__}.synthesis.edits")
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
