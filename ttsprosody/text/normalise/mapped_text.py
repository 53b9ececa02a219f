"""Text that is edited, and still knows where each of its characters came from."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ttsprosody.core.draft import Span

Edit = tuple[int, int, str]

# Cleaning leaves no control character in the text, so these are free to stand for something.
READING = "\x01"
UNREADABLE = "\x02"
SENTENCE_BREAK = "\x03"
PARAGRAPH_BREAK = "\x04"


class MappedText(NamedTuple):
    text: str
    starts: Sequence[int]
    ends: Sequence[int]

    @classmethod
    def of(cls, source: str, start: int, end: int) -> "MappedText":
        return cls(source[start:end], range(start, end), range(start + 1, end + 1))

    def span(self, start: int, end: int) -> Span:
        """Where ``text[start:end]``, which is not empty, stands in the source."""
        return self.starts[start], self.ends[end - 1]

    def edited(self, edits: Iterable[Edit]) -> "MappedText":
        """Replace stretches, given in order. Each new character points at all that it replaces."""
        parts: list[str] = []
        starts: list[int] = []
        ends: list[int] = []
        done = 0
        for start, end, new in edits:
            if start < done:
                continue
            parts += self.text[done:start], new
            starts += self.starts[done:start]
            ends += self.ends[done:start]
            starts += [self.starts[start]] * len(new)
            ends += [self.ends[end - 1]] * len(new)
            done = end
        if not parts:
            return self
        starts += self.starts[done:]
        ends += self.ends[done:]
        return MappedText("".join(parts) + self.text[done:], starts, ends)


class Reading(NamedTuple):
    """An instruction from markup on how to read a stretch of the text, which then stays one token."""

    span: Span
    interpret_as: str
    """A `say-as` kind (``cardinal``, ``date``, ``characters`` …); ``alias`` to read `detail` instead;
    or ``word`` to give the stretch as it stands, as one word."""
    detail: str = ""
    """The alias, or the format of a date or time."""
