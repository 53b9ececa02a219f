"""Names and loans that keep the sounds of another language, which ``loans_from`` in ``language.yaml`` names.

``lexicon/<language>/loans.txt`` lists them. ``loan_verbs`` in ``pronunciations.yaml`` gives those that take
native prefixes and endings, as in the German "gecancelt".
"""

import re
from collections.abc import Callable
from functools import cache

from ttsprosody.core.languages import load_lexicon, load_rules
from ttsprosody.core.phonetics.transcription import Pronunciation, parse_ipa
from ttsprosody.text.pronunciation.adaptation import adapt
from ttsprosody.text.pronunciation.dictionary import is_in_list

Pronouncer = Callable[[str, str, str], Pronunciation]
"""From a word, its part of speech and its language to its phones."""

_STEM_ENDS = (("e$", ""), ("(?<=[^aeiou][aeiou])([^aeiouwxy])$", r"\1\1"), ("(?<=[^aeiou])le$", "el"))
_SHORTEST_NOUN = 5


@cache
def _verb_stems(lang: str) -> dict[str, str]:
    """Each way to write a borrowed verb before an ending, with the verb: lik(e), chat(t), googel."""
    verbs = load_lexicon(lang, "pronunciations").get("loan_verbs", {}).get("stems", "").split()
    return {
        stem: verb
        for verb in verbs
        for stem in (*(re.sub(end, written, verb) for end, written in _STEM_ENDS), verb)
    }


def _borrowed(word: str, pos: str, lang: str, pronounce: Pronouncer) -> Pronunciation:
    source = load_rules(lang, "language")["loans_from"]
    return adapt(word, pronounce(word, pos, source), source, lang)


def _inflected(word: str, lang: str, pronounce: Pronouncer) -> Pronunciation | None:
    lexicon = load_lexicon(lang, "pronunciations")
    verbs = lexicon.get("loan_verbs", {})
    for prefix, before in {"": "", **verbs.get("prefixes", {})}.items():
        for ending, after in verbs.get("endings", {}).items() if word.startswith(prefix) else ():
            verb = word.endswith(ending) and _verb_stems(lang).get(word[len(prefix) : -len(ending)])
            if verb:
                stem = lexicon.get("words", {}).get(verb)
                stem = stem if isinstance(stem, str) else _borrowed(verb, "VERB", lang, pronounce)
                return parse_ipa(f"{before} {stem} {after}", lang).with_one_primary_stress(
                    keep_last="ˈ" in after
                )
    return None


def loan(word: str, pos: str, lang: str, pronounce: Pronouncer) -> Pronunciation | None:
    """The native phones of a lower-case word, if it is a loan."""
    is_noun = pos in ("NOUN", "PROPN") and len(word) > _SHORTEST_NOUN
    forms = (word, word.removesuffix("s")) if is_noun else (word,)
    is_loan, verb = (
        any(is_in_list(form, lang, "loans.txt") for form in forms),
        _inflected(word, lang, pronounce),
    )
    return _borrowed(word, pos, lang, pronounce) if is_loan and not (verb and pos == "VERB") else verb
