"""Rebuild the style `neutral`, which any language can speak with and adapt, from recipes/neutral.yaml.

    python -m recipes.neutral CORPORA [--teachers DIR]

It prints how well its models, and each language's rules, predict speakers that it did not learn from.
"""

import argparse
from pathlib import Path

import numpy as np

from recipes.styles import Loader, loader, read_index, speakers, styles_folder, write_index
from ttsprosody import Style
from ttsprosody.core.languages import DEFAULT_LANGUAGE, base_language
from ttsprosody.corpus.measure import Example
from ttsprosody.files.cache import load_yaml
from ttsprosody.models.ensemble import EnsembleDuration, EnsemblePitch
from ttsprosody.models.style import ANY_LANGUAGE
from ttsprosody.training import as_spoken
from ttsprosody.training.scoring import score_style
from ttsprosody.training.styles.fitting import fingerprints

SETTINGS = Path(__file__).with_suffix(".yaml")
_OF_ONE_LANGUAGE = ("word", "pos", "previous_pos", "next_pos")
_WIDTH = 96


class _Duration(EnsembleDuration):
    FEATURES = (*(name for name in EnsembleDuration.FEATURES if name not in _OF_ONE_LANGUAGE), "is_geminate")


class _Pitch(EnsemblePitch):
    FEATURES = tuple(name for name in EnsemblePitch.FEATURES if name not in _OF_ONE_LANGUAGE)


def _is_held_out(example: Example) -> bool:
    """Every fourth speaker of Common Voice."""
    return "commonvoice" in example.recording.audio.parts and int(example.recording.id[1:3]) % 4 == 0


def examples_of(settings: dict, load: Loader, clarity: list[dict]) -> dict[str, list[Example]]:
    return {
        lang: speakers(
            {f"{base_language(lang)}/commonvoice": 100} if corpora is None else corpora,
            settings | {"lang": lang},
            load,
            clarity,
        )
        for lang, corpora in settings["corpora"].items()
    }


def build(settings: dict, load: Loader) -> Style:
    clear = [one for own in examples_of(settings, load, settings["clarity"]).values() for one in own]
    kept = [one for one in clear if not _is_held_out(one)]
    pairs = as_spoken(kept, Style(DEFAULT_LANGUAGE).model("prominence"))
    timing, melody = _Duration(width=_WIDTH).fit(pairs), _Pitch(width=_WIDTH).fit(pairs)
    melody.learned_tunes = ()  # Each language has its own.
    return Style(
        DEFAULT_LANGUAGE,
        models={"duration": {"ensemble": timing}, "pitch": {"ensemble": melody}},
        defaults={"duration": "best", "pitch": "best"},
        about={"trained_on": " ".join(sorted(fingerprints(kept))), "credit": settings["credit"]},
    )


def report(settings: dict, load: Loader) -> None:
    print("| Language | Recordings | Duration r: neutral | rules | Pitch r: neutral | rules |")
    table = []
    for lang, examples in examples_of(settings, load, []).items():
        if held_out := list(filter(_is_held_out, examples)):
            neutral = Style.load("neutral", lang=lang)
            names = {"duration": "klatt", "pitch": "rules"}
            models = {
                slot: {one: neutral.model(slot, one) for one in ("ensemble", names[slot])} for slot in names
            }
            scores = score_style(Style(lang, models=models), held_out, slots=list(names))
            table.append([scores[slot][one].r for slot in names for one in models[slot]])
            print(f"| {lang} | {len(held_out)} |", " | ".join(f"{r:.2f}" for r in table[-1]), "|")
    print("| Mean | |", " | ".join(f"{r:.2f}" for r in np.mean(table, axis=0)), "|")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--teachers", type=Path, default=Path("teachers"))
    parser.add_argument("--jobs", type=int)
    args, settings = parser.parse_args(), load_yaml(SETTINGS)
    load = loader(args.corpora, args.teachers, args.jobs)
    build(settings, load).save(folder := styles_folder("neutral"))
    write_index(folder, read_index(folder) | {"lang": ANY_LANGUAGE})
    report(settings, load)


if __name__ == "__main__":
    main()
