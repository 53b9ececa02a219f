"""Long text in pieces of bounded size, so that the first sentence comes at once and time stays linear."""

import re
from collections.abc import Iterator, Sequence

from ttsprosody.core.script import Script
from ttsprosody.text.normalise.cleaning.characters import clean_characters
from ttsprosody.text.normalise.cleaning.markup import strip_markup
from ttsprosody.text.normalise.conventions import Conventions, pattern
from ttsprosody.text.normalise.mapped_text import READING, Edit, MappedText, Reading

_CHUNK_CHARACTERS = 3000
# Best first: places where no reading depends on the other side.
_CUTS = (
    r"\n[ \t\r]*\n",
    r"[a-zà-ÿ]{7}[.!?]\s(?=[A-Z])",
    r"[a-zà-ÿ]{3},? (?=[a-zà-ÿ]{3})",
    r"[,;।]\s",
    r"\s",
)


def _cut(text: str, start: int) -> int:
    limit = start + _CHUNK_CHARACTERS
    if limit >= len(text):
        return len(text)
    for source in _CUTS:
        if match := pattern(source).search(text, start + _CHUNK_CHARACTERS // 4, limit):
            return match.end()
    return limit


def _in_order(readings: Sequence[Reading], length: int) -> Iterator[Reading]:
    """The readings that lie in the text; of two that overlap, the outer or earlier one."""
    done = 0
    for reading in sorted(readings, key=lambda r: (r.span[0], r.span[0] != r.span[1], -r.span[1])):
        start, end = reading.span[0], min(reading.span[1], length)
        if done <= start <= end:
            done = end
            yield reading._replace(span=(start, end))


def _changed_part(match: re.Match[str], new: str) -> Edit:
    """Without the whole words that stay as they are at either end, so that these keep their own spans."""
    old_parts, new_parts = (pattern(r"(?s)\w+|.").findall(text) for text in (match[0], new))
    start, end = match.span()
    while len(old_parts) > 1 and new_parts[:1] == old_parts[:1]:
        start += len(old_parts.pop(0))
        del new_parts[0]
    while len(old_parts) > 1 and new_parts[-1:] == old_parts[-1:]:
        end -= len(old_parts.pop())
        del new_parts[-1]
    return start, end, "".join(new_parts)


def rewritten(mapped: MappedText, rules: Conventions) -> MappedText:
    """After the language's `rewrites`, which bring its own ways of writing to those that the readers know."""
    if rules.get("look_alikes") or rules.get("typed_accents"):
        from ttsprosody.text.normalise.cleaning.typing_habits import with_intended_letters

        mapped = with_intended_letters(mapped, rules)
    for source, replacement in rules["rewrites"]:
        found = pattern(source).finditer(mapped.text)
        mapped = mapped.edited(_changed_part(match, match.expand(replacement)) for match in found if match[0])
    return mapped


def _prepare(text: str, start: int, end: int, readings: Sequence[Reading], script: Script) -> MappedText:
    if not readings:
        return strip_markup(clean_characters(MappedText.of(text, start, end), script), script)
    pieces = []
    for reading in readings:
        pieces.append(clean_characters(MappedText.of(text, start, reading.span[0]), script))
        pieces.append(MappedText(READING, reading.span[:1], reading.span[1:]))
        start = reading.span[1]
    pieces.append(clean_characters(MappedText.of(text, start, end), script))
    joined = MappedText(
        "".join(piece.text for piece in pieces),
        [offset for piece in pieces for offset in piece.starts],
        [offset for piece in pieces for offset in piece.ends],
    )
    return strip_markup(joined, script)


def chunks(
    text: str, readings: Sequence[Reading], rules: Conventions
) -> Iterator[tuple[MappedText, list[Reading]]]:
    """Cleaned pieces of the text, each with its readings, for each of which it holds one `READING`."""
    waiting = list(_in_order(readings, len(text)))[::-1]
    start = 0
    while start < len(text) or waiting:
        end = _cut(text, start)
        inside = []
        while waiting and (waiting[-1].span[0] < end or end == len(text)):
            inside.append(waiting.pop())
            end = max(end, inside[-1].span[1])
        yield rewritten(_prepare(text, start, end, inside, rules.script), rules), inside
        start = end
