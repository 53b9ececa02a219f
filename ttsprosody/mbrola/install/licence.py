"""Finding and reading the terms of an installed voice."""

import re
from pathlib import Path

from ttsprosody.mbrola.install.upstream import LICENCE, UPSTREAM
from ttsprosody.mbrola.voice import packaged_voices

_SYSTEM_DOCUMENTS = Path("/usr/share/doc")
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def licence_of(database: Path) -> Path | None:
    """The file with the terms of an installed database, if there is one."""
    places = [database.with_name(name) for name in (LICENCE, "license.txt", "licence.txt", "License.txt")]
    places.append(_SYSTEM_DOCUMENTS / f"mbrola-{database.name}" / "copyright")
    return next((place for place in places if place.is_file()), None)


def licence_page(name: str) -> str:
    """Where to read the terms of a voice that came without them."""
    return f"at {UPSTREAM}/data/{name}" if name in packaged_voices() else "where you got the voice."


def licence_text(licence: Path) -> str:
    """The terms, fit for a terminal. No checksum covers them, and some were written under DOS or Windows."""
    content = licence.read_bytes()
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = content.decode("cp1252", errors="replace")
    return _CONTROLS.sub("", "\n".join(text.splitlines())).strip()
