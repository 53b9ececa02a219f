"""What holds for any lexicon that a user brings."""

import csv
import io
import json

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from ttsprosody import InputError
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.text.lexicon import Lexicon

LANGUAGES = st.sampled_from(["en-US", "en-GB", "de", "es", "fr"])
SAMPLES = [
    (
        "a.yaml",
        "version: 1\nwords:\n  tomato: təˈmɑtoʊ\n  SQL: [{respelling: SEE-kwul, pos: NOUN}, &a 's@\"k']\n",
    ),
    ("a.tsv", '# version 1\ntomato\tt@"mA:t@U\tNOUN\tsampa\nSQL\tengine X\n'),
    ("a.csv", 'My words\nword;ipa;pos\n"tomato";/təˈmɑː.təʊ/;\nSQL;sikwəl;noun\n'),
    ("a.dict", ";;; mine\nTOMATO  T AH0 M AA1 T OW0\nSQL(1)  S IY1 K W AH0 L\n"),
    (
        "a.pls",
        '<lexicon alphabet="ipa"><lexeme role="a:NN"><grapheme>tomato</grapheme><phoneme>təˈmɑtoʊ</phoneme>'
        "</lexeme><lexeme><grapheme>SQL</grapheme><alias>sequel</alias></lexeme></lexicon>",
    ),
]
PIECES = [*"\t\n\r,;|\"'#:[]{}&*?-!.ˈː/\0\xa0\u0303 ɲʘя", "*a", "<<: ", "? ", "9" * 5000, "a" * 600, "!!int "]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("lexicons")


@st.composite
def damaged(draw):
    name, text = draw(st.sampled_from(SAMPLES))
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(text)))
        new = draw(st.sampled_from(PIECES) | st.text(max_size=3))
        text = text[:start] + new + text[start + draw(st.integers(0, 6)) :]
    return name, text


@given(damaged(), LANGUAGES)
@example(("a.yaml", "a: " + "[" * 100_000), "de")
@example(("a.yaml", "words: {? [a]: b, c: d}"), "de")
@example(("a.csv", f'a,"{"b" * 200_000}"'), "de")
def test_a_damaged_lexicon_is_spoken_or_refused_by_name(folder, file, lang):
    path = folder / file[0]
    path.write_bytes(file[1].encode())
    refusal = str(path)
    try:
        utt = FrontEnd(lang, lexicon=Lexicon(path, lang)).utterance("The tomato's SQL")
        assert set(utt.phones.word_index.tolist()) == set(range(len(utt.words)))
    except InputError as error:
        refusal = str(error)
    assert str(path) in refusal


@given(
    LANGUAGES,
    st.sampled_from(["yaml", *"\t;,|"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.data(),
)
def test_phones_come_back_as_they_were_saved_in_any_layout(folder, lang, layout, encoding, data):
    words = st.sampled_from(["no", "null", "1.0", "C++", "New York", "a,b", 'x"y', "café", "version", "word"])
    phones = st.lists(st.sampled_from(inventory(lang).phonemes), min_size=1, max_size=6)
    entries = data.draw(st.dictionaries(words, phones, min_size=1))
    if layout == "yaml":
        text = json.dumps({word: {"ipa": " ".join(ipa)} for word, ipa in entries.items()}, ensure_ascii=False)
    else:
        rows = [("Word", "IPA"), *((word, " ".join(ipa)) for word, ipa in entries.items())]
        csv.writer(stream := io.StringIO(), delimiter=layout).writerows(rows)
        text = stream.getvalue()
    path = folder / ("a.yaml" if layout == "yaml" else "a.csv")
    path.write_bytes(text.encode(encoding))
    lexicon = Lexicon(path, lang)
    assert {word: list(lexicon.look_up(word, "NOUN").phones) for word in entries} == entries


@given(st.text("abcdefghijklmnopqrstuvwxyz", min_size=1, max_size=3), LANGUAGES)
@example("iv", "en-US")
@example("feb", "en-US")
def test_a_short_piece_of_a_respelling_is_never_spelled_or_expanded(folder, piece, lang):
    (path := folder / "a.yaml").write_text(f"foo: {{respelling: {piece}-BAH}}", encoding="utf-8")
    nuclei = [
        phone for phone in Lexicon(path, lang).look_up("foo", "").phones if inventory(lang)[phone].syllabic
    ]
    # German's vocalised r is no syllable.
    assert len(nuclei) - nuclei.count("ɐ") <= 1 + sum(letter in "aeiouy" for letter in piece)
