"""Rebuild the shipped styles from the corpora and settings in recipes/styles.yaml.

    python -m recipes.styles CORPORA [en-US en-GB de es fr]

The English prominence model comes from recipes/prominence.py, and is kept as it is.
"""

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np

from ttsprosody import Style
from ttsprosody.corpus.measure import Example
from ttsprosody.features import matches
from ttsprosody.files.cache import data_path, load_yaml
from ttsprosody.models.protocol import SLOTS
from ttsprosody.training import fit_style, load_examples

SETTINGS = Path(__file__).with_suffix(".yaml")


def clearer_ms(utt, duration_ms: np.ndarray, rules: list[dict]) -> np.ndarray:
    """Every rule that matches scales a phone, and may then hold it to a minimum."""
    duration_ms = duration_ms.copy()
    for rule in rules:
        found = matches(utt, rule["when"], "phone")
        duration_ms[found] = np.maximum(duration_ms[found] * rule.get("factor", 1), rule.get("minimum_ms", 0))
    return duration_ms


def as_announcer(examples: list[Example], settings: dict) -> list[Example]:
    """One speaker's measurements at the style's pace and range, spoken as clearly as its rules ask."""
    mean_ms = np.nanmean(np.concatenate([one.prosody.duration_ms for one in examples]))
    semitones = np.concatenate([one.prosody.f0_semitones for one in examples])
    spread = semitones.clip(*np.percentile(semitones, [1, 99])).std()
    changed = []
    for example in examples:
        prosody = example.prosody
        duration_ms = clearer_ms(
            example.utt, prosody.duration_ms * settings["mean_phone_ms"] / mean_ms, settings["clarity"]
        )
        if settings.get("mask_before_unlabelled"):
            duration_ms[:-1][np.isnan(prosody.duration_ms[1:])] = np.nan
        f0_semitones = prosody.f0_semitones * settings["spread_semitones"] / spread
        changed.append(
            replace(example, prosody=replace(prosody, duration_ms=duration_ms, f0_semitones=f0_semitones))
        )
    return changed


def build(lang: str, settings: dict, corpora: Path, jobs: int | None) -> Style:
    examples = []
    for name, limit in settings["corpora"].items():
        examples += as_announcer(
            load_examples(corpora / name, lang, limit=limit, jobs=jobs, progress=True).examples, settings
        )
    prior = Style.load(settings["adapts"]) if "adapts" in settings else None
    if settings.get("keeps_prominence"):
        models = {"prominence": {"wavelet": Style.load(lang).model("prominence", "wavelet")}}
        prior = Style(lang, models=models, defaults={"prominence": "wavelet"})
    style = fit_style(examples, prior=prior, models=SLOTS[1:] if prior else SLOTS, jobs=jobs, progress=True)
    style.defaults |= settings["defaults"]
    style.about["credit"] = settings["credit"]
    return style


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("corpora", type=Path)
    parser.add_argument("languages", nargs="*")
    parser.add_argument("--jobs", type=int)
    args, settings = parser.parse_args(), load_yaml(SETTINGS)["styles"]
    for lang in args.languages or settings:
        style = build(lang, settings[lang], args.corpora, args.jobs)
        style.save(data_path("voices", "styles", lang))
        print(
            f"{lang}: {style.about['utterances']} utterances, {style.about['recorded_s'] / 60:.0f} minutes",
            flush=True,
        )


if __name__ == "__main__":
    main()
