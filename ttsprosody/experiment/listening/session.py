"""The rules of a running test: what a listener is shown, and which answers are accepted."""

import hashlib
import re
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ttsprosody.experiment.listening import views
from ttsprosody.experiment.listening.plan import SessionPlanner, Step
from ttsprosody.experiment.listening.responses import (
    MAX_ID_CHARACTERS,
    RefusalError,
    is_right,
    response_time,
    stored_response,
    typed,
    whole_number,
)
from ttsprosody.experiment.listening.sounds import check_sound, sounding_rms
from ttsprosody.experiment.listening.staircase import State
from ttsprosody.experiment.listening.store import FILE_NAME, Listener, Store
from ttsprosody.experiment.listening.study import picture_address, read_picture, read_stimulus, read_study
from ttsprosody.files.reading import PathLike

_CLOCK_TOLERANCE = 0.97
"""A sound card's clock is not the server's."""


def _hashed(token: str) -> str:
    if not re.fullmatch(r"[0-9a-f]{32,64}", token):
        raise RefusalError(401, "Send a token of 32 hexadecimal digits in the header X-Listener-Token.")
    return hashlib.sha256(token.encode()).hexdigest()


class Sessions:
    """Runs the test of a stimulus folder. A listener is known by a secret token that their browser made.

    Nothing that it returns names a stimulus, a condition or a right answer.
    """

    def __init__(self, directory: PathLike, *, clock: Callable[[], float] = time.time) -> None:
        self._directory, self._clock = Path(directory), clock
        self.study = read_study(directory)
        used = [self.study.stimuli[name] for name in self.study.used_stimuli()]
        for row in used:
            read_stimulus(directory, row)
        for name in self.study.used_pictures():
            read_picture(directory, name)
        self._rms = sounding_rms(self._directory / used[0]["file"])
        self._checks: dict[str, tuple[bytes, float]] = {}
        self._planner = SessionPlanner(self.study.protocol)
        self._store = Store(self._directory / FILE_NAME)
        self._store.begin(self.study)

    def _listener(self, token: str) -> Listener:
        listener = self._store.listener(_hashed(token))
        if listener is None:
            raise RefusalError(401, "This token has not joined the test.")
        return listener

    def _check_sound(self, name: str) -> tuple[bytes, float]:
        if name not in self._checks:
            self._checks[name] = check_sound(name, self._rms)
        return self._checks[name]

    def _duration_ms(self, step: Step) -> float:
        """Of what must be heard before an answer."""
        protocol = self.study.protocol
        if step.kind != "trial":
            lengths = [self._check_sound(name)[1] for name in step.sounds]
        else:
            needed = step.sounds[1:] if protocol.phase(step.phase).type == "mushra" else step.sounds
            lengths = [float(self.study.stimuli[name]["duration_ms"]) for name in needed]
        return sum(lengths) + views.gap_ms(protocol, step) * (len(lengths) - 1)

    def _feedback(self, listener: Listener) -> dict[str, Any]:
        protocol = self.study.protocol
        if listener.position and any(phase.feedback for phase in protocol.phases):
            step = self._store.step(listener, listener.position - 1)[0]
            if step.kind == "trial" and (phase := protocol.phase(step.phase)).feedback:
                return {"was_right": is_right(phase, step, self._store.last_answer(listener))}
        return {}

    def view(self, token: str) -> dict[str, Any]:
        """The page that the listener has reached."""
        listener, protocol = self._listener(token), self.study.protocol
        view = {"position": listener.position, "n_steps": listener.n_steps, **self._feedback(listener)}
        if listener.position == listener.n_steps:
            return view | {
                "page": "done",
                "code": protocol.code or listener.code,
                "redirect": protocol.redirect,
            }
        step, plays, _ = self._store.step(listener, listener.position)
        is_last = listener.position + 1 == listener.n_steps
        n_next_sounds = 0 if is_last else len(self._store.step(listener, listener.position + 1)[0].sounds)
        if step.picture:
            view["picture"] = picture_address(self._directory, step.picture)
        return view | views.view(self.study, step) | {"plays": plays, "n_next_sounds": n_next_sounds}

    def join(self, token: str, request: dict[str, Any]) -> dict[str, Any]:
        if request.get("consent") is not True:
            raise RefusalError(400, "Joining needs consent.")
        participant = typed(request.get("participant", ""), "participant", MAX_ID_CHARACTERS)
        if not self._store.join(_hashed(token), participant or None, self._planner):
            raise RefusalError(403, "This participant has started in another browser.")
        return self.view(token)

    def audio(self, token: str, position: int, slot: int) -> bytes:
        """A sound of the listener's page, or of the next one for preloading."""
        listener = self._listener(token)
        if listener.position <= position < min(listener.position + 2, listener.n_steps):
            step, _, _ = self._store.step(listener, position)
            if slot < len(step.sounds) and step.kind == "trial":
                return read_stimulus(self._directory, self.study.stimuli[step.sounds[slot]])
            if slot < len(step.sounds):
                return self._check_sound(step.sounds[slot])[0]
        raise RefusalError(409, "That sound is not on this page or the next.")

    def play(self, token: str, request: dict[str, Any]) -> dict[str, Any]:
        """Note that a hearing begins. It brings its own number, so that a resent request counts once."""
        listener = self._listener(token)
        if whole_number(request.get("position"), "position", listener.n_steps) != listener.position:
            raise RefusalError(409, "The listener is on another page.")
        self._store.note_play(listener, whole_number(request.get("count"), "count", 10**6), self._clock())
        return {}

    def _next_state(self, step: Step, response: Any) -> State | None:
        """Of a staircase that goes on."""
        if step.state and (staircase := (phase := self.study.protocol.phase(step.phase)).staircase):
            state = staircase.after(State(*step.state), is_right(phase, step, response))
            return None if staircase.is_over(state) else state
        return None

    def answer(self, token: str, request: dict[str, Any]) -> dict[str, Any]:
        """Store an answer and give the next page. One that was stored before changes nothing."""
        listener = self._listener(token)
        position = whole_number(request.get("position"), "position", listener.n_steps)
        if position > listener.position:
            raise RefusalError(409, "The listener has not reached that page.")
        if position == listener.position:
            step, _, played_s = self._store.step(listener, position)
            if step.sounds and played_s is None:
                raise RefusalError(409, "The sound has not been played.")
            if played_s and 0 <= self._clock() - played_s < _CLOCK_TOLERANCE * self._duration_ms(step) / 1000:
                raise RefusalError(425, "The sound has not been heard to its end.")
            response_ms = response_time(request.get("response_ms"))
            response = stored_response(self.study.protocol, step, request.get("response"))
            self._store.note_answer(listener, response, response_ms, self._next_state(step, response))
        return self.view(token)
