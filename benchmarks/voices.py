"""The bundled voices beside the classic ones, eSpeak, Flite and Piper: errors, quality, size and speed.

    python -m benchmarks.voices CORPORA [--languages en de es fr]

Needs what benchmarks/recognisers.py does, the Debian package flite, and piper-tts.
"""

import argparse
import resource
import subprocess
from collections.abc import Callable
from pathlib import Path

from benchmarks import peers
from benchmarks.intelligibility import errors_per_sentence, ratio_of, sentences_for
from benchmarks.recognisers import WAV2VEC2, WHISPER, opinion_score, words
from ttsprosody import Synthesizer, Voice

VOICES = {
    "en": ("us1", "us2", "en1", "us-slt", "us-bdl", "gb-emma"),
    "de": ("de7", "de-kerstin"),
    "es": ("es1", "es-dora"),
    "fr": ("fr4", "fr-siwis"),
}
"""The others are compared with the first."""
_N_SCORED = 30


def _megabytes(path: Path) -> str:
    return f"{sum(one.stat().st_size for one in (path, *path.rglob('*')) if one.is_file()) / 1e6:.1f}"


def _ours(name: str) -> tuple[Callable, str]:
    voice = Voice.load(name)
    size, tts = _megabytes(voice.path), Synthesizer(voice=voice)
    size = f"{_megabytes(voice.database.file.parent)} ({size})" if voice.bundled else size
    return lambda texts: [tts.speak(text).resampled(peers.SAMPLE_RATE).audio for text in texts], size


def _command(*command: str) -> Callable:
    return lambda texts: peers.program(texts, *command)


def systems(lang: str) -> dict[str, tuple[Callable, str]]:
    """What speaks a list of sentences, and the size of its voice."""
    found = {name: _ours(name) for name in VOICES[lang]}
    version = subprocess.run(["espeak-ng", "--version"], capture_output=True, text=True, check=True).stdout
    size = _megabytes(Path(version.partition("Data at:")[2].strip(), "phondata"))
    own = "en-us" if lang == "en" else lang
    found["eSpeak"] = _command("espeak-ng", "-v", own, "-w", "{path}", "{text}"), size
    if lang == "en":
        for name in ("kal16", "slt"):
            size = _megabytes(next(Path("/usr/lib").glob(f"*/libflite_cmu_us_{name}.so.1")))
            found[f"Flite {name}"] = _command("flite", "-voice", name, "-o", "{path}", "-t", "{text}"), size
        found["Piper ljspeech"] = peers.piper, _megabytes(peers.piper_model())
    return found


def _cpu_s() -> float:
    return sum(sum(resource.getrusage(who)[:2]) for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))


def compare(base: str, args: argparse.Namespace) -> None:
    lang, first = "en-US" if base == "en" else base, None
    judges = {WAV2VEC2: args.sentences, WHISPER: _N_SCORED} if base == "en" else {WHISPER: args.whisper}
    sentences = sentences_for(args.corpora, lang, args.split)[: max(judges.values())]
    heads = [f"Errors, {judge.split('/')[1]}" for judge in judges]
    heads = ["Voice", *heads, f"Errors / {VOICES[base][0]}'s", "Quality", "Speaking time", "MB", "CPU ms"]
    print(f"\n| {' | '.join(heads)} |\n{'|---' * len(heads)}|")
    for name, (speak, size) in systems(base).items():
        speak(["Warming up."])
        started = _cpu_s()
        clips = speak(sentences)
        cpu_ms = 1000 * (_cpu_s() - started) / len(sentences)
        errors = [
            errors_per_sentence(sentences[:n], clips[:n], one, lang, False) for one, n in judges.items()
        ]
        rates = [one.sum() / sum(len(words(text, lang)) for text in sentences[: len(one)]) for one in errors]
        cells = [
            name,
            *(f"{rate:.1%}" for rate in rates),
            "" if first is None else ratio_of(errors[0], first),
            f"{opinion_score(clips[:_N_SCORED]):.2f}",
            f"{peers.speaking_time_s(clips):.0f} s",
            size,
            f"{cpu_ms:.0f}",
        ]
        first = errors[0] if first is None else first
        print(f"| {' | '.join(cells)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--languages", nargs="+", default=list(VOICES), choices=list(VOICES))
    parser.add_argument("--split", default="report", choices=["report", "tune"])
    parser.add_argument("--sentences", type=int, default=100, help="in English")
    parser.add_argument("--whisper", type=int, default=60, help="sentences in the other languages")
    args = parser.parse_args()
    for base in args.languages:
        compare(base, args)


if __name__ == "__main__":
    main()
