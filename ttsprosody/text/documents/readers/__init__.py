"""The readers of HTML, Markdown, EPUB and subtitles, which all fill an `Outline` through one `HtmlReader`."""

from collections import Counter
from collections.abc import Mapping, Sequence

from ttsprosody.core.draft import Span
from ttsprosody.errors import TextError
from ttsprosody.text.documents.document import Opening
from ttsprosody.text.documents.outline import Outline
from ttsprosody.text.documents.readers.html import HtmlReader
from ttsprosody.text.documents.readers.html_elements import has_main_part


def _choose_chapters(outline: Outline) -> None:
    """The highest level of heading that recurs gives the chapters, if it is one of the first three."""
    levels = Counter(block.level for block in outline.blocks if block.level)
    deepest = min((level for level, count in levels.items() if count > 1 and level <= 3), default=1)
    for block in outline.blocks:
        if block.opening and 0 < block.level <= deepest:
            block.opening = block.opening._replace(kind="chapter")


def _read_part(reader: HtmlReader, name: str, span: Span, chapters: Mapping[str, str]) -> None:
    reader.anchors = {anchor: Opening("chapter", title) for anchor, title in chapters.items()}
    reader.outline.end("paragraph")
    if "" in chapters:
        reader.outline.begin(reader.anchors[""])
    try:
        reader.read(*span)
    except TextError as error:
        raise TextError(f"The book's part {name}: {error}" if name else str(error)) from None
    reader.end("", span[1])


def read_markup(
    reader: HtmlReader, text_format: str, parts: Sequence[tuple[str, Span, Mapping[str, str]]]
) -> None:
    """Fill the reader's outline from its source. Only an EPUB has `parts`, each a `BookPart`."""
    reader.has_main_part = text_format == "html" and has_main_part(reader.source)
    if text_format == "markdown":
        from ttsprosody.text.documents.readers.markdown import read_markdown

        read_markdown(reader)
    elif text_format in ("srt", "vtt"):
        from ttsprosody.text.documents.readers.subtitles import read_subtitles

        read_subtitles(reader)
    elif text_format in ("html", "epub"):
        for part in parts or [("", (0, len(reader.source)), {})]:
            _read_part(reader, *part)
    reader.end("", len(reader.source))
    reader.outline.finish()
    if not parts:
        _choose_chapters(reader.outline)
