"""Rows of text as columns, for the terminal."""

from collections.abc import Sequence


def aligned(rows: Sequence[Sequence[str]]) -> str:
    """Indented, with the first column to the left and the others, which hold figures, to the right.

    Examples
    --------
    >>> aligned([["model", "r"], ["cart", "0.8"]]).splitlines()
    ['  model    r', '  cart   0.8']
    """
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(["", row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]) for row in rows
    )
