"""Spreading a stream of work over forked processes, which start at once with all that is already loaded."""

import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import Any, TypeVar

from ttsprosody.core.errors import BackendError, InputError

Item = TypeVar("Item")
Result = TypeVar("Result")

_AHEAD_PER_WORKER = 2
_work: Any = None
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


def count_jobs(jobs: int | None) -> int:
    """The number of processes to use: as many as there are cores, unless told."""
    if jobs is not None and jobs < 1:
        raise InputError(f"The number of jobs is {jobs}, but must be at least 1.")
    return jobs or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def _start_worker(work: Callable[[Any], Any]) -> None:
    import multiprocessing
    import threading

    def follow_parent() -> None:
        multiprocessing.parent_process().join()  # type: ignore[union-attr]
        os._exit(1)

    global _work
    _work = work
    # The parent hears Ctrl-C, and lets us finish the file that we are writing.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for number in _STOP_SIGNALS:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, signal.SIG_DFL)
    threading.Thread(target=follow_parent, daemon=True).start()


def _do(item: Any) -> Any:
    try:
        with unwinding_when_stopped():
            return _work(item)
    except SystemExit:
        os._exit(1)  # The pool would pass it on as a result, and keep the worker.


def in_order(work: Callable[[Item], Result], items: Iterable[Item], jobs: int | None) -> Iterator[Result]:
    """``map(work, items)``, with only a few results held at a time. Items and results must be picklable."""
    items, n_jobs = iter(items), count_jobs(jobs)
    head = list(islice(items, n_jobs))
    # Elsewhere, system libraries do not survive a fork.
    if len(head) < 2 or sys.platform != "linux":
        yield from map(work, chain(head, items))
        return
    import multiprocessing
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    pool = ProcessPoolExecutor(len(head), multiprocessing.get_context("fork"), _start_worker, (work,))
    pending: deque[Future[Result]] = deque()
    try:
        for item in chain(head, items):
            pending.append(pool.submit(_do, item))
            if len(pending) >= _AHEAD_PER_WORKER * len(head):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    except BrokenExecutor:
        raise BackendError(
            "A worker process died, perhaps for lack of memory. Run again with fewer --jobs."
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)
