"""What holds for any SSML, well formed or not."""

from contextlib import suppress
from functools import cache
from xml.sax.saxutils import quoteattr

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody import InputError, Synthesizer, limits
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.text.documents import read_document

GOOD = {
    "p": {},
    "s": {"xml:lang": ["de", "fr-CA"]},
    "w": {},
    "audio": {"src": ["a.wav"]},
    "lang": {"xml:lang": ["es", "en-GB", "xx"]},
    "voice": {"gender": ["male", "female"], "languages": ["de:en fr", "*"]},
    "emphasis": {"level": ["strong", "none"]},
    "media": {"begin": ["1s", "a.end+2"], "soundLevel": ["-6dB"]},
    "mstts:silence": {
        "type": ["Leading", "Tailing-exact", "Comma-exact", "Sentenceboundary"],
        "value": ["90ms"],
    },
    "mark": {"name": ["here"]},
    "break": {"time": ["0s", "250ms"], "strength": ["none", "x-strong"]},
    "prosody": {
        "rate": ["slow", "150%"],
        "pitch": ["+2st", "120Hz", "-10%"],
        "range": ["x-low", "+5Hz"],
        "volume": ["silent", "+6dB"],
        "duration": ["0s", "2s"],
        "contour": ["(0%,+2st) (100%,low)", "(120%,+1st)"],
    },
}
TOKENS = {
    "sub": {"alias": ["one. Two", "", "7 kg"]},
    "phoneme": {"ph": ["təˈmɑtoʊ", "s", 't@"m'], "alphabet": ["ipa", "sampa", "x-sampa", "sapi", "ups"]},
    "say-as": {
        "interpret-as": [
            "cardinal",
            "ordinal",
            "characters",
            "date",
            "time",
            "telephone",
            "unit",
            "other",
            "duration",
            "digits",
            "name",
            "bleep",
        ],
        "format": ["dmy", ",", "hms12"],
    },
    "desc": {},
}
ODD = st.sampled_from(["", " ", "nan", "inf", "-1s", "1e9s", "9" * 400 + "%", "-100%", "0Hz", "٣s", "../a"])
TEXT = st.lists(
    st.sampled_from([" zorbal ", " zorbal ", *' \n.,?¿("-5é👍я', "12:30", "3/4", "&amp;", "&#x301;", "Dr."]),
    max_size=5,
).map("".join)


def documents(elements, odd):
    @st.composite
    def element(draw, content):
        name = draw(st.sampled_from(sorted(elements)))
        values = {key: draw(st.sampled_from(good) | odd) for key, good in elements[name].items()}
        kept = [key for index, key in enumerate(values) if not index or draw(st.booleans())]
        attributes = "".join(f" {key}={quoteattr(values[key])}" for key in kept)
        return f"<{name}{attributes}>{draw(content)}</{name}>"

    return st.recursive(TEXT, lambda inner: st.lists(inner | element(inner), max_size=4).map("".join))


@st.composite
def damaged(draw):
    text = draw(documents(GOOD | TOKENS, ODD))
    start = draw(st.integers(0, len(text)))
    new = st.sampled_from(
        ["", "<", ">", "&", '"', "\0", "\ud800", "\r\n", "<![CDATA[a]]>", "<!-- -->", "<?a?>"]
    )
    return text[:start] + draw(new | st.text(max_size=3)) + text[start + draw(st.integers(0, 9)) :]


def read(ssml):
    """Each spoken word, with the characters that its span covers."""
    utts = list(FrontEnd("en-US").sentences(ssml, True, allow_empty=True))
    spans = [utt.span(word.index) for utt in utts for word in utt.words]
    assert all(0 <= start <= end <= len(ssml) for start, end in spans)
    assert [start for start, _ in spans] == sorted(start for start, _ in spans)
    return list(
        zip([word.text for utt in utts for word in utt.words], (ssml[a:b] for a, b in spans), strict=True)
    )


@cache
def synthesizer():
    return Synthesizer(voice="us1", style="rules")


@given(documents(GOOD, st.nothing()))
def test_valid_markup_loses_no_word_and_spans_index_the_raw_input(ssml):
    covered = [written for word, written in read(ssml) if word == "zorbal"]
    assert ["zorbal" in written for written in covered] == [True] * ssml.count("zorbal")


@given(documents(GOOD | TOKENS, st.nothing()) | documents(GOOD | TOKENS, ODD) | damaged())
def test_any_markup_is_read_or_refused_with_its_place(ssml):
    refusal = "SSML line"
    try:
        read(ssml)
    except InputError as error:
        refusal = str(error)
    assert refusal.startswith("SSML line")


@given(documents({name: GOOD[name] for name in ("s", "break", "prosody", "emphasis", "mark")} | TOKENS, ODD))
def test_markup_that_is_accepted_gives_finite_prosody(ssml):
    with suppress(InputError):
        _, prosody = synthesizer().plan(ssml, ssml=True)
        assert (prosody.duration_ms > 0).all()
        assert np.isfinite([*prosody.duration_ms, *prosody.pause_ms, *prosody.f0_semitones]).all()


def test_a_token_element_makes_one_word_of_marked_up_parts():
    assert [word for word, _ in read("a<w>cup<mark name='m'/>board</w>door")] == ["a", "cupboard", "door"]


def test_several_voices_are_asked_for_in_their_order():
    (passage,) = read_document('<voice name="us2 us1" languages="*">Hi</voice>', ssml=True).passages
    assert passage.speaker == ("", "us2 us1", "")


def test_a_numbers_detail_names_the_mark_between_its_groups():
    words = read('<say-as interpret-as="cardinal" detail=".">2.000</say-as>')
    assert [word for word, _ in words] == ["two", "thousand"]


@pytest.mark.parametrize(
    ("template", "limit"),
    [
        ("{}", limits.MAX_SSML_CHARACTERS),
        ('<sub alias="{}">a</sub>', limits.MAX_SSML_TOKEN_CHARACTERS),
        ('<say-as interpret-as="date">{}</say-as>', limits.MAX_SSML_TOKEN_CHARACTERS),
        ('<phoneme ph="{}">a</phoneme>', limits.MAX_PRONUNCIATION_CHARACTERS),
    ],
)
def test_markup_past_a_limit_is_refused_with_that_limit(template, limit):
    with pytest.raises(InputError, match=f"over {limit:,} characters"):
        read(template.format("a" * (limit + 1)))
