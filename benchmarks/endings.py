"""How closely a style follows a speaker over each sentence's last two words, from text alone.

    python -m benchmarks.endings CORPUS --lang en-US [--styles en-US conversational] [--plot FILE.png]

Each style is scored as it speaks, and with every rule tune laid over its model.
"""

import argparse
import copy
from collections import defaultdict

from ttsprosody import Prosody, Style
from ttsprosody.training import Score, as_spoken, load_examples
from ttsprosody.training.scoring import predict_all

N_PLOTTED = 20


def contours(style: Style, examples, *, by_rule: bool = False) -> list[tuple]:
    """Per example, its utterance, its measured prosody, and the style's pitch at the measured points."""
    pairs, pitch = as_spoken(examples, style.model("prominence")), copy.copy(style.model("pitch"))
    if by_rule:
        pitch.learned_tunes = ()
    given = [Prosody.blank(utt) for utt, _ in pairs]
    for slot in ("pauses", "duration", "pitch"):
        given = predict_all(slot, pitch if slot == "pitch" else style.model(slot), pairs, given)
    return [
        (utt, real, ours.semitones_at(ours.time_ms(real.f0_phone_index, real.f0_fraction)))
        for (utt, real), ours in zip(pairs, given, strict=True)
    ]


def cells(found: list[tuple]) -> dict[str, str]:
    by_tune = defaultdict(list)
    for utt, real, ours in found:
        is_late = utt.phones.word_index[real.f0_phone_index] >= len(utt.words) - 2
        for tune in ("all", utt.phrases.tune[-1]):
            by_tune[tune].append((real.f0_semitones[is_late], ours[is_late]))
    scores = {
        f"{tune} ({len(rows)})": Score(*zip(*rows, strict=True)) for tune, rows in sorted(by_tune.items())
    }
    return {name: f"{score.r:.2f}, {score.rmse:.1f}" for name, score in scores.items()}


def plot(found: dict[str, list[tuple]], path: str) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(18, 13), layout="constrained")
    for number, axes in enumerate(figure.subplots(5, N_PLOTTED // 5).flat):
        for name, rows in found.items():
            utt, real, ours = rows[number]
            axes.plot(real.f0_time_ms, ours, ".", markersize=4, label=name)
        axes.plot(real.f0_time_ms, real.f0_semitones, "k.", markersize=3, label="speaker")
        axes.set_xticks(real.start_ms[utt.word_first_phone], utt.words.text, rotation=40, fontsize=8)
        axes.set(title=utt.text[:60], ylim=(-10, 11))
    axes.legend()
    figure.savefig(path, dpi=80)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpus")
    parser.add_argument("--lang", required=True)
    parser.add_argument("--styles", nargs="+")
    parser.add_argument("--plot")
    args = parser.parse_args()
    examples, spoken = load_examples(args.corpus, args.lang).examples, {}
    print("r, and RMSE in semitones")
    for name in args.styles or [args.lang]:
        style = Style.load(name)
        spoken[name] = contours(style, examples)
        print(name, cells(spoken[name]))
        print(f"{name}, rule tunes", cells(contours(style, examples, by_rule=True)))
    if args.plot:
        plot(spoken, args.plot)


if __name__ == "__main__":
    main()
