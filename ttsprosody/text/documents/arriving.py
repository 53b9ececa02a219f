"""Cutting a text that is still arriving, as soon as each sentence is sure to be over."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from ttsprosody.core.draft import Draft
from ttsprosody.core.languages import load_rules
from ttsprosody.text.documents.document import Document, Passage
from ttsprosody.text.documents.light_markup import find_stretches
from ttsprosody.text.documents.outline import Block, Outline
from ttsprosody.text.documents.plain import (
    LONG_TEXT_CHARACTERS,
    LONGEST_BLOCK_CHARACTERS,
    cut_between,
    cut_outline,
    has_open_markup,
    is_open,
)
from ttsprosody.text.normalise import normalise

_MAY_END = r"[.?!…:\n]"
_PLAIN_END = r"(?<![^\s'’\"“«¿¡(])([^\W\d_]{2,})\s?[.?!]+[\"'”’»)*_]*\s+\Z"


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
    end = cut_between(text, *last) if len(last) == 2 else None
    return None if end is None else (end, last[0].ends_paragraph)


def _is_settled(text: str, end: int) -> bool:
    """Whether a cut stays right whatever follows. A lone sign before it may yet belong to a number."""
    return not (
        is_open(text, end)
        or re.fullmatch(r"\s[-+–#~@<>=] ", text[max(end - 2, 0) : end + 1])
        or has_open_markup(text, len(text))
    )


def _is_worth_a_look(pending: Block, piece: str, n_new: int) -> bool:
    """Each look reads all that is pending, so looks grow rarer while no sentence ends."""
    if pending.length > LONG_TEXT_CHARACTERS:
        return n_new > pending.length // 4
    return n_new > LONGEST_BLOCK_CHARACTERS or bool(
        re.search(_MAY_END, pending.text) and re.search(r"\s", piece)
    )


def arriving(pieces: Iterable[str], lang: str) -> Document:
    """A document whose text grows as its passages are taken. It waits for no piece that it can do without."""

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
