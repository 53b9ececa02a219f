"""Who is left out of the analysis, and why."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ttsprosody.experiment.analysis.answers import counted, listed
from ttsprosody.experiment.listening.protocol import Protocol
from ttsprosody.experiment.listening.store import Listener, Response

HEADPHONE_PASS = 5
"""Right answers of six, as Woods et al. (2017) ask."""
_LEAST_FOR_REFERENCE, _MOST_REFERENCES_MISSED = 90, 0.15
"""ITU-R BS.1534-3, section 4.1.2."""
_REASONS = {
    "attention": "missed attention checks",
    "headphones": "failed the headphone check",
    "unfinished": "did not finish",
    "reference": "rated the hidden reference below 90 on more than 15% of the pages",
}


def listener_name(number: int) -> str:
    return f"L{number:03}"


def worded(reasons: Sequence[str]) -> str:
    return listed([_REASONS[reason] for reason in reasons])


def listener_row(listener: Listener, responses: Sequence[Response], protocol: Protocol) -> dict[str, Any]:
    def right(kind: str) -> list[bool]:
        return [each.response == each.step.correct for each in responses if each.step.kind == kind]

    headphones, attention = right("headphones"), right("attention")
    references = [
        float(each.response[list(each.step.levels).index(each.step.levels[0], 1) - 1])
        for each in responses
        if isinstance(each.response, list) and not each.step.practice
    ]
    missed = sum(rating < _LEAST_FOR_REFERENCE for rating in references)
    return {
        "listener": listener_name(listener.number),
        "participant": listener.participant,
        "list": listener.list,
        "consented_at": listener.consented_at,
        "last_answer_at": responses[-1].answered_at if responses else None,
        "code": protocol.code or listener.code,
        "finished": listener.position == listener.n_steps,
        "headphones_right": sum(headphones) if len(headphones) == 6 else None,
        "attention_checks": len(attention),
        "attention_missed": attention.count(False),
        **({"references_missed": missed / len(references)} if references else {}),
    }


def faults_of(row: Mapping[str, Any], protocol: Protocol) -> list[str]:
    faults = {
        "attention": row["attention_missed"] > protocol.allowed_misses,
        "headphones": row["headphones_right"] is not None and row["headphones_right"] < HEADPHONE_PASS,
        "unfinished": not row["finished"],
        "reference": row.get("references_missed", 0) > _MOST_REFERENCES_MISSED,
    }
    return [reason for reason, applies in faults.items() if applies]


def listener_notes(faults: Mapping[str, list[str]], exclude: Sequence[str]) -> Iterator[str]:
    """An excluded listener is named once, with all their grounds."""
    grounds = {name: tuple(reason for reason in own if reason in exclude) for name, own in faults.items()}
    for reasons in filter(None, dict.fromkeys(grounds.values())):
        names = [name for name in grounds if grounds[name] == reasons]
        yield f"Excluded: {counted(len(names), 'listener')} {worded(reasons)} ({', '.join(names)})."
    for reason, wording in _REASONS.items():
        if names := [name for name in faults if reason in faults[name] and not grounds[name]]:
            who = counted(len(names), "listener")
            yield f"Not a ground for exclusion here: {who} {wording} ({', '.join(names)})."


def trial_notes(rows: Sequence[Mapping[str, Any]], n_replayed: int) -> Iterator[str]:
    trials = {(row["listener"], row["phase"], row["trial"], row["excluded"]) for row in rows}
    reasons = Counter(reason for *_, reason in trials)
    if reasons["practice"]:
        yield f"Excluded: {counted(reasons['practice'], 'practice trial')}."
    if reasons["too late"]:
        yield f"Excluded: {counted(reasons['too late'], 'trial')} not answered in time."
    if n_replayed:
        yield (
            f"Kept: {counted(n_replayed, 'trial')} started more often than "
            "allowed, after the page was reloaded."
        )
