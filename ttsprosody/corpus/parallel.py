"""Running one function over many items, on several cores and with a progress bar."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

from ttsprosody.core.errors import BackendError, InputError
from ttsprosody.core.workers import count_jobs

Result = TypeVar("Result")

_ITEMS_WORTH_WORKERS = 50
"""Starting workers takes about as long as this many sentences."""


def _attempt(function: Callable[..., Result], arguments: tuple[Any, ...]) -> Result | InputError:
    try:
        return function(*arguments)
    except InputError as error:
        return error


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """Workers started here inherit this, so Ctrl-C reaches only us: we stop them, without a traceback."""
    earlier = signal.getsignal(signal.SIGINT)
    if earlier is None or threading.current_thread() is not threading.main_thread():
        yield
        return
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, earlier)


def _results(function: Callable[..., Result], items: Sequence[tuple[Any, ...]], jobs: int) -> Iterator[Any]:
    from concurrent.futures import BrokenExecutor

    from joblib import Parallel, delayed, parallel_config
    from threadpoolctl import threadpool_limits

    # BLAS may sum in another order on several threads, and results must not depend on `jobs`.
    with threadpool_limits(1), parallel_config("loky", inner_max_num_threads=1):
        run = Parallel(jobs, return_as="generator", max_nbytes=None)
        try:
            with _deaf_to_ctrl_c():
                results = run(delayed(_attempt)(function, arguments) for arguments in items)
            yield from results
        except BrokenExecutor:
            raise BackendError(
                "A worker process died, perhaps for lack of memory. Run again with fewer jobs; "
                "finished files are not analysed twice."
            ) from None


def run_each(
    function: Callable[..., Result],
    items: Sequence[tuple[Any, ...]],
    *,
    jobs: int | None = None,
    title: str | None = None,
) -> list[Result | InputError]:
    """``function(*item)`` for each item, in order. An item's `InputError` stands in for its result.

    Parameters
    ----------
    jobs
        The number of processes; by default one per core, if there is enough to do.
    title
        The words beside a progress bar, which is shown if standard error is a terminal.
    """
    by_default = -1 if len(items) >= _ITEMS_WORTH_WORKERS else 1
    jobs = by_default if jobs is None else count_jobs(jobs)
    results = _results(function, items, min(jobs, max(len(items), 1)))
    if not (title and items and sys.stderr.isatty()):
        return list(results)
    from rich.console import Console
    from rich.progress import track

    return list(track(results, title, total=len(items), console=Console(stderr=True), transient=True))
