"""eSpeak NG through phonemizer: finding its library, and calling it safely from any thread."""

import os
import re
import threading
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from ttsprosody.errors import BackendError

LIBRARY_SETTING = "PHONEMIZER_ESPEAK_LIBRARY"
_USUAL_LIBRARIES = (
    "libespeak-ng.so.1",
    "/usr/local/lib/libespeak-ng.so.1",
    "/home/linuxbrew/.linuxbrew/lib/libespeak-ng.so.1",
    "/opt/homebrew/lib/libespeak-ng.dylib",
    "/usr/local/lib/libespeak-ng.dylib",
    "/opt/local/lib/libespeak-ng.dylib",
    r"C:\Program Files\eSpeak NG\libespeak-ng.dll",
    r"C:\Program Files (x86)\eSpeak NG\libespeak-ng.dll",
)

# eSpeak keeps its state in globals, so a wrapper serves one call at a time.
_lock = threading.Lock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_lock.release)


def find_library(candidates: tuple[str, ...] = _USUAL_LIBRARIES) -> str:
    """The library that the setting names, or else the first of the usual ones that loads."""
    import ctypes

    chosen = os.environ.get(LIBRARY_SETTING)
    failures: list[str] = []
    for candidate in (chosen,) if chosen else candidates:
        try:
            ctypes.CDLL(candidate)
        except OSError as error:
            if not failures or Path(candidate).exists():
                failures.append(str(error))
        else:
            return candidate
    raise BackendError(
        f"The eSpeak NG library does not load ({'; '.join(failures)}). Install it (apt install espeak-ng, "
        f"or brew install espeak-ng), or set {LIBRARY_SETTING} to the full path of libespeak-ng."
    )


def _remove_copy(wrapper: Any) -> None:
    """Phonemizer loads a copy of the library and deletes it at exit, which a stopped worker never reaches."""
    with suppress(AttributeError, OSError):  # Windows keeps a loaded file.
        folder = Path(wrapper._espeak._tempdir)
        for copy in filter(Path.is_file, folder.iterdir()):
            copy.unlink()
        folder.rmdir()


@cache
def _wrapper(voice: str) -> Any:
    library = find_library()
    from phonemizer.backend.espeak.wrapper import EspeakWrapper

    try:
        EspeakWrapper.set_library(library)
        wrapper = EspeakWrapper()
    except (OSError, RuntimeError) as error:
        raise BackendError(
            f"eSpeak NG ({library}) cannot start: {error}. "
            "Reinstall espeak-ng with its data, and check that the temporary folder can be written."
        ) from None
    _remove_copy(wrapper)
    try:
        wrapper.set_voice(voice)  # It takes a language's code, and neither a voice's name nor its file.
    except RuntimeError:
        raise BackendError(
            f"eSpeak NG ({library}) has no language {voice!r}. Reinstall espeak-ng with its data, or set "
            "`espeak` in language.yaml to a code from the second column of 'espeak-ng --voices'."
        ) from None
    return wrapper


def espeak_version() -> str:
    """The version of the library, which shows that it works."""
    with _lock:
        return ".".join(map(str, _wrapper("en-us").version))


def phonemise(text: str, voice: str) -> str:
    """IPA for a few words, with ``_`` between phones and spaces between words, without language flags."""
    with _lock:
        ipa = _wrapper(voice).text_to_phonemes(text)
    return re.sub(r"\([a-z-]+\)", "", ipa).strip()
