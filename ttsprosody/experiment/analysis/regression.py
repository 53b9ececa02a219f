"""A phase's answers regressed on columns of `answers.csv`, with listeners and items as random."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from itertools import combinations

import numpy as np
from scipy.special import logit

from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.experiment.analysis.answers import Answer, Result, Task, by_pair, codes
from ttsprosody.experiment.analysis.logistic import fit_logistic
from ttsprosody.experiment.analysis.mixed import UNBOUNDED, Effect, crossed_effect, fit_linear
from ttsprosody.experiment.analysis.predictors import (
    Regressor,
    Rows,
    Term,
    cell,
    effect_names,
    fixed_design,
    random_terms,
)
from ttsprosody.limits import MAX_FIXED_EFFECTS, MAX_RANDOM_EFFECTS

_MOST_OPTIONS = 6
_SIDE = "(is first)"


@dataclass(frozen=True)
class Outcome:
    name: str
    column: str
    value: str = ""
    """The one that counts as a hit. Without it, the column holds numbers."""
    chance: float | None = None
    where: Mapping[str, Sequence[str]] = field(default_factory=dict)


def _outcomes(task: Task) -> Iterator[Outcome]:
    if task.tracks is not None or not task.answers:
        return
    chances = {answer.chance for answer in task.answers}
    chance = chances.pop() if len(chances) == 1 else None
    if task.is_rated:
        yield Outcome("rating", "choice")
    elif task.type == "typed":
        yield Outcome("share of words right", "score")
    elif task.scored:
        yield Outcome("a right answer", "correct", "TRUE", chance)
    elif task.noise:
        return
    elif task.type == "ab":
        for a, b, _ in by_pair(task) if len(task.pairs) <= MAX_FIXED_EFFECTS else ():
            yield Outcome(f"choosing {a} over {b}", "choice", a, 0.5, {"a": [a, b], "b": [a, b]})
    elif len(task.options) <= _MOST_OPTIONS:
        column = "option" if task.answers[0].row["choice"] != task.answers[0].choice else "choice"
        for option in list(task.options)[len(task.options) == 2 :]:
            yield Outcome(f"the answer {option}", column, option, chance)


def _terms(task: Task, rows: Rows, named: Sequence[str]) -> list[Term]:
    """An interaction `a:b` brings `a` and `b` with it. What does not vary is left out."""
    wanted = [name.split(":") for name in named]
    predictors: dict[str, Regressor] = {}
    for column in dict.fromkeys(column for columns in wanted for column in columns):
        found = {cell(row, column) for row in rows}
        order = [*(task.levels if column == task.compare else ()), *sorted(found)]
        values = [value for value in dict.fromkeys(order) if value in found]
        if len(values) > 1:
            is_name = column in ("list", "condition", "item", "listener")
            predictors[column] = Regressor.of(column, f"x{len(predictors) + 1}", values, is_name=is_name)
    return [
        term
        for size in range(1, max(map(len, wanted), default=0) + 1)
        for term in combinations(predictors.values(), size)
        if any({one.column for one in term} <= {*columns} for columns in wanted)
    ]


def _obstacle(terms: Sequence[Term], rows: Rows) -> str:
    if 1 + sum(np.prod([len(one.names) for one in term]) for term in terms) > MAX_FIXED_EFFECTS:
        return f"it would have over {MAX_FIXED_EFFECTS} fixed effects"
    design = fixed_design(terms, rows)
    if np.linalg.matrix_rank(design) < design.shape[1]:
        return "one predictor follows from the others"
    return ""


def _compatible(task: Task, rows: Rows, names: Sequence[str]) -> list[str]:
    """Each that a model can have beside the earlier ones."""
    chosen: list[str] = []
    for name in names:
        chosen += [] if _obstacle(_terms(task, rows, [*chosen, name]), rows) else [name]
    return chosen


def _groupings(rows: Rows) -> list[str]:
    """The items of a pair's side count by themselves where they recur, as in `side_codes`."""
    sizes = {name: len({cell(row, name) for row in rows}) for name in ("item", "side1", "side2")}
    return ["listener", "item", *(name for name in ("side1", "side2") if 1 < sizes[name] < sizes["item"])]


