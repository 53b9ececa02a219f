"""Rebuild the shipped styles from the corpora and settings in recipes/styles.yaml.

    python -m recipes.styles CORPORA [en-US de nl ...] [--teachers DIR]

DIR holds a folder for each synthetic speaker, as recipes/teacher.py writes it. The English prominence model
comes from recipes/prominence.py and the style `neutral` from recipes/neutral.py. Both are kept as they are.
"""

import argparse
import json
import random
import shutil
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from itertools import groupby
from pathlib import Path

import numpy as np

from ttsprosody import Style
from ttsprosody.corpus.measure import Example
from ttsprosody.features import matches
from ttsprosody.files.cache import data_path, load_yaml
from ttsprosody.models.ensemble import EnsembleDuration, EnsemblePitch
from ttsprosody.models.protocol import SLOTS
from ttsprosody.training import as_spoken, fit_style, load_examples
from ttsprosody.training.styles import cross_validate, winners
from ttsprosody.training.styles.fitting import fingerprints, known_fingerprints

SETTINGS = Path(__file__).with_suffix(".yaml")
TEACHER = "teachers/"
Loader = Callable[[str, str, int], list[Example]]
"""From a corpus's name, a language and a number of recordings to their examples."""


def loader(corpora: Path, teachers: Path, jobs: int | None) -> Loader:
    @cache
    def load(name: str, lang: str, limit: int) -> list[Example]:
        folder = teachers / name.removeprefix(TEACHER) if name.startswith(TEACHER) else corpora / name
        return load_examples(folder, lang, limit=limit, jobs=jobs, progress=True).examples

    return load


def clearer_ms(utt, duration_ms: np.ndarray, rules: list[dict]) -> np.ndarray:
    """Every rule that matches scales a phone, and may then hold it to a minimum."""
    duration_ms = duration_ms.copy()
    for rule in rules:
        found = matches(utt, rule["when"], "phone")
        duration_ms[found] = np.maximum(duration_ms[found] * rule.get("factor", 1), rule.get("minimum_ms", 0))
    return duration_ms


def as_announcer(examples: list[Example], settings: dict, clarity: list[dict]) -> list[Example]:
    """One speaker's measurements at the style's pace and range, spoken as clearly as the rules ask."""
    mean_ms = np.nanmean(np.concatenate([one.prosody.duration_ms for one in examples]))
    semitones = np.concatenate([one.prosody.f0_semitones for one in examples])
    spread = semitones.clip(*np.percentile(semitones, [1, 99])).std()
    changed = []
    for example in examples:
        prosody = example.prosody
        duration_ms = clearer_ms(
            example.utt, prosody.duration_ms * settings["mean_phone_ms"] / mean_ms, clarity
        )
        if settings.get("mask_before_unlabelled"):
            duration_ms[:-1][np.isnan(prosody.duration_ms[1:])] = np.nan
        f0_semitones = prosody.f0_semitones * settings["spread_semitones"] / spread
        changed.append(
            replace(example, prosody=replace(prosody, duration_ms=duration_ms, f0_semitones=f0_semitones))
        )
    return changed


def by_speaker(name: str, examples: list[Example]) -> list[list[Example]]:
    """Common Voice has many speakers, whom an id's start names. Each one's pitch is from their own median."""
    if not name.endswith("commonvoice"):
        return [examples]
    groups = []
    for _, run in groupby(examples, lambda one: one.recording.id[:3]):
        own = list(run)
        median = np.median(np.concatenate([one.prosody.f0_semitones for one in own]))
        groups.append(
            [
                replace(one, prosody=replace(one.prosody, f0_semitones=one.prosody.f0_semitones - median))
                for one in own
            ]
        )
    return groups


def speakers(corpora: dict[str, int], settings: dict, load: Loader, clarity: list[dict]) -> list[Example]:
    """The teachers say a yes/no question as a statement, so none of theirs is used."""
    return [
        example
        for name, limit in corpora.items()
        for own in by_speaker(name, load(name, settings["lang"], limit))
        for example in as_announcer(own, settings, clarity)
        if not (name.startswith(TEACHER) and "yes_no" in example.utt.phrases.tune)
    ]


