"""The rules of a running test: what a listener is shown, and which answers are accepted."""

import hashlib
import re
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any
from urllib.parse import quote

import numpy as np

from ttsprosody.errors import TtsProsodyError
from ttsprosody.experiment.listening.plan import SessionPlanner, Step
from ttsprosody.experiment.listening.sounds import check_sound
from ttsprosody.experiment.listening.store import FILE_NAME, Listener, Store
from ttsprosody.experiment.listening.study import read_stimulus, read_study
from ttsprosody.experiment.selection import as_number
from ttsprosody.files.reading import PathLike
from ttsprosody.limits import MAX_REPLY_CHARACTERS
from ttsprosody.signal.audio import read_audio

_MAX_ID_CHARACTERS, _MAX_RESPONSE_MS = 200, 1e10
_CHECK_GAP_MS = 500
_CLOCK_TOLERANCE = 0.97
"""A sound card's clock is not the server's."""
_SLOTS = {"ab": ["A", "B"], "abx": ["A", "B", "X"]}


class RefusalError(TtsProsodyError):
    """A request that the rules do not allow, with its HTTP status."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


def _hashed(token: str) -> str:
    if not re.fullmatch(r"[0-9a-f]{32,64}", token):
        raise RefusalError(401, "Send a token of 32 hexadecimal digits in the header X-Listener-Token.")
    return hashlib.sha256(token.encode()).hexdigest()


def _whole_number(value: Any, name: str, limit: int) -> int:
    if type(value) is not int or not 0 <= value < limit:
        raise RefusalError(400, f"{name!r} must be a whole number below {limit}.")
    return value


def _typed(value: Any, name: str, limit: int) -> str:
    if not isinstance(value, str) or len(value) > limit:
        raise RefusalError(400, f"{name!r} must be text of at most {limit} characters.")
    return re.sub(r"[\x00-\x08\x0b-\x1f\ud800-\udfff]", "", value).strip()


class Sessions:
    """Runs the test of a stimulus folder. A listener is known by a secret token that their browser made.

    Nothing that it returns names a stimulus, a condition or a right answer.
    """

    def __init__(self, directory: PathLike, *, clock: Callable[[], float] = time.time) -> None:
        self._directory, self._clock = Path(directory), clock
        self.study = read_study(directory)
        self._phases = {phase.name: phase for phase in self.study.protocol.phases}
        used = [self.study.stimuli[name] for name in self.study.used_stimuli()]
        for row in used:
            read_stimulus(directory, row)
        sample, _ = read_audio(self._directory / used[0]["file"])
        sounding = sample[np.abs(sample) > 1e-4]
        self._rms = float(np.sqrt(np.mean(sounding**2))) if len(sounding) else 0.05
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

    def _gap_ms(self, step: Step) -> int:
        return self._phases[step.phase].gap_ms if step.kind == "trial" else _CHECK_GAP_MS

    def _duration_ms(self, step: Step) -> float:
        lengths = [
            float(self.study.stimuli[name]["duration_ms"])
            if step.kind == "trial"
            else self._check_sound(name)[1]
            for name in step.sounds
        ]
        return sum(lengths) + self._gap_ms(step) * (len(lengths) - 1)

    def _trial_view(self, step: Step) -> dict[str, Any]:
        phase = self._phases[step.phase]
        labels = ["A", "B"] if phase.type in _SLOTS else list(phase.options.values())
        marks = step.answers if phase.type == "rating" else [""] * len(labels)
        # Sorted, because texts in playing order would tell which version is which.
        texts = sorted({self.study.stimuli[name]["text"] for name in step.sounds})
        return {
            "heading": phase.question,
            "tag": self.study.protocol.words["practice_heading"] if step.practice else "",
            "quote": "\n".join(texts) if phase.show_text else "",
            "slots": _SLOTS.get(phase.type, []),
            "options": [{"mark": mark, "label": label} for mark, label in zip(marks, labels, strict=True)],
            "hearings": phase.hearings,
            "decide_s": phase.decide_s,
        }

    def _done_view(self, listener: Listener) -> dict[str, Any]:
        protocol = self.study.protocol
        code = protocol.code or listener.code
        redirect = protocol.redirect.replace("{code}", quote(code, safe=""))
        redirect = redirect.replace("{participant}", quote(listener.participant or "", safe=""))
        return {"page": "done", "code": code, "redirect": redirect}

    def view(self, token: str) -> dict[str, Any]:
        """The page that the listener has reached."""
        listener = self._listener(token)
        view: dict[str, Any] = {"position": listener.position, "n_steps": listener.n_steps}
        if listener.position == listener.n_steps:
            return view | self._done_view(listener)
        step, plays, _ = self._store.step(listener, listener.position)
        is_last = listener.position + 1 == listener.n_steps
        view |= {
            "page": "sound" if step.sounds else step.kind,
            "heading": step.heading,
            "text": step.text,
            "count": step.count,
            "n_sounds": len(step.sounds),
            "n_next_sounds": 0
            if is_last
            else len(self._store.step(listener, listener.position + 1)[0].sounds),
            "gap_ms": self._gap_ms(step),
            "plays": plays,
        }
        if step.kind == "questions":
            view["questions"] = [vars(question) for question in self.study.protocol.questions]
        elif step.kind == "trial":
            view |= self._trial_view(step)
        elif step.answers:
            view["heading"] = self.study.protocol.words[f"{step.kind}_question"]
            view["options"] = [{"mark": "", "label": answer} for answer in step.answers]
            view["slots"] = step.answers if step.kind == "headphones" else []
        return view

    def join(self, token: str, request: dict[str, Any]) -> dict[str, Any]:
        if request.get("consent") is not True:
            raise RefusalError(400, "Joining needs consent.")
        participant = _typed(request.get("participant", ""), "participant", _MAX_ID_CHARACTERS)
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
        if _whole_number(request.get("position"), "position", listener.n_steps) != listener.position:
            raise RefusalError(409, "The listener is on another page.")
        self._store.note_play(listener, _whole_number(request.get("count"), "count", 10**6), self._clock())
        return {}

    def _replies(self, response: Any) -> dict[str, str]:
        if not isinstance(response, dict):
            raise RefusalError(400, "'response' must hold the replies by name.")
        replies = {}
        for question in self.study.protocol.questions:
            reply = _typed(response.get(question.name, ""), question.name, MAX_REPLY_CHARACTERS)
            is_valid = {
                "text": bool(reply),
                "number": as_number(reply) is not None,
                "choice": reply in map(str.strip, question.options),
            }[question.type]
            if not is_valid and (reply or not question.optional):
                raise RefusalError(400, f"The question {question.name!r} needs a valid reply.")
            replies[question.name] = reply
        return replies

    def _response(self, step: Step, response: Any) -> Any:
        if step.kind == "questions":
            return self._replies(response)
        is_timed = step.kind == "trial" and self._phases[step.phase].decide_s
        if not step.answers or (response is None and is_timed):
            return None
        return step.answers[_whole_number(response, "response", len(step.answers))]

    def answer(self, token: str, request: dict[str, Any]) -> dict[str, Any]:
        """Store an answer and give the next page. One that was stored before changes nothing."""
        listener = self._listener(token)
        position = _whole_number(request.get("position"), "position", listener.n_steps)
        if position > listener.position:
            raise RefusalError(409, "The listener has not reached that page.")
        if position == listener.position:
            step, _, played_s = self._store.step(listener, position)
            if step.sounds and played_s is None:
                raise RefusalError(409, "The sound has not been played.")
            if played_s and 0 <= self._clock() - played_s < _CLOCK_TOLERANCE * self._duration_ms(step) / 1000:
                raise RefusalError(425, "The sound has not been heard to its end.")
            response_ms = request.get("response_ms")
            if response_ms is not None and not (
                type(response_ms) in (int, float) and 0 <= response_ms < _MAX_RESPONSE_MS
            ):
                raise RefusalError(400, "'response_ms' must be a time in ms.")
            self._store.note_answer(listener, self._response(step, request.get("response")), response_ms)
        return self.view(token)
