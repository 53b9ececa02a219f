"""The voices and styles on offer. A request can only pick among these, so it never names a path."""

import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ttsprosody.core.languages import DEFAULT_LANGUAGE, base_language, list_languages, resolve_language
from ttsprosody.errors import InputError, ModelError, VoiceError, unknown_choice
from ttsprosody.mbrola.engine import Engine
from ttsprosody.mbrola.voice import Voice, installed_voices, voice_language
from ttsprosody.models.protocol import SLOTS
from ttsprosody.models.style import FOR_ANY_LANGUAGE, RULE_MODELS, Style, shipped_styles
from ttsprosody.server.explanations import explain_language, explain_model
from ttsprosody.synthesis.voice_selection import (
    choose_language,
    choose_style,
    regional_language,
    usual_voice,
    voice_misfit,
)

logger = logging.getLogger(__name__)


def _speaking_voices(folders: Sequence[str], engine: Engine) -> dict[str, Voice]:
    voices = {}
    for name in installed_voices(folders):
        try:
            if voice_language(name, folders) and engine.may_render(
                voice := Voice.load(name, voice_dirs=folders)
            ):
                voices[name] = voice
        except InputError as error:
            logger.warning("The voice %s is not offered. %s", name, error)
    return voices


def _agree(lang: str | None, other: str | None) -> bool:
    return base_language(lang or "") == base_language(other or "")


class Catalogue:
    """What is installed for its engine when the server starts, and what its operator adds.

    `voice` or `lang` sets the default voice. A language's first among `styles` is its default.
    """

    def __init__(
        self,
        *,
        voice: str | None = None,
        lang: str | None = None,
        styles: Sequence[str] = (),
        folders: Sequence[str] = (),
        engine: Engine | None = None,
    ) -> None:
        engine = engine or Engine()
        self.folders, self.voices = folders, _speaking_voices(folders, engine)
        self._languages = {name.lower(): name for name in list_languages()}
        self._preferred, self._wants_bundled = "", False
        if voice is not None:
            chosen = Voice.load(voice, voice_dirs=folders)
            choose_language(lang, chosen, None, folders)
            engine.check(chosen)
            self.voices[chosen.name], self._wants_bundled = chosen, chosen.bundled
        else:
            spoken = [one.lang for one in self.voices.values() if not one.bundled] or [DEFAULT_LANGUAGE]
            has_usual = any(_agree(one, DEFAULT_LANGUAGE) for one in spoken)
            chosen = self.voice_for(lang or (DEFAULT_LANGUAGE if has_usual else spoken[0]))
        self.default_voice, self._preferred = chosen, chosen.name

        own = {style if style in FOR_ANY_LANGUAGE else Path(style).resolve().name: style for style in styles}
        self._own_styles = list(own)
        sources = {name: name for name in shipped_styles()} | own
        self._trained = {
            name: Style.load(source) for name, source in sources.items() if name not in FOR_ANY_LANGUAGE
        }
        self._others: dict[tuple[str | None, str], Style] = {}

    def language(self, tag: str) -> str:
        """Our name for a client's tag; only the base language if we lack its region or it has none."""
        tag = tag.strip().replace("_", "-").lower()
        if not any(_agree(tag, known) for known in self._languages):
            resolve_language(tag)  # It says why not.
        return self._languages.get(tag, base_language(tag))

    def voice_named(self, name: str) -> Voice:
        if name not in self.voices:
            raise VoiceError(unknown_choice("voice", name, self.voices))
        return self.voices[name]

    def voice_for(self, tag: str | None, sex: str = "") -> Voice:
        """The voice for a language and region, or for the default voice's; of that sex if there is one."""
        tag = tag or regional_language(self.default_voice)
        lang = self.language(tag)
        speaking = [voice for voice in self.voices.values() if _agree(voice.lang, lang)]
        if not speaking:
            raise VoiceError(
                f"No voice for {lang} is installed. Run: ttsprosody voices install {usual_voice(lang)}"
            )
        return min(
            speaking, key=voice_misfit(tag, sex, bundled=self._wants_bundled, preferred=self._preferred)
        )

    def style_names(self, voice: Voice) -> list[str]:
        return [
            *FOR_ANY_LANGUAGE,
            *(name for name, style in self._trained.items() if _agree(style.lang, voice.lang)),
        ]

    def style(self, name: str | None, voice: Voice, lang: str) -> Style:
        """The style of that name, or else the operator's, the voice's or the language's."""
        offered = self.style_names(voice)
        name = name or next((own for own in self._own_styles if own in offered), None)
        if name is not None and name not in offered:
            raise ModelError(unknown_choice(f"style for {voice.name}", name, offered))
        if name in self._trained:
            return self._trained[name]
        key = name or voice.style, lang
        if key not in self._others:
            self._others[key] = choose_style(name, lang, voice)
        return self._others[key]

    def describe(self) -> dict[str, Any]:
        """The content of ``/v1/voices``."""

        def models(style: Style) -> dict[str, Any]:
            names = {slot: sorted({RULE_MODELS[slot], *style.model_names(slot)}) for slot in SLOTS}
            return {slot: {"default": style.defaults[slot], "choices": names[slot]} for slot in SLOTS}

        voices: list[dict[str, Any]] = [
            {
                "name": voice.name,
                "lang": voice.lang,
                "sex": voice.sex,
                "sample_rate": voice.sample_rate,
                "styles": self.style_names(voice),
                "models": models(self.style(None, voice, voice.lang or "")),
            }
            for voice in self.voices.values()
        ]
        styles = {name: Style.load(name, lang=DEFAULT_LANGUAGE) for name in FOR_ANY_LANGUAGE} | self._trained
        offers = [*(voice["models"] for voice in voices), *map(models, styles.values())]
        names = {
            slot: sorted({name for one in offers for name in (one[slot]["default"], *one[slot]["choices"])})
            for slot in SLOTS
        }
        return {
            "format_version": 1,
            "default_voice": self.default_voice.name,
            "voices": voices,
            "styles": {name: models(style) for name, style in styles.items()},
            "languages": {
                lang: explain_language(lang) | {"default_voice": self.voice_for(lang).name}
                for lang in sorted({voice.lang for voice in self.voices.values() if voice.lang})
            },
            "models": {slot: {name: explain_model(slot, name) for name in names[slot]} for slot in SLOTS},
        }
