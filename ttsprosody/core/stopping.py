"""Ending tidily when a signal says so."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_STOP_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


def _stop(number: int, _: object) -> None:
    """A worker hears the group's signal, then its parent's, which must not cut the tidying short."""
    if not isinstance(sys.exc_info()[1], SystemExit):
        sys.exit(128 + number)


@contextmanager
def unwinding_when_stopped() -> Iterator[None]:
    """Being told to stop, or losing the terminal, unwinds like Ctrl-C, so that no scratch file stays."""
    earlier = {
        number: signal.signal(number, _stop)
        for number in _STOP_SIGNALS
        if signal.getsignal(number) != signal.SIG_IGN  # As under nohup.
    }
    try:
        yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)
