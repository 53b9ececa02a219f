"""The listed abbreviations of a language, by how they start."""

from functools import cache
from typing import NamedTuple

from ttsprosody.core.script import script
from ttsprosody.text.normalise.conventions import LETTER, conventions, pattern

# In the order in which they are tried.
_GROUPS = ("before_name", "after_name", "before_number", "after_number", "near_number", "leading", "anywhere")


class Abbreviation(NamedTuple):
    written: str
    group: str
    spoken: str


@cache
def abbreviation_index(lang: str) -> dict[str, list[Abbreviation]]:
    """The entries by their first run of letters or digits in lower case, longest first."""
    index: dict[str, list[Abbreviation]] = {}
    first_run = pattern(rf"{LETTER}+|\d+|.")
    for group in _GROUPS:
        for written, spoken in conventions(lang).get(group, {}).items():
            first = script(lang).lower(first_run.findall(written)[0])
            index.setdefault(first, []).append(Abbreviation(written, group, spoken))
    for entries in index.values():
        entries.sort(key=lambda entry: -len(entry.written.rstrip(".")))
    return index
