"""The shapes of the files that lead from words to phones. docs/languages.md says what their keys mean."""

import re
from pathlib import Path
from typing import Any

from ttsprosody.core.languages import TIERS, lexicon_path, load_lexicon, load_rules, resolve_language
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import canonical_ipa, describe
from ttsprosody.core.phonetics.transcription import STRESS_PLACES, parse_ipa
from ttsprosody.errors import InputError
from ttsprosody.files.schema import (
    Check,
    Shape,
    both,
    check,
    either,
    one_of,
    optional,
    regex,
    required,
    rewrite,
    some,
    table,
    word,
)
from ttsprosody.text.phonology.postlexical import CONTEXTS, REGISTERS, Rule
from ttsprosody.text.tagging.tagger import TAGS

_SWITCHES = """
    accented ambisyllabic function_word hyphen last_full_vowel letter nasalised phrase_final phrase_initial
    rounded same_phone same_syllable same_word syllabic syllable_final syllable_initial voiced vowel
    word_final word_initial
"""
_COSTS = """
    stem bare_stem inflection derivation prefix short_part false_part vowel_onset other_spelling numeral
"""


def _symbols(value: Any) -> None:
    """IPA phones of any language, between spaces."""
    check(value, word)
    for symbol in canonical_ipa(value).split():
        if describe(symbol) is None:
            raise InputError(f"{symbol!r} is not an IPA phone. Part phones by spaces; see rules/ipa.yaml.")


def _phone(value: Any) -> None:
    _symbols(value)
    if value.split() != [value]:
        raise InputError(f"{value!r} must be one phone.")


def one_letter(value: Any) -> None:
    if not (isinstance(value, str) and len(value) == 1):
        raise InputError(f"{value!r} must be one letter.")


def _ipa(lang: str) -> Check:
    def check_ipa(value: Any) -> None:
        check(value, str)
        parse_ipa(value, lang)

    return check_ipa


def _ipa_or_nothing(lang: str) -> Check:
    return lambda value: None if value == "" else _ipa(lang)(value)


def _check_exceptions(path: Path) -> None:
    """The lines are searched by halving, so one that is out of order would hide others."""
    earlier = ""
    for number, line in enumerate(path.read_bytes().decode("utf-8-sig", "replace").rstrip().splitlines(), 1):
        if line.startswith("#") and not earlier:
            continue
        if line <= earlier or "\ufffd" in line or not re.fullmatch(r"\S+ +\S.*", line):
            raise InputError(
                f"{path}, line {number}: each line must be a word, a space and IPA, in UTF-8 and in the "
                "order of `LC_ALL=C sort`."
            )
        earlier = line


def language(lang: str) -> Shape:
    def dictionary(value: Any) -> None:
        check(value, one_of(("cmudict", "stems")))
        for name in ("dictionary.json", "morphology.yaml") if value == "stems" else ():
            if not lexicon_path(lang, name).is_file():
                raise InputError(f"`stems` needs {lexicon_path(lang, name)}. Add it, or remove this key.")

    def exceptions(value: Any) -> None:
        check(value, word)
        if not (path := lexicon_path(lang, value)).is_file():
            raise InputError(f"there is no {path}. Add it, or remove this key.")
        _check_exceptions(path)

    def lender(value: Any) -> None:
        check(value, word)
        check(value, one_of([resolve_language(value)]))  # Another language's mistake must not stop this one.
        if "loans_from" in load_rules(value, "language"):
            raise InputError(f"{value} has loans of its own. Name a language without `loans_from`.")

    return {
        **required("espeak default_voice", word),
        **optional("name letters marks_lost_in_capitals default_style bundled_voice note", str),
        "format_version": int,
        "tier": one_of(TIERS),
        "default_models": optional("prominence pauses duration pitch intensity", word),
        "script": word,
        "lower_case": table(one_letter, keys=one_letter),
        "stress": one_of(STRESS_PLACES),
        **optional("espeak_respellings espeak_corrections spelling_corrections adaptations", [rewrite]),
        "loans_from?": lender,
        "sampa_to_x_sampa?": [both((str, str), rewrite)],
        "blank_names?": table(word),
        "dictionary?": dictionary,
        "dictionary_is_foreign?": bool,
        "exceptions?": exceptions,
        "sample_sentences": some(word, 3),
    }


def phone_inventory(value: Any) -> None:
    listed = {"allophones?": table(_phone, keys=_phone), "aliases?": table(_symbols, keys=word)}
    plain = required("vowels consonants", _symbols) | {"geminates?": bool}
    check(value, plain | listed)
    phonemes = canonical_ipa(f"{value['vowels']} {value['consonants']}").split()
    ours = [*phonemes, *map(canonical_ipa, value.get("allophones", ()))]

    def among(known: list[str]) -> Check:
        return table(lambda phones: check(canonical_ipa(phones).split(), [one_of(known)]))

    check(value, plain | {"allophones?": among(phonemes), "aliases?": among(ours)})


