"""What the page is told about a step. Nothing in it names a stimulus, a condition or a right answer."""

import math
from typing import Any

from ttsprosody.experiment.listening.phase import SLOTS, Phase
from ttsprosody.experiment.listening.plan import Step
from ttsprosody.experiment.listening.protocol import Protocol
from ttsprosody.experiment.listening.study import Study
from ttsprosody.limits import MAX_SEQUENCE_LENGTH

CHECK_GAP_MS = 500


def gap_ms(protocol: Protocol, step: Step) -> int:
    return protocol.phase(step.phase).gap_ms if step.kind == "trial" else CHECK_GAP_MS


def _slider(phase: Phase) -> dict[str, Any]:
    """It has at least 50 steps, each a power of ten."""
    low, high = phase.ends
    return {
        "min": low,
        "max": high,
        "step": 10.0 ** math.floor(math.log10((high - low) / 50)),
        "labels": sorted((float(point), label) for point, label in phase.options.items() if label),
    }


def _response(phase: Phase, step: Step) -> dict[str, Any]:
    if phase.type in ("slider", "mushra"):
        return {"response": phase.type, "slider": _slider(phase)}
    if phase.type == "typed":
        return {"response": "typed"}
    labels = ["A", "B"] if "B" in SLOTS.get(phase.type, "") else step.labels or list(phase.options.values())
    marks = step.answers if phase.type == "rating" else [""] * len(labels)
    options = [{"mark": mark, "label": label} for mark, label in zip(marks, labels, strict=True)]
    if phase.type == "recall":
        return {"response": "recall", "options": options, "longest": MAX_SEQUENCE_LENGTH}
    return {"options": options}


def _trial(study: Study, step: Step) -> dict[str, Any]:
    phase = study.protocol.phase(step.phase)
    # Sorted, because texts in playing order would tell which version is which.
    texts = sorted({study.stimuli[name]["text"] for name in step.sounds})
    return _response(phase, step) | {
        "heading": step.heading or phase.question,
        "tag": study.protocol.words["practice_heading"] if step.practice else "",
        "quote": "\n".join(texts) if phase.show_text else "",
        "slots": ["1", "2"] if phase.type == "same-different" else list(SLOTS.get(phase.type, "")),
        "hearings": phase.hearings,
        "decide_s": phase.decide_s,
    }


def view(study: Study, step: Step) -> dict[str, Any]:
    protocol = study.protocol
    shown: dict[str, Any] = {
        "page": "sound" if step.sounds else step.kind,
        "heading": step.heading,
        "text": step.text,
        "count": step.count,
        "n_sounds": len(step.sounds),
        "gap_ms": gap_ms(protocol, step),
    }
    if step.kind == "questions":
        shown["questions"] = [vars(question) for question in protocol.questions]
    elif step.kind == "trial":
        shown |= _trial(study, step)
    elif step.answers:
        shown["heading"] = protocol.words[f"{step.kind}_question"]
        shown["options"] = [{"mark": "", "label": answer} for answer in step.answers]
        shown["slots"] = step.answers if step.kind == "headphones" else []
    return shown
