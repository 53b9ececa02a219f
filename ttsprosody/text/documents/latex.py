"""Common LaTeX in words, which come from ``rules/<language>/documents.yaml``."""

import re
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from string import Formatter

from ttsprosody.core.languages import load_rules
from ttsprosody.limits import MAX_FORMULA_DEPTH

Words = list[tuple[str, str]]
"""Each with its kind of `CharacterRun`."""

_TOKEN = re.compile(
    r"\\(?:text\w*|mbox|operatorname|mathrm(?=\{\w\w)|begin|end|label|tag|color|hspace)\*?\s*\{[^{}]*\}"
    r"|\\[a-zA-Z]+|\\.|\d+(?:(?:\.|\{,\}|\\,|,(?=\d{3}\b))\d+)*|[<>!]=|\S",
    re.DOTALL,
)
_SILENT = re.compile(
    r"[&~]|\\(?:[ ,;:!\n]|q?quad|left|right|[bB]igg?[lr]?|\w+style|limits|nonumber|math\w+|boldsymbol|bm"
    r"|boxed|underline|(?:begin|end|label|tag|color|hspace)\b.*)",
    re.DOTALL,
)
_SAME_SIGNS = """
    ≤ leq le leqslant <= | ≥ geq ge geqslant >= | ≠ neq ne != | < lt | > gt | × times cdot ast * · | ÷ div
    | ± pm | ≈ approx sim simeq | ∞ infty | → to rightarrow mapsto | - − | ∈ in | ° degree | ∂ partial
    | ⇒ Rightarrow implies Longrightarrow | ⇔ Leftrightarrow iff | … dots ldots cdots | ( [ { | ) ] }
    | frac dfrac tfrac cfrac | bar overline | hat widehat | epsilon varepsilon ε | phi varphi φ | pi π
    | theta vartheta θ | alpha α | beta β | gamma γ | delta δ | lambda λ | mu μ | sigma σ | omega ω
    | ' prime ′ | mod bmod pmod | sum ∑ | prod ∏ | int ∫ | sqrt √
"""
_SYNONYMS = {other: names[0] for names in map(str.split, _SAME_SIGNS.split("|")) for other in names[1:]}
_FUNCTIONS = "fghFGPT"
_N_ARGUMENTS = {"frac": 2, "binom": 2, "sqrt": 1, "bar": 1, "hat": 1, "vec": 1}
_WITH_LIMITS = ("sum", "prod", "int", "lim")
_PAUSE = (",", "added")


class _UnsayableError(Exception):
    """The language has no word for something in the formula, or it is too deep."""


