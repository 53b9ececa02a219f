"""Languages are data: a folder in `rules/` and one in `lexicon/`, laid over ``rules/defaults``."""

import logging
import os
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.files.cache import data_path, load_yaml

DEFAULT_LANGUAGE = "en-US"
LANGUAGES_VARIABLE = "TTSPROSODY_LANGUAGES"
ENTRY_POINT_GROUP = "ttsprosody.languages"
"""An entry point names a package whose folder is laid out like one in `LANGUAGES_VARIABLE`."""
FORMAT_VERSION = 1
TIERS = ("deep", "basic", "experimental")

# The library prints nothing unless the program sets up logging. Everything that can warn imports this module.
logging.getLogger("ttsprosody").addHandler(logging.NullHandler())


def base_language(lang: str) -> str:
    """The name of a language's folders: ``en`` for ``en-GB``."""
    return lang.partition("-")[0]


@cache
def _installed_packs() -> tuple[Path, ...]:
    from importlib.metadata import entry_points
    from importlib.util import find_spec

    folders: list[str] = []
    for point in entry_points(group=ENTRY_POINT_GROUP):
        try:
            folders += find_spec(point.module).submodule_search_locations  # type: ignore[arg-type,union-attr]
        except (AttributeError, ImportError, TypeError):
            logging.getLogger(__name__).warning(
                "The language %s is left out, as %s is no package. Install it again.", point.name, point.value
            )
    return tuple(map(Path, folders))


def _users_packs() -> dict[str, Path]:
    """The folders in `LANGUAGES_VARIABLE`, by how they are written there."""
    written = filter(None, os.environ.get(LANGUAGES_VARIABLE, "").split(os.pathsep))
    return {one: Path(os.path.expanduser(one)).absolute() for one in written}  # noqa: PTH111


def packs() -> Iterator[Path]:
    """The folders that hold `rules`, `lexicon` and `voices`: the user's, ours, and those of other packages.

    The last are looked for only when they are reached, as that takes longer than speaking a sentence.
    """
    yield from _users_packs().values()
    yield data_path()
    yield from _installed_packs()


def _has_language(pack: Path, base: str) -> bool:
    is_code = base.isalpha() and len(base) <= 3
    return is_code and os.path.isfile(pack / "rules" / base / "language.yaml")  # noqa: PTH113


@cache
def pack_of(base: str) -> Path:
    """The first of `packs` that has a language."""
    return next((pack for pack in packs() if _has_language(pack, base)), data_path())


def rules_path(lang: str, *names: str) -> Path:
    """The path of ``rules/<language>/``, or of a file in it, which may not exist."""
    return pack_of(base_language(lang)).joinpath("rules", base_language(lang), *names)


def lexicon_path(lang: str, *names: str) -> Path:
    """The path of ``lexicon/<language>/``, or of a file in it, which may not exist."""
    return pack_of(base_language(lang)).joinpath("lexicon", base_language(lang), *names)


def _sections(path: Path) -> dict[str, Any]:
    content = load_yaml(path) or {}
    if not (isinstance(content, dict) and isinstance(content.get("locales") or {}, dict)):
        raise InputError(f"{path}: the file, and `locales` in it, must be a mapping of `key: value` lines.")
    return content


def _locales(base: str) -> list[str]:
    if not _has_language(pack_of(base), base):
        return []
    return list(_sections(rules_path(base, "language.yaml")).get("locales") or [base])


def list_languages() -> list[str]:
    """The tag of every language that can be spoken, such as ``en-US``."""
    bases = {path.parent.name for pack in packs() for path in pack.glob("rules/*/language.yaml")}
    return [lang for base in sorted(bases) for lang in _locales(base)]


def postponed_languages() -> dict[str, dict[str, Any]]:
    """Those with MBROLA voices whose text we cannot read, each with its `name`, `needs` and `voices`."""
    return load_yaml(data_path("rules", "postponed.yaml"))


def language_named(name: str) -> str | None:
    """The code of a language that has this English name, which is given in lower case."""
    spoken = {base_language(lang): load_rules(lang, "language") for lang in list_languages()}
    known = (postponed_languages() | spoken).items()
    return next((base for base, language in known if str(language.get("name")).lower() == name), None)


