"""Ending tidily when a signal says so."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_STOP_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


@contextmanager
def unwinding_when_stopped() -> Iterator[None]:
    """Being told to stop, or losing the terminal, unwinds like Ctrl-C, so that no scratch file stays."""
    earlier = {
        number: signal.signal(number, lambda number, _: sys.exit(128 + number))
        for number in _STOP_SIGNALS
        if signal.getsignal(number) != signal.SIG_IGN  # As under nohup.
    }
    try:
        yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)
