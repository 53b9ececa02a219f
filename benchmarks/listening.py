"""Simulated listeners: are the statistics calibrated, and does a killed server lose answers?

python -m benchmarks.listening statistics [--runs 500]
python -m benchmarks.listening logistic [--runs 500]
python -m benchmarks.listening crowd [--listeners 50]
"""

import argparse
import hashlib
import http.client
import json
import random
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import numpy as np
import soundfile
from scipy.special import expit

from ttsprosody.experiment.analysis.answers import Answer, Task
from ttsprosody.experiment.analysis.mixed import crossed_effect
from ttsprosody.experiment.analysis.power import Layout, plan_size
from ttsprosody.experiment.analysis.regression import regressions
from ttsprosody.experiment.analysis.summary import main_results
from ttsprosody.experiment.listening.store import FILE_NAME, Store
from ttsprosody.files.tables import format_table


def preference_study(rng, n_listeners, share, sd, n_items=10):
    """Each listener hears each item in both orders. Listeners and items each shift the share, by `sd`."""
    shares = share + rng.normal(0, sd, (n_listeners, 1)) + rng.normal(0, sd, n_items)
    answers = [
        Answer(f"L{listener}", f"i{item}", order, "x" if rng.random() < own else "y")
        for (listener, item), own in np.ndenumerate(shares)
        for order in (("x", "y"), ("y", "x"))
    ]
    return main_results(Task("", "ab", answers, pairs=[("x", "y")]))["pairs"][0]


def part_word_study(rng, n_listeners, share, sd, n_words=4):
    """Two lists, each of words against each part-word. A pair's shift is the sum of its two items'."""
    words, parts = rng.normal(0, sd / 2**0.5, (2, 2, n_words))
    answers = []
    for listener, own in enumerate(rng.normal(share, sd, n_listeners)):
        name = listener % 2
        for word, part in np.ndindex(n_words, n_words):
            choice = "x" if rng.random() < own + words[name, word] + parts[name, part] else "y"
            sides = (f"w{name}.{word}", f"p{name}.{part}")
            answers.append(Answer(f"L{listener}", " / ".join(sides), ("x", "y"), choice, sides=sides))
    return main_results(Task("", "ab", answers, pairs=[("x", "y")]))["pairs"][0]


def rating_study(rng, n_listeners, difference, sd, n_items=20):
    """A Latin square: each listener rates each item in one of two conditions."""
    level = 3 + rng.normal(0, 0.4, (n_listeners, 1)) + rng.normal(0, 0.3, n_items)
    effect = difference + rng.normal(0, sd, (n_listeners, 1)) + rng.normal(0, sd, n_items)
    answers = []
    for (listener, item), own in np.ndenumerate(level):
        side = (listener + item) % 2
        rating = round(own + (0.5 - side) * effect[listener, item] + rng.normal(0, 0.7))
        answers.append(Answer(f"L{listener}", f"i{item}", ("xy"[side],), str(min(max(rating, 1), 5))))
    task = Task("", "rating", answers, levels=["x", "y"], options=dict.fromkeys("12345", ""))
    return main_results(task)["differences"][0]


def identification_study(rng, n_listeners, boundary, slope):
    answers = [
        Answer(
            f"L{listener}",
            "i",
            ("",),
            "ny"[int(rng.random() < expit(slope * (step - own)))],
            factors={"step": str(step)},
        )
        for listener, own in enumerate(rng.normal(boundary, 0.4, n_listeners))
        for step in range(1, 8)
        for _ in range(4)
    ]
    task = Task("", "identification", answers, options={"n": "", "y": ""}, along="step")
    return main_results(task)["curves"][0]


def planned_for(layout, share):
    plan = plan_size(layout, effects=[share], sds={"listener": 0.1, "item": 0.1}, target=0.8, alpha=0.05)
    return plan["sizes"][0]["listeners"]


