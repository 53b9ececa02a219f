"""Cutting plain text between sentences: a long one into blocks, and one that is still arriving."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from typing import TYPE_CHECKING

from ttsprosody.core.draft import Draft
from ttsprosody.core.languages import load_rules
from ttsprosody.text.documents.document import Document, Passage
from ttsprosody.text.normalise import normalise

if TYPE_CHECKING:
    from ttsprosody.text.documents.outline import Block, Outline

LONG_TEXT_CHARACTERS = 4000
# Blocks are small, as the audio of several is held at once.
_SHORTEST_BLOCK_CHARACTERS, _LONGEST_BLOCK_CHARACTERS = 200, 800
_MAY_END = r"[.?!…:\n]"
_PLAIN_END = r"(?<![^\s'’\"“«¿¡(])([^\W\d_]{2,})\s?[.?!]+[\"'”’»)*_]*\s+\Z"
_LONGEST_MARKUP_CHARACTERS = 400
_WHOLE_LINE = r" *(?:\||[-+] \d+(?:[.,]\d+)? ?[°%])"
_LIST_NUMBER = r"(?:[\W_]*\d{1,3}[.)])+"
_OPEN_TAG = r"<\w+ (?:[\w-]+=[^<>]*)?\Z"
_OPEN_MARKUP = rf"{_OPEN_TAG}|(?:\[[^][\n]*|\]\([^)\n]*|(?<![\w*])[*_]{{1,3}}[^\s*_][^*_\n]*)\Z"


def _cut(text: str, before: Draft, after: Draft) -> int | None:
    """Where to cut between two sentences: at a line end, or else the last space; None if they touch."""
    start, end = before.words[-1].span[1], after.words[0].span[0]
    found = re.compile(r"\n").search(text, start, end) or re.compile(r"\s(?=\S*\Z)").search(text, start, end)
    return found.start() if found else None


def _cuts(text: str, lang: str, ends: str) -> Iterator[tuple[int, int, str]]:
    """Stretches that can be spoken independently, and so by several processes with the same result.

    One ends with a paragraph if that is near. Otherwise it ends a ``block`` with a sentence, and the next
    does not know which words this one has said.
    """
    start = 0
    for before, after in (
        pairwise(normalise(text, lang, quiet=True)) if len(text) > LONG_TEXT_CHARACTERS else ()
    ):
        enough = _SHORTEST_BLOCK_CHARACTERS if before.ends_paragraph else _LONGEST_BLOCK_CHARACTERS
        is_long = after.words[0].span[0] - start >= enough
        if is_long and (end := _cut(text, before, after)) is not None and not _is_open(text, end):
            yield start, end, "paragraph" if before.ends_paragraph else "block"
            start = end
    yield start, len(text), ends


def cut_blocks(text: str, lang: str) -> Iterator[Passage]:
    """The passages of a text that has no markup."""
    starts_paragraph = True
    for start, end, ends in _cuts(text, lang, "text"):
        yield Passage(text[start:end], ends=ends, starts_paragraph=starts_paragraph, offset=start)
        starts_paragraph = ends == "paragraph"


def cut_outline(outline: "Outline") -> Iterator[Passage]:
    """The passages of the blocks that are complete, which it takes from the outline."""
    while outline.blocks:
        block = outline.blocks.popleft()
        for start, end, ends in _cuts(block.text, block.lang or outline.lang, block.ends):
            yield block.passage(start, end, ends)
            block.starts_paragraph = ends == "paragraph"


def _is_open(text: str, end: int) -> bool:
    """Whether a cut here would fall inside Markdown that is read as a whole: a link, a tag or a row."""
    start = text.rfind("\n", 0, end) + 1
    if text[end : end + 1] in ("\r", "\n"):
        return bool(re.compile(_OPEN_TAG).search(text, max(end - _LONGEST_MARKUP_CHARACTERS, 0), end))
    if re.compile(_LIST_NUMBER).fullmatch(text, start, end):
        return True
    if end - start < LONG_TEXT_CHARACTERS and re.compile(_WHOLE_LINE).match(text, start):
        return True
    return bool(re.compile(_OPEN_MARKUP).search(text, max(end - _LONGEST_MARKUP_CHARACTERS, 0), end))


def _sentences(text: str, lang: str) -> Sequence[Draft]:
    return list(normalise(text, lang, quiet=True))


def _finished(text: str, lang: str) -> tuple[int, bool] | None:
    """How much of an unfinished text is whole sentences, and whether they end a paragraph."""
    # After one line end, a second may yet make it a paragraph's end.
    if (plain := re.search(_PLAIN_END, text)) and text[plain.start() :].count("\n") != 1:
        # It is over if it would be whatever comes next. That rules out "Dr. " and '"Why?" '.
        word = load_rules(lang, "normalisation")["words"]["placeholder"]
        endings = [_sentences(f"{text}{following} ", lang)[-2:] for following in (word.capitalize(), word)]
        if all(
            len(pair) == 2
            and pair[0].words[-1].text.endswith(plain[1])
            and pair[1].words[0].span[0] == len(text)
            for pair in endings
        ):
            return len(text.rstrip()), endings[0][0].ends_paragraph
    whole_words = re.sub(r"(?<!\S)\S+\Z", "", text)
    last = _sentences(whole_words, lang)[-2:]
    end = _cut(text, *last) if len(last) == 2 else None
    return None if end is None else (end, last[0].ends_paragraph)


def _is_settled(text: str, end: int) -> bool:
    """Whether a cut stays right whatever follows. A lone sign before it may yet belong to a number."""
    return not (
        _is_open(text, end)
        or re.fullmatch(r"\s[-+–#~@<>=] ", text[max(end - 2, 0) : end + 1])
        or re.search(_OPEN_MARKUP, text[-_LONGEST_MARKUP_CHARACTERS:])
    )


def _is_worth_a_look(pending: "Block", piece: str, n_new: int) -> bool:
    """Each look reads all that is pending, so looks grow rarer while no sentence ends."""
    if pending.length > LONG_TEXT_CHARACTERS:
        return n_new > pending.length // 4
    return n_new > _LONGEST_BLOCK_CHARACTERS or bool(
        re.search(_MAY_END, pending.text) and re.search(r"\s", piece)
    )


def arriving(pieces: Iterable[str], lang: str) -> Document:
    """A document whose text grows as its passages are taken. It waits for no piece that it can do without."""
    from ttsprosody.text.documents.light_markup import find_stretches
    from ttsprosody.text.documents.outline import Outline

    outline, received = Outline(lang), list[str]()

    def noted() -> Iterator[str]:
        for piece in pieces:
            received.append(piece)
            yield piece

    def ready() -> Iterator[Passage]:
        looked_at = 0
        for stretch in find_stretches(noted(), lang):
            outline.add_stretch(stretch)
            yield from cut_outline(outline)
            pending = outline.open_block
            if not _is_worth_a_look(pending, stretch.text, pending.length - min(looked_at, pending.length)):
                continue
            # What stands in for the line's start is read too, as it is when the passage is spoken.
            text, n_before = pending.before + pending.text, len(pending.before)
            if (
                (found := _finished(text, lang))
                and text[n_before : found[0]].strip()
                and _is_settled(text, found[0])
            ):
                yield outline.take(found[0] - n_before, "paragraph" if found[1] else "sentence")
            looked_at = outline.open_block.length
        outline.finish()
        outline.report()
        yield from cut_outline(outline)

    def passages() -> Iterator[Passage]:
        for passage in chain(ready(), [None]):
            document.text += "".join(received)
            received.clear()
            if passage:
                yield passage

    document = Document("", passages(), has_structure=True)
    return document
