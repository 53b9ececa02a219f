"""Speak whole corpora on every voice, and count failures, repairs, clipped samples and lost words.

python -m benchmarks.whole_corpora CORPORA [--bundled]
"""

import argparse
import lzma
import re
import subprocess
from itertools import cycle
from pathlib import Path

import numpy as np

from benchmarks.voices import judged_sentences
from ttsprosody import Synthesizer, TtsProsodyError
from ttsprosody.mbrola.engine.program import find_mbrola
from ttsprosody.mbrola.voice import installed_voices, voice_language
from ttsprosody.mbrola.voice.bundled import bundled_voices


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
        if tts.voice.bundled:  # They must also do without our lower volume, in plain mbrola.
            command, pho = [*find_mbrola(), tts.voice.path, "-", "-.raw"], "".join(one.pho for one in pieces)
            done = subprocess.run(command, input=pho.encode(), capture_output=True)
            failures += bool(done.returncode or done.stderr)
            clipped += int((np.abs(np.frombuffer(done.stdout, "<i2").astype(int)) >= 32765).sum())
        lost += lost_words(text, [word.span for piece in pieces for word in piece.words])
    counts = f"{len(sentences)} | {failures} | {repairs} | {clipped} | {len(lost)} {' '.join(lost[:8])}"
    print(f"| {name} | {' '.join(voices)} | {counts} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--bundled", action="store_true", help="the bundled voices, in place of the classic")
    args, treebanks = parser.parse_args(), {}
    corpora = args.corpora
    print("| Text | Voices, in turn | Sentences | Failures | Repairs | Clipped samples | Lost words |")
    for lang in ("en", "de", "es", "fr", "nl", "it", "pt", "pl"):
        treebank = lzma.decompress(next((corpora / lang / "ud").glob("*-test.*")).read_bytes()).decode()
        treebanks[lang] = re.findall(r"^# text = (.*)$", treebank, re.MULTILINE)
    for lang in () if args.bundled else treebanks:
        classic = (name for name in installed_voices() if name not in bundled_voices())
        voices = [name for name in classic if (voice_language(name) or "").startswith(lang)]
        speak_all(f"UD {lang}, test", treebanks[lang], voices)
    sentences = (corpora / "en/harvard/sentences.txt").read_text(encoding="utf-8").splitlines()
    sentences += [
        row.split("|")[1]
        for row in (corpora / "en/slt/metadata.csv").read_text(encoding="utf-8").splitlines()
    ]
    for voice in () if args.bundled else ("en1", "us1", "us2", "us3"):
        speak_all("Harvard and slt", sentences, [voice])
    for voice in bundled_voices() if args.bundled else ():
        lang = voice_language(voice)
        tests = [text for split in ("report", "tune") for text in judged_sentences(corpora, lang, split)[1]]
        speak_all(f"Test sentences, UD {lang[:2]}", tests + treebanks[lang[:2]], [voice])


if __name__ == "__main__":
    main()
