import json
import pickle

import pytest

from ttsprosody import FormattedText, TextError, label

LICENSED = """The Project Gutenberg eBook of Tea, for the use of anyone anywhere.

*** START OF THE PROJECT GUTENBERG EBOOK TEA ***

We sat down.

*** END OF THE PROJECT GUTENBERG EBOOK TEA ***

Section 1. General Terms of Use."""


@pytest.mark.parametrize("text_format", [None, "markdown"])
@pytest.mark.parametrize(
    ("text", "words", "notice"),
    [
        ("<think>The user wants a number.</think> It is twelve.", "it is twelve", "reasoning"),
        ("<Thinking>\n```\n\n# No\n</Thinking># V", "five", "reasoning"),
        ("Yes.\n<think>Cut off here", "yes", "reasoning"),
        ("Run:\n```python\nr = requests.get(url)\n\nr\n```\nDone.", "run | code block | done", "--read-code"),
        ("1. Run\n   ~~~\n   ls\n   ~~~\n", "one run | code block", "code"),
        ("It rained.14 They left.", "it rained | they left", "note mark"),
        ("It is so【4:0†source】, we[^a] hear[1][2].", "it is so we hear", "note mark (3 times)"),
        ("[Illustration: A man.\nA dog.]\n\nHe ca[Pg 12]me.", "he came", "picture, page number"),
        ("It is ~~old. Very old~~ new.", "it is new", "struck-out"),
        (LICENSED, "we sat down", "Gutenberg"),
        ("# V\n\nRain.\n\nXIV\n\nSun.", "five | rain | fourteen | sun", ""),
        ("## I Am Here", "i am here", ""),
        ("| cat | ✅ |\n|---|---|\n| dog | ❌ |", "cat yes | dog no", ""),
        (
            "Pay $5 or $6, not 7$ or 8$.",
            "pay five dollars or six dollars not seven dollars or eight dollars",
            "",
        ),
        ("See Fig.3 Results.", "see figure three results", ""),
        ("It is 5 $ + 6 $ now.", "it is five dollars plus six dollars now", ""),
        ("Chapter 3 tells of\nthe rain.\n\nSo.", "chapter three tells of the rain | so", ""),
        ("Done ✅", "done", ""),
    ],
)
def test_light_markup_reads_alike_in_plain_text_and_markdown(said, caplog, text_format, text, words, notice):
    assert said(text, text_format) == words
    assert notice in caplog.text if notice else not caplog.text


def test_a_text_about_a_reasoning_tag_keeps_its_words(said):
    assert said("Open it with <think> and go on.").endswith("and go on")


@pytest.mark.parametrize(
    ("lang", "text", "words"),
    [
        (
            "en-US",
            r"Solve $3x + 2 \leq 11$ for $x$.",
            "solve three x plus two is less than or equal to eleven for x",
        ),
        ("en-US", r"\(f(x) = \frac12 a_i^3\)", "f of x equals one half a sub i cubed"),
        ("en-US", "$$\n\\frac{-b}{\\sqrt{2 m}}\n$$", "minus b over the square root of two m"),
        ("en-US", r"\[\sum_{i=1}^n \pi\]", "the sum from i equals one to n of pi"),
        ("en-US", r"$90^\circ \text{ or } \nabla$", "ninety degrees or nabla"),
        (
            "en-US",
            r"$$25% \times \$1,000.50 = 2\frac{1}{2}$$",
            "twenty five percent times one thousand dollars and fifty cents equals two and a half",
        ),
        ("en-US", "$n! = ½ x²$", "n factorial equals one half x squared"),
        ("en-US", r"$P(A|B) = |x_{max}|$", "p of a given b equals the absolute value of x sub max"),
        ("en-US", r"$\binom{n}{k} \notin \mathbb{R}^10$", "n choose k is not in r to the power of ten"),
        ("en-US", r"$\begin{array}{cc} \bar y & 1 \\ 2 & g' \end{array}$", "y bar one two g prime"),
        ("en-US", "$" + "{" * 50 + r"\pi$", "formula"),
        ("en-US", r"$\def\a{\a\a}\a$ or $\left( x$", "formula or formula"),
        ("de", r"$x^n \cdot 2.5$", "x hoch n mal zwei komma fünf"),
        ("es", r"$\sqrt{y} \neq 2$", "raíz cuadrada de y distinto de dos"),
        ("fr", r"$\frac{a}{b}$", "a sur b"),
        ("nl", "$x^2$", "x kwadraat"),
        ("it", "$x^2$", "x al quadrato"),
        ("pt-BR", "$x^2$", "x ao quadrado"),
        ("pl", "$x^2$", "x do kwadratu"),
        ("cs", r"$a + b$, $\sqrt{2}$", "a plus b vzorec"),
    ],
)
def test_latex_is_said_in_words(said, lang, text, words):
    assert said(text, lang=lang) == words


