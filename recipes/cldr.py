"""Compile a language's numbers, plural classes, months, currencies and units from Unicode's CLDR.

    python -m recipes.cldr [LANGUAGE ...] [-o PACK]

It writes rules/<language>/cldr/, which the language's own files correct and add to. Without a language, it
renews every such folder. Needs Babel and unicode-rbnf.
"""

import argparse
import math
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml
from babel import Locale
from babel.core import get_cldr_version, get_global
from babel.numbers import get_territory_currencies

from recipes.cldr_measures import measures
from recipes.cldr_numbers import grammar, sign_words
from ttsprosody.files.cache import data_path

HEADER = "# From Unicode's CLDR {} (Unicode License v3), by recipes/cldr.py. Correct it in ../{}.yaml.\n"
REGIONS = {"pt": {"pt-PT": "pt_PT"}}
"""Beside the region that CLDR's plain language stands for."""
BY_HAND = ("de", "en", "es", "fr")
"""These have their own numbers and notation, and take only the rarer currencies and units."""
PARTS_FROM = {"af": 100, "nl": 100, "sv": 100, "hu": 1000, "it": 1000}
"""eSpeak stresses a long compound number badly, so it is given the parts."""
CLASSES = ("zero", "one", "two", "few", "many")
CURRENCIES = """
    EUR USD GBP JPY CHF CNY INR RUB CAD AUD NZD BRL MXN SEK NOK DKK ISK PLN CZK HUF RON UAH ZAR IDR MYR
    SGD KRW
"""
CURRENCY_SIGNS = {
    "€": "EUR",
    "$": "USD",
    "US$": "USD",
    "£": "GBP",
    "¥": "JPY",
    "₹": "INR",
    "₽": "RUB",
    "R$": "BRL",
}
UNITS = {
    "concentr": {"%": "percent", "‰": "permille"},
    "angle": {"°": "degree"},
    "temperature": {"°C": "celsius", "°F": "fahrenheit"},
    "length": {"km": "kilometer", "m": "meter", "cm": "centimeter", "mm": "millimeter", "µm": "micrometer"},
    "area": {"ha": "hectare"},
    "mass": {"kg": "kilogram", "g": "gram", "mg": "milligram", "µg": "microgram", "t": "tonne"},
    "volume": {"l": "liter", "L": "liter", "dl": "deciliter", "cl": "centiliter", "ml": "milliliter"},
    "duration": {"h": "hour", "min": "minute", "s": "second", "ms": "millisecond"},
    "power": {"W": "watt", "kW": "kilowatt", "MW": "megawatt", "GW": "gigawatt"},
    "energy": {"kwh": "kilowatt-hour", "kcal": "kilocalorie", "kJ": "kilojoule"},
    "electric": {"V": "volt", "mA": "milliampere", "\u2126": "ohm"},
    "frequency": {"hz": "hertz", "khz": "kilohertz", "mhz": "megahertz", "ghz": "gigahertz"},
    "pressure": {"hpa": "hectopascal", "kpa": "kilopascal", "mbar": "millibar"},
    "digital": {"kb": "kilobyte", "mb": "megabyte", "gb": "gigabyte", "tb": "terabyte"},
}
_DATES = {"dmy": "yMMMMd", "dm": "MMMMd", "my": "yMMMM"}


def plural_rules(locale: Locale) -> dict[str, str]:
    """Without the class that only millions have, as `millions_of` serves them."""
    rules = {name: rule for name in CLASSES if (rule := locale.plural_form.rules.get(name))}
    return {
        name: re.sub(r" (not )?in ", lambda found: " != " if found[1] else " = ", rule).replace(
            " mod ", " % "
        )
        for name, rule in rules.items()
        if not re.search(r"\b[ec]\b", rule)
    }


def _forms(by_class: dict[str, str], locale: Locale) -> str:
    """A noun for each plural class, without the number and without forms that repeat the last."""
    patterns = [by_class.get(name) or by_class["other"] for name in [*plural_rules(locale), "other"]]
    forms = [" ".join(re.sub(r"\{0\}|0+", "", one).split()) for one in patterns]
    while forms[-2:-1] == forms[-1:]:
        forms.pop()
    return "|".join(forms)


def _is_words(text: str) -> bool:
    """Where a language has no name, CLDR gives the symbol."""
    return len(text) > 2 and not re.search(r"[\d%°‰/.()]|\w[A-Z]|^(kcal|mbar)$", text)


def _units(locale: Locale) -> dict[str, str]:
    units, own = {}, {}
    for kind, names in UNITS.items():
        for symbol, name in names.items():
            patterns = locale._data["unit_patterns"].get(f"{kind}-{name}", {})
            if "other" in patterns.get("long", {}) and _is_words(forms := _forms(patterns["long"], locale)):
                units[symbol] = forms
                short = patterns.get("short", {}).get("other", "").replace("{0}", "").strip().strip(".")
                if re.fullmatch(r"[^\s\d./]{2,}", short) and short not in forms.split("|"):
                    own[short] = forms
    return units | {
        symbol: forms for symbol, forms in own.items() if symbol.lower() not in units and symbol not in units
    }


