"""The spoken words of a transcript, without what its writer noted around them."""

import re

_NOTE = re.compile(r"\[[^\[\]\n]{0,60}\]|\{[^{}\n]{0,60}\}|<[^\s\d<>=][^<>\n]{0,60}>|\+\+\w+\+\+")
_NAME = r"[^\W\d_][\w.'’-]*(?:[^\S\r\n][\w.'’-]+){0,2}"
_SPACE = r"[^\S\r\n]"
_SPEAKER = re.compile(rf"(?:(?<![^\r\n])|(?<=[.?!…]\s)){_SPACE}*(?:>>{_SPACE}*)?(?:({_NAME}):(?!\S)|(?<=>>))")
_NUMBERED = re.compile(r"speaker[ _]?\d+", re.IGNORECASE)
_UNKNOWN_WORD = re.compile(r"<unk>", re.IGNORECASE)


def without_notes(text: str, *, keep_unknown: bool = False) -> str:
    """Take out notes in brackets, and speakers' names in capitals. Round brackets are often read, and stay.

    Examples
    --------
    >>> without_notes("ANNA: Well [laughter], no <unk> idea. Note: it is (nearly) 10:30.")
    'Well, no idea. Note: it is (nearly) 10:30.'
    """

    def note(match: re.Match[str]) -> str:
        return match[0] if keep_unknown and _UNKNOWN_WORD.fullmatch(match[0]) else "\0"

    def speaker(match: re.Match[str]) -> str:
        return "\0" if not match[1] or match[1].isupper() or _NUMBERED.fullmatch(match[1]) else match[0]

    def gap(match: re.Match[str]) -> str:
        before, after = (
            match.string[match.start() - 1 : match.start()],
            match.string[match.end() : match.end() + 1],
        )
        return "" if before in "\r\n" or after in "\r\n,.;:?!" else " "

    for pattern, replacement in ((_NOTE, note), (_SPEAKER, speaker)):
        text = re.sub(rf"(?<!{_SPACE}){_SPACE}*\0(?:{_SPACE}|\0)*", gap, pattern.sub(replacement, text))
    return text
