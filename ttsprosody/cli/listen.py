"""`ttsprosody listen`: run a listening test, export it, analyse it, or plan its size."""

import argparse
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ttsprosody.cli.options import add_encoding, between
from ttsprosody.errors import InputError
from ttsprosody.files.tables import aligned

if TYPE_CHECKING:
    from ttsprosody.experiment.analysis.power import Layout
    from ttsprosody.experiment.analysis.tables import ResultTable

from ttsprosody.cli import options

EXAMPLES = """\
  ttsprosody listen power design.yaml --effect 0.65
  ttsprosody listen serve stimuli/
  ttsprosody listen analyse stimuli/
  ttsprosody listen export stimuli/ --to psychopy -o lab/
  ttsprosody listen analyse stimuli/ lab/data/
  ttsprosody listen analyse answers.csv --json
"""
_DATABASE_MARK = b"SQLite format 3"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)

    def action(name: str, function: Callable[[argparse.Namespace], None], summary: str) -> Any:
        return options.add_action(actions, name, function, summary).add_argument

    add = action("serve", _serve, "run the test of a stimulus folder")
    add("directory", metavar="DIR", help="a folder made by `ttsprosody stimuli`")
    add("--host", default="127.0.0.1", help="the address to listen on (default: this computer only)")
    add("--port", type=between(0, 65535, int), default=8000, help="0 takes any free one (default: 8000)")
    add("--path", default="", help="serve under this path, for a proxy that passes it on")

    add = action("export", _export, "write the test out for other software")
    add("directory", metavar="DIR", help="a folder made by `ttsprosody stimuli`")
    add("--to", choices=("csv", "psychopy", "jspsych"), required=True, help="what will run it")
    add("-o", "--output", metavar="DIR", required=True, help="where the files go")
    add(
        "--listeners",
        type=between(1, 10_000, int),
        help="how many to plan for (default: 24 or more; for jspsych 120)",
    )
    add(
        "--triggers",
        choices=("stimulus", "word", "syllable", "mark"),
        help="put a pulse at each of these into the right channel",
    )

    add = action("analyse", _analyse, "compute the statistics and write the report")
    add("source", metavar="DIR|FILE", help="a served folder, its results.sqlite, or a CSV of preferences")
    add("results", metavar="RESULTS", nargs="*", help="files or folders that an export of DIR has saved")
    add("-o", "--output", metavar="DIR", help="where the files go (default for a folder: DIR/analysis)")
    add("--json", action="store_true", help="print the results as JSON")
    add_encoding(actions.choices["analyse"], "a CSV")
    add("--keep-all", action="store_true", help="exclude no listener, and no row that a CSV marks")
    add(
        "--predictors",
        metavar="COLUMN",
        nargs="+",
        default=[],
        help="columns of answers.csv to regress on; a:b is an interaction",
    )

    add = action("power", _power, "say how many listeners a design needs")
    add("design", metavar="DESIGN|DIR", nargs="?", help="a design or its folder (default: one A/B pair)")
    add("--items", type=between(1, 1e6, int), help="without a design: items, in both orders (default: 10)")
    size = between(0, 1000)
    add("--effect", type=size, nargs="+", help="the true share, difference, or boundary shift")
    add("--listener-sd", type=size, help="how much the effect differs between listeners")
    add("--item-sd", type=size, help="how much the effect differs between items")
    add("--answer-sd", type=size, help="the noise of one answer, or of one pass along a continuum")
    add("--power", type=between(0.1, 0.999), default=0.8, help="the power wanted (default: 0.8)")
    add("--alpha", type=between(1e-6, 0.5), default=0.05, help="the level of the test (default: 0.05)")
    add("--json", action="store_true", help="print the numbers as JSON")

    add = action("release", _release, "let a participant go on in another browser")
    add("directory", metavar="DIR", help="the served folder")
    add("participant", metavar="ID", help="the id that came in their address")


def run(args: argparse.Namespace) -> None:
    args.action(args)


def _serve(args: argparse.Namespace) -> None:
    import re

    from ttsprosody.experiment.listening.session import Sessions
    from ttsprosody.experiment.listening.web import base_path, create_app
    from ttsprosody.server.sockets import listen_on_port
    from ttsprosody.server.web import WebServer

    if not re.fullmatch(r"[A-Za-z0-9_.~/-]*", args.path):
        raise InputError(
            f"--path {args.path!r} is not a plain path. Use letters, digits and /, as in /study."
        )
    with listen_on_port(args.host, args.port) as socket:
        server = WebServer(create_app(Sessions(args.directory), args.path))
        host = f"[{args.host}]" if ":" in args.host else args.host
        print(f"http://{host}:{socket.getsockname()[1]}{base_path(args.path)}/", flush=True)
        print("The test is running at that address. Ctrl-C stops it; no answer is lost.", file=sys.stderr)
        server.run(sockets=[socket])


