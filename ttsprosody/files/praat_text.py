"""The strings and numbers of Praat's text files, which are the same in its long and short formats."""

import math
import re

from ttsprosody.errors import InputError

# Praat reads only strings and free-standing numbers; the rest of the long format is comment.
_VALUE = re.compile(
    r'"((?:[^"]+|"")*(?:"|\Z))|![^\r\n]*|(?<![^\s=])([-+]?[.,]?\d[-+.,\deE]*|--undefined--)(?!\S)'
)
TIME_DECIMALS = 6


class PraatValues:
    """Gives them in turn. `kind` is Praat's name for the object, and `error` what a fault raises."""

    def __init__(self, text: str, source: str, kind: str, error: type[InputError] = InputError) -> None:
        self._text, self._source, self._kind, self._error = text, source, kind, error
        self._found = (match for match in _VALUE.finditer(text) if match.lastindex)
        self._coming = next(self._found, None)
        self._position = 0

    @property
    def has_more(self) -> bool:
        return self._coming is not None

    def fault(self, cause: str, cure: str = "Copy or export it again.") -> InputError:
        line = len(self._text[: self._position + 1].splitlines())
        return self._error(f"{self._source}, line {line}: {cause}. {cure}")

    def _next(self, group: int, what: str) -> str:
        match, self._coming = self._coming, next(self._found, None)
        if match is None:
            raise self.fault(f"the {self._kind} is cut short")
        self._position = match.start()
        if match[group] is None:
            raise self.fault(f"expected {what}, but found {match[0][:40]}")
        return match[group]

    def string(self) -> str:
        written = self._next(1, "text in quotes")
        if written.count('"') % 2 == 0:
            raise self.fault(f"the {self._kind} is cut short")
        return written[:-1].replace('""', '"').replace("\r\n", "\n").replace("\r", "\n")

    def number(self) -> float:
        written = self._next(2, "a number")
        try:
            value = float(written.replace(",", "."))
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            raise self.fault(f"{written[:40]} is not a number")
        return value


def plain_number(value: float) -> str:
    """Without an exponent, which some readers of Praat's files do not know."""
    return f"{value:.{TIME_DECIMALS}f}".rstrip("0").rstrip(".")
