from concurrent.futures import ThreadPoolExecutor

import pytest

from ttsprosody.limits import MAX_SENTENCE_WORDS, MAX_WORD_LETTERS
from ttsprosody.text.normalise import normalise


@pytest.mark.parametrize(
    ("lang", "text", "last_words"),
    [
        ("en-US", "Prof. Lane met J. K. Moss at 9 a.m. on Friday. They talked.", "Friday talked"),
        ("en-US", "I live in the U.S. He joined the U.S. Army.", "S Army"),
        ("en-US", '"Really?" she said. "Yes!" He left.', "said Yes left"),
        ("en-US", "Try plan B. Peter did. So did I. Ann too.", "B did I too"),
        ("en-US", "It weighs 5 kg. 3 are left.", "kilograms left"),
        ("en-US", "Wait... for it... Now.", "it Now"),
        ("en-US", "see you. bye", "you bye"),
        ("en-US", "Shopping\nMilk and\nEggs", "Shopping Eggs"),
        ("en-US", "Thanks 👍 See you", "Thanks you"),
        ("de", "Ich zähle bis 20. Dann kommt am 3. Mai der 2. Teil.", "zwanzig Teil"),
        ("de", "Er kam am 3. Dann ging er z. B. Brot kaufen usw. Das war gut.", "dritten weiter gut"),
        ("es", "Vive en EE. UU. El Sr. Ruiz no.", "Unidos no"),
        ("fr", "« Oui ! » dit M. Roy. Il part.", "Roy part"),
    ],
)
def test_sentences_end_where_a_reader_ends_them(lang, text, last_words):
    assert [sentence.words[-1].text for sentence in normalise(text, lang)] == last_words.split()


def test_titles_initials_and_decimal_commas_bring_no_pause(words):
    assert [word.punctuation for word in words("Prof. Lane met J. K. Moss at 9 a.m. on")] == [""] * 11
    assert not any(word.punctuation for word in words("2,75 metros", "es"))


def test_spanish_marks_open_where_they_stand(words):
    marked = [
        (word.opening, word.text, word.punctuation) for word in words("Si llueve, ¿vienes? ¡Claro!", "es")
    ]
    assert marked == [("", "Si", ""), ("", "llueve", ","), ("¿", "vienes", "?"), ("¡", "Claro", "!")]


def test_ellipses_and_dashes_are_kept(words):
    assert [word.punctuation for word in words("so... well - yes—no -- oh")] == ["…", "—", "—", "—", ""]


def test_headings_and_blank_lines_end_paragraphs():
    sentences = normalise("# Title\nOne. Two.\n \nThree.\n\n", "en-US")
    assert [sentence.ends_paragraph for sentence in sentences] == [True, False, True, False]


@pytest.mark.parametrize("text", ["", " \n", "?!… --", "***"])
def test_text_without_words_has_no_sentence(text):
    assert not list(normalise(text, "en-US"))


def test_sixty_numbers_without_punctuation_are_all_read_and_none_is_cut():
    sentences = list(normalise("777777 " * 60, "en-US"))
    number = ["seven", "hundred", "seventy", "seven"]
    number = [*number, "thousand", *number]
    assert [word.text for sentence in sentences for word in sentence.words] == number * 60
    assert all(len(s.words) % len(number) == 0 and len(s.words) <= MAX_SENTENCE_WORDS for s in sentences)


def test_four_hundred_letters_are_all_read(words):
    assert len(words("b " * 400)) == 400


def test_a_long_sentence_is_cut_at_its_strongest_mark():
    text = "one " * 50 + "here; " + "two " * 30 + "not, " + "three " * 60
    assert next(normalise(text, "en-US")).words[-1].text == "here"


def test_a_long_word_is_cut_and_loses_nothing(words):
    pieces = [word.text for word in words("la" * 4000)]
    assert "".join(pieces) == "la" * 4000
    assert max(map(len, pieces)) <= MAX_WORD_LETTERS


def test_a_long_text_reads_as_its_sentences_do(said):
    sentence = "Dr. Li paid $2.5 million on March 3, 2021 at 7:05 p.m. for 12 km of road. "
    assert said(sentence * 200) == " ".join([said(sentence)] * 200)


def test_the_first_sentence_comes_before_the_rest_is_read(caplog):
    assert next(normalise("It starts here. " * 1000 + "Привет", "en-US")).words[-1].text == "here"
    assert not caplog.records


def test_threads_read_as_one_does(words):
    texts = [f"Am {n % 28 + 1}. Mai kostet 1 Stunde {n},50 € 👍." for n in range(400)]

    def read(text):
        return repr(words(text, "de", emoji=True))

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(read, texts)) == list(map(read, texts))


def test_the_stop_of_a_unit_before_a_second_amount_ends_no_sentence():
    assert len(list(normalise("Es dauert 2 Std. 20 Min. insgesamt.", "de"))) == 1


def test_one_huge_token_is_cut_into_short_sentences_and_loses_no_letter():
    lengths = [sum(len(word.text) for word in one.words) for one in normalise("ba" * 10_000, "en-US")]
    assert max(lengths) <= 2000
    assert sum(lengths) == 20_000


def test_a_spanish_conjunction_before_a_comma_is_no_letter():
    firsts = [
        next(iter(normalise(text, "es"))).words[0] for text in ("Y, sin embargo, vino.", "Y, X y Z son ejes.")
    ]
    assert [word.is_letter for word in firsts] == [False, True]


def test_a_number_in_an_earlier_sentence_makes_no_address(said):
    assert said("- 5 °C \n\nDr. Li Dr. Li").endswith("doctor li doctor li")


def test_a_lone_ordinal_before_a_word_in_lower_case_is_no_list_item(words):
    assert not words("19. korral", "et")[0].punctuation
    assert words("1. osta\n2. müü", "et")[0].punctuation == ","
