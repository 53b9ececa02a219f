"""Unicode's rule-based number formats, as the package unicode-rbnf holds them, in our notation."""

import re
from importlib.resources import files
from typing import NamedTuple
from xml.etree import ElementTree

from ttsprosody.text.normalise.numbers.number_words import MAX_DIGITS

Grammar = dict[str, dict[int, str]]

_SOFT_HYPHEN = "\xad"
_UNWANTED = re.compile(r"digits|fraction|lenient|verbose|plural")
_OUR_NAMES = {
    "numbering": "cardinal",
    "numbering-year": "year",
    "cardinal": "compound",
    "ordinal-masculine": "ordinal",
}
_FIELDS = {"←": "count", "→": "rest", "=": "same"}


class _Rule(NamedTuple):
    base: int
    divisor: int
    text: str


def _name(theirs: str) -> str:
    name = theirs.lstrip("%").removeprefix("spellout-")
    return _OUR_NAMES.get(name, name.removeprefix("cardinal-")).replace("-", "_")


def _rule_sets(locale: str) -> dict[str, ElementTree.Element]:
    root = ElementTree.fromstring(files("unicode_rbnf").joinpath("rbnf", f"{locale}.xml").read_bytes())
    return {
        one.attrib["type"]: one for one in root.iter("ruleset") if not _UNWANTED.search(one.attrib["type"])
    }


def _rules(rule_set: ElementTree.Element) -> list[_Rule]:
    rules = []
    for rule in rule_set:
        if (value := rule.attrib["value"].replace(",", "")).isdigit() and len(value) <= MAX_DIGITS:
            radix, divisor = int(rule.get("radix", "10").replace(",", "")), 1
            while divisor * radix <= int(value):
                divisor *= radix
            rules.append(_Rule(int(value), divisor, (rule.text or "").removesuffix(";").removeprefix("'")))
    return rules


def _row(rule: _Rule, next_base: float, classes: list[str], parts_from: float) -> str:
    if re.search(r"[←→=][#0]", rule.text):  # It would write digits.
        return "{same:cardinal}"
    is_usual = (
        rule.divisor == 10 ** (len(str(rule.base)) - 1)
        if "←" in rule.text
        else rule.base % rule.divisor == 0 and next_base <= rule.base + rule.divisor
    )

    def field(found: re.Match[str]) -> str:
        divisor = "" if is_usual or found[1] == "=" else f"/{rule.divisor}"
        return f"{{{_FIELDS[found[1]]}{divisor}{':' + _name(found[2]) if found[2] else ''}}}"

    def plural(found: re.Match[str]) -> str:
        forms = dict(re.findall(r"(\w+)\{(.*?)\}", found[1]))
        return f"<{'|'.join(forms.get(name, forms['other']) for name in classes)}>"

    text = re.sub(r"\$\(cardinal,(.*?)\)\$", plural, rule.text)
    text = re.sub(f"{_SOFT_HYPHEN}(?=→)", "-" * (rule.base >= parts_from), text).replace(_SOFT_HYPHEN, "")
    return re.sub(r"([←→=])(%[%\w-]+)?\1", field, text)


def grammar(locale: str, classes: list[str], parts_from: float) -> Grammar:
    """Every form of number. From `parts_from` on, a hyphen parts what the language writes as one word."""
    forms: Grammar = {}
    for theirs, rule_set in _rule_sets(locale).items():
        rules, rows = _rules(rule_set), {}
        for rule, next_base in zip(rules, [*(one.base for one in rules[1:]), float("inf")], strict=True):
            row = _row(rule, next_base, classes, parts_from)
            # A row that starts just after a round number leaves later round numbers to the row before.
            if "→" in rule.text and rule.base % rule.divisor == 1 and next_base > rule.base + rule.divisor:
                row = f"[{row}|{rows[max(rows)]}]"
            rows[rule.base] = row
        same = next((name for name, other in forms.items() if other == rows and len(rows) > 1), None)
        forms[_name(theirs)] = {0: f"{{same:{same}}}"} if same else rows
    if "masculine" in forms:
        forms.setdefault("compound", {0: "{same:masculine}"})
    return forms


def sign_words(locale: str) -> dict[str, str]:
    """The words for the minus sign and the decimal mark."""
    words = {}
    for rule in (rule for one in _rule_sets(locale).values() for rule in one):
        key = {"-x": "minus", "x.x": "decimal"}.get(rule.attrib["value"])
        if key and (word := re.sub(r"([←→=])[^ ]*?\1|;", "", rule.text or "").strip()):
            words.setdefault(key, word)
    return words
