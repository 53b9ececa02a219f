"""A progress bar on standard error, for work that lasts. It needs no package beyond the base install."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from itertools import count
from typing import TypeVar

Item = TypeVar("Item")

_WIDTH = 30
_FIRST_S, _EVERY_S = 0.7, 0.2


def _bar(share: float, spent_s: float) -> str:
    minutes, seconds = divmod(round(spent_s * (1 - share) / share), 60)
    full, empty = (
        "█·" if "█·".encode(sys.stderr.encoding, "ignore").decode(sys.stderr.encoding) == "█·" else "#."
    )
    return f"{(full * round(share * _WIDTH)).ljust(_WIDTH, empty)} {share:4.0%}  {minutes}:{seconds:02} left"


def with_progress(
    items: Iterable[Item], share_done: Callable[[Item], float], title: str = ""
) -> Iterator[Item]:
    """Pass the items on, and show how far they have come if standard error is a terminal."""
    started = time.monotonic()
    due, width = started + _FIRST_S, 0
    try:
        for item in items:
            share, now = share_done(item), time.monotonic()
            if now >= due and share > 0 and sys.stderr.isatty():
                line = f"{title} {_bar(share, now - started)}".lstrip()
                # Spaces wipe the last line, as the older consoles of Windows print escape codes.
                sys.stderr.write(f"\r{line:{width}}\r")
                due, width = now + _EVERY_S, max(width, len(line))
            yield item
    finally:
        if width:
            sys.stderr.write(" " * width + "\r")
            sys.stderr.flush()


def counted(items: Iterable[Item], total: int, title: str, *, shown: bool = True) -> Iterable[Item]:
    """`with_progress` for items whose number is known."""
    numbers = count(1)
    return with_progress(items, lambda _: next(numbers) / total, title) if shown else items