class _FormulaReader:
    def __init__(self, latex: str, lang: str) -> None:
        self._tokens = deque(one for one in _TOKEN.findall(latex) if not _SILENT.fullmatch(one))
        rules, own = load_rules(lang, "normalisation"), load_rules(lang, "documents")
        self._signs = rules["symbols"] | {"-": rules["words"]["minus"]} | own["formula_signs"]
        self._phrases, self._decimal_mark = own["formula_phrases"], rules["decimal_marks"][0]
        self._depth = 0

    def _takes(self, token: str) -> bool:
        if found := bool(self._tokens) and self._tokens[0] == token:
            self._tokens.popleft()
        return found

    def _phrase(self, name: str, *parts: Words) -> Words:
        if name not in self._phrases:
            raise _UnsayableError
        words: Words = []
        for literal, key, _, _ in Formatter().parse(self._phrases[name]):
            words += [(literal.strip(), "added")] * bool(literal.strip())
            part = dict(zip("abc", parts, strict=False)).get(key or "", [])
            words += part + [_PAUSE] * (len(part) > 2)  # The pause shows how far the part reaches.
        return words

    def _argument(self) -> Words:
        if self._tokens and self._tokens[0].isdigit() and len(digits := self._tokens[0]) > 1:
            self._tokens[0] = digits[1:]
            return [(digits[0], "alias")]
        return self._atom() if self._tokens else []

    def _command(self, name: str) -> Words:
        if name == "sqrt" and self._takes("["):
            degree = self.sequence("]")
            if degree == [("3", "alias")]:
                return self._phrase("cube_root", self._argument())
            return self._phrase("root", self._argument(), degree)
        if name in _WITH_LIMITS:
            limits: dict[str, Words] = {}
            while sign := next(filter(self._takes, "_^"), None):
                limits[sign] = self._argument()
            kind = ("unbounded", "approaching" if name == "lim" else "bounded_below", "bounded")[len(limits)]
            return self._phrase(kind, self._sign(name), *(limits[sign] for sign in "_^" if sign in limits))
        parts = [self._argument() for _ in range(_N_ARGUMENTS[name])]
        if name == "frac" and all(len(part) == 1 and re.fullmatch(r"[1-9]\d?", part[0][0]) for part in parts):
            return [(f"{parts[0][0][0]}/{parts[1][0][0]}", "fraction")]
        return self._phrase(name, *parts)

    def _sign(self, name: str) -> Words:
        word = self._signs.get(name) or self._signs.get(name.lower())
        if not (word or name.isalpha()):
            raise _UnsayableError
        return [(word or name.lower(), "added")]

    def _atom(self) -> Words:
        with self._deeper():
            return self._words(self._tokens.popleft())

    @contextmanager
    def _deeper(self) -> Iterator[None]:
        self._depth += 1
        if self._depth > MAX_FORMULA_DEPTH:
            raise _UnsayableError
        yield
        self._depth -= 1

    def _words(self, token: str) -> Words:
        name = token.removeprefix("\\")
        name = _SYNONYMS.get(name, name)
        if token == "{":
            return self.sequence("}")
        if token in ("}", ",", ";", ":", "\\\\", "\\", "."):
            return [_PAUSE] * (token not in "}.")
        if token[0].isdigit():
            number = re.sub(r"\\,|(?<!\{),", "", token)
            return [(re.sub(r"\.|\{,\}", self._decimal_mark, number), "alias")]
        if token.endswith("}") and len(token) > 2:
            text = token[token.index("{") + 1 : -1].replace("\\", "").strip()
            return [(self._signs.get(text, text), "added")] * bool(text)
        if token == "|" and "|" in self._tokens:
            return self._phrase("absolute", self.sequence("|"))
        if len(name) == 1 and name.isalpha():
            return [(name, "characters")]
        return self._command(name) if name in _N_ARGUMENTS or name in _WITH_LIMITS else self._sign(name)

    def _raised(self) -> Words:
        power = self._argument()
        if power == [("circ", "added")]:
            return self._sign("°")
        short = {"2": "squared", "3": "cubed"}.get(power[0][0]) if len(power) == 1 else None
        return self._phrase(short) if short in self._phrases and short else self._phrase("power", power)

    def sequence(self, closer: str = "") -> Words:
        words: Words = []
        while self._tokens and not self._takes(closer):
            if self._takes("^"):
                words += self._raised()
            elif self._takes("_"):
                words += self._phrase("index", self._argument())
            elif words and self._is_function(words[-1][0]) and self._takes("("):
                with self._deeper():
                    words += self._phrase("applied", self.sequence(")"))
            else:
                words += self._atom()
        return words

    def _is_function(self, word: str) -> bool:
        names = (self._signs.get(name) for name in ("sin", "cos", "tan", "log", "ln", "exp", "'"))
        return "applied" in self._phrases and (word in _FUNCTIONS or word in names)


def formula_words(latex: str, lang: str) -> Words | None:
    """The words of a formula; None if the language cannot say it.

    Examples
    --------
    >>> [word for word, _ in formula_words(r"x^2 \\leq 9", "en-US")]
    ['x', 'squared', 'is less than or equal to', '9']
    """
    try:
        words = _FormulaReader(latex, lang).sequence()
    except _UnsayableError:
        return None
    while words[-1:] == [_PAUSE]:
        words.pop()
    return words + [(mark, "added") for mark in latex.rstrip()[-1:] if mark in ".,"]
