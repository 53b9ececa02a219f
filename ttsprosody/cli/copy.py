"""``ttsprosody copy``."""

import argparse

from ttsprosody.cli import options
from ttsprosody.core.errors import InputError

EXAMPLES = """\
  ttsprosody copy me.wav "Did you say forty-two?" --voice en1 -o copy.wav -o copy.png
  ttsprosody copy me.wav -f me.txt --only melody -o melody.wav
  ttsprosody copy me.wav --textgrid me.TextGrid --keep-pitch -o copy.pho
"""

_LEFT_TO_MODELS = {None: (), "timing": ("melody",), "melody": ("timing", "pauses")}
_PART_OF = {"duration": "timing", "pauses": "pauses", "pitch": "melody"}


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
    from ttsprosody.core.extras import require_extra

    require_extra("train", "Copying a recording")
    from ttsprosody.cli.delivery import deliver
    from ttsprosody.training.copying import PARTS, Copier

    # Naming a model for a slot asks for that model.
    predicted = {
        *_LEFT_TO_MODELS[args.only],
        *(part for slot, part in _PART_OF.items() if getattr(args, slot)),
    }
    if args.only in predicted:
        raise InputError(f"--only {args.only} copies what the model that you named would predict. Drop one.")
    if args.prominence:
        predicted.add("accents")
    copier = Copier(**options.synthesizer_options(args))
    text = options.read_items(args)[0] if args.text or args.file or not args.textgrid else ""
    parts = [part for part in PARTS if part not in predicted]
    plan = copier.plan_copy(args.audio, text, labels=args.textgrid, parts=parts, keep_pitch=args.keep_pitch)
    deliver([copier.render(*plan)], args.output)
