"""`ttsprosody voices`: list the MBROLA voices, or install some."""

import argparse
import sys
from typing import Any

from ttsprosody.cli import options

EXAMPLES = """\
  ttsprosody voices
  ttsprosody voices --all
  ttsprosody voices --json
  ttsprosody voices install us1 en1
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--all", action="store_true", help="also list the voices that can be installed")
    parser.add_argument("--json", action="store_true", help="print JSON, with each voice's own phones")
    options.add_voice_folders(parser)
    actions = parser.add_subparsers(title="actions", metavar="[install]")
    summary = "fetch voices, and mbrola if it is missing, into your own folder; needs no root"
    install = actions.add_parser(
        "install",
        prog="ttsprosody voices install",
        help=summary,
        description=f"{summary.capitalize()}.",
        epilog="example: ttsprosody voices install us1 en1",
    )
    install.add_argument("names", nargs="+", metavar="NAME", help="a voice of 'ttsprosody voices --all'")
    install.add_argument("--quiet", action="store_true", help="give each licence's path, not its text")


def run(args: argparse.Namespace) -> None:
    if "names" in args:
        _install(
            [name.lower().removeprefix("mbrola-").removeprefix("mb-") for name in args.names], args.quiet
        )
    else:
        _list(args.voice_dir, everything=args.all, as_json=args.json)


def _install(names: list[str], quiet: bool) -> None:
    from ttsprosody.mbrola.install import PROGRAM, install, licence_of, missing_parts
    from ttsprosody.mbrola.voice import Voice

    parts = missing_parts(names)
    if parts:
        print(f"Fetching {', '.join(parts)} …", file=sys.stderr)
    installed = install(parts)
    if PROGRAM in installed:
        print(f"Installed the mbrola program (licence: AGPL-3.0 or later) as {installed[PROGRAM]}")
    for name in dict.fromkeys(names):
        path = installed.get(name) or Voice.load(name).path
        print(
            f"Installed {name} as {path}" if name in installed else f"{name} is already installed as {path}"
        )
        licence = licence_of(path)
        print(f"  Its licence: {licence or 'not found beside it; see where you got the voice'}")
        if licence and not quiet:
            print(f"\n{licence.read_text(encoding='utf-8', errors='replace').strip()}\n")
    print("Most MBROLA voices may be used only with the mbrola program, and not in anything that is sold.")


def _record(name: str, installed: bool, folders: list[str]) -> dict[str, Any]:
    from ttsprosody.errors import InputError
    from ttsprosody.mbrola.voice import Voice, packaged_voices, voice_language

    record = {"name": name, "installed": installed, "description": packaged_voices().get(name)}
    try:
        if not installed:
            return record | {"lang": voice_language(name, folders)}
        voice = Voice.load(name, voice_dirs=folders)
    except InputError as error:
        print(f"warning: {error}", file=sys.stderr)
        return record | {"lang": None, "error": str(error)}
    facts = ("lang", "sex", "sample_rate", "pitch_hz", "style", "phones")
    return record | {fact: getattr(voice, fact) for fact in facts} | {"path": str(voice.path)}


def _row(record: dict[str, Any]) -> list[str]:
    return [
        record["name"],
        record["lang"] or ".pho only",
        record["description"] or record.get("sex") or "",
        f"{record['sample_rate']} Hz" if "sample_rate" in record else "",
        record.get("path") or ("cannot be loaded" if "error" in record else "not installed"),
    ]


def _list(folders: list[str], *, everything: bool, as_json: bool) -> None:
    import json

    from ttsprosody.mbrola.voice import installed_voices, packaged_voices

    installed = installed_voices(folders)
    names = sorted({*installed, *packaged_voices()}) if everything else installed
    records = [_record(name, name in installed, folders) for name in names]
    if as_json:
        print(json.dumps({"format_version": 1, "voices": records}, ensure_ascii=False))
        return
    rows = [["VOICE", "SPEAKS", "SPEAKER", "RATE", "DATABASE"], *map(_row, records)] if records else []
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
    if not installed:
        print("No voice is installed. Run: ttsprosody voices install us1", file=sys.stderr)
