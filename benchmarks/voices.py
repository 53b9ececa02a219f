"""The bundled voices beside the classic ones and our peers: errors, quality, size and speed.

    python -m benchmarks.voices CORPORA [--languages en de es fr nl it pt-BR]

Needs what benchmarks/recognisers.py does, piper-tts, and the Debian packages flite, festival,
festvox-kallpc16k and festvox-us-slt-hts.
"""

import argparse
import resource
import subprocess
from collections.abc import Callable
from functools import partial
from pathlib import Path

from benchmarks import languages, peers
from benchmarks.intelligibility import errors_per_sentence, ratio_of, sentences_for
from benchmarks.recognisers import WAV2VEC2, WHISPER, WHISPER_SMALL, opinion_score, words
from ttsprosody import Synthesizer, Voice

VOICES = {
    "en": ("us1", "us2", "en1", "us-slt", "us-bdl", "gb-emma"),
    "de": ("de7", "de-kerstin"),
    "es": ("es1", "es-dora"),
    "fr": ("fr4", "fr-siwis"),
    "nl": ("nl2", "nl-nathalie"),
    "it": ("it4", "it-sara"),
    "pt-BR": ("br4", "br-dora"),
}
"""The others are compared with the first."""
_N_SCORED = 30
_FESTIVAL = {"kal": "english/kal_diphone", "slt": "us/cmu_us_slt_arctic_hts"}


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
    own = "en-us" if lang == "en" else lang.lower()
    found["eSpeak"] = _command("espeak-ng", "-v", own, "-w", "{path}", "{text}"), size
    if lang == "en":
        for name, folder in _FESTIVAL.items():
            path = Path("/usr/share/festival/voices", folder)
            found[f"Festival {name}"] = partial(peers.festival, voice=path.name), _megabytes(path)
        for name in ("kal16", "slt"):
            size = _megabytes(next(Path("/usr/lib").glob(f"*/libflite_cmu_us_{name}.so.1")))
            found[f"Flite {name}"] = _command("flite", "-voice", name, "-o", "{path}", "-t", "{text}"), size
        found["Piper ljspeech"] = peers.piper, _megabytes(peers.piper_model())
    return found


def judged_sentences(corpora: Path, lang: str, split: str) -> tuple[str, list[str]]:
    """The recogniser for a bundled voice's language, and the sentences that it hears."""
    if lang in ("nl", "it", "pt-BR"):
        return WHISPER_SMALL, languages.sentences_for(corpora, lang, split)
    return WAV2VEC2 if lang.startswith("en") else WHISPER, sentences_for(corpora, lang, split)


def _cpu_s() -> float:
    return sum(sum(resource.getrusage(who)[:2]) for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))


def compare(base: str, args: argparse.Namespace) -> None:
    lang, first = "en-US" if base == "en" else base, None
    judge, sentences = judged_sentences(args.corpora, lang, args.split)
    sentences = sentences[: args.sentences if base == "en" else args.whisper]
    n_words = sum(len(words(text, lang)) for text in sentences)
    heads = ["Voice", "Errors", f"Errors / {VOICES[base][0]}'s", "Quality", "Speaking time", "MB", "CPU ms"]
    print(f"\n| {' | '.join(heads)} |\n{'|---' * len(heads)}|")
    for name, (speak, size) in systems(base).items():
        speak(["Warming up."])
        started = _cpu_s()
        clips = speak(sentences)
        cpu_ms = 1000 * (_cpu_s() - started) / len(sentences)
        errors = errors_per_sentence(sentences, clips, judge, lang, False)
        cells = [
            name,
            f"{errors.sum() / n_words:.1%}",
            "" if first is None else ratio_of(errors, first),
            f"{opinion_score(clips[:_N_SCORED]):.2f}",
            f"{peers.speaking_time_s(clips):.0f} s",
            size,
            f"{cpu_ms:.0f}",
        ]
        first = errors if first is None else first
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
