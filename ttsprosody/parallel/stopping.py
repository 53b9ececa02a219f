"""Ending tidily when a signal says so."""

import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager

_STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]
_TIDYING_S = 5.0
"""Further signals are ignored for this long: people press Ctrl-C twice, and workers are told twice."""


@contextmanager
def unwinding_when_stopped() -> Iterator[None]:
    """Being told to stop, or losing the terminal, unwinds like Ctrl-C, so that no scratch file stays."""
    stopped_at: float | None = None

    def stop(number: int, _: object) -> None:
        nonlocal stopped_at
        if stopped_at is None or time.monotonic() - stopped_at > _TIDYING_S:
            stopped_at = time.monotonic()
            raise KeyboardInterrupt if number == signal.SIGINT else SystemExit(128 + number)

    earlier = {
        number: signal.signal(number, stop)
        for number in _STOP_SIGNALS
        if signal.getsignal(number) != signal.SIG_IGN  # As under nohup.
    }
    try:
        yield
    finally:
        if stopped_at is None:  # Otherwise the process is ending, and generators have yet to tidy up.
            for number, handler in earlier.items():
                signal.signal(number, handler)
