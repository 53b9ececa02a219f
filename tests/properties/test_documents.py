"""What holds for any Markdown, web page, book, subtitles or formula, whole or damaged."""

import io
import re
import zipfile
from contextlib import suppress

from hypothesis import example, given
from hypothesis import strategies as st

from ttsprosody import FormattedText, InputError
from ttsprosody.text.analysis import normalise_passage
from ttsprosody.text.documents import read_document
from ttsprosody.text.documents.display import DisplayedText
from ttsprosody.text.documents.formats import read_formatted
from ttsprosody.text.documents.formulas import latex_words, mathml_words

LANGUAGES = st.sampled_from(["en-US", "de", "cs"])
MATHML = "<math><mfrac><msup><mi>x</mi><mn>2</mn></msup><msqrt><mo>&minus;</mo></msqrt></mfrac>"
PAGE = (
    '<html lang="en"><title>T</title><h1 id="a">IV</h1><p>We <i lang="fr">sat</i><sup>1</sup> &amp; $x^2$.'
    f"<ol start=3><li>Tea</ol><table><tr><td>✅<td>b</table><pre><code>x</code></pre>{MATHML}</math><hr>"
)
SAMPLES = {
    "html": PAGE,
    "markdown": "---\ntitle: T\n---\n# IV\n\nWe *sat*[^1] [here](a 'b') \\* &amp; <b>x</b> $x^2$.\n\n"
    "1. Tea\n   > so\n\n| a | ✅ |\n|-|-|\n\n```\nx\n```\n\n<div>\nHi\n</div>\n\n    y\n",
    "srt": "1\n00:00:01,000 --> 00:00:02,000\n{\\an8}<i>We sat.</i>\n- Tea\n\n"
    "2\n00:00:02,000 --> 00:00:02,010\n- Tea\n",
    "vtt": "WEBVTT\nLanguage: en\n\nNOTE a\n\nb\n00:01.000 --> 00:02.000 align:left\n"
    "<v A>We <lang fr>sat<00:01.500>\n",
}
PIECES = [
    *"\n\r\t <>&;/\\\"'=[]()*_`#|$^{}:-,.019\0\x01\ufdd0\ufeffİ²", "\n\n", "-->", "<!--", "<![", "<?", "&#0;",
    "&#x110000;", "<think>", "</think>", "<p>", "</p>", "<h2>", "<math>", "<pre>", "<br>", "```", "    ",
    "9" * 5000,
]  # fmt: skip
BOOK = {
    "META-INF/container.xml": '<container><rootfile full-path="a.opf"/></container>',
    "a.opf": '<package><title>T</title><language>en</language><item id="a" href="a.html"/>'
    '<item id="n" href="n.ncx" media-type="dtbncx"/><itemref idref="a"/></package>',
    "n.ncx": '<?xml version="1.0" encoding="utf-8"?><ncx><navMap><navPoint><navLabel>One</navLabel>'
    '<content src="a.html#a"/></navPoint></navMap></ncx>',
    "a.html": PAGE,
}
LATEX = [
    *"{}^_|()[]&%$'.,=-<x2π", "10", "max", r"\\", r"\frac", r"\sqrt", r"\sum", r"\lim", r"\binom", r"\bar",
    r"\left(", r"\right)", r"\text{a}", r"\text{}", r"\mathbb", r"\begin{cases}", r"\not", r"\leq", r"\nabla",
    r"\unknown", r"\limits", r"\over", r"\choose", r"\underbrace", r"\circ", r"\$", "\\", "f(",
]  # fmt: skip


@st.composite
def damaged(draw, text):
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(text)))
        new = draw(st.sampled_from(PIECES) | st.text(max_size=3))
        text = text[:start] + new + text[start + draw(st.integers(0, 8)) :]
    return text


def words(text, lang="en-US"):
    """Each with its source, which must lie within the text."""
    document, options = (
        read_document(text, lang=lang),
        {"emoji": False, "urls": "short", "punctuation": "none"},
    )
    found = [
        word
        for passage in document.passages
        for draft in normalise_passage(passage, document, lang, None, **options)
        for word in draft.words
    ]
    shown = DisplayedText(text)
    for word in found:
        assert 0 <= word.span[0] < word.span[1] <= len(text)
        assert max(shown.span(word.span)) <= len(shown.text)
    return [(word.text, text[slice(*word.span)]) for word in found]


@given(st.data(), LANGUAGES, st.booleans())
def test_a_damaged_document_is_read_or_gets_our_error(data, lang, read_code):
    for text_format, sample in SAMPLES.items():
        with suppress(InputError):
            words(FormattedText(data.draw(damaged(sample)), text_format, read_code=read_code), lang)


WRAPPERS = {
    "html": [
        "<p>{}",
        "<h2>{}</h2>",
        "<ul><li>{}</ul>",
        "<p><a href='tea'>{}</a>",
        "<!-- tea --><div>{}</div>",
    ],
    "markdown": ["{}", "## {}", "- {}", "> *{}*", "[{}](tea)", "| {} |\n|-|", "<{}>", "`{}`", "<p>{}</p>"],
    "srt": ["1\n00:00:01,000 --> 00:00:02,000\n" + text for text in ("{}", "<i>{}</i>", "- {}")],
    "vtt": ["00:01.000 --> 00:02.000 align:left\n" + text for text in ("{}", "<v Tea>{}", "<c.tea>{}</c>")],
}


@given(st.data(), st.sampled_from(["\n", "\r\n"]))
def test_every_word_is_said_once_and_its_span_finds_it(data, line_end):
    for text_format, wrappers in WRAPPERS.items():
        blocks = st.tuples(st.sampled_from(wrappers), st.sampled_from(["tea", "title", "café", "red fox"]))
        chosen = data.draw(st.lists(blocks, max_size=5))
        text = "\n\n".join(wrapper.format(said) for wrapper, said in chosen).replace("\n", line_end)
        meant = [(word, word) for _, said in chosen for word in said.split()]
        assert words(FormattedText(text, text_format)) == meant


@given(st.sampled_from(sorted(BOOK)), st.data())
def test_a_damaged_book_is_read_or_refused_by_name(name, data):
    parts = BOOK | {name: data.draw(damaged(BOOK[name]))}
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for part, text in parts.items():
            archive.writestr(zipfile.ZipInfo(part), text, zipfile.ZIP_DEFLATED)
    garbled = bytearray(whole := file.getvalue())
    garbled[-data.draw(st.integers(1, len(whole) - 4))] = data.draw(st.integers(0, 255))
    for content in (whole, garbled):
        refusal = "a.epub"
        try:
            words(read_formatted(io.BytesIO(content), "a.epub", None, read_code=False, encoding=None))
        except InputError as error:
            refusal = str(error)
        assert "a.epub" in refusal


@given(st.lists(st.sampled_from(LATEX), min_size=1, max_size=12).map(" ".join), damaged(MATHML), LANGUAGES)
@example("{" * 900, "<math>" + "<mrow>" * 2000 + "</mrow>" * 2000, "en-US")
def test_a_formula_is_words_without_markup_or_is_only_announced(latex, mathml, lang):
    for said in (latex_words(latex, lang), mathml_words(mathml, lang)):
        assert all(word and not re.search(r"[\\{}<>^_]", word) for word, _ in said or ())
    words(FormattedText(f"So \\({latex}\\)."), lang)
