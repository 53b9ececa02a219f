"""The files of an analysis: tidy tables, JSON, and one HTML report that needs no other file."""

import base64
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from ttsprosody.errors import InputError
from ttsprosody.experiment.analysis.answers import Dataset, Result, counted
from ttsprosody.experiment.analysis.methods import methods
from ttsprosody.experiment.analysis.plots import plot
from ttsprosody.experiment.analysis.r_script import is_unchanged, r_script
from ttsprosody.experiment.analysis.summary import as_json
from ttsprosody.experiment.analysis.tables import ResultTable, detail_tables, main_tables, phase_size
from ttsprosody.files.tables import format_table
from ttsprosody.files.writing import staged, write_file

_FILES = ("report.html", "results.json", "answers.csv", "listeners.csv", "analysis.R")
_CHARACTER_PX, _PADDING_PX, _LONGEST_NAME = 8.5, 16, 20
_CSS = """
body { font: 16px/1.5 system-ui, sans-serif; color: #1d2629; max-width: 68rem; margin: 2.5rem auto;
  padding: 0 1rem; overflow-wrap: break-word; }
h1 { margin-bottom: .2rem; }
h2 { margin: 2.5rem 0 .3rem; padding-bottom: .2rem; border-bottom: 2px solid #0e6470; }
h3 { margin: 1.8rem 0 .3rem; }
p, ul { max-width: 48rem; }
.note { color: #566266; font-size: 14px; margin: .3rem 0; }
.caution { border-left: 4px solid #c4531d; background: #fdf3ec; padding: .4rem .7rem; margin: .5rem 0; }
.table { container-type: inline-size; overflow-x: auto; }
table { border-collapse: collapse; margin: .4rem 0; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: .3rem .5rem; border-bottom: 1px solid #ddd; text-align: right; white-space: nowrap; }
th { border-bottom-color: #1d2629; white-space: normal; vertical-align: bottom; }
th:first-child, td:first-child { text-align: left; padding-left: 0; white-space: normal; }
/* The box's font size is a twentieth of the table's width. Where it does not fit, each row is a card. */
@container (max-width: 20em) {
  table, tbody { display: block; }
  tr:first-child { display: none; }
  tr { display: flex; flex-wrap: wrap; gap: .2rem 1.1rem; padding: .5rem 0; border-bottom: 1px solid #ddd; }
  td { padding: 0; border: 0; text-align: left; white-space: normal; min-width: 0; }
  td:first-child { flex-basis: 100%; font-weight: 600; }
  td::before { content: attr(data-label); display: block; font-size: 12px; font-weight: 400; color: #566266; }
}
img { display: block; width: min(100%, 32rem); }
"""
_TESTS = (
    "Dots are listeners; the bar is the mixed model's interval. The exact test takes every answer as "
    "independent. The mixed model allows for differences between listeners and between items, so it is "
    "the one that generalises. It is left out with one listener, or if the answers do not vary."
)
_NOTES = {
    "pairs": _TESTS,
    "accuracy": _TESTS,
    "means": "Dots are listeners. The mixed model's mean allows for who heard which items.",
    "differences": "Each row has a model of just its two conditions. With more conditions, or with "
    "predictors that you chose, the regression below is another model and can have another p. "
    "Decide beforehand which to report.",
    "curves": "The slope is in log odds per unit of the continuum. A curve that does not cross one half "
    "within the continuum has no boundary. Pooling listeners whose boundaries differ flattens a curve. "
    "If all listeners switch answers at the same place, there are no intervals.",
    "d_prime": "Dots are listeners. Each figure is the mean of the listeners' own. A hit is a right "
    "choice of the second button, and a false alarm a wrong one.",
    "thresholds": "Dots are listeners. The mean leaves out those without a threshold, who may be the best "
    "or the worst.",
    "kernels": "Thin lines are listeners. The kernel is the mean value of what was chosen, minus that of the "
    "rest. It can have false peaks where values go together by chance, so the weight is tested: how much one "
    "unit changes the answer, with the other values held constant.",
    "shifts": "Only listeners who have a boundary of their own in both conditions count. "
    "So this test can miss an effect that the regression, which uses all answers, finds.",
    "group_differences": "A difference that is not significant does not show that the groups are alike.",
    "models": "Each effect is that in the middle of the other predictors. Its p is not adjusted. "
    "analysis.R fits the same model.",
    "bradley_terry": "A difference between two scores is the log odds of preferring one to the other.",
    "order": "Over the pairs that were played about equally often in each order.",
    "listeners": "Consistency is the share of a listener's repeats of a question, in either order, that got "
    "the same answer. Agreement is the share of the others' answers that equal theirs. "
    "For ratings, correlation is that with the others' mean for each stimulus.",
}


