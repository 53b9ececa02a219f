"""The shapes of the files that normalisation reads. docs/normalisation.md says what their keys mean."""

import re
from typing import Any

from ttsprosody.core.languages import load_rules
from ttsprosody.errors import InputError
from ttsprosody.files.schema import (
    Check,
    Shape,
    both,
    check,
    one_of,
    optional,
    regex,
    required,
    rewrite,
    some,
    table,
    template,
    word,
)
from ttsprosody.text.checking.phonology import one_letter
from ttsprosody.text.normalise.numbers.plurals import RELATION

_LISTS = """
    after_times after_units articles attached_units attribute_cues bare_hours case_neutral clipped_words codas
    code_cue_endings code_cues copulas count_cues counted_nouns counted_periods date_cues decade_cues
    detached_suffixes detached_units determiners dotted_units doubtful_codes doubtful_units measured_nouns
    distant_code_cues duration_cues elided_words eras extra_letters
    first_person_verbs function_words kings labels lengths letter_conjunctions letter_labels
    list_words lone_units measure_adjectives measure_nouns months prefixed_units
    months_only_with_capital not_amounts not_half_days not_nouns not_roman one_letter_words onsets
    paired_labels part_words queens ranked_nouns rate_words rating_cues roman_labels royal_titles score_cues
    short_telephone_numbers singular_cues subject_verbs sure_year_cues telephone_cues time_cues
    verbs_of_address version_cues weekdays year_cues season_cues shouted_units weekday_cues
"""
_SWITCHES = """
    ask_dictionary bare_years capitalised_nouns clock_with_units dotted_endings dotted_ordinals dotted_times
    h_is_clock letters_take_s roman_suffixes telephone_pairs
"""
_WORDS = """
    and minus decimal range ratio score draw per over out_of times hundred thousand version version_point
    hashtag sharp
"""
_FORMS = "cardinal compound year two_digits times list_item denominator denominators hour full_hour minute"
_CONDITIONS = {
    **optional("after two_before gender case whole", str),
    **optional("noun one mixed half single unit after_name", bool),
    **optional("noun_is written follows", regex),
}


def _agreement(say: Shape) -> Check:
    def check_agreement(rows: Any) -> None:
        check(rows, some({**_CONDITIONS, "say": say}))
        if len(rows[-1]) > 1:
            raise InputError("the last row must hold in every case. Add one that has only `say`.")

    return check_agreement


def _phrase(forms: list[str]) -> Check:
    def check_phrase(row: Any) -> None:
        conditions = {name: shape for name, shape in _CONDITIONS.items() if name != "written?"}
        check(row, {**conditions, "written": regex, "say": word})
        for field in re.findall(r"\{[^{}]*\}?|\}", row["say"]):
            parts = re.fullmatch(r"\{(\d)(?::(\w+))?\}", field)
            if not parts or int(parts[1]) > re.compile(row["written"]).groups:
                raise InputError(f"{field} names no group of `written`. Write it as {{1}} or {{1:form}}.")
            if parts[2]:
                one_of([*forms, "digits", "letters", "month"], "form")(parts[2])

    return check_phrase


def _case_rules(cases: Any) -> Check:
    def check_case_rules(rows: Any) -> None:
        if not cases:
            raise InputError("this needs `case_names`. Add that list.")
        _agreement(one_of(cases, "case"))(rows)
        if any("case" in row for row in rows):
            raise InputError("these rows find the case, and so cannot ask for it. Remove `case`.")

    return check_case_rules


def _unit_case(given: dict[str, Any]) -> Check:
    plurals = given.get("plurals")
    plural_class = one_of([*(plurals if isinstance(plurals, dict) else ()), "other"], "plural class")
    return table({"like": plural_class, "endings?": table()}, keys=plural_class)


def _with_groups(n_groups: int) -> Check:
    def check_groups(value: Any) -> None:
        regex(value)
        if re.compile(value).groups != n_groups:
            raise InputError(f"{value!r} must have {n_groups} groups in brackets. Write any other as (?:…).")

    return check_groups


def _with_keys(names: str, values: Shape = str) -> Check:
    def check_keys(value: Any) -> None:
        check(value, table(values))
        check({name: value[name] for name in names.split() if name in value}, required(names, values))

    return check_keys


def _name(value: Any) -> None:
    check(value, str)
    check(re.sub(r"\(\w+\)", "", value.partition("|")[0]), word)


def _name_or_nothing(value: Any) -> None:
    if value != "":
        _name(value)


def _name_with(inner: Check) -> Check:
    def check_name(value: Any) -> None:
        _name(value)
        for form in (*value.split("|"), re.sub(r"\(\w+\)", "", value)):
            inner(form)

    return check_name


def numbers(grammar: Any) -> None:
    check(grammar, dict)
    if "cardinal" not in grammar:
        raise InputError("cardinal must be given. Add it.")
    form = one_of(grammar)

    def row(rule: Any) -> None:
        check(rule, str)
        for field in re.findall(r"\{[^{}]*\}?|\}", rule):
            if not (parts := re.fullmatch(r"\{(?:(?:count|rest)(?:/[1-9]\d*)?|same)(?::(\w+))?\}", field)):
                raise InputError(f"{field} is not {{count}}, {{rest}} or {{same}}, with or without :form.")
            if parts[1]:
                form(parts[1])

    def rules(value: Any) -> None:
        is_derived = isinstance(value, dict) and not {"like", "endings"}.isdisjoint(value)
        derived = {"like": form, "endings": table(), "every_word?": bool}
        check(value, derived if is_derived else table(row, keys=int))

    check(grammar, table(rules))
    check(grammar, _with_keys(_FORMS, dict))


