"""Many clients at once against one `ttsprosody serve`, with every reply checked and the memory watched.

    python -m benchmarks.server_load CORPORA

The clients take turns at our JSON route, our stream, MaryTTS, OpenAI and Wyoming, on three voices. A reply is
right if its bytes are those that the same request got when it was alone. Memory is read from Linux's /proc.
"""

import argparse
import hashlib
import http.client
import json
import random
import re
import socket
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import cycle
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import numpy as np

VOICES = ("us1", "en1", "us2")
N_REQUESTS = 60
N_PERIODS = 6
TIMEOUT_S = 120


class Client:
    def __init__(self, http_port: int, wyoming_port: int) -> None:
        self._http_port, self._wyoming_port = http_port, wyoming_port

    def _post(self, path: str, body: str) -> bytes:
        with closing(
            http.client.HTTPConnection("127.0.0.1", self._http_port, timeout=TIMEOUT_S)
        ) as connection:
            connection.request("POST", path, body)
            reply = connection.getresponse()
            if reply.status != 200:
                raise http.client.HTTPException(f"{path}: {reply.status} {reply.read()}")
            return reply.read()

    def own(self, text: str, voice: str) -> bytes:
        return self._post("/v1/speak", json.dumps({"text": text, "voice": voice}))

    def streamed(self, text: str, voice: str) -> bytes:
        return self._post("/v1/speak", json.dumps({"text": text, "voice": voice, "stream": True}))

    def mary(self, text: str, voice: str) -> bytes:
        return self._post("/process", urlencode({"INPUT_TEXT": text, "VOICE": voice}))

    def openai(self, text: str, voice: str) -> bytes:
        return self._post(
            "/v1/audio/speech", json.dumps({"input": text, "voice": voice, "response_format": "pcm"})
        )

    def wyoming(self, text: str, voice: str) -> bytes:
        event = {"type": "synthesize", "data": {"text": text, "voice": {"name": voice}}}
        with socket.create_connection(("127.0.0.1", self._wyoming_port), TIMEOUT_S) as connection:
            connection.sendall(json.dumps(event).encode() + b"\n")
            connection.shutdown(socket.SHUT_WR)
            reply = connection.makefile("rb").read()
        if b'"audio-stop"' not in reply[-100:]:
            raise ConnectionError(f"Wyoming: {reply[-200:]}")
        return reply


def digest(request: tuple) -> bytes:
    protocol, text, voice = request
    return hashlib.sha256(protocol(text, voice)).digest()


def keep_asking(expected: dict[tuple, bytes], until: float, seed: int) -> list[tuple[str, float]]:
    outcomes, choice, requests = [], random.Random(seed).choice, list(expected)
    while (start := time.monotonic()) < until:
        request = choice(requests)
        try:
            outcome = "right" if digest(request) == expected[request] else "wrong"
        except (OSError, http.client.HTTPException) as error:
            print(error, file=sys.stderr)
            outcome = "missing"
        outcomes.append((outcome, time.monotonic() - start))
    return outcomes


def memory_mb(pid: int) -> float:
    return int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024


def measure(server: subprocess.Popen, sentences: list[str], args: argparse.Namespace) -> bool:
    client = Client(*(urlsplit(server.stdout.readline().strip()).port for _ in range(2)))
    protocols = (client.own, client.streamed, client.mary, client.openai, client.wyoming)
    expected = {request: digest(request) for request in zip(cycle(protocols), sentences, cycle(VOICES))}
    memory, until = [memory_mb(server.pid)], time.monotonic() + args.seconds
    with ThreadPoolExecutor(args.clients) as threads:
        clients = [threads.submit(keep_asking, expected, until, seed) for seed in range(args.clients)]
        for _ in range(N_PERIODS):
            time.sleep(args.seconds / N_PERIODS)
            memory.append(memory_mb(server.pid))
    outcomes, waits_s = zip(*(outcome for one in clients for outcome in one.result()), strict=True)
    counts = Counter(outcomes)
    print(f"{args.clients} clients, {args.seconds:g} s")
    print("Replies:", ", ".join(f"{counts[kind]} {kind}" for kind in ("right", "wrong", "missing")))
    print(
        "Wait: median {:.0f} ms, 99th percentile {:.0f} ms".format(*1000 * np.percentile(waits_s, [50, 99]))
    )
    print(f"Memory in MB, before and every {args.seconds / N_PERIODS:g} s:", *(f"{mb:.1f}" for mb in memory))
    return set(counts) == {"right"}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--clients", type=int, default=32)
    parser.add_argument("--seconds", type=float, default=60)
    args = parser.parse_args()
    sentences = (args.corpora / "en/harvard/sentences.txt").read_text(encoding="utf-8").splitlines()
    command = [sys.executable, "-m", "ttsprosody", "serve", "--port", "0", "--wyoming-port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            is_sound = measure(server, sentences[:N_REQUESTS], args)
        finally:
            server.terminate()
    sys.exit(not is_sound)


if __name__ == "__main__":
    main()
