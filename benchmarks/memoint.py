"""MEMOInt on held-out speech: in the settings of the paper's tables, and from text alone.

python -m benchmarks.memoint tables ../shared/corpora/es/dona --lang es --grid
python -m benchmarks.memoint text ../shared/corpora/en/slt --lang en-US --voice us1
"""

import argparse
import tempfile
import time
from pathlib import Path

import numpy as np

from ttsprosody import Style, Synthesizer
from ttsprosody.core.phones import SILENCE
from ttsprosody.core.prosody import hz_to_semitones, semitones_to_hz
from ttsprosody.models.memoint import MemointPitch
from ttsprosody.models.memoint.labels import PAPER_FEATURES
from ttsprosody.models.memoint.shapes import MOST_PARAMETERS, SHAPES
from ttsprosody.models.memoint.units import UNITS
from ttsprosody.signal.pitch import track_pitch
from ttsprosody.signal.spectrum import FRAME_S
from ttsprosody.training import Score, as_spoken, load_examples
from ttsprosody.training.targets import measured_values

PAPER = {"features": PAPER_FEATURES, "shrinkage": 0.0}


def contour_score(model, pairs):
    """Over every voiced frame, in Hz, with the recording's own timing, as in the paper."""
    predicted = [
        semitones_to_hz(model.predict(utt, real).semitones_at(real.f0_time_ms), real.reference_hz)
        for utt, real in pairs
    ]
    return Score([real.f0_hz for _, real in pairs], predicted)


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def tables(pairs, *, grid):
    cut = len(pairs) * 3 // 4
    training, test = pairs[:cut], pairs[cut:]

    def cell(**settings):
        score = contour_score(MemointPitch(**settings).fit(training), test)
        return f"{score.rmse:.1f} / {score.r:.2f}"

    f0_hz = np.concatenate([real.f0_hz for _, real in test])
    print(f"{cut} utterances to train and {len(test)} to test. Cells are RMSE in Hz / r.")
    print(f"Test F0: mean {np.nanmean(f0_hz):.0f} Hz, standard deviation {np.nanstd(f0_hz):.1f} Hz.")
    print(f"The defaults: {cell()}\n\nTable 5: four Bézier parameters")
    row("Unit", "The paper's features, plain means", "Our features and shrinkage")
    for unit in UNITS:
        row(unit, cell(unit=unit, n_parameters=4, **PAPER), cell(unit=unit, n_parameters=4))
    if grid:
        print(f"\nTable 1: our features and shrinkage, with 1 to {MOST_PARAMETERS} parameters")
        for shape in SHAPES:
            for unit in UNITS:
                sizes = range(1, MOST_PARAMETERS + 1)
                row(shape, unit, *(cell(unit=unit, shape=shape, n_parameters=size) for size in sizes))


def heard_semitones(synthesizer, text):
    """At the centre of each phone of the rendered audio; NaN where it is not voiced."""
    speech = synthesizer.speak(text)
    f0_hz = track_pitch(speech.audio, speech.sample_rate, (60.0, 400.0))
    frames = [int((one.start + one.end) / 2 / FRAME_S) for one in speech.phones if one.phone != SILENCE]
    return hz_to_semitones(f0_hz[np.minimum(frames, len(f0_hz) - 1)], synthesizer.voice.pitch_hz)


def from_text(pairs, prominence, voice):
    cut = len(pairs) - len(pairs) // 10
    test = pairs[cut:]
    print(f"F0 at the vowel centres of the last {len(test)} utterances, in the rendered audio")
    for size in (20, cut):
        started = time.process_time()
        model = MemointPitch().fit(pairs[:size])
        fitted = time.process_time()
        for pair in test:
            model.predict(*pair)
        predict_ms = 1000 * (time.process_time() - fitted) / len(test)
        with tempfile.TemporaryDirectory() as folder:
            model.save(Path(folder))
            size_kb = sum(path.stat().st_size for path in Path(folder).iterdir()) / 1000
        # Rule durations, since a shipped duration model may have heard the test sentences.
        synthesizer = Synthesizer(
            voice, lang=test[0][0].lang, style="rules", prominence=prominence, pitch=model
        )
        heard = [heard_semitones(synthesizer, utt.text) for utt, _ in test]
        score = Score([measured_values("pitch", *pair) for pair in test], heard)
        print(
            f"{size:5} utterances: r {score.r:.3f}, spread {score.spread:.2f}, {score.n} vowels; fitted in "
            f"{fitted - started:.1f} s, {size_kb:.0f} kB, {predict_ms:.2f} ms a sentence",
            flush=True,
        )
    print(model.describe())


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("what", choices=["tables", "text"])
    parser.add_argument("corpus")
    parser.add_argument("--lang", required=True)
    parser.add_argument("--limit", type=int)
    parser.add_argument("--voice")
    parser.add_argument("--prominence", default="rules", help="a model of the language's shipped style")
    parser.add_argument("--grid", action="store_true", help="every unit, shape and number of parameters")
    args = parser.parse_args()
    style = Style(args.lang) if args.prominence == "rules" else Style.load(args.lang)
    prominence = style.model("prominence", args.prominence)
    pairs = as_spoken(load_examples(args.corpus, args.lang, limit=args.limit, jobs=1).examples, prominence)
    if args.what == "tables":
        tables(pairs, grid=args.grid)
    else:
        from_text(pairs, prominence, args.voice)


if __name__ == "__main__":
    main()
