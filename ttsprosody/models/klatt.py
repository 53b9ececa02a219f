"""Klatt's duration rules, with the inherent values and rules of ``rules/<language>/klatt.yaml``."""

from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.core.languages import load_rules
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import Phone, canonical_ipa
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import matches
from ttsprosody.models.learning.observations import PHONE_RANGE_MS, PhoneTable, column, durations_ms
from ttsprosody.models.protocol import Examples
from ttsprosody.models.storage import finite, load_settings, save_model

FORMAT_VERSION = 1


@cache
def phone_table(lang: str) -> dict[str, tuple[float, ...]]:
    """Inherent and minimum duration in ms of every phone: its own, its phoneme's, or its last class's."""
    rules, known = load_rules(lang, "klatt"), inventory(lang)
    given = {canonical_ipa(symbol): ms for symbol, ms in rules["phones_ms"].items()}

    def of_class(phone: Phone) -> list[float]:
        return [ms for names, ms in rules["classes_ms"].items() if phone.classes.issuperset(names.split())][
            -1
        ]

    return {
        symbol: tuple(given.get(symbol) or given.get(known.phoneme(symbol)) or of_class(phone))
        for symbol, phone in known.phones.items()
    }


@cache
def _unfitted(lang: str) -> PhoneTable:
    return PhoneTable(phone_table(lang), 2)


class KlattDuration:
    """Each rule scales the part of a phone that lies above its minimum duration.

    ``duration = minimum + (inherent - minimum) * product of factors``, where a rule may scale the minimum
    too, as Brinckmann and Trouvain (2001, section 3.2) describe Klatt's model. They adapt the values by
    hand; `fit` does so by least squares. Unfitted, the model has the values of the rule file.
    """

    phones_: PhoneTable | None = None
    rules_: list[dict[str, Any]] | None = None

    def fit(self, corpus: Examples) -> "KlattDuration":

        measured_ms, lang = durations_ms(corpus), corpus[0][0].lang
        table, rules, known = phone_table(lang), load_rules(lang, "klatt")["rules"], np.isfinite(measured_ms)
        rows = {symbol: row for row, symbol in enumerate(table)}
        applies = [
            np.concatenate([matches(utt, rule["when"], "phone") for utt, _ in corpus]) for rule in rules
        ]
        phones_ms, factors = fit_klatt(
            np.array([rows[symbol] for symbol in column(corpus, "phone", "phone")[known]]),
            np.array(applies).T[known],
            measured_ms[known],
            np.array(list(table.values()), dtype=float),
            np.array([[rule["factor"], rule.get("minimum_factor", 1)] for rule in rules]),
        )
        self.phones_ = PhoneTable(dict(zip(table, phones_ms.round(1).tolist(), strict=True)), 2)
        self.rules_ = [
            {**rule, "factor": factor, "minimum_factor": minimum, "unfitted_factor": rule["factor"]}
            for rule, (factor, minimum) in zip(rules, factors.round(3).tolist(), strict=True)
        ]
        return self

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        inherent_ms, minimum_ms = (self.phones_ or _unfitted(utt.lang)).columns(utt)
        factor = np.ones(len(utt.phones))
        for rule in self.rules_ or load_rules(utt.lang, "klatt")["rules"]:
            applies = matches(utt, rule["when"], "phone")
            factor[applies] *= rule["factor"]
            minimum_ms[applies] *= rule.get("minimum_factor", 1)
        duration_ms = minimum_ms + (inherent_ms - minimum_ms) * factor
        return replace(
            prosody, duration_ms=duration_ms.clip(*PHONE_RANGE_MS) if self.phones_ else duration_ms
        )

    def save(self, directory: Path) -> None:
        settings = {"phones_ms": self.phones_.rows(), "rules": self.rules_} if self.phones_ else {}
        save_model(directory, FORMAT_VERSION, settings)

    @classmethod
    def load(cls, directory: Path) -> "KlattDuration":
        settings, model = load_settings(directory, FORMAT_VERSION), cls()
        if settings.keys() != {"format_version"}:
            model.phones_ = PhoneTable(settings["phones_ms"], 2)
            model.rules_ = [
                {"name": rule["name"], "when": dict(rule["when"])}
                | {
                    key: float(finite(rule[key], ()))
                    for key in ("factor", "minimum_factor", "unfitted_factor")
                }
                for rule in settings["rules"]
            ]
        return model

    def describe(self) -> str:
        if not (self.phones_ and self.rules_):
            return "Klatt's rules, with the inherent durations and factors of the language's klatt.yaml."
        width = max(len(rule["name"]) for rule in self.rules_)
        lines = [f"{'Klatt rule':{width}}  factor  unfitted  on the minimum"]
        lines += [
            f"{one['name']:{width}}{one['factor']:8.2f}{one['unfitted_factor']:10.2f}{one['minimum_factor']:16.2f}"
            for one in self.rules_
        ]
        phones = ", ".join(f"{symbol} {a:.0f}/{b:.0f}" for symbol, (a, b) in self.phones_.rows().items())
        return "\n".join([*lines, "", f"Inherent/minimum durations in ms: {phones}"])


