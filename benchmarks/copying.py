"""How closely `copy` follows recordings, measured from its audio: python -m benchmarks.copying CORPUS"""

import argparse
import tempfile
from pathlib import Path

import numpy as np

from ttsprosody import Voice
from ttsprosody.corpus.measure import measure_recording
from ttsprosody.corpus.read import read_corpus
from ttsprosody.signal.audio import read_audio
from ttsprosody.signal.pitch import speaker_range, track_pitch
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.training import copy


def semitones(path):
    audio = read_audio(path)
    return 12 * np.log2(track_pitch(*audio, speaker_range([track_pitch(*audio)])))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus")
    parser.add_argument("--voice", default="us1")
    parser.add_argument("--limit", type=int, default=30)
    args = parser.parse_args()
    voice = Voice.load(args.voice)
    front_end, correlations, errors, boundaries = FrontEnd(voice.lang), [], [], []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "copy.wav")
        for recording in read_corpus(args.corpus, limit=args.limit).recordings:
            copy(recording.audio, recording.text, voice=voice, style="rules").save(path)
            original, copied = semitones(recording.audio), semitones(path)
            n_frames = min(len(original), len(copied))
            both = np.array([original[:n_frames], copied[:n_frames]])
            both = both[:, np.isfinite(both).all(axis=0)]
            correlations.append(np.corrcoef(both)[0, 1])
            errors.append(np.abs(both[1] - both[0] - np.median(both[1] - both[0])))
            one, other = (
                measure_recording(audio, front_end, text=recording.text).alignment.start_s
                for audio in (recording.audio, path)
            )
            boundaries.append(1000 * np.abs(one - other))
    error = np.concatenate(errors)
    print(f"{len(correlations)} recordings on {args.voice}")
    print(f"F0 r per recording: median {np.median(correlations):.3f}, lowest {min(correlations):.3f}")
    print(f"F0 error: median {np.median(error):.2f} semitones, {np.mean(error < 1):.1%} of frames within 1")
    print(f"Phone onsets, both aligned from audio: {np.concatenate(boundaries).mean():.1f} ms apart")


if __name__ == "__main__":
    main()
