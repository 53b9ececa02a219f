import pytest

from ttsprosody import InputError, label
from ttsprosody.limits import MAX_PLS_CHARACTERS
from ttsprosody.text.lexicon import Lexicon


@pytest.fixture
def say(tmp_path):
    def run(text, content, name="words.yaml", encoding="utf-8"):
        (tmp_path / name).write_bytes(content.encode(encoding))
        utt = label(text, lang="en-US", lexicon=tmp_path / name)
        phonemes = [utt.inventory.phoneme(symbol) for symbol in utt.phones.symbol]
        return [
            "".join(phonemes[a : b + 1])
            for a, b in zip(utt.word_first_phone, utt.word_last_phone, strict=True)
        ]

    return run


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.yaml", "tomato: təˈmɑːtəʊ"),
        ("a.yaml", "version: 1\nwords:\n  Tomato: {sampa: 't@\"mA:t@U'}"),
        ("a.yml", "tomato: {respelling: tuh-MAH-toe}"),
        ("a.tsv", "tomato\tt ə m ˈɑ t oʊ\n"),
        ("a.tsv", '# version 1\n\ntomato\tt@"mA:t@U\r\n'),
        ("a.tsv", "My words\nPOS\tWord\tIPA\n\ttomato\t/təˈmɑtoʊ/\n\t\t\n"),
        ("a.csv", 'word;sampa\ntomato;"t@""mA:t@U"\n'),
    ],
)
def test_every_alphabet_and_layout_overrides_the_dictionary(say, name, content):
    assert say("tomato", content, name)[0].replace("ʌ", "ə") == "təmɑtoʊ"


def test_a_lexicon_saved_by_windows_reads_the_same(say):
    assert say("either", "either\tˈaɪðɚ\r\n", "a.txt", "utf-16") == ["aɪðɚ"]


def test_an_entry_can_hold_for_one_part_of_speech(say):
    words = say("They permit the permit.", "permit\tˈpɪm\tNOUN\n", "a.tsv")
    assert (words[1], words[3]) == ("pɚmɪt", "pɪm")


def test_entries_override_what_normalisation_would_spell_expand_or_split(say):
    content = "SQL: {respelling: sequel}\nC++: ˈsiplʌs\nR2-D2: ˈɑɹtu\nNew York: ˈɡɑθəm"
    assert say("SQL, C++, R2-D2's New York", content) == ["sikwəl", "siplʌs", "ɑɹtuz", "ɡɑθəm"]


def test_an_entry_in_capitals_leaves_the_lower_case_word_alone(say):
    assert say("US told us", "US: ˈjuɛs")[::2] == ["juɛs", "ʌs"]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.yaml", "cat: kæt\ndog: dɔʘ\n", r"line 2: 'ʘ' in 'dɔʘ' is not a phone of en-US"),
        ("a.tsv", "cat\tkæt\n\ndog\tdɔɡ\tNUON\n", r"line 3: .*Did you mean 'NOUN'"),
        ("a.tsv", "cat\tkæt\ndog\n", "line 2: expected the columns"),
        ("a.yaml", "cat: {ipa: kæt, colour: red}", "line 1: Unknown key 'colour'"),
        ("a.tsv", "ipa\tpos\nkæt\tNOUN\n", "line 1: the header needs"),
        ("a.tsv", "cat\tMcDonald\n", "read as sampa"),
        ("a.yaml", "cat: [", "not valid YAML"),
        ("a.yaml", "version: 99\ncat: kæt", "Upgrade ttsprosody"),
    ],
)
def test_a_mistake_is_named_with_its_line(say, name, content, message):
    with pytest.raises(InputError, match=message):
        say("cat", content, name)


