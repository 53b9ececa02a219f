"""Speaking on several processes, or on a cluster whose workers must have the very voice that we have."""

import hashlib
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from ttsprosody.errors import BackendError, InputError
from ttsprosody.mbrola.engine import MBROLA, Engine
from ttsprosody.mbrola.engine.program import find_mbrola
from ttsprosody.mbrola.voice import Voice
from ttsprosody.mbrola.voice.folders import expand
from ttsprosody.models.rate import phone_gammas
from ttsprosody.models.style import holds_style
from ttsprosody.parallel.batches import held_back, numbered
from ttsprosody.parallel.progress import counted
from ttsprosody.parallel.transfer import Parcel, anchored, writing_into
from ttsprosody.parallel.workers import Workers, in_order, is_remote
from ttsprosody.synthesis.output import write_speech
from ttsprosody.synthesis.pipeline import open_stream, synthesise
from ttsprosody.synthesis.setup import Setup
from ttsprosody.synthesis.speech import Speech
from ttsprosody.text.documents import read_document
from ttsprosody.text.documents.document import Document, Passage
from ttsprosody.text.documents.plain import LONG_TEXT_CHARACTERS


class _LocalSetup:
    """Calling it gives the setup itself, here and after a fork. It is packed only if it has to be sent."""

    def __init__(self, setup: Setup) -> None:
        self._setup = setup

    def __call__(self) -> Setup:
        return self._setup

    def __reduce__(self) -> tuple[Any, ...]:
        return partial, (_PackedSetup(self._setup),)


class _PackedSetup:
    """A setup's options with the user's style and lexicon. Calling it on a worker loads one like it.

    The voice is not sent, as it is large and has a licence of its own. The worker must have the same.
    """

    def __init__(self, setup: Setup) -> None:
        options = setup.options
        self._options = replace(
            options,
            voice=anchored(options.voice) or setup.voice.name,
            lang=setup.lang,
            engine=setup.engine.name,
            mbrola=anchored(options.mbrola),
            voice_dirs=[str(expand(one).absolute()) for one in options.voice_dirs],
        )
        self._fingerprint, self._parcels = fingerprint(setup.voice), dict[str, Parcel]()
        self._loaded: Setup | None = None
        if lexicon := options.lexicon:
            if not Path(lexicon).is_file():
                raise InputError(f"{lexicon} can be read only once. For workers, save the lexicon as a file.")
            self._parcels["lexicon"] = Parcel(Path(lexicon))
        if (style := options.style or setup.voice.style) and holds_style(str(style)):
            self._parcels["style"] = Parcel(Path(str(style)))

    def __call__(self) -> Setup:
        if self._loaded is None:
            engine = Engine(self._options.engine, self._options.mbrola)
            # The user has heard the warnings from the setup that this one copies.
            with ExitStack() as stack, held_back(), setting_up(engine):
                places: dict[str, Any] = {
                    k: stack.enter_context(one.unpacked()) for k, one in self._parcels.items()
                }
                setup = Setup.load(replace(self._options, **places))
                phone_gammas(setup.style, setup.lang)  # A change of rate would read them when they are gone.
            check_same(setup.voice, self._fingerprint)
            setup.engine.close()  # Nobody tells a worker when the work is over, so no mbrola may wait.
            self._loaded = setup
        return self._loaded


def _speak_block(load: Callable[[], Setup], text: str, passage: Passage) -> list[Speech]:
    # The whole text is not sent back with each block.
    return [replace(one, text="") for one in synthesise(Document(text, [passage]), load()).speeches]


def stream_in_parallel(setup: Setup, text: str, ssml: bool | None, jobs: int | None) -> Iterator[Speech]:
    """What `Synthesizer.stream` gives. It starts processes, which only our commands may do unasked."""
    document = read_document(text, ssml=ssml, lang=setup.lang)
    if document.is_ssml or len(text) <= LONG_TEXT_CHARACTERS:
        yield from synthesise(document, setup).speeches
        return
    for block in in_order(partial(_speak_block, _LocalSetup(setup), text), document.passages, jobs):
        yield from (replace(speech, text=text) for speech in block)


def numbered_paths(folder: Path, number: int, formats: Sequence[str]) -> list[Path]:
    return [folder / f"{number:04}.{name}" for name in formats]


def _write(
    load: Callable[[], Setup], ssml: bool | None, formats: Sequence[str], folder: Path, line: tuple[int, str]
) -> None:
    (number, text), setup = line, load()
    with numbered(number):
        write_speech(
            open_stream(text, setup, ssml, allow_empty=True), numbered_paths(folder, number, formats)
        )


def write_lines(
    setup: Setup,
    lines: Sequence[str],
    folder: Path,
    *,
    formats: Sequence[str],
    ssml: bool | None,
    workers: Workers,
) -> None:
    write = partial(_write, (_PackedSetup if is_remote(workers) else _LocalSetup)(setup), ssml, formats)
    done = writing_into(folder, write, enumerate(lines, 1), workers, characters=lambda line: len(line[1]))
    deque(counted(done, len(lines), ""), maxlen=0)


@lru_cache(maxsize=64)
def fingerprint(voice: Voice) -> str:
    """A hash of the voice's database and of its YAML file."""
    digest = hashlib.sha256(voice.path.read_bytes())
    if described := voice.description.path:
        digest.update(described.read_bytes())
    return digest.hexdigest()


@contextmanager
def setting_up(engine: Engine) -> Iterator[None]:
    """Check for the program. What is wrong here is the worker's fault, as the same settings worked for us."""
    try:
        if engine.name == MBROLA:
            find_mbrola(engine.command)
        yield
    except InputError as error:
        raise BackendError(str(error)) from None


def check_same(voice: Voice, expected: str) -> None:
    """Refuse a voice that only shares its name with the one that was meant."""
    if fingerprint(voice) != expected:
        raise BackendError(
            f"its voice {voice.name} ({voice.path}) differs from the one where the command was given. "
            "Give both the same database and YAML file."
        )
