"""Every trainable model on a corpus's last tenth, from text alone, and in its paper's own setting.

    python -m benchmarks.prosody CORPORA/en/slt --lang en-US --voice us1

It prints the tables of docs/models.md, in their order.
"""

import argparse
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np

from ttsprosody import Prosody, Style, Synthesizer, model_class
from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.core.prosody import hz_to_semitones
from ttsprosody.models.cart.duration import PAPER_FACTORS
from ttsprosody.models.elasticity.gamma import at_score, common_score, quantile_line
from ttsprosody.models.regression.slots import PAPER_PREDICTORS, mean_semitones
from ttsprosody.signal.pitch import track_pitch
from ttsprosody.signal.spectrum import FRAME_S
from ttsprosody.training import Score, as_spoken, fit_style, load_examples, score_style
from ttsprosody.training.scoring.targets import measured_values

FEW = 20
TITLES = {
    "duration": "Duration per phone, ms",
    "pitch": "F0 at vowel centres, semitones",
    "intensity": "Intensity per phone, dB",
    "pauses": "Pauses between words, ms",
}
# The papers' own figures.
KELLER = {"duration": (0.735, 0.686), "pitch": (0.502, 0.294), "intensity": (0.790, 0.721)}
BRINCKMANN = {"cart": ("0.89, 20.4", "0.86, 22.5"), "klatt": ("0.82, 25.6", "0.79, 27.4")}


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def heading(title, *cells):
    print(f"\n{title}\n")
    row(*cells)
    print("|---" * len(cells) + "|")


def held_out_scores(few, many, n_training):
    heading("Scores", "", "Model", f"From {n_training} utterances", "RMSE", f"From the first {FEW}", "RMSE")
    for slot, title in TITLES.items():
        ranked = sorted(many[slot].items(), key=lambda item: -item[1].r)
        # `ensemble` stands as `best`, and a phone's mean says nothing of pitch.
        hidden = ("ensemble", "phone_mean") if slot == "pitch" else ("ensemble",)
        for number, (name, score) in enumerate(item for item in ranked if item[0] not in hidden):
            (low, high), small = score.intervals["r"], few[slot][name]
            digits = 1 if slot in ("duration", "pauses") else 2
            row(
                "" if number else title,
                "mean per phone" if name == "phone_mean" else f"`{name}`",
                f"{score.r:.3f} ({low:.3f} to {high:.3f})",
                f"{score.rmse:.{digits}f}",
                *(("", "") if name == "rules" else (f"{small.r:.3f}", f"{small.rmse:.{digits}f}")),
            )
    for slot in ("duration", "pitch"):
        biases = [score.bias for name, score in few[slot].items() if name not in ("rules", "phone_mean")]
        print(f"\nBias from the first {FEW}, {TITLES[slot]}: {min(biases):+.1f} to {max(biases):+.1f}")


def heard(pairs, voice, **models):
    """F0 at vowel centres in the rendered audio, against the recordings'."""
    found = []
    with Synthesizer(voice, lang=pairs[0][0].lang, **models) as tts:
        for utt, _ in pairs:
            speech = tts.speak(utt.text)
            f0_hz = track_pitch(speech.audio, speech.sample_rate, (60.0, 400.0))
            centres = [(one.start + one.end) / 2 for one in speech.phones if one.phone != SILENCE]
            frames = np.minimum((np.array(centres) / FRAME_S).astype(int), len(f0_hz) - 1)
            found.append(hz_to_semitones(f0_hz[frames], tts.voice.pitch_hz))
    return Score([measured_values("pitch", *pair) for pair in pairs], found)


def rendered(style, scores, held_out, voice):
    names = ["best", "regression", "wavelet", "memoint", "cart"]
    heading("In the audio", "F0", *(f"`{name}`" for name in names))
    found = (heard(held_out, voice, style=style, pitch=name) for name in names)
    row(f"r in the audio that {voice} renders", *(f"{score.r:.3f}" for score in found))
    row("Spread, over the speaker's", *(f"{scores['pitch'][name].spread:.2f}" for name in names))


