"""eSpeak NG through phonemizer: finding its library, and calling it safely from any thread."""

import os
import re
import sys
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


def _wheel() -> tuple[str, str] | None:
    """The library and data that espeakng-loader brings, on the systems for which it has a wheel."""
    try:
        import espeakng_loader

        return espeakng_loader.get_library_path(), espeakng_loader.get_data_path()
    except (ImportError, RuntimeError):
        return None


def find_library(candidates: tuple[str, ...] = _USUAL_LIBRARIES) -> str:
    """The library that the setting names, or else the first that loads: the system's, or the wheel's."""
    import ctypes

    chosen, wheel = os.environ.get(LIBRARY_SETTING), _wheel()
    failures: list[str] = []
    for candidate in (chosen,) if chosen else (*candidates, *(wheel or ())[:1]):
        try:
            loaded = ctypes.CDLL(candidate)
        except OSError as error:
            if not failures or Path(candidate).exists():
                # Windows does not name a file that is no library.
                failures.append(str(error) if candidate in str(error) else f"{candidate}: {error}")
        else:
            # Once the wheel's library is loaded, it answers to the name of the system's too.
            with suppress(AttributeError, OSError):
                if wheel and ctypes.CDLL(wheel[0], os.RTLD_NOLOAD)._handle == loaded._handle:
                    return wheel[0]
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


def _short_path(path: str) -> str:
    """The name in ASCII that Windows keeps for a path, on disks where it keeps one."""
    import ctypes

    name = ctypes.create_unicode_buffer(1024)
    ctypes.windll.kernel32.GetShortPathNameW(path, name, len(name))  # type: ignore[attr-defined]
    return name.value or path


def _started(library: str) -> Any:
    from phonemizer.backend.espeak.wrapper import EspeakWrapper

    EspeakWrapper.set_library(library)
    # The wheel's library does not know where its data is, and would end the process.
    data = wheel[1] if (wheel := _wheel()) and wheel[0] == library else None
    if data and sys.platform == "win32" and not data.isascii():
        # Windows opens the path in its own code page, into which it converts variables but not arguments.
        os.environ["ESPEAK_DATA_PATH"], data = _short_path(data), None
    EspeakWrapper.set_data_path(data)
    return EspeakWrapper()


@cache
def _wrapper(voice: str) -> Any:
    library = find_library()
    try:
        wrapper = _started(library)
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
