"""Opening the sockets that a server listens on."""

import socket
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ttsprosody.errors import InputError

_BACKLOG = 2048


def listen_on_port(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        # This sets SO_REUSEADDR, except on Windows, where that would let two servers share the port.
        listener = socket.create_server((host, port), family=family, backlog=_BACKLOG)
    except (OSError, TypeError) as error:
        raise InputError(
            f"Cannot listen on {host}, port {port}: {error}. Choose another port or --host."
        ) from None
    # Connections inherit it. Without it, a reply's body can wait 40 ms for its header to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


@contextmanager
def listen_on_path(path: Path) -> Iterator[socket.socket]:
    """A Unix socket for this user alone. It replaces one that a killed server left behind."""
    if not hasattr(socket, "AF_UNIX"):
        raise InputError("--socket needs Unix sockets, which Python lacks on this system. Use --port.")
    with socket.socket(socket.AF_UNIX) as listener, socket.socket(socket.AF_UNIX) as probe:
        try:
            if path.is_socket() and probe.connect_ex(str(path)):
                path.unlink()
            probe.close()
            listener.bind(str(path))
            path.chmod(0o600)
            listener.listen(_BACKLOG)
        except OSError as error:
            raise InputError(f"Cannot listen on {path}: {error}. Choose another --socket.") from None
        try:
            yield listener
        finally:
            path.unlink(missing_ok=True)
