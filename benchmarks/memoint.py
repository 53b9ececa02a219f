"""MEMOInt on held-out Spanish, in the settings of the paper's tables 5 and 1.

    python -m benchmarks.memoint CORPORA

It prints the tables of docs/memoint.md.
"""

import argparse
from functools import cache
from pathlib import Path

import numpy as np

from benchmarks.prosody import heading, row
from ttsprosody import Style, model_class
from ttsprosody.core.prosody import semitones_to_hz
from ttsprosody.models.memoint.labels import PAPER_FEATURES
from ttsprosody.models.memoint.shapes import MOST_PARAMETERS
from ttsprosody.training import Score, as_spoken, load_examples

CORPORA = {"dona": 167, "css10_tux": 49}
UNITS = {
    "IG": "intonation_group",
    "SG1": "stress_group_1",
    "SG2": "stress_group_2",
    "SG3": "stress_group_3",
    "Syllable": "syllable",
}
PLAIN = {"features": PAPER_FEATURES, "shrinkage": 0.0}
# The paper's own figures, per unit. Of its table 1, the least RMSE in a row, and at how many parameters.
TABLE_5 = "20.9 / 0.58", "19.2 / 0.66", "18.7 / 0.72", "18.5 / 0.72", "18.5 / 0.70"
TABLE_1 = {
    "bezier": ("20.6 (6)", "18.1 (4)", "18.2 (4)", "18.0 (3)", "18.3 (4)"),
    "smoothed_bezier": ("20.5 (7)", "17.9 (5)", "18.1 (6)", "17.9 (6)", "18.4 (3)"),
    "linear": ("20.6 (6)", "18.0 (6)", "18.2 (7)", "18.0 (4)", "18.2 (6)"),
}


def scorer(corpus, limit):
    """A function that fits on the first three quarters, and gives RMSE in Hz / r on the rest."""
    pairs = as_spoken(load_examples(corpus, "es", limit=limit).examples, Style("es").model("prominence"))
    cut = len(pairs) * 3 // 4
    training, test = pairs[:cut], pairs[cut:]
    measured = [real.f0_hz for _, real in test]
    spread_hz = np.nanstd(np.concatenate(measured))
    print(f"{corpus.name}: {cut} to train and {len(test)} to test, whose F0 deviates by {spread_hz:.1f} Hz")

    @cache
    def cell(unit, shape, size, **settings):
        model = model_class("pitch", "memoint")(unit=unit, shape=shape, n_parameters=size, **settings)
        model.fit(training)
        # Over every voiced frame, with the recording's own timing, as in the paper.
        predicted = [
            semitones_to_hz(model.predict(utt, real).semitones_at(real.f0_time_ms), real.reference_hz)
            for utt, real in test
        ]
        score = Score(measured, predicted)
        return f"{score.rmse:.1f} / {score.r:.2f}"

    return cell


def by_unit(cells):
    heading("By unit", "Unit", "The paper", *(f"{name}{kind}" for name in cells for kind in (", plain", "")))
    for (short, unit), paper in zip(UNITS.items(), TABLE_5, strict=True):
        row(short, paper, *(cell(unit, "bezier", 4, **one) for cell in cells.values() for one in (PLAIN, {})))


def grid(cell):
    sizes = range(1, MOST_PARAMETERS + 1)
    heading("By shape and number of parameters", "Shape", "Unit", *sizes, "The paper")
    for shape, papers in TABLE_1.items():
        for (short, unit), paper in zip(UNITS.items(), papers, strict=True):
            # A polyline of one or two points is the Bézier function of as many.
            alike = ("bezier" if shape == "linear" and size <= 2 else shape for size in sizes)
            row(f"`{shape}`", short, *map(cell, [unit] * len(sizes), alike, sizes), paper)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--limit", type=int, help="fewer recordings of each corpus")
    args = parser.parse_args()
    cells = {name: scorer(args.corpora / "es" / name, args.limit or n) for name, n in CORPORA.items()}
    by_unit(cells)
    grid(cells["dona"])


if __name__ == "__main__":
    main()
