"""Reading anyone's `.pho`, and writing the plain form that MBROLA always accepts."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.errors import PhoError
from ttsprosody.files.reading import PathLike, read_text
from ttsprosody.limits import MAX_PHO_CHARACTERS, MAX_PHO_LINES

_LINE_END = re.compile(r"\r\n?|\n")
_NUMBER = re.compile(r"[-+]?(\d+([.,]\d*)?|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_PITCH_ITEM = re.compile(r"\(([^()]*)\)|[^\s()]+|[()]")
_RATIO = re.compile(r";;\s*([TF])\s*=\s*([^\s;]*)")
_FLUSH = re.compile(r";;\s*FLUSH\s+(\S+)")
_SYNC = re.compile(r";;\s*SYNC\b")
_FESTIVAL_SILENCE = re.compile(r"#\s+[\d.]+(\s+[\d.]+)*")
_SHAPE = "A line is a phone, its duration in ms, then pairs of percent and Hz, as in 'a 120 50 110'."


class PhoLine(NamedTuple):
    """One phone of a `.pho`."""

    name: str
    duration_ms: float
    pitch: tuple[tuple[float, float], ...] = ()
    """Pairs of a position in percent of the phone and a pitch in Hz."""
    ends_utterance: bool = False
    """Whether a flush mark follows, which no diphone and no pitch glide crosses."""
    origin: str = ""
    """The file and line that it was read from, for messages."""
    is_synced: bool = False
    """Whether ``;; SYNC`` comes before it, so that the built-in engine starts its pulses afresh."""


def _shown(text: str) -> str:
    return repr(text if len(text) <= 40 else f"{text[:40]}…")


def _number(text: str, origin: str) -> float:
    if not _NUMBER.fullmatch(text):
        raise PhoError(f"{origin}: {_shown(text)} is not a number. {_SHAPE}")
    return float(text.replace(",", "."))


def _pitch_points(text: str, origin: str) -> list[tuple[float, float]]:
    numbers: list[float] = []
    for item in _PITCH_ITEM.finditer(text):
        if item[0] in "()":
            raise PhoError(f"{origin}: a bracket has no partner. Write a pitch point as (50,120) or 50 120.")
        if item[1] is None:
            numbers.append(_number(item[0], origin))
            continue
        pair = item[1].replace(",", " ").split()
        if len(pair) != 2 or len(numbers) % 2:
            raise PhoError(f"{origin}: {_shown(item[0])} is out of step. Give each position one pitch.")
        numbers += [_number(part, origin) for part in pair]
    if len(numbers) % 2:
        raise PhoError(f"{origin}: position {numbers[-1]:g} has no pitch. {_SHAPE}")
    return sorted(zip(numbers[::2], numbers[1::2], strict=True), key=lambda point: point[0])


def check_line(line: PhoLine, origin: str) -> None:
    """Refuse the values on which MBROLA loses a phone, makes noise or crashes."""
    if not 0 <= line.duration_ms < math.inf:
        raise PhoError(f"{origin}: the duration is {line.duration_ms:g} ms. Give a finite one, 0 or more.")
    for percent, hz in line.pitch:
        if not 0 <= percent <= 100:
            raise PhoError(f"{origin}: a pitch point is at {percent:g}%. Give a position from 0 to 100.")
        if not 0 < hz < math.inf:
            raise PhoError(
                f"{origin}: a pitch is {hz:g} Hz. Give a finite one above 0, or leave the point out."
            )


def parse_pho(text: str, source: str = ".pho") -> list[PhoLine]:
    """Read the phones of a `.pho`, with its ``;; T=`` and ``;; F=`` commands applied.

    Besides all that MBROLA reads, this takes a byte order mark, any line ends, a comment after a phone,
    decimal commas and unsorted pitch points. `source` names the text in errors.

    Examples
    --------
    >>> [line[:3] for line in parse_pho(";; T=2\\na 100 (50,120) ; long")]
    [('a', 200.0, ((50.0, 120.0),))]
    """
    if len(text) > MAX_PHO_CHARACTERS or max(map(text.count, "\r\n")) > MAX_PHO_LINES:
        raise PhoError(
            f"{source} has over {MAX_PHO_LINES:,} lines or {MAX_PHO_CHARACTERS:,} characters. "
            "Render it in parts."
        )
    # The Mbroli editor ends its files with a NUL, and DOS with Ctrl-Z.
    rows = [row.strip("\ufeff\0\x1a \t").strip() for row in _LINE_END.split(text)]
    # Festival's British voice writes silence as '# 200', which MBROLA alone would take for a flush mark.
    first = next((row for row in rows if row and row[0] != ";"), "")
    hash_is_silence = _FESTIVAL_SILENCE.fullmatch(first) and not any(row[:1] == SILENCE for row in rows)
    lines: list[PhoLine] = []
    ratios, flush_mark, is_synced = {"T": 1.0, "F": 1.0}, "#", False
    for number, row in enumerate(rows, 1):
        origin = f"{source}, line {number}"
        if hash_is_silence and _FESTIVAL_SILENCE.fullmatch(row):
            row = SILENCE + row[1:]
        if command := _RATIO.match(row):
            ratios[command[1]] = _number(command[2], origin)
            if not 0 < ratios[command[1]] < math.inf:
                raise PhoError(f"{origin}: {command[1]} is a ratio. Give a finite one above 0.")
        elif command := _FLUSH.match(row):
            flush_mark = command[1]
        elif _SYNC.match(row):
            is_synced = True
        elif row.startswith(flush_mark) or row == "#":
            if lines:
                lines[-1] = lines[-1]._replace(ends_utterance=True)
        elif content := row.partition(";")[0]:
            name, *rest = content.replace("(", " (").split(None, 2)
            if not rest:
                raise PhoError(f"{origin}: {_shown(name)} has no duration. {_SHAPE}")
            duration_ms = _number(rest[0], origin) * ratios["T"]
            pitch = tuple((at, hz * ratios["F"]) for at, hz in _pitch_points("".join(rest[1:]), origin))
            lines.append(PhoLine(name, duration_ms, pitch, origin=origin, is_synced=is_synced))
            is_synced = False
            check_line(lines[-1], origin)
    return lines


def read_pho(path: PathLike) -> list[PhoLine]:
    """Read a `.pho` file; see `parse_pho`."""
    return parse_pho(read_text(path), str(path))


@lru_cache(maxsize=1024)  # Positions recur.
def _decimal(value: float) -> str:
    return f"{value:.3f}".rstrip("0").rstrip(".")


def format_pho(lines: Iterable[PhoLine]) -> str:
    """Write lines as they are. Those of a `Score` are within all of MBROLA's limits.

    Examples
    --------
    >>> format_pho([PhoLine("a", 80.5, ((0, 110), (100, 95.25)))])
    'a 80.5 0 110 100 95.25\\n'
    """
    rows = []
    for line in lines:
        pitch = "".join([f" {_decimal(percent)} {_decimal(hz)}" for percent, hz in line.pitch])
        if line.is_synced:
            rows.append(";; SYNC\n")
        rows.append(f"{line.name} {_decimal(line.duration_ms)}{pitch}\n")
        if line.ends_utterance:
            rows.append("#\n")
    return "".join(rows)


PITCH_RANGE_HZ = (40.0, 600.0)
"""Every voice renders these; far outside them MBROLA makes noise or crashes."""
