"""What a page sends as an answer, how that is stored, and whether it is right."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import Any

from ttsprosody.errors import TtsProsodyError
from ttsprosody.experiment.listening.phase import Phase
from ttsprosody.experiment.listening.plan import Step
from ttsprosody.experiment.listening.protocol import Protocol, Question
from ttsprosody.experiment.selection import as_number
from ttsprosody.limits import MAX_REPLY_CHARACTERS, MAX_SEQUENCE_LENGTH

MAX_ID_CHARACTERS = 200
_MAX_RESPONSE_MS = 1e10


class RefusalError(TtsProsodyError):
    """A request that the rules do not allow, with its HTTP status."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


def whole_number(value: Any, name: str, limit: int) -> int:
    if type(value) is not int or not 0 <= value < limit:
        raise RefusalError(400, f"{name!r} must be a whole number below {limit}.")
    return value


def typed(value: Any, name: str, limit: int = MAX_REPLY_CHARACTERS) -> str:
    if not isinstance(value, str) or len(value) > limit:
        raise RefusalError(400, f"{name!r} must be text of at most {limit} characters.")
    return re.sub(r"[\x00-\x08\x0b-\x1f\ud800-\udfff]", "", value).strip()


def response_time(value: Any) -> float | None:
    if value is not None and not (type(value) in (int, float) and 0 <= value < _MAX_RESPONSE_MS):
        raise RefusalError(400, "'response_ms' must be a time in ms.")
    return value


def _replies(questions: Sequence[Question], response: Any) -> dict[str, str]:
    if not isinstance(response, dict):
        raise RefusalError(400, "'response' must hold the replies by name.")
    replies = {}
    for question in questions:
        reply = typed(response.get(question.name, ""), question.name)
        number = as_number(reply)
        is_valid = {
            "text": bool(reply),
            "number": number is not None and question.minimum <= number <= question.maximum,
            "choice": reply in map(str.strip, question.options),
        }[question.type]
        if not is_valid and (reply or not question.optional):
            raise RefusalError(400, f"The question {question.name!r} needs a valid reply.")
        replies[question.name] = reply
    return replies


def _rating(phase: Phase, value: Any) -> str:
    low, high = phase.ends
    if type(value) not in (int, float) or not low <= value <= high:
        raise RefusalError(400, f"A rating must be a number from {low:g} to {high:g}.")
    return f"{value:.10g}"


def _several(response: Any, fewest: int, most: int) -> list[Any]:
    if not isinstance(response, list) or not fewest <= len(response) <= most:
        raise RefusalError(400, f"'response' must be a list of {fewest} to {most} answers.")
    return response


def stored_response(protocol: Protocol, step: Step, response: Any) -> Any:
    """The answer as it is stored. The page knows a button only by its place."""

    def chosen(index: Any) -> str:
        return step.answers[whole_number(index, "response", len(step.answers))]

    if step.kind == "questions":
        return _replies(protocol.questions, response)
    if step.kind == "trial":
        phase = protocol.phase(step.phase)
        if response is None and phase.decide_s:
            return None
        if phase.type == "typed":
            return typed(response, "response")
        if phase.type == "slider":
            return _rating(phase, response)
        if phase.type == "mushra":
            n_rated = len(step.sounds) - 1
            return [_rating(phase, value) for value in _several(response, n_rated, n_rated)]
        if phase.type == "recall":
            return "|".join(map(chosen, _several(response, 1, MAX_SEQUENCE_LENGTH)))
    return chosen(response) if step.answers else None


def words_of(text: str) -> list[str]:
    """Without capitals, apostrophes or punctuation. Accents count."""
    plain = re.sub("['’‘ʼ`´]", "", text)
    plain = unicodedata.normalize("NFKC", plain).lower().replace("ß", "ss")
    return "".join(each if unicodedata.category(each)[0] in "LMN" else " " for each in plain).split()


def words_right(response: str, correct: str) -> tuple[int, int]:
    """How many words of `correct` were typed, in any order, and how many it has.

    Examples
    --------
    >>> words_right("the dogs ran, RAN", "The dog ran to the gate.")
    (2, 6)
    """
    wanted = Counter(words_of(correct))
    return (wanted & Counter(words_of(response))).total(), wanted.total()


def is_right(phase: Phase, step: Step, response: Any) -> bool:
    """Of a stored answer. A typed one must have every word, and a late one is wrong."""
    if phase.type == "typed" and response is not None:
        n_right, n_words = words_right(response, step.correct)
        return n_right == n_words
    return bool(response == step.correct)
