"""The voice, style and models that a condition names."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

from ttsprosody.core.languages import DEFAULT_LANGUAGE, base_language, postponed_languages, resolve_language
from ttsprosody.core.phone_strings import split_phones
from ttsprosody.core.phonetics.ipa import SILENCE, canonical_ipa
from ttsprosody.errors import InputError, TextError
from ttsprosody.experiment.design_file import FIRST_LANGUAGES, Node
from ttsprosody.experiment.stimuli.design.placeholders import blamed, path_in
from ttsprosody.files.cache import data_path
from ttsprosody.files.reading import PathLike
from ttsprosody.mbrola.engine import Engine
from ttsprosody.mbrola.voice import Voice
from ttsprosody.mbrola.voice.description import Description
from ttsprosody.models.protocol import SLOTS
from ttsprosody.models.style import holds_style
from ttsprosody.synthesis.setup import Options, Setup
from ttsprosody.synthesis.voice_selection import open_style

logger = logging.getLogger(__name__)

_NUMBERS = ("rate", "pitch_shift", "pitch_range")
_PHONETIC_SOURCES = ("phones", "ipa", "pho")
SAY_KEYS = ("voice", "lang", "style", "lexicon", "register", "urls", "emoji", *SLOTS, *_NUMBERS, "seed")


class ChosenVoice(NamedTuple):
    setup: Setup
    options: Mapping[str, Any]
    """As `Synthesizer` takes them."""
    speaks_text: bool
    is_bare: bool
    """Its voice file is set aside."""
    own_lang: str
    """What a voice that was named speaks by its file, if anything."""


def _option(node: Node) -> Any:
    if node.name in SLOTS and (node.is_mapping or type(node.value) in (int, float)):
        raise node.error(
            f"here {node.name!r} names a model. To change the speech by an amount, use 'rate', "
            "'pitch_shift' or an edit, as in `edits: [{word: 1, duration: {factor: 1.2}}]`."
        )
    if node.name in _NUMBERS:
        return node.number()
    if node.name == "seed":
        return node.integer()
    if node.name == "emoji":
        return node.boolean()
    if node.name in ("voice", "style", "lexicon"):
        path = path_in(node)
        is_there = (
            holds_style(path) if node.name == "style" else path.is_file() or (path / path.name).is_file()
        )
        if is_there or node.name == "lexicon" or {"/", "\\"} & set(node.text()):
            return str(path)
    return node.text()


def sounds_of(voice: Voice) -> list[str]:
    """The IPA phones for which a voice has a symbol."""
    readings = map(voice.phone_map.reading, voice.phones)
    return [reading[0] for reading in readings if len(reading) == 1 and reading[0] != SILENCE]


def plain_ipa(text: str) -> str:
    return canonical_ipa(text).strip(" /[]")


def _bare(voice: Voice) -> Voice:
    return Voice(voice.name, voice.database, Description())


def _can_say(voice: Voice, ipa_items: Sequence[str]) -> bool:
    sounds = {ipa: ipa for ipa in sounds_of(voice)}
    try:
        return all(split_phones(plain_ipa(text), sounds) for text in ipa_items)
    except TextError:
        return False


def _is_bare(voice: Voice, options: Mapping[str, Any], source: str, ipa_items: Sequence[str]) -> bool:
    """Release 0.1 had no file for most classic voices, and its designs must give the same stimuli."""
    is_ours = voice.description.path == data_path("voices", f"{voice.name}.yaml")
    if not is_ours or source not in _PHONETIC_SOURCES or base_language(voice.lang or "") in FIRST_LANGUAGES:
        return False
    if voice.lang is None:
        return not _is_postponed(options) and (source != "ipa" or _can_say(_bare(voice), ipa_items))
    named = options.get("lang") or getattr(open_style(options.get("style")), "lang", DEFAULT_LANGUAGE)
    return base_language(resolve_language(named)) != base_language(voice.lang)


def _is_postponed(options: Mapping[str, Any]) -> bool:
    return base_language(options.get("lang", "")) in postponed_languages()


def _doubt(chosen: ChosenVoice, condition: Node, source: str) -> str:
    """What is lost if a voice speaks with another language than its own."""
    name, own, lang = chosen.setup.voice.name, chosen.own_lang, chosen.setup.lang
    is_foreign = own and base_language(own) != base_language(lang)
    if not is_foreign or source in ("phones", "pho") or condition.get("delexicalise").value:
        return ""
    if chosen.is_bare:
        return (
            f"{name} speaks with the models of {lang} and without its voice file, so it uses none of its "
            f"special phones, such as stressed vowels. Write `lang: {own}` to have them."
        )
    return (
        f"{name} speaks {own}, so it says {lang} with its nearest phones. For its own, write `lang: {own}`."
    )


class VoiceSelector:
    """Loads each `Setup` once."""

    def __init__(self, voice_dirs: Sequence[PathLike], engine: Engine, ipa_items: Sequence[str]) -> None:
        self._voice_dirs, self._engine, self._ipa_items = voice_dirs, engine, ipa_items
        self._chosen_voices: dict[tuple[Any, ...], ChosenVoice] = {}
        self._said: set[str] = set()

    def _made(self, options: Mapping[str, Any], source: str) -> ChosenVoice:
        voice = Voice.load(options["voice"], voice_dirs=self._voice_dirs) if "voice" in options else None
        own_lang = (voice.lang or "") if voice else ""
        is_bare = voice is not None and _is_bare(voice, options, source, self._ipa_items)
        if voice is not None and is_bare:
            voice = _bare(voice)
        speaks_text = voice is None or voice.lang is not None
        if voice and voice.lang and "lang" in options:
            lang = resolve_language(options["lang"])
            if base_language(lang) != base_language(voice.lang):
                # The language's own models time and intone the text, and the voice lends its nearest phones.
                description = replace(voice.description, lang=lang, style=None, region=None)
                voice = Voice(voice.name, voice.database, description)
        if voice is not None and not speaks_text:
            # It has no language of its own, so it borrows the syllables and models of one.
            options = {**options, "lang": DEFAULT_LANGUAGE} if _is_postponed(options) else options
            lang = resolve_language(options.get("lang", DEFAULT_LANGUAGE))
            voice = Voice(voice.name, voice.database, replace(voice.description, lang=lang))
        given = {**options, "voice": voice, "engine": self._engine.name, "voice_dirs": self._voice_dirs}
        setup = Setup.load(Options(**given))
        self._engine.check(setup.voice)
        return ChosenVoice(setup, options, speaks_text, is_bare, own_lang)

    def choose(self, condition: Node, source: str) -> ChosenVoice:
        """For an item whose `source` is text, phones and so on."""
        options = {key: _option(condition[key]) for key in SAY_KEYS if key in condition}
        key = (*options.items(), source)
        if key not in self._chosen_voices:
            try:
                self._chosen_voices[key] = self._made(options, source)
            except InputError as error:
                # Adding the settings one by one finds the line of the one at fault.
                for count, name in enumerate(options, 1):
                    with blamed(condition[name]):
                        self._made(dict(islice(options.items(), count)), source)
                raise condition.error(str(error)) from None
        chosen = self._chosen_voices[key]
        if (doubt := _doubt(chosen, condition, source)) and doubt not in self._said:
            self._said.add(doubt)
            logger.warning("%s: %s", condition["voice"].where, doubt)
        return chosen
