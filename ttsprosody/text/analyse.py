"""The first half of the text pipeline: spoken words get tags, citation forms and syllables."""

from collections import deque
from collections.abc import Mapping
from functools import cache

from ttsprosody.core.languages import load_lexicon
from ttsprosody.text.draft import Sentence, Word
from ttsprosody.text.g2p import letter_name, pronounce
from ttsprosody.text.homographs import choose_readings
from ttsprosody.text.lexicon import Lexicon
from ttsprosody.text.pronunciation import Pronunciation, parse_ipa
from ttsprosody.text.spoken import SpokenSentence
from ttsprosody.text.syllabify import syllabifier
from ttsprosody.text.tagger import tag

_FUNCTION_TAGS = ("ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ")
_GIVEN_FOR_WORDS = 30
_SHORTEST_STEM = 4


@cache
def _content_words(lang: str) -> frozenset[str]:
    return frozenset(load_lexicon(lang, "words").get("stressed_function_words", "").split())


def _stem(key: str) -> str:
    return key.removesuffix("'s").removesuffix("s") if len(key) >= _SHORTEST_STEM else key


class Analyser:
    """Analyses the sentences of one text in order, and remembers what they have said."""

    def __init__(self, lang: str, lexicon: Lexicon | None = None) -> None:
        self._lang, self._lexicon = lang, lexicon
        self._recent: deque[str] = deque(maxlen=_GIVEN_FOR_WORDS)
        self._position = 0

    def forget(self, *, new_paragraph: bool) -> None:
        self._position = 0 if new_paragraph else 1
        self._recent.clear()

    def analyse(self, spoken: SpokenSentence, dictated: Mapping[int, Pronunciation | str]) -> Sentence:
        """Draft a sentence. `dictated` gives words, by where they start, phones or a lexicon entry."""
        lang = self._lang
        tags = tag(spoken.words, lang)
        readings = choose_readings(spoken.words, tags, lang)
        words = [Word(word, pos) for word, pos in zip(spoken.words, tags, strict=True)]
        for index, word in enumerate(words):
            text, is_letter = word.spoken.text, word.spoken.is_letter
            given = dictated.get(word.spoken.span[0])
            if not isinstance(given, Pronunciation):
                given = (
                    None
                    if self._lexicon is None or is_letter
                    else self._lexicon.look_up(given or text, word.pos)
                )
            word.is_fixed = given is not None
            if given is not None:
                word.pronounce(given)
            elif is_letter:
                word.pronounce(letter_name(text, lang))
            elif index in readings:
                word.pronounce(parse_ipa(readings[index], lang))
            else:
                word.pronounce(pronounce(text, word.pos, lang))
            syllabifier(lang).syllabify(word.segments)
            word.is_function = (
                word.pos in _FUNCTION_TAGS and not is_letter and word.key not in _content_words(lang)
            )
            if not (word.is_function or is_letter or word.pos == "NUM"):
                word.is_given = _stem(word.key) in self._recent
                self._recent.append(_stem(word.key))
        sentence = Sentence(words, self._position, spoken.ends_paragraph)
        self._position += 1
        if spoken.ends_paragraph:
            self.forget(new_paragraph=True)
        return sentence
