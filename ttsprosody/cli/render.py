"""``ttsprosody render``."""

import argparse
from pathlib import Path

from ttsprosody.cli import options, reading

EXAMPLES = """\
  ttsprosody render hello.pho --voice us-slt -o hello.wav
  ttsprosody render nonword.pho --voice nl2 --strict -o nonword.wav -o nonword.TextGrid
  ttsprosody-espeak -v mb-en1 -q --pho "Hello" | ttsprosody render - --voice en1
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("pho", metavar="FILE.pho", help="the file, or - for standard input")
    parser.add_argument(
        "-v", "--voice", required=True, help="the voice whose phones it uses: a name or a path"
    )
    options.add_output(parser)
    options.add_pitch_tier(parser)
    options.add_voice_folders(parser)
    options.add_rendering(parser)


def run(args: argparse.Namespace) -> None:
    from ttsprosody.cli.delivery import deliver
    from ttsprosody.synthesis.rendering import render

    pho = reading.read_input("-") if args.pho == "-" else Path(args.pho)
    speech = render(
        pho,
        voice=args.voice,
        pitch_tier=args.pitch_tier,
        strict=args.strict,
        engine=args.engine,
        mbrola=args.mbrola,
        voice_dirs=args.voice_dir,
    )
    deliver([speech], args.output)
