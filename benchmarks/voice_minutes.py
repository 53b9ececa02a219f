"""Word errors and quality of a built voice against the minutes of speech that it was built from.

    python -m benchmarks.voice_minutes CORPORA [--corpus en/kathleen] [--plot docs/voice-minutes.png]

Each voice is what `voices build` makes of the corpus's first recordings, in its own style. A second take of a
sentence comes only after all first ones.
"""

import argparse
import shutil
import tempfile
from collections import Counter
from pathlib import Path

from matplotlib.figure import Figure

from benchmarks import peers
from benchmarks.intelligibility import errors_per_sentence, sentences_for
from benchmarks.recognisers import WAV2VEC2, opinion_score, words
from ttsprosody import Style, Voice
from ttsprosody.training import build_voice


def judge(voice: Voice | str, sentences: list[str]) -> tuple[float, float]:
    clips = peers.ours(sentences, voice)
    errors = errors_per_sentence(sentences, clips, WAV2VEC2, "en-US", False).sum()
    return 100 * errors / sum(len(words(text, "en-US")) for text in sentences), opinion_score(clips[:30])


def first_takes_first(corpus: Path, copy: Path) -> Path:
    rows, takes = (corpus / "metadata.csv").read_text(encoding="utf-8").splitlines(), Counter()

    def take_number(row: str) -> int:
        takes[text := row.split("|")[1]] += 1
        return takes[text]

    shutil.copytree(corpus / "wavs", copy / "wavs")
    (copy / "wavs").chmod(0o700)  # The corpus may be read-only.
    (copy / "metadata.csv").write_text("\n".join(sorted(rows, key=take_number)) + "\n", encoding="utf-8")
    return copy


def plot(rows: list[tuple[float, float, float]], classic: tuple[float, float], path: Path) -> None:
    figure = Figure(figsize=(9, 3.2), dpi=100, layout="constrained")
    minutes, *measures = zip(*rows, strict=True)
    titles = "Word errors (%)", "Quality (Distill-MOS, 1 to 5)"
    for axes, values, level, title in zip(figure.subplots(1, 2), measures, classic, titles, strict=True):
        axes.plot(minutes, values, "o-", label="a built voice")
        axes.axhline(level, color="0.4", linestyle="--", label="us1")
        axes.set(xscale="log", xlabel="Minutes recorded", title=title)
        axes.set_xticks(minutes, [f"{one:.2g}" for one in minutes])
        axes.minorticks_off()
        axes.legend(frameon=False)
    figure.axes[0].set_ylim(bottom=0)
    figure.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--corpus", default="en/kathleen")
    parser.add_argument("--recordings", type=int, nargs="+", default=[25, 70, 240, 1200])
    parser.add_argument("--sentences", type=int, default=60)
    parser.add_argument(
        "--voices", type=Path, help="a folder that keeps the voices, so that a run can resume"
    )
    parser.add_argument("--plot", type=Path, default=Path("voice-minutes.png"))
    parser.add_argument("--jobs", type=int)
    args = parser.parse_args()
    sentences, rows = sentences_for(args.corpora, "en-US", "report")[: args.sentences], []
    classic = judge("us1", sentences)
    print("| Minutes | Word errors | Quality |\n|---|---|---|\n| us1 | {:.1f}% | {:.2f} |".format(*classic))
    with tempfile.TemporaryDirectory() as scratch:
        corpus = first_takes_first(args.corpora / args.corpus, Path(scratch, "corpus"))
        for limit in args.recordings:
            folder = Path(args.voices or scratch, f"first-{limit}")
            if not folder.exists():
                build_voice(corpus, folder, lang="en-US", limit=limit, jobs=args.jobs)
            voice = Voice.load(folder)
            rows.append((Style.load(voice.style).about["recorded_s"] / 60, *judge(voice, sentences)))
            print("| {:.1f} | {:.1f}% | {:.2f} |".format(*rows[-1]), flush=True)
    plot(rows, classic, args.plot)


if __name__ == "__main__":
    main()
