"""Whether a word in capitals is spelled or said."""

import re

from ttsprosody.text.normalise.conventions import WORD, Conventions, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.pronunciation.dictionary import accented, is_initialism, is_listed_stem

_WINDOW_CHARACTERS = 60


def _shape(key: str, rules: Conventions) -> re.Pattern[str]:
    """One of the language's patterns, in which {V} is any of its vowel letters and {C} any other letter."""
    vowels = re.escape(rules["vowel_letters"])
    return pattern(rules[key].replace("{V}", f"[{vowels}]").replace("{C}", f"[^{vowels}]"))


def _is_pronounceable(word: str, rules: Conventions) -> bool:
    """Whether each run of consonants can end one syllable and start the next."""
    word = pattern("(?<=[aeiou])y(?=[aeiou])").sub("l", word)  # There it is a consonant.
    first, *rest = pattern(f"[{re.escape(rules['vowel_letters'])}]+").split(word)
    if not rest or _shape("unlike_words", rules).search(word):
        return False
    if not rules.words("onsets"):  # Only the number of consonants in a row can then tell.
        at_an_end = 3 if len(word) > 4 else 2
        return max(len(first), len(rest[-1])) <= at_an_end and all(len(run) <= at_an_end + 1 for run in rest)
    onsets, codas = rules.words("onsets") | {""}, rules.words("codas") | {""}
    return (
        first in onsets
        and rest[-1] in codas
        and all(any(run[:i] in codas and run[i:] in onsets for i in range(len(run) + 1)) for run in rest[:-1])
    )


def is_shouted(cursor: Cursor, start: int, end: int) -> bool:
    """Whether the word stands among others in capitals, so that its own capitals mean nothing."""
    rules = cursor.rules
    before = pattern(r"[.!?\n\x03\x04]\s").split(cursor.text[max(0, start - _WINDOW_CHARACTERS) : start])[-1]
    after = pattern(r"[.!?\n\x03\x04]").split(cursor.text[end : end + _WINDOW_CHARACTERS])[0]
    run = []
    whole_sentence = True
    for side in (pattern(WORD).findall(before)[::-1], pattern(WORD).findall(after)):
        for word in side:
            if not word.isupper():
                whole_sentence = False
                break
            run.append(word)
    others = [
        rules.lower(word) for word in run if len(word) + len(run) > 2 and word not in rules.words("spelled")
    ]
    if any(rules.is_common(word) for word in others):
        return True
    long_words = [
        word for word in others if len(word) > 3 and rules.script.upper(word) not in rules.words("said")
    ]
    return sum(_is_pronounceable(word, rules) for word in long_words) >= (1 if whole_sentence else 2)


def is_spelled(cursor: Cursor, word: str, start: int, end: int) -> bool:
    """`word` has two or more letters, all capitals, and lies within ``text[start:end]``."""
    rules, lower = cursor.rules, cursor.rules.lower(word)
    if word in rules.words("said"):
        return False
    if word in rules.words("spelled"):
        if not rules.is_common(lower) or cursor.previous() in rules.words("articles"):
            return True
        return not is_shouted(cursor, start, end)
    if accented(word, rules.lang):
        return False
    if lower in rules.words("months") and (len(word) > 3 or cursor.follows_number()):
        return False
    if rules.is_common(lower):
        is_region = (
            len(word) == 2
            and not cursor.previous()
            and cursor.previous(",")
            and cursor.words[-1].text.istitle()
        )
        in_code = any(
            side.isdigit() or side == "&" for side in (cursor.character(start - 1), cursor.character(end))
        )
        return bool(is_region and word in rules.words("regions")) or (in_code and len(word) == 2)
    vowels = sum(letter in rules.vowels for letter in lower)
    if not lower.isascii() and rules.script.name == "Latin" and (vowels or len(word) > 5):
        return False
    if not vowels:
        return lower not in rules.words("vowelless_words")
    if rules.knows(lower):
        if is_initialism(word, rules.lang):
            return True
        # The dictionary has many names and acronyms of three letters, so the shape must fit a word too.
        is_short_word = pattern(r"[^aeiou][aeiou][^aeiouh]|[^aeiou].[aeiou]|[aeiou].e").fullmatch(lower)
        after_article = cursor.previous() in rules.words("articles") and not cursor.next_word(end).isupper()
        if len(word) > 3 or (is_short_word and not after_article):
            return False
    if len(word) > 5 and vowels * (8 if len(word) > 7 else 4) >= len(word):
        return False
    if len(word) > 3:
        return not _is_pronounceable(lower, rules) and not (len(word) > 4 and is_shouted(cursor, start, end))
    if not _is_pronounceable(lower, rules):
        return True
    is_stem = len(word) == 3 and rules.get("ask_dictionary") and is_listed_stem(lower, rules.lang)
    return not (is_stem or _shape("short_acronym", rules).fullmatch(lower) or is_shouted(cursor, start, end))
