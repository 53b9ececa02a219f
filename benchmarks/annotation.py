"""The wavelet annotation against its authors' toolkit and people's ToBI labels, and Campbell's lengthening.

    python -m benchmarks.annotation CORPORA [--reference TSV] [--only toolkit|tobi|lengthening]

The reference is the toolkit's default output for the first 120 recordings of slt, with the columns id, start,
end, word, prominence and boundary. The recipe was chosen on the first 60, which the ablation uses.

A word is accented if a pitch accent lies in it, and is followed by a break if it ends an intermediate
phrase. The last word of an utterance is left out of the breaks, since it always has one.
"""

import argparse
import csv
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import numpy as np
from scipy.signal import butter, sosfilt
from scipy.stats import mannwhitneyu

from ttsprosody.corpus.annotation import annotate
from ttsprosody.corpus.annotation.recipe import PAPER, SIGNALS, TOOLKIT, Recipe
from ttsprosody.corpus.annotation.signals import prosodic_signals
from ttsprosody.corpus.annotation.strengths import centres
from ttsprosody.corpus.measure import Example, measure_corpus
from ttsprosody.corpus.read import read_corpus
from ttsprosody.features import feature_values
from ttsprosody.files.textgrid import read_textgrid
from ttsprosody.signal.audio import read_audio
from ttsprosody.signal.intensity import track_intensity
from ttsprosody.synthesis.frontend import FrontEnd

N_TUNING = 60
SAME_TIME_S = 0.002


