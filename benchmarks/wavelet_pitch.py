"""The `wavelet` pitch model on the last tenth of a corpus: F0 at vowel centres in the rendered audio.

    python -m benchmarks.wavelet_pitch ../shared/corpora/en/slt

It is fitted on the first 20 utterances and on the first nine tenths, and speaks from text alone.
"""

import argparse
from pathlib import Path

import numpy as np

from ttsprosody import Style, Synthesizer
from ttsprosody.core.phones import SILENCE
from ttsprosody.core.prosody import hz_to_semitones
from ttsprosody.models.wavelet_pitch import WaveletPitch
from ttsprosody.signal.pitch import track_pitch
from ttsprosody.signal.spectrum import FRAME_S
from ttsprosody.training.examples import as_spoken, load_examples
from ttsprosody.training.targets import measured_values


def rendered_semitones(synthesizer: Synthesizer, text: str) -> np.ndarray:
    """At the centre of each phone; NaN where it is not voiced."""
    speech = synthesizer.speak(text)
    f0_hz = track_pitch(speech.audio, speech.sample_rate, (100.0, 400.0))
    frames = [int((one.start + one.end) / 2 / FRAME_S) for one in speech.phones if one.phone != SILENCE]
    return hz_to_semitones(f0_hz[frames], 100.0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpus", type=Path)
    prominence = Style.load("en-US").model("prominence", "wavelet")
    pairs = as_spoken(load_examples(parser.parse_args().corpus, "en-US", jobs=1).examples, prominence)
    n_training = len(pairs) - len(pairs) // 10
    test = pairs[n_training:]
    truth = np.concatenate([measured_values("pitch", *pair) for pair in test])
    for size in (20, n_training):
        # Rule durations, since a shipped duration model may have heard the test sentences.
        synthesizer = Synthesizer(
            "us1", style="rules", prominence=prominence, pitch=WaveletPitch().fit(pairs[:size])
        )
        ours = np.concatenate([rendered_semitones(synthesizer, utt.text) for utt, _ in test])
        both = np.isfinite(truth + ours)
        r, spread = np.corrcoef(ours[both], truth[both])[0, 1], ours[both].std() / truth[both].std()
        print(f"{size:5} utterances: r {r:.3f}, {spread:.2f} of the speaker's spread, on {both.sum()} vowels")


if __name__ == "__main__":
    main()
