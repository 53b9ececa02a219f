"""What comes back from a worker of any kind: a batch's results, and warnings that name their item."""

import logging
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any, NamedTuple, TypeVar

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


Item = TypeVar("Item")
Work = Callable[[Any], Any]


class BatchOutcome(NamedTuple):
    results: list[Any]
    notices: list[Notice]
    error: Exception | None
    """What stopped the item after the last result."""


def in_batches(items: Iterable[Item], size: Callable[[Item], int] | None, full: int) -> Iterator[list[Item]]:
    """Neighbours go together until their sizes add up to `full`; without a `size`, each goes alone."""
    batch, total = [], 0
    for item in items:
        batch.append(item)
        if (total := total + (size(item) if size else full)) >= full:
            yield batch
            batch, total = [], 0
    if batch:
        yield batch


def one_blas_thread() -> AbstractContextManager[object]:
    """BLAS may sum in another order on several threads, and results must not depend on where work is done."""
    if os.environ.get("OPENBLAS_NUM_THREADS") == "1":  # As our commands and Dask's workers have it.
        return nullcontext()
    try:
        from threadpoolctl import threadpool_limits
    except ImportError:  # Without the `train` extra there is only speaking, whose sums are too small.
        return nullcontext()
    return threadpool_limits(1)


def do_batch(work: Work, batch: Iterable[Any]) -> BatchOutcome:
    results = []
    with held_back() as notices:
        try:
            for item in batch:
                results.append(work(item))
        except Exception as error:
            return BatchOutcome(results, notices, error)
    return BatchOutcome(results, notices, None)
