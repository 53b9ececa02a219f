from itertools import product

import pytest

from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.errors import InputError
from ttsprosody.mbrola.score import score_utterance
from ttsprosody.mbrola.voice import Voice


@pytest.fixture
def mapped(spoken):
    def lines(voice, ipa, **options):
        score = score_utterance(*spoken(ipa, **options), voice, strict=True)
        return " ".join(f"{line.name}/{line.duration_ms:g}".removesuffix("/100") for line in score.lines)

    return lines


@pytest.mark.parametrize(
    ("name", "ipa", "symbols"),
    [
        ("us1", "tʰ oʊ | ɾ ə ɫ", "t_h @U 4 @ l"),
        ("us2", "kʰ ɝ | tʃ aɪ", "k_h r= tS AI"),
        ("us3", "pʰ ɑ ɹ | ɾ i", "p A r 4 i"),
        ("us3", "b ɛ ɫ | ɾ i", "b E l d i"),
        ("us3", "l ɪ | ɾ ə l | h j u", "l I 4 l=/200 h iU/200"),
        ("en1", "tʰ ɛ ɫ | ɹ ɒ ŋ", "t e 5 r Q N"),
    ],
)
def test_each_english_voice_uses_what_it_has(name, ipa, symbols, mapped):
    assert mapped(Voice.load(name), ipa) == symbols


@pytest.mark.parametrize(("name", "lang"), list(product(["en1", "us1", "us2", "us3"], ["en-US", "en-GB"])))
def test_every_english_voice_takes_any_two_phones_of_either_accent(name, lang, spoken, plain_mbrola):
    pairs = [" ".join(pair) for pair in product(inventory(lang).phones, repeat=2)]
    utt, prosody = spoken("|".join(pairs), lang, duration_ms=[10] * 2 * len(pairs))
    voice = Voice.load(name)
    score = score_utterance(utt, prosody, voice)
    assert "_" not in {line.name for line in score.lines}
    assert plain_mbrola(score, voice) == pytest.approx(160 * len(utt.phones), abs=200)


def test_a_glottal_stop_fuses_with_its_vowel_or_else_joins_it(described, mapped, spoken):
    rules = 'lang: en-US\nphone_map: {ʔ: {joins: next}}\nrules: [{match: ʔ vowel, becomes: "?$2"}]'
    assert mapped(described("de4", rules), "ʔ a m | ʔ ɪ n") == "?a/200 m ?I/200 n"
    assert mapped(described("de2", rules), "ʔ a m | ʔ ɪ n") == "a/200 m I/200 n"
    assert score_utterance(*spoken("ʔ a m"), described("de4", rules)).end.tolist() == [1600, 3200, 4800]


def test_a_phone_never_joins_a_pause(described, mapped):
    voice = described("fr1", "lang: en-US\nphone_map: {ʔ: {joins: next}, h: {joins: previous}}")
    assert mapped(voice, "a ʔ | h a", pause_ms=[0, 50, 0, 0]) == "a/200 _/50 a/200"
    assert mapped(voice, "a ʔ | h a") == "a a/300"
    assert mapped(voice, "ʔ h").endswith("/200")


def test_symbols_share_a_phones_time(described, mapped):
    voice = described("fr1", 'lang: en-US\nphone_map: {n̩: {becomes: "@ n", shares: [1, 3]}, ɲ: n j}')
    assert mapped(voice, "ɲ a | t n̩") == "n/50 j/50 a t @/25 n/75"


def test_unmapped_phones_fall_back_on_phoneme_halves_or_nearest(described, mapped):
    voice = described("fr1", "lang: en-US")
    assert mapped(voice, "ɾ iː | tʃ ɑ | β ɯ t̚") == "t i t/50 S/50 a v u t"


@pytest.mark.parametrize(
    ("context", "symbols"),
    [
        ("stress: 1", "z a z s i s"),
        ("part: coda", "s a z s i z"),
        ("part: [onset], stress: [0, 2]", "s a s z i s"),
        ("word_initial: true", "z a s z i s"),
        ("word_final: false, preceded_by: _", "z a s s i s"),
        ("followed_by: _ voiceless+fricative", "s a z s i z"),
        ("preceded_by: i|e", "s a s s i z"),
    ],
)
def test_rules_apply_only_in_their_context(context, symbols, described, mapped):
    voice = described("fr1", f"lang: en-US\nrules: [{{match: s, becomes: z, {context}}}]")
    assert mapped(voice, "ˈ s a s | s i s") == symbols


def test_a_pause_is_a_context_and_no_rule_spans_it(described, mapped):
    voice = described(
        "fr1", "lang: en-US\nrules: [{match: s s, becomes: S}, {match: s, followed_by: _, becomes: z}]"
    )
    assert mapped(voice, "a s | s i") == "a S/200 i"
    assert mapped(voice, "a s | s i", pause_ms=[0, 30, 0, 0]) == "a z _/30 s i"


def test_the_map_reads_backwards(described):
    voice = described("de4", "phone_map: {b: b, β: b, dʒ: d Z, ɹ: r}\nsymbols: {L: ɫ}")
    expected = [("ʔ", "aː"), ("b",), ("ɹ",), ("ɫ",), ("_",)]
    assert list(map(voice.phone_map.reading, ["?a:", "b", "r", "L", "_"])) == expected
    reading = Voice.load("en1").phone_map.reading
    assert list(map(reading, ["e", "5", "@U"])) == [("ɛ",), ("ɫ",), ("əʊ",)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("phone_map: {ɛ: EH}", "phone_map, ɛ: 'EH' is not in the database"),
        ("phone_map: {E1: E}", "'E1' is not an IPA phone"),
        ("phone_map: {ɛ: }", "must be symbols"),
        ("phone_map: {ɛ: $1}", "refers to no phone"),
        ("phone_map: {ɛ: {becomes: E, stress: 1}}", "Move this one to 'rules'"),
        ("phone_map: [a]", "must be a mapping"),
        ("phonemap: {}", "Did you mean 'phone_map'"),
        ("rules: [{match: a, becomes: a a, shares: [1]}]", "item 1 > shares: the list must have 2"),
        ("rules: [{match: a, becomes: a, followed_by: vowels}]", "Did you mean 'vowel'"),
        ("rules: [{match: a, becomes: a, part: rhyme}]", "Unknown part"),
        ("rules: [{match: a, joins: left}]", "Choose from: next"),
        ("rules: [a]", "item 1' must be a mapping"),
        ("symbols: {a: '7'}", "give IPA phones"),
        ("gain: loud", "a number from"),
        ("like: nobody", "'like' names 'nobody'"),
        ("like: mine0.yaml", "leads back here"),
        ("lang: [", "line"),
    ],
)
def test_a_mistake_in_a_description_is_named(content, message, described):
    with pytest.raises(InputError, match=rf"mine0\.yaml.*{message}"):
        described("fr1", content)
