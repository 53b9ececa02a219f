from itertools import pairwise

from hypothesis import given, settings
from hypothesis import strategies as st

from ttsprosody.text.analysis import normalise_passage
from ttsprosody.text.documents import read_document, read_pieces

INLINE = [
    "It rained.", "They left!", "Why?", "the tea", "Dr. Li", "Note:", "42", "$5", "3.5 kg", "I", "V", "A",
    "OK.", "**Bold. More**", "*so*", "_it is. So_", "`a. B`", "[See. This](http://a.b/c)",
    "![A cat](c.png)", "<b>big</b>", '<a href="x. Y">go</a>', "~~Old. Text~~", "$x^2$", r"\(a_1 + b\)",
    "$$\n\\pi\n$$", "rained.14", "so[1]", "[^a]", "【4:0†source】", "[Pg 3]",
    "<think>Hm. So\n\n# no</think>", "</think>", "&amp;", "✅", "|", "#", "-", "*", ">", "- 5 °C", "1.",
    "(yes)", '"Go."', "e.g.", "www.a.org", "$", "`", "[", "👍",
    "<!-- a. B -->", r"$$\$5$$",
]  # fmt: skip
OPENERS = ["", "", "", "# ", "### ", "- ", "* ", "  - ", "1. ", "2) ", "> ", "| ", "- [x] ", "Chapter "]
WHOLE_LINES = ["", "", "```", "```py", "~~~", "---", "* * *", "|---|---|", "IV", "<think>", "[1]: http://a.b"]
LINE = st.sampled_from(WHOLE_LINES) | st.builds(
    str.__add__,
    st.sampled_from(OPENERS),
    st.lists(st.sampled_from(INLINE), min_size=1, max_size=6).map(" ".join),
)
MARKDOWN = st.builds(str.join, st.sampled_from(["\n", "\n\n", "\r\n"]), st.lists(LINE, max_size=6))


def words(document, lang):
    return [
        (word.text, word.span)
        for passage in document.passages
        for draft in normalise_passage(
            passage, document, lang, None, emoji=False, urls="short", punctuation="none"
        )
        for word in draft.words
    ]


@settings(max_examples=2 * settings().max_examples)
@given(MARKDOWN, st.sampled_from(["en-US", "de"]), st.lists(st.integers(0, 200)))
def test_streamed_markdown_gives_the_words_of_the_whole_text(text, lang, cuts):
    whole = words(read_document(text, lang=lang), lang)
    pieces = [text[start:end] for start, end in pairwise([0, *sorted(cuts), None])]
    assert words(read_pieces(pieces, None, lang), lang) == whole
    assert words(read_pieces(iter(text), None, lang), lang) == whole


def test_a_sentence_is_given_before_the_text_after_it_arrives():
    def pieces():
        yield from "<think>So.</think>\n# Tea\nIt costs $5 in all. "
        raise AssertionError("It waited for more.")

    passages = iter(read_pieces(pieces(), None, "en-US").passages)
    assert [next(passages).text.strip() for _ in range(2)] == ["Tea", "It costs $5 in all."]
