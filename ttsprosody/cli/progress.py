"""A progress bar on standard error, for work that lasts. It needs no package beyond the base install."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")

_WIDTH = 30
_FIRST_S, _EVERY_S = 0.7, 0.2


def with_progress(items: Iterable[Item], share_done: Callable[[Item], float]) -> Iterator[Item]:
    """Pass the items on, and show how far they have come if standard error is a terminal."""
    started = time.monotonic()
    due, was_shown = started + _FIRST_S, False
    try:
        for item in items:
            if (now := time.monotonic()) >= due and sys.stderr.isatty() and (share := share_done(item)) > 0:
                left_s = round((now - started) * (1 - share) / share)
                bar = ("█" * round(share * _WIDTH)).ljust(_WIDTH, "·")
                print(
                    f"\r{bar} {share:4.0%}  {left_s // 60}:{left_s % 60:02} left\x1b[K\r",
                    end="",
                    file=sys.stderr,
                )
                due, was_shown = now + _EVERY_S, True
            yield item
    finally:
        if was_shown:
            print("\x1b[K", end="", file=sys.stderr, flush=True)
