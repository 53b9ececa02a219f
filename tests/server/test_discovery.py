"""All of it on the loopback interface."""

from queue import SimpleQueue
from unittest.mock import Mock

import pytest

from ttsprosody.server.discovery import announced
from ttsprosody.server.sockets import listen_on_port

zeroconf = pytest.importorskip("zeroconf")

KIND = "_wyoming._tcp.local."


@pytest.mark.linux
def test_a_browser_finds_the_port_and_sees_it_go(caplog):
    changes = SimpleQueue()

    def note(name, state_change, **_):
        if name.endswith(f"-{port}.{KIND}") and state_change.name != "Updated":
            changes.put((state_change.name, name))

    with listen_on_port("127.0.0.1", 0) as listener, zeroconf.Zeroconf(interfaces=["127.0.0.1"]) as client:
        port = listener.getsockname()[1]
        zeroconf.ServiceBrowser(client, KIND, [note])
        with announced(listener):
            change, name = changes.get(timeout=20)
            found = client.get_service_info(KIND, name, 20_000)
        assert (change, found.parsed_addresses(), found.port) == ("Added", ["127.0.0.1"], port)
        assert changes.get(timeout=20) == ("Removed", name)
    assert "--host 0.0.0.0" in caplog.text


def test_it_needs_a_wyoming_port(cli):
    done = cli("serve", "--port", 0, "--zeroconf")
    assert (done.code, "Add --wyoming-port" in done.err) == (2, True)


def test_a_network_without_multicast_is_explained(cli, monkeypatch):
    def refuse(**_):
        raise OSError(19, "No such device")

    monkeypatch.setattr(zeroconf, "Zeroconf", refuse)
    monkeypatch.setattr("ttsprosody.cli.serve._service", Mock())
    done = cli("serve", "--port", 0, "--wyoming-port", 0, "--zeroconf")
    assert (done.code, "No such device" in done.err, "leave --zeroconf out" in done.err) == (1, True, True)