def why_postponed(base: str) -> str:
    language = postponed_languages()[base]
    return (
        f"{language['name']} text cannot be spoken yet, as it needs {language['needs']}. "
        f"Give {' or '.join(language['voices'])} phones instead: a .pho for 'ttsprosody render', "
        "or a design's 'phones' or 'ipa' items."
    )


@cache
def resolve_language(name: str) -> str:
    """Our name for a language tag. A region that we lack falls back on the language's first.

    Examples
    --------
    >>> resolve_language("en_gb"), resolve_language("en")
    ('en-GB', 'en-US')
    """
    tag = str(name).strip().replace("_", "-").lower()
    if locales := _locales(base := base_language(tag)):
        return next((lang for lang in locales if lang.lower() == tag), locales[0])
    for code, language in postponed_languages().items():
        if base in (code, *language.get("also", ())):
            raise InputError(why_postponed(code))
    for folder, pack in _users_packs().items():
        if not any(pack.glob("rules/*/language.yaml")):
            raise InputError(
                f"Unknown language {name!r}. {LANGUAGES_VARIABLE} names {folder}, which holds no "
                "rules/<language>/language.yaml. Name the folder that `rules` is in."
            )
    if (named := language_named(tag)) in postponed_languages():
        raise InputError(why_postponed(named))
    if named:
        raise InputError(f"Unknown language {name!r}. Give its code: {named}.")
    raise InputError(unknown_choice("language", name, list_languages()))


def _overlay(general: Any, special: Any) -> Any:
    if not (isinstance(general, dict) and isinstance(special, dict)):
        return special
    return general | {key: _overlay(general.get(key), value) for key, value in special.items()}


def _extended(earlier: Any, more: Any, where: str) -> Any:
    if earlier is None:
        return more
    if isinstance(earlier, dict) and isinstance(more, dict):
        return earlier | more
    if isinstance(earlier, list) and isinstance(more, list):
        return earlier + more
    if isinstance(earlier, str) and isinstance(more, str):
        return f"{earlier} {more}"
    raise InputError(f"{where} adds to a value of another kind. Give the same kind, or leave out the +.")


def _load(paths: list[Path], lang: str) -> dict[str, Any]:
    """A later file's key replaces an earlier one's, and ``key+`` adds to it. A locale changes values."""
    content: dict[str, Any] = {}
    for path in filter(os.path.isfile, paths):
        written = _sections(path)
        regional = (written.pop("locales", None) or {}).get(lang) or {}
        if not isinstance(regional, dict):
            raise InputError(f"{path}: locales > {lang}: must be a mapping of `key: value` lines.")
        for section in (written, regional):
            for key, value in section.items():
                if isinstance(key, str) and key.endswith("+"):
                    content[key[:-1]] = _extended(content.get(key[:-1]), value, f"{path}: {key}")
                else:
                    content[key] = _overlay(content.get(key), value) if section is regional else value
    return content


@cache
def load_rules(lang: str, name: str) -> dict[str, Any]:
    """``rules/<language>/<name>.yaml``, over its ``cldr/`` and the defaults. Do not change it."""
    file = f"{name}.yaml"
    return _load(
        [data_path("rules", "defaults", file), rules_path(lang, "cldr", file), rules_path(lang, file)], lang
    )


@cache
def load_lexicon(lang: str, name: str) -> dict[str, Any]:
    """``lexicon/<language>/<name>.yaml``, like `load_rules`; empty if the language has no such file."""
    return _load([lexicon_path(lang, f"{name}.yaml")], lang)


@cache
def listed(lang: str, name: str) -> frozenset[str]:
    """One of the lists in ``lexicon/<language>/words.yaml``; empty if the language has no such list."""
    return frozenset(load_lexicon(lang, "words").get(name, "").split())


@cache
def function_tags(lang: str) -> dict[str, str]:
    """The part of speech of each listed function word, which stands in for a tagger."""
    lists = {
        "function_words": "PART",
        "prepositions": "ADP",
        "subordinators": "SCONJ",
        "conjunctions": "CCONJ",
    }
    return {word: tag for name, tag in lists.items() for word in listed(lang, name)}
