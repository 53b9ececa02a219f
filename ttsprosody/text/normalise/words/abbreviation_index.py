"""The listed abbreviations of a language, by how they start."""

from functools import cache
from typing import NamedTuple

from ttsprosody.core.script import script
from ttsprosody.text.normalise.conventions import LETTER, conventions, pattern
from ttsprosody.text.normalise.cursor import Cursor

# In the order in which they are tried.
_GROUPS = ("before_name", "after_name", "before_number", "after_number", "near_number", "leading", "anywhere")


class Abbreviation(NamedTuple):
    written: str
    group: str
    spoken: str


def is_slashed_abbreviation(cursor: Cursor, position: int) -> bool:
    """Whether one such as "b/c" or "w/o" stands there, whose first letter is then no unit."""
    match = cursor.match(r"([a-z])/[a-z]\b", position)
    listed = abbreviation_index(cursor.rules.lang).get(match[1], ()) if match else ()
    return bool(match and any(entry.written == match[0] for entry in listed))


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
