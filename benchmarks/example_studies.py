"""Each example study from its design to its report, with simulated listeners and a planted effect.

python -m benchmarks.example_studies [NAME ...] [-o DIR] [--runs 50] [--lme4]
"""

import argparse
import io
import json
import re
import subprocess
import sys
import tempfile
from contextlib import redirect_stdout
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

import numpy as np
from scipy.special import expit

from ttsprosody.cli.main import main as ttsprosody
from ttsprosody.experiment.analysis.from_database import dataset_of
from ttsprosody.experiment.analysis.summary import summarise
from ttsprosody.experiment.listening.plan import SessionPlanner
from ttsprosody.experiment.listening.responses import is_right, words_of
from ttsprosody.experiment.listening.store import FILE_NAME, Listener, Response, Store
from ttsprosody.experiment.listening.study import read_study

DESIGNS = Path(__file__).parents[1] / "examples" / "designs"


class Trial(NamedTuple):
    """What a simulated listener goes by."""

    step: object
    heard: list
    """The manifest's row of each sound."""
    listener: int
    list: str
    bent: float
    """The listener's own, from a standard normal distribution."""
    rng: np.random.Generator

    def either(self, log_odds, hit=None):
        """`hit`, or else the right answer, at these odds; and otherwise the other answer."""
        hit = hit or self.step.correct
        return hit if self.rng.random() < expit(log_odds) else next(a for a in self.step.answers if a != hit)

    def rating(self, mean, sd, low, high):
        return str(int(np.clip(round(self.rng.normal(mean, sd)), low, high)))


def simulate(study, n_listeners, respond, seed=0):
    """Listeners who pass every check, and answer each trial with `respond(trial)`."""
    planner, rng, listeners, responses = SessionPlanner(study.protocol), np.random.default_rng(seed), [], []
    for number in range(1, n_listeners + 1):
        name, bent, state, own = planner.list_of(number), rng.normal(), None, []
        for step in planner.steps(number):
            phase = study.protocol.phase(step.phase) if step.kind == "trial" else None
            if step.rungs and phase.staircase.is_over(state):
                continue
            step = step.at(state) if step.rungs else step
            response = step.correct or None
            if step.kind == "questions":
                response = {
                    q.name: (q.options or ["30"])[number % (len(q.options) or 1)]
                    for q in study.protocol.questions
                }
            elif phase and phase.type != "exposure":
                response = respond(
                    Trial(step, [study.stimuli[s] for s in step.sounds], number, name, bent, rng)
                )
            if step.state:
                before = phase.staircase.first._make(step.state)
                state = phase.staircase.after(before, is_right(phase, step, response))
            own.append(Response(number, step, response, 500.0, int(bool(step.sounds)), ""))
        listeners.append(Listener(number, None, name, "", len(own), "", len(own)))
        responses += own
    return study, listeners, responses


def store(folder, study, listeners, responses):
    """As the server would have. There is no staircase in the examples."""
    (folder / FILE_NAME).unlink(missing_ok=True)
    database, planner = Store(folder / FILE_NAME), SessionPlanner(study.protocol)
    database.begin(study)
    for listener in listeners:
        database.join(str(listener.number), None, planner)
        for position, each in enumerate(each for each in responses if each.listener == listener.number):
            at = Listener(**vars(listener) | {"position": position})
            database.note_answer(at, each.response, each.response_ms)


def effect(phase, name):
    return next(each for each in phase["models"][0]["effects"] if name in each["effect"])


def final_lengthening():
    def respond(trial):
        return trial.either(0.3 + 0.9 * (trial.list == "lengthened") + 0.3 * trial.bent)

    return 60, respond, "log odds gained by the cue", 0.9, lambda phase: effect(phase, "list")


def frequency_tagging():
    def respond(trial):
        return trial.either(0.8 + 0.3 * trial.bent)

    return 30, respond, "log odds of choosing a word", 0.8, lambda phase: effect(phase, "intercept")


def dutch_vowel_length():
    def respond(trial):
        boundary = 140 + 8 * trial.bent + {"fast": -7.5, "slow": 7.5}[trial.heard[0]["condition"]]
        return trial.either(0.07 * (float(trial.heard[0]["vowel_ms"]) - boundary), "taak")

    return 20, respond, "boundary, fast − slow, in ms", -15, lambda phase: phase["shifts"][0]


def rhythm_classes():
    def respond(trial):
        """A differencing observer."""
        slots = "axb" if trial.step.phase == "axb" else "abx"
        first = min(trial.step.levels)
        felt = dict(
            zip(slots, trial.rng.normal([1.5 * (one == first) for one in trial.step.levels]), strict=True)
        )
        return "a" if abs(felt["x"] - felt["a"]) < abs(felt["x"] - felt["b"]) else "b"

    return 20, respond, "d′", 1.5, lambda phase: phase["d_prime"][0]


def contrastive_accent():
    def respond(trial):
        return trial.rating(2.5 + (trial.heard[0]["fit"] == "fits") + 0.3 * trial.bent, 0.7, 1, 5)

    return 24, respond, "points gained by a fitting accent", 1, lambda phase: phase["differences"][0]["mixed"]