def _fitted(outcome: Outcome, rows: Rows, terms: Sequence[Term]) -> Result:
    """A linear model takes the mean of the rows that it cannot tell apart; a logistic one counts them."""
    predictors, groupings = [term[0] for term in terms if len(term) == 1], _groupings(rows)
    keys = [*groupings, *(one.column for one in predictors)]
    cells = codes(tuple(cell(row, key) for key in keys) for row in rows)
    first = np.unique(cells, return_index=True)[1]
    distinct, totals = [rows[index] for index in first], np.bincount(cells).astype(float)
    design = fixed_design(terms, distinct)
    random = dict(random_terms(terms, rows if outcome.value else distinct, groupings))
    if outcome.value:
        if sum((t.factor.max() + 1) * t.columns.shape[1] for t in random.values()) > MAX_RANDOM_EFFECTS:
            return {"missing": f"it would have over {MAX_RANDOM_EFFECTS:,} random effects"}
        hits = np.bincount(cells, [cell(row, outcome.column) == outcome.value for row in rows])
        counted = [t._replace(factor=t.factor[first], columns=t.columns[first]) for t in random.values()]
        effects = fit_logistic(hits.astype(float), totals, design, counted)
    else:
        means = np.bincount(cells, [float(row[outcome.column]) for row in rows]) / totals
        effects = fit_linear(means, design, list(random.values())) if random else []
    if not effects:
        return {
            "missing": "the answers are too few, or hardly vary within a condition, a listener or an item"
        }
    nulls = [outcome.chance and float(logit(outcome.chance)), *[0.0] * (len(effects) - 1)]
    fixed = [":".join(one.variable for one in term) for term in terms]
    return {
        "formula": f"y ~ {' + '.join(['1', *fixed, *random])}",
        "groupings": groupings,
        **({} if outcome.value else {"n_means": len(distinct)}),
        "predictors": [asdict(one) for one in predictors],
        "effects": [
            {"effect": name, **effect.summary(null, UNBOUNDED)}
            for name, effect, null in zip(effect_names(terms), effects, nulls, strict=True)
        ],
    }


def _model(task: Task, outcome: Outcome, named: Sequence[str]) -> Result | None:
    rows = [
        answer.row
        for answer in task.answers
        if cell(answer.row, outcome.column)
        and all(answer.row[column] in values for column, values in outcome.where.items())
    ]

    def filled(name: str) -> bool:
        return all(any(cell(row, column) for row in rows) for column in name.split(":"))

    chosen = list(filter(filled, named or task.predictors))
    needed = list(dict.fromkeys(column for name in chosen for column in name.split(":")))
    n_answers, rows = len(rows), [row for row in rows if all(cell(row, column) for column in needed)]
    if len({row["listener"] for row in rows}) < 2:
        return None
    terms = _terms(task, rows, chosen if named else _compatible(task, rows, chosen))
    if not outcome.value and not terms:
        return None
    obstacle = _obstacle(terms, rows)
    return {
        "outcome": asdict(outcome),
        "family": "logistic" if outcome.value else "linear",
        "n": len(rows),
        "n_left_out": n_answers - len(rows),
        "needs": needed,
        **({"missing": obstacle} if obstacle else _fitted(outcome, rows, terms)),
    }


def regressions(task: Task, named: Sequence[str] = ()) -> list[Result]:
    """A model per outcome, on the predictors `named`, or else on what the design varies."""
    return [model for outcome in _outcomes(task) if (model := _model(task, outcome, named))]


def mean_difference(
    task: Task, answers: Sequence[Answer], values: Sequence[float], is_first: Sequence[bool]
) -> tuple[Effect | None, list[str]]:
    """The mean where `is_first` holds minus that of the rest, and the columns that were held constant.

    Ratings and shares of words get the other predictors of their regression. Left out, a noise level that
    rotates in a Latin square would count as error, and hide the difference.
    """
    rows = [
        {**answer.row, "score": value, _SIDE: "yes" if side else "no"}
        for answer, value, side in zip(answers, values, is_first, strict=True)
    ]
    others = [name for name in task.predictors if all(cell(row, name) for row in rows)]
    if others and (task.is_rated or task.type == "typed") and len({one.listener for one in answers}) > 1:
        terms = _terms(task, rows, _compatible(task, rows, [_SIDE, *others]))
        if terms[1:] and (effects := _fitted(Outcome("", "score"), rows, terms).get("effects")):
            effect = Effect(*(effects[1][key] for key in ("estimate", "se", "df")))
            return effect, [term[0].column for term in terms[1:]]
    return crossed_effect(answers, values, is_first), []


def check_predictors(answers: Sequence[Answer], named: Sequence[str]) -> None:
    known = {column for answer in answers for column in answer.row}
    for column in (column for name in named for column in name.split(":")):
        if column not in known:
            raise InputError(f"--predictors: {unknown_choice('column', column, known)}")
        if column in ("choice", "correct", "score"):
            raise InputError(
                f"--predictors: {column!r} is what the model explains. Name a stimulus's column."
            )
        if len({cell(answer.row, column) for answer in answers} - {""}) < 2:
            own = f"stimulus_{column}"
            cure = f"Your own column of that name is {own!r}." if own in known else "Leave it out."
            raise InputError(f"--predictors: {column!r} is the same in all answers. {cure}")