def first_models(settings: dict, examples: list[Example], prior: Style | None, jobs: int | None) -> Style:
    """With the prominence and pause models that cross-validate best, unless the settings name them."""
    lang, defaults, mixed = (
        settings["lang"],
        settings.get("defaults", {}),
        random.Random(0).sample(examples, len(examples)),
    )
    models = {}
    if "prominence_of" in settings:
        models["prominence"] = {
            "wavelet": Style.load(settings["prominence_of"]).model("prominence", "wavelet")
        }
    if slots := [slot for slot in SLOTS[:2] if slot not in defaults]:
        given = Style(lang, models=models, defaults=defaults)
        scores = cross_validate(mixed, given, slots, seed=0, models=slots, jobs=jobs, progress=False).scores
        print({f"{slot}.{name}": round(one.r, 3) for slot in scores for name, one in scores[slot].items()})
        defaults = winners(scores) | defaults
    if not models:
        fitted = fit_style(examples, models=["prominence"], jobs=jobs)
        models["prominence"] = {name: fitted.model("prominence", name) for name in ("rules", "wavelet")}
    for slot in ("duration", "pitch") if prior else ():
        models[slot] = {"ensemble": prior.model(slot, "best")}
    return Style(lang, models=models, defaults=defaults, about=prior.about if prior else {})


def build(settings: dict, load: Loader, jobs: int | None, slots: tuple[str, ...] = SLOTS[1:]) -> Style:
    own = speakers(
        settings["corpora"], settings, load, settings["clarity"] + settings.get("more_clarity", [])
    )
    natural = speakers(settings["corpora"] | settings.get("others", {}), settings, load, [])
    adapted = Style.load(settings["adapts"], lang=settings["lang"]) if "adapts" in settings else None
    start = first_models(settings, own, adapted, jobs)
    everyone = as_spoken(natural, start.model("prominence"))

    def general(slot: str, kind: type):
        first = start.model(slot, "best") if start.model_names(slot) else kind().fit(everyone)
        return first.adapt(everyone)

    timing = general("duration", EnsembleDuration)
    models = {
        "prominence": {name: start.model("prominence", name) for name in start.model_names("prominence")}
    }
    prior = Style(start.lang, models=models | {"duration": {"ensemble": timing}}, defaults=start.defaults)
    names = [f"pitch.{name}" for name in ("rules", "regression", "cart", "memoint", "wavelet")]
    wanted = [name for slot in slots for name in (names if slot == "pitch" else [slot])]
    fitted = fit_style(own, prior=prior, models=wanted, jobs=jobs, progress=True)
    if settings.get("is_prior", True):
        fitted.model("duration", "best").keep_general(timing)
    models = {
        slot: {name: fitted.model(slot, name) for name in fitted.model_names(slot)} for slot in SLOTS[1:]
    } | models
    defaults = fitted.defaults | {slot: start.defaults[slot] for slot in SLOTS[:2]}
    if "pitch" in slots:
        melody = general("pitch", EnsemblePitch)
        melody.learned_tunes = tuple(
            one for one in melody.learned_tunes if one not in settings.get("rule_tunes", ())
        )
        models["pitch"]["ensemble"], defaults["pitch"] = melody, "best"
    seen = " ".join(sorted({*fingerprints(natural), *known_fingerprints(start)}))
    about = fitted.about | {"trained_on": seen, "credit": settings["credit"]}
    if settings.get("adapts") == "neutral":
        about["neutral_credit"] = start.about["credit"]
    return Style(start.lang, models=models, defaults=defaults, about=about)


def read_index(folder: Path) -> dict:
    return json.loads((folder / "style.json").read_bytes())


def write_index(folder: Path, index: dict) -> None:
    (folder / "style.json").write_text(json.dumps(index, ensure_ascii=False, indent=1) + "\n", "utf-8")


def share(folder: Path, slots: tuple[str, ...], owner: str) -> None:
    """Have a saved style take these slots from a shipped one, to save their room."""
    index, other = read_index(folder), read_index(styles_folder(owner))
    for slot in slots:
        shutil.rmtree(folder / slot, ignore_errors=True)
        index.setdefault("shares", {})[slot] = other.get("shares", {}).get(slot, owner)
        index["models"][slot], index["defaults"][slot] = other["models"][slot], other["defaults"][slot]
    write_index(folder, index)


def styles_folder(name: str) -> Path:
    return data_path("voices", "styles", name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("styles", nargs="*")
    parser.add_argument("--teachers", type=Path, default=Path("teachers"))
    parser.add_argument("--jobs", type=int)
    args, styles = parser.parse_args(), load_yaml(SETTINGS)["styles"]
    load = loader(args.corpora, args.teachers, args.jobs)
    for name in args.styles or styles:
        style = build(styles[name], load, args.jobs)
        style.save(styles_folder(name))
        if (owner := styles[name].get("prominence_of", name)) != name:
            share(styles_folder(name), ("prominence",), owner)
        print(f"{name}: {style.defaults}, learned {style.model('pitch').learned_tunes}", flush=True)


if __name__ == "__main__":
    main()
