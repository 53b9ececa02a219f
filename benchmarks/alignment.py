"""Score the aligner against the labels of a corpus.

    python -m benchmarks.alignment CORPORA/en/timit_sample --lang en-US --ids '^(falk|fbcg)'

Word boundaries are the start and the end of each word that both texts have. Phone boundaries are the start
and the end of each phone that edit distance pairs with a labelled one, closures joined to their releases.
"""

import argparse
import os
import re
import tempfile
import time
from dataclasses import replace
from difflib import SequenceMatcher

import numpy as np

from ttsprosody.corpus.align.matching import counterparts, match_labels
from ttsprosody.corpus.measure import align_recording, measure_corpus
from ttsprosody.corpus.measure.workers import audio_for, each_recording
from ttsprosody.corpus.read import Skipped, read_corpus
from ttsprosody.corpus.read.labels import UNKNOWN
from ttsprosody.synthesis.frontend import FrontEnd


def align_all(recordings, front_end):
    def work(recording, audio):
        _, _, utt, alignment = align_recording(front_end, replace(recording, alignment=None), audio)
        return recording, utt, alignment

    items = ((one, audio_for(1, one)) for one in recordings)
    done = each_recording(work, items, 1, total=len(recordings), title="", progress=False)
    return [one for one in done if not isinstance(one, Skipped)]


def word_errors_ms(words, labelled):
    spellings = [[re.sub(r"\W", "", word.label.lower()) for word in tier] for tier in (words, labelled)]
    return [
        1000 * (words[ours + step][edge] - labelled[theirs + step][edge])
        for ours, theirs, size in SequenceMatcher(None, *spellings, autojunk=False).get_matching_blocks()
        for step in range(size)
        for edge in (0, 1)
    ]


def phone_errors_ms(phones, labelled):
    found = counterparts([phone.label for phone in phones], [phone.label for phone in labelled])
    return [
        1000 * (phone[edge] - labelled[index][edge])
        for phone, index in zip(phones, found, strict=True)
        if index >= 0 and labelled[index].label != UNKNOWN
        for edge in (0, 1)
    ]


def report(aligned):
    words, phones, durations = [], [], []
    for recording, utt, alignment in aligned:
        tiers, given = alignment.tiers(utt), match_labels(utt, recording.alignment)
        words += word_errors_ms(tiers["words"], recording.alignment.words)
        phones += phone_errors_ms(tiers["phones"], recording.alignment.phones)
        durations.append([(one.end_s - one.start_s)[given.measured] for one in (alignment, given)])
    for name, errors in (("word", np.abs(words)), ("phone", np.abs(phones))):
        within = ", ".join(f"{np.mean(errors <= ms):.1%} within {ms} ms" for ms in (10, 25, 50))
        print(f"{len(errors)} {name} boundaries: mean error {errors.mean():.1f} ms, {within}")
    print(f"phone durations: r {np.corrcoef(np.hstack(durations))[0, 1]:.3f}")


def count_flagged(aligned):
    return sum(bool(alignment.mismatch(utt)) for _, utt, alignment in aligned)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus")
    parser.add_argument("--lang", required=True)
    parser.add_argument("--ids", default="", help="only ids that match this regular expression")
    parser.add_argument("--last", type=int, default=0, help="only the last so many recordings")
    parser.add_argument(
        "--measure", action="store_true", help="also time the measuring of pitch and intensity"
    )
    args = parser.parse_args()

    corpus, front_end = read_corpus(args.corpus), FrontEnd(args.lang)
    recordings = [r for r in corpus.recordings if r.audio and re.search(args.ids, r.id)][-args.last :]
    started = time.process_time()
    aligned = align_all(recordings, front_end)
    minutes = sum(alignment.duration_s for *_, alignment in aligned) / 60
    spent_s = time.process_time() - started
    print(f"{len(aligned)} of {len(recordings)} aligned: {minutes:.1f} min in {spent_s:.1f} s of one core")
    if args.measure:
        started = time.process_time()
        measure_corpus(
            replace(corpus, recordings=[replace(r, alignment=None) for r in recordings]), front_end, jobs=1
        )
        print(f"measured in a further {time.process_time() - started:.1f} s")
    if labelled := [one for one in aligned if one[0].alignment]:
        report(labelled)

    pairs = zip(recordings, recordings[3:] + recordings[:3], strict=True)
    swapped = [replace(one, text=other.text) for one, other in pairs if one.text != other.text]
    wrong = align_all(swapped, front_end)
    n_caught = count_flagged(wrong) + len(swapped) - len(wrong)
    print(
        f"flagged: {count_flagged(aligned)} of {len(aligned)} own texts, {n_caught} of {len(swapped)} swapped"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as cache:
        os.environ["TTSPROSODY_CACHE"] = cache
        main()
