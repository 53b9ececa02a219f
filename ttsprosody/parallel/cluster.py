"""Workers behind a Dask scheduler, which need share neither a disk nor a working directory with us.

Dask sees only bytes and `pickle.loads`, so the scheduler needs no ttsprosody, and a worker that lacks it
fails in a way that we can explain.
"""

import asyncio
import logging
import os
import pickle
import socket
import threading
import time
import warnings
from collections import deque
from collections.abc import Generator, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from importlib import import_module, metadata
from itertools import islice
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from ttsprosody.errors import BackendError, InputError, require_extra
from ttsprosody.parallel.batches import BatchOutcome, Work, do_batch, one_blas_thread

logger = logging.getLogger(__name__)

_RELEASE = metadata.version("ttsprosody")
_CONNECT_S, _ANSWER_S, _FETCH_S, _POLL_S = 4, 60, 300, 1.0
_FIRST_WORKER_S, _NEXT_WORKER_S = 30, 600
"""How long to wait for a worker. Once work has begun there is more to lose, and a queue may send others."""
_AHEAD_PER_WORKER = 3
_MOST_WORKS = 4
_INSTALL = f"Install ttsprosody {_RELEASE} with its 'cluster' extra on every worker."

# Praat, eSpeak and the gathering of warnings each keep state for the whole process.
_one_at_a_time = threading.Lock()
_works: dict[str, Work] = {}


def on_worker(version: str, token: str, work: bytes | None, batch: bytes) -> bytes | None:
    """Do a batch, or return None to ask for the work. Other releases call this, so it must never change."""
    if version != _RELEASE:
        raise ImportError(f"it has ttsprosody {_RELEASE}")
    with _one_at_a_time, one_blas_thread():
        if token not in _works:
            if work is None:
                return None
            _works[token] = pickle.loads(work)
        _works[token] = _works.pop(token)
        if len(_works) > _MOST_WORKS:
            del _works[next(iter(_works))]
        outcome = do_batch(_works[token], pickle.loads(batch))
    return pickle.dumps(outcome._replace(error=outcome.error and _placed(outcome.error)))


def _placed(error: Exception) -> Exception:
    """Unless the item is at fault, the user must know on which machine to look."""
    if isinstance(error, InputError):
        return error
    cause = str(error) if isinstance(error, BackendError | OSError | ImportError) else repr(error)
    cure = f". {_INSTALL}" if isinstance(error, ImportError) else ""
    return BackendError(f"On the cluster's worker at {socket.gethostname()}: {cause}{cure}")


class _Call(NamedTuple):
    """Unpickling it calls `on_worker`."""

    version: str
    token: str
    work: bytes | None
    batch: bytes

    def __reduce__(self) -> tuple[Any, ...]:
        return on_worker, tuple(self)


