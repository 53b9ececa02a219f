"""What the elements of HTML mean for a listener."""

import re
from collections.abc import Mapping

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
    "skip-link": "navigation",
    "inline-template": "note mark",
    "pg-boilerplate": "",
}
# As a class, these may be anything: a novel's "dialog" is its speech.
_AROUND_THE_TEXT = ("banner", "contentinfo", "search", "dialog", "alertdialog")
MARGINS = ("header", "footer", "aside")
"""Outside a page's main part, they are the site's and not the text's."""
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
    if tag == "dialog" or attributes.get("role") in _AROUND_THE_TEXT:
        return "navigation"
    if attributes.get("aria-hidden") == "true":
        return "hidden text" if tag in ENDS else ""
    if "hidden" in attributes or re.search(r"display\s*:\s*none", attributes.get("style", "")):
        # Wikipedia hides each formula, and shows a picture of it.
        return None if re.compile(r"\s*<math\b").match(source, span[1]) else "hidden text"
    if tag == "img" and len(attributes.get("alt", "")) > 1:
        return "picture"
    limit = span[0] + _LONGEST_MARK_CHARACTERS
    if tag in ("a", "sup") and any(
        one.match(source, span[0], limit) for one in (_NOTE_MARK, _BRACKETED_LINK)
    ):
        return "note mark"
    return None


def has_main_part(page: str) -> bool:
    """Whether it has a ``main`` element, and its title is not before that."""
    main = re.search(r"<main\b", page)
    return bool(main and page.find("<h1", main.end()) > 0)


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
