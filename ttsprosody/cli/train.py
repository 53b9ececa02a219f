"""`ttsprosody train`: learn a speaker's style from recordings."""

import argparse
import sys
from typing import TYPE_CHECKING

from ttsprosody.cli import options

if TYPE_CHECKING:
    from ttsprosody.corpus import Example

EXAMPLES = """\
  ttsprosody train recordings/ --lang en-US -o me
  ttsprosody say "Now I sound like you." --style me
  ttsprosody train recordings/ --lang de -o trees --models cart --prior none
"""


def corpus_examples(args: argparse.Namespace, lang: str) -> "list[Example]":
    from ttsprosody.training import load_examples

    examples, skipped = load_examples(
        args.corpus, lang, limit=args.limit, jobs=args.jobs, cluster=args.cluster, progress=True
    )
    options.warn_of_skipped(skipped)
    return examples


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", metavar="STYLE", required=True, help="the folder to write the style to"
    )
    parser.add_argument(
        "--prior", metavar="STYLE|none", help="the style to adapt (default: the language's default style)"
    )
    parser.add_argument(
        "--models",
        metavar="NAME,…",
        help="fit only these: models (cart), slots (duration) or both (pitch.best); by default all",
    )
    parser.add_argument(
        "--seed", metavar="N", type=int, default=0, help="for models that draw random numbers"
    )
    parser.add_argument("--no-summary", action="store_true", help="skip the cross-validation at the end")
    options.add_corpus(parser)


def _check_writable(output: str) -> None:
    import tempfile
    from pathlib import Path

    from ttsprosody.core.files import write_failure

    try:
        tempfile.TemporaryFile(dir=next(filter(Path.exists, Path(output).resolve().parents), None)).close()
    except OSError as error:
        raise write_failure(output, error) from None


def run(args: argparse.Namespace) -> None:
    import shlex

    from ttsprosody.core.extras import require_extra
    from ttsprosody.core.languages import resolve_language
    from ttsprosody.models.style import Style, check_replaceable

    require_extra("train", "Training")
    from ttsprosody.training import fit_style
    from ttsprosody.training.catalogue import choose_models
    from ttsprosody.training.fitting import check_prior
    from ttsprosody.training.provenance import count_seen
    from ttsprosody.training.tables import short_summary
    from ttsprosody.training.validation import FEWEST_UTTERANCES, cross_validate

    # Every mistake in the options shows before the slow work starts.
    lang = resolve_language(args.lang)
    prior = (
        Style.default(lang)
        if args.prior is None
        else None
        if args.prior == "none"
        else Style.load(args.prior, lang=lang)
    )
    models = None if args.models is None else [name.strip() for name in args.models.split(",")]
    check_prior(prior, lang)
    choose_models(models)
    check_replaceable(args.output)
    _check_writable(args.output)

    examples = corpus_examples(args, lang)
    style = fit_style(examples, prior=prior, seed=args.seed, models=models, jobs=args.jobs, progress=True)
    seen = count_seen(prior, examples) if prior else 0
    validation = None
    try:
        # Before saving, as the new style may take the place of its prior.
        if len(examples) >= FEWEST_UTTERANCES and not args.no_summary:
            validation = cross_validate(
                examples, prior=prior, seed=args.seed, models=models, jobs=args.jobs, progress=True
            )
    finally:  # Whoever tires of the summary still gets the style.
        style.save(args.output)
        plural = "s" * (len(examples) > 1)
        print(
            f"Trained on {len(examples)} utterance{plural} ({style.about['recorded_s']:.0f} s). "
            f"Hear it with: ttsprosody say --style {shlex.quote(args.output)} TEXT",
            file=sys.stderr,
        )
    if validation:
        print(f"{validation.method}; r between predicted and measured:\n{short_summary(validation.scores)}")
        if seen:
            print(f"The prior has seen {seen} of these utterances, which flatters the figures.")
    elif not args.no_summary:
        print(f"Cross-validation needs {FEWEST_UTTERANCES} utterances, and a good style about 20.")