@pytest.mark.parametrize(
    ("page", "words"),
    [
        ("<title>T</title><style>p {}</style><nav>Home</nav>Tea<script>a<b</script>", "tea"),
        ("<p>Caf&eacute; &amp; <b>t</b>ea", "café and tea"),
        ("<p>One<p hidden>No<p>Two<div>Three</div>", "one | two | three"),
        ("<ol start=4><li>Tea<li><p>Milk</ol><ul><li>Jam</ul>", "four tea | five milk | jam"),
        ("<table><tr><td>Cat<td><b>✅</b><tr><td>Dog<td>❌</table>", "cat yes | dog no"),
        ('Rain<sup><a href="#n">1</a></sup> fell.<sup>2</sup>', "rain fell"),
        ("5 m<sup>2</sup>", "five square meters"),
        ('He <span class="pagenum">[12]</span>came<del> not</del>.', "he came"),
        ('<div class="pagebreak"><p>Kept.</p></div>', "kept"),
        ("<pre><code>x = 1</code></pre><pre>A rose</pre>", "code block | a rose"),
        ("<math><msup><mi>x</mi><mn>2</mn></msup></math> or $a &lt; b$", "x squared or a is less than b"),
        ('<span style="display: none"><math display=block><mi>&pi;</mi><mspace/></math></span>', "pi"),
        ("<math><mi>x</math>", "formula"),
        ('<a href="/">Home</a><a href="/n">News</a><ol><li value=7>Tea</ol>', "home news | seven tea"),
        pytest.param("<font>" * 600 + "Tea", "tea", id="fonts"),
        ('<p><img alt="T">he end<![endif]><img alt="A cat">', "the end"),
    ],
)  # fmt: skip
def test_a_web_page_gives_its_text(said, page, words):
    assert said(f'<?xml version="1.0"?>\n<!DOCTYPE html><html>{page}</html>') == words


def test_markdown_is_parsed(said):
    text = "---\ntitle: No\n---\nTea\n===\n\n- [x] A [link][1]\n\n> So \\*\n> it is\n\n    code\n\n[1]: http://a.b"
    assert said(text, "markdown") == "tea | a link | so it is | code block"
    assert said("```sh\nmake tea\n```", "markdown", read_code=True) == "make tea"


@pytest.mark.parametrize(
    ("text_format", "text"),
    [
        ("html", "<p title='red'>\r\nA &amp;\r\n<i>red</i> <!-- fox --> fox.</p><p>Run"),
        ("markdown", "# [A](fox) &amp;\r\n\r\n> *red*\r\n> `fox`\r\n\r\n| Run |\r\n|-|"),
        ("srt", "1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}A &amp; <i>red</i>\r\n- fox\r\nRun"),
        ("text", "<think>A red fox</think>A &amp; red[1] fox. Run"),
    ],
)
def test_spans_index_the_source(text_format, text):
    utt = label(pickle.loads(pickle.dumps(FormattedText(text, text_format))))
    spans = [utt.span(index) for index in range(len(utt.words))]
    assert [text[slice(*span)] for span in spans] == ["A", "&amp;", "red", "fox", "Run"]
    assert spans[3][0] == text.rindex("fox")


@pytest.mark.parametrize("text", ["The *red* fox ran.", FormattedText("The <em>red</em> fox ran.", "html")])
def test_emphasis_is_an_accent(text):
    assert label(text).words.emphasis.tolist() == [0, 1, 0, 0]


def test_lang_attributes_switch_the_language_unless_the_user_names_the_documents(cli, tmp_path):
    (page := tmp_path / "a.html").write_text('<html lang="de"><p>3 <i lang="fr">3</i>, <i lang="xx">3</i>')

    def words(*options):
        result = cli("label", "-f", page, "--json", *options)
        assert "'xx' cannot be spoken" in result.err
        return [word["text"] for word in json.loads(result.out)["words"]]

    assert words() == ["drei", "trois", "drei"]
    assert words("--lang", "es") == ["tres", "trois", "tres"]


def test_from_overrides_the_extension(cli, tmp_path):
    (page := tmp_path / "a.md").write_text("    Tea")
    assert "Tea" not in cli("label", "-f", page).out
    assert "Tea" in cli("label", "-f", page, "--from", "text").out
    assert "Did you mean 'html'" in cli("label", "-f", page, "--from", "htlm").err


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (b"[Script Info]\r\n", "SubStation"),
        (rb"{\rtf1\ansi Hi}", "RTF"),
        (b"%PDF-1.7\n", "PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "Word"),
    ],
)
def test_a_format_that_cannot_be_read_is_named(cli, tmp_path, content, name):
    (tmp_path / "a.txt").write_bytes(content)
    result = cli("label", "-f", tmp_path / "a.txt")
    assert result.code == 2
    assert f"{name} file, which cannot be read" in result.err