_NOISE_MS = 30.0
_TEMPO_DOUBT, _PHONE_DOUBT, _RULE_DOUBT = 1.0, 0.25, 0.12
"""How far, in natural logarithms, a speaker is expected to lie from the rule file."""


def fit_klatt(
    phone: Ints, applies: Bools, measured_ms: Floats, phones_ms: Floats, factors: Floats
) -> tuple[Floats, Floats]:
    """Move the rule file's values as far as the corpus gives reason to.

    Parameters
    ----------
    phone, applies, measured_ms
        Per case: its row of `phones_ms`, which rules apply to it, and its duration.
    phones_ms
        Per phone, the inherent and the minimum duration.
    factors
        Per rule, the factor on the compressible part and that on the minimum.
    """
    from scipy.optimize import minimize

    cases, case = np.unique(np.column_stack([phone, applies]).astype(np.int16), axis=0, return_inverse=True)
    count = np.bincount(case.ravel())
    mean_ms, phone, rules = (
        np.bincount(case.ravel(), measured_ms) / count,
        cases[:, 0].astype(np.intp),
        cases[:, 1:].astype(float),
    )
    n_phones = len(phones_ms)
    # The inherent duration is held as its excess over the minimum, which keeps it the greater.
    excess_ms = np.maximum(phones_ms[:, 0] - phones_ms[:, 1], 1)
    start = np.log(np.vstack([np.column_stack([excess_ms, np.maximum(phones_ms[:, 1], 1)]), factors]))
    doubt = np.repeat([_PHONE_DOUBT, _RULE_DOUBT], [n_phones, len(factors)])[:, None]

    def logarithms(steps: Floats) -> tuple[Floats, Floats]:
        values = start + doubt * steps[1:].reshape(-1, 2)
        return values[:n_phones] + _TEMPO_DOUBT * steps[0], values[n_phones:]

    def loss(steps: Floats) -> tuple[float, Floats]:
        of_phones, of_rules = logarithms(steps)
        (excess, minimum), (factor, raised) = np.exp(of_phones[phone]).T, np.exp(rules @ of_rules).T
        floor = minimum * raised
        above = (excess + minimum - floor) * factor
        error = floor + above - mean_ms
        pull = count * error / _NOISE_MS**2
        by_phone = [
            np.bincount(phone, pull * slope, n_phones)
            for slope in (excess * factor, floor + (minimum - floor) * factor)
        ]
        by_rule = rules.T @ np.column_stack([pull * above, pull * floor * (1 - factor)])
        slopes = doubt * np.vstack([np.column_stack(by_phone), by_rule])
        gradient = np.append(_TEMPO_DOUBT * np.sum(by_phone), slopes) + steps
        return float(pull @ error + steps @ steps) / 2, gradient

    zero = np.zeros(1 + start.size)
    steps = minimize(
        loss, zero, jac=True, method="L-BFGS-B", bounds=[(-6, 6)] * len(zero), options={"maxiter": 400}
    ).x
    of_phones, of_rules = map(np.exp, logarithms(steps))
    return np.column_stack([of_phones.sum(axis=1), of_phones[:, 1]]), of_rules
