"""The main path in Firefox, which TTSPROSODY_FIREFOX names. Playwright cannot drive an ordinary one."""

import base64
import itertools
import json
import os
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from ttsprosody.experiment.listening.store import Store

PREFERENCES = {"marionette.port": 0, "network.dns.disabled": True, "focusmanager.testmode": True}
ENTER, END = "\ue007", "\ue010"


class Marionette:
    """Firefox's own protocol: each message is its length, a colon and JSON."""

    def __init__(self, stream):
        self._stream = stream
        self._receive()
        self.call("WebDriver:NewSession", timeouts={"implicit": 30_000})

    def _receive(self):
        length = b"".join(itertools.takewhile(bytes.isdigit, iter(lambda: self._stream.read(1), b"")))
        return json.loads(self._stream.read(int(length)))

    def call(self, command, **parameters):
        message = json.dumps([0, 1, command, parameters]).encode()
        self._stream.write(b"%d:%s" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._receive()
        assert not error, error["message"]
        return result.get("value")

    def find(self, selector):
        return next(iter(self.call("WebDriver:FindElement", using="css selector", value=selector).values()))

    def click(self, selector):
        self.call("WebDriver:ElementClick", id=self.find(selector))

    def press(self, keys):
        strokes = [{"type": move, "value": key} for key in keys for move in ("keyDown", "keyUp")]
        self.call("WebDriver:PerformActions", actions=[{"type": "key", "id": "keys", "actions": strokes}])


@contextmanager
def running(command, environment, until):
    with subprocess.Popen(command, env=environment) as process:
        try:
            while not until():
                assert process.poll() is None
                time.sleep(0.1)
            yield
        finally:
            process.terminate()


@pytest.fixture
def firefox(tmp_path):
    """It plays nothing without a sound card, so it gets a PulseAudio of its own that discards the sound."""
    program = os.environ.get("TTSPROSODY_FIREFOX") or pytest.skip("TTSPROSODY_FIREFOX is not set.")
    lines = (f'user_pref("{name}", {json.dumps(value)});\n' for name, value in PREFERENCES.items())
    (tmp_path / "user.js").write_text("".join(lines))
    card, port = tmp_path / "card", tmp_path / "MarionetteActivePort"
    environment = os.environ | dict.fromkeys(("HOME", "XDG_RUNTIME_DIR"), str(tmp_path))
    environment["PULSE_SERVER"] = f"unix:{card}"
    modules = ["-L", "module-null-sink", "-L", f"module-native-protocol-unix socket={card}"]
    options = ["--headless", "--marionette", "--no-remote", "--profile", tmp_path]
    with (
        running(
            ["pulseaudio", "-n", "--exit-idle-time=-1", "--realtime=no", "--high-priority=no", *modules],
            environment,
            card.exists,
        ),
        running([program, *options], environment, lambda: port.exists() and port.read_text()),
        socket.create_connection(("127.0.0.1", int(port.read_text())), 90) as connection,
        connection.makefile("rwb") as stream,
    ):
        yield Marionette(stream)


def test_each_way_to_answer_from_consent_to_the_last_page(build, serve, firefox):
    phases = {
        "ab, both_orders: false, gap_ms: 10": ("b", "b"),
        "rating, where: {condition: cart}, scale: [-2, 0, 2]": (f"-2{ENTER}", "-2"),
        "typed, where: {condition: cart}": (f"pop{ENTER}", "pop"),
        "slider, where: {condition: cart}": (END + ENTER, "100"),
        "recall, sequences: [[cart, klatt]], gap_ms: 10": (f"21{ENTER}", "cart|klatt"),
        "mushra, reference: cart": (ENTER, ["100", "100"]),
    }
    listed = ", ".join(f"{{type: {phase}}}" for phase in phases)
    folder = build(f"{{headphones: false, phases: [{listed}]}}", item=["one"])
    firefox.call("WebDriver:Navigate", url=serve(folder))
    for selector in (".consent input", ".consent button", ".play[aria-disabled=false]", ".next:enabled"):
        firefox.click(selector)
    for phase, (keys, _) in phases.items():
        firefox.click(".message button")
        firefox.find(".play[aria-disabled=false]")
        if phase.startswith("mushra"):
            for letter in "AB":
                firefox.press(letter.lower())
                firefox.find(f"input[aria-label={letter}]:focus")
                firefox.press(END)
        else:
            firefox.press("p")
            firefox.find(".options:focus, input:focus")
        if shots := os.environ.get("TTSPROSODY_SCREENSHOTS"):
            picture = base64.b64decode(firefox.call("WebDriver:TakeScreenshot"))
            Path(shots, f"firefox-{phase.partition(',')[0]}.png").write_bytes(picture)
        firefox.press(keys)
    firefox.find("main.done")
    responses = Store(folder / "results.sqlite").contents()[2]
    assert [each.response for each in responses if each.step.kind == "trial"] == [
        stored for _, stored in phases.values()
    ]
