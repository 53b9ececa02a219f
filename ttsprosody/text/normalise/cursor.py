"""The state of a reading: the place in the text, the words so far, and what stands on either side."""

import re

from ttsprosody.core.draft import Span, Word
from ttsprosody.limits import MAX_WORD_LETTERS
from ttsprosody.text.normalise.conventions import LETTER, WORD, Conventions, pattern
from ttsprosody.text.normalise.mapped_text import MappedText

_STRENGTH = ("", '"', "(", ")", ",", "—", ":", ";", ".", "…", "!", "?")
_CASE_WINDOW = 80
_SURE_END = r"[\n\x03\x04]|[!?]\s|(?<=[^\W\d]{6})\.\s"


class Cursor:
    """A reader looks at `text` from `position`, and either says a stretch of it or leaves all as it is."""

    def __init__(self, source: str, rules: Conventions, *, emoji: bool, urls: str, quiet: bool) -> None:
        self.source = source
        self.rules = rules
        self.emoji = emoji
        self.urls = urls
        self.quiet = quiet
        self.words: list[Word] = []
        self.opening = ""
        self.last_number = (0, 0)
        """Where the words of the latest numeric token start and end."""
        self.last_ordinal = (0, "")
        """Where the latest agreeing ordinal ends, and its form."""
        self.load(MappedText.of("", 0, 0))

    def load(self, mapped: MappedText) -> None:
        self.mapped = mapped
        self.text = mapped.text
        self.position = 0
        self._only_case = -1, ""

    def match(self, source: str, position: int | None = None) -> re.Match[str] | None:
        return pattern(source).match(self.text, self.position if position is None else position)

    def match_rule(self, key: str, position: int | None = None) -> re.Match[str] | None:
        """Match one of the language's patterns, if it has that one. An empty match is none."""
        match = self.match(self.rules.get(key, ""), position)
        return match if match and match[0] else None

    def match_written(self, source: str) -> re.Match[str] | None:
        """Match the `written` of a row. In text that is all capitals, letter case does not count."""
        return self.match(source) or (self.match(f"(?i:{source})") if self.only_case() == "upper" else None)

    def only_case(self) -> str:
        """``upper`` or ``lower`` if the words around have no other case, so that theirs tells nothing."""
        if self._only_case[0] != self.position:
            before = self.text[max(0, self.position - _CASE_WINDOW) : self.position]
            after = self.text[self.position : self.position + _CASE_WINDOW]
            around = pattern(_SURE_END).split(before)[-1] + pattern(_SURE_END).split(after)[0]
            around = pattern("[ßªµ]").sub("", around)
            is_upper = around.isupper() and sum(map(str.isalpha, around)) > 3
            self._only_case = self.position, "upper" if is_upper else "lower" * around.islower()
        return self._only_case[1]

    def is_alone(self, end: int) -> bool:
        """Whether the token from here to `end` is all the text, so that no sentence can give it a meaning."""
        return self.position == 0 and not self.words and bool(self.match(r"[.\s]*$", end))

    def character(self, position: int) -> str:
        """The character there; a space beyond either end."""
        return self.text[position] if 0 <= position < len(self.text) else " "

    def next_word(self, position: int) -> str:
        """The word that follows `position` after nothing but space, as it is written."""
        match = self.match(rf"\s*({WORD})", position)
        return match[1] if match else ""

    def next_words(self, position: int, count: int) -> list[str]:
        words: list[str] = []
        while len(words) < count and (match := self.match(rf"\s*({WORD})", position)):
            words.append(match[1])
            position = match.end()
        return words

    def clause(self, count: int, across: str = "") -> list[str]:
        """Up to `count` words just said, in lower case, nearest first, back to a mark not in `across`."""
        words = []
        for word in self.words[: -count - 1 : -1]:
            if word.ends_sentence or word.punctuation not in across + '"':
                break
            words.append(word.key)
        return words

    def previous(self, across: str = "") -> str:
        """The word just said, in lower case; empty after punctuation."""
        return "".join(self.clause(1, across))

    def previous_as_written(self) -> str:
        """The text that the last word came from, in lower case: "isbn", where its letters were said."""
        return self.rules.lower(self.source[slice(*self.words[-1].span)]) if self.previous(":") else ""

    def two_before(self) -> str:
        return "".join(self.clause(2)[1:])

    def previous_is_capitalised(self) -> bool:
        return bool(self.previous()) and self.words[-1].text[0].isupper()

    def starts_sentence(self, back: int = 0) -> bool:
        """Whether the next word is the first of its sentence, or the word `back` words before it was."""
        return len(self.words) <= back or self.words[-1 - back].ends_sentence

    def follows_number(self) -> bool:
        return 0 < self.last_number[1] == len(self.words) and bool(self.previous())

    def quote_is_open(self) -> bool:
        """Whether a quotation was opened lately, and not closed."""
        for word in self.words[:-40:-1]:
            if word.closes_quote:
                break
            if '"' in word.opening:
                return True
        return '"' in self.opening

    def take_words(self, keep: int) -> list[Word]:
        """Hand over all but the last `keep` words."""
        count = max(0, len(self.words) - keep)
        taken, self.words = self.words[:count], self.words[count:]
        self.last_number = (self.last_number[0] - count, self.last_number[1] - count)
        self.last_ordinal = (self.last_ordinal[0] - count, self.last_ordinal[1])
        return taken

    def add(self, text: str, span: Span, *, is_letter: bool = False) -> None:
        for start in range(0, len(text), MAX_WORD_LETTERS):
            if piece := text[start : start + MAX_WORD_LETTERS].strip("'"):
                key = self.rules.lower(piece)
                self.words.append(Word(piece, span, opening=self.opening, is_letter=is_letter, key=key))
                self.opening = ""

    def span_to(self, end: int) -> Span:
        """Move on to `end`, and give the span passed over."""
        span = self.mapped.span(self.position, end)
        self.position = end
        # One character, such as a ligature, can give two tokens.
        return (span[0], max(span[1], self.words[-1].span[1])) if self.words else span

    def say(self, spoken: str, end: int) -> bool:
        """Read the text up to `end` as `spoken`, in which a lone capital is the name of a letter.

        A word that ends in an apostrophe, as "un'" does, makes one word with the next.
        """
        if spoken.endswith("'") and (following := self.match(rf" ({WORD})", end)):
            spoken, end = spoken + following[1], following.end()
        self.say_at(spoken.replace("' ", "'"), self.span_to(end))
        return True

    def say_at(self, spoken: str, span: Span) -> None:
        for word, mark in pattern(rf"({WORD}|(?<!\S)(?=,))([-,]?)").findall(spoken):
            is_letter = word[:1].isupper() and word[1:] in ("", self.rules["possessive"])
            self.add(word, span, is_letter=is_letter)
            if mark == "-":
                self.words[-1].joined = True
            elif mark:
                self.mark(mark)

    def say_ending(self) -> None:
        """Add a case ending, as in "5'te" and "3-án", to the word before it."""
        joint = self.rules["ending_joint"]
        if (
            joint
            and self.words
            and (found := self.match(rf"(?:{joint})({LETTER}{{1,20}})"))
            and found[1] == self.rules.lower(found[1])
        ):
            last = self.words[-1]
            span = last.span[0], self.span_to(found.end())[1]
            for word in [word for word in self.words if word.span == last.span]:
                word.span = span
            if last.is_letter:
                last.joined = True
                self.add(found[1], span)
            else:
                self.add(self.words.pop().text + found[1], span)
                self.words[-1].opening = last.opening

    def mark(self, punctuation: str) -> None:
        """Put a mark after the last word, unless it has a stronger one."""
        if self.words and _STRENGTH.index(punctuation) > _STRENGTH.index(self.words[-1].punctuation):
            self.words[-1].punctuation = punctuation

    def end_sentence(self) -> None:
        if self.words:
            self.words[-1].ends_sentence = True