def reverse_correlation():
    def respond(trial):
        a, b = (float(row["random_pitch_6"]) for row in trial.heard)
        return "b" if trial.rng.random() < 0.5 + 0.07 * (b - a) else "a"

    return 20, respond, "weight of the last pitch", 0.07, lambda phase: phase["kernels"][-1]


def speech_in_noise():
    def respond(trial):
        midpoint_db = {"flat": 1, "natural": -1}[trial.heard[0]["condition"]] + 0.6 * trial.bent
        share = expit(0.5 * (float(trial.heard[0]["snr_db"]) - midpoint_db))
        return " ".join(word for word in words_of(trial.step.correct) if trial.rng.random() < share)

    return 40, respond, "dB lost with flat pitch", 2, lambda phase: phase["shifts"][0]


def mushra_pitch_models():
    def respond(trial):
        reference, *versions = trial.step.levels
        others = sorted({*versions} - {reference})
        means = {name: 25 + 10 * others.index(name) + 5 * trial.bent for name in others}
        return ["100" if name == reference else trial.rating(means[name], 8, 0, 100) for name in versions]

    def step(phase):
        first, second = sorted(each["condition"] for each in phase["means"] if each["mean"] < 100)[:2]
        (pair,) = (each for each in phase["differences"] if {each["a"], each["b"]} == {first, second})
        sign = 1 if pair["a"] == second else -1
        return {
            "estimate": sign * pair["mixed"]["estimate"],
            "interval": sorted(sign * end for end in pair["mixed"]["interval"]),
        }

    return 16, respond, "points between two versions", 10, step


STUDIES = {
    study.__name__.replace("_", "-"): study
    for study in (
        final_lengthening, frequency_tagging, dutch_vowel_length, rhythm_classes, contrastive_accent,
        reverse_correlation, speech_in_noise, mushra_pitch_models,
    )
}  # fmt: skip


def command(*arguments):
    with redirect_stdout(io.StringIO()) as output:
        if ttsprosody(list(map(str, arguments))):
            sys.exit(f"Failed: {arguments}")
    return output.getvalue()


def run(name, folder):
    """One study by the commands: what was planted, and the estimate and interval that the report gives."""
    n_listeners, respond, _, planted, find = STUDIES[name]()
    command("stimuli", DESIGNS / f"{name}.yaml", "-o", folder)
    store(folder, *simulate(read_study(folder), n_listeners, respond))
    found = find(json.loads(command("listen", "analyse", folder, "--json"))["phases"][-1])
    return planted, found["estimate"], found["interval"]


def repeat(name, folder, runs):
    """The study with fresh listeners each time: the mean estimate, and how many intervals hold the truth."""
    n_listeners, respond, _, planted, find = STUDIES[name]()
    study = read_study(folder)
    # No planted effect is read from the bootstrap, which would take most of the time.
    with patch("ttsprosody.experiment.analysis.answers.RESAMPLES", 0):
        found = [
            find(summarise(dataset_of(*simulate(study, n_listeners, respond, seed)))["phases"][-1])
            for seed in range(1, runs + 1)
        ]
    n_held = sum(each["interval"][0] <= planted <= each["interval"][1] for each in found)
    return np.mean([each["estimate"] for each in found]), n_held


def by_lme4(folder):
    """Runs analysis.R as it is. Per effect: our figures, and the estimate and error that it prints."""
    run_it = 'options(width = 500); source("analysis.R")'
    output = subprocess.run(["Rscript", "-e", run_it], cwd=folder, check=True, capture_output=True, text=True)
    rows = re.findall(r"^(?:\(Intercept\)|x\d\S*) +(\S+) +(\S+) +(\S+)", output.stdout, re.MULTILINE)
    phases = json.loads((folder / "results.json").read_bytes())["phases"]
    ours = [each for phase in phases for model in phase["models"] for each in model.get("effects", [])]
    return [
        (own, {"estimate": float(estimate), "se": float(se), "df": float(df)})
        for own, (estimate, se, df) in zip(ours, rows, strict=True)
    ]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("names", nargs="*", default=list(STUDIES))
    parser.add_argument("-o", "--output", type=Path, help="keep the stimuli and reports here")
    parser.add_argument("--runs", type=int, default=0, help="repeat each study with other listeners")
    parser.add_argument("--lme4", action="store_true", help="run each analysis.R, and compare")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for name in args.names:
            folder, (n_listeners, _, what, *_) = (args.output or Path(scratch)) / name, STUDIES[name]()
            planted, estimate, (low, high) = run(name, folder)
            print(f"{name}, {n_listeners} listeners: {what}")
            print(f"  planted {planted:g}, found {estimate:.3g} [{low:.3g}, {high:.3g}]", flush=True)
            if args.runs:
                mean, n_held = repeat(name, folder, args.runs)
                print(f"  {args.runs} more: mean {mean:.3g}; {n_held} intervals hold the truth", flush=True)
            if args.lme4 and (both := by_lme4(folder / "analysis")):
                gaps = [max(abs(a[key] - b[key]) / b["se"] for a, b in both) for key in ("estimate", "se")]
                df = max((abs(a["df"] / b["df"] - 1) for a, b in both))
                print(
                    f"  lme4, {len(both)} effects: estimates within {gaps[0]:.2%} of a standard error, "
                    f"standard errors within {gaps[1]:.2%}, degrees of freedom within {df:.2%}"
                )


if __name__ == "__main__":
    main()
