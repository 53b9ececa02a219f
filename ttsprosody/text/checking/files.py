"""A language's files, each checked after those that it refers to."""

from collections.abc import Callable

from ttsprosody.core.languages import FORMAT_VERSION, lexicon_path, load_lexicon, load_rules, rules_path
from ttsprosody.errors import InputError
from ttsprosody.files.reading import check_format_version
from ttsprosody.files.schema import Shape, check, number, optional, required, table, template
from ttsprosody.text.checking import normalisation, phonology, prosody

_DOCUMENTS: Shape = {
    "pauses_ms": required("heading scene chapter", number(0, 10_000)),
    "words": optional("code formula ticked crossed", str),
    "chapter_words": str,
    "formula_signs": table(),
    "formula_phrases": table(template("a b c")),
}
_FILES: tuple[tuple[str, str, Callable[[str], Shape]], ...] = (
    ("rules", "language", phonology.language),
    ("rules", "inventory", lambda _: phonology.phone_inventory),
    ("rules", "syllables", lambda _: phonology.SYLLABLES),
    ("lexicon", "words", lambda _: table()),
    ("lexicon", "pronunciations", phonology.pronunciations),
    ("lexicon", "homographs", phonology.homographs),
    ("lexicon", "inflections", phonology.inflections),
    ("lexicon", "morphology", phonology.morphology),
    ("rules", "postlexical", phonology.postlexical),
    ("rules", "numbers", lambda _: normalisation.numbers),
    ("rules", "normalisation", normalisation.normalisation),
    ("rules", "documents", lambda _: _DOCUMENTS),
    ("rules", "measures", lambda _: normalisation.MEASURES),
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
    if type(version := load_rules(lang, "language")["format_version"]) is int:
        check_format_version(version, FORMAT_VERSION, rules_path(lang, "language.yaml"))
    for top, name, shape in _FILES:
        load, locate = (load_rules, rules_path) if top == "rules" else (load_lexicon, lexicon_path)
        path, content = locate(lang, f"{name}.yaml"), load(lang, name)
        if top == "lexicon" and not path.is_file():
            continue
        try:
            check(content, shape(lang))
        except InputError as error:
            absence = "" if path.is_file() else " is missing. Add it"
            raise InputError(f"{path}{absence}: {error}") from None
