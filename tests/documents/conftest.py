import zipfile
from functools import cache

import pytest

from ttsprosody import FormattedText
from ttsprosody.synthesis.frontend import rule_front_end

front_end = cache(rule_front_end)


@pytest.fixture
def said():
    """The words of a text in lower case, with a bar between sentences."""

    def say(text, text_format=None, lang="en-US", **options):
        text = FormattedText(text, text_format, **options) if text_format else text
        sentences = front_end(lang).sentences(text, allow_empty=True)
        return " | ".join(" ".join(utt.words.text).lower() for utt in sentences)

    return say


CONTAINER = """<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles>
<rootfile full-path="OPS/book.opf"/></rootfiles></container>"""
PACKAGE = """<package xmlns="http://www.idpf.org/2007/opf" xmlns:dc="http://purl.org/dc/elements/1.1/">
<metadata><dc:title>Tea &amp; Toast; #1</dc:title><dc:creator>Zoë Lee</dc:creator>
<dc:language>en</dc:language></metadata>
<manifest><item id="b" href="text/a%20b.xhtml"/><item id="a" href="text/z.xhtml"/>
<item id="toc" href="toc.xml" {}/></manifest>
<spine><itemref idref="a"/><itemref idref="b"/></spine></package>"""
ENTRIES = [("text/z.xhtml", "The Café"), ("text/a%20b.xhtml#two", "Rain"), ("text/a%20b.xhtml#three", "End")]
PAGE = '<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"><head><title/></head><body>{}</body></html>'


@pytest.fixture
def book(tmp_path):
    """Write an EPUB of three chapters in two files. `changes` replaces parts, or with None removes them."""

    def write(changes=None, version=3):
        links = "".join(f'<li><a href="{link}">{title}</a></li>' for link, title in ENTRIES)
        points = "".join(
            f'<navPoint><navLabel><text>{title}</text></navLabel><content src="{link}"/></navPoint>'
            for link, title in ENTRIES
        )
        kind = 'properties="nav"' if version == 3 else 'media-type="application/x-dtbncx+xml"'
        parts = {
            "META-INF/container.xml": CONTAINER,
            "OPS/book.opf": PACKAGE.format(kind),
            "OPS/toc.xml": PAGE.format(f"<nav><ol>{links}</ol></nav>")
            if version == 3
            else f"<ncx><navMap>{points}</navMap></ncx>",
            "OPS/text/z.xhtml": PAGE.format('<h1>I</h1><p>We sat<a epub:type="noteref">1</a> down.</p>'),
            "OPS/text/a b.xhtml": PAGE.format('<h1 id="two">II</h1><p>It rained.</p><p id="three">Bye.</p>'),
        }
        with zipfile.ZipFile(tmp_path / "book.epub", "w") as archive:
            for name, content in (parts | (changes or {})).items():
                if content is not None:
                    archive.writestr(name, content)
        return tmp_path / "book.epub"

    return write
