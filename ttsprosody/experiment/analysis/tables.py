"""A phase's results as titled rows of text, for the terminal and for the report."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ttsprosody.experiment.analysis.answers import Result, counted

_EXACT = ("share", "95% CI", "p", "p Holm")
_MIXED = ("mixed 95% CI", "t (df)", "mixed p", "mixed p Holm")


class ResultTable(NamedTuple):
    key: str
    """The entry of the results that it shows."""
    title: str
    rows: list[list[str]]
    """The first names the columns."""


def _number(value: float | None, form: str = ".2f") -> str:
    return "–" if value is None else format(value, form)


def _p(value: float | None) -> str:
    return "<.001" if value is not None and value < 0.001 else _number(value, ".3f").removeprefix("0")


def _interval(ends: Sequence[float] | None, form: str = ".2f") -> str:
    return f"[{ends[0]:{form}}, {ends[1]:{form}}]" if ends else "–"


def _mixed(result: Result) -> list[str]:
    mixed = result["mixed"]
    if not mixed:
        return ["–"] * len(_MIXED)
    return [
        _interval(mixed["interval"]),
        f"{mixed['t']:.2f} ({mixed['df']:.1f})",
        _p(mixed["p"]),
        _p(mixed.get("p_holm")),
    ]


def _tests(result: Result) -> list[str]:
    return [
        _number(result["share"]),
        _interval(result["interval"]),
        _p(result["p"]),
        _p(result.get("p_holm")),
        *_mixed(result),
    ]


def _pair(pair: Result) -> list[str]:
    return [f"{pair['a']} : {pair['b']}", f"{pair['a_wins']} : {pair['b_wins']}", *_tests(pair)]


def _accuracy(part: Result) -> list[str]:
    return [part["condition"], f"{part['right']}/{part['n']}", _number(part["chance"]), *_tests(part)]


def _mean(mean: Result) -> list[str]:
    model = mean["mixed"] or {}
    figures = [_number(mean["mean"]), _number(mean["sd"]), _number(model.get("estimate"))]
    return [mean["condition"], str(mean["n"]), *figures, _interval(model.get("interval"))]


def _difference(pair: Result) -> list[str]:
    estimate = (pair["mixed"] or {}).get("estimate")
    return [f"{pair['a']} − {pair['b']}", _number(pair["difference"]), _number(estimate), *_mixed(pair)]


def _curve(curve: Result) -> list[str]:
    return [
        curve["condition"], curve["option"], str(curve["n"]),
        _number(curve["boundary"], ".4g"), _interval(curve["boundary_interval"], ".4g"),
        _number(curve["slope"], ".3g"), _interval(curve["slope_interval"], ".3g"),
    ]  # fmt: skip


def _shift(shift: Result) -> list[str]:
    return [
        f"{shift['a']} − {shift['b']}", shift["option"], str(shift["n"]), _number(shift["estimate"], ".3g"),
        _interval(shift["interval"], ".3g"), f"{shift['t']:.2f} ({shift['df']:g})", _p(shift["p"]),
        _p(shift["p_holm"]),
    ]  # fmt: skip


_MAIN: dict[str, tuple[str, Sequence[str], Callable[[Result], list[str]]]] = {
    "accuracy": ("Accuracy against chance", ("trials", "right", "chance", *_EXACT, *_MIXED), _accuracy),
    "pairs": ("Preferences", ("a : b", "chosen", "share of a", *_EXACT[1:], *_MIXED), _pair),
    "means": ("Mean ratings", ("condition", "n", "mean", "SD", "mixed mean", _MIXED[0]), _mean),
    "differences": ("Differences", ("a − b", "difference", "mixed difference", *_MIXED), _difference),
    "curves": (
        "Psychometric curves",
        ("condition", "answer", "n", "boundary", "95% CI", "slope", "95% CI"),
        _curve,
    ),
    "shifts": (
        "Boundary shifts",
        ("a − b", "answer", "listeners", "shift", "95% CI", "t (df)", "p", "p Holm"),
        _shift,
    ),
}


def has_scores(phase: Result) -> bool:
    """With two conditions, Bradley-Terry scores only repeat the preference."""
    return len(phase["bradley_terry"]) > 2


def main_tables(phase: Result) -> Iterator[ResultTable]:
    for key, (title, header, row) in _MAIN.items():
        if phase.get(key):
            yield ResultTable(key, title, [list(header), *map(row, phase[key])])
    if phase.get("choices"):
        rows = [[each["condition"], *map(str, each["counts"].values())] for each in phase["choices"]]
        yield ResultTable("choices", "Answers given", [["condition", *phase["options"]], *rows])
    if has_scores(phase):
        rows = [
            [each["condition"], _number(each["score"]), _interval(each["interval"])]
            for each in phase["bradley_terry"]
        ]
        yield ResultTable("bradley_terry", "Bradley–Terry scores", [["condition", "score", "95% CI"], *rows])
    if order := phase["order"]:
        exact, mixed = _tests(order)[:3], _mixed(order)[:3]
        rows = [
            ["chosen", "n", *_EXACT[:3], *_MIXED[:3]],
            ["the first played", str(order["n"]), *exact, *mixed],
        ]
        yield ResultTable("order", "Order effect", rows)


def _group_tables(phase: Result) -> Iterator[ResultTable]:
    for by in dict.fromkeys(group["by"] for group in phase["groups"]):
        for key, (title, header, row) in _MAIN.items():
            rows = [
                [
                    f"{group['group'] or 'no reply'} ({counted(group['n_listeners'], 'listener')})",
                    *row(result),
                ]
                for group in phase["groups"]
                if group["by"] == by
                for result in group.get(key, [])
            ]
            if rows:
                yield ResultTable("groups", f"{title}, by {by}", [[by, *header], *rows])


def detail_tables(phase: Result) -> Iterator[ResultTable]:
    yield from _group_tables(phase)
    forms = {
        "n": "d",
        "consistency": ".2f",
        "agreement": ".2f",
        "correlation": ".2f",
        "chose_first": ".2f",
        "accuracy": ".2f",
        "median_response_ms": ".0f",
    }
    shown = [key for key in forms if any(row[key] is not None for row in phase["listeners"])]
    if shown:
        rows = [
            [row["listener"], *(_number(row[key], forms[key]) for key in shown)] for row in phase["listeners"]
        ]
        yield ResultTable(
            "listeners", "Each listener", [["listener", *(key.replace("_", " ") for key in shown)], *rows]
        )


def phase_size(phase: Result) -> str:
    answers, listeners, items = (
        counted(phase[f"n_{noun}s"], noun) for noun in ("answer", "listener", "item")
    )
    return f"{answers} from {listeners}, on {items}"


def power_table(name: str, plan: Result) -> ResultTable:
    rows = [[f"true {plan['measure']}", "listeners", "power"]]
    for size in plan["sizes"]:
        reached = f"{size['power']:.2f}" if size["listeners"] else f"at most {size['power']:.2f}"
        rows.append([f"{size['effect']:g}", str(size["listeners"] or "add items"), reached])
    sides = " and ".join(map(str, plan["n_per_side"]))
    items = f"{plan['n_items']} pairs of {sides} items" if sides else counted(plan["n_items"], "item")
    title = (
        f"{name}: {items}; {plan['n_trials']:.3g} trials per listener for each "
        f"pair, condition or step; alpha {plan['alpha']:g} over {counted(plan['n_tests'], 'test')}.\n"
        f"Assumed SDs: {', '.join(f'{sd:g} by {source}' for source, sd in plan['sd'].items())}."
    )
    return ResultTable("sizes", title, rows)
