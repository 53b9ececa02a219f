"""Choosing the language, voice and style from whichever of them the user named."""

import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache

from ttsprosody.core.languages import (
    DEFAULT_LANGUAGE,
    base_language,
    load_rules,
    postponed_languages,
    resolve_language,
    why_postponed,
)
from ttsprosody.errors import InputError, ModelError, VoiceError
from ttsprosody.files.reading import PathLike
from ttsprosody.mbrola.engine import Engine
from ttsprosody.mbrola.voice import Voice, installed_voices, is_from, voice_language
from ttsprosody.mbrola.voice.description import region_of
from ttsprosody.models.style import FOR_ANY_LANGUAGE, Style, holds_style
from ttsprosody.text.checking import check_language
from ttsprosody.text.documents.document import Passage, VoiceRequest

logger = logging.getLogger(__name__)


def choose_language(
    lang: str | None, voice: Voice | PathLike | None, style: Style | None, folders: Sequence[PathLike]
) -> str:
    """The language that was named, or else the voice's, the style's or the default. They must agree."""
    spoken = None
    if voice is not None:
        spoken = voice.lang if isinstance(voice, Voice) else voice_language(voice, folders)
        name = voice.name if isinstance(voice, Voice) else voice
        if spoken is None:
            for base in (base for base, one in postponed_languages().items() if name in one["voices"]):
                raise VoiceError(why_postponed(base))
            raise VoiceError(
                f"The voice {name} has no phone map, so it cannot speak text. It renders its own phones with "
                "'ttsprosody render'; 'ttsprosody voices' shows which voices speak."
            )
        if lang and base_language(resolve_language(lang)) != base_language(spoken):
            raise VoiceError(
                f"The voice {name} speaks {spoken}, not {lang}. Name only one of the two, or a matching pair."
            )
        if lang and lang.lower() == base_language(spoken):
            lang = spoken
    chosen = resolve_language(lang or spoken or (style.lang if style else DEFAULT_LANGUAGE))
    check_language(chosen)  # Its files name the voice and the style.
    if style is not None and base_language(style.lang) != base_language(chosen):
        raise ModelError(
            f"The style is for {style.lang}, not {chosen}. Choose a voice of that language, or another style."
        )
    return chosen


def _voices_of(lang: str, folders: Sequence[PathLike]) -> Iterator[Voice]:
    for name in installed_voices(folders, lang):
        with suppress(InputError):  # A broken voice that nobody asked for is for `doctor` to report.
            if base_language(voice_language(name, folders) or "") == base_language(lang):
                yield Voice.load(name, voice_dirs=folders)


def regional_language(voice: Voice) -> str:
    """A voice's language for a list: ``es-MX`` for mx1, but plain ``es`` for a voice from Spain."""
    lang, region = voice.lang or "", voice.description.region
    return lang if "-" in lang or region in (None, lang.upper()) else f"{lang}-{region}"


def voice_misfit(
    tag: str, sex: str = "", *, bundled: bool = False, preferred: str = ""
) -> Callable[[Voice], tuple[bool, ...]]:
    """Orders the voices of a language, the most suitable first.

    Any voice that the user has installed comes before a bundled one, unless a `bundled` one is wanted.
    Then the sex decides, then the tag's region, then the `preferred` name, and last the language's default.
    """
    lang, region = resolve_language(tag), region_of(tag)
    rules = load_rules(lang, "language")

    def misfit(voice: Voice) -> tuple[bool, ...]:
        is_preferred = voice.name == preferred
        fits_anywhere = is_preferred and voice.description.region is None
        return (
            voice.bundled != bundled,
            sex not in ("", voice.sex),
            region is not None and not (is_from(voice, region) or fits_anywhere),
            bool(preferred) and not is_preferred,
            voice.lang != lang,
            voice.name not in (rules["default_voice"], rules.get("bundled_voice")),
        )

    return misfit


def usual_voice(tag: str) -> str:
    """The name of a language's default voice, which may not be installed."""
    return load_rules(resolve_language(tag), "language")["default_voice"]


def choose_voice(
    tag: str, folders: Sequence[PathLike], engine: Engine, sex: str = "", *, bundled: bool = False
) -> Voice:
    """The engine's voice with the least `voice_misfit`. The others are not loaded if the default fits."""
    lang, misfit = resolve_language(tag), voice_misfit(tag, sex, bundled=bundled)
    default = usual_voice(tag)
    try:
        if engine.may_render(voice := Voice.load(default, voice_dirs=folders)) and not any(misfit(voice)):
            return voice
    except VoiceError as error:
        if default in installed_voices(folders, lang):
            logger.warning("Another voice speaks in place of %s. %s", default, error)
    usable = filter(engine.may_render, _voices_of(lang, folders))
    return min(usable, key=misfit, default=None) or Voice.load(default, voice_dirs=folders)


def open_style(style: Style | PathLike | None) -> Style | None:
    """Load a style, unless it is none, or one that takes whatever language is chosen."""
    if style is None or isinstance(style, Style):
        return style
    return None if style in FOR_ANY_LANGUAGE and not holds_style(style) else Style.load(style)


def choose_style(given: Style | PathLike | None, lang: str, voice: Voice | None) -> Style:
    """The style that was named, or else the voice's, or else the language's."""
    if isinstance(given, Style):
        return given
    name = given or (voice.style if voice else None)
    return Style.load(name, lang=lang) if name else Style.default(lang)


def _first_speaking(names: str, folders: Sequence[PathLike], engine: Engine | None) -> tuple[str, str | None]:
    """The first of the voices that markup lists that can speak, with its language. A path never counts."""
    installed = installed_voices(folders)
    for name in names.split():
        lang = voice_language(name, folders) if name in installed else None
        if lang and (engine is None or engine.may_render(Voice.load(name, voice_dirs=folders))):
            return name, lang
    logger.warning(
        "SSML asks for the voice %r, which cannot speak here, "
        "so another does. 'ttsprosody voices' lists them.",
        names[:80],
    )
    return "", None


def resolve_requests(
    passages: Iterable[Passage], main: str, folders: Sequence[PathLike], engine: Engine | None
) -> Iterator[tuple[Passage, VoiceRequest, str]]:
    """Each passage with its language, the voice that markup names if that can speak it, and its region."""

    @cache
    def has_voice(lang: str, engine: Engine) -> bool:
        if not (found := any(map(engine.may_render, _voices_of(lang, folders)))):
            logger.warning(
                "Part of the text is marked as %s, which no voice speaks here, so it is read as %s. "
                "Run: ttsprosody voices install %s",
                lang,
                main,
                usual_voice(lang),
            )
        return found

    voices: dict[str, tuple[str, str | None]] = {"": ("", None)}
    for passage in passages:
        tag, names, sex = passage.speaker
        if names not in voices:
            voices[names] = _first_speaking(names, folders, engine)
        name, of_voice = voices[names]
        tag = tag if tag or name else passage.voice_lang
        # A bare "en" does not turn a British voice American.
        regional = (
            one for one in (of_voice, main) if one and tag.strip().lower() in ("", base_language(one))
        )
        if (lang := next(regional, None) or resolve_language(tag)) != main:
            check_language(lang)
        if engine and base_language(lang) != base_language(main) and not has_voice(lang, engine):
            lang, tag = main, ""
        fits = of_voice is not None and base_language(of_voice) == base_language(lang)
        yield passage, VoiceRequest(lang, name if fits else "", sex), region_of(tag) or ""
