"""Reading the text that a command is given: as an argument, in a file, or on standard input."""

import argparse
import os
import re
import sys
from contextlib import suppress

from ttsprosody.errors import InputError
from ttsprosody.files.inputs import note_input
from ttsprosody.files.reading import decode_text, read_stream, read_text, split_lines


def read_input(path: str, encoding: str | None = None) -> str:
    """A file's text, or standard input's for ``-``."""
    if path != "-":
        return read_text(path, encoding)
    note_input(0)  # The shell may have given us a file.
    return read_stream(sys.stdin.buffer, "Standard input", encoding) if sys.stdin else ""


def _check_source(args: argparse.Namespace) -> None:
    if args.text and args.file:
        raise InputError("Both a text and -f were given. Give only one.")
    if not (args.text or args.file) and sys.stdin and sys.stdin.isatty():
        raise InputError("There is no text. Give it as an argument, with -f FILE, or on standard input.")


def read_items(args: argparse.Namespace) -> list[str]:
    """The whole text as one item, or with ``--lines`` its non-empty lines."""
    _check_source(args)
    text = (
        " ".join(args.text) if args.text not in ([], ["-"]) else read_input(args.file or "-", args.encoding)
    )
    if re.search("[\udc80-\udcff]", text):  # Bytes of an argument that the locale could not decode.
        text = decode_text(os.fsencode(text), "The argument", args.encoding)
    if not args.lines:
        return [text]
    lines = [line for line in split_lines(text, args.file or "The text") if line.strip()]
    if not lines:
        raise InputError("There is nothing to say: the text is empty. Give at least one line.")
    return lines


def read_documents(args: argparse.Namespace) -> list[str]:
    """`read_items` for what `add_input` names, each in its format.

    A document's language becomes ``args.lang``, unless the user has chosen one, which then holds instead.
    """
    is_argument = args.text not in ([], ["-"])
    if is_argument and not (args.text_format or args.read_code):
        return read_items(args)
    from ttsprosody.text.documents.formats import FormattedText, formatted, read_formatted

    if args.ssml and args.text_format not in (None, "ssml"):
        raise InputError("--ssml and --from name different formats. Give only one.")
    named, reading = "ssml" if args.ssml else args.text_format, {"read_code": args.read_code}
    if args.lines:
        return [formatted(line, named, **reading) if named else line for line in read_items(args)]
    _check_source(args)
    if is_argument or not (args.file or sys.stdin):
        text = formatted(read_items(args)[0], named, **reading)
    elif args.file in (None, "-"):
        note_input(0)
        text = read_formatted(sys.stdin.buffer, "Standard input", named, encoding=args.encoding, **reading)
    else:
        text = FormattedText.load(args.file, named, encoding=args.encoding, **reading)
    if args.lang or args.voice:
        text.lang = ""
    elif text.lang and args.style in (None, "rules"):
        from ttsprosody.core.languages import resolve_language

        with suppress(InputError):  # The reader warns of it.
            args.lang = resolve_language(text.lang) and text.lang
    return [text]
