"""SubRip and WebVTT into an `Outline`, with a block for each cue."""

import re

from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_CUE_MS
from ttsprosody.text.documents.document import Opening
from ttsprosody.text.documents.html import HtmlReader

_TIME = r"(?:(\d{1,4}):)?(\d{1,2}):(\d{1,2})(?:[.,:](\d{1,3}))?"
_TIMES = re.compile(rf"\ufeff?\s*{_TIME}\s*-+>\s*{_TIME}(?!\S)")
_LOOKS_TIMED = re.compile(r"\s*\S*\d:\S*\s*-+>")
_LINE = re.compile(r"([^\r\n]*)(?:\r*\n|\r|\Z)")
_NO_CUE = re.compile(r"\ufeff?(?:WEBVTT|NOTE|STYLE|REGION)(?!\S)")
# Times of single words, styles from SubStation, and the dash before each speaker's turn.
_NOT_TEXT = re.compile(r"<\d[\d:.]*>|\{\\[^{}]*\}|[♪♫]|(?:^|(?<=>))\s*[-–—]+(?!\d)|<(?P<lang>lang) ([\w-]+)>")


def _milliseconds(hours: str | None, minutes: str, seconds: str, fraction: str | None) -> float:
    return 1000 * (3600 * int(hours or 0) + 60 * int(minutes) + float(f"{seconds}.{fraction or 0}"))


def _cues(source: str) -> list[tuple[tuple[float, float], list[re.Match[str]]]]:
    cues: list[tuple[tuple[float, float], list[re.Match[str]]]] = []
    lines, is_vtt = list(_LINE.finditer(source)), source.lstrip("\ufeff \r\n").startswith("WEBVTT")
    after_blank, is_comment = True, False
    for number, (line, following) in enumerate(zip(lines, [*lines[1:], None], strict=True), 1):
        text = line[1].strip("\ufeff \t\x1a")
        if times := _TIMES.match(text):
            start, end = _milliseconds(*times.groups()[:4]), _milliseconds(*times.groups()[4:])
            if not start <= end <= MAX_CUE_MS:
                cause = "before it starts" if end < start else f"after {MAX_CUE_MS // 3_600_000} hours"
                raise TextError(f"Line {number}: the cue ends {cause}. Correct its times.")
            cues.append(((start, end), []))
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
                cues[-1][1].append(line)
        after_blank = not text
    return sorted(cues, key=lambda cue: cue[0][0])


def read_subtitles(reader: HtmlReader) -> None:
    for times_ms, lines in _cues(reader.source):
        reader.outline.begin(Opening("cue", times_ms=times_ms))
        for line in lines:
            start = position = line.start()
            for mark in _NOT_TEXT.finditer(line[1]):
                reader.read(position, start + mark.start())
                position = start + mark.end()
                if mark["lang"]:
                    reader.start("lang", {"lang": mark[2]}, (start + mark.start(), position))
            reader.read(position, line.end(1))
            reader.add(" ", (line.end(1) - 1, line.end(1)), "written")
        reader.end("", lines[-1].end(1) if lines else 0)