def _export(args: argparse.Namespace) -> None:
    from ttsprosody.experiment.export import balance, jspsych, psychopy, tables
    from ttsprosody.experiment.listening.study import read_study

    folder, output = Path(args.directory), Path(args.output)
    study = read_study(folder)
    round_ = balance.balanced_round(study.protocol)
    if args.to == "jspsych":
        if args.triggers:
            raise InputError(
                "A browser's sound has no trigger channel. Drop --triggers, or use --to psychopy."
            )
        size = jspsych.write(folder, output, n_listeners=args.listeners)
    else:
        size = args.listeners or balance.usual_size(study.protocol, round_)
        files = tables.files if args.to == "csv" else psychopy.files
        tables.write_files(output, files(study, folder, size, args.triggers or ""))
    note = balance.balance_note(size, round_)
    print(f"Wrote {output}, with the trials of listeners 1 to {size}. {note}".rstrip(), file=sys.stderr)
    if args.triggers:
        print(
            "warning: The right channel holds loud pulses. Lead it to the amplifier, never to an ear.",
            file=sys.stderr,
        )


def _database(directory: Path) -> Path:
    from ttsprosody.experiment.listening.store import FILE_NAME

    if not (directory / FILE_NAME).is_file():
        raise InputError(
            f"{directory} has no {FILE_NAME}. Collect answers with `ttsprosody listen serve` first, "
            "or name an export's results after the folder."
        )
    return directory / FILE_NAME


def _is_database(path: Path) -> bool:
    if not path.is_file():
        return False
    try:
        with path.open("rb") as file:
            return file.read(len(_DATABASE_MARK)) == _DATABASE_MARK
    except OSError:
        return False  # The reader of tables words the error.


def _print_tables(tables: Iterable["ResultTable"]) -> None:
    for table in tables:
        print(*filter(None, [table.title, aligned(table.rows), table.note]), "", sep="\n")


def _analyse(args: argparse.Namespace) -> None:
    from ttsprosody.experiment.analysis.from_database import read_results
    from ttsprosody.experiment.analysis.from_table import read_preferences
    from ttsprosody.experiment.analysis.summary import as_json, summarise
    from ttsprosody.experiment.analysis.tables import main_tables, phase_size
    from ttsprosody.experiment.export.results import read_exported
    from ttsprosody.experiment.listening.study import read_study

    source = Path(args.source)
    output = Path(args.output) if args.output else source / "analysis" if source.is_dir() else None
    if args.results:
        dataset = read_exported(list(map(Path, args.results)), read_study(source), keep_all=args.keep_all)
    elif source.is_dir() or _is_database(source):
        dataset = read_results(_database(source) if source.is_dir() else source, keep_all=args.keep_all)
    else:
        dataset = read_preferences(source, keep_all=args.keep_all, encoding=args.encoding)
    if not dataset.listeners:
        raise InputError(f"Nobody has taken the test in {source} yet. Analyse it once somebody has.")
    summary = summarise(dataset, args.predictors)
    for note in dataset.notes:
        print(f"warning: {note}", file=sys.stderr)
    if output:
        from ttsprosody.experiment.analysis.report import check_output, write_analysis

        check_output(output, source)
        write_analysis(output, dataset, summary)
        print(
            f"Wrote {output / 'report.html'}, with answers.csv, listeners.csv, results.json and analysis.R.",
            file=sys.stderr,
        )
    if args.json:
        print(as_json(summary))
        return
    for phase in summary["phases"]:
        print(f"{phase['name']}: {phase_size(phase)}", *phase["cautions"], "", sep="\n")
        _print_tables(main_tables(phase))


def _layouts(source: Path) -> "dict[str, Layout | str]":
    from ttsprosody.experiment.analysis.power import layouts
    from ttsprosody.experiment.design_file import read_design
    from ttsprosody.experiment.listening.protocol import read_protocol
    from ttsprosody.experiment.listening.study import read_study

    if source.is_dir():
        study = read_study(source)
        return layouts(study.protocol, study.stimuli)
    from ttsprosody.experiment.stimuli.design import read_stimuli

    design = read_design(source)
    stimuli = {each.id: each.factors for each in read_stimuli(design).stimuli}
    return layouts(read_protocol(design["listening"], list(stimuli.values())), stimuli)


def _power(args: argparse.Namespace) -> None:
    import json

    from ttsprosody.experiment.analysis.power import Layout, plan_size
    from ttsprosody.experiment.analysis.tables import power_table

    if args.design and args.items:
        raise InputError("A design brings its own items. Give the design or --items, not both.")
    if args.design:
        phases = _layouts(Path(args.design))
    else:
        phases = {"ab": Layout(args.items or 10, 2 * (args.items or 10))}
    reasons = [
        f"The phase {name!r} cannot be planned. {why}" for name, why in phases.items() if isinstance(why, str)
    ]
    if len(reasons) == len(phases):
        raise InputError(
            f"{args.design}: {' '.join(reasons) or 'No phase takes answers. Add one that does.'}"
        )
    for reason in reasons:
        print(f"warning: {reason}", file=sys.stderr)
    sds = {"listener": args.listener_sd, "item": args.item_sd, "answer": args.answer_sd}
    plans = {
        name: plan_size(layout, effects=args.effect, sds=sds, target=args.power, alpha=args.alpha)
        for name, layout in phases.items()
        if isinstance(layout, Layout)
    }
    if args.json:
        print(json.dumps({"format_version": 1, "phases": [{"name": name, **plans[name]} for name in plans]}))
    else:
        _print_tables(power_table(name, plan) for name, plan in plans.items())


def _release(args: argparse.Namespace) -> None:
    from ttsprosody.experiment.listening.store import Store

    Store(_database(Path(args.directory))).release(args.participant)