@pytest.mark.parametrize(("text", "text_format"), [("<div>" * 600, "html"), (">" * 200 + " Hi", "markdown")])
def test_nesting_has_a_limit(text, text_format):
    with pytest.raises(TextError, match="deep"):
        label(FormattedText(text, text_format))


def test_polish_in_windows_1250_gets_a_hint(cli, tmp_path):
    (path := tmp_path / "a.txt").write_bytes("Łódź świeci".encode("cp1250"))
    assert "--encoding cp1250" in cli("label", "-f", path).err
    assert FormattedText.load(path, encoding="cp1250") == "Łódź świeci"
    path.write_bytes("¿Cuánto? Un cœur, £5, 3 m³, così.".encode("cp1252"))
    assert "--encoding" not in cli("label", "-f", path).err
    (page := tmp_path / "a.html").write_bytes('<meta charset="windows-1250">Łódź'.encode("cp1250"))
    assert FormattedText.load(page).endswith("Łódź")


def test_webvtt_gives_only_its_cues(said):
    text = "WEBVTT\nKind: captions\n\nNOTE no\nnot this\n\nintro\n00:01.000 --> 00:02.000 align:left\n"
    assert (
        said(text + "<v Bob>Hi <00:01.500><c>there</c>.\n\n00:03.000 --> 00:04.000\n42")
        == "hi there | forty two"
    )


@pytest.mark.parametrize("times", ["00:00:03,000 --> 00:00:02,000", "00:00:0x,000 --> 00:00:04,000"])
def test_a_bad_cue_is_refused_with_its_line(times):
    with pytest.raises(TextError, match="Line 6"):
        label(f"1\n00:00:01,000 --> 00:00:02,000\nHi\n\n2\n{times}\nHo")


def test_youtubes_rolling_captions_are_said_once_and_a_true_repeat_twice(said):
    cues = [
        ("01.000", "02.000", " \nno<00:00:01.500><c> tea</c>"),
        ("02.000", "02.010", "no tea\n "),
        ("02.010", "03.000", "no tea\nfor me"),
    ]
    text = "WEBVTT\nKind: captions\nLanguage: en-GB\n\n"
    text += "".join(f"00:00:{start} --> 00:00:{end}\n{lines}\n\n" for start, end, lines in cues)
    assert (said(text, "vtt"), FormattedText(text, "vtt").lang) == ("no tea | for me", "en-GB")
    assert said("00:01.000 --> 00:02.000\nNo\n\n00:02.000 --> 00:03.000\nNo\\N{i}tea", "srt") == "no | no tea"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("The <title> tag names it.\n\n```\n</title>\n```", "the title tag names it | code block"),
        (
            "<script> runs code.\n\nSign <your name> <kbd>here</kbd>.",
            "script runs code | sign your name here",
        ),
        ('+++\ntitle = "No"\n+++\n\n## Tea {#tea}', "tea"),
    ],
)
def test_markdown_as_people_write_it_loses_no_word(said, text, words):
    assert said(text, "markdown") == words


def test_what_a_site_puts_around_an_article_is_left_out_with_a_notice(said, caplog):
    page = (
        '<header>Shop</header><div role="dialog">Cookies?</div><div aria-hidden="true">Shy</div><main>'
        '<header><h1>Tea</h1></header><p class="dialog">Hi.</main><footer>Terms</footer>'
    )
    assert said(page, "html") == "tea | hi"
    assert "navigation (3 times), hidden text" in caplog.text
    assert said("<header><h1>Tea</h1></header><main>Hi.</main>", "html") == "tea | hi"


def test_a_page_states_its_author_in_either_order():
    assert FormattedText('<meta content="Zoe Lee" name="author">', "html").author == "Zoe Lee"


@pytest.mark.parametrize("text_format", [None, "markdown"])
def test_a_comment_and_a_links_address_are_silent(said, text_format):
    text = 'See <!-- not. This --> [the news][1].\n\n[1]: https://a.org/b "A title"\n'
    assert said(text, text_format) == "see the news"


def test_subtitles_and_lexicons_of_too_many_lines_are_refused(tmp_path):
    with pytest.raises(TextError, match="over 2,000,000 lines"):
        label(FormattedText("\n" * 2_000_001, "srt"))
    (tmp_path / "a.dict").write_bytes(b"A  AH0\n" * 1_000_001)
    with pytest.raises(TextError, match="over 1,000,000 lines"):
        label("A", lexicon=tmp_path / "a.dict")


@pytest.mark.parametrize(
    ("tag", "cure"), [("<break\xa0/>", "U\\+00A0"), ("<break time=“1s”/>", "curly quote")]
)
def test_ssml_that_was_copied_from_a_page_is_told_its_fault(tag, cure):
    with pytest.raises(TextError, match=cure):
        label(f"<speak>Hi {tag}</speak>")
