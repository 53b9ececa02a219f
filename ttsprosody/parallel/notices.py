"""Saying which item a warning is about, and carrying warnings from a worker to the user."""

import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext

from ttsprosody.errors import InputError

Notice = tuple[str, int, str]
"""A logger's name, a level and a message."""

_LOGGER = logging.getLogger("ttsprosody")


@contextmanager
def labelled(label: str) -> Iterator[None]:
    """Put a label before the block's warnings, as the command line prints them."""

    def prefix(record: logging.LogRecord) -> bool:
        if not hasattr(record, "label"):  # Every handler is given the same record.
            record.msg, record.args, record.label = f"{label}: {record.getMessage()}", (), label
        return True

    handlers = list(_LOGGER.handlers)
    for handler in handlers:
        handler.addFilter(prefix)
    try:
        yield
    finally:
        for handler in handlers:
            handler.removeFilter(prefix)


@contextmanager
def numbered(number: int | None) -> Iterator[None]:
    """Put an item's number, if it has one, before its warnings and errors."""
    try:
        with labelled(f"Item {number}") if number else nullcontext():
            yield
    except InputError as error:
        raise type(error)(f"Item {number}: {error}" if number else str(error)) from None


class _Collector(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.notices: list[Notice] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.notices.append((record.name, record.levelno, record.getMessage()))


@contextmanager
def held_back() -> Iterator[list[Notice]]:
    """Gather what the process logs in the block, in place of showing it. Only a worker may do this."""
    collector, earlier = _Collector(), (_LOGGER.handlers, _LOGGER.propagate)
    _LOGGER.handlers, _LOGGER.propagate = [collector], False
    try:
        yield collector.notices
    finally:
        _LOGGER.handlers, _LOGGER.propagate = earlier


def pass_on(notices: Iterable[Notice]) -> None:
    for name, level, message in notices:
        logging.getLogger(name).log(level, "%s", message)
