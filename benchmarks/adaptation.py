"""What `best` makes of a speaker over the default style: of twenty recordings, and of most of slt's.

    python -m benchmarks.adaptation CORPORA [--teachers DIR]

Where a shipped style has heard the speaker, its durations are first built again without them. The aligner
has heard none of the three. DIR is as for recipes/styles.py, with lines 1445:1500 read by am_michael.
"""

import argparse
from pathlib import Path

from recipes.styles import SETTINGS, Loader, build, loader
from ttsprosody import Style
from ttsprosody.files.cache import load_yaml
from ttsprosody.training import fit_style, score_style

N_ADAPTED, N_SCORED, FEWEST_WORDS = 20, 100, 5
SPEAKERS = (("fr/june", "fr", 460), ("teachers/john", "en-US", 700), ("teachers/am_michael", "en-US", 55))


def without(speaker: str, lang: str, load: Loader) -> Style:
    settings = load_yaml(SETTINGS)["styles"][lang]
    others = {name: limit for name, limit in settings["others"].items() if name != speaker}
    if others == settings["others"]:
        return Style.default(lang)
    return build(settings | {"others": others}, load, 1, slots=("pauses", "duration.best"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--teachers", type=Path, default=Path("teachers"))
    args = parser.parse_args()
    load = loader(args.corpora, args.teachers, 1)
    slt = load("en/slt", "en-US", 1032)
    tenth = len(slt) // 10
    style = fit_style(slt[:-tenth], prior=Style.default("en-US"), models=["duration.best", "pitch.best"])
    for slot, by_name in score_style(style, slt[-tenth:], slots=("duration", "pitch")).items():
        low, high = by_name["best"].intervals["r"]
        print(f"slt's last tenth, {slot}: r {by_name['best'].r:.3f} ({low:.3f} to {high:.3f})", flush=True)
    print("| Speaker | Scored on | The default style | After 20 recordings | Gain |\n|---|---|---|---|---|")
    for speaker, lang, limit in SPEAKERS:
        examples = [one for one in load(speaker, lang, limit) if len(one.utt.words) >= FEWEST_WORDS]
        prior, test = without(speaker, lang, load), examples[N_ADAPTED:][-N_SCORED:]
        adapted = fit_style(examples[:N_ADAPTED], prior=prior, models=["duration.best"])
        before, after = (
            score_style(one, test, slots="duration")["duration"]["best"].r for one in (prior, adapted)
        )
        print(f"| {speaker} | {len(test)} | {before:.3f} | {after:.3f} | {after - before:.3f} |", flush=True)


if __name__ == "__main__":
    main()