def statistics(runs):
    rng = np.random.default_rng(1)

    def report(name, studies, truth):
        models = [study["mixed"] for study in studies]
        exact = f"{np.mean([study['p'] < 0.05 for study in studies]):6.1%}" if "p" in studies[0] else "     -"
        mixed = np.mean([model["p"] < 0.05 for model in models])
        covered = np.mean([model["interval"][0] <= truth <= model["interval"][1] for model in models])
        estimate = np.mean([model["estimate"] for model in models])
        print(f"{name:58} {exact} {mixed:6.1%} {estimate:9.3f} {covered:8.1%}", flush=True)

    print(f"{f'{runs} simulated studies each; share with p < .05':58}  exact  mixed  estimate  covered")
    needed = planned_for(Layout(10, 20), 0.65)
    for n, share, sd in ((9, 0.5, 0), (9, 0.5, 0.1), (30, 0.5, 0.1), (9, 0.7, 0.1), (needed, 0.65, 0.1)):
        planned = " (planned for 80%)" * (share == 0.65)
        studies = [preference_study(rng, n, share, sd) for _ in range(runs)]
        report(f"A/B, {n} listeners{planned}, share {share}, SD {sd}", studies, share)
    for difference in (0, 0.5):
        studies = [rating_study(rng, 16, difference, 0.25) for _ in range(runs)]
        report(f"MOS, 16 listeners, difference {difference}, SD 0.25", studies, difference)
    curves = [identification_study(rng, 16, 4.4, 1.5) for _ in range(runs // 10)]
    covered = np.mean(
        [curve["boundary_interval"][0] <= 4.4 <= curve["boundary_interval"][1] for curve in curves]
    )
    boundary = np.mean([curve["boundary"] for curve in curves])
    print(f"{f'Boundary at 4.4, 16 listeners ({len(curves)} studies)':72} {boundary:9.3f} {covered:8.1%}")
    rng, needed = np.random.default_rng(2), planned_for(Layout(32, 16, n_per_side=(8, 8)), 0.65)
    for n, share in ((24, 0.5), (needed, 0.65)):
        planned = " (planned for 80%)" * (share == 0.65)
        studies = [part_word_study(rng, n, share, 0.1) for _ in range(runs)]
        report(f"Part-words, {n} listeners{planned}, share {share}", studies, share)


def choice_study(rng, n_listeners, n_items, effect, varies):
    """Two answers per listener, item and condition. Listeners and items shift the log odds and the effect.

    The effect is of a condition that `varies` "within" or "between" listeners, or else the mean log odds.
    Returns the p of the logistic model, and that of the linear one.
    """
    level, slope = rng.normal(0, 0.4, (2, n_listeners, 1)) + rng.normal(0, 0.4, (2, 1, n_items))
    rows = []
    for listener, item in np.ndindex(n_listeners, n_items):
        for side in {"": [0], "within": [-0.5, 0.5], "between": [listener % 2 - 0.5]}[varies] * 2:
            log_odds = level[listener, item] + (side * (effect + slope[listener, item]) if varies else effect)
            choice = "ny"[int(rng.random() < expit(log_odds))]
            rows.append({"listener": listener, "item": item, "condition": side, "choice": choice})
    answers = [Answer(str(row["listener"]), str(row["item"]), (), row["choice"], row=row) for row in rows]
    task = Task("", "identification", answers, options={"n": "", "y": ""}, predictors=["condition"])
    is_first = [row["condition"] > 0 for row in rows] if varies else None
    linear = crossed_effect(answers, [row["choice"] == "y" for row in rows], is_first)
    return regressions(task)[0]["effects"][-1]["p"], linear.summary(0 if varies else 0.5, (-1, 1))["p"]


def logistic(runs):
    """How often the two mixed models find an effect on choices, with few listeners or few items."""
    rng = np.random.default_rng(3)
    print(f"{f'{runs} simulated studies each; share with p < .05':58} logistic  linear")
    for n_listeners, n_items, effect, varies in (
        (9, 10, 0, ""), (30, 4, 0, ""), (12, 8, 0, "within"), (16, 8, 0, "between"), (30, 4, 0.8, ""),
    ):  # fmt: skip
        found = (
            np.array([choice_study(rng, n_listeners, n_items, effect, varies) for _ in range(runs)]) < 0.05
        )
        what = f"a difference {varies} listeners" if varies else "a preference"
        name = f"{n_listeners} listeners, {n_items} items, {what} of {effect}"
        print(f"{name:58} {found[:, 0].mean():8.1%} {found[:, 1].mean():7.1%}", flush=True)


def write_folder(folder, listening, rows):
    """A stimulus folder in which each stimulus is a short tone of its own."""
    (folder / "audio").mkdir(parents=True, exist_ok=True)
    manifest = []
    for number, row in enumerate(rows):
        row = {"stimulus": f"s{number}", "condition": "", "text": "", "duration_ms": 40, **row}
        row["file"] = f"audio/{number}.wav"
        tone = 0.1 * np.sin(np.arange(16 * row["duration_ms"]) * (0.1 + number / 100))
        soundfile.write(folder / row["file"], tone, 16000)
        manifest.append(row | {"sha256": hashlib.sha256((folder / row["file"]).read_bytes()).hexdigest()})
    (folder / "manifest.csv").write_text(format_table(manifest), encoding="utf-8")
    (folder / "design.yaml").write_text(f"version: 1\nlistening: {listening}\n", encoding="utf-8")
    return folder


def _start_server(folder, port):
    command = [sys.executable, "-m", "ttsprosody", "listen", "serve", str(folder), "--port", str(port)]
    server = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    with server.stdout:
        return server, int(server.stdout.readline().strip("/\n").rpartition(":")[2])


def _call(port, token, path, body=None):
    """As the page does, try again until the server has answered."""
    for _ in range(1000):
        try:
            with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=120)) as connection:
                headers = {"X-Listener-Token": token}
                connection.request(
                    "POST" if body else "GET", f"/api/{path}", body and json.dumps(body), headers
                )
                reply = connection.getresponse()
                content = reply.read()
        except (OSError, http.client.HTTPException):
            pass
        else:
            if reply.status == 200:
                return content
            if reply.status != 425:
                raise RuntimeError(f"{path}: {reply.status} {content!r}")
        time.sleep(0.25)
    raise RuntimeError("The server did not come back.")


