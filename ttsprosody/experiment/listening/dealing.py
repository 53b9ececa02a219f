"""Which of a phase's trials each listener gets, so that all are heard equally often."""

from collections import Counter
from collections.abc import Iterator
from random import Random

from ttsprosody.experiment.listening.phase import Phase
from ttsprosody.experiment.listening.units import Unit

Hand = list[tuple[Unit, int]]
"""A listener's units, each with a number that goes up by one whenever the unit is dealt."""


def _subset(turns: list[int], size: int, n_versions: int, random: Random) -> list[int]:
    """The items dealt least so far; among equals, those whose next version this listener has least."""
    left = random.sample(range(len(turns)), len(turns))
    chosen: list[int] = []
    versions: Counter[int] = Counter()
    for _ in range(size):
        item = min(left, key=lambda index: (turns[index], versions[(index + turns[index]) % n_versions]))
        versions[(item + turns[item]) % n_versions] += 1
        left.remove(item)
        chosen.append(item)
    return chosen


def hands(phase: Phase, list_name: str, seed: int) -> Iterator[Hand]:
    """The hands of a list's first listener, its second, and so on without end.

    An item moves on to its next versions each time that it is dealt, as in a Latin square.
    """
    random = Random(f"{seed}/{phase.name}/{list_name}")
    by_item: dict[str, dict[tuple[str, ...], list[Unit]]] = {}
    for unit in phase.units:
        if unit.list in ("", list_name):
            by_item.setdefault(unit.item, {}).setdefault(unit.levels, []).append(unit)
    items = [list(versions.values()) for versions in random.sample(list(by_item.values()), len(by_item))]
    turns = [0] * len(items)
    dealt = {unit: n for n, unit in enumerate(unit for item in items for units in item for unit in units)}
    while True:
        chosen = list(range(len(items)))
        if 0 < phase.items_per_listener < len(items):
            chosen = _subset(turns, phase.items_per_listener, max(map(len, items)), random)
        hand = []
        for index in chosen:
            versions = items[index]
            for offset in range(min(phase.conditions_per_item or len(versions), len(versions))):
                for unit in versions[(index + turns[index] + offset) % len(versions)]:
                    hand.append((unit, dealt[unit]))
                    dealt[unit] += 1
            turns[index] += 1
        yield hand
