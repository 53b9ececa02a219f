"""Formulas in LaTeX or MathML, parsed into one tree of MathML and put into words."""

import re
from unicodedata import normalize
from xml.etree import ElementTree

from latex2mathml.converter import convert_to_element

from ttsprosody.limits import MAX_FORMULA_CHARACTERS, MAX_MATHML_CHARACTERS
from ttsprosody.text.documents.formulas.words import Words, formula_words

# What is only layout, and what chat answers write in a way that TeX would take for something else.
_REWRITTEN = {
    r"\\(?:begin|end|label|tag)\*?\s*\{[^{}]*\}(?:\{[lcr| ]+\})?|\\no(?:number|tag)|(?<!\\)&|\\ce\b": " ",
    r"(?<=\d)(?:,|\\,|\{,\})(?=\d{3}\b)": "",
    r"(?<=\d)\{,\}(?=\d)": ".",
    r"(?<!\\)%": r"\\%",
    r"\^(-?\d+)": r"^{\1}",
    r"\\mathrm\{([a-zA-Z]{2,})\}": r"\\text{\1}",
    "<=": "≤",
    ">=": "≥",
    r"!=|\\not\s*=": "≠",
}
# A few macros that call each other would stand for a text without end.
_DEFINITION = r"\\(?:def|(?:re)?new(?:command|environment)|Declare)"
_TAG = r"<(/?)(?:\w+:)?([\w-]+)(?![\w-])([^<>]*)>"


def latex_words(latex: str, lang: str) -> Words | None:
    """The words of a formula; None if it is broken, past a limit, or more than the language can say.

    Examples
    --------
    >>> [word for word, _ in latex_words(r"x^2 \\leq 9", "en-US")]
    ['x', 'squared', 'is less than or equal to', '9']
    """
    if len(latex) > MAX_FORMULA_CHARACTERS or re.search(_DEFINITION, latex):
        return None
    closing = [(mark, "added") for mark in latex.rstrip()[-1:] if mark in ".,"]
    for written, meant in _REWRITTEN.items():
        latex = re.sub(written, meant, latex)
    latex = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda raised: f"^{{{normalize('NFKC', raised[0])}}}", latex)
    try:
        formula = convert_to_element(latex)
    except Exception:  # Its errors have no common class, and a broken formula can raise Python's own.
        return None
    words = formula_words(formula, lang)
    return words and words + closing


def _bare(tag: re.Match[str]) -> str:
    """A tag with only the attribute that is heard, as HTML's need not be well-formed XML."""
    kept = ' linethickness="0"' * bool(re.search(r"linethickness=.?0(?![.\d])", tag[3]))
    return f"<{tag[1]}{tag[2].lower()}{kept}{'/' * tag[3].endswith('/')}>"


def mathml_words(source: str, lang: str) -> Words | None:
    """Likewise, for a ``math`` element up to its end tag."""
    if len(source) > MAX_MATHML_CHARACTERS:
        return None
    if re.fullmatch(r"(?:<[^<>]*>)?", source):
        return []
    try:
        formula = ElementTree.fromstring(re.sub(_TAG, _bare, source).replace("&", "&amp;") + "</math>")
    except (ElementTree.ParseError, ValueError):
        return None
    return formula_words(formula, lang)
