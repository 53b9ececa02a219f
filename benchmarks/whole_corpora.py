"""Speak whole corpora on every voice, and count failures, repairs, clipped samples and lost words.

python -m benchmarks.whole_corpora CORPORA
"""

import argparse
import lzma
import re
from itertools import cycle
from pathlib import Path

import numpy as np

from ttsprosody import Synthesizer, TtsProsodyError
from ttsprosody.mbrola.voice import installed_voices, voice_language


def lost_words(text: str, spans: list[tuple[int, int]]) -> list[str]:
    """Runs of Latin letters or digits that no spoken word points at."""
    runs = re.finditer(r"[0-9A-Za-zÀ-ÖØ-öø-ÿ]+", text)
    return [
        run[0] for run in runs if not any(start < run.end() and run.start() < end for start, end in spans)
    ]


def speak_all(name: str, sentences: list[str], voices: list[str]) -> None:
    failures = repairs = clipped = 0
    lost = []
    for text, tts in zip(sentences, cycle([Synthesizer(voice) for voice in voices])):
        try:
            pieces = list(tts.stream(text, ssml=False))
        except TtsProsodyError:
            failures += 1
            continue
        repairs += sum(len(piece.repairs) for piece in pieces)
        clipped += sum(int((np.abs(piece.audio) >= 0.999).sum()) for piece in pieces)
        lost += lost_words(text, [word.span for piece in pieces for word in piece.words])
    counts = f"{len(sentences)} | {failures} | {repairs} | {clipped} | {len(lost)} {' '.join(lost[:8])}"
    print(f"| {name} | {' '.join(voices)} | {counts} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    corpora = parser.parse_args().corpora
    print("| Text | Voices, in turn | Sentences | Failures | Repairs | Clipped samples | Lost words |")
    for lang in ("en", "de", "es", "fr"):
        treebank = lzma.decompress(next((corpora / lang / "ud").glob("*-test.*")).read_bytes()).decode()
        voices = [name for name in installed_voices() if (voice_language(name) or "").startswith(lang)]
        speak_all(f"UD {lang}, test", re.findall(r"^# text = (.*)$", treebank, re.MULTILINE), voices)
    sentences = (corpora / "en/harvard/sentences.txt").read_text(encoding="utf-8").splitlines()
    sentences += [
        row.split("|")[1]
        for row in (corpora / "en/slt/metadata.csv").read_text(encoding="utf-8").splitlines()
    ]
    for voice in ("en1", "us1", "us2", "us3"):
        speak_all("Harvard and slt", sentences, [voice])


if __name__ == "__main__":
    main()
