"""What the recipes for a language's ``exceptions`` share."""

from unittest.mock import patch

from ttsprosody.core.languages import lexicon_path, load_rules
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import STRESS_MARKS
from ttsprosody.files.writing import write_file


def without_exceptions(lang):
    """A context in which words are said as if the list were not there."""
    return patch.dict(load_rules(lang, "language"), exceptions=None)


def spell(said, lang):
    """IPA with a space only where two phones would read as one."""
    pieces, before = [], ""
    for phone, stress in zip(said.phones, said.stress, strict=True):
        would_join = not stress and inventory(lang).split(before + phone) != [before, phone]
        pieces.append(" " * bool(before and would_join) + STRESS_MARKS[stress] + phone)
        before = phone
    return "".join(pieces)


def write_exceptions(lang, notice, words):
    lines = sorted(f"{word} {spell(said, lang)}" for word, said in words.items())
    path = lexicon_path(lang, load_rules(lang, "language")["exceptions"])
    write_file(path, "\n".join([*(f"# {line}" for line in notice), *lines, ""]).encode())
    print(f"{len(lines)} words, {path.stat().st_size} bytes.")