def raw_strengths(signals):
    """The paper's baseline: the signal's maximum in each word, and its depth between their middles."""
    start, end = (edge.round().astype(int) for edge in (signals.word_start, signals.word_end))
    highest = [signals.for_prominence[first : last + 1].max() for first, last in zip(start, end, strict=True)]
    return np.array(highest), -np.minimum.reduceat(signals.for_boundary, (start + end) // 2)


def measured(folder: Path, part: slice = slice(None)) -> list[Example]:
    corpus = read_corpus(folder)
    corpus = replace(corpus, recordings=corpus.recordings[part])
    return measure_corpus(corpus, FrontEnd("en-US"), jobs=1).examples


def reference_for(examples: list[Example], path: Path) -> np.ndarray:
    """The toolkit's two values for each word; NaN where we divide the words otherwise, as in "et cetera"."""
    with path.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    found = []
    for example in examples:
        own, times, utt = [row for row in rows if row["id"] == example.id], example.alignment, example.utt
        spans = np.array([[row["start"], row["end"]] for row in own], dtype=float)
        for span in np.c_[times.start_s[utt.word_first_phone], times.end_s[utt.word_last_phone]]:
            same = np.flatnonzero(np.abs(spans - span).max(axis=1) < SAME_TIME_S)
            found.append([own[same[0]][name] if len(same) else "nan" for name in ("prominence", "boundary")])
    return np.array(found, dtype=float)


def agreement(examples: list[Example], reference: np.ndarray, recipe: Recipe) -> list[float]:
    """r of prominence and boundary, of the two strengths, and of boundary with the last words.

    The toolkit does not measure the boundary after the last word, and writes 1.
    """
    found = annotate(examples, recipe)
    known = np.isfinite(reference[:, 0])
    inner = known & np.concatenate([np.arange(len(one.boundary))[::-1] > 0 for one in found])
    return [
        np.corrcoef(np.concatenate([getattr(one, name) for one in found])[words], reference[words, at])[0, 1]
        for name, at, words in (
            ("prominence", 0, known),
            ("boundary", 1, inner),
            ("peak_strength", 0, known),
            ("valley_strength", 1, inner),
            ("boundary", 1, known),
        )
    ]


def with_band_energy(example: Example) -> Example:
    audio, rate = read_audio(example.recording.audio)
    band = sosfilt(butter(5, (200, 5000), "bandpass", fs=rate, output="sos"), audio)
    return replace(example, tracks=example.tracks._replace(intensity_db=track_intensity(band, rate)))


def ablation(folder: Path, path: Path) -> None:
    examples = measured(folder, slice(N_TUNING))
    reference = reference_for(examples, path)

    def cells(recipe: Recipe, examples: list[Example] = examples) -> str:
        return "".join(f"{r:11.2f}" for r in agreement(examples, reference, recipe)[:2])

    print(f"{'r, on the tuning half':24}{'toolkit, but as paper':>22}{'paper, but as toolkit':>22}")
    print(f"{'':24}" + f"{'prominence':>11}{'boundary':>11}" * 2)
    print(f"{'no change':24}{cells(TOOLKIT)}{cells(PAPER)}")
    for name in Recipe._fields:
        if (ours := getattr(TOOLKIT, name)) != (theirs := getattr(PAPER, name)):
            print(
                f"{name:24}{cells(TOOLKIT._replace(**{name: theirs}))}{cells(PAPER._replace(**{name: ours}))}"
            )
    print(f"{'200 to 5,000 Hz':24}{cells(TOOLKIT, list(map(with_band_energy, examples)))}\n")


def compare_with_toolkit(folder: Path, path: Path) -> None:
    examples = measured(folder, slice(N_TUNING, 2 * N_TUNING))
    reference = reference_for(examples, path)
    print(f"{np.isfinite(reference[:, 0]).sum()} of {len(reference)} words in {len(examples)} recordings")
    print(f"{'r, held out':12} prominence   boundary       peak     valley  with last")
    for name, recipe in (("toolkit", TOOLKIT), ("paper", PAPER)):
        print(f"{name:12}" + "".join(f"{r:11.3f}" for r in agreement(examples, reference, recipe)))
    print()


def tobi(example: Example, folder: Path) -> tuple[np.ndarray, np.ndarray]:
    tiers = read_textgrid(folder / "textgrids" / f"{example.id}.TextGrid")
    ends = example.alignment.end_s[example.utt.word_last_phone]
    accented, breaks = np.zeros((2, len(ends)), dtype=bool)
    accented[[ends[:-1].searchsorted(tone.start) for tone in tiers["Tone"] if "*" in tone.label]] = True
    breaks[[np.abs(ends - phrase.end).argmin() for phrase in tiers["Intermediate"] if phrase.label]] = True
    return accented, breaks


def columns(pairs: list) -> tuple[np.ndarray, np.ndarray]:
    return np.concatenate([one[0] for one in pairs]), np.concatenate([one[1][:-1] for one in pairs])


def auc(labels: np.ndarray, values: np.ndarray) -> float:
    return mannwhitneyu(values[labels], values[~labels]).statistic / (labels.sum() * (~labels).sum())


def compare_with_tobi(folder: Path) -> None:
    examples = measured(folder)
    truth = columns([tobi(example, folder) for example in examples])
    print(f"{truth[0].sum()} accents in {len(truth[0])} words; {truth[1].sum()} breaks in {len(truth[1])}")
    print(f"{'two classes by k-means':24}accent %   AUC  break %   AUC")

    def report(name: str, pairs: list) -> None:
        cells = []
        for labels, values in zip(truth, map(np.nan_to_num, columns(pairs)), strict=True):
            accuracy = np.mean((values > centres(values, 2).mean()) == labels)
            cells.append(f"{100 * accuracy:8.1f}{auc(labels, values):6.2f}")
        print(f"{name:24}{' '.join(cells)}")

    for title, recipe in (("toolkit", TOOLKIT), ("paper", PAPER)):
        print(title)
        for names in (chosen for size in (1, 2, 3) for chosen in combinations(SIGNALS, size)):
            own = recipe._replace(signals=names)
            found, (up, down) = annotate(examples, own), own.given(has_audio=True).class_powers
            report(
                "  " + " ".join(names), [(one.peak_strength**up, one.valley_strength**down) for one in found]
            )
        report("  raw signal", [raw_strengths(prosodic_signals(example, recipe)) for example in examples])
    report("lengthening", [(one.accent_lengthening, one.final_lengthening) for one in found])
    print(f"{'majority':24}" + " ".join(f"{100 * max(x.mean(), 1 - x.mean()):8.1f}{0.5:6.2f}" for x in truth))


def campbell(folder: Path) -> None:
    """Accents are found without duration here, and phrase ends by pauses, so nothing is circular."""
    examples = measured(folder)
    found, rows = annotate(examples, TOOLKIT._replace(signals=("f0", "energy"))), []
    for example, one in zip(examples, found, strict=True):
        utt, pause_ms = example.utt, example.prosody.pause_ms
        is_final = pause_ms[utt.syllable_last_phone] >= 100
        is_final[-1] = True
        is_strong = feature_values(utt, "is_word_head") & (one.prominence[utt.syllables.word_index] >= 1.5)
        rows.append(np.c_[one.syllable_lengthening, utt.syllables.stress == 1, is_strong, is_final])
    table = np.concatenate(rows)
    stressed, strong, final = table[:, 3:].T.astype(bool)
    print(f"\n{'mean lengthening':28}syllables  onset nucleus   coda")
    for name, chosen in (
        ("unstressed, not final", ~stressed & ~final),
        ("stressed, not final", stressed & ~final),
        ("strong accent, not final", stressed & strong & ~final),
        ("unstressed, final", ~stressed & final),
        ("stressed, final", stressed & final),
    ):
        print(f"{name:28}{chosen.sum():9}" + "".join(f"{x:+7.2f}" for x in np.nanmean(table[chosen, :3], 0)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--reference", type=Path)
    parser.add_argument("--only", choices=("toolkit", "tobi", "lengthening"))
    args = parser.parse_args()
    if args.only == "toolkit" and not args.reference:
        parser.error("--only toolkit needs --reference")
    english = args.corpora / "en"
    if args.reference and args.only in (None, "toolkit"):
        ablation(english / "slt", args.reference)
        compare_with_toolkit(english / "slt", args.reference)
    if args.only in (None, "tobi"):
        compare_with_tobi(english / "emu_ae")
    if args.only in (None, "lengthening"):
        campbell(english / "slt")


if __name__ == "__main__":
    main()
