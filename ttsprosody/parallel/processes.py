"""Worker processes on this machine.

Each has a pipe of its own. The standard pools share one, and so can neither be stopped in the middle of a
long task nor lose a worker that is sending, without the risk of waiting for ever.
"""

import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
import traceback
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from itertools import islice
from multiprocessing.connection import Connection, wait
from typing import Any

from ttsprosody.errors import BackendError
from ttsprosody.parallel.batches import BatchOutcome, Work, do_batch, one_blas_thread
from ttsprosody.parallel.stopping import unwinding_when_stopped

_AHEAD_PER_WORKER = 3
_PATIENCE_S = 3.0
"""For a worker to tidy up, before it is killed."""


def _follow_parent() -> None:
    multiprocessing.parent_process().join()  # type: ignore[union-attr]
    os.kill(os.getpid(), signal.SIGTERM)


def _serve(work: Work, pipe: Connection, temporary: str | None) -> None:
    tempfile.tempdir = temporary or tempfile.tempdir
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent hears Ctrl-C, and stops us.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_follow_parent, daemon=True).start()
    try:
        with one_blas_thread():
            while True:
                batch = pipe.recv()
                with unwinding_when_stopped():
                    outcome = do_batch(work, batch)
                if error := outcome.error:  # Pickling would lose the place of a bug.
                    vars(error)["__notes__"] = ["".join(traceback.format_tb(error.__traceback__))]
                pipe.send(outcome)
    except (EOFError, OSError, SystemExit):
        os._exit(1)


@contextmanager
def _ctrl_c_postponed() -> Iterator[None]:
    """A process started here inherits this, so Ctrl-C cannot catch it before it has shut its ears."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    earlier = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, earlier)


@contextmanager
def _started(work: Work, n_workers: int, method: str) -> Iterator[list[Connection]]:
    context: Any = multiprocessing.get_context(method)
    processes, pipes = [], []
    # Windows ends a worker without letting it tidy up.
    temporary = tempfile.mkdtemp(prefix="ttsprosody-") if os.name == "nt" else None
    try:
        with _ctrl_c_postponed():
            for _ in range(n_workers):
                ours, theirs = context.Pipe()
                pipes.append(ours)
                with theirs:
                    process = context.Process(target=_serve, args=(work, theirs, temporary), daemon=True)
                    process.start()
                processes.append(process)
        yield pipes
    finally:
        with _ctrl_c_postponed():
            for process in processes:
                process.terminate()
            for process in processes:
                process.join(_PATIENCE_S)
                process.kill()
                process.join()
            for pipe in pipes:
                pipe.close()
            if temporary:
                shutil.rmtree(temporary, ignore_errors=True)


def outcomes(
    work: Work, batches: Iterator[list[Any]], n_workers: int, method: str
) -> Generator[BatchOutcome, None, None]:
    """The outcome of each batch, in order, from processes that are started by "fork" or "spawn"."""
    with _started(work, n_workers, method) as pipes:
        waiting, n_passed = enumerate(batches), 0
        busy: dict[Any, int] = {}
        done: dict[int, BatchOutcome] = {}
        while True:
            try:
                ready: list[Any] = wait(busy, 0 if n_passed in done else None) if busy else []
                for pipe in ready:
                    done[busy.pop(pipe)] = pipe.recv()
                room = _AHEAD_PER_WORKER * n_workers - len(busy) - len(done)
                idle = [pipe for pipe in pipes if pipe not in busy]
                for pipe, (number, batch) in zip(idle, islice(waiting, room), strict=False):
                    pipe.send(batch)
                    busy[pipe] = number
            except (EOFError, OSError):
                raise BackendError(
                    "A worker process died, perhaps for lack of memory. Run again with fewer --jobs."
                ) from None
            if n_passed in done:
                yield done.pop(n_passed)
                n_passed += 1
            elif not busy:
                return
