"""One speaker's fitted models for one language."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ttsprosody.core.languages import base_language, load_rules, pack_of, resolve_language
from ttsprosody.errors import InputError, ModelError, unknown_choice
from ttsprosody.files.cache import data_path
from ttsprosody.files.inputs import check_not_input, note_input
from ttsprosody.files.reading import PathLike
from ttsprosody.files.writing import atomic_directory
from ttsprosody.models.protocol import SLOTS, Model
from ttsprosody.models.registry import check_slot, entry_point, is_installed, model_class
from ttsprosody.models.storage import damaged, read_json, write_json

FORMAT_VERSION = 1
RULE_MODELS = {
    "prominence": "rules",
    "pauses": "rules",
    "duration": "klatt",
    "pitch": "rules",
    "intensity": "none",
}
"""The models that work without training. They are the whole of the style named ``rules``."""

FOR_ANY_LANGUAGE = ("rules", "neutral")
"""The shipped styles that take the language that they are asked for."""

ANY_LANGUAGE = "mul"
_INDEX = "style.json"


def shipped_styles() -> list[str]:
    return ["rules", *sorted(path.parent.name for path in data_path("voices", "styles").glob(f"*/{_INDEX}"))]


def holds_style(directory: PathLike) -> bool:
    # Unlike Path.exists, this passes over a folder that may not be read and a name that is too long.
    return os.path.exists(Path(directory, _INDEX))  # noqa: PTH110


class Style:
    """Models by slot and name, and which of them each slot uses unless told otherwise.

    Stored as a folder with ``style.json`` and a subfolder ``<slot>/<name>/`` per model, which is read when
    the model is first needed. The parameters but `models` are also attributes.

    Parameters
    ----------
    lang
        The language that the models are for.
    models
        Per slot, the fitted models by name.
    defaults
        Per slot, the name of the model to use. A slot that is left out uses its rule model.
    about
        Facts for people and reports, such as credits and the speaker's pitch. It must convert to JSON.
    """

    def __init__(
        self,
        lang: str,
        *,
        models: Mapping[str, Mapping[str, Model]] | None = None,
        defaults: Mapping[str, str] | None = None,
        about: Mapping[str, Any] | None = None,
    ) -> None:
        for slot in (*(models or ()), *(defaults or ())):
            check_slot(slot)
        self.lang = resolve_language(lang)
        self.defaults = RULE_MODELS | dict(defaults or {})
        self.about = dict(about or {})
        self._name, self._is_shipped = "rules" if models is None else "this one", False
        # A path stands for a model that has not been needed yet.
        self._models: dict[str, dict[str, Model | Path]] = {
            slot: dict((models or {}).get(slot, {})) for slot in SLOTS
        }

    def model_names(self, slot: str) -> list[str]:
        """The models that this style holds for a slot."""
        check_slot(slot)
        return list(self._models[slot])

    def model(self, slot: str, name: str | None = None) -> Model:
        """A slot's model: the style's own, or else a new one if that model needs no training."""
        check_slot(slot)
        name, held = name or self.defaults[slot], self._models[slot]
        model = held.get(name)
        if not isinstance(model, Path | None):
            return model
        if (model or name == self.defaults[slot]) and not is_installed(slot, name):
            raise ModelError(
                f"The style ({self._name}) needs the {slot} model {name!r}, which is not installed. "
                f"Install the package that provides it, or choose from: {self._choices(slot)}."
            )
        kind = model_class(slot, name)
        if model is None:
            # An alias such as `best` names the class of a model that is stored under its own name.
            target = entry_point(slot, name)
            if own := next((other for other in held if entry_point(slot, other) == target), None):
                return self.model(slot, own)
            if getattr(kind, "NEEDS_TRAINING", False):
                raise ModelError(
                    f"The style ({self._name}) has no trained {slot} model {name!r}. "
                    f"Train a style that has it, or choose from: {self._choices(slot)}."
                )
            return kind()
        held[name] = loaded = self._read(kind, slot, model)
        return loaded

    def _read(self, kind: type[Model], slot: str, folder: Path) -> Model:
        try:
            model = kind.load(folder)
            if not self._is_shipped:  # The tests try those, and speaking should start at once.
                from ttsprosody.models.validation import try_out

                try_out(model, slot, self.lang)
        except Exception as error:  # A file may hold anything, and the code may be anyone's.
            if isinstance(error, InputError) and str(folder) in str(error):
                raise ModelError(str(error)) from None
            raise damaged(folder, error) from None
        return model

    def _choices(self, slot: str) -> str:
        usable = (name for name in self._models[slot] if is_installed(slot, name))
        return ", ".join(sorted({*usable, RULE_MODELS[slot]}))

    @classmethod
    def default(cls, lang: str) -> "Style":
        """The style that a language speaks with unless told otherwise."""
        language = load_rules(lang := resolve_language(lang), "language")
        if (name := language["default_style"]) == "rules":
            return cls(lang)
        # By its path, so that a folder of the same name in the working directory cannot stand in for it.
        own = pack_of(base_language(lang)) / "voices" / "styles" / name
        style = cls.load(own if holds_style(own) else data_path("voices", "styles", name), lang=lang)
        style._name, style.defaults = name, style.defaults | language["default_models"]
        return style

    @classmethod
    def load(cls, name_or_path: PathLike, *, lang: str | None = None) -> "Style":
        """Open a style's folder, or a shipped style by name. ``rules`` and ``neutral`` need a `lang`."""
        directory = Path(name_or_path)
        if not holds_style(directory):
            if str(name_or_path) == "rules":
                return cls(_named(lang, "rules"))
            directory = data_path("voices", "styles", str(name_or_path))
        if not holds_style(directory):
            refusal = unknown_choice("style", str(name_or_path), shipped_styles())
            raise ModelError(f"{refusal} Or give the folder of a trained style, with a readable {_INDEX}.")
        index = read_json(directory / _INDEX, FORMAT_VERSION)
        if index.get("lang") == ANY_LANGUAGE:
            index["lang"] = _named(lang, directory.name)
        try:
            style = cls._from_index(index, directory.resolve())
        except (AttributeError, InputError, KeyError, TypeError, ValueError) as error:
            raise damaged(directory / _INDEX, error) from None
        style._name = str(name_or_path)
        style._is_shipped = data_path("voices") in directory.parents
        for path in () if style._is_shipped else (directory / _INDEX, *directory.glob("*/*/*")):
            note_input(path)
        return style

    @classmethod
    def _from_index(cls, index: dict[str, Any], directory: Path) -> "Style":
        for key, kind in (("lang", str), ("defaults", dict), ("models", dict), ("about", dict)):
            if not isinstance(index[key], kind):
                raise ValueError(f"its {key!r} is of the wrong type")
        defaults = {slot: _checked_name(name) for slot, name in index["defaults"].items()}
        style = cls(index["lang"], defaults=defaults, about=index["about"])
        for slot, names in index["models"].items():
            if not isinstance(names, list):
                raise ValueError(f"its {slot} models are not a list")
            # A bundled voice's style shares a slot's models with a shipped style, to save their room.
            owner = index.get("shares", {}).get(slot)
            folder = (data_path("voices", "styles", _checked_name(owner)) if owner else directory) / slot
            style._models[slot].update({name: folder / _checked_name(name) for name in names})
        return style

    def save(self, directory: PathLike) -> None:
        """Write the style whole or not at all. It replaces an earlier style, but no other folder's files."""
        check_replaceable(directory)
        names = {slot: self.model_names(slot) for slot in SLOTS}
        index = {"lang": self.lang, "defaults": self.defaults, "models": names, "about": self.about}
        with atomic_directory(directory) as scratch:
            try:
                write_json(scratch / _INDEX, FORMAT_VERSION, index)
            except (TypeError, ValueError) as error:
                raise ModelError(
                    f"The style's `about` cannot be stored ({error}). Give only what JSON can hold."
                ) from None
            for slot in SLOTS:
                for name in names[slot]:
                    (scratch / slot / _checked_name(name)).mkdir(parents=True)
                    self.model(slot, name).save(scratch / slot / name)


def _named(lang: str | None, style: str) -> str:
    if lang is None:
        raise ModelError(f"The style {style!r} is for any language. Say which, with `lang` or --lang.")
    return resolve_language(lang)


def check_replaceable(directory: PathLike) -> None:
    """Refuse a place where saving a style would delete something that is not part of one."""
    path = Path(directory)
    check_not_input(path / _INDEX)
    names = {entry.name for entry in path.iterdir()} if path.is_dir() else set()
    if path.is_file() or (names and not (_INDEX in names and names <= {_INDEX, *SLOTS, ".DS_Store"})):
        raise ModelError(f"{path} exists, and holds more than a style. Give a new folder for the style.")


def _checked_name(name: object) -> str:
    """A model's name is also its folder's."""
    if not (isinstance(name, str) and re.fullmatch(r"\w[\w.-]*", name)):
        raise ModelError(f"{name!r} cannot name a model. Use letters, digits, dots and hyphens.")
    return name