@pytest.mark.parametrize(
    ("lang", "entry", "expected"),
    [
        ("es", '"pero', "p e ɾ o"),
        ("es", '"perro', "p e r o"),
        ("es", '"pero\t\tx-sampa', "p e r o"),
        ("es", "ˈai̯ɾe", "a j ɾ e"),
        ("es", "ˈlaβ̞a", "l a β a"),
        ("de", '"le:b=n', "l eː b n̩"),
        ("de", '"le:bn=', "l eː b n̩"),
        ("de", "naˈt͡si̯oːn", "n a ts j oː n"),
        ("de", "çiː", "ç iː"),
        ("fr", "pø", "p ø"),
        ("fr", "sœr", "s œ ʁ"),
        ("fr", "sœur", "s œ ʁ"),
        ("fr", "fɛːt", "f ɛ t"),
        ("fr", "bo~ZuR", "b ɔ̃ ʒ u ʁ"),
        ("en-US", "bɝːd", "b ɝ d"),
        ("en-US", "nuh-VAD-uh", "n ə v æ d ə"),
        ("en-US", "AP-ul", "æ p ə l"),
        ("en-US", "ih-LEK-tiv", "ɪ l ɛ k t ɪ v"),
        ("en-US", "BUT-n", "b ʌ t n"),
        ("en-GB", "eg-ZAM", "ɛ ɡ z æ m"),
        ("en-GB", "ay-vi", "eɪ v ɪ"),
        ("de", "ACK-t-iv", "a k t ɪ f"),
        ("fr", "ok-ta", "ɔ k t a"),
        ("en-GB", "LES-ter", "l ɛ s t ə"),
        ("en-GB", "ˈwɔːtə(r)", "w ɔː t ə"),
        ("en-GB", "ˈsʌdᵊn", "s ʌ d ə n"),
    ],
)
def test_entries_are_read_as_each_languages_dictionaries_write_them(tmp_path, lang, entry, expected):
    (tmp_path / "a.tsv").write_text(f"foo\t{entry}\n", encoding="utf-8")
    assert " ".join(Lexicon(tmp_path / "a.tsv", lang).look_up("foo", "NOUN").phones) == expected


def test_an_empty_lexicon_is_reported(say, caplog):
    assert say("cat", "") == ["kæt"]
    assert "has no entries" in caplog.text


@pytest.mark.parametrize("said", ["t??m?to?", "t?mato"])
def test_ipa_that_a_spreadsheet_turned_into_question_marks_is_refused(cli, tmp_path, said):
    (tmp_path / "words.csv").write_text(f"word,pronunciation\ntomato,{said}\n")
    done = cli("label", "tomato", "--lexicon", tmp_path / "words.csv")
    assert done.code == 2 and "line 2" in done.err and "UTF-8" in done.err


def test_titles_and_a_repeated_header_are_no_entries(cli, tmp_path):
    table = "My words\nby me\nMay\nJune\nWord;IPA\nniche;nɪtʃ\nWord;IPA\n"
    (tmp_path / "words.csv").write_text(table, encoding="utf-8")
    out = cli("label", "word niche", "--lexicon", tmp_path / "words.csv").out
    assert "w ɝ d" in out and "n ɪ tʃ" in out


def pls(lexemes, attributes='alphabet="ipa" xml:lang="en-US"'):
    return f'<?xml version="1.0"?>\n<lexicon version="1.0" {attributes}>\n{lexemes}\n</lexicon>'


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.dict", ";;; mine\nTOMATO  T AH0 M AA1 T OW0\nTOMATO(1)  T AH0 M EY1 T OW0\n"),
        ("a.txt", "TOMATO\tT AH0 M AA1 T OW0\r\n"),
        ("a.csv", "tomato,T AH0 M AA1 T OW0\nSQL,sequel"),
        ("a.yaml", "tomato: T AH0 M AA1 T OW0"),
        ("a.pls", pls("<lexeme><grapheme> tomato </grapheme><phoneme>təˈmɑːtou̥</phoneme></lexeme>")),
        (
            "a.txt",
            pls(
                "<lexeme><grapheme>tomato</grapheme><phoneme>t ax - m aa 1 - t ow</phoneme></lexeme>",
                'alphabet="x-microsoft-sapi"',
            ),
        ),
    ],
)
def test_pls_files_and_cmudict_lines_load(say, name, content):
    assert say("Tomato tomatoes", content, name) == ["təmɑtoʊ", "təmɑtoʊz"]


