"""Which of a phase's trials each listener gets, so that all are heard equally often."""

from collections import Counter, deque
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import reduce
from operator import or_
from random import Random

from ttsprosody.experiment.listening.phase import Phase
from ttsprosody.experiment.listening.units import Unit

Assignment = list[tuple[Unit, int]]
"""A listener's units, each with a number that goes up by one whenever the unit is assigned."""


def _subset(turns: list[int], size: int, n_versions: int, random: Random) -> list[int]:
    """The items assigned least so far; among equals, those whose next version this listener has least."""
    queues: dict[tuple[int, int], deque[tuple[int, int]]] = {}
    for place, item in enumerate(random.sample(range(len(turns)), len(turns))):
        queues.setdefault((turns[item], (item + turns[item]) % n_versions), deque()).append((place, item))
    chosen: list[int] = []
    versions: Counter[int] = Counter()
    for _ in range(size):
        key = min(queues, key=lambda key: (key[0], versions[key[1]], queues[key][0]))
        versions[key[1]] += 1
        chosen.append(queues[key].popleft()[1])
        if not queues[key]:
            del queues[key]
    return chosen


def _by_item(units: Iterable[Unit]) -> list[list[list[Unit]]]:
    """Per item, the units of each of its versions."""
    items: dict[str, dict[Hashable, list[Unit]]] = {}
    for unit in units:
        items.setdefault(unit.item, {}).setdefault(unit.version or unit.levels, []).append(unit)
    return [list(versions.values()) for versions in items.values()]


def _in_rounds(units: Sequence[Unit], random: Random) -> list[Unit]:
    """Sorted into rounds of versions, in none of which a value comes twice.

    So a run of versions has every condition, step or variant about equally often.
    """
    versions = list(dict.fromkeys(unit.version for unit in units))
    taken: dict[tuple[str, str], int] = {}  # A bit for each round that has the value.
    places = {}
    for place, version in enumerate(random.sample(versions, len(versions))):
        busy = reduce(or_, (taken.get(value, 0) for value in version))
        first_free = ~busy & (busy + 1)
        taken |= {value: taken.get(value, 0) | first_free for value in version}
        places[version] = first_free.bit_length(), place
    return sorted(units, key=lambda unit: places[unit.version])


def share_heard(phase: Phase, n_listeners: int) -> float:
    """The most of an item's versions that so many listeners meet, in all items together, without `rotate`."""
    items = _by_item(phase.units)
    return (len(items) + n_listeners + phase.conditions_per_item - 2) / max(map(len, items))


def most_trials(phase: Phase) -> int:
    """A bound on what one listener gets: the largest assignment of any list, and of the units in none."""
    if phase.staircase:
        return phase.staircase.max_trials

    def largest(sizes: Iterable[int], count: int) -> int:
        return sum(sorted(sizes, reverse=True)[: count or None])

    by_list: dict[str, list[Unit]] = {}
    for unit in phase.units:
        by_list.setdefault(unit.list, []).append(unit)
    sizes = {
        name: largest(
            (largest(map(len, versions), phase.conditions_per_item) for versions in _by_item(units)),
            phase.items_per_listener,
        )
        for name, units in by_list.items()
    }
    n_units = sizes.pop("", 0) + max(sizes.values(), default=0)
    return n_units * phase.repeats * (len(phase.orders) if phase.both_orders else 1)


def assignments(phase: Phase, list_name: str, seed: int) -> Iterator[Assignment]:
    """The assignments of a list's first listener, its second, and so on without end.

    An item moves on to its next versions each time that it is assigned, as in a Latin square. Without
    `rotate` it moves on by only one, however many a listener gets, which keeps the lists of release 0.1.
    """
    random = Random(f"{seed}/{phase.name}/{list_name}")
    own = [unit for unit in phase.units if unit.list in ("", list_name)]
    items = _by_item(_in_rounds(own, random) if phase.rotate else own)
    stride = phase.conditions_per_item if phase.rotate else 1
    items = random.sample(items, len(items))
    turns = [0] * len(items)
    assigned = {unit: n for n, unit in enumerate(unit for item in items for units in item for unit in units)}
    while True:
        chosen = list(range(len(items)))
        if 0 < phase.items_per_listener < len(items):
            chosen = _subset(turns, phase.items_per_listener, max(map(len, items)), random)
        assignment = []
        for index in chosen:
            versions = items[index]
            for offset in range(min(phase.conditions_per_item or len(versions), len(versions))):
                for unit in versions[((index + turns[index]) * stride + offset) % len(versions)]:
                    assignment.append((unit, assigned[unit]))
                    assigned[unit] += 1
            turns[index] += 1
        yield assignment
