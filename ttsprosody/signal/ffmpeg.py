"""What libsndfile cannot do, through the ffmpeg program: encoding AAC, and decoding what phones record."""

import os
import shutil
import subprocess
import threading
from collections import deque
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import BinaryIO

from ttsprosody.errors import BackendError, InputError
from ttsprosody.limits import MAX_RECORDING_S, MAX_RECORDING_SAMPLES

_PIPE_BYTES = 65536
_CONTAINERS = "mov,matroska,aac,asf,amr"
"""Those that hold their own sound. A playlist could make ffmpeg read any other file or address."""


def _cannot_run(program: str, error: OSError) -> BackendError:
    return BackendError(f"Cannot run {program}: {error}. Install ffmpeg anew.")


def decode(source: Path, target: Path) -> bool:
    """Write the first audio track as RF64, up to just past the limits. False if it holds none."""
    program = shutil.which("ffmpeg")
    if program is None:
        raise InputError(
            f"{source} is not audio that can be read. Convert it to WAV or FLAC, "
            "or install ffmpeg, which reads .m4a and .webm."
        )
    reading = f"-nostdin -loglevel quiet -protocol_whitelist file -format_whitelist {_CONTAINERS} -i"
    limits = f"-t {MAX_RECORDING_S + 1} -fs {4 * MAX_RECORDING_SAMPLES + 10**6}"
    writing = f"-map 0:a:0 {limits} -c:a pcm_f32le -f wav -rf64 always"
    command = [program, *reading.split(), f"file:{source}", *writing.split(), f"file:{target}"]
    try:
        return not subprocess.run(command, capture_output=True, check=False).returncode
    except OSError as error:
        raise _cannot_run(program, error) from None


def find_ffmpeg(kind: str) -> str:
    """The program, which is needed to write this kind of file."""
    if (program := shutil.which("ffmpeg")) is None:
        raise InputError(
            f"{kind} needs the ffmpeg program, which is not on the PATH. Install ffmpeg, or ask for mp3."
        )
    return program


def pack_m4b(frames: BinaryIO, metadata: str, target: str) -> None:
    """Put a file of ADTS frames into an audiobook, with `metadata` in ffmpeg's text format."""
    program = find_ffmpeg("m4b")
    with TemporaryDirectory() as folder:
        Path(folder, "tags").write_bytes(metadata.encode(errors="replace"))
        reading = ["-f", "aac", "-i", "pipe:0", "-f", "ffmetadata", "-i", f"file:{Path(folder, 'tags')}"]
        writing = "-map 0:a -map_metadata 1 -map_chapters 1 -c copy -movflags +faststart -brand"
        command = [program, "-loglevel", "error", "-y", *reading, *writing.split(), "M4B ", "-f", "ipod"]
        frames.seek(0)
        try:
            done = subprocess.run(
                [*command, f"file:{target}"], stdin=frames, capture_output=True, check=False
            )
        except OSError as error:
            raise _cannot_run(program, error) from None
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2].rstrip(".")
        raise BackendError(f"ffmpeg could not write m4b: {cause}. Check the free space, or ask for mp3.")


class AacEncoder:
    """Takes 16-bit samples, and gives ADTS frames, which need no header and so can be streamed."""

    def __init__(self, sample_rate: int, n_channels: int) -> None:
        program = find_ffmpeg("aac")
        # ffmpeg would otherwise hold back the first seconds, to study them.
        source = f"-probesize 32 -f s16le -ar {sample_rate} -ac {n_channels} -i pipe:0"
        target = "-c:a aac -f adts -flush_packets 1 pipe:1"
        self._complaints = TemporaryFile()  # noqa: SIM115
        try:
            self._process = subprocess.Popen(
                [program, "-loglevel", "error", *source.split(), *target.split()],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._complaints,
                start_new_session=True,  # Ctrl-C is for us, who may yet finish a reply.
            )
        except OSError as error:
            self._complaints.close()
            raise _cannot_run(program, error) from None
        assert self._process.stdin and self._process.stdout
        self._samples, self._output = self._process.stdin, self._process.stdout
        self._frames: deque[bytes] = deque()
        # Left unread, its output would fill the pipe and stop it from taking more samples.
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def _read(self) -> None:
        with self._output:
            while frames := os.read(self._output.fileno(), _PIPE_BYTES):
                self._frames.append(frames)
        self._process.wait()

    def _take(self) -> bytes:
        return b"".join([self._frames.popleft() for _ in range(len(self._frames))])

    def _failure(self) -> BackendError:
        self._reader.join()
        self._complaints.seek(0)
        lines = self._complaints.read().decode(errors="replace").strip().splitlines()
        cause = lines[-1].rstrip(".") if lines else f"it ended with status {self._process.returncode}"
        return BackendError(f"ffmpeg could not encode aac: {cause}. Install it anew, or ask for mp3.")

    def add(self, samples: bytes) -> bytes:
        """The frames that are ready, which lag behind the samples."""
        try:
            self._samples.write(samples)
            self._samples.flush()
        except OSError:
            raise self._failure() from None
        return self._take()

    def finish(self) -> bytes:
        """The rest of the frames."""
        with suppress(OSError):
            self._samples.close()
        self._reader.join()
        if self._process.returncode:
            raise self._failure()
        return self._take()

    def stop(self) -> None:
        """End the program, finished or not."""
        self._process.kill()
        with suppress(OSError):
            self._samples.close()
        self._complaints.close()
