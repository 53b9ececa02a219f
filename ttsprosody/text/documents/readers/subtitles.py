"""SubRip and WebVTT into an `Outline`, with a block for each cue.

The cues are found here, and their text is parsed as HTML. pysubs2, srt and webvtt-py do not say where a
cue's text stands in the file, which a word's span needs. And at a mistyped time, pysubs2 takes the cue for
part of the one before, and webvtt-py drops it, both without a word.
"""

import re
from itertools import chain, pairwise
from typing import NamedTuple

from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_CUE_MS, MAX_LINES
from ttsprosody.text.documents.document import Opening
from ttsprosody.text.documents.readers.html import HtmlReader

_TIME = r"(?:(\d{1,4}):)?(\d{1,2}):(\d{1,2})(?:[.,:](\d{1,3}))?"
_TIMES = re.compile(rf"\ufeff?\s*{_TIME}\s*-+>\s*{_TIME}(?!\S)")
_LOOKS_TIMED = re.compile(r"\s*\S{0,40}\d:\S{0,40}\s*-+>")
_LINE = re.compile(r"([^\r\n]*)(?:\r{0,2}\n|\r|\Z)")
_NO_CUE = re.compile(r"\ufeff?(?:WEBVTT|NOTE|STYLE|REGION)(?!\S)")
# Times of single words, styles and line breaks from SubStation, and the dash before each speaker's turn.
_NOT_TEXT = re.compile(
    r"<\d[\d:.]*>|\{\\[^{}]*\}|\{/?[biu]\}|[♪♫]|(?:^|(?<=>))\s*[-–—]+(?!\d)"
    r"|(?P<space>\\[Nh])|<lang (?P<lang>[\w-]+)>"
)
_UNREADABLY_SHORT_MS = 50


class _Cue(NamedTuple):
    start_ms: float
    end_ms: float
    lines: list[re.Match[str]]


def _milliseconds(hours: str | None, minutes: str, seconds: str, fraction: str | None) -> float:
    return 1000 * (3600 * int(hours or 0) + 60 * int(minutes) + float(f"{seconds}.{fraction or 0}"))


def _cues(source: str) -> list[_Cue]:
    if max(map(source.count, "\r\n")) > MAX_LINES:
        raise TextError(f"The subtitles have over {MAX_LINES:,} lines. Speak them in parts.")
    cues, is_vtt = list[_Cue](), source.lstrip("\ufeff \r\n").startswith("WEBVTT")
    after_blank, is_comment = True, False
    for number, (line, following) in enumerate(pairwise(chain(_LINE.finditer(source), [None])), 1):
        assert line
        text = line[1].strip("\ufeff \t\x1a")
        if times := _TIMES.match(text):
            start, end = _milliseconds(*times.groups()[:4]), _milliseconds(*times.groups()[4:])
            if not start <= end <= MAX_CUE_MS:
                cause = "before it starts" if end < start else f"after {MAX_CUE_MS // 3_600_000} hours"
                raise TextError(f"Line {number}: the cue ends {cause}. Correct its times.")
            cues.append(_Cue(start, end, []))
            is_comment = False
        elif text:
            is_comment = bool(is_vtt and _NO_CUE.match(text)) if after_blank else is_comment
            is_name = text.isdigit() or (is_vtt and after_blank)
            if not (is_comment or (is_name and following and _LOOKS_TIMED.match(following[1]))):
                if _LOOKS_TIMED.match(text) or not cues:
                    raise TextError(
                        f"Line {number}: a cue's times were expected, such as 00:00:01,000 --> 00:00:02,500. "
                        "Correct the line, or give --from text."
                    )
                cues[-1].lines.append(line)
        after_blank = not text
    return sorted(cues, key=lambda cue: cue.start_ms)


def _without_rolled_lines(cues: list[_Cue]) -> list[_Cue]:
    """YouTube's captions roll: a line shows again for an instant, and then above the next line."""

    def shown(lines: list[re.Match[str]]) -> list[str]:
        return [word for line in lines for word in re.sub(r"<[^<>]*>", "", line[1]).split()]

    repeats = {
        index
        for index, (before, cue) in enumerate(pairwise(cues), 1)
        if cue.lines and cue.start_ms == before.end_ms and shown(cue.lines[:1]) == shown(before.lines[-1:])
    }
    if all(cues[index].end_ms - cues[index].start_ms > _UNREADABLY_SHORT_MS for index in repeats):
        return cues
    return [cue._replace(lines=cue.lines[index in repeats :]) for index, cue in enumerate(cues)]


def read_subtitles(reader: HtmlReader) -> None:
    for start_ms, end_ms, lines in _without_rolled_lines(_cues(reader.source)):
        reader.outline.begin(Opening("cue", times_ms=(start_ms, end_ms)))
        for line in lines:
            start = position = line.start()
            for mark in _NOT_TEXT.finditer(line[1]):
                reader.read(position, start + mark.start())
                span = (start + mark.start(), position := start + mark.end())
                if mark["lang"]:
                    reader.start("lang", {"lang": mark["lang"]}, span)
                elif mark["space"]:
                    reader.add(" ", span, "written")
            reader.read(position, line.end(1))
            reader.add(" ", (line.end(1) - 1, line.end(1)), "written")
        reader.end("", lines[-1].end(1) if lines else 0)
