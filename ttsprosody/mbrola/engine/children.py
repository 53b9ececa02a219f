"""Child processes that are started ahead of need, used once, and never left behind."""

import os
import subprocess
import threading
import weakref
from contextlib import suppress

_SMALLEST_PIPE_BYTES = 4096
_SENTENCE_BYTES = 1 << 18
"""With so much room for its output, a child does not wait for us to read."""


class Child(subprocess.Popen[bytes]):
    def wait(self, timeout: float | None = None) -> int:
        """We wait only for one that is ending, and with a timeout, Python would sleep 1 ms between looks."""
        return super().wait()


_lock = threading.RLock()
_children: set[Child] = set()


def _disown() -> None:
    """A forked process must not hold our children's input open: they would wait for its end for ever."""
    global _lock
    _lock = threading.RLock()
    nowhere = os.open(os.devnull, os.O_RDWR)
    for child in _children:
        child.returncode = 0
        for pipe in (child.stdin, child.stdout, child.stderr):
            if pipe is not None and not pipe.closed:
                os.dup2(nowhere, pipe.fileno(), inheritable=False)
    os.close(nowhere)
    _children.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _lock.acquire(), after_in_parent=lambda: _lock.release(), after_in_child=_disown
    )


def start(words: tuple[str, ...]) -> Child:
    """Start a program in a session of its own, so that Ctrl-C reaches only us, and we end it."""
    pipe = subprocess.PIPE
    with _lock:
        child = Child(words, bufsize=0, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True)
        _children.add(child)
    with suppress(AttributeError, ImportError, OSError):  # Linux alone has this.
        import fcntl

        fcntl.fcntl(child.stdout or -1, fcntl.F_SETPIPE_SZ, _SENTENCE_BYTES)
    return child


def feed(child: Child, data: bytes) -> bool:
    """Give a child all its input, if that fits into the pipe at once. It then works while we go on."""
    if len(data) > _SMALLEST_PIPE_BYTES or child.stdin is None:
        return False
    with _lock, suppress(BrokenPipeError), child.stdin as pipe:
        child.stdin = None
        pipe.write(data)
    return True


def end(child: Child) -> None:
    child.kill()
    child.wait()
    with _lock:
        for pipe in filter(None, (child.stdin, child.stdout, child.stderr)):
            with suppress(OSError):
                pipe.close()
        _children.discard(child)


def _end_all(waiting: dict[tuple[str, ...], Child]) -> None:
    while waiting:
        with suppress(KeyError):
            end(waiting.popitem()[1])


class Spares:
    """One waiting process per command line. Each exits by itself if we are killed, as its input closes."""

    def __init__(self) -> None:
        self._waiting: dict[tuple[str, ...], Child] = {}
        self._is_closed = False
        weakref.finalize(self, _end_all, self._waiting)

    def prepare(self, words: tuple[str, ...]) -> None:
        with _lock, suppress(OSError):  # The start that is needed will report the cause.
            if words not in self._waiting and not self._is_closed:
                self._waiting[words] = start(words)

    def take(self, words: tuple[str, ...]) -> Child | None:
        with _lock:
            child = self._waiting.pop(words, None)
        if child is not None and child.poll() is not None:
            end(child)
            return None
        return child

    def close(self) -> None:
        """End the waiting processes, and start no more."""
        with _lock:
            self._is_closed = True
        _end_all(self._waiting)