def with_shipped_prominence(training, test, voice):
    prominence = Style.default(test[0].utt.lang).model("prominence")
    pairs, held_out = (as_spoken(part, prominence) for part in (training, test))
    columns = "Model", "Utterances", "r", "Spread", "Fitting", "Stored", "Per sentence"
    heading("With the shipped prominence model, in the audio", *columns)
    for name in ("wavelet", "memoint"):
        for part in (pairs[:FEW], pairs):
            started = time.process_time()
            model = model_class("pitch", name)().fit(part)
            fitted = time.process_time()
            for pair in held_out:
                model.predict(*pair)
            predict_ms = 1000 * (time.process_time() - fitted) / len(held_out)
            with tempfile.TemporaryDirectory() as folder:
                model.save(Path(folder))
                size_kb = sum(path.stat().st_size for path in Path(folder).iterdir()) / 1000
            # Rule durations, since a shipped duration model may have heard the test sentences.
            score = heard(held_out, voice, style="rules", prominence=prominence, pitch=model)
            costs = f"{fitted - started:.1f} s", f"{size_kb:.0f} kB", f"{predict_ms:.1f} ms"
            row(f"`{name}`", len(part), f"{score.r:.2f}", f"{score.spread:.2f}", *costs)
    print("\nMEMOInt's ranking:", ", ".join(label.name for label in model.labels_))


def keller(pairs, held_out):
    columns = "", "Paper, BP, fit", "Paper, DH, fit", "Ours, fit", "Ours, held out", "Our transform"
    heading("Keller and Zellner Keller's setting", *columns)
    pairs = pairs[:21]
    for slot, settings, values in (
        ("duration", {}, lambda prosody: prosody.duration_ms),
        ("pitch", {"sonorants_only": False}, mean_semitones),
        ("intensity", {}, lambda prosody: prosody.intensity_db),
    ):
        model = model_class(slot, "regression")(features=PAPER_PREDICTORS, rounds=1, **settings).fit(pairs)
        # The measured durations only place the F0 points; no predictor reads them.
        ours = (
            Score([values(real) for _, real in part], [values(model.predict(*pair)) for pair in part]).r
            for part in (pairs, held_out)
        )
        row(TITLES[slot].split()[0], *(f"{r:.3f}" for r in (*KELLER[slot], *ours)), model.equation_.transform)


def duration_cell(model, pairs):
    predicted = [model.predict(utt, Prosody.blank(utt)).duration_ms for utt, _ in pairs]
    score = Score([real.duration_ms for _, real in pairs], predicted)
    return f"{score.r:.3f}, {score.rmse:.1f}"


def brinckmann_trouvain(style, pairs, held_out):
    columns = "", "Paper (kko), fit", "Paper (kko), held out", "Ours, fit", "Ours, held out"
    heading("Brinckmann and Trouvain's setting", *columns)
    tree = model_class("duration", "cart")(features=PAPER_FACTORS, smallest_leaf=50, shrinkage=0).fit(pairs)
    for name, model in (("cart", tree), ("klatt", style.model("duration", "klatt"))):
        row(f"`{name}`", *BRINCKMANN[name], *map(partial(duration_cell, model), (pairs, held_out)))


def campbell(style, held_out):
    gammas, predicted = style.model("duration", "elasticity").gammas_, []
    for utt, prosody in held_out:
        known, syllable = np.isfinite(prosody.duration_ms), utt.phones.syllable_index
        root, spread = quantile_line(*gammas.columns(utt))
        total_ms = np.bincount(syllable, np.nan_to_num(prosody.duration_ms))
        score = common_score(root[known], spread[known], syllable[known], total_ms)
        predicted.append(at_score(root, spread, score[syllable]))
    r = Score([prosody.duration_ms for _, prosody in held_out], predicted).r
    print(f"\nCampbell's setting, given each syllable's measured duration: r {r:.3f}")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpus")
    parser.add_argument("--lang", required=True)
    parser.add_argument("--voice", required=True, help="renders the held-out sentences")
    parser.add_argument("--limit", type=int)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--development", action="store_true", help="score the tenth before the last")
    args = parser.parse_args()
    examples = load_examples(args.corpus, args.lang, limit=args.limit, jobs=args.jobs).examples
    tenth = len(examples) // 10
    examples = examples[:-tenth] if args.development else examples
    training, test = examples[:-tenth], examples[-tenth:]
    print(f"{len(training)} utterances to train, and {len(test)} held out")
    small, style = (
        fit_style(part, models=list(TITLES), jobs=args.jobs) for part in (training[:FEW], training)
    )
    few, many = (score_style(one, test) for one in (small, style))
    held_out_scores(few, many, len(training))
    pairs, held_out = (as_spoken(part, style.model("prominence")) for part in (training, test))
    rendered(style, many, held_out, args.voice)
    with_shipped_prominence(training, test, args.voice)
    keller(pairs, held_out)
    brinckmann_trouvain(style, pairs, held_out)
    campbell(style, held_out)


if __name__ == "__main__":
    main()
