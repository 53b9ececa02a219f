"""A language's files, each checked after those that it refers to."""

from collections.abc import Callable

from ttsprosody.core.languages import base_language, load_lexicon, load_rules
from ttsprosody.errors import InputError
from ttsprosody.files.cache import data_path, load_yaml
from ttsprosody.files.schema import Shape, check, check_at, table
from ttsprosody.text.checking import normalisation, phonology, prosody

_FILES: tuple[tuple[str, str, Callable[[str], Shape]], ...] = (
    ("rules", "language", phonology.language),
    ("rules", "inventory", lambda _: phonology.phone_inventory),
    ("rules", "syllables", lambda _: phonology.SYLLABLES),
    ("lexicon", "words", lambda _: table()),
    ("lexicon", "pronunciations", phonology.pronunciations),
    ("lexicon", "homographs", phonology.homographs),
    ("lexicon", "morphology", phonology.morphology),
    ("rules", "postlexical", phonology.postlexical),
    ("rules", "numbers", lambda _: normalisation.numbers),
    ("rules", "normalisation", normalisation.normalisation),
    ("lexicon", "abbreviations", lambda _: normalisation.ABBREVIATIONS),
    ("lexicon", "genders", lambda _: normalisation.GENDERS),
    ("lexicon", "treebank_genders", lambda _: normalisation.GENDERS),
    ("lexicon", "nucleus", lambda _: table()),
    ("rules", "nucleus", prosody.nucleus),
    ("rules", "prominence", lambda _: prosody.PROMINENCE),
    ("rules", "pauses", lambda _: prosody.PAUSES),
    ("rules", "klatt", prosody.klatt),
    ("rules", "pitch", lambda _: prosody.PITCH),
    ("rules", "tunes", lambda _: prosody.TUNES),
)


def check_files(lang: str) -> None:
    for top, name, shape in _FILES:
        path = data_path(top, base_language(lang), f"{name}.yaml")
        if not path.is_file():
            if top == "rules":
                raise InputError(f"{path} is missing. Copy it from the nearest language.")
            continue
        written = load_yaml(path) or {}
        try:
            check(written, dict)
            check_at(
                "locales", written.get("locales") or {}, table(lambda overlay: check(overlay or {}, dict))
            )
            check((load_rules if top == "rules" else load_lexicon)(lang, name), shape(lang))
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
