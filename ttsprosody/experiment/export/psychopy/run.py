"""Runs this listening test in PsychoPy. Open it in PsychoPy's Coder, or type: python run.py

It follows one file of lists/, and adds each row with its answer to the file of that name in data/.
Escape ends the session. It needs PsychoPy, and nothing of ttsprosody.
"""

import argparse
import csv
import json
import math
import re
import unicodedata
from collections import Counter
from datetime import datetime, timezone
from itertools import groupby
from pathlib import Path

RESULTS = [
    "participant",
    "response",
    "late",
    "response_ms",
    "plays",
    "answered_at",
    "study",
    "format_version",
]
FORMULA = re.compile(r"'*\s*[=+\-@＝＋－＠](?![\d.]+$)")
"""A spreadsheet would run such a cell, so in the files it has an apostrophe in front."""


def read_list(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return [
            {
                name: cell[1:] if cell[:1] == "'" and FORMULA.match(cell) else cell
                for name, cell in row.items()
            }
            for row in csv.DictReader(file)
        ]


def numbered(row, stem):
    return [row[name] for name in row if re.fullmatch(rf"{stem}_\d+", name) and row[name]]


def is_right(row, response):
    def words(text):
        plain = unicodedata.normalize("NFKC", re.sub("['’‘ʼ`´]", "", text)).lower().replace("ß", "ss")
        return Counter("".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in plain).split())

    if row["type"] == "typed" and response is not None:
        return not words(row["correct"]) - words(response)
    return response == row["correct"]


class StaircaseTrack:
    """One listener's way along a staircase."""

    def __init__(self, rules):
        self.rules, self.rung = rules, rules["values"].index(rules["start"])
        self.run = self.direction = self.n_reversals = 0

    def choose(self, rows):
        """The row to play, or none once the staircase has ended."""
        if self.n_reversals >= self.rules["reversals"]:
            return None
        return next(row for row in rows if float(row["staircase_value"]) == self.rules["values"][self.rung])

    def note(self, right):
        self.run = max(self.run, 0) + 1 if right else min(self.run, 0) - 1
        if not -self.rules["up"] < self.run < self.rules["down"]:
            direction, steps = 1 if right else -1, self.rules["steps"]
            self.n_reversals += direction == -self.direction
            rung = self.rung + direction * steps[min(self.n_reversals, len(steps) - 1)]
            self.rung = min(max(rung, 0), len(self.rules["values"]) - 1)
            self.run, self.direction = 0, direction


def ask(screen, question):
    screen.begin(question["text"])
    if question["type"] == "choice":
        options = question["options"] + ["–"] * question["optional"]
        return [*question["options"], ""][screen.choose(options)]
    while True:
        reply = screen.type().strip()
        if question["type"] == "number" and reply:
            reply = reply.replace(",", ".")
            number = float(reply) if re.fullmatch(r"-?\d+(\.\d+)?", reply) else math.nan
            if question["minimum"] <= number <= question["maximum"]:
                return reply
        elif reply or question["optional"]:
            return reply


def present(screen, row, test):
    """The answer as it is stored, or None if it came too late."""
    kind, phase = row["type"] or row["kind"], test["phases"].get(row["phase"], {})
    if kind == "questions":
        return json.dumps({each["name"]: ask(screen, each) for each in test["questions"]}, ensure_ascii=False)
    files, answers, options = (numbered(row, stem) for stem in ("file", "answer", "option"))
    screen.begin(
        row["question"],
        row["shown"],
        picture=row.get("picture", ""),
        files=files,
        names=answers if kind == "headphones" else phase.get("slots", []) if row["type"] else [],
        gap_s=float(row["gap_ms"] or 0) / 1000,
        hearings=int(row.get("hearings") or 0),
        decide_s=float(row.get("decide_s") or 0),
        autoplay=kind not in ("mushra", "volume"),
    )
    if kind == "typed":
        return screen.type()
    if kind in ("slider", "mushra"):
        ratings = screen.slide(phase["slider"], len(files) - 1 if kind == "mushra" else 0)
        return ratings and "|".join(f"{rating:.10g}" for rating in ratings)
    if kind == "recall":
        buttons = screen.sequence(options)
        return buttons and "|".join(answers[button] for button in buttons)
    if answers:
        button = screen.choose(options, points=answers if kind == "rating" else ())
        return None if button is None else answers[button]
    screen.wait()
    return ""


def run(screen, folder, name, participant=""):
    test = json.loads((folder / "test.json").read_text(encoding="utf-8"))
    words, rows, phases = test["words"], read_list(folder / "lists" / name), test["phases"]
    tracks = {key: StaircaseTrack(phase["staircase"]) for key, phase in phases.items() if phase["staircase"]}
    screen.begin(words["consent_heading"], f"{words['consent']}\n{words['agree']}")
    screen.wait()
    (folder / "data").mkdir(exist_ok=True)
    with (folder / "data" / name).open("x", encoding="utf-8", newline="") as file:
        table = csv.DictWriter(file, [*rows[0], *RESULTS], quoting=csv.QUOTE_ALL)
        table.writeheader()

        def save(row, response):
            now = datetime.now(timezone.utc).isoformat(timespec="milliseconds")
            late, study = int(response is None), f"s{test['study']}"
            own = [
                participant,
                response or "",
                late,
                screen.response_ms,
                screen.plays,
                now,
                study,
                test["format_version"],
            ]
            cells = {**row, **dict(zip(RESULTS, own, strict=True))}
            table.writerow(
                {key: f"'{cell}" if FORMULA.match(str(cell)) else cell for key, cell in cells.items()}
            )
            file.flush()

        start = {"listener": rows[0]["listener"], "list": rows[0]["list"]}
        save({**start, "page": 0, "kind": "consent"}, "")
        for _, page in groupby(rows, lambda row: row["page"]):
            choices = list(page)
            is_trial = choices[0]["kind"] == "trial"
            track = tracks.get(choices[0]["phase"]) if is_trial and choices[0]["practice"] == "0" else None
            if row := track.choose(choices) if track else choices[0]:
                response = present(screen, row, test)
                save(row, response)
                if track:
                    track.note(is_right(row, response))
                if response is None:
                    screen.flash(words["too_slow"])
                elif is_trial and phases.get(row["phase"], {}).get("feedback"):
                    screen.flash(words["was_right" if is_right(row, response) else "was_wrong"])
        screen.begin(words["done_heading"], words["done"])
        save({**start, "page": max(int(row["page"]) for row in rows) + 1, "kind": "done"}, "")
    screen.wait()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("number", type=int, nargs="?", help="of the list (default: the first without data)")
    parser.add_argument("--id", default="", help="your own name for the participant")
    parser.add_argument("--window", action="store_true", help="do not fill the screen")
    args, folder = parser.parse_args(), Path(__file__).resolve().parent
    names = sorted((path.name for path in folder.glob("lists/*.csv")), key=lambda name: (len(name), name))
    free = [name for name in names if not (folder / "data" / name).exists()]
    chosen = [name for name in free if args.number is None or name == f"listener-{args.number:03}.csv"]
    if not chosen:
        parser.error(f"that list is used or missing. Free are: {', '.join(free[:5]) or 'none; export more'}.")

    from screen import Screen

    words = json.loads((folder / "test.json").read_text(encoding="utf-8"))["words"]
    with Screen(folder, words, fullscreen=not args.window) as screen:
        run(screen, folder, chosen[0], args.id)


if __name__ == "__main__":
    main()
