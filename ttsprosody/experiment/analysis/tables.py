"""A phase's results as titled rows of text, for the terminal and for the report."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ttsprosody.experiment.analysis.answers import Result, counted, listed
from ttsprosody.experiment.listening.phase import SLOTS

_EXACT = ("share", "95% CI", "p", "p Holm")
_T = ("95% CI", "t (df)", "p", "p Holm")
_MIXED = ("mixed 95% CI", "t (df)", "mixed p", "mixed p Holm")
_MOST_PLOTTED = 16
_PADDED = (
    "Some conditions never won or never lost against the rest, so each pair was given half a win each way. "
    "Report the order of these scores, and not their size."
)


class ResultTable(NamedTuple):
    key: str
    """The entry of the results that it shows."""
    title: str
    rows: list[list[str]]
    """The first names the columns."""
    note: str = ""
    plotted: Sequence[Result] = ()
    """The results that a picture of it shows."""


def _number(value: float | None, form: str = ".2f") -> str:
    return "–" if value is None else format(value, form)


def _p(value: float | None) -> str:
    return "<.001" if value is not None and value < 0.001 else _number(value, ".3f").removeprefix("0")


def _interval(ends: Sequence[float] | None, form: str = ".2f") -> str:
    return f"[{ends[0]:{form}}, {ends[1]:{form}}]" if ends else "–"


def _holm(test: Result) -> str:
    return _p(test["p_holm"]) if test.get("n_tests", 1) > 1 else "–"


def _t_test(test: Result | None, form: str = ".2f") -> list[str]:
    if not test or "p" not in test:
        return ["–"] * len(_T)
    return [
        _interval(test["interval"], form),
        f"{test['t']:.2f} ({test['df']:.1f})",
        _p(test["p"]),
        _holm(test),
    ]


def _tests(result: Result) -> list[str]:
    return [
        _number(result["share"]),
        _interval(result["interval"]),
        _p(result["p"]),
        _holm(result),
        *_t_test(result["mixed"]),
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
    return [
        f"{pair['a']} − {pair['b']}",
        _number(pair["difference"]),
        _number(estimate),
        *_t_test(pair["mixed"]),
    ]


def _curve(curve: Result) -> list[str]:
    return [
        curve["condition"], curve["option"], str(curve["n"]),
        _number(curve["boundary"], ".4g"), _interval(curve["boundary_interval"], ".4g"),
        _number(curve["slope"], ".3g"), _interval(curve["slope_interval"], ".3g"),
    ]  # fmt: skip


def _shift(shift: Result) -> list[str]:
    figures = [str(shift["n"]), _number(shift["estimate"], ".3g"), *_t_test(shift, ".3g")]
    return [f"{shift['a']} − {shift['b']}", shift.get("option", "–"), *figures]


def _d_prime(part: Result) -> list[str]:
    figures = (_number(part[key]) for key in ("hits", "false_alarms", "d_prime"))
    return [part["condition"], str(part["n"]), *figures, *_t_test(part)]


def _threshold(each: Result) -> list[str]:
    figures = [_number(each["mean"], ".4g"), _number(each["sd"], ".3g"), _interval(each["interval"], ".4g")]
    return [each["along"], str(each["n"]), str(each["n_without"]), *figures]


def _kernel(point: Result) -> list[str]:
    return [
        point["column"] + f" ({point['condition']})" * (point["condition"] != "all"), str(point["n"]),
        _number(point["kernel"], ".3f"), _number(point.get("estimate"), ".3f"), *_t_test(point, ".3f"),
    ]  # fmt: skip


def _group_difference(each: Result) -> list[str]:
    means = " : ".join(format(mean, ".3g") for mean in each["means"])
    figures = [means, each.get("test", "–"), _number(each.get("estimate"), ".3g"), *_t_test(each, ".3g")]
    return [f"{each['by']}: {each['a']} − {each['b']}", each["figure"], *figures]


_SHIFT = ("a − b", "answer", "listeners", "shift", *_T)
_MAIN: dict[str, tuple[str, Sequence[str], Callable[[Result], list[str]]]] = {
    "accuracy": ("Accuracy against chance", ("trials", "right", "chance", *_EXACT, *_MIXED), _accuracy),
    "pairs": ("Preferences", ("a : b", "chosen", "share of a", *_EXACT[1:], *_MIXED), _pair),
    "d_prime": ("Sensitivity", ("trials", "listeners", "hits", "false alarms", "d′", *_T), _d_prime),
    "means": ("Mean ratings", ("condition", "n", "mean", "SD", "mixed mean", _MIXED[0]), _mean),
    "differences": ("Differences", ("a − b", "difference", "mixed difference", *_MIXED), _difference),
    "curves": (
        "Psychometric curves",
        ("condition", "answer", "n", "boundary", "95% CI", "slope", "95% CI"),
        _curve,
    ),
    "shifts": ("Boundary shifts", _SHIFT, _shift),
    "thresholds": ("Threshold", ("along", "listeners", "without one", "mean", "SD", "95% CI"), _threshold),
    "threshold_shifts": ("Threshold shifts", _SHIFT, _shift),
    "kernels": ("Kernel", ("value", "listeners", "kernel", "weight", *_T), _kernel),
    "group_differences": (
        "Groups compared",
        ("a − b", "figure", "means", "test", "difference", *_T),
        _group_difference,
    ),
}
_TYPED_TITLES = {"means": "Share of words right", "shifts": "Shifts of the 50% point"}


def _table(key: str, title: str, rows: Sequence[Sequence[str]], note: str = "") -> ResultTable:
    """Without the columns that hold nothing."""
    kept = [column for column in zip(*rows, strict=True) if {*column[1:]} != {"–"}]
    return ResultTable(key, title, [list(row) for row in zip(*kept, strict=True)], note)


def _title(key: str, phase: Result) -> str:
    return (_TYPED_TITLES if phase["type"] == "typed" else {}).get(key, _MAIN[key][0])


def model_size(model: Result) -> str:
    size = counted(model["n"], "answer")
    if model.get("n_means", model["n"]) < model["n"]:
        size = f"{model['n_means']} means of {size}"
    return size + f" (not the {model['n_left_out']} that lack a predictor's value)" * bool(
        model["n_left_out"]
    )


def _model_table(model: Result) -> ResultTable:
    is_logistic = model["family"] == "logistic"
    title = f"{model['family'].capitalize()} mixed model of {model['outcome']['name']}"
    if "missing" in model:
        return ResultTable("models", title, [], f"It was not fitted, as {model['missing']}.")
    rows = [["effect", "log odds" if is_logistic else "estimate", "SE", "95% CI", "t", "df", "p"]]
    rows += [
        [
            each["effect"], _number(each["estimate"], ".3f"), _number(each["se"], ".3f"),
            _interval(each["interval"], ".3f"), _number(each.get("t")), _number(each["df"], ".1f"),
            _p(each.get("p")),
        ]
        for each in model["effects"]
    ]  # fmt: skip
    coding = [
        f"{each['variable']} is {each['column']}"
        + ("" if each["levels"] else f", counted from {each['centre']:g}")
        for each in model["predictors"]
    ]
    note = "; ".join([f"{model['formula']}, on {model_size(model)}", *coding]) + "."
    if "side1" in model["formula"] or "side2" in model["formula"]:
        note += " Here item is the pair, and side1 and side2 are its two items."
    if chance := model["outcome"]["chance"]:
        note += f" The intercept is tested against a share of {chance:.3g}."
    return _table("models", title, rows, note)


def has_scores(phase: Result) -> bool:
    """With two conditions, Bradley-Terry scores only repeat the preference."""
    return len(phase["bradley_terry"]) > 2


def is_padded(phase: Result) -> bool:
    return any(score["padded"] for score in phase["bradley_terry"])


def shown(results: Result, key: str) -> list[Result]:
    """Of a phase or a group. Where every pair has a right answer, preferences only repeat the accuracy."""
    if key == "pairs" and results["accuracy"] and results["accuracy"][0]["n"] == results["n_answers"]:
        return []
    return list(results.get(key, []))


def held_constant(results: Sequence[Result]) -> str:
    """The further predictors in the models of these differences, in words."""
    tested = [
        each.get("held_constant", []) for each in results if each.get("mixed") or each.get("test") == "mixed"
    ]
    names = dict.fromkeys(name for own in tested for name in own)
    is_always = all(len(own) == len(names) for own in tested)
    return listed([f"“{name}”" for name in names]) + " where they could" * (not is_always)


def _held_note(results: Sequence[Result]) -> str:
    return f"The mixed models also allow for {held}." if (held := held_constant(results)) else ""


def main_tables(phase: Result) -> Iterator[ResultTable]:
    for key, (_, header, row) in _MAIN.items():
        if results := shown(phase, key):
            table = _table(key, _title(key, phase), [header, *map(row, results)], _held_note(results))
            yield table._replace(plotted=results)
    yield from map(_model_table, phase["models"])
    if phase.get("choices"):
        rows = [[each["condition"], *map(str, each["counts"].values())] for each in phase["choices"]]
        yield ResultTable("choices", "Answers given", [["condition", *phase["options"]], *rows])
    if has_scores(phase):
        rows = [
            [each["condition"], _number(each["score"]), _interval(each["interval"])]
            for each in phase["bradley_terry"]
        ]
        rows.insert(0, ["condition", "score", "95% CI"])
        table = _table("bradley_terry", "Bradley–Terry scores", rows, _PADDED * is_padded(phase))
        yield table._replace(plotted=phase["bradley_terry"])
    if order := phase["order"]:
        exact, mixed = _tests(order)[:3], _t_test(order["mixed"])[:3]
        rows = [
            ["chosen", "n", *_EXACT[:3], *_MIXED[:3]],
            ["the first played", str(order["n"]), *exact, *mixed],
        ]
        yield _table("order", "Order effect", rows)


def _group_tables(phase: Result) -> Iterator[ResultTable]:
    for by in dict.fromkeys(group["by"] for group in phase["groups"]):
        for key, (_, header, row) in _MAIN.items():
            results: list[Result] = [
                result | {"group": group["group"] or "no reply", "n_listeners": group["n_listeners"]}
                for group in phase["groups"]
                if group["by"] == by and key in group
                for result in shown(group, key)
            ]
            rows = [
                [f"{each['group']} ({counted(each['n_listeners'], 'listener')})", *row(each)]
                for each in results
            ]
            if rows:
                table = _table(
                    key, f"{_title(key, phase)}, by {by}", [[by, *header], *rows], _held_note(results)
                )
                yield table._replace(plotted=results if len(results) <= _MOST_PLOTTED else ())


def detail_tables(phase: Result) -> Iterator[ResultTable]:
    yield from _group_tables(phase)
    if own := [
        [
            row["listener"],
            *(_number(x, ".3f" if phase.get("kernels") else ".2f") for x in row["results"].values()),
        ]
        for row in phase["listeners"]
    ]:
        names = list(phase["listeners"][0]["results"])
        if names:
            yield _table("own", "Each listener's results", [["listener", *names], *own])
    forms = {
        "n": "d",
        "consistency": ".2f",
        "agreement": ".2f",
        "correlation": ".2f",
        "chose_first": ".2f",
        "median_response_ms": ".0f",
    }
    if keys := [key for key in forms if any(row[key] is not None for row in phase["listeners"])]:
        rows = [
            [row["listener"], *(_number(row[key], forms[key]) for key in keys)] for row in phase["listeners"]
        ]
        yield ResultTable(
            "listeners",
            "Each listener's consistency",
            [["listener", *(key.replace("_", " ") for key in keys)], *rows],
        )


def phase_size(phase: Result) -> str:
    answers, listeners = (counted(phase[f"n_{noun}s"], noun) for noun in ("answer", "listener"))
    noun = "pair" if phase["type"] in SLOTS else "set"
    items = counted(phase["n_items"], noun if phase["joins_items"] else "item")
    items += " of items" * phase["joins_items"]
    return f"{answers} from {listeners}, on {items}"


def power_table(name: str, plan: Result) -> ResultTable:
    rows = [[f"true {plan['measure']}", "listeners", "power"]]
    for size in plan["sizes"]:
        reached = f"{size['power']:.2f}" if size["listeners"] else f"at most {size['power']:.2f}"
        rows.append([f"{size['effect']:g}", str(size["listeners"] or "add items"), reached])
    sides = " and ".join(map(str, plan["n_per_side"]))
    items = f"{plan['n_items']} pairs of {sides} items" if sides else counted(plan["n_items"], "item")
    title = (
        f"{name}: {items}; {plan['n_trials']:.3g} trial{'s' * (plan['n_trials'] != 1)} per listener "
        "for each pair, condition or step; "
        f"alpha {plan['alpha']:g} over {counted(plan['n_tests'], 'test')}.\n"
        f"Assumed SDs: {', '.join(f'{sd:g} by {source}' for source, sd in plan['sd'].items())}."
    )
    if plan["null"]:
        title += f" The share is tested against a chance of {plan['null']:.2g}."
    return ResultTable("sizes", title, rows)
