"""A synthesizer in a form that can be sent to a cluster."""

import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ttsprosody.core.errors import InputError
from ttsprosody.core.files import make_directory
from ttsprosody.core.notices import held_back
from ttsprosody.core.workers import contents
from ttsprosody.mbrola.folders import expand
from ttsprosody.mbrola.remote import anchored, check_same, fingerprint, setting_up
from ttsprosody.models.style import holds_style
from ttsprosody.synthesis.synthesizer import Synthesizer


class PortableSynthesizer:
    """The settings of a `Synthesizer` with the user's style and lexicon. Calling it gives one like it.

    The voice is not sent, as it is large and has a licence of its own. The worker must have the same.
    """

    def __init__(self, tts: Synthesizer, settings: Mapping[str, Any]) -> None:
        self._settings = {
            **settings,
            "voice": anchored(settings["voice"]) or tts.voice.name,
            "lang": tts.lang,
            "mbrola": anchored(settings["mbrola"]),
            "voice_dirs": [str(expand(one).absolute()) for one in settings["voice_dirs"]],
        }
        self._fingerprint = fingerprint(tts.voice)
        self._files: dict[str, bytes] = {}
        self._places: dict[str, str] = {}
        if settings["lexicon"]:
            lexicon = Path(settings["lexicon"])
            if not lexicon.is_file():
                raise InputError(
                    f"{lexicon} can be read only once. For a cluster, save the lexicon as a file."
                )
            self._places["lexicon"] = f"lexicon{lexicon.suffix}"
            self._files[self._places["lexicon"]] = lexicon.read_bytes()
        style = settings["style"] or tts.voice.style
        if style and holds_style(style):
            self._places["style"] = "style"
            self._files |= {f"style/{name}": content for name, content in contents(Path(style)).items()}
        self._made: Synthesizer | None = None

    def _make(self) -> Synthesizer:
        # The user has heard the warnings from the synthesizer that this one copies.
        with tempfile.TemporaryDirectory() as folder, held_back():
            for name, content in self._files.items():
                make_directory(Path(folder, name).parent)
                Path(folder, name).write_bytes(content)
            places: dict[str, Any] = {setting: Path(folder, name) for setting, name in self._places.items()}
            with setting_up(self._settings["mbrola"]):
                tts = Synthesizer(**self._settings | places)
        check_same(tts.voice, self._fingerprint)
        tts.close()  # Nobody tells a worker when the work is over, so no mbrola may wait there.
        return tts

    def __call__(self) -> Synthesizer:
        self._made = self._made or self._make()
        return self._made
