"""Announcing the Wyoming port by multicast DNS, so that Home Assistant offers it by itself."""

import ipaddress
import logging
import re
import socket
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from ttsprosody.errors import BackendError, InputError

logger = logging.getLogger(__name__)

_SERVICE_TYPE = "_wyoming._tcp.local."
_MDNS_GROUP = ("224.0.0.251", 5353)
# A DNS label has at most 63 bytes, and the rest of our name needs some.
_HOST_CHARACTERS = 40


def _reachable_address(host: str) -> str:
    """Home Assistant tries only one address, so among all of ours take the one that multicast leaves by."""
    if not ipaddress.ip_address(host).is_unspecified:
        return host
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.connect(_MDNS_GROUP)  # This picks a route, and sends nothing.
        return probe.getsockname()[0]


@contextmanager
def announced(listener: socket.socket) -> Iterator[None]:
    """Home Assistant knows a service by its name, so that stays the same from one start to the next."""
    try:
        import zeroconf
    except ImportError:
        raise InputError("--zeroconf needs the package of that name. Run: pip install zeroconf") from None
    if listener.family != socket.AF_INET:
        raise InputError("--zeroconf announces IPv4 addresses only. Give one as --host, such as 0.0.0.0.")
    host, port = listener.getsockname()
    machine = re.sub(r"[^A-Za-z0-9]", "-", socket.gethostname().partition(".")[0])[:_HOST_CHARACTERS]
    name = f"ttsprosody-{machine}-{port}"
    with ExitStack() as stack:
        try:
            address = _reachable_address(host)
            service = zeroconf.ServiceInfo(
                _SERVICE_TYPE, f"{name}.{_SERVICE_TYPE}", port=port, parsed_addresses=[address]
            )
            responder = stack.enter_context(zeroconf.Zeroconf(interfaces=[address]))
            responder.register_service(service, allow_name_change=True)
        except (OSError, zeroconf.Error) as error:
            raise BackendError(
                f"Cannot announce the server: {str(error) or type(error).__name__}. "
                "Give this computer's address on the network as --host, or leave --zeroconf out."
            ) from None
        if ipaddress.ip_address(address).is_loopback:
            logger.warning("Only this computer can discover the server. For others, add --host 0.0.0.0.")
        yield
