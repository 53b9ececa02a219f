"""What the server's page asks for: speech whose phones and pitch points the user has dragged.

The route is the page's own, and no part of the public interface.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.errors import InputError
from ttsprosody.files.schema import number
from ttsprosody.limits import MAX_PHO_LINES, MAX_PHONE_MS
from ttsprosody.mbrola.pho import PITCH_RANGE_HZ
from ttsprosody.server.exchange import read_json, service_of, spoken
from ttsprosody.server.fields import STREAM_FIELDS, checked, required, speak_fields
from ttsprosody.server.protocols.native import described, order_of, with_audio
from ttsprosody.server.request_limits import Limits
from ttsprosody.synthesis.sentence_plan import SentencePlan
from ttsprosody.synthesis.speech import Speech

_INDEX = number(0, MAX_PHO_LINES, int)
_CHANGES = {
    "lengths": [(_INDEX, number(1, MAX_PHONE_MS))],
    "points": [(_INDEX, number(*PITCH_RANGE_HZ))],
}


class _Editor:
    """Takes a text's sentences in order. Phones and pitch points are counted through them all."""

    def __init__(self, lengths: Sequence[Any], points: Sequence[Any], limits: Limits) -> None:
        self._lengths_ms, self._points_hz, self._limits = dict(lengths), dict(points), limits
        self._n_phones, self._total_ms = 0, 0.0
        self.points: list[tuple[int, float, float]] = []
        """The phone of each, the fraction of that phone, and the pitch in Hz."""

    def _edited(self, prosody: Prosody) -> Prosody:
        duration_ms, semitones = prosody.duration_ms.copy(), prosody.f0_semitones.copy()
        for index in range(len(duration_ms)):
            duration_ms[index] = self._lengths_ms.pop(self._n_phones + index, duration_ms[index])
        f0_hz = prosody.f0_hz.clip(*PITCH_RANGE_HZ)
        for index in np.flatnonzero(np.isfinite(f0_hz)).tolist():
            if hz := self._points_hz.pop(len(self.points), None):
                f0_hz[index], semitones[index] = hz, hz_to_semitones(hz, prosody.reference_hz)
            phone = self._n_phones + int(prosody.f0_phone_index[index])
            self.points.append((phone, round(prosody.f0_fraction[index], 4), round(f0_hz[index], 2)))
        self._n_phones += len(duration_ms)
        return replace(prosody, duration_ms=duration_ms, f0_semitones=semitones)

    def __call__(self, plan: SentencePlan) -> SentencePlan:
        prosody = self._edited(plan.prosody)
        self._total_ms += prosody.total_ms
        self._limits.check_seconds(self._total_ms / 1000)
        return replace(plan, prosody=prosody)

    def finish(self) -> None:
        if self._lengths_ms or self._points_hz:
            raise InputError("A change is for a phone or a point that this speech lacks. Undo the changes.")


async def _speak(request: Request) -> Response:
    body = await read_json(request)
    lengths, points = (checked(name, body.pop(name, None), shape) or () for name, shape in _CHANGES.items())
    editor, fields = (
        _Editor(lengths, points, service_of(request).limits),
        speak_fields({}, body, STREAM_FIELDS),
    )
    order = order_of(required(fields.pop("text", None), "text"), fields, edit=editor)

    def reply(speech: Speech) -> bytes:
        editor.finish()
        return with_audio(described(speech, order) | {"points": editor.points}, speech)

    return Response(await spoken(request, order, reply), media_type="application/json")


ROUTES = [Route("/page/speak", _speak, methods=["POST"])]
