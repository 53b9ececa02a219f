"""The wavelet annotation against people's ToBI labels, and Campbell's lengthening in a larger corpus.

    python -m benchmarks.annotation CORPORA

A word is accented if a pitch accent lies in it, and is followed by a break if it ends an intermediate
phrase. The last word of an utterance is left out of the breaks, since it always has one.
"""

import argparse
from itertools import combinations
from pathlib import Path

import numpy as np
from sklearn.metrics import roc_auc_score

from ttsprosody.corpus.annotation import annotate
from ttsprosody.corpus.annotation.signals import SIGNALS, prosodic_signals
from ttsprosody.corpus.annotation.strengths import centres, raw_strengths
from ttsprosody.corpus.measure import Example, measure_corpus
from ttsprosody.corpus.read import read_corpus
from ttsprosody.features import feature_values
from ttsprosody.files.textgrid import read_textgrid
from ttsprosody.synthesis.frontend import FrontEnd


def measured(folder: Path) -> list[Example]:
    return measure_corpus(read_corpus(folder), FrontEnd("en-US"), jobs=1).examples


def tobi(example: Example, folder: Path) -> tuple[np.ndarray, np.ndarray]:
    tiers = read_textgrid(folder / "textgrids" / f"{example.id}.TextGrid")
    ends = example.alignment.end_s[example.utt.word_last_phone]
    accented, breaks = np.zeros((2, len(ends)), dtype=bool)
    accented[[ends[:-1].searchsorted(tone.start) for tone in tiers["Tone"] if "*" in tone.label]] = True
    breaks[[np.abs(ends - phrase.end).argmin() for phrase in tiers["Intermediate"] if phrase.label]] = True
    return accented, breaks


def columns(pairs: list) -> tuple[np.ndarray, np.ndarray]:
    return np.concatenate([one[0] for one in pairs]), np.concatenate([one[1][:-1] for one in pairs])


def compare_with_tobi(folder: Path) -> None:
    examples = measured(folder)
    truth = columns([tobi(example, folder) for example in examples])
    print(f"{truth[0].sum()} accents in {len(truth[0])} words; {truth[1].sum()} breaks in {len(truth[1])}")
    print(f"{'two classes by k-means':24}accent %   AUC  break %   AUC")

    def report(name: str, pairs: list) -> None:
        cells = []
        for labels, values in zip(truth, map(np.nan_to_num, columns(pairs)), strict=True):
            accuracy = np.mean((values > centres(values, 2).mean()) == labels)
            cells.append(f"{100 * accuracy:8.1f}{roc_auc_score(labels, values):6.2f}")
        print(f"{name:24}{' '.join(cells)}")

    for names in (chosen for size in (1, 2, 3) for chosen in combinations(SIGNALS, size)):
        found = annotate(examples, signals=names)
        report(" ".join(names), [(one.peak_strength**0.5, one.valley_strength) for one in found])
    report("raw signal", [raw_strengths(prosodic_signals(example, SIGNALS)) for example in examples])
    report("lengthening", [(one.accent_lengthening, one.final_lengthening) for one in found])
    print(f"{'majority':24}" + " ".join(f"{100 * max(x.mean(), 1 - x.mean()):8.1f}{0.5:6.2f}" for x in truth))


def campbell(folder: Path) -> None:
    """Accents are found without duration here, and phrase ends by pauses, so nothing is circular."""
    examples = measured(folder)
    found, rows = annotate(examples, signals=("f0", "energy")), []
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
    corpora = parser.parse_args().corpora
    compare_with_tobi(corpora / "en" / "emu_ae")
    campbell(corpora / "en" / "slt")


if __name__ == "__main__":
    main()
