"""The cheapest change to a string of phones that leaves only diphones which a database has."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from ttsprosody.core.phonetics.ipa import describe, phone_distance
from ttsprosody.mbrola.voice.database import Database

# Costs are in the units of `phone_distance`, where neighbouring phones are about 1 apart.
_CHANGE = 0.05
_SPLIT = 0.25
_BRIDGE = 0.4
# A bridge is short, so it matters less how unlike its host it is; a short schwa passes for a release.
_BRIDGE_WEIGHT = 0.7
_SCHWA_BRIDGE = 0.9
# A phone that turns into its neighbour is as good as lost.
_MERGER = 1.5
_HELD_WEIGHT = 10.0
_UNKNOWN = 10.0
_GLIDE_AS_VOWEL = 0.4
_OTHER_PLACE = 0.45
_OBSTRUENTS = ("stop", "affricate", "fricative")
_R_COLOUR = 0.7
_R_COLOURED = ("ɚ", "ɝ")
_N_SUBSTITUTES = 10

Names = tuple[str, ...]


class Substitution(NamedTuple):
    """What one phone is rendered as: short bridges `before` and `after`, and `names` for the rest of it."""

    before: Names
    names: Names
    after: Names


class _Path(NamedTuple):
    cost: float
    names: Names
    bridge: Names
    earlier: "_Path | None"


def _replacing(old: str, new: str) -> float:
    """The distance of two phones when one takes the other's place and length."""
    was, becomes = describe(old), describe(new)
    if was and becomes and becomes.is_vowel and becomes.length != "diphthong":
        if was.is_vowel:
            return phone_distance(old, new) + _R_COLOUR * ((old in _R_COLOURED) != (new in _R_COLOURED))
        # A vowel as short as a glide is heard as that glide.
        if was.height and (was.height, was.backness, was.rounded) == (
            becomes.height,
            becomes.backness,
            becomes.rounded,
        ):
            return _GLIDE_AS_VOWEL
    if was and becomes and was.manner in _OBSTRUENTS and was.place != becomes.place:
        # Voicing comes and goes with the context in any language, while another place is another word.
        return phone_distance(old, new) + _OTHER_PLACE
    return phone_distance(old, new)


class Repairer:
    """Finds substitutes, splits and bridges for one database. Silence is never added or taken away."""

    def __init__(self, database: Database, reading: Callable[[str], tuple[str, ...]]) -> None:
        self._diphones, self._silence, self._reading = database.diphones, database.silence, reading
        self._sounds = sorted((name for name in database.phones if name != database.silence), key=len)
        self._options_of: dict[str, list[tuple[float, Names]]] = {self._silence: [(0.0, (self._silence,))]}
        self._bridge_of: dict[tuple[str, str], tuple[float, Names]] = {}

    def _unlikeness(self, one: tuple[str, ...], other: tuple[str, ...]) -> float:
        if not one or not other:
            return _UNKNOWN
        if len(one) == len(other):
            return sum(map(_replacing, one, other))
        # A fused symbol is mostly its nucleus, or else its first phone.
        cores = [next((p for p in ipa if (d := describe(p)) and d.syllabic), ipa[0]) for ipa in (one, other)]
        return 0.4 + _replacing(*cores)

    def _distance(self, one: str, other: str) -> float:
        return 0.0 if one == other else self._unlikeness(self._reading(one), self._reading(other))

    def _halves(self, name: str) -> tuple[str, ...]:
        """The two phones that an affricate, diphthong, syllabic consonant or fused symbol consists of."""
        ipa = self._reading(name)
        phone = describe(ipa[0]) if len(ipa) == 1 else None
        if phone is None:
            return ipa
        return ("ə", phone.letters) if phone.syllabic and not phone.is_vowel else tuple(phone.letters)

    def _options(self, name: str) -> list[tuple[float, Names]]:
        if name not in self._options_of:
            others = [(_CHANGE + self._distance(name, n), (n,)) for n in self._sounds if n != name]
            options: list[tuple[float, Names]] = [(0.0, (name,))]
            options += sorted(others, key=lambda option: option[0])[:_N_SUBSTITUTES]
            if len(halves := self._halves(name)) == 2:
                nearest = [
                    sorted((self._unlikeness((half,), self._reading(n)), n) for n in self._sounds)[:3]
                    for half in halves
                ]
                options += [
                    (_SPLIT + (cost + other_cost) / 2, (first, second))
                    for (cost, first), (other_cost, second) in product(*nearest)
                    if (first, second) in self._diphones
                ]
            self._options_of[name] = options
        return self._options_of[name]

    def _bridge_cost(self, left: str, name: str, right: str) -> float:
        cost = _BRIDGE_WEIGHT * min(self._distance(left, name), self._distance(right, name))
        return _BRIDGE + (min(cost, _SCHWA_BRIDGE) if self._reading(name) == ("ə",) else cost)

    def _bridge(self, left: str, right: str) -> tuple[float, Names]:
        """The cheapest phones to put between two, which is none if their diphone exists."""
        if (left, right) in self._diphones:
            return 0.0, ()
        if (left, right) not in self._bridge_of:
            onward = [name for name in self._sounds if (left, name) in self._diphones]
            inward = [name for name in self._sounds if (name, right) in self._diphones]
            ways: list[Names] = [(name,) for name in onward if (name, right) in self._diphones]
            ways = ways or [pair for pair in product(onward, inward) if pair in self._diphones]
            costs = [(sum(self._bridge_cost(left, name, right) for name in way), way) for way in ways]
            self._bridge_of[left, right] = min(costs, key=lambda way: way[0], default=(math.inf, ()))
        return self._bridge_of[left, right]

    def missing(self, names: Sequence[str]) -> list[int]:
        """Each index whose phone has no diphone into the next."""
        return [index for index, pair in enumerate(pairwise(names)) if pair not in self._diphones]

    def mend(self, names: Sequence[str], held: Sequence[bool]) -> list[Substitution] | None:
        """Change all but the first and last of `names` as little as will do; None if nothing will.

        A Viterbi search over what each phone can become. One that is `held` for long is the last to be
        replaced.
        """
        paths = [_Path(0.0, (names[0],), (), None)]
        for index in range(1, len(names)):
            options = self._options(names[index])[: 1 if index == len(names) - 1 else None]
            distinct = names[index - 1] != names[index]
            extended = []
            for cost, option in options:
                steps = []
                for path in paths:
                    link, bridge = self._bridge(path.names[-1], option[0])
                    merger = _MERGER * (distinct and path.names[-1] == option[0])
                    total = path.cost + link + merger + cost * (_HELD_WEIGHT if held[index] else 1)
                    steps.append(_Path(total, option, bridge, path))
                extended.append(min(steps, key=lambda step: step.cost))
            paths = extended
        return None if math.isinf(paths[0].cost) else self._changes(paths[0])

    def _changes(self, last: _Path) -> list[Substitution]:
        steps = [last]
        while steps[-1].earlier:
            steps.append(steps[-1].earlier)
        changes: list[Substitution] = []
        for step in reversed(steps):
            before = step.bridge
            if before:
                # A bridge takes its time from the neighbour that it is more like, and never from a pause.
                left, right = changes[-1].names[-1], step.names[0]
                nearer = self._distance(left, before[0]) <= self._distance(right, before[-1])
                if right == self._silence or (nearer and left != self._silence):
                    changes[-1], before = changes[-1]._replace(after=before), ()
            changes.append(Substitution(before, step.names, ()))
        return changes
