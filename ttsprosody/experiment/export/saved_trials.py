"""A trial in a file of results, as the design has it.

Such a file may have been through a spreadsheet, which makes 7 of the item 007. So it is trusted only
for what was played, and the design has the last word on the item, the buttons and the right answer.
"""

from collections.abc import Sequence
from dataclasses import replace

from ttsprosody.experiment.listening.plan import Step, possible_trials
from ttsprosody.experiment.listening.study import Study

PAGE_KINDS = ("consent", "message", "questions", "volume", "headphones", "attention", "trial", "done")


class SavedTrials:
    def __init__(self, study: Study) -> None:
        self._protocol = study.protocol
        self._trials = {
            self._key(phase.name, step.sounds): step
            for phase in study.protocol.phases
            for step in possible_trials(phase)
        }

    def _key(self, phase: str, sounds: Sequence[str]) -> tuple[str, ...]:
        is_shuffled = self._protocol.phase(phase).type == "mushra"
        return phase, *sounds[:1], *(sorted(sounds[1:]) if is_shuffled else sounds[1:])

    def check_page(self, kind: str, list_name: str) -> None:
        """A trial under another name would go missing, and a listener with another list would be a group."""
        if kind not in PAGE_KINDS or list_name not in (self._protocol.lists or [""]):
            raise LookupError

    def step(
        self, phase: str, sounds: Sequence[str], *, number: int, practice: bool, value: float | None
    ) -> Step:
        """Raises a `LookupError` if the design has no such trial."""
        step = self._trials[self._key(phase, sounds)]
        level_of = dict(zip(step.sounds, step.levels, strict=True))
        levels = [level_of[sound] for sound in sounds]
        return replace(step, sounds=sounds, levels=levels, count=(number, 0), practice=practice, value=value)
