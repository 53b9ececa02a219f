"""Preferences collected elsewhere, as a table with the columns listener, item, a, b and choice."""

import re
import unicodedata
from bisect import bisect
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from ttsprosody.errors import InputError, some_of, unknown_choice
from ttsprosody.experiment.analysis.answers import Answer, Dataset, Task, counted, grouped
from ttsprosody.experiment.selection import as_number
from ttsprosody.files.reading import read_text, split_lines
from ttsprosody.files.tables import read_table

Rows = Sequence[tuple[int, dict[str, str]]]
_COLUMNS = ("listener", "item", "a", "b", "choice")
_MISSING = ("", "na", "n/a", "#n/a", "nan", "null", "none", "-")
_NO = ("false", "no", "n", "f", "0", "0.0", "falsch", "nein", "faux", "non", "falso", "onwaar", "nee")
"""A spreadsheet saves FALSE in the language of its menus."""
_MOST_GROUPS, _MOST_LINES_NAMED, _FEWEST_DOUBLED = 8, 5, 3


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold().removesuffix(".")


def _spellings(rows: Rows) -> dict[str, str]:
    """The commonest spelling of each condition, since spreadsheets and phones add capitals and full stops.

    Names that differ only so stay apart if some row compares them.
    """
    pairs = {(row["a"], row["b"]) for _, row in rows}
    apart = {_folded(a) for a, b in pairs if a != b and _folded(a) == _folded(b)}
    heard = Counter(row[column] for _, row in rows for column in ("a", "b"))
    names = dict.fromkeys([*(name for name, _ in heard.most_common()), *(row["choice"] for _, row in rows)])
    first: dict[str, str] = {}
    return {name: name if _folded(name) in apart else first.setdefault(_folded(name), name) for name in names}


def _near_twins(rows: Sequence[dict[str, str]], column: str) -> list[str]:
    """Unlike conditions, no row shows whether two such names mean the same: "Polish" is not "polish"."""
    alike: dict[str, list[str]] = {}
    for name in dict.fromkeys(row[column] for row in rows):
        alike.setdefault(_folded(name), []).append(name)
    return [
        f"{' and '.join(map(repr, names))} count as different {column}s. If they are one, spell them alike."
        for names in alike.values()
        if len(names) > 1
    ]


def _choice(row: dict[str, str]) -> str:
    """Where conditions are numbers, a column with a gap in it is often saved as 2.0 for 2."""
    a, b, choice = (as_number(row[column].replace(",", ".")) for column in ("a", "b", "choice"))
    if choice is None or a == b or choice not in (a, b):
        return row["choice"]
    return row["a" if choice == a else "b"]


def _reason_to_skip(row: dict[str, str], keep_all: bool) -> str:
    if not any(row[column] for column in ("a", "b", "choice")) and not (row["listener"] and row["item"]):
        return "with no trial"
    if not keep_all and row.get("excluded", "").lower() not in (*_MISSING, *_NO):
        return "marked in the column 'excluded'"
    if row["choice"] not in (row["a"], row["b"]) and row["choice"].lower() in _MISSING:
        return "with no choice"
    return "with one condition on both sides" if row["a"] and row["a"] == row["b"] else ""


def _answer(row: dict[str, str], where: str) -> Answer:
    for column in _COLUMNS:
        if not row[column]:
            raise InputError(f"{where}: the column {column!r} is empty. Fill it in, or remove the row.")
    if row["choice"] not in (row["a"], row["b"]):
        refusal = unknown_choice("choice", row["choice"], (row["a"], row["b"]))
        raise InputError(f"{where}: {refusal} The column 'choice' names the preferred condition.")
    return Answer(row["listener"], row["item"], (row["a"], row["b"]), row["choice"], row=row)