def _money(locale: Locale) -> dict[str, Any]:
    territory = locale.territory or get_global("likely_subtags")[locale.language].rpartition("_")[2]
    own = get_territory_currencies(territory)
    counted = locale._data["currency_names_plural"]
    names = {code: {"other": name, **counted.get(code, {})} for code, name in locale.currencies.items()}
    codes = [code for code in dict.fromkeys([*own, *CURRENCIES.split()]) if code in names]
    currencies = {code: [forms] for code in codes if _is_words(forms := _forms(names[code], locale))}
    signs = CURRENCY_SIGNS | {locale.currency_symbols.get(code, code).strip("."): code for code in own}
    aliases = {sign: code for sign, code in signs.items() if code in currencies and sign != code}
    return {"currencies": currencies, "currency_aliases": aliases}


def _scales(locale: Locale) -> dict[str, str]:
    """Million and billion, by their names and their abbreviations."""
    long, short = (locale.compact_decimal_formats.get(width, {}) for width in ("long", "short"))
    scales = {}
    for power in (str(10**exponent) for exponent in (6, 9)):
        patterns = {name: one[power].pattern for name, one in long.items() if power in one}
        if (
            "other" in patterns
            and patterns["other"].count("0") == 1
            and _is_words(forms := _forms(patterns, locale))
        ):
            written = re.sub(r"[0\s'.]", "", short["other"][power].pattern)
            scales |= dict.fromkeys([*forms.split("|"), *[written] * (len(written) > 1)], forms)
    return scales


def _date(pattern: str) -> str:
    fields = {"d": "{day}", "M": "{month}", "L": "{month}", "y": "{year}"}
    filled = re.sub(r"'(.*?)'|([dMLy])\2*", lambda found: found[1] or fields[found[2]], pattern)
    return " ".join(re.sub(r"\S*[^}\s]\.|[.,]", "", filled).split())


def _calendar(locale: Locale) -> dict[str, Any]:
    def words(names: dict[str, Any]) -> str:
        found = (name.lower() for use in ("format", "stand-alone") for name in names[use]["wide"].values())
        return " ".join(name for name in dict.fromkeys(found) if " " not in name)

    whole = _date(locale.date_formats["long"].pattern)
    dates = {
        key: _date(locale.datetime_skeletons[skeleton].pattern)
        for key, skeleton in _DATES.items()
        if skeleton in locale.datetime_skeletons
    }
    return {
        "month_names": [locale.months["format"]["wide"][month] for month in range(1, 13)],
        "months": words(locale.months),
        "weekdays": words(locale.days),
        "dates+": dates | {"dmy": whole},
    }


def normalisation(locale: Locale, forms: dict[str, dict[int, str]]) -> dict[str, Any]:
    marks, compound = locale.number_symbols["latn"], locale._data["compound_unit_patterns"]
    words = sign_words(str(locale)) if forms else {}
    words["and"] = re.sub(r"\{\d\}", "", locale.list_patterns["standard"]["2"]).strip()
    if per := re.sub(r"\{\d\}", "", compound.get("per", {}).get("long", {}).get("compound", "")).strip():
        words["per"] = per
    return {
        "words+": words,
        "decimal_marks": "." if marks["decimal"] == "." else ",.",
        "group_separators": "," if marks["group"] == "," else "." * (marks["group"] == ".") + " \xa0",
        "plurals": plural_rules(locale),
        **_calendar(locale),
        **_money(locale),
        "scales": _scales(locale),
        "units+": _units(locale),
    }


def _compiled(name: str) -> dict[str, dict[str, Any]]:
    locale, forms = Locale.parse(name), {}

    def words(by_class: dict[str, str]) -> str:
        return entry if _is_words(entry := _forms(by_class, locale)) else ""

    if name in BY_HAND:
        return {"measures": measures(locale, words)}
    with suppress(FileNotFoundError):  # CLDR spells out no numbers in this language.
        forms = grammar(name, [*plural_rules(locale), "other"], PARTS_FROM.get(locale.language, math.inf))
    return {
        "numbers": forms,
        "normalisation": normalisation(locale, forms),
        "measures": measures(locale, words),
    }


def _differences(general: Any, special: Any) -> Any:
    if not (isinstance(general, dict) and isinstance(special, dict)):
        return special
    return {
        key: _differences(general.get(key), value)
        for key, value in special.items()
        if general.get(key) != value
    }


def files_of(base: str) -> dict[str, str]:
    """The text of each file in ``rules/<base>/cldr/``."""
    files = _compiled(base)
    regional = {lang: _compiled(name) for lang, name in REGIONS.get(base, {}).items()}
    for name, content in files.items():
        if locales := {lang: _differences(content, other[name]) for lang, other in regional.items()}:
            content["locales"] = locales
    return {
        f"{name}.yaml": HEADER.format(get_cldr_version(), name.replace("measures", "normalisation"))
        + yaml.safe_dump(content, allow_unicode=True, sort_keys=False, default_flow_style=None, width=120)
        for name, content in files.items()
        if content
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("languages", nargs="*")
    parser.add_argument("-o", "--pack", type=Path, default=data_path(), help="the folder that holds `rules`")
    args = parser.parse_args()
    for base in args.languages or sorted(path.parent.name for path in args.pack.glob("rules/*/cldr")):
        (folder := args.pack / "rules" / base / "cldr").mkdir(parents=True, exist_ok=True)
        for name, text in files_of(base).items():
            (folder / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