SYLLABLES = {
    "onsets?": some(_symbols),
    "more_onsets?": [_symbols],
    "sonority_rise": int,
    **optional("short_vowels offglides", _symbols),
    "short_vowels_close?": one_of(("stressed",)),
    "across_words?": bool,
}


def _values(shape: Shape) -> Check:
    """One value, a list, or words between spaces."""
    return lambda value: check(
        value.split() if isinstance(value, str) else value if isinstance(value, list) else [value],
        some(shape),
    )


def _condition(lang: str) -> dict[str, Shape]:
    condition: dict[str, Shape] = {}
    condition |= {
        **optional(_SWITCHES, bool),
        **optional("boundary stress word_syllables", _values(int)),
        **optional("phone phoneme", _values(_phone)),
        **optional("word_list prefix_list", one_of(load_lexicon(lang, "words"))),
        **optional("earlier next_word not previous_word", condition),
        "any?": [condition],
        "length?": _values(one_of(("short", "long", "diphthong"))),
        "pos?": _values(one_of(TAGS)),
        "spelling?": regex,
        "syllable_part?": _values(one_of(("onset", "nucleus", "coda"))),
        "word?": _values(str),
    }
    for name in ("manner", "place"):
        known = {getattr(phone, name) for phone in inventory(lang).phones.values()}
        condition[f"{name}?"] = _values(one_of(known))
    return condition


def postlexical(lang: str) -> Shape:
    condition = _condition(lang)
    shape = {
        "name": word,
        "description?": str,
        "registers?": [one_of(REGISTERS)],
        "locales?": [str],
        "automatic?": bool,
        "match?": condition,
        **optional(" ".join(CONTEXTS), either([condition], condition)),
        "becomes?": lambda value: check(value, table() if isinstance(value, dict) else str),
        "forms?": table(_ipa(lang)),
        "stress?": both(int, one_of((0, 1, 2))),
        "examples?": [dict],
    }

    def rule(spec: Any) -> None:
        check(spec, dict)
        check(spec.get("locales", []), [str])
        if lang in spec.get("locales", [lang]):
            check(spec, shape)
            Rule(spec, lang)

    return {"rules": [rule]}


def pronunciations(lang: str) -> Shape:
    ipa = _ipa(lang)
    return {
        "letters?": table(ipa),
        **optional("elisions prefixes", table(ipa)),
        "endings?": table(table(ipa), keys=word),
        "loan_verbs?": {"stems": str, "prefixes?": table(ipa), "endings": table(_ipa_or_nothing(lang))},
        "spellings?": table(regex),
        "reduced_in_respellings?": table(_phone),
        "respelling_sounds?": table(_ipa_or_nothing(lang), keys=word),
        "words?": table(either(optional(" ".join([*TAGS, "default"]), ipa), ipa)),
    }


def homographs(lang: str) -> Shape:
    def reading(name: Any) -> None:
        check(name, word)
        check(name.split()[0], one_of(kinds if isinstance(kinds, dict) else ()))

    def readings(value: Any) -> None:
        check(value, table(_ipa(lang), keys=reading))
        check(list(value), some(str))

    kinds = load_lexicon(lang, "homographs").get("kinds")
    return {"kinds": table(some(one_of(TAGS))), "words": table(readings)}


def inflections(lang: str) -> Shape:
    said = _ipa_or_nothing(lang)
    shape = {
        "written": regex,
        "entry?": str,
        "drops?": _symbols,
        "said": said,
        "after?": table(said, keys=_symbols),
    }

    def ending(value: Any) -> None:
        check(value, shape | {"pos?": [one_of(TAGS)]})
        check([value["written"], value.get("entry", "")], rewrite)

    return {"endings": [ending], "before_vowel?": [(regex, _phone, _ipa(lang))]}


def morphology(lang: str) -> Shape:
    affixes = "removable_endings inflections derivations unstressed_prefixes stressed_prefixes infixes"
    return {
        **required(affixes, table(_ipa(lang), keys=word)),
        "alternations": [(regex, _ipa(lang), _ipa(lang))],
        "costs": required(_COSTS, float),
        "false_seams": regex,
        "final_only": [str],
        "highest_cost_per_letter": float,
        "numerals": str,
        "other_spellings": table(),
        "shortest_part": one_of(range(1, 10)),
        **optional("unknown_heads unknown_tails lent_parts", regex),
        "vowel_onset": _ipa_or_nothing(lang),
    }