def _groups(rows: Sequence[dict[str, str]]) -> dict[str, dict[str, str]]:
    """Further columns that say one thing about each listener, and that several listeners share."""
    listeners, groups = dict.fromkeys((row["listener"] for row in rows), ""), {}
    for column in (column for column in rows[0] if column not in (*_COLUMNS, "excluded")):
        # It is often filled in on a listener's first row alone.
        given = {(row["listener"], row[column]) for row in rows if row[column].lower() not in _MISSING}
        values = listeners | dict(given)
        if len(given) == len(dict(given)) and len({*values.values()}) <= min(_MOST_GROUPS, len(values) / 2):
            groups[column] = values
    return groups


def _repeats(path: Path, rows: Rows, encoding: str | None) -> set[int]:
    """The lines under a repeated header in which a listener's answers begin again, row for row."""
    headers = [
        number
        for number, line in enumerate(split_lines(read_text(path, encoding), path), 1)
        if {*_COLUMNS} <= {*re.findall(r"\w+", line.lower())}
    ]
    parts: dict[tuple[str, int], list[tuple[int, dict[str, str]]]] = {}
    for line, row in rows:
        parts.setdefault((row["listener"], bisect(headers, line)), []).append((line, row))
    earlier: dict[str, list[dict[str, str]]] = {}
    repeats = set()
    for (listener, _), part in parts.items():
        before, own = earlier.setdefault(listener, []), [row for _, row in part]
        shared = min(len(before), len(own))
        n_repeated = shared if before[:shared] == own[:shared] else 0
        repeats |= {line for line, _ in part[:n_repeated]}
        before += own[n_repeated:]
    return repeats


def _doubled(rows: Sequence[dict[str, str]]) -> list[str]:
    """Without a header between them, a second paste looks like a second pass by listeners who never waver."""
    own = grouped(rows, lambda row: row["listener"])
    names = [
        name
        for name, all_ in own.items()
        if any(all_ == all_[:n] * (len(all_) // n) for n in range(_FEWEST_DOUBLED, len(all_) // 2 + 1))
        and any(row != all_[0] for row in all_)
    ]
    advice = "repeat exactly, and all count. If they were pasted in twice, remove one copy."
    return [f"The rows of {some_of(names, _MOST_LINES_NAMED)} {advice}"] if names else []


def read_preferences(path: Path, *, keep_all: bool = False, encoding: str | None = None) -> Dataset:
    """`a` and `b` are taken to be in playing order, and a pair is named as it first appears."""
    rows = list(read_table(path, _COLUMNS, ["excluded"], encoding))
    spellings = _spellings(rows)
    answers, kept, tidy, repeats = [], [], [], _repeats(path, rows, encoding)
    skipped: dict[str, list[int]] = {}
    for line, written in rows:
        row = written | {column: spellings[written[column]] for column in ("a", "b", "choice")}
        row["choice"] = _choice(row)
        reason = _reason_to_skip(row, keep_all) or "pasted in twice" * (line in repeats and not keep_all)
        tidy.append(row | {"excluded": reason})
        if reason:
            skipped.setdefault(reason, []).append(line)
        else:
            answers.append(_answer(row, f"{path}, line {line}"))
            kept.append(row)
    if not answers:
        raise InputError(f"{path} holds no answers. Add a row for each, under {','.join(_COLUMNS)}.")
    notes = [f"{written!r} was read as {name!r}." for written, name in spellings.items() if written != name]
    notes += [*_near_twins(kept, "listener"), *_near_twins(kept, "item"), *_doubled(kept)]
    for reason, lines in skipped.items():
        named = some_of([str(line) for line in lines], _MOST_LINES_NAMED)
        notes.append(f"Excluded: {counted(len(lines), 'row')} {reason} (line {named}).")
    pairs: dict[frozenset[str], tuple[str, str]] = {}
    for answer in answers:
        pairs.setdefault(frozenset(answer.levels), (answer.levels[0], answer.levels[1]))
    levels = list(dict.fromkeys(level for pair in pairs.values() for level in pair))
    groups = _groups(kept)
    listeners = [
        {"listener": name, **{column: groups[column][name] for column in groups}, "excluded": ""}
        for name in dict.fromkeys(answer.listener for answer in answers)
    ]
    task = Task("preferences", "ab", answers, list(pairs.values()), levels)
    return Dataset("Listening test", [task], tidy, listeners, groups, notes)
