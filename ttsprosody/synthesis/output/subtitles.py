"""SubRip and WebVTT subtitles, which show the text as it was written."""

import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ttsprosody.synthesis.output.spool import SpooledWriter
from ttsprosody.synthesis.timeline import TimedAudio, WordTiming
from ttsprosody.text.documents.display import displayed

_LINE_CHARACTERS = 42
_LONGEST_CUE_S = 6.0
_SENTENCE_PAUSE_S = 0.35
_SECTION_WORDS = 200
_MARKUP = re.compile(
    r"""<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>|<(?:[^>"']|"[^"]*"|'[^']*')*>""", re.DOTALL
)
_PARTING_TAG = re.compile(r"</?(\w+:)?(p|s|break)\b")
_HEADING_MARK = re.compile(r"(?m)^ {0,3}#{1,6}(?=[ \t])")
# XML cannot hold these two, so they can stand for markup, and for an ampersand that opens no reference.
_HIDDEN, _BARE_AMPERSAND = "\0", "\1"


def _cues(words: Sequence[WordTiming]) -> Iterator[Sequence[WordTiming]]:
    first, n_characters = 0, 0
    for index, word in enumerate(words):
        previous = words[index - 1]
        if index and word.span != previous.span:
            pause = word.start - previous.end
            is_full = (
                n_characters + len(word.text) > 1.8 * _LINE_CHARACTERS
                or word.end - words[first].start > _LONGEST_CUE_S
            )
            if is_full or pause >= _SENTENCE_PAUSE_S or (pause > 0 and n_characters > _LINE_CHARACTERS):
                yield words[first:index]
                first, n_characters = index, 0
        n_characters += len(word.text) + 1
    if words:
        yield words[first:]


def _split_gap(text: str, end: int, next_start: int, is_ssml: bool) -> tuple[str, str]:
    """Share what stands between two cues: closing marks go to the first, opening ones to the second."""
    gap = _plain(text[end:next_start], is_ssml)
    if not is_ssml and "\n" in gap:
        return gap.partition("\n")[0], gap.rpartition("\n")[2]
    match = re.search(r"\s((?:[«¿¡]\s)?\S*)$", gap)
    return (gap[: match.start()], match[1]) if match else (gap, "")


def _hidden(markup: re.Match[str]) -> str:
    """What takes the place of some markup. It is as long, so the words' spans still hold."""
    if markup[1] is not None:
        return _HIDDEN * len("<![CDATA[") + markup[1].replace("&", _BARE_AMPERSAND) + _HIDDEN * len("]]>")
    return (" " if _PARTING_TAG.match(markup[0]) else "").ljust(len(markup[0]), _HIDDEN)


def _plain(written: str, is_ssml: bool) -> str:
    return html.unescape(written.replace(_HIDDEN, "")).replace(_BARE_AMPERSAND, "&") if is_ssml else written


def without_tags(markup: str) -> str:
    """The text of a stretch of SSML or HTML."""
    return _plain(_MARKUP.sub(_hidden, markup), is_ssml=True)


def _timestamp(seconds: float, point: str) -> str:
    ms = round(seconds * 1000)
    return f"{ms // 3_600_000:02}:{ms // 60_000 % 60:02}:{ms // 1000 % 60:02}{point}{ms % 1000:03}"


def _wrapped(line: str) -> str:
    spaces = [index for index, char in enumerate(line) if char == " "]
    if len(line) <= _LINE_CHARACTERS or not spaces:
        return line
    middle = min(spaces, key=lambda index: abs(2 * index - len(line)))
    return f"{line[:middle]}\n{line[middle + 1 :]}"


def _lines(words: Sequence[WordTiming], text: str, is_ssml: bool) -> Iterator[tuple[float, float, str]]:
    """One cue per sentence, or per phrase where a sentence is long."""
    text = _MARKUP.sub(_hidden, text) if is_ssml else _HEADING_MARK.sub(lambda mark: " " * len(mark[0]), text)
    cues = list(_cues(words))
    opening = _plain(text[: words[0].span[0]], is_ssml) if words else ""
    for number, cue in enumerate(cues, 1):
        start, end = cue[0].span[0], cue[-1].span[1]
        if number < len(cues):
            closing, next_opening = _split_gap(text, end, cues[number][0].span[0], is_ssml)
        else:
            closing, next_opening = _plain(text[end:], is_ssml), ""
        line = " ".join((opening + _plain(text[start:end], is_ssml) + closing).split())
        yield cue[0].start, cue[-1].end, _wrapped(line)
        opening = next_opening


class _SubtitleWriter(SpooledWriter):
    """A long text is written in sections, each cut at a pause that ends a cue anyway."""

    def add(self, speech: TimedAudio) -> None:
        super().add(replace(speech, syllables=(), phones=(), pitch=()))
        self.spools["words"].extend(self.timeline.words)
        self.timeline.words, self.timeline.sentence_starts = [], []

    def _sections(self) -> Iterator[tuple[list[WordTiming], str]]:
        """Words, and the text without its markup that their spans index."""
        if self.is_ssml:
            yield list(self.spools["words"]), self.text
            return
        shown, held, start = displayed(self.text), list[WordTiming](), 0
        for word in self.spools["words"]:
            first, last = shown.span(word.span)
            if len(held) > _SECTION_WORDS and word.start - held[-1].end > _SENTENCE_PAUSE_S:
                end = shown.word_start(first)
                yield held, shown.text[start:end]
                held, start = [], end
            elif self.is_part and not held:
                start = shown.word_start(first)
            held.append(word._replace(span=(first - start, last - start)))
        end = shown.text.find("\n", start + held[-1].span[1]) if held and self.is_part else len(shown.text)
        yield held, shown.text[start:end]

    def cues(self) -> Iterator[tuple[float, float, str]]:
        for words, text in self._sections():
            yield from _lines(words, text, self.is_ssml)


class SrtWriter(_SubtitleWriter):
    def finish(self) -> None:
        for number, (start, end, line) in enumerate(self.cues(), 1):
            cue = f"{number}\n{_timestamp(start, ',')} --> {_timestamp(end, ',')}\n{line}\n\n"
            self.file.write(cue.encode(errors="replace"))


class WebVttWriter(_SubtitleWriter):
    def finish(self) -> None:
        self.file.write(b"WEBVTT\n\n")
        for start, end, line in self.cues():
            cue = f"{_timestamp(start, '.')} --> {_timestamp(end, '.')}\n{html.escape(line, quote=False)}\n\n"
            self.file.write(cue.encode(errors="replace"))
