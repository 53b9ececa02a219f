"""The trainable models on a corpus's last tenth, from text alone, and in the papers' own settings.

python benchmarks/prosody.py ../shared/corpora/en/slt --lang en-US --voice us1
"""

import argparse
from functools import partial

import numpy as np

from ttsprosody import Prosody, Style, Synthesizer
from ttsprosody.core.prosody import hz_to_semitones
from ttsprosody.models.cart import CartDuration
from ttsprosody.models.cart.duration import PAPER_FACTORS
from ttsprosody.models.elasticity import ElasticityDuration
from ttsprosody.models.gamma import at_score, common_score, quantile_line
from ttsprosody.models.regression import RegressionDuration, RegressionIntensity, RegressionPitch
from ttsprosody.models.regression.slots import PAPER_PREDICTORS, mean_semitones
from ttsprosody.signal.pitch import track_pitch
from ttsprosody.signal.spectrum import FRAME_S
from ttsprosody.training import Score, as_spoken, fit_style, load_examples, score_style
from ttsprosody.training.scoring import compare, predict_all
from ttsprosody.training.tables import score_tables
from ttsprosody.training.targets import has_data, measured_values


def show(label, score):
    print(f"  {label:44} r {score.r:.3f}  RMSE {score.rmse:.2f}", flush=True)


def score_duration(model, pairs):
    return compare(
        "duration", pairs, predict_all("duration", model, pairs, [Prosody.blank(u) for u, _ in pairs])
    )


def keller(pairs, held_out):
    print("\nKeller's setting: 21 utterances, the 19 predictors, one round, the mean of every segment")
    pairs = pairs[:21]
    for slot, kind, values in (
        ("duration", RegressionDuration, lambda prosody: prosody.duration_ms),
        ("pitch", partial(RegressionPitch, sonorants_only=False), mean_semitones),
        ("intensity", RegressionIntensity, lambda prosody: prosody.intensity_db),
    ):
        if has_data(slot, pairs):
            model = kind(features=PAPER_PREDICTORS, rounds=1).fit(pairs)
            for label, part in (("fit", pairs), ("held out", held_out)):
                # The measured durations only place the F0 points; no predictor reads them.
                predicted = [values(model.predict(*pair)) for pair in part]
                show(
                    f"{slot} ({model.equation_.transform}), {label}",
                    Score([values(p) for _, p in part], predicted),
                )


def brinckmann_trouvain(style, pairs, held_out):
    print("\nBrinckmann and Trouvain's setting: their 19 factors, leaves of 50, no shrinkage")
    tree = CartDuration(features=PAPER_FACTORS, smallest_leaf=50, shrinkage=0).fit(pairs)
    for name, model in (("cart", tree), ("klatt", style.model("duration", "klatt"))):
        show(f"{name}, fit", score_duration(model, pairs))
        show(f"{name}, held out", score_duration(model, held_out))


def campbell(pairs, held_out):
    print("\nCampbell's setting: each syllable's measured duration, shared out at equal quantiles")
    gammas, predicted = ElasticityDuration().fit(pairs).gammas_, []
    for utt, prosody in held_out:
        known, syllable = np.isfinite(prosody.duration_ms), utt.phones.syllable_index
        root, spread = quantile_line(*gammas.columns(utt))
        total_ms = np.bincount(syllable, np.nan_to_num(prosody.duration_ms))
        score = common_score(root[known], spread[known], syllable[known], total_ms)
        predicted.append(at_score(root, spread, score[syllable]))
    show("held out", Score([prosody.duration_ms for _, prosody in held_out], predicted))


def rendered(style, held_out, voice):
    print(f"\nF0 at vowel centres, measured in the audio of {voice}")
    for name in style.model_names("pitch"):
        synthesizer, heard = Synthesizer(voice, lang=style.lang, style=style, pitch=name), []
        for utt, _ in held_out:
            speech = synthesizer.speak(utt.text)
            f0_hz = track_pitch(speech.audio, speech.sample_rate, (60.0, 400.0))
            centres = [(one.start + one.end) / 2 for one in speech.phones if one.phone != "_"]
            frames = np.minimum((np.array(centres) / FRAME_S).astype(int), len(f0_hz) - 1)
            heard.append(hz_to_semitones(f0_hz[frames], synthesizer.voice.pitch_hz))
        show(name, Score([measured_values("pitch", *pair) for pair in held_out], heard))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus")
    parser.add_argument("--lang", required=True)
    parser.add_argument("--limit", type=int)
    parser.add_argument("--jobs", type=int)
    parser.add_argument("--models", type=lambda text: text.split(","))
    parser.add_argument("--prior", type=Style.load, help="a style that never saw this speaker")
    parser.add_argument("--voice", help="also render the held-out sentences and measure their pitch")
    parser.add_argument("--development", action="store_true", help="score the tenth before the last")
    args = parser.parse_args()
    examples = load_examples(args.corpus, args.lang, limit=args.limit, jobs=args.jobs, progress=True).examples
    tenth = len(examples) // 10
    examples = examples[:-tenth] if args.development else examples
    training, test = examples[:-tenth], examples[-tenth:]
    for part in (training[:20], training):
        style = fit_style(part, prior=args.prior, models=args.models, jobs=args.jobs, progress=True)
        print(f"\nTrained on {len(part)} utterances, scored on {len(test)} others\n")
        print(score_tables(score_style(style, test)), flush=True)
    pairs, held_out = (as_spoken(part, style.model("prominence")) for part in (training, test))
    keller(pairs, held_out)
    brinckmann_trouvain(style, pairs, held_out)
    campbell(pairs, held_out)
    if args.voice:
        rendered(style, held_out, args.voice)


if __name__ == "__main__":
    main()
