"""Cutting plain text between sentences: a long one into blocks, and one that is still arriving."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from ttsprosody.core.draft import Draft
from ttsprosody.core.languages import load_rules
from ttsprosody.text.documents.document import Document, Passage
from ttsprosody.text.normalise import normalise

LONG_TEXT_CHARACTERS = 4000
# Blocks are small, as the audio of several is held at once.
_SHORTEST_BLOCK_CHARACTERS, _LONGEST_BLOCK_CHARACTERS = 200, 800
_MAY_END = r"[.?!…:\n]"
_PLAIN_END = r"(?<![^\s'’\"“«¿¡(])([^\W\d_]{2,})\s?[.?!]+[\"'”’»)*_]*\s+\Z"


def _cut(text: str, before: Draft, after: Draft) -> int | None:
    """Where to cut between two sentences: at a line end, or else the last space; None if they touch."""
    start, end = before.words[-1].span[1], after.words[0].span[0]
    found = re.compile(r"\n").search(text, start, end) or re.compile(r"\s(?=\S*\Z)").search(text, start, end)
    return found.start() if found else None


def cut_blocks(text: str, lang: str) -> Iterator[Passage]:
    """Passages that can be spoken independently, and so by several processes with the same result.

    A block ends with a paragraph if one is near. Otherwise it ends with a sentence, and the next block
    does not know which words this one has said.
    """
    start, starts_paragraph = 0, True
    for before, after in (
        pairwise(normalise(text, lang, quiet=True)) if len(text) > LONG_TEXT_CHARACTERS else ()
    ):
        enough = _SHORTEST_BLOCK_CHARACTERS if before.ends_paragraph else _LONGEST_BLOCK_CHARACTERS
        is_long = after.words[0].span[0] - start >= enough
        if is_long and (end := _cut(text, before, after)) is not None:
            ends = "paragraph" if before.ends_paragraph else "block"
            yield Passage(text[start:end], ends=ends, starts_paragraph=starts_paragraph, offset=start)
            start, starts_paragraph = end, before.ends_paragraph
    yield Passage(text[start:], starts_paragraph=starts_paragraph, offset=start)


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


def _is_worth_a_look(pending: str, piece: str, n_new: int) -> bool:
    """Each look reads all that is pending, so looks grow rarer while no sentence ends."""
    if len(pending) > LONG_TEXT_CHARACTERS:
        return n_new > len(pending) // 4
    return n_new > _LONGEST_BLOCK_CHARACTERS or bool(re.search(_MAY_END, pending) and re.search(r"\s", piece))


def arriving(pieces: Iterable[str], lang: str) -> Document:
    """A document whose text grows as its passages are taken. It waits for no piece that it can do without."""

    def passages() -> Iterator[Passage]:
        pending, start, looked_at = "", 0, 0
        for piece in pieces:
            pending += piece
            if not _is_worth_a_look(pending, piece, len(pending) - looked_at):
                continue
            if found := _finished(pending, lang):
                document.text += pending[len(document.text) - start :]
                yield Passage(pending[: found[0]], ends="paragraph" if found[1] else "sentence", offset=start)
                pending, start = pending[found[0] :], start + found[0]
            looked_at = len(pending)
        document.text += pending[len(document.text) - start :]
        yield Passage(pending, offset=start)

    document = Document("", passages())
    return document
