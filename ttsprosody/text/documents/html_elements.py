"""What the elements of HTML mean for a listener."""

import re
from collections.abc import Mapping
from html import unescape

from ttsprosody.core.draft import Span
from ttsprosody.text.documents.light_markup import REASONING_TAGS

HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
EMPHASES = ("em", "i", "strong", "b", "mark")
VOID = "area base br col embed hr img input link meta param source track wbr".split()  # noqa: SIM905
_PARAGRAPHS = """address article aside blockquote body caption center details dl div fieldset figcaption
    figure footer form header hgroup hr main ol p pre section table ul"""
ENDS = {
    **dict.fromkeys((*_PARAGRAPHS.split(), *HEADINGS), "paragraph"),
    **dict.fromkeys(("li", "tr", "dt", "dd", "summary", "legend", "button", "label"), "block"),
}
"""How each element that is a block ends the text before it and in it."""
IMPLIED_ENDS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "li": (("li",), ("ul", "ol")),
    **dict.fromkeys(("dt", "dd"), (("dt", "dd"), ("dl",))),
    **dict.fromkeys(("td", "th"), (("td", "th"), ("tr", "table"))),
    "tr": (("tr",), ("table",)),
}
"""The open elements that a start tag closes, and those beyond which it does not look."""

_SILENT = {
    **dict.fromkeys(("title", "script", "style", "template", "noscript", "select", "iframe", "rt", "rp"), ""),
    **dict.fromkeys(("svg", "audio", "video", "canvas"), ""),
    **dict.fromkeys(("del", "s", "strike"), "struck-out text"),
    **dict.fromkeys(REASONING_TAGS, "stretch of reasoning"),
    "nav": "navigation",
}
_SILENT_ROLES = {
    **dict.fromkeys(("noteref", "backlink", "fnanchor", "footnote-ref", "footnote-backref"), "note mark"),
    **dict.fromkeys(("pagebreak", "pagenum", "pageno", "page-number"), "page number"),
    **dict.fromkeys(("navigation", "mw-editsection", "headerlink"), "navigation"),
    "pg-boilerplate": "",
}
_LINKED_MARK = (
    r"(?:\s*<[^<>]*>)*\s*(?:\[|&#91;)?(?:<[^<>]*>)*(?:\d{1,3}|[*†‡]|[a-z])(?:<[^<>]*>)*(?:\]|&#93;)?\s*</"
)
_NOTE_MARK = re.compile(
    rf"(?:<sup[^<>]*>\s*<a\b|<a\b[^<>]*#[^<>]*>\s*<sup)[^<>]*>{_LINKED_MARK}", re.IGNORECASE
)
_BRACKETED_LINK = re.compile(r"<a\b[^<>]*#[^<>]*>(?:\[\d{1,3}\]|↩\ufe0e?)</a", re.IGNORECASE)
_LONGEST_MARK_CHARACTERS = 600


def reason_for_silence(tag: str, attributes: Mapping[str, str], source: str, span: Span) -> str | None:
    """None if the element is spoken, and empty if nobody would miss it."""
    if tag in _SILENT:
        return _SILENT[tag]
    roles = " ".join(attributes.get(key, "") for key in ("epub:type", "role", "class")).split()
    for role in roles:
        reason = _SILENT_ROLES.get(role.lower().removeprefix("doc-"))
        # On a heading or a section, a class such as "pagebreak" is only layout.
        if reason is not None and not (reason == "page number" and _holds_prose(tag, source, span)):
            return reason
    if attributes.get("aria-hidden") == "true":
        return ""
    if "hidden" in attributes or re.search(r"display\s*:\s*none", attributes.get("style", "")):
        return "hidden text"
    if tag == "img" and len(attributes.get("alt", "")) > 1:
        return "picture"
    limit = span[0] + _LONGEST_MARK_CHARACTERS
    if tag in ("a", "sup") and any(
        one.match(source, span[0], limit) for one in (_NOTE_MARK, _BRACKETED_LINK)
    ):
        return "note mark"
    return None


def _holds_prose(tag: str, source: str, span: Span) -> bool:
    if source[span[1] - 2] == "/":
        return False
    content, closer, _ = source[span[1] : span[1] + _LONGEST_MARK_CHARACTERS].partition(f"</{tag}")
    shown = re.sub(r"<[^<>]*>|&#?\w+;", "", content)
    return tag in HEADINGS or not (closer and re.fullmatch(r"(?i)\W*(?:p[age]*\W*)?[\divxlc]*\W*", shown))


def holds_code(attributes: Mapping[str, str], source: str, span: Span) -> bool:
    """Books also set verse and letters in ``pre``."""
    is_classed = re.search(r"code|lang|highlight|listing|source|brush", attributes.get("class", ""))
    return bool(
        is_classed or re.compile(r"\s*<(?:code|samp|span></span)", re.IGNORECASE).match(source, span[1])
    )


_MATHML = {"mfrac": ("\\frac", ""), "msqrt": ("\\sqrt{", ""), "msup": ("", "^"), "msub": ("", "_")}
_MATHML |= dict.fromkeys(("msubsup", "munderover"), ("", "_^")) | {"munder": ("", "_")}


def latex_of(mathml: str) -> str:
    """The LaTeX that a ``math`` element brings, or else that of its commonest elements."""
    if given := re.search(r"(?s)x-tex[^<>]*>([^<]+)<|\A[^>]*alttext=\"([^\"]*[\\^=][^\"]*)\"", mathml):
        return unescape(given[1] or given[2])
    parts, between = [], [""]
    for closing, tag, text in re.findall(r"<(/?)(?:\w+:)?(\w+)[^<>]*(?<!/)>([^<]*)", mathml):
        opener, signs = _MATHML.get(tag, ("", ""))
        if not closing:
            text = re.sub("[\u2061-\u2064]", "", unescape(text)).strip()
            text = f"\\text{{{text}}}" if len(text) > 1 and text[0].isalpha() else text
            parts.append(f"{{{opener}{text}" if tag != "mo" else f" {text}")
            between.append(signs)
        elif len(between) > 1:
            between.pop()
            parts.append("}" * ((tag != "mo") + (tag == "msqrt")) + between[-1][:1])
            between[-1] = between[-1][1:]
    return "".join(parts)
