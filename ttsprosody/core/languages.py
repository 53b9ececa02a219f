"""Languages are data: a folder in `rules/` and one in `lexicon/`, with `locales` sections for regions."""

import logging
from functools import cache
from pathlib import Path
from typing import Any

from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.files.cache import data_path, load_yaml

DEFAULT_LANGUAGE = "en-US"

# The library prints nothing unless the program sets up logging. Everything that can warn imports this module.
logging.getLogger("ttsprosody").addHandler(logging.NullHandler())


def base_language(lang: str) -> str:
    """The name of a language's folders: ``en`` for ``en-GB``."""
    return lang.partition("-")[0]


def _sections(path: Path) -> dict[str, Any]:
    content = load_yaml(path) or {}
    if not (isinstance(content, dict) and isinstance(content.get("locales") or {}, dict)):
        raise InputError(f"{path}: the file, and `locales` in it, must be a mapping of `key: value` lines.")
    return content


def _locales(base: str) -> list[str]:
    path = data_path("rules", base, "language.yaml")
    if not (base.isalpha() and path.is_file()):
        return []
    return list(_sections(path).get("locales") or [base])


def list_languages() -> list[str]:
    """The tag of every language that can be spoken, such as ``en-US``."""
    return [lang for folder in sorted(data_path("rules").iterdir()) for lang in _locales(folder.name)]


@cache
def resolve_language(name: str) -> str:
    """Our name for a language tag. A region that we lack falls back on the language's first.

    Examples
    --------
    >>> resolve_language("en_gb"), resolve_language("en")
    ('en-GB', 'en-US')
    """
    tag = str(name).strip().replace("_", "-").lower()
    locales = _locales(base_language(tag))
    if not locales:
        raise InputError(unknown_choice("language", name, list_languages()))
    return next((lang for lang in locales if lang.lower() == tag), locales[0])


def _overlay(general: Any, special: Any) -> Any:
    if not (isinstance(general, dict) and isinstance(special, dict)):
        return special
    return general | {key: _overlay(general.get(key), value) for key, value in special.items()}


def _load(path: Path, lang: str) -> dict[str, Any]:
    content = _sections(path)
    locales = content.pop("locales", None) or {}
    return _overlay(content, locales.get(lang) or {})


@cache
def load_rules(lang: str, name: str) -> dict[str, Any]:
    """``rules/<language>/<name>.yaml``, with its ``locales: {<lang>: …}`` laid over it. Do not change it."""
    return _load(data_path("rules", base_language(lang), f"{name}.yaml"), lang)


def lexicon_path(lang: str, file_name: str) -> Path:
    """The path of a file in ``lexicon/<language>/``, which may not exist."""
    return data_path("lexicon", base_language(lang), file_name)


@cache
def load_lexicon(lang: str, name: str) -> dict[str, Any]:
    """``lexicon/<language>/<name>.yaml``, like `load_rules`; empty if the language has no such file."""
    path = lexicon_path(lang, f"{name}.yaml")
    return _load(path, lang) if path.is_file() else {}


@cache
def listed(lang: str, name: str) -> frozenset[str]:
    """One of the lists in ``lexicon/<language>/words.yaml``; empty if the language has no such list."""
    return frozenset(load_lexicon(lang, "words").get(name, "").split())
