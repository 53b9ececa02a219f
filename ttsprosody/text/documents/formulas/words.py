"""A tree of MathML in words, which come from ``rules/<language>/documents.yaml``."""

import re
import unicodedata
from collections import deque
from collections.abc import Iterable, Iterator
from functools import cache
from html import unescape
from string import Formatter, ascii_letters, ascii_lowercase
from xml.etree.ElementTree import Element

from latex2mathml.symbols_parser import SYMBOLS

from ttsprosody.core.languages import load_rules
from ttsprosody.limits import MAX_FORMULA_DEPTH

Words = list[tuple[str, str]]
"""Each with its kind of `CharacterRun`."""
_Item = str | Words
"""A sign, or a part that is in words already."""

_SAME_SIGNS = "≤⩽ ≥⩾ ×·⋅*∗ ≈~∼≃ →↦⟶ -− ⇒⟹ ⇔⟺ …⋯ ([{⟨ )]}⟩ '′ ° |‖ ≠ ± ÷ ∞ ∈ ∂"
_SYNONYMS = {other: signs[0] for signs in _SAME_SIGNS.split() for other in signs}
_WITH_LIMITS = {"∑": "sum", "∏": "prod", "∫": "int", "lim": "lim"}
_SCRIPTS = {"msub": "_", "munder": "_", "msup": "^", "mover": "^", "msubsup": "_^", "munderover": "_^"}
_ACCENTS = {**dict.fromkeys("¯―‾", "bar"), **dict.fromkeys("^ˆ", "hat"), **dict.fromkeys("→\u20d7", "vec")}
_OTHER_ACCENTS = {"~": ["tilde"], "˙": ["dot"], "⏟": [], "⏞": []}
_FUNCTIONS = tuple("fghFGOPT")
_PAUSE = (",", "added")


class _UnsayableError(Exception):
    """The language has no word for something in the formula, or it is too deep."""


@cache
def _commands() -> dict[str, str]:
    """Each sign's usual name in LaTeX, which is the first that is listed."""
    named = ((code, re.fullmatch(r"\\(?:var)?([a-zA-Z]+)", name)) for name, code in reversed(SYMBOLS.items()))
    return {chr(int(code, 16)): found[1] for code, found in named if found}


def _text(element: Element) -> str:
    return re.sub("[\u2061-\u2064]", "", unescape(element.text or "")).replace("″", "′′").strip()


def _is_paired(line: Iterable[_Item]) -> bool:
    """Whether another bar follows within the same brackets, as none does in P(A|B)."""
    n_open = 0
    for item in line:
        n_open += (item == "(") - (item == ")")
        if n_open < 0 or item == "|":
            return n_open == 0
    return False


def _whole_word(first: str, line: deque[_Item]) -> str:
    """Take the rest of a word such as "width", which TeX sets as a product of its letters."""
    word = first
    for item in line if first in tuple(ascii_letters) else ():
        if item not in tuple(ascii_lowercase) or len(word) > 30:
            break
        word += str(item)
    if len(word) < 3 or word in ascii_lowercase or not re.search("[aeiou]", word[1:]):
        return first
    for _ in word[len(first) :]:
        line.popleft()
    return word


