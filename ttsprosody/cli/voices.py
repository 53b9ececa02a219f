"""`ttsprosody voices`: list the voices, install some, or build one from recordings."""

import argparse
import sys
from typing import TYPE_CHECKING, Any

from ttsprosody.cli import options

if TYPE_CHECKING:
    from pathlib import Path

    from ttsprosody.mbrola.install import Installer

EXAMPLES = """\
  ttsprosody voices
  ttsprosody voices --all
  ttsprosody voices --json
  ttsprosody voices install us1 en1
  ttsprosody voices install mbrola
  ttsprosody voices prompts --lang en-US
  ttsprosody voices build recordings/ --lang en-US -o me
"""
_TIERS = """
A deep language has a tagger, rules for connected speech and a trained style. A basic one has phones,
numbers, stress and tunes. An experimental one is not known to be as clear as eSpeak.
No native speaker has checked any of them.\
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--all", action="store_true", help="also list the voices that can be installed")
    parser.add_argument("--json", action="store_true", help="print JSON, with each voice's own phones")
    options.add_voice_folders(parser)
    parser.set_defaults(action=_list)
    actions = parser.add_subparsers(title="actions", metavar="[ACTION]")

    def add_action(name: str, action: Any, summary: str, example: str) -> argparse.ArgumentParser:
        prog = f"ttsprosody voices {name}"
        return options.add_action(
            actions, name, action, summary, prog=prog, epilog=f"example: {prog} {example}"
        )

    summary = "fetch classic voices, and mbrola if it is missing, into your own folder; needs no root"
    install = add_action("install", _install, summary, "us1 en1")
    install.add_argument(
        "names",
        nargs="+",
        metavar="NAME",
        help="a voice of 'ttsprosody voices --all', or mbrola for the program",
    )
    install.add_argument(
        "--from", dest="mirror", metavar="URL|DIR", help="take the voices from this copy of MBROLA-voices"
    )
    install.add_argument("--quiet", action="store_true", help="give each licence's path, not its text")

    summary = "print sentences to record for a voice, the most useful first"
    prompts = add_action("prompts", _prompts, summary, "--lang en-US -n 100")
    prompts.add_argument("--lang", help="such as en-US, de or nl; with --missing-from, that voice's")
    prompts.add_argument("-n", "--count", metavar="N", type=int, default=200, help="how many (default: 200)")
    prompts.add_argument("-f", "--file", metavar="FILE", help="choose from this text, and not from ours")
    prompts.add_argument("--missing-from", metavar="DIR", help="only those that would mend this built voice")
    options.add_encoding(prompts, "the file")

    summary = "make a voice from the recordings of a speaker who has agreed to it"
    build = add_action("build", _build, summary, "recordings/ --lang en-US -o me --licence CC0-1.0")
    build.add_argument("-o", "--output", metavar="DIR", required=True, help="the folder; it names the voice")
    build.add_argument(
        "--licence", "--license", metavar="TEXT", help="the terms of use (default: all rights reserved)"
    )
    build.add_argument(
        "--sex", choices=("female", "male"), help="the speaker's sex, by which SSML can ask for the voice"
    )
    options.add_corpus(build)


def run(args: argparse.Namespace) -> None:
    args.action(args)


def _prompts(args: argparse.Namespace) -> None:
    from itertools import islice

    from ttsprosody.core.languages import lexicon_path, resolve_language
    from ttsprosody.errors import InputError
    from ttsprosody.files.reading import read_text
    from ttsprosody.files.writing import writing
    from ttsprosody.training.voices.coverage import Coverage
    from ttsprosody.training.voices.prompts import coverage_order, prompts_in, shipped_prompts

    coverage = Coverage.load(args.missing_from) if args.missing_from else None
    if not (tag := args.lang or (coverage and coverage.lang)):
        raise InputError("Say which language the prompts are for, as in --lang en-US.")
    lang = resolve_language(tag)
    if coverage and coverage.lang != lang:
        raise InputError(f"{args.missing_from} speaks {coverage.lang}, not {lang}. Leave out --lang.")
    if args.count < 1:
        raise InputError(f"The count is {args.count}, but must be at least 1.")
    pool = prompts_in(read_text(args.file, args.encoding), lang) if args.file else shipped_prompts(lang)
    chosen = list(
        islice(coverage_order(pool, coverage.counts if coverage else None), min(args.count, len(pool)))
    )
    with writing("standard output"):
        sys.stdout.writelines(f"{prompt.text}\n" for prompt in chosen)
    if not (args.file or lexicon_path(lang, "prompts.txt").is_file()):
        print(
            f"{lang} has only {len(pool)} sample sentences, and a voice needs 100 or more. Save a long text "
            "in this language, such as a book, and have the best sentences chosen from it: "
            f"ttsprosody voices prompts --lang {lang} --file book.txt",
            file=sys.stderr,
        )
    elif not chosen:
        print("None of these sentences would add a rare diphone. Try others, with --file.", file=sys.stderr)
    elif len(chosen) < args.count:
        print(
            f"Only {len(chosen)} sentences are on offer. For more, give a text with --file.", file=sys.stderr
        )


def _build(args: argparse.Namespace) -> None:
    from pathlib import Path

    from ttsprosody.files.shell import quoted
    from ttsprosody.training.voices import build
    from ttsprosody.training.voices.folder import PAGE_SUFFIX

    reading = options.corpus_options(args)
    voice, summary = build(
        args.corpus, args.output, lang=args.lang, licence=args.licence, sex=args.sex, progress=True, **reading
    )
    # With a slash, an installed voice of the same name cannot stand in for it.
    place = quoted(f"{Path(args.output)}/")
    print(*summary, sep="\n")
    print(
        f"Built {voice.name}, with a report in {Path(args.output, voice.name + PAGE_SUFFIX)}. "
        f"Hear it with: ttsprosody say --voice {place} TEXT",
        file=sys.stderr,
    )


def _show_licence(name: str, database: "Path", *, quiet: bool) -> None:
    from ttsprosody.mbrola.install.licence import licence_of, licence_page, licence_text

    if (licence := licence_of(database)) is None:
        print(f"  Its licence did not come with it. Read the terms {licence_page(name)}")
        return
    print(f"  Its licence: {licence}")
    if not quiet:
        print(f"\n{licence_text(licence)}\n")


def _install_program(installer: "Installer", *, is_named: bool, has_classic: bool) -> None:
    """Its absence is a failure if it was asked for, or if apt failed to bring it for a classic voice."""
    from ttsprosody.errors import BackendError
    from ttsprosody.mbrola.install import WITHOUT_PROGRAM

    try:
        print(f"Installed the mbrola program (licence: AGPL-3.0 or later) as {installer.program()}")
    except BackendError as error:
        if is_named or (has_classic and installer.has_apt):
            raise BackendError(f"{error}\n{WITHOUT_PROGRAM}") from None
        print(f"{'warning' if has_classic else 'note'}: {error}\n{WITHOUT_PROGRAM}", file=sys.stderr)


def _install(args: argparse.Namespace) -> None:
    from ttsprosody.mbrola.engine.program import find_mbrola
    from ttsprosody.mbrola.install import PROGRAM, installing, missing_parts
    from ttsprosody.mbrola.voice import Voice

    given = [name.lower().removesuffix(".exe") for name in args.names]
    names = list(dict.fromkeys(name.removeprefix("mbrola-").removeprefix("mb-") for name in given))
    parts, has_classic = missing_parts(names), False
    with installing(parts, args.mirror) as installer:
        if coming := [part for part in parts if part != PROGRAM or installer.has_apt]:
            print(f"Fetching {', '.join(coming)} ...", file=sys.stderr)
        for name in (name for name in names if name != PROGRAM):
            voice = Voice.load(installer.voice(name) if name in parts else name)
            if voice.bundled:
                print(f"{name} comes with ttsprosody, and already speaks")
            else:
                has_classic = True
                state = f"Installed {name}" if name in parts else f"{name} is already installed"
                print(f"{state} as {voice.path}")
            _show_licence(name, voice.database.file, quiet=args.quiet)
        if has_classic:
            print(
                "Most classic voices may be used only with the mbrola program, "
                "and not in anything that is sold."
            )
        if PROGRAM in parts:
            _install_program(installer, is_named=PROGRAM in names, has_classic=has_classic)
        elif PROGRAM in names:
            print(f"The mbrola program is already installed as {find_mbrola()[0]}")


def _record(name: str, installed: bool, folders: list[str], unpack: bool) -> dict[str, Any]:
    from ttsprosody.errors import InputError
    from ttsprosody.mbrola.voice import Voice, packaged_voices, voice_language

    record = {
        "name": name,
        "installed": installed,
        "bundled": False,
        "description": packaged_voices().get(name),
    }
    try:
        if not installed:
            return record | {"lang": voice_language(name, folders)}
        voice = Voice.load(name, voice_dirs=folders)
    except InputError as error:
        print(f"warning: {error}", file=sys.stderr)
        return record | {"lang": None, "error": str(error)}
    facts = ("lang", "sex", "sample_rate", "pitch_hz", "style", "phones", "bundled")
    path = "bundled" if voice.bundled and not unpack else str(voice.path)
    return record | {fact: getattr(voice, fact) for fact in facts} | {"path": path}


def _standing(lang: str | None) -> dict[str, str | None]:
    from ttsprosody.core.languages import load_rules

    language = load_rules(lang, "language") if lang else {}
    return {"tier": language.get("tier"), "note": language.get("note")}


def _row(record: dict[str, Any]) -> list[str]:
    return [
        record["name"],
        record["lang"] or "phones only",
        record["tier"] or "",
        record["description"] or record.get("sex") or "",
        f"{record['sample_rate']} Hz" if "sample_rate" in record else "",
        record.get("path") or ("cannot be loaded" if "error" in record else "not installed"),
    ]


def _list(args: argparse.Namespace) -> None:
    import json

    from ttsprosody.mbrola.voice import installed_voices, packaged_voices

    installed = installed_voices(args.voice_dir)
    names = sorted({*installed, *packaged_voices()}) if args.all else installed
    records = [_record(name, name in installed, args.voice_dir, unpack=args.json) for name in names]
    records = [record | _standing(record["lang"]) for record in records]
    if args.json:
        print(json.dumps({"format_version": 1, "voices": records}, ensure_ascii=False))
        return
    rows = [["VOICE", "SPEAKS", "TIER", "SPEAKER", "RATE", "DATABASE"], *map(_row, records)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
    notes = {record["lang"]: f"{record['lang']}: {record['note']}" for record in records if record["note"]}
    print(_TIERS, *notes.values(), sep="\n", file=sys.stderr)
