"""Every currency and unit that CLDR names in a language, for ``rules/<language>/cldr/measures.yaml``."""

import re
from collections.abc import Callable
from difflib import SequenceMatcher
from typing import Any

from babel import Locale
from babel.core import get_global

from ttsprosody.text.normalise.measures.rare_units import LONG_SYMBOL

# Babel leaves CLDR's narrow signs out. These are the ones that name one currency and are no word.
NARROW_SIGNS = """
    ؋ AFN ֏ AMD ₼ AZN ৳ BDT ₡ CRC € EUR £ GBP ₾ GEL ₵ GHS ₪ ILS ₹ INR ¥ JPY ⃀ KGS ៛ KHR ₩ KRW ₸ KZT ₭ LAK
    ₮ MNT ₦ NGN ₱ PHP ₲ PYG ₽ RUB ฿ THB ₺ TRY ₴ UAH ₫ VND zł PLN Kč CZK Ft HUF Rp IDR Rs INR E£ EGP GH₵ GHS
    US$ USD AU$ AUD C$ CAD S$ SGD RD$ DOP ₧ ESP Cg XCG CFPF XPF FCFP XPF FCFA XAF
"""
NO_CURRENCIES = ("XXX", "XTS")
# After a figure these are nearly always something else: a time, a month, cents, grams, a billion, a million.
NO_UNITS = ("pm", "dec", "c", "gr", "B", "M", "Glc", "Hg")

Forms = Callable[[dict[str, str]], str]
"""From a name in each plural class to an entry; empty if that is no word."""


def _current_codes() -> set[str]:
    uses = (use for territory in get_global("territory_currencies").values() for use in territory)
    return {code for code, _, until, is_tender in uses if is_tender and until is None}


def _sayable(name: str) -> str:
    """Without the years of a former currency, and with the letters of "CFA" apart."""
    plain = re.sub(r" ?\(.*\)|[.ʻ]", "", name)
    return re.sub(r"\b[A-Z]{2,5}\b", lambda letters: " ".join(letters[0]), plain)


def _without_country(forms: str, code: str) -> str:
    """A sign says "won", not "South Korean won". The word to keep is the one most like the English."""
    english = Locale("en").currencies[code].split()[-1].lower()

    def likeness(word: str) -> float:
        return SequenceMatcher(None, word.lower(), english).ratio()

    kept = [max(re.split("[ -]", form), key=likeness) for form in forms.split("|")]
    return "|".join(kept) if min(map(likeness, kept)) >= 0.5 else forms


def _currencies(locale: Locale, forms_of: Forms) -> dict[str, Any]:
    counted, current = locale._data["currency_names_plural"], _current_codes()
    names = {}
    for code, name in sorted(locale.currencies.items()):
        by_class = {"other": name, **counted.get(code, {})}
        forms = forms_of({key: _sayable(one) for key, one in by_class.items()})
        if forms and code not in NO_CURRENCIES and not forms.isupper():
            names[code] = forms
    written = {**Locale("en").currency_symbols}.items() | {**locale.currency_symbols}.items()
    signs = {sign: code for code, sign in sorted(written) if re.fullmatch(r"[A-Z]+[$£¥]|[$£₤][A-Z]+", sign)}
    narrow = NARROW_SIGNS.split()
    signs |= dict(zip(narrow[::2], narrow[1::2], strict=True))
    return {
        "currencies": {code: forms for code, forms in names.items() if code in current},
        "former_currencies": {code: forms for code, forms in names.items() if code not in current},
        "currency_signs": {
            sign: names[code]
            if re.search(r"\w[$£¥]|[$£₤]\w|CF", sign)
            else _without_country(names[code], code)
            for sign, code in signs.items()
            if code in names
        },
    }


def _in_full(name: str, locale: Locale) -> str:
    """Even the long names of English and German cut "imperial" short."""
    if locale.language == "de":
        return re.sub(r"Imp\.\s(\w)", lambda found: f"Imperial{found[1].lower()}", name)
    return name.replace("Imp.", "imperial").replace(" [IT]", "") if locale.language == "en" else name


def _units(locale: Locale, forms_of: Forms) -> dict[str, str]:
    """By the international symbol, and then by the language's own."""
    units: dict[str, str] = {}
    for source in (Locale("root"), locale):
        for unit, widths in source._data["unit_patterns"].items():
            long = locale._data["unit_patterns"].get(unit, {}).get("long", {})
            forms = (
                forms_of({key: _in_full(one, locale) for key, one in long.items()}) if "other" in long else ""
            )
            symbol = widths.get("short", {}).get("other", "").replace("{0}", "").strip().removesuffix(".")
            symbol = " ".join(symbol.split()).replace("\u03bc", "µ").replace("\u03a9", "\u2126")
            is_symbol = (
                re.fullmatch(rf"[^\W\d_²³]{{1,4}}|°R|‱|{LONG_SYMBOL}", symbol) and symbol not in NO_UNITS
            )
            if forms and is_symbol and symbol.lower() not in forms.lower().split("|"):
                units.setdefault(symbol, forms)
                singular = " ".join(widths["short"].get("one", "").replace("{0}", "").split()).rstrip(".")
                if re.fullmatch(LONG_SYMBOL, singular):
                    units.setdefault(singular, forms)
    return units


def measures(locale: Locale, forms_of: Forms) -> dict[str, Any]:
    return {**_currencies(locale, forms_of), "units": _units(locale, forms_of)}
