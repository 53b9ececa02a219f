"""``ttsprosody copy``."""

import argparse

from ttsprosody.cli import options, reading

EXAMPLES = """\
  ttsprosody copy me.wav "Did you say forty-two?" --voice us-bdl -o copy.wav -o copy.png
  ttsprosody copy me.wav -f me.txt --only melody -o melody.wav
  ttsprosody copy me.wav --textgrid me.TextGrid --keep-pitch -o copy.pho
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("input")
    group.add_argument("audio", metavar="AUDIO", help="the recording")
    group.add_argument("text", nargs="*", metavar="TEXT", help="what it says; - reads standard input")
    group.add_argument("-f", "--file", metavar="FILE", help="read the text from a file")
    group.add_argument(
        "--textgrid",
        metavar="FILE",
        help="take phones and times from a TextGrid, and the text if none is given",
    )
    options.add_encoding(group, "the file or standard input")
    parser.set_defaults(lines=False)
    group = parser.add_argument_group("copying")
    group.add_argument(
        "--only", choices=("timing", "melody"), help="copy one of the two; the style predicts the other"
    )
    group.add_argument(
        "--keep-pitch",
        action="store_true",
        help="keep the speaker's pitch, rather than move it to the voice's",
    )
    options.add_output(parser.add_argument_group("output"))
    options.add_text_options(parser)
    options.add_prosody_options(parser)


def run(args: argparse.Namespace) -> None:
    from ttsprosody.cli.delivery import deliver
    from ttsprosody.files.writing import check_writable
    from ttsprosody.training import copy
    from ttsprosody.training.copying.comparison import is_picture

    text = reading.read_items(args)[0] if args.text or args.file or not args.textgrid else ""
    copying = {"textgrid": args.textgrid, "only": args.only, "keep_pitch": args.keep_pitch}
    speech = copy(args.audio, text, **copying, **options.synthesizer_options(args))
    pictures = [path for path in args.output or () if is_picture(path)]
    others = [path for path in args.output or () if path not in pictures]
    for path in pictures:
        check_writable(path)
    if others or not pictures:
        deliver([speech], others)
    for path in pictures:
        speech.save(path)
