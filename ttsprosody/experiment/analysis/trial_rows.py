"""A stored response as answers, each with its row of `answers.csv`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ttsprosody.experiment.analysis.answers import Answer
from ttsprosody.experiment.listening.phase import SLOTS, Phase
from ttsprosody.experiment.listening.responses import is_right, words_right
from ttsprosody.experiment.listening.store import Response
from ttsprosody.experiment.listening.study import Study
from ttsprosody.experiment.selection import Row

_NOT_VALUES = ("stimulus", "item", "list", "file", "sha256")
_TIME_COLUMNS = ("spoken_", "word_o", "syllable_o", "mark_", "pho_file", "textgrid_file")
"""Long, and of no use in a model, so they are not repeated for each stimulus of a pair."""


def with_own(row: Mapping[str, Any], own: Mapping[str, Any], prefix: str) -> dict[str, Any]:
    """Add the designer's columns, under another name where one is taken."""
    return {**row, **{f"{prefix}_{name}" if name in row else name: value for name, value in own.items()}}


def stimulus_values(heard: Sequence[Row], slots: Sequence[str]) -> dict[str, str]:
    """What the stimuli share under its own name, and the rest with each one's slot, as in `snr_db_a`."""
    names = [name for name in heard[0] if name not in _NOT_VALUES]
    if len(heard) == 1:
        return {name: heard[0][name] for name in names}
    names = [name for name in names if not name.startswith(_TIME_COLUMNS)]
    shared = {name: heard[0][name] for name in names if len({row[name] for row in heard}) == 1}
    return shared | {
        f"{name}_{slot}": row[name] for name in names for slot, row in zip(slots, heard, strict=False)
    }


class TrialReader:
    """Reads the trials of one phase."""

    def __init__(self, phase: Phase, study: Study) -> None:
        self._phase, self._stimuli, self._slots = phase, study.stimuli, SLOTS.get(phase.type, "").lower()
        self._pairs = {frozenset(unit.levels): " – ".join(unit.levels) for unit in phase.units if self._slots}
        self.by_place = len({tuple(dict(unit.options)) for unit in phase.units}) > 1
        """Where items have their own options, only an option's place can be compared across them."""

    def _answer(self, listener: str, each: Response) -> tuple[Answer, dict[str, Any]]:
        """With the columns that only this type has."""
        phase, step, response = self._phase, each.step, each.response
        heard, own = [self._stimuli[sound] for sound in step.sounds], dict[str, Any]()
        answer = Answer(
            listener,
            step.item,
            tuple(step.levels),
            response or "",
            is_right(phase, step, response) if step.correct and response is not None else None,
            each.response_ms,
            step.sounds,
            heard[0],
            button=list(step.answers).index(response) if response in step.answers else None,
            chance=1 / (len(step.answers) or 2),
        )
        if self._slots:
            own = dict(zip(self._slots, step.levels, strict=True))
            pair = {own[slot]: row for slot, row in zip(self._slots, heard, strict=True) if slot != "x"}
            if "b" in own:
                sides = tuple(pair[level]["item"] for level in sorted(pair))
                answer = replace(answer, choice=own[response] if response else "", sides=sides)
                own |= {"pair": self._pairs.get(frozenset(pair)), "side1": sides[0], "side2": sides[1]}
            else:
                own["right_answer"] = step.correct
            own |= {f"stimulus_{slot}": name for slot, name in zip(self._slots, step.sounds, strict=True)}
        elif phase.type == "recall":
            length = len(step.sounds)
            answer = replace(answer, levels=(f"length {length}",), chance=answer.chance**length, button=None)
            own = {"right_answer": step.correct, "length": length, "stimuli": "|".join(step.sounds)}
        elif phase.type == "typed":
            right, said = words_right(response or "", step.correct)
            answer = replace(answer, words=(right, said))
            own = {"words_right": right, "n_words": said, "score": right / said}
        elif self.by_place:
            own = {"option": "" if answer.button is None else f"option {answer.button + 1}"}
        return answer, own | ({} if step.value is None else {"staircase_value": step.value})

    def _versions(self, listener: str, each: Response) -> Iterator[tuple[Answer, dict[str, Any]]]:
        """Of a MUSHRA page, whose first sound is the open reference."""
        step = each.step
        rated = zip(step.sounds[1:], step.levels[1:], each.response, strict=True)
        for place, (sound, level, rating) in enumerate(rated, 1):
            row = self._stimuli[sound]
            yield (
                Answer(listener, step.item, (level,), rating, None, each.response_ms, [sound], row),
                {"place": place},
            )

    def answers(self, each: Response, listener: Mapping[str, Any], replies: Row) -> Iterator[Answer]:
        phase, step, name = self._phase, each.step, listener["listener"]
        late = "too late" if each.response is None else ""
        for answer, own in (
            self._versions(name, each) if phase.type == "mushra" else [self._answer(name, each)]
        ):
            row = {
                "listener": name,
                "list": listener["list"],
                "phase": phase.name,
                "type": phase.type,
                "trial": step.count[0],
                "item": answer.item,
                **own,
                "choice": answer.choice,
                "correct": answer.correct,
                "response_ms": answer.response_ms,
                "plays": each.plays,
                "answered_at": each.answered_at,
                "excluded": "practice" if step.practice else listener["excluded"] or late,
                **({"stimulus": answer.stimuli[0]} if len(answer.stimuli) == 1 else {}),
            }
            values = stimulus_values([self._stimuli[sound] for sound in answer.stimuli], self._slots)
            row = with_own(with_own(row, values, "stimulus"), replies, "reply")
            yield replace(answer, row=row, choice=own.get("option", answer.choice))