def _listen(port, number, acknowledged):
    rng, token = random.Random(number), f"{number:032x}"
    view = json.loads(_call(port, token, "join", {"consent": True, "participant": str(number)}))
    while view["page"] != "done":
        position, is_trial = view["position"], "options" in view
        for slot in range(view["n_sounds"]):
            _call(port, token, f"audio/{position}/{slot}")
        if view["n_sounds"]:
            _call(port, token, "play", {"position": position, "count": 1})
        answer = {"position": position, "response": rng.randrange(2), "response_ms": 1000 * number + position}
        for _ in range(1 + (rng.random() < 0.2)):
            view = json.loads(_call(port, token, "answer", answer))
        if is_trial:
            acknowledged.append((str(number), "ab"[answer["response"]], answer["response_ms"]))


def crowd(folder, n_listeners, n_items):
    """Listeners answer at once, a fifth of the time twice, and the server gets SIGKILL halfway.

    Returns the answers that were acknowledged, and those that are stored.
    """
    rows = [{"item": f"i{item}", "condition": condition} for item in range(n_items) for condition in "xy"]
    write_folder(folder, "{type: ab, headphones: false, gap_ms: 0}", rows)
    server, port = _start_server(folder, 0)
    acknowledged = []
    try:
        with ThreadPoolExecutor(n_listeners) as pool:
            sessions = [pool.submit(_listen, port, number, acknowledged) for number in range(n_listeners)]
            while len(acknowledged) < n_listeners * n_items and not all(each.done() for each in sessions):
                time.sleep(0.005)
            server.kill()
            server.wait()
            server, _ = _start_server(folder, port)
            for session in sessions:
                session.result()
    finally:
        server.kill()
        server.wait()
    _, listeners, responses = Store(folder / FILE_NAME).contents()
    names = {listener.number: listener.participant for listener in listeners}
    trials = [each for each in responses if each.step.kind == "trial"]
    return acknowledged, [(names[each.listener], each.response, each.response_ms) for each in trials]


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("what", choices=("statistics", "logistic", "crowd"))
    parser.add_argument("--runs", type=int, default=500)
    parser.add_argument("--listeners", type=int, default=50)
    args = parser.parse_args()
    if args.what != "crowd":
        {"statistics": statistics, "logistic": logistic}[args.what](args.runs)
        return
    with tempfile.TemporaryDirectory() as folder:
        acknowledged, stored = crowd(Path(folder), args.listeners, 20)
    print(
        f"{args.listeners} simulated listeners, one kill: {len(acknowledged)} answers acknowledged, "
        f"{len(stored)} stored, {len(set(acknowledged) - set(stored))} lost or changed."
    )


if __name__ == "__main__":
    main()
