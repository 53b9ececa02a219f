"""Fitting the durations and factors of Klatt's rules to a corpus, by penalised least squares."""

import numpy as np

from ttsprosody.core.tables import Bools, Floats, Ints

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