def normalisation(lang: str) -> Shape:
    forms = list(load_rules(lang, "numbers"))
    form, filled = one_of(forms), template(n_unnamed=1)
    given = load_rules(lang, "normalisation")
    tables = [f"{name}_forms" for name in forms if name != "regnal"]
    choices = [*forms, *(name for name in tables if name in given)]
    cases = given["case_names"] if isinstance(given.get("case_names"), list) else []
    fraction = template("whole agreeing_whole part denominator one noun nouns")
    return {
        **optional(_LISTS, str),
        **optional(_SWITCHES, bool),
        **optional("adjective after_percent day_link inner_stop name_particles postcode", regex),
        **optional("not_measured place_label royal_names short_acronym spaced_units vowel_onset", regex),
        **optional("pronoun_letter roman_ordinals", str),
        **optional("unit_prefixes article_nouns article_nouns_before before_vowel letter_names", table()),
        **optional("day_before_month day_after_month", (filled, filled)),
        **required("decimal_marks group_separators round_group_separators silent_symbols", str),
        **required("possessive vowel_letters", str),
        **required("plural_noun telephone times_sign", regex),
        **required("between_numbers clock_words currency_aliases duration_words in_sums", table()),
        **required("periods range_after rates signs", table()),
        **required("scales money_scales", table(_name)),
        **optional(" ".join(tables), _agreement(one_of(choices))),
        "number_phrases": [_phrase(choices)],
        "word_phrases": table([_phrase(choices)]),
        "unit_senses": table([{**_CONDITIONS, "say": _name_or_nothing}]),
        **required("drawn_out unlike_words", regex),
        "compass_points?": table(),
        "compass_contexts?": [_CONDITIONS],
        "case_names?": some(word),
        "case_rules?": _case_rules(cases),
        "unit_cases?": table(_unit_case(given), keys=one_of(cases, "case")),
        "decimals?": _agreement(template("whole agreeing_whole decimals")),
        "words": {
            **required(_WORDS, str),
            **optional("feet_and_inches metres_and_centimetres", _name_with(template(n_unnamed=2))),
            "placeholder": word,
            **optional("nil or day_range", str),
        },
        "address_symbols": _with_keys("."),
        "bare_number_units": [str],
        "cases?": {"subject": str, "object": str, "directly_after": table()},
        "currencies": table(some(_name, 1, 2)),
        "date_order": one_of(("dm", "md")),
        "dates": optional("dmy dm my d m y", template("day month year")),
        "day_suffix?": _with_groups(0),
        "decade_suffixes": table(form),
        "decimals_as_number": int,
        "exponents": _with_keys("other", filled),
        "fractions": _agreement(fraction),
        "millions_of": template("amount noun"),
        "money": template("major minor cents"),
        "month_names?": (word,) * 12,
        "ordinal_suffixes": table(one_of([*forms, "agreeing"])),
        "partitive?": _with_groups(1),
        "powers": _powers,
        "feminine_powers?": _powers,
        "price_signs": table(regex),
        "range_start?": form,
        "regnal_forms": _agreement(template(n_unnamed=_n_regnal_numbers(lang))),
        "regnal_numbers": some(form),
        "plurals": table(_plural_rule),
        "rewrites": [both((str, str), rewrite)],
        "typed_accents?": [(_with_groups(0), str)],
        "look_alikes?": table(one_letter, keys=one_letter),
        "accented_words?": str,
        "ending_joint": _with_groups(0),
        "symbols": table(),
        "units": _with_keys("h min s", _name),
        "year_after_month?": filled,
    }


def _plural_rule(value: Any) -> None:
    check(value, str)
    if not re.fullmatch(rf"{RELATION}(?: (?:and|or) {RELATION})*", value):
        raise InputError(f"{value!r} is no plural rule. Write one as in `v = 0 and i % 10 = 2..4`.")


def _powers(value: Any) -> None:
    check(value, table(keys=one_of((2, 3))))
    check(list(value.values()), (_name_with(template(n_unnamed=2)),) * 2)


def _n_regnal_numbers(lang: str) -> int:
    given = load_rules(lang, "normalisation").get("regnal_numbers")
    return len(given) if isinstance(given, list) and given else 9  # Its own mistake is the one to report.


MEASURES = required("currencies former_currencies currency_signs units", table(_name))
_SPOKEN = table(template("ending"), keys=word)
ABBREVIATIONS = {
    **optional("before_name after_name before_number after_number near_number leading anywhere", _SPOKEN),
    **optional("abbreviated_endings directions genitives", table(keys=word)),
    **optional("after_hyphen after_open_hyphen before_hyphen genitive_articles often_final regions", str),
    **optional("said said_in_addresses short_words spelled spelled_in_lower_case vowelless_words", str),
    **optional("ordinary_words without_stop", str),
    "street_direction?": regex,
}
GENDERS = {
    **optional("words endings", optional("m f n p", str)),
    **optional("compounds written_endings", bool),
    "plurals?": table(),
}
