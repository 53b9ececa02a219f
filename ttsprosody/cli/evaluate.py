"""`ttsprosody evaluate`: score every model of a style on a corpus."""

import argparse
import sys

from ttsprosody.cli import options

EXAMPLES = """\
  ttsprosody evaluate me held-out/
  ttsprosody evaluate me held-out/ --json --curves
  ttsprosody evaluate rules held-out/ --lang de --report report.html
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("style", metavar="STYLE", help="a trained style's folder, or a shipped style's name")
    options.add_corpus(parser, needs_lang=False)
    parser.add_argument("--json", action="store_true", help="print the scores as JSON")
    parser.add_argument("--curves", action="store_true", help="add learning curves of the ranked regression")
    parser.add_argument(
        "--report", metavar="FILE.html", help="write a report with plots, audio and the models"
    )


def run(args: argparse.Namespace) -> None:
    import json
    from contextlib import nullcontext
    from pathlib import Path

    from ttsprosody.core.languages import DEFAULT_LANGUAGE
    from ttsprosody.corpus.read import warn_of_skipped
    from ttsprosody.errors import CorpusError
    from ttsprosody.files.tables import aligned
    from ttsprosody.files.writing import atomic_file
    from ttsprosody.models.style import Style
    from ttsprosody.synthesis.voice_selection import choose_language
    from ttsprosody.training import load_examples, score_style
    from ttsprosody.training.scoring import score_tables
    from ttsprosody.training.scoring.curves import comparison_rows, learning_curves, point_rows
    from ttsprosody.training.scoring.statistics import as_json
    from ttsprosody.training.styles.fitting import count_seen

    style = Style.load(args.style, lang=args.lang or DEFAULT_LANGUAGE)
    lang = choose_language(args.lang, None, style, ())
    with atomic_file(args.report) if args.report else nullcontext() as report:
        examples, skipped = load_examples(args.corpus, lang, progress=True, **options.corpus_options(args))
        warn_of_skipped(skipped)
        seen, notes, curves = count_seen(style, examples), [], {}
        if seen:
            notes.append(
                f"The style or its prior was trained on {seen} of these {len(examples)} utterances, "
                "so the scores are fits, not held out. Evaluate on other recordings."
            )
        scores = score_style(style, examples)
        if args.curves or report:
            try:
                curves = learning_curves(style, examples)
            except CorpusError as error:
                notes += [str(error)] if args.curves else []
        for note in notes:
            print(f"warning: {note}", file=sys.stderr)
        if report:
            from ttsprosody.training.scoring.report import html_report

            title = f"The style {Path(args.style).name} on {Path(args.corpus).resolve().name}"
            report.write_bytes(
                html_report(title, style, examples, scores, curves, notes).encode(errors="replace")
            )
    if args.json:
        content = {
            "format_version": 1,
            "lang": lang,
            "utterances": len(examples),
            "seen": seen,
            "defaults": style.defaults,
        }
        for slot, by_name in scores.items():
            content[slot] = {name: as_json(score) for name, score in by_name.items()}
        print(json.dumps(content | ({"curves": curves} if args.curves else {}), ensure_ascii=False))
        return
    print(f"{len(examples)} utterances, from text alone. Bias is predicted minus measured.\n")
    print(score_tables(scores))
    if args.curves and curves:
        for kind in ("growing", "sliding"):
            print(f"\nRanked regression on {kind} windows, r\n{aligned(point_rows(curves, kind))}")
        print(f"\nFrom the first 8 or 20 utterances, on unseen ones\n{aligned(comparison_rows(curves))}")
