"""What passes between us and a worker of any kind: a batch of items, and what became of them."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import Any, NamedTuple, TypeVar

from ttsprosody.parallel.notices import Notice, held_back

Item = TypeVar("Item")
Work = Callable[[Any], Any]


class Outcome(NamedTuple):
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


def do_batch(work: Work, batch: Iterable[Any]) -> Outcome:
    results = []
    with held_back() as notices:
        try:
            for item in batch:
                results.append(work(item))
        except Exception as error:
            return Outcome(results, notices, error)
    return Outcome(results, notices, None)
