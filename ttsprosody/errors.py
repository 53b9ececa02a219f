"""Our exceptions. Each message says where, the cause and the cure."""

from collections.abc import Iterable, Sequence
from importlib.util import find_spec


class TtsProsodyError(Exception):
    """The root of every error that this package raises on purpose."""


class InputError(TtsProsodyError):
    """A mistake that the caller can correct. The command line exits with 2."""


class TextError(InputError):
    """Text, SSML or a pronunciation that cannot be spoken."""


class PhoError(InputError):
    """A `.pho` that is malformed, or that the voice cannot render."""


class VoiceError(InputError):
    """A voice that is unknown, not installed or badly described."""


class ModelError(InputError):
    """A model or style that is unknown, damaged, too new or against the protocol."""


class CorpusError(InputError):
    """Recordings, transcripts or alignments that cannot be used."""


class BackendError(TtsProsodyError):
    """MBROLA, eSpeak or the system failed. The command line exits with 1."""


def some_of(names: Sequence[str], most: int) -> str:
    """The first few, and how many more there are.

    Examples
    --------
    >>> some_of("abcde", 2)
    'a, b and 3 more'
    """
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def unknown_choice(what: str, value: object, choices: Iterable[str]) -> str:
    """Word the refusal of a name, with the nearest valid one and the whole list.

    Examples
    --------
    >>> unknown_choice("model", "klat", ["cart", "klatt"])
    "Unknown model 'klat'. Did you mean 'klatt'? Choose from: cart, klatt."
    """
    from difflib import get_close_matches

    valid = sorted(choices)
    close = get_close_matches(str(value), valid, n=1, cutoff=0.7)
    hint = f" Did you mean {close[0]!r}?" if close else ""
    cure = f"Choose from: {', '.join(valid)}." if valid else "None is defined; check for a missing file."
    shown = repr(value).replace("\\\\", "\\")  # It may be a path on Windows.
    return f"Unknown {what} {shown}.{hint} {cure}"


_MODULES = {
    "train": ("parselmouth", "scipy", "threadpoolctl"),
    "experiment": ("parselmouth", "scipy", "starlette", "threadpoolctl", "uvicorn"),
    "server": ("starlette", "uvicorn"),
    "cluster": ("distributed",),
}


def require_extra(extra: str, purpose: str) -> None:
    """Raise unless the packages of `extra` are installed. Nothing is imported."""
    missing = [module for module in _MODULES[extra] if find_spec(module) is None]
    if missing:
        raise InputError(
            f"{purpose} needs the '{extra}' extra (missing: {', '.join(missing)}). "
            f'In the ttsprosody source folder, run: pip install ".[{extra}]"'
        )
