"""The names that a design may give, and the safe and distinct file names that they become."""

import hashlib
import html
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import cache

from ttsprosody.experiment.design_file import Node

STEP_COLUMNS = ("step", "step2", "step3")
VARIANT = "variant"
_RESERVED = (
    "stimulus", "item", "condition", "text", *STEP_COLUMNS, "morph", "file", "pho_file", "textgrid_file",
    "sha256", "duration_ms", "peak_dbfs", "mbrola_voice", "spoken_words", "word_onsets_ms", "word_offsets_ms",
    "f0_error_semitones", "repairs", "same_as", "rendered_by", "spoken_syllables", "syllable_onsets_ms",
    "syllable_offsets_ms", "mark_names", "mark_times_ms", "word_rate_hz", "word_rate_peak_db",
    "syllable_rate_hz", "syllable_rate_peak_db",
)  # fmt: skip


def label_of(text: str) -> str:
    """A text without its markup."""
    return html.unescape(" ".join(re.sub(r"<[^<>]*>", "", text).split()))


def check_name(name: str, node: Node) -> None:
    """Refuse a name that would not come back from the manifest as it went in."""
    if not name or name != name.strip() or re.search(r"[\0-\x1f\ufeff]", name):
        raise node.error(f"{name!r} cannot be a name. Use no tab or line break, and no space at either end.")


def check_column(name: str, node: Node) -> None:
    """Refuse a designer's column that would stand in the place of one of ours."""
    check_name(name, node)
    if name != "list" == name.lower():
        raise node.error(f"listeners are assigned by a column named 'list', not {name!r}. Rename it.")
    if name.lower() in _RESERVED or name.endswith(("_asked", "_measured")):
        raise node.error(f"the manifest has its own use for a column named {name!r}. Choose another name.")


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