def _table(header: Sequence[str], *rows: Sequence[str]) -> Iterator[str]:
    # A heading can wrap between its words, and so can a long name in the first column.
    widths = [
        max(*map(len, cells), *map(len, name.split()), 1) for name, *cells in zip(header, *rows, strict=True)
    ]
    widths[0] = min(widths[0], _LONGEST_NAME)
    width_px = _CHARACTER_PX * sum(widths) + _PADDING_PX * len(widths)
    yield f'<div class="table" style="font-size: {width_px / 20:.1f}px"><table>'
    yield f"<tr>{''.join(f'<th>{escape(name)}</th>' for name in header)}</tr>"
    for row in rows:
        cells = zip(map(escape, header), map(escape, row), strict=True)
        yield "<tr>" + "".join(f'<td data-label="{name}">{cell}</td>' for name, cell in cells) + "</tr>"
    yield "</table></div>"


def _section(table: ResultTable, phase: Result, *, explains: bool) -> Iterator[str]:
    yield f"<h3>{escape(table.title)}</h3>"
    if picture := plot(table.key, table.plotted, phase):
        source = f"data:image/svg+xml;base64,{base64.b64encode(picture).decode()}"
        description = f"{escape(table.title)}; the figures are in the table below."
        yield f'<img alt="{description}" src="{source}">'
    if table.rows:
        yield from _table(*table.rows)
    for note in filter(None, [table.note, _NOTES.get(table.key) if table.rows and explains else ""]):
        yield f'<p class="note">{escape(note)}</p>'


def _body(dataset: Dataset, summary: Result) -> Iterator[str]:
    yield f"<h1>{escape(dataset.title)}</h1>"
    yield f"<p>{summary['n_analysed']} of {counted(summary['n_listeners'], 'listener')} analysed.</p>"
    yield "<h2>Exclusions</h2><ul>"
    yield from (f"<li>{escape(note)}</li>" for note in summary["notes"] or ["Nothing was excluded."])
    yield "</ul>"
    for phase in summary["phases"]:
        yield f"<h2>Results: {escape(phase['name'])}</h2><p>{phase_size(phase)}.</p>"
        yield from (f'<p class="caution">{escape(caution)}</p>' for caution in phase["cautions"])
        explained = set()
        for table in (*main_tables(phase), *detail_tables(phase)):
            yield from _section(table, phase, explains=table.key not in explained)
            explained.add(table.key)
    yield "<h2>Methods</h2>"
    yield from (f"<p>{escape(paragraph)}</p>" for paragraph in methods(dataset, summary))


def _html(dataset: Dataset, summary: Result) -> str:
    body = "\n".join(_body(dataset, summary))
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(dataset.title)}</title><style>{_CSS}</style></head>\n<body>\n{body}\n</body></html>\n"
    )


def check_output(directory: Path, source: Path) -> None:
    """Refuse to write over the answers themselves, or over a file that no analysis made."""
    is_earlier = all((directory / name).exists() for name in _FILES[:2])
    for path in (directory / name for name in _FILES):
        is_ours = is_earlier and (
            path.suffix != ".R" or not path.is_file() or is_unchanged(path.read_bytes())
        )
        if path.exists() and (path.samefile(source) or not is_ours):
            raise InputError(
                f"The analysis would overwrite {path}. Move it, or choose another folder with -o."
            )


def write_analysis(directory: Path, dataset: Dataset, summary: Result) -> None:
    """No file of an earlier analysis is replaced until all the new ones are written."""
    tables = [format_table(rows, ["listener"]) for rows in (dataset.rows, dataset.listeners)]
    contents = [_html(dataset, summary), f"{as_json(summary)}\n", *tables]
    contents.append(r_script(summary, has_phases=dataset.study is not None))
    with staged(directory) as scratch:
        for name, content in zip(_FILES, contents, strict=True):
            write_file(scratch / name, content)
