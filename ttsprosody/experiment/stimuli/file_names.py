"""From a design's names to parts of file names that are safe and distinct on any system."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import cache

_LONGEST = 40
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


@cache
def _ascii(char: str) -> str:
    """An IPA letter becomes the Latin one that Unicode names it after."""
    name = unicodedata.name(char, "")
    letter = re.search(r"^LATIN .*?\b([A-Z])\b", name) or re.search(r"^LATIN .*\b([A-Z])", name)
    return char if char.isascii() else letter[1].lower() if letter else ""


def _slug(name: str) -> str:
    plain = "".join(map(_ascii, unicodedata.normalize("NFKD", name)))
    return re.sub(r"[^A-Za-z0-9]+", "-", plain).strip("-")[:_LONGEST].strip("-")


def slugs(names: Iterable[str]) -> dict[str, str]:
    """Letters, digits and hyphens for each name, distinct also where case is ignored.

    One that would be shared, empty or a device gets a checksum, after two hyphens that no other can hold.

    Examples
    --------
    >>> [slug[:6] for slug in slugs(["../Öl", "con", "a", "A"]).values()]
    ['Ol', 'con--1', 'a--ca9', 'A--559']
    """
    plain = {name: _slug(name) for name in names}
    counts = Counter(slug.lower() for slug in plain.values())
    return {
        name: slug
        if slug and counts[slug.lower()] == 1 and not _WINDOWS_DEVICE.fullmatch(slug)
        else f"{slug or 'x'}--{hashlib.sha256(name.encode(errors='surrogatepass')).hexdigest()[:16]}"
        for name, slug in plain.items()
    }
