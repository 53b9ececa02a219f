"""The one way to do work on many items: in this process, in several, or on a cluster."""

import logging
import os
import sys
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import AbstractContextManager, closing, nullcontext
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from ttsprosody.errors import InputError
from ttsprosody.parallel.batches import BatchOutcome, in_batches, one_blas_thread, pass_on

if TYPE_CHECKING:
    from ttsprosody.parallel.cluster import Cluster

Item = TypeVar("Item")
Result = TypeVar("Result")
Workers: TypeAlias = "int | Cluster | None"
"""A number of processes, None for one per core, or a cluster."""

_BATCH_CHARACTERS, _CLUSTER_BATCH_CHARACTERS = 350, 1000
"""Enough text for the work on it to outweigh the sending."""
_CAN_FORK = sys.platform == "linux"
"""A fork starts at once, with all that is loaded. Elsewhere, system libraries do not survive one."""
_MOST_PROCESSES = 60 if sys.platform == "win32" else sys.maxsize
"""Windows waits for no more pipes at once."""


def count_jobs(jobs: int | None) -> int:
    """The number of processes to use: as many as there are cores, unless told."""
    if jobs is not None and jobs < 1:
        raise InputError(f"The number of jobs is {jobs}, but must be at least 1.")
    return jobs or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def open_workers(jobs: int | None, cluster: str | None) -> AbstractContextManager[Workers]:
    """The cluster at an address or, without one, the number of processes."""
    n_jobs = count_jobs(jobs)
    if cluster is None:
        return nullcontext(n_jobs)
    from ttsprosody.parallel.cluster import connect

    return connect(cluster)


def is_remote(workers: Workers) -> bool:
    """Whether the workers may be unable to reach our files."""
    return not isinstance(workers, int | None)


def _can_be_sent(work: object) -> bool:
    import pickle

    try:
        pickle.dumps(work)
    except (AttributeError, InputError, TypeError, pickle.PicklingError) as error:
        logging.getLogger(__name__).warning(
            "The work is done in one process, as it cannot be sent: %s", error
        )
        return False
    return True


def _results(outcomes: Generator[BatchOutcome, None, None]) -> Iterator[Any]:
    with closing(outcomes):
        for results, notices, error in outcomes:
            pass_on(notices)
            yield from results
            if error:
                raise error


def in_order(
    work: Callable[[Item], Result],
    items: Iterable[Item],
    workers: Workers,
    *,
    characters: Callable[[Item], int] | None = None,
) -> Iterator[Result]:
    """``map(work, items)``, with the same results, warnings and errors, and only a few held at a time.

    Items and results must be picklable, and so must `work`, for a cluster and wherever there is no fork.

    Parameters
    ----------
    characters
        The length of an item's text, by which short items are sent together. Without it each goes alone.
    """
    if not isinstance(workers, int | None):
        yield from _results(workers.outcomes(work, in_batches(items, characters, _CLUSTER_BATCH_CHARACTERS)))
        return
    batches = in_batches(items, characters, _BATCH_CHARACTERS)
    head = list(islice(batches, min(count_jobs(workers), _MOST_PROCESSES)))
    if len(head) > 1 and (_CAN_FORK or _can_be_sent(work)):
        from ttsprosody.parallel.processes import outcomes

        yield from _results(outcomes(work, chain(head, batches), len(head), "fork" if _CAN_FORK else "spawn"))
    else:
        with one_blas_thread():
            yield from map(work, chain.from_iterable(chain(head, batches)))
