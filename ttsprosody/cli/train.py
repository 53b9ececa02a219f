"""`ttsprosody train`: learn a speaker's style from recordings."""

import argparse
import sys

from ttsprosody.cli import options

EXAMPLES = """\
  ttsprosody train recordings/ --lang en-US -o me
  ttsprosody say "Now I sound like you." --style me
  ttsprosody train recordings/ --lang de -o trees --models cart --prior none
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", metavar="STYLE", required=True, help="the folder to write the style to"
    )
    parser.add_argument(
        "--prior",
        metavar="STYLE|none",
        help="the style to adapt (default: the language's default style, unlike fit_style in Python)",
    )
    parser.add_argument(
        "--models",
        metavar="NAME,…",
        help="fit only these: models (cart), slots (duration) or both (pitch.best); by default all",
    )
    parser.add_argument(
        "--seed", metavar="N", type=int, default=0, help="for models that draw random numbers"
    )
    parser.add_argument(
        "--no-summary", action="store_true", help="skip the cross-validation that chooses each slot's model"
    )
    options.add_corpus(parser)


def run(args: argparse.Namespace) -> None:
    from ttsprosody.core.languages import resolve_language
    from ttsprosody.files.shell import quoted
    from ttsprosody.models.style import Style
    from ttsprosody.training.scoring import short_summary
    from ttsprosody.training.styles import FEWEST_UTTERANCES, train

    def report(style: Style) -> None:
        count, recorded_s = style.about["utterances"], style.about["recorded_s"]
        print(
            f"Trained on {count} utterance{'s' * (count > 1)} ({recorded_s:.0f} s). "
            f"Hear it with: ttsprosody say --style {quoted(args.output)} TEXT",
            file=sys.stderr,
        )

    lang, prior = resolve_language(args.lang), None
    if args.prior != "none":
        prior = Style.default(lang) if args.prior is None else Style.load(args.prior, lang=lang)
    validation = train(
        args.corpus,
        args.output,
        lang=lang,
        prior=prior,
        models=None if args.models is None else [name.strip() for name in args.models.split(",")],
        seed=args.seed,
        summary=not args.no_summary,
        on_saved=report,
        **options.corpus_options(args),
    )
    if validation:
        print(f"{validation.method}; r between predicted and measured:\n{short_summary(validation.scores)}")
        print("The style speaks with the best in each line.")
        if validation.n_seen:
            print(f"The prior has seen {validation.n_seen} of these utterances, which flatters the figures.")
    elif not args.no_summary:
        print(f"Cross-validation needs {FEWEST_UTTERANCES} utterances, and a good style about 20.")
