"""Whisper's errors on us and on eSpeak, on the same MBROLA voice at the same pace, in the newer languages.

    python -m benchmarks.languages CORPORA nl2 it4 br3 pt1 pl1 [--split tune] [--sentences 60]

Choices are made on the first half of a language's `sentences` (`tune`), and figures come from the second.
Needs faster-whisper, and torch and transformers to convert the model once.
"""

import argparse
import re
from pathlib import Path

import numpy as np

from benchmarks import peers
from benchmarks.intelligibility import ratio_of
from benchmarks.recognisers import WHISPER_SMALL, transcribe, word_errors, words
from ttsprosody import Voice
from ttsprosody.core.languages import base_language
from ttsprosody.files.cache import parse_yaml


def language_set(corpora: Path, lang: str, name: str) -> Path:
    """The folder of a set such as `sentences`: the region's own, or else the language's."""
    regional = corpora / base_language(lang) / f"{name}_{lang.partition('-')[2].lower()}"
    return regional if regional.is_dir() else regional.with_name(name)


def lines_of(corpora: Path, lang: str) -> list[str]:
    return (
        (language_set(corpora, lang, "sentences") / "sentences.txt").read_text(encoding="utf-8").splitlines()
    )


def sentences_for(corpora: Path, lang: str, split: str) -> list[str]:
    """Those of 4 to 16 words that no recording for a style has."""
    lines = lines_of(corpora, lang)
    recorded = {
        tuple(words(row.partition("|")[2], lang))
        for path in (corpora / base_language(lang)).glob("*/metadata.csv")
        for row in path.read_text(encoding="utf-8").splitlines()
        if not re.search(r"\d", row.partition("|")[2])
    }
    half = lines[: len(lines) // 2] if split == "tune" else lines[len(lines) // 2 :]
    return [
        line for line in half if 4 <= len(line.split()) <= 16 and tuple(words(line, lang)) not in recorded
    ]


def errors(said: list[list[str]], heard: list[list[str]]) -> np.ndarray:
    """Per sentence, those in words and those in characters, which leave out spaces."""
    return np.array([
        (word_errors(one, other), word_errors([*"".join(one)], [*"".join(other)]))
        for one, other in zip(said, heard, strict=True)
    ])  # fmt: skip


def compare(voice: str, args: argparse.Namespace) -> None:
    lang = Voice.load(voice).lang
    sentences = sentences_for(args.corpora, lang, args.split)[: args.sentences]
    said = [words(sentence, lang) for sentence in sentences]
    totals = np.array([sum(map(len, said)), sum(len(word) for one in said for word in one)])
    options = {key: parse_yaml(value, key) for key, _, value in (one.partition("=") for one in args.set)}
    systems = [peers.ours(sentences, voice, **options)]
    time_s, speed = peers.speaking_time_s(systems[0]), ""
    if not args.alone:
        clips, speed = peers.espeak_at_pace(sentences, args.espeak_on or voice, time_s)
        systems.append(clips)
    heard = [[words(transcribe(clip, args.recogniser, lang), lang) for clip in clips] for clips in systems]
    for wanted, *texts in zip(said, *heard, strict=True) if args.errors else ():
        if texts[0] != wanted:
            print(
                *(f"{mark} {' '.join(text)}" for mark, text in zip(" →e", [wanted, *texts], strict=False)),
                sep="\n",
            )
    counts = [errors(said, one) for one in heard]
    cells = [lang, voice, len(sentences), f"{time_s:.0f} s", speed]
    for kind, total in enumerate(totals):
        cells += [f"{one[:, kind].sum() / total:.1%}" for one in counts]
        cells += [ratio_of(counts[0][:, kind], one[:, kind]) for one in counts[1:]]
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("voices", nargs="+")
    parser.add_argument("--split", default="report", choices=["report", "tune"])
    parser.add_argument("--sentences", type=int, default=60)
    parser.add_argument("--recogniser", default=WHISPER_SMALL)
    parser.add_argument("--alone", action="store_true", help="leave eSpeak out")
    parser.add_argument("--espeak-on", metavar="VOICE", help="for a voice that eSpeak cannot drive")
    parser.add_argument(
        "--set", nargs="*", default=[], metavar="KEY=VALUE", help="arguments of our Synthesizer"
    )
    parser.add_argument(
        "--errors", action="store_true", help="list what was heard of us (→) and of eSpeak (e)"
    )
    args = parser.parse_args()
    print(
        "| Language | Voice | Sentences | Time | eSpeak -s | Words: we, eSpeak, ratio | Characters: ditto |"
    )
    for voice in args.voices:
        compare(voice, args)


if __name__ == "__main__":
    main()
