"""The options that several commands share."""

import argparse
from collections.abc import Callable
from typing import Any

_MODEL_HELP = {
    "pauses": "the model for pauses, such as rules or fitted",
    "duration": "the model for the phones' lengths, such as best, klatt, cart, regression or elasticity",
    "pitch": "the model for the melody, such as best, rules, cart, regression, memoint or wavelet",
    "intensity": "the model for loudness, such as none or regression",
}


def between(low: float, high: float, kind: Callable[[str], float] = float) -> Callable[[str], float]:
    """The type of an option that is a number within limits."""

    def number(text: str) -> float:
        if not low <= kind(text) <= high:
            raise argparse.ArgumentTypeError(f"must be between {low:.10g} and {high:.10g}, not {text}")
        return kind(text)

    return number


def _encoding(name: str) -> str:
    try:
        "a".encode(name).decode(name)
    except (LookupError, ValueError):
        raise argparse.ArgumentTypeError(
            f"{name!r} is unknown. Give one such as cp1250 or mac-roman"
        ) from None
    return name


def add_encoding(group: Any, of_what: str) -> None:
    group.add_argument(
        "--encoding",
        type=_encoding,
        metavar="NAME",
        help=f"the encoding of {of_what}, if it is not UTF-8, UTF-16 or Windows-1252",
    )


def add_input(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("input")
    group.add_argument(
        "text", nargs="*", metavar="TEXT", help="the text; without it or -f, standard input is read"
    )
    group.add_argument(
        "-f", "--file", metavar="FILE", help="read a text, Markdown, HTML, EPUB, SRT or WebVTT file"
    )
    group.add_argument(
        "--from", dest="text_format", metavar="FORMAT",
        help="text, markdown, html, epub, srt, vtt or ssml (default: by the file's extension)",
    )  # fmt: skip
    group.add_argument(
        "--read-code", action="store_true", help="read blocks of code aloud, rather than announce them"
    )
    add_encoding(group, "the file or standard input")
    group.add_argument("--lines", action="store_true", help="treat each non-empty line as a text of its own")
    group.add_argument(
        "--ssml", action="store_true", default=None, help="the text is SSML (assumed if it opens with <speak)"
    )


def add_voice_folders(group: Any) -> None:
    group.add_argument(
        "--voice-dir", action="append", default=[], metavar="DIR", help="a folder to search for voices first"
    )


def add_mbrola_program(group: Any) -> None:
    group.add_argument("--mbrola", metavar="PATH", help="the mbrola program, if it is not on the PATH")


def add_engine(group: Any) -> None:
    group.add_argument(
        "--engine", choices=("auto", "mbrola", "builtin"), default="auto",
        help="what makes the sound; auto (the default) takes mbrola if it is installed, and else builtin",
    )  # fmt: skip
    add_mbrola_program(group)


def add_rendering(group: Any) -> None:
    group.add_argument(
        "--strict", action="store_true", help="refuse a missing diphone, rather than repair it"
    )
    add_engine(group)


def add_output(group: Any) -> None:
    group.add_argument(
        "-o", "--output", action="append", default=[], metavar="FILE",
        help="the file to write: .wav .flac .ogg .opus .mp3 .aac .m4b .pho .TextGrid .PitchTier .json "
        ".srt .vtt or .png. It may be repeated, and - sends WAV to standard output. "
        "Without it, the speech is played",
    )  # fmt: skip


def add_pitch_tier(group: Any) -> None:
    group.add_argument(
        "--pitch-tier", metavar="FILE", help="take the melody from a Praat PitchTier, at its own times and Hz"
    )


def add_workers(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("workers, which never change the result")
    group.add_argument(
        "--jobs",
        type=int,
        metavar="N",
        help="the number of processes on this machine (default: one per core)",
    )
    group.add_argument(
        "--cluster", metavar="ADDRESS", help="send the work to a Dask scheduler, such as tcp://HOST:8786"
    )


def add_action(
    actions: Any, name: str, function: Callable[[argparse.Namespace], None], summary: str, **layout: str
) -> argparse.ArgumentParser:
    """One action of a command, such as `listen serve`. Its function becomes ``args.action``."""
    parser = actions.add_parser(
        name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.", **layout
    )
    parser.set_defaults(action=function)
    return parser


def add_corpus(parser: argparse.ArgumentParser, *, needs_lang: bool = True) -> None:
    parser.add_argument(
        "corpus",
        metavar="CORPUS",
        help="a folder with metadata.csv and wavs/, or audio with .txt, .lab or .TextGrid files beside it",
    )
    choices = "such as en-US, de or pt-BR" if needs_lang else "by default the style's"
    parser.add_argument("--lang", required=needs_lang, help=f"the language spoken, {choices}")
    parser.add_argument("--limit", metavar="N", type=int, help="only the first N recordings")
    add_encoding(parser, "its text files")
    add_workers(parser)


def corpus_options(args: argparse.Namespace) -> dict[str, Any]:
    """The arguments of `load_examples` that `add_corpus` stands for."""
    return {name: getattr(args, name) for name in ("limit", "encoding", "jobs", "cluster")}


def add_text_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("voice and text")
    group.add_argument(
        "-v", "--voice", help="a voice's name, such as us-slt, or its path; it sets the language"
    )
    group.add_argument(
        "--lang", help="the language, such as en-US (the default), de or pt-BR; it picks a voice"
    )
    group.add_argument(
        "--style",
        metavar="NAME|DIR",
        help="the way of speaking: a shipped style such as conversational or rules, or a folder from `train`",
    )
    group.add_argument(
        "--prominence", metavar="MODEL", help="the model for accents and breaks, such as rules or wavelet"
    )
    group.add_argument(
        "--register",
        default="normal",
        help="how carefully words are said: careful, normal (the default), casual, "
        "or lexical, which says each as the dictionary has it",
    )
    group.add_argument(
        "--lexicon", metavar="FILE", help="your own pronunciations, as YAML, PLS, CMUdict lines or a table"
    )
    group.add_argument("--emoji", action="store_true", help="say the names of emoji")
    group.add_argument(
        "--urls",
        default="short",
        metavar="short|domain",
        help="read a web address without its scheme (the default), or only its domain",
    )
    group.add_argument(
        "--punctuation",
        default="none",
        metavar="LEVEL",
        help="say punctuation by name: none (the default), some, most, all, or the marks that you list",
    )
    add_voice_folders(group)


def add_prosody_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("prosody")
    for slot, explained in _MODEL_HELP.items():
        group.add_argument(f"--{slot}", metavar="MODEL", help=explained)
    group.add_argument(
        "--rate", type=float, default=1.0, metavar="FACTOR", help="the speed; 2 is twice as fast"
    )
    group.add_argument(
        "--pitch-shift", type=float, default=0.0, metavar="SEMITONES", help="raise or lower the voice"
    )
    group.add_argument(
        "--pitch-range",
        type=float,
        default=1.0,
        metavar="FACTOR",
        help="widen or narrow the melody; 0 is a monotone",
    )
    group.add_argument(
        "--seed", type=int, metavar="N", help="let models vary their output; the same N gives the same speech"
    )
    add_rendering(group)


def synthesizer_options(args: argparse.Namespace) -> dict[str, Any]:
    """The arguments of `Synthesizer` that `add_text_options` and `add_prosody_options` stand for."""
    from ttsprosody.synthesis.setup import OPTION_NAMES

    return {name: getattr(args, name) for name in OPTION_NAMES if name in args} | {
        "voice_dirs": args.voice_dir
    }