class Cluster:
    """A connection to a scheduler; see `connect`."""

    def __init__(self, address: str, client: Any) -> None:
        self._address, self._client = address, client
        self._n_workers, self._counted_at = 0, -_POLL_S
        self._empty_since: float | None = None
        self._patience_s = _FIRST_WORKER_S

    def _lost(self) -> BackendError:
        return BackendError(f"The Dask scheduler at {self._address} has gone. Start it, and run again.")

    def _count_workers(self) -> int:
        now, client = time.monotonic(), self._client
        if now - self._counted_at < _POLL_S:
            return self._n_workers
        try:
            self._n_workers = len(client.sync(client.scheduler.ncores, callback_timeout=_ANSWER_S))
        except Exception:  # Dask has many ways to say that it is no longer connected.
            raise self._lost() from None
        self._counted_at = now
        if self._n_workers:
            self._empty_since, self._patience_s = None, _NEXT_WORKER_S
        elif self._empty_since is None:
            self._empty_since = now
            logger.warning(
                "The cluster at %s has no workers. Waiting up to %d s.", self._address, self._patience_s
            )
        elif now - self._empty_since > self._patience_s:
            raise BackendError(
                f"The cluster at {self._address} has no workers. "
                f"Start some with: dask worker {self._address} --nworkers auto --nthreads 1"
            )
        return self._n_workers

    def _submit(self, call: _Call) -> Any:
        try:
            with warnings.catch_warnings():
                # Audio goes inside the task, as what is scattered is lost with the worker that holds it.
                warnings.filterwarnings("ignore", "Sending large graph")
                key = f"ttsprosody-{os.urandom(12).hex()}"
                return self._client.submit(pickle.loads, pickle.dumps(call), key=key)
        except Exception:
            raise self._lost() from None

    def _answer(self, future: Any) -> bytes | None:
        from distributed import KilledWorker, TimeoutError

        try:
            while True:
                with suppress(TimeoutError):
                    # The time allowed includes the fetching, which takes long for a large result.
                    return future.result(_FETCH_S if future.done() else _POLL_S)
                self._count_workers()
        except KilledWorker:
            raise BackendError(
                "Several of the cluster's workers died on the same item, perhaps for lack of memory. "
                "Give them a higher --memory-limit, or cut long recordings up."
            ) from None
        except BackendError:
            raise
        except Exception as error:
            if future.status != "error" or isinstance(error, CancelledError):
                raise self._lost() from None
            raise BackendError(f"A worker of the cluster cannot do the work: {error}. {_INSTALL}") from None

    def outcomes(self, work: Work, batches: Iterator[list[Any]]) -> Generator[BatchOutcome, None, None]:
        """The outcome of each batch, in order. Dask repeats on another worker what one did not finish."""
        call, pickled = partial(_Call, _RELEASE, os.urandom(12).hex()), pickle.dumps(work)
        pending: deque[tuple[Any, bytes]] = deque()
        # The work may hold a whole style, so it goes only with the first batches, and again on request.
        is_known = False
        while True:
            room = _AHEAD_PER_WORKER * max(self._count_workers(), 1) - len(pending)
            for batch in map(pickle.dumps, islice(batches, max(room, 0))):
                pending.append((self._submit(call(None if is_known else pickled, batch)), batch))
            if not pending:
                return
            future, batch = pending.popleft()
            answer = self._answer(future) or self._answer(self._submit(call(pickled, batch)))
            is_known = True
            yield pickle.loads(answer or b"")


def _check_address(address: str) -> None:
    with suppress(ValueError):
        parts = urlsplit(address if "://" in address else f"tcp://{address}")
        if parts.scheme in ("tcp", "tls", "ws", "wss") and parts.hostname and parts.port and not parts.path:
            return
    raise InputError(
        f"{address!r} is not the address of a Dask scheduler. Give the one that it prints, "
        "of the form tcp://HOST:8786."
    )


def _open_client(distributed: Any, address: str) -> Any:
    """Ask first who is there: Dask's own client would wait for ever on a port that keeps silent."""

    async def identity() -> dict[str, Any]:
        secured = distributed.Security().get_connection_args("client")
        async with distributed.rpc(address, connection_args=secured, timeout=_CONNECT_S) as other:
            return await asyncio.wait_for(other.identity(), _CONNECT_S)

    with ThreadPoolExecutor(1) as thread:  # This one may have an event loop already, as in a notebook.
        kind = thread.submit(asyncio.run, identity()).result()["type"]
    if kind != "Scheduler":
        raise ConnectionError(f"it is a Dask {kind}")
    with warnings.catch_warnings():
        # Dask warns if its own packages differ between machines, though it sends only bytes for us.
        warnings.simplefilter("ignore")
        return distributed.Client(address, timeout=_CONNECT_S, set_as_default=False)


@contextmanager
def _silenced(*names: str) -> Iterator[None]:
    levels = {one: one.level for one in map(logging.getLogger, names)}
    for one in levels:
        one.setLevel(logging.CRITICAL + 1)
    try:
        yield
    finally:
        for one, level in levels.items():
            one.setLevel(level)


@contextmanager
def connect(address: str) -> Iterator[Cluster]:
    """Join a cluster. On leaving, the scheduler drops every task of ours that has not begun."""
    require_extra("cluster", "Working on a cluster")
    _check_address(address := address.strip().removesuffix("/"))
    distributed = import_module("distributed")  # It sets the levels of its loggers as it loads.
    # Dask logs every loss with a traceback, and each that matters becomes an error of ours.
    with _silenced("distributed", "distributed.client", "tornado", "tornado.application", "asyncio"):
        try:
            client = _open_client(distributed, address)
        except Exception as error:
            raise BackendError(
                f"No Dask scheduler answers at {address} ({str(error) or 'no reply'}). "
                "Check that it runs, and that this is its address and not its dashboard's."
            ) from None
        try:
            yield Cluster(address, client)
        finally:
            with suppress(Exception):
                client.close(timeout=_CONNECT_S)
