"""Measure the `gain` for voices' YAML files, and check a voice on real text.

    python -m recipes.voice_levels CORPORA/en/harvard/sentences.txt en1 us1 us2 us3

The text has one sentence a line, bare or as ``id|text``. For each voice this prints the gain that brings
its speech to the common level, the level and peak that its present gain gives, and its repairs.
"""

import argparse
import logging
from collections import Counter

import numpy as np

from ttsprosody import Synthesizer
from ttsprosody.files.reading import read_text
from ttsprosody.mbrola.engine import Engine, gain_of
from ttsprosody.mbrola.engine.level import PEAK, gain_from, level_dbfs
from ttsprosody.mbrola.pho import parse_pho
from ttsprosody.mbrola.score import score_lines
from ttsprosody.mbrola.voice import Voice


def measure(name, sentences, lang):
    voice, tts = Voice.load(name), Synthesizer(voice=name, lang=lang)
    gain = gain_of(voice, engine := Engine())
    energy, n_samples, peaks, repairs = 0.0, 0, [], Counter()
    for sentence in sentences:
        speech = tts.speak(sentence)
        repairs.update(repair.rpartition(f"{voice.name} has ")[2] for repair in speech.repairs)
        score = score_lines(parse_pho(speech.pho), voice, strict=True)
        audio = engine.render(score, voice)
        spans = zip(score.lines, score.start, score.end, strict=True)
        sound = np.concatenate([audio[a:b] for line, a, b in spans if line.name != voice.silence])
        energy += 10 ** (level_dbfs(sound) / 10) * len(sound)
        n_samples += len(sound)
        peaks.append(np.abs(audio).max() * gain)
    level = 10 * np.log10(energy / n_samples)
    print(
        f"{voice.name}  gain: {gain_from(level):.2f}  "
        f"(at {gain:.2f}: {level + 20 * np.log10(gain):.1f} dBFS, peak {max(peaks):.2f}, "
        f"limited in {sum(peak > PEAK for peak in peaks)} of {len(peaks)} sentences)  "
        f"repairs: {repairs.total()}",
        *(f"\n  {n} times {repair}" for repair, n in repairs.most_common(8)),
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("text")
    parser.add_argument("voices", nargs="+")
    parser.add_argument("--lang", help="speak this language rather than each voice's own")
    parser.add_argument("--limit", type=int, help="take only the first LIMIT sentences")
    args = parser.parse_args()
    logging.getLogger("ttsprosody").setLevel(logging.ERROR)  # Repairs are counted, not told one by one.
    lines = [line.rpartition("|")[2] for line in read_text(args.text).splitlines() if line.strip()]
    for name in args.voices:
        measure(name, lines[: args.limit], args.lang)


if __name__ == "__main__":
    main()
