"""What the report shows, and that its pictures can be read."""

from itertools import combinations

import pytest
from matplotlib import rc_context
from matplotlib.figure import Figure

from ttsprosody.errors import InputError
from ttsprosody.experiment.analysis import plots
from ttsprosody.experiment.analysis.report import check_output, write_analysis
from ttsprosody.experiment.analysis.summary import summarise
from ttsprosody.experiment.analysis.tables import detail_tables, main_tables, phase_size


def tables_of(dataset):
    phase = summarise(dataset)["phases"][-1]
    return phase, {table.title: table for table in (*main_tables(phase), *detail_tables(phase))}


def test_the_report_shows_each_listener_and_an_edited_script_is_never_replaced(folder_of, answered, tmp_path):
    dataset = answered(folder_of("{type: ab}"), 2, lambda t: "ab"[t.step.levels.index("xy"[t.listener - 1])])
    write_analysis(tmp_path / "out", dataset, summarise(dataset))
    report = (tmp_path / "out/report.html").read_text(encoding="utf-8")
    assert '<td data-label="listener">L002</td><td data-label="x over y">0.00</td>' in report
    assert '<p class="caution">There are only 2 items' in report
    check_output(tmp_path / "out", tmp_path)
    with (tmp_path / "out/analysis.R").open("a") as file:
        file.write("plot(model)\n")
    with pytest.raises(InputError, match="would overwrite"):
        check_output(tmp_path / "out", tmp_path)


def test_each_listener_has_their_own_mean_in_each_condition(folder_of, answered):
    dataset = answered(
        folder_of("{type: rating}"), 2, lambda t: str(t.listener + 2 * (t.step.levels == ["y"]))
    )
    assert tables_of(dataset)[1]["Each listener's results"].rows == [
        ["listener", "rating: x", "rating: y"],
        ["L001", "1.00", "3.00"],
        ["L002", "2.00", "4.00"],
    ]


def test_pairs_are_not_called_items_and_their_share_is_shown_once_for_all_and_once_per_group(
    folder_of, answered
):
    rows = [{"item": f"{kind}{n}", "kind": kind} for kind in "wp" for n in range(3)]
    test = "type: ab, compare: kind, match: [], correct: w, questions: {native: {text: x, options: [n, y]}}"
    phase, tables = tables_of(answered(folder_of(f"{{{test}}}", rows), 4, lambda t: t.either(1)))
    assert phase_size(phase) == "72 answers from 4 listeners, on 9 pairs of items"
    assert not any("Preferences" in title for title in tables)
    assert [each["group"] for each in tables["Accuracy against chance, by native"].plotted] == ["n", "y"]


@pytest.mark.parametrize(
    "listening",
    [
        "{type: ab, compare: condition}",
        "{type: rating, scale: {1: Extremely unnatural and hard to follow, 2: '', 3: Quite natural}}",
        "{type: identification, options: [a statement, a question]}",
    ],
)
def test_long_labels_stay_in_the_picture_and_apart_and_tell_their_rows_apart(folder_of, answered, listening):
    names = [
        f"REGRESSION TREE WITH POST-LEXICAL RULES AND THE MELODY OF {name}" for name in ("ANN", "BOB", "EVE")
    ]
    folder = folder_of(listening, item=["one"], condition=names, step=[1, 2])
    phase, tables = tables_of(answered(folder, 2, lambda t: str(t.rng.choice(t.step.answers))))
    table = next(table for table in tables.values() if table.plotted)
    with rc_context(plots._STYLE):
        figure = Figure(layout="constrained")
        plots._PLOTS[table.key](figure, table.plotted, phase)
        figure.draw_without_rendering()
    labels = [*figure.axes[0].texts, *(text for legend in figure.legends for text in legend.texts)]
    assert len({label.get_text() for label in labels}) == 3
    boxes = [label.get_window_extent() for label in (*labels, figure.axes[0].xaxis.label)]
    assert all(figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max) for box in boxes)
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    # At a phone's 343 pixels, the type is still 10 pixels high.
    assert 343 / (72 * figure.get_figwidth()) * labels[0].get_fontsize() >= 10
