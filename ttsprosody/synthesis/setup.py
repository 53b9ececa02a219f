"""The options of a synthesizer, and the language, voice and models that they come to."""

import os
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ttsprosody.core.languages import base_language
from ttsprosody.errors import InputError, ModelError, VoiceError, unknown_choice
from ttsprosody.files.reading import PathLike
from ttsprosody.limits import PITCH_RANGE_RANGE, PITCH_SHIFT_RANGE_SEMITONES, RATE_RANGE
from ttsprosody.mbrola.engine import Engine
from ttsprosody.mbrola.voice import Voice
from ttsprosody.mbrola.voice.description import region_of
from ttsprosody.models.protocol import SLOTS, Model
from ttsprosody.models.style import FOR_ANY_LANGUAGE, Style
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.synthesis.voice_selection import choose_language, choose_style, choose_voice, open_style

if TYPE_CHECKING:
    from ttsprosody.text.lexicon import Lexicon


@dataclass(kw_only=True, eq=False, repr=False)
class Options:
    """The arguments of `Synthesizer`, as the user gave them."""

    voice: Voice | PathLike | None = None
    lang: str | None = None
    style: Style | PathLike | None = None
    lexicon: PathLike | None = None
    prominence: Model | str | None = None
    pauses: Model | str | None = None
    duration: Model | str | None = None
    pitch: Model | str | None = None
    intensity: Model | str | None = None
    rate: float = 1.0
    pitch_shift: float = 0.0
    pitch_range: float = 1.0
    register: str = "normal"
    emoji: bool = False
    urls: str = "short"
    punctuation: str = "none"
    seed: int | None = None
    strict: bool = False
    engine: str = "auto"
    mbrola: PathLike | Sequence[str] | None = None
    voice_dirs: Sequence[PathLike] = ()

    def __post_init__(self) -> None:
        for name, value, (low, high) in (
            ("rate", self.rate, RATE_RANGE),
            ("pitch shift", self.pitch_shift, PITCH_SHIFT_RANGE_SEMITONES),
            ("pitch range", self.pitch_range, PITCH_RANGE_RANGE),
        ):
            if not (isinstance(value, int | float | np.number) and low <= value <= high):
                raise InputError(f"The {name} is {value!r}. Give a number from {low:g} to {high:g}.")
        if not isinstance(self.seed, int | np.integer | None):
            raise InputError(f"The seed is {self.seed!r}. Give a whole number.")
        folders = self.voice_dirs
        self.voice_dirs = (folders,) if isinstance(folders, str | os.PathLike) else tuple(folders)

    def changed(self, changes: Mapping[str, Any]) -> "Options":
        for name in changes.keys() - set(OPTION_NAMES):
            raise InputError(unknown_choice("option", name, OPTION_NAMES))
        return replace(self, **changes)

    def model(self, slot: str, style: Style) -> Model:
        given = getattr(self, slot)
        if given is None or isinstance(given, str):
            return style.model(slot, given)
        if isinstance(given, type) or not hasattr(given, "predict"):
            raise ModelError(f"The {slot} model is {given!r}. Give a model's name, or an instance of one.")
        return given

    def front_end(
        self, lang: str, style: Style, voice: Voice | None, lexicon: "Lexicon | None" = None
    ) -> FrontEnd:
        """`lexicon` is the options' own, if it has been read already."""
        if lexicon is None and self.lexicon is not None:
            from ttsprosody.text.lexicon import Lexicon

            lexicon = Lexicon(self.lexicon, lang)
        return FrontEnd(
            lang,
            region=region_of(self.lang or "") or (voice and voice.description.region) or "",
            prominence=self.model("prominence", style),
            lexicon=lexicon,
            register=self.register,
            emoji=self.emoji,
            urls=self.urls,
            punctuation=self.punctuation,
            voice_dirs=self.voice_dirs,
            engine=Engine(self.engine, self.mbrola),
        )


OPTION_NAMES = tuple(one.name for one in fields(Options))


