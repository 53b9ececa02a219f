"""``ttsprosody label``."""

import argparse
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ttsprosody.cli import options
from ttsprosody.core.errors import TextError, VoiceError

if TYPE_CHECKING:
    from ttsprosody.core.utterance import Utterance
    from ttsprosody.synthesis.frontend import FrontEnd

EXAMPLES = """\
  ttsprosody label "Pay $25 by 5 pm."
  ttsprosody label "ten pens" --register casual --explain
  ttsprosody label --lines -f sentences.txt --lang de --json
  ttsprosody label -f story.txt --features > features.csv
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_input(parser)
    group = parser.add_argument_group("output")
    shape = group.add_mutually_exclusive_group()
    shape.add_argument("--json", action="store_true", help="one JSON object per line and item")
    shape.add_argument("--features", action="store_true", help="every predictor as CSV, one row per phone")
    group.add_argument("--explain", action="store_true", help="show which post-lexical rule changed what")
    options.add_text_options(parser)


def _front_end(args: argparse.Namespace) -> "FrontEnd":
    from contextlib import suppress

    from ttsprosody.mbrola.voice import Voice
    from ttsprosody.synthesis.casting import choose_language, choose_style, choose_voice, open_style
    from ttsprosody.synthesis.frontend import FrontEnd

    style = open_style(args.style)
    lang = choose_language(args.lang, args.voice, style, args.voice_dir)
    folders, voice = args.voice_dir, None
    with suppress(VoiceError):  # Only its style is wanted, and labels need no installed voice.
        voice = Voice.load(args.voice, voice_dirs=folders) if args.voice else choose_voice(lang, folders)
    return FrontEnd(
        lang,
        prominence=choose_style(style or args.style, lang, voice).model("prominence", args.prominence),
        lexicon=args.lexicon,
        register=args.register,
        emoji=args.emoji,
        urls=args.urls,
        punctuation=args.punctuation,
    )


def _sentences(item: str, front_end: "FrontEnd", args: argparse.Namespace) -> Iterator["Utterance"]:
    import logging

    from ttsprosody.synthesis.frontend import nothing_to_say
    from ttsprosody.synthesis.narration import narrate
    from ttsprosody.text.reader import read_document

    document, is_empty = read_document(item, ssml=args.ssml, lang=front_end.lang), True
    for utt, _, _ in narrate(document, front_end, args.voice_dir):
        is_empty = False
        yield utt
    if is_empty and not args.lines:
        raise TextError(nothing_to_say(item, front_end.lang))
    if is_empty:
        logging.getLogger(__name__).warning("%s", nothing_to_say(item, front_end.lang))


def run(args: argparse.Namespace) -> None:
    import csv
    import json

    from ttsprosody.core.notices import numbered
    from ttsprosody.features import FEATURES
    from ttsprosody.synthesis.labels import feature_rows, format_table, word_labels

    front_end = _front_end(args)
    table, headers = csv.writer(sys.stdout, lineterminator="\n"), [["item", *FEATURES]]
    for number, item in enumerate(options.read_items(args), 1):
        with numbered(number if args.lines else None):
            utts = _sentences(item, front_end, args)
            if args.features:
                for utt in utts:
                    table.writerows([*headers, *([number, *row] for row in feature_rows(utt))])
                    headers = []
                continue
            words = [word for utt in utts for word in word_labels(utt, explain=args.explain)]
        if args.json:
            # Some readers of lines also break at these, so they are escaped.
            line = json.dumps({"format_version": 1, "text": item, "words": words}, ensure_ascii=False)
            print(line.translate({code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}))
        else:
            print(("\n" if number > 1 else "") + format_table(words))
