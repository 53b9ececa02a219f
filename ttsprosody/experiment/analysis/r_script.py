"""`analysis.R`: the report's regressions again, with lme4."""

import csv
import zlib
from collections.abc import Iterator, Sequence

from ttsprosody.experiment.analysis.answers import Result
from ttsprosody.files.tables import csv_lines

_START = """\
# Fits the regressions of report.html with lme4. Run it in this folder: Rscript analysis.R
library(lme4)
# lmerTest adds Satterthwaite's degrees of freedom to a linear model.
if (requireNamespace("lmerTest", quietly = TRUE)) lmer <- lmerTest::lmer

answers <- read.csv("answers.csv", colClasses = "character", na.strings = character(),
                    check.names = FALSE, encoding = "UTF-8")
answers <- answers[answers$excluded == "", ]

# glmer's z test finds too many effects with few listeners or items. This t test has between-within
# degrees of freedom: the listeners or the items, less the effects that do not vary within them.
t_tests <- function(model, chance) {
  x <- getME(model, "X")
  groups <- getME(model, "flist")
  groups <- groups[!grepl(":", names(groups))]
  df <- min(sapply(groups, function(group) qr(cbind(model.matrix(~ group), x))$rank - ncol(x)))
  effects <- coef(summary(model))[, 1:2, drop = FALSE]
  t <- (effects[, 1] - c(qlogis(chance), rep(0, ncol(x) - 1))) / effects[, 2]
  cbind(effects, df, t, p = 2 * pt(-abs(t), df))
}
"""


def _string(text: str) -> str:
    """As `answers.csv` holds it, and in ASCII, so that R reads it alike in any locale."""
    written = next(csv.reader([csv_lines([[text]], quote_all=True)]))[0]
    plain = (c if " " <= c <= "~" and c not in '"\\' else f"\\U{{{ord(c):x}}}" for c in written)
    return f'"{"".join(plain)}"'


def _strings(texts: Sequence[str]) -> str:
    return f"c({', '.join(map(_string, texts))})"


def _coding(predictor: Result) -> Iterator[str]:
    column, name, levels = (
        f"rows[[{_string(predictor['column'])}]]",
        predictor["variable"],
        predictor["levels"],
    )
    if not levels:
        yield f"d${name} <- (as.numeric({column}) - {predictor['centre']!r}) / {predictor['per']:g}"
    elif len(levels) == 2:
        yield f"d${name} <- ({column} == {_string(levels[1])}) - 0.5"
    else:
        yield f"d${name} <- factor({column}, {_strings(levels)})"
        yield f"contrasts(d${name}) <- contr.treatment({len(levels)}) - 1 / {len(levels)}"


def _model(model: Result, phase: str | None) -> Iterator[str]:
    outcome = model["outcome"]
    where = {**({} if phase is None else {"phase": [phase]}), **outcome["where"]}
    title = f"{phase}: {outcome['name']}" if phase else outcome["name"]
    yield f'\ncat("\\n", {_string(title)}, "\\n")'
    yield "rows <- answers"
    for column, values in where.items():
        yield f"rows <- rows[rows${column} %in% {_strings(values)}, ]"
    yield f'd <- rows <- rows[rowSums(rows[{_strings([outcome["column"], *model["needs"]])}] == "") == 0, ]'
    for predictor in model["predictors"]:
        yield from _coding(predictor)
    if outcome["value"]:
        yield f"d$y <- rows${outcome['column']} == {_string(outcome['value'])}"
        yield f"model <- glmer({model['formula']}, d, binomial)"
        yield f"print(t_tests(model, chance = {outcome['chance'] or 'NA'}))"
    else:
        cells = [*model["groupings"], *(each["variable"] for each in model["predictors"])]
        yield f'cells <- do.call(paste, c(d[{_strings(cells)}], sep = "\\r"))'
        yield f"d$y <- ave(as.numeric(rows${outcome['column']}), cells)"
        yield f"model <- lmer({model['formula']}, d[!duplicated(cells), ])"
        yield "print(coef(summary(model)))"


def r_script(summary: Result, *, has_phases: bool) -> str:
    lines = [
        line
        for phase in summary["phases"]
        for model in phase["models"]
        if "formula" in model
        for line in _model(model, phase["name"] if has_phases else None)
    ]
    script = "\n".join([_START.rstrip(), *(lines or ['cat("The report has no regression.\\n")']), ""])
    return script + _seal(script.encode())


def _seal(script: bytes) -> str:
    return f"\n# `listen analyse` replaces this file only while it is unchanged ({zlib.crc32(script):08x}).\n"


def is_unchanged(content: bytes) -> bool:
    """A script invites editing, and an edited one is the researcher's own work."""
    script = content[: -len(_seal(b""))]
    return content == script + _seal(script).encode()