class _FormulaReader:
    """It lays the elements out in a line, as a bracket's two halves need not be siblings, and reads that."""

    def __init__(self, lang: str) -> None:
        rules, own = load_rules(lang, "normalisation"), load_rules(lang, "documents")
        self._signs = rules["symbols"] | {"-": rules["words"]["minus"]} | own["formula_signs"]
        self._phrases, self._decimal_mark = own["formula_phrases"], rules["decimal_marks"][0]

    def _phrase(self, name: str, *parts: Words) -> Words:
        if name not in self._phrases:
            raise _UnsayableError
        words: Words = []
        for literal, key, _, _ in Formatter().parse(self._phrases[name]):
            words += [(literal.strip(), "added")] * bool(literal.strip())
            part = dict(zip("abc", parts, strict=False)).get(key or "", [])
            words += part + [_PAUSE] * (len(part) > 2)  # The pause shows how far the part reaches.
        return words

    def _sign(self, sign: str) -> Words:
        if sign in (",", ";", ":"):
            return [_PAUSE]
        if sign[-1].isnumeric():
            return [(sign.replace(".", self._decimal_mark), "alias")]
        if sign in tuple(ascii_letters):
            return [(sign, "characters")]
        name = sign if sign in _SYNONYMS else _commands().get(sign, sign)
        word = next(filter(None, map(self._signs.get, (sign, name, name.lower(), sign.lower()))), None)
        if not (word or name.isalpha()):
            raise _UnsayableError
        return [(word or name.lower(), "added")]

    def _scripted(self, element: Element, depth: int) -> Iterator[_Item]:
        base, scripts = list(self._line(element[:1], depth)), element[1:3]
        mark = _text(scripts[0]) if scripts and element.tag in ("mover", "munder") else ""
        if len(base) == 1 and (name := _WITH_LIMITS.get(str(base[0]))):
            limits = [self.words([script], depth) for script in scripts]
            kind = ("unbounded", "approaching" if name == "lim" else "bounded_below", "bounded")[len(limits)]
            yield self._phrase(kind, self._sign(name), *limits)
        elif mark in _ACCENTS and element.tag == "mover":
            yield self._phrase(_ACCENTS[mark], self._read(deque(base), depth))
        elif mark in _ACCENTS or mark in _OTHER_ACCENTS:
            yield from base + _OTHER_ACCENTS.get(mark, [])
        else:
            yield from base
            for place, script in zip(_SCRIPTS[element.tag], scripts, strict=False):
                yield from self._script(place, list(self._line([script], depth)), depth)

    def _script(self, place: str, line: list[_Item], depth: int) -> list[_Item]:
        if all(item in ("'", "°", "∘") for item in line):
            return ["°" if item == "∘" else item for item in line]
        short = "squared" if line == ["2"] else "cubed" if line == ["3"] else ""
        if place == "^" and short in self._phrases:
            return [self._phrase(short)]
        return [self._phrase("power" if place == "^" else "index", self._read(deque(line), depth))]

    def _two_parts(self, element: Element, depth: int) -> Words:
        first, second = self.words(element[:1], depth), self.words(element[1:], depth)
        if element.tag == "mroot":
            return self._phrase("cube_root" if second == [("3", "alias")] else "root", first, second)
        if element.get("linethickness") == "0":
            return self._phrase("binom", first, second)
        if all(len(part) == 1 and re.fullmatch(r"[1-9]\d?", part[0][0]) for part in (first, second)):
            return [(f"{first[0][0]}/{second[0][0]}", "fraction")]
        return self._phrase("frac", first, second)

    def _line(self, elements: Iterable[Element], depth: int) -> Iterator[_Item]:
        if depth > MAX_FORMULA_DEPTH:
            raise _UnsayableError
        elements, inner = list(elements), depth + 1
        for index, element in enumerate(elements):
            tag, text = element.tag, _text(element)
            if tag in _SCRIPTS:
                yield from self._scripted(element, inner)
            elif tag in ("mfrac", "mroot"):
                yield self._two_parts(element, inner)
            elif tag == "msqrt":
                yield self._phrase("sqrt", self.words(element, inner))
            elif tag == "mtext" and (text := " ".join(text.replace("\\", "").split())):
                yield [(self._signs.get(text, text), "added")]
            elif tag in ("mi", "mo", "mn"):
                beside = elements[max(index - 1, 0) : index + 2]
                if text in ("(", ")") and any(one.get("linethickness") == "0" for one in beside):
                    continue  # The brackets of "n choose k".
                for sign in re.findall(r"\d*\.?\d+|[^\W\d_]+|[^\s.\\]", text):
                    yield unicodedata.normalize("NFKC", sign) if sign.isalpha() else _SYNONYMS.get(sign, sign)
            elif not tag.startswith(("annotation", "mphantom")):
                yield from self._line(element, inner)
                yield from "," * (tag == "mtr" or "linebreak" in element.attrib)

    def _read(self, line: deque[_Item], depth: int, closer: str = "") -> Words:
        if depth > MAX_FORMULA_DEPTH:
            raise _UnsayableError
        words: Words = []
        while line and (item := line.popleft()) != closer:
            if not isinstance(item, str):
                is_mixed = item and words and (words[-1][1], item[0][1]) == ("alias", "fraction")
                words += [(f"{words.pop()[0]} {item[0][0]}", "fraction"), *item[1:]] if is_mixed else item
            elif item in _WITH_LIMITS:
                words += self._phrase("unbounded", self._sign(_WITH_LIMITS[item]))
            elif item == "(" and words and self._is_function(words[-1][0]):
                words += self._phrase("applied", self._read(line, depth + 1, ")"))
            elif item == "|" and _is_paired(line):
                words += self._phrase("absolute", self._read(line, depth + 1, "|"))
            elif item == "$" and line and str(line[0])[0].isdecimal():
                words += self._sign(f"${line.popleft()}")
            else:
                words += self._sign("mid" if item == "|" and closer == ")" else _whole_word(item, line))
        return words

    def _is_function(self, word: str) -> bool:
        names = (self._signs.get(name) for name in ("sin", "cos", "tan", "log", "ln", "exp", "'"))
        return "applied" in self._phrases and (word in _FUNCTIONS or word in names)

    def words(self, elements: Iterable[Element], depth: int) -> Words:
        return self._read(deque(self._line(elements, depth)), depth)


def formula_words(formula: Element, lang: str) -> Words | None:
    """None if the language cannot say it, or it is too deep."""
    try:
        words = _FormulaReader(lang).words([formula], 0)
    except _UnsayableError:
        return None
    while words[-1:] == [_PAUSE]:
        words.pop()
    return words
