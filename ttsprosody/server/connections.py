"""Taking in connections, no more than the process can hold, and dropping those whose clients stall.

asyncio's own servers accept without bound. Out of descriptors, they log a traceback for each try, and on
Windows one failed try closes the listening socket.
"""

import asyncio
import logging
import math
import socket
import sys
from collections.abc import Callable
from time import monotonic
from typing import cast

from ttsprosody.limits import MAX_CONNECTIONS, MAX_REQUEST_S, MAX_STALL_S

logger = logging.getLogger(__name__)

STREAMS_IN = "ttsprosody.streams_in"
"""Set in a request's scope by a route that answers while the body arrives, and times that itself."""
# A request that keeps arriving at this rate is given all the time that it needs.
_LEAST_BYTES_PER_S = 1000
# A connection makes room for another only after this long, so that a burst of clients does not oust itself.
_SAFE_S = 0.5
_RETRY_S = 0.05
_WARNING_INTERVAL_S = 60


def _capacity() -> int:
    """Half of the descriptors stay free for voices, pipes and databases."""
    if sys.platform == "win32":
        return MAX_CONNECTIONS
    import resource

    allowed = resource.getrlimit(resource.RLIMIT_NOFILE)[0]
    return MAX_CONNECTIONS if allowed == resource.RLIM_INFINITY else min(MAX_CONNECTIONS, allowed // 2)


class TimedProtocol(asyncio.Protocol):
    """Mixed in before a protocol, it tells how long the client has kept the server waiting."""

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._line, self.is_open = cast(asyncio.Transport, transport), True
        self.waiting_since = self._read_at = monotonic()
        self._n_unread = 0
        super().connection_made(transport)

    def data_received(self, data: bytes) -> None:
        self.waiting_since = min(monotonic(), self.waiting_since + len(data) / _LEAST_BYTES_PER_S)
        super().data_received(data)

    def connection_lost(self, exc: Exception | None) -> None:
        self.is_open = False
        super().connection_lost(exc)

    def awaits_request(self) -> bool:
        """Whether the next request, or the rest of one, has yet to come. `waiting_since` says since when."""
        raise NotImplementedError

    def is_idle_for(self, duration_s: float) -> bool:
        is_due = self.awaits_request() and monotonic() - self.waiting_since > duration_s
        return is_due and not self._line.get_write_buffer_size()

    def has_stopped_reading(self) -> bool:
        n_unread = self._line.get_write_buffer_size()
        if not n_unread or n_unread != self._n_unread:
            self._n_unread, self._read_at = n_unread, monotonic()
        return monotonic() - self._read_at > MAX_STALL_S

    def farewell(self) -> bytes:
        """What tells the client that its request came too slowly."""
        return b""

    def drop(self) -> None:
        if not self._line.is_closing() and self.is_idle_for(0):
            self._line.write(self.farewell())
            self._line.close()
        else:
            self._line.abort()  # Closing would wait for the client to read what is left.


class Connections:
    """Those of all the sockets of one server."""

    def __init__(self) -> None:
        self._open: list[TimedProtocol] = []
        self._capacity, self._warned_at = _capacity(), -math.inf

    def _forget_closed(self) -> None:
        self._open = [one for one in self._open if one.is_open]

    async def _make_room(self, cause: str) -> None:
        if monotonic() - self._warned_at > _WARNING_INTERVAL_S:
            self._warned_at = monotonic()
            logger.warning("%s. Idle connections are dropped, and new ones wait their turn.", cause)
        idle = [one for one in self._open if one.is_open and one.is_idle_for(_SAFE_S)]
        if idle:
            min(idle, key=lambda one: one.waiting_since).drop()
        await asyncio.sleep(0 if idle else _RETRY_S)
        self._forget_closed()

    async def accept(self, listener: socket.socket, protocol: Callable[[], TimedProtocol]) -> None:
        """Give each client of the socket a protocol, until cancelled."""
        loop = asyncio.get_running_loop()
        listener.setblocking(False)
        while True:
            self._forget_closed()
            while len(self._open) >= self._capacity:
                await self._make_room(f"{self._capacity} connections are open, which is the most")
            try:
                client, _ = await loop.sock_accept(listener)
            except ConnectionError:  # The client has left already.
                continue
            except OSError as error:
                await self._make_room(f"Cannot take a connection: {error.strerror}")
                continue
            try:
                _, accepted = await loop.connect_accepted_socket(protocol, client)
            except OSError:
                client.close()
            else:
                self._open.append(accepted)

    async def drop_stalled(self) -> None:
        """Until cancelled."""
        while True:
            await asyncio.sleep(min(MAX_REQUEST_S, MAX_STALL_S) / 10)
            self._forget_closed()
            for one in self._open:
                if one.has_stopped_reading() or one.is_idle_for(MAX_REQUEST_S):
                    one.drop()