def test_a_pls_alias_is_read_as_text_that_may_use_other_entries(say):
    content = pls(
        "<lexeme><grapheme>W3C</grapheme><grapheme>😀</grapheme><alias>2 zorb</alias></lexeme>"
        "<lexeme><grapheme>zorb</grapheme><phoneme>zib</phoneme></lexeme>"
        "<lexeme><grapheme>zorb</grapheme><phoneme>zæb</phoneme></lexeme>"
        "<lexeme><grapheme>Nice</grapheme><phoneme>nis</phoneme></lexeme>"
    )
    assert say("W3C's nice Nice 😀", content, "a.pls") == ["tu", "zibz", "naɪs", "nis", "tu", "zib"]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.pls", pls("<lexeme><grapheme>cat</grapheme></lexeme>"), "line 3: a <lexeme> needs"),
        ("a.pls", pls("<lexeme><grapheme>cat</lexeme>"), r"a.pls, line 3, column \d+: broken XML"),
        (
            "a.pls",
            pls("<lexeme><grapheme>a</grapheme><phoneme>a</phoneme></lexeme>", 'alphabet="x-mine"'),
            "Unknown alphabet",
        ),
        ("a.xml", '<!DOCTYPE lexicon [<!ENTITY a "b">]><lexicon/>', "entities"),
        ("a.xml", "<speak>cat</speak>", "has no <lexicon>"),
        ("a.dict", "CAT  K AE1 T\nDOG  D OO1 G", "line 2: 'oo' in 'D OO1 G' is not a phone"),
    ],
)
def test_a_mistake_in_pls_or_cmudict_is_named(say, name, content, message):
    with pytest.raises(InputError, match=message):
        say("cat", content, name)


@pytest.mark.parametrize(
    ("lang", "entry", "word", "expected"),
    [
        ("en-US", "niche\tˈniʃ", "niches", "n ˈi ʃ ɪ z"),
        ("en-US", "route\tˈɹaʊt", "Routed", "ɹ ˈaʊ t ɪ d"),
        ("en-US", "route\tˈɹaʊt", "routing", "ɹ ˈaʊ t ɪ ŋ"),
        ("en-US", "query\tˈkwɛɹi", "queries", "k w ˈɛ ɹ i z"),
        ("en-US", "grep\tˈɡɹip", "grepped", "ɡ ɹ ˈi p t"),
        ("en-US", "car\tˈkɔɹ", "cared", "None"),
        ("en-US", "the\tˈði", "thing", "None"),
        ("en-US", "see\tˈsi", "seed", "None"),
        ("en-US", "hi\tˈhi", "his", "None"),
        ("en-US", "US\tˈjuɛs", "USED", "None"),
        ("en-GB", "tar\tˈtɔː", "tarring", "t ˈɔː ɹ ɪ ŋ"),
        ("de", "Droid\tdʁoˈiːt", "Droiden", "d ʁ oː ˈiː d ə n"),
        ("es", "router\tˈruteɾ", "routers", "r ˈu t e ɾ s"),
        ("es", "guion\tɡiˈon", "guiones", "ɡ i ˈo n e s"),
        ("fr", "gageure\tɡaˈʒyʁ", "gageures", "ɡ a ʒ ˈy ʁ"),
        ("it", "pesca\tˈpɛska", "pesche", "p ˈɛ s k e"),
    ],
)
def test_an_entry_covers_its_regular_inflections_and_no_other_word(tmp_path, lang, entry, word, expected):
    (tmp_path / "a.tsv").write_text(entry, encoding="utf-8")
    assert str(Lexicon(tmp_path / "a.tsv", lang).look_up(word, "NOUN")) == expected


def test_a_function_word_is_no_inflection(say):
    assert say("He does not go.", "doe: ˈdi")[1] != "diz"


def test_a_pls_file_past_its_limit_is_refused(say):
    with pytest.raises(InputError, match=f"over {MAX_PLS_CHARACTERS:,} characters"):
        say("cat", pls(" " * MAX_PLS_CHARACTERS), "a.pls")


def test_what_would_be_spelled_is_inflected_too(say):
    assert say("GIFs, SQLs", "GIF: ˈdʒɪf\nSQL: ˈsikwəl") == ["dʒɪfs", "sikwəlz"]
