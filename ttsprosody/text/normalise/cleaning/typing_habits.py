"""What people type for a letter that is not at hand: a Latin look-alike, or an apostrophe for an accent."""

from collections.abc import Iterator

from ttsprosody.text.normalise.conventions import LETTER, Conventions, pattern
from ttsprosody.text.normalise.mapped_text import Edit, MappedText
from ttsprosody.text.pronunciation.dictionary import accented

_NEARBY_CHARACTERS = 40
_LONGEST_QUOTATION = 200


def _look_alikes(text: str, rules: Conventions) -> Iterator[Edit]:
    """Latin letters inside a word of the language's script, or as all of a known word near such words."""
    table = str.maketrans(rules["look_alikes"])
    for match in pattern(rf"{LETTER}{{2,}}").finditer(text):
        word = match[0].translate(table)
        if word == match[0] or not all(map(rules.script.owns, word)):
            continue
        if match[0].isascii():
            before = text[max(0, match.start() - _NEARBY_CHARACTERS) : match.start()]
            after = text[match.end() : match.end() + _NEARBY_CHARACTERS]
            beside = pattern(r"\w+").findall(before)[-1:] + pattern(r"\w+").findall(after)[:1]
            is_foreign = any(pattern("[A-Za-z]").search(one.translate(table)) for one in beside)
            is_known = rules.is_function_word(word) or accented(word, rules.lang)
            if is_foreign or not is_known or not any(map(rules.script.owns, before + after)):
                continue
        yield from ((at, at + 1, new) for at, new in enumerate(word, match.start()) if new != text[at])


def _typed_accents(text: str, rules: Conventions) -> Iterator[Edit]:
    """An apostrophe after a word's last vowel, as in "citta'", unless it closes a quotation."""
    quoted_until = 0
    for match in pattern(rf"(?<![\w'])'(?={LETTER})|(?<!{LETTER})({LETTER}*)'(?!\w)").finditer(text):
        if match[1] is None:
            quoted_until = match.end() + _LONGEST_QUOTATION
            continue
        word = rules.lower(match[1])
        rows = (row for row in rules["typed_accents"] if pattern(f"(?:{row[0]})$").search(word))
        letter = next(rows, ("", ""))[1]
        is_sure = word[:-1] + letter in rules.words("accented_words") or text.startswith("'", match.end())
        if match.start() < quoted_until and not (letter and is_sure):
            quoted_until = 0
        elif letter:
            yield match.end() - 2, match.end(), rules.script.upper(letter) if match[1].isupper() else letter


def with_intended_letters(mapped: MappedText, rules: Conventions) -> MappedText:
    if rules.get("look_alikes"):
        mapped = mapped.edited(_look_alikes(mapped.text, rules))
    if rules.get("typed_accents") and "'" in mapped.text:
        mapped = mapped.edited(_typed_accents(mapped.text, rules))
    return mapped
