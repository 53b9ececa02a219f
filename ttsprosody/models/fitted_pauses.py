"""Whether a speaker pauses after a phrase, and for how long."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.core.languages import load_rules
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import ModelError
from ttsprosody.features import feature_values, matches
from ttsprosody.models.protocol import Examples
from ttsprosody.models.rules.landmarks import last_words
from ttsprosody.models.storage import finite, load_settings, save_model

FORMAT_VERSION = 1
_SHARED = ("any punctuation", "log length of the phrase", "log length of the next", "boundary strength")
_PAUSE_RANGE_MS = (40.0, 2000.0)
"""A shorter silence is no pause."""
_USUAL_SYLLABLES = 8
_RULE_ODDS = 1.5
"""The log odds of a pause where the rules have one, before any evidence."""
_ODDS_PENALTY, _LENGTH_PENALTY = 0.7, 4.0
"""How many cases the starting values are worth, roughly."""


def _design(utt: Utterance, kinds: list[dict[str, Any]]) -> tuple[Ints, Floats, Bools]:
    """Per phrase: its last phone, its row of predictors, and whether it ends a sentence."""
    last = last_words(utt)
    kind = np.zeros(len(last), np.intp)
    for index, rule in enumerate(kinds):
        kind[matches(utt, rule["when"], "word")[last]] = index
    ends_sentence = feature_values(utt, "phrases_to_sentence_end") == 0
    length = np.log(np.clip(feature_values(utt, "phrase_length"), 1, 30) / _USUAL_SYLLABLES)
    following = np.where(ends_sentence, 0, np.append(length[1:], 0))
    is_marked = (utt.words.punctuation[last] != "") | ends_sentence
    strength = np.where(is_marked, 0, np.clip(utt.words.boundary_score[last] - 1.75, -0.5, 0.5))
    design = np.column_stack([np.eye(len(kinds))[kind], is_marked, length, following, strength])
    return utt.word_last_phone[last], design, ends_sentence


def _runs_on(utt: Utterance) -> bool:
    """Whether more was said after it. If not, its last silence only shows where the file was cut."""
    rest = utt.text[utt.tokens.end[-1] :][:200]
    return any(map(str.isalnum, rest))


def _logistic(design: Floats, happened: Bools, start: Floats) -> Floats:
    from scipy.optimize import minimize
    from scipy.special import expit

    def loss(weights: Floats) -> tuple[float, Floats]:
        odds, moved = design @ weights, weights - start
        value = np.sum(np.logaddexp(0, odds) - happened * odds) + _ODDS_PENALTY * (moved @ moved) / 2
        return float(value), design.T @ (expit(odds) - happened) + _ODDS_PENALTY * moved

    return minimize(loss, start, jac=True, method="L-BFGS-B").x


class FittedPauses:
    """A logistic regression says whether a phrase is followed by a pause, and a log-linear one how long.

    Both have a constant per kind of break in ``pauses.yaml``, and start from that file or from the prior,
    so a kind that the corpus lacks keeps a sensible pause. A sentence always ends in one.
    """

    NEEDS_TRAINING = True
    kinds_: list[dict[str, Any]]
    odds_: Floats
    log_ms_: Floats

    def _learn(self, corpus: Examples, kinds: list[dict[str, Any]], odds: Floats, log_ms: Floats) -> None:
        rows, values = [np.empty((0, len(odds)))], [np.empty(0)]
        for utt, prosody in corpus:
            phone, design, _ = _design(utt, kinds)
            known = np.isfinite(prosody.pause_ms[phone])
            known[-1] &= _runs_on(utt)
            rows.append(design[known])
            values.append(prosody.pause_ms[phone][known])
        design, pause_ms = np.vstack(rows), np.concatenate(values)
        paused = pause_ms >= _PAUSE_RANGE_MS[0]
        self.kinds_, self.odds_ = kinds, _logistic(design, paused, odds).round(3)
        design = design[paused]
        error = np.log(pause_ms[paused].clip(*_PAUSE_RANGE_MS)) - design @ log_ms
        gram = design.T @ design + _LENGTH_PENALTY * np.eye(len(odds))
        self.log_ms_ = (log_ms + np.linalg.solve(gram, design.T @ error)).round(3)

    def fit(self, corpus: Examples) -> "FittedPauses":
        if not corpus:
            raise ModelError("The corpus has no measured pauses. Train on at least one recording.")
        rules = load_rules(corpus[0][0].lang, "pauses")["pauses"]
        rule_ms, shared = np.array([rule["pause_ms"] for rule in rules]), np.zeros(len(_SHARED))
        self._learn(
            corpus,
            [{"name": rule["name"], "when": rule["when"]} for rule in rules],
            np.append(np.where(rule_ms >= _PAUSE_RANGE_MS[0], _RULE_ODDS, -_RULE_ODDS), shared),
            np.append(np.log(rule_ms.clip(*_PAUSE_RANGE_MS)), shared),
        )
        return self

    def adapt(self, corpus: Examples) -> "FittedPauses":
        model = type(self)()
        model._learn(corpus, self.kinds_, self.odds_, self.log_ms_)
        return model

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        phone, design, ends_sentence = _design(utt, self.kinds_)
        pause_ms = np.zeros(len(utt.phones))
        length_ms = np.exp(np.clip(design @ self.log_ms_, *np.log(_PAUSE_RANGE_MS)))
        chance, is_marked = (1 + np.tanh(design @ self.odds_ / 2)) / 2, design[:, len(self.kinds_)] > 0
        # Listeners lean on punctuation, so a pause that the speaker often skips there shrinks, but stays.
        length_ms *= np.where(ends_sentence | (chance > 0.5), 1, 2 * chance * is_marked)
        pause_ms[phone] = np.where(length_ms >= _PAUSE_RANGE_MS[0] - 1e-6, length_ms, 0)
        return replace(prosody, pause_ms=pause_ms)

    def save(self, directory: Path) -> None:
        settings = {"kinds": self.kinds_, "log_odds": self.odds_.tolist(), "log_ms": self.log_ms_.tolist()}
        save_model(directory, FORMAT_VERSION, settings)

    @classmethod
    def load(cls, directory: Path) -> "FittedPauses":
        settings, model = load_settings(directory, FORMAT_VERSION), cls()
        model.kinds_ = [{"name": kind["name"], "when": dict(kind["when"])} for kind in settings["kinds"]]
        shape = (len(model.kinds_) + len(_SHARED),)
        model.odds_, model.log_ms_ = finite(settings["log_odds"], shape), finite(settings["log_ms"], shape)
        return model

    def describe(self) -> str:
        n, lines = len(self.kinds_), [f"{'break':28}log odds of a pause  length"]
        for kind, odds, log_ms in zip(self.kinds_, self.odds_[:n], self.log_ms_[:n], strict=True):
            lines.append(f"{kind['name']:28}{odds:19.2f}  {np.exp(log_ms):.0f} ms")
        for name, odds, log_ms in zip(_SHARED, self.odds_[n:], self.log_ms_[n:], strict=True):
            lines.append(f"{name:28}{odds:+19.2f}  ×{np.exp(log_ms):.2f}")
        return "\n".join([*lines, f"Lengths of phrases are relative to {_USUAL_SYLLABLES} syllables."])
