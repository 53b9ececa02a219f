"""Word error rate of a recogniser on us, eSpeak and Festival, each driving the same MBROLA voice.

    python -m benchmarks.intelligibility CORPORA --voices en1 us1 us2
    python -m benchmarks.intelligibility CORPORA --voices de7 es1 fr4

English is heard by wav2vec2, with eSpeak at its own speed; the other languages by Whisper, with eSpeak set to
our pace. Needs torch and transformers, and for Festival the Debian packages festival, festvox-en1,
festvox-us1, festvox-us2, festlex-cmu and festlex-poslex.
"""

import argparse
import lzma
import re
from pathlib import Path

import numpy as np

from benchmarks import peers
from benchmarks.recognisers import WAV2VEC2, WHISPER, transcribe, word_errors, words
from ttsprosody import Voice
from ttsprosody.files.cache import parse_yaml


def _plain_treebank_sentences(path: Path) -> list[str]:
    """Those of 5 to 14 words without names, numbers or brackets, which would test the recogniser instead."""
    sentences = []
    for block in lzma.decompress(path.read_bytes()).decode().split("\n\n"):
        text = re.search(r"^# text = (.*)$", block, re.MULTILINE)
        is_plain = (
            text
            and re.fullmatch(r"(?:[^\W\d]|[ ,'’-])+[.?!]", text[1])
            and not re.search(r"\t(PROPN|X|NUM)\t", block)
        )
        if is_plain and 5 <= len(text[1].split()) <= 14 and not re.search(r"\w[A-Z]", text[1]):
            sentences.append(text[1])
    return sentences


def sentences_for(corpora: Path, lang: str, split: str) -> list[str]:
    """No prosody model is trained on these. Choices are made on `tune`, and figures come from `report`."""
    if lang.startswith("en"):
        everything = (corpora / "en/harvard/sentences.txt").read_text(encoding="utf-8").splitlines()
    elif lang == "es":
        rows = (corpora / "es/sharvard/metadata.csv").read_text(encoding="utf-8").splitlines()
        everything = [row.split("|")[1] for row in rows]
    else:
        part = "dev" if split == "tune" else "test"
        return _plain_treebank_sentences(next((corpora / lang / "ud").glob(f"*-{part}.*")))
    return everything[300:] if split == "tune" else everything[:300]


def errors_per_sentence(
    sentences: list[str], clips: list[np.ndarray], recogniser: str, lang: str, show: bool
) -> np.ndarray:
    errors = []
    for sentence, clip in zip(sentences, clips, strict=True):
        said, heard = words(sentence, lang), words(transcribe(clip, recogniser, lang), lang)
        errors.append(word_errors(said, heard))
        if show and errors[-1]:
            print(f"    {' '.join(said)}\n  → {' '.join(heard)}")
    return np.array(errors)


def ratio_of(ours: np.ndarray, theirs: np.ndarray) -> str:
    draws = np.random.default_rng(0).integers(len(ours), size=(2000, len(ours)))
    low, high = np.percentile(ours[draws].sum(1) / np.maximum(theirs[draws].sum(1), 1), [2.5, 97.5])
    return f"{ours.sum() / max(theirs.sum(), 1):.2f} ({low:.2f}–{high:.2f})"


def compare(voice: str, args: argparse.Namespace) -> None:
    lang = Voice.load(voice).lang
    is_english = lang.startswith("en")
    recogniser = args.recogniser or (WAV2VEC2 if is_english else WHISPER)
    sentences = sentences_for(args.corpora, lang, args.split)[: args.sentences]
    n_words = sum(len(words(sentence, lang)) for sentence in sentences)
    options = {key: parse_yaml(value, key) for key, _, value in (one.partition("=") for one in args.set)}
    systems = {"ttsprosody": peers.ours(sentences, voice, **options)}
    if "espeak" in args.peers and is_english and not args.same_pace:
        systems["eSpeak"] = peers.espeak(sentences, voice)
    elif "espeak" in args.peers:
        clips, speed = peers.espeak_at_pace(sentences, voice, peers.speaking_time_s(systems["ttsprosody"]))
        systems[f"eSpeak -s {speed}"] = clips
    if "festival" in args.peers and voice in peers.FESTIVAL_VOICES:
        systems["Festival"] = peers.festival(sentences, voice)
    ours = None
    for name, clips in systems.items():
        errors = errors_per_sentence(sentences, clips, recogniser, lang, args.errors and ours is None)
        ratio = "" if ours is None else ratio_of(ours, errors)
        ours = errors if ours is None else ours
        rate, time_s = errors.sum() / n_words, peers.speaking_time_s(clips)
        print(f"| {voice} | {name} | {len(sentences)} | {rate:.1%} | {time_s:.0f} s | {ratio} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--voices", nargs="+", default=["en1", "us1", "us2"])
    parser.add_argument("--peers", nargs="*", default=["espeak", "festival"], choices=["espeak", "festival"])
    parser.add_argument("--split", default="report", choices=["report", "tune"])
    parser.add_argument("--sentences", type=int, default=100)
    parser.add_argument("--recogniser", help=f"such as {WHISPER}, in place of the language's")
    parser.add_argument("--same-pace", action="store_true", help="set eSpeak to our pace in English too")
    parser.add_argument(
        "--set", nargs="*", default=[], metavar="KEY=VALUE", help="arguments of our Synthesizer"
    )
    parser.add_argument("--errors", action="store_true", help="list the sentences of ours that were misheard")
    args = parser.parse_args()
    print("| Voice | System | Sentences | Word errors | Speaking time | Our errors / theirs (95% interval) |")
    print("|---|---|---|---|---|---|")
    for voice in args.voices:
        compare(voice, args)


if __name__ == "__main__":
    main()