def load_front_end(options: Options) -> FrontEnd:
    """The front end of `Setup.load`, whether or not the voice is installed."""
    folders, style, voice = options.voice_dirs, open_style(options.style), options.voice
    lang = choose_language(options.lang, voice, style, folders)
    with suppress(VoiceError):  # Only its style is wanted.
        if not isinstance(voice, Voice):
            voice = Voice.load(voice, voice_dirs=folders) if voice else choose_voice(lang, folders, Engine())
    loaded = voice if isinstance(voice, Voice) else None
    return options.front_end(lang, choose_style(style or options.style, lang, loaded), loaded)


@dataclass(frozen=True, eq=False, repr=False)
class Setup:
    """All that speaking needs, loaded. Threads and forked processes may share it."""

    options: Options
    front_end: FrontEnd
    voice: Voice
    style: Style
    models: Mapping[str, Model]
    """For the slots after prominence."""
    engine: Engine
    check_seconds: Callable[[float], None] | None = None
    """Is told how long a text's speech will be so far, before that is rendered, and may refuse it."""

    @classmethod
    def load(cls, options: Options) -> "Setup":
        folders, style, voice = options.voice_dirs, open_style(options.style), options.voice
        with suppress(InputError):  # What is wrong with the language is said first.
            voice = voice if isinstance(voice, Voice | None) else Voice.load(voice, voice_dirs=folders)
        lang = choose_language(options.lang, voice, style, folders)
        if voice is None:
            voice = choose_voice(options.lang or lang, folders, Engine(options.engine, options.mbrola))
            lang = lang if options.lang or style else voice.lang or lang
        voice = voice if isinstance(voice, Voice) else Voice.load(voice, voice_dirs=folders)
        return cls._of(options, lang, voice, choose_style(style or options.style, lang, voice))

    @classmethod
    def _of(
        cls, options: Options, lang: str, voice: Voice, style: Style, lexicon: "Lexicon | None" = None
    ) -> "Setup":
        models = {slot: options.model(slot, style) for slot in SLOTS[1:]}
        engine = Engine(options.engine, options.mbrola, standby=True)
        return cls(options, options.front_end(lang, style, voice, lexicon), voice, style, models, engine)

    @property
    def lang(self) -> str:
        return self.front_end.lang

    def changed(self, changes: Mapping[str, Any]) -> "Setup":
        """With other options. What they do not concern is shared, and not read again."""
        options = self.options.changed(changes)
        if changes.keys() & {"voice", "lang", "style", "voice_dirs", "engine"}:
            # A style that was named stays as it was loaded, with the models that it has read.
            keeps_style = "style" not in changes and options.style not in (None, *FOR_ANY_LANGUAGE)
            loaded = Setup.load(replace(options, style=self.style) if keeps_style else options)
            return replace(loaded, options=options)
        lexicon = None if "lexicon" in changes else self.front_end.lexicon
        return self._of(options, self.lang, self.voice, self.style, lexicon)

    def for_passage(self, lang: str, voice_name: str = "", sex: str = "", region: str = "") -> "Setup":
        """For a passage that markup gives to another voice or language."""
        voice, folders = self.voice, self.options.voice_dirs
        if voice_name:
            voice = Voice.load(voice_name, voice_dirs=folders)
        elif base_language(lang) != base_language(self.lang) or sex not in ("", "neutral", voice.sex):
            tag = f"{lang}-{region}" if region and lang == base_language(lang) else lang
            voice = choose_voice(tag, folders, self.engine, sex, bundled=voice.bundled)
        return replace(self, voice=voice).in_language(lang, voice)

    def in_language(self, lang: str, voice: Voice | None = None) -> "Setup":
        """With models that know a language: ours if they do, or else those of `voice` or the language."""
        if base_language(lang) == base_language(self.lang):
            return self
        style = choose_style(None, lang, voice)
        return replace(self, style=style, models={slot: style.model(slot) for slot in self.models})
