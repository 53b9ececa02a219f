"""The built-in engine beside `mbrola`, on the same `.pho` files: pitch, timing, errors, quality and speed.

    python -m benchmarks.engines CORPORA [--voices us-slt de-kerstin]

Needs what benchmarks/recognisers.py does.
"""

import argparse
import time
from pathlib import Path

import numpy as np
import parselmouth

from benchmarks import peers
from benchmarks.intelligibility import errors_per_sentence
from benchmarks.recognisers import opinion_score, words
from benchmarks.voices import judged_sentences
from ttsprosody import Speech, Synthesizer, Voice, list_voices, render

ENGINES = ("mbrola", "builtin")
_N_SCORED = 30


def pitch_errors_cents(voice: Voice, engine: str) -> np.ndarray:
    """By Praat, over the middle of a level vowel, at 40 pitches within an octave of the voice's."""
    errors, vowel = [], next(name for name in ("A", "A:", "a") if name in voice.phones)
    for hz in voice.pitch_hz * 2 ** np.linspace(-1, 1, 40):
        speech = render([("_", 50), (vowel, 600, [(50, hz)]), ("_", 50)], voice=voice, engine=engine)
        sound = parselmouth.Sound(speech.audio.astype(float), speech.sample_rate)
        track = sound.to_pitch_ac(0.01, 0.7 * hz, very_accurate=True, pitch_ceiling=1.3 * hz)
        found = track.selected_array["frequency"][np.abs(track.xs() - 0.35) < 0.15]
        errors.append(1200 * np.log2(found[found > 0].mean() / hz))
    return np.abs(errors)


def edge_errors_ms(speeches: list[Speech]) -> np.ndarray:
    """How far the first and last samples that are not 0 lie from where a sentence's words start and end."""
    errors = []
    for speech in speeches:
        heard_s = np.flatnonzero(speech.audio)[[0, -1]] / speech.sample_rate
        errors += list(1000 * (heard_s - (speech.words[0].start, speech.words[-1].end)))
    return np.abs(errors)


def compare(voice: Voice, args: argparse.Namespace) -> None:
    is_english = voice.lang.startswith("en")
    lang = "en-US" if is_english else voice.lang
    judge, sentences = judged_sentences(args.corpora, lang, "report")
    sentences = sentences[: args.sentences if is_english else args.whisper]
    plans = list(map(Synthesizer(voice).plan, sentences))
    for engine in ENGINES:
        with Synthesizer(voice, engine=engine) as tts:
            tts.render(*plans[0])
            started = time.perf_counter()
            speeches = [tts.render(*plan) for plan in plans]
            ms = 1000 * (time.perf_counter() - started) / len(plans)
        clips = [speech.resampled(peers.SAMPLE_RATE).audio for speech in speeches]
        errors = errors_per_sentence(sentences, clips, judge, lang, False).sum()
        cells = [
            f"{voice.name}, {engine}",
            f"{pitch_errors_cents(voice, engine).max():.1f}",
            f"{edge_errors_ms(speeches).max():.1f}",
            f"{errors / sum(len(words(text, lang)) for text in sentences):.1%}",
            f"{opinion_score(clips[:_N_SCORED]):.2f}",
            f"{ms:.1f}",
        ]
        print(f"| {' | '.join(cells)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--voices", nargs="+", default=[one.name for one in list_voices() if one.bundled])
    parser.add_argument("--sentences", type=int, default=100, help="in English")
    parser.add_argument("--whisper", type=int, default=60, help="sentences in the other languages")
    args = parser.parse_args()
    heads = ["Voice and engine", "Worst pitch, cents", "Worst edge, ms", "Word errors", "Quality", "ms"]
    print(f"| {' | '.join(heads)} |\n{'|---' * len(heads)}|")
    for name in args.voices:
        compare(Voice.load(name), args)


if __name__ == "__main__":
    main()
