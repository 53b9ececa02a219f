"""How many listeners complete a test's counterbalancing."""

import math
from collections import Counter
from itertools import islice

from ttsprosody.experiment.listening.counterbalancing import assignments
from ttsprosody.experiment.listening.phase import Phase
from ttsprosody.experiment.listening.protocol import Protocol
from ttsprosody.experiment.listening.units import Unit
from ttsprosody.limits import MAX_EXPORTED_TRIALS

_FEWEST_LISTENERS, _LONGEST_USUAL_ROUND, _LONGEST_ROUND = 24, 120, 1000


def _round(phase: Phase, list_name: str, seed: int) -> int | None:
    """Of one list's listeners in one phase. Items may differ in their number of trials."""
    items: dict[str, list[Unit]] = {}
    for unit in (unit for unit in phase.units if unit.list in ("", list_name)):
        items.setdefault(unit.item, []).append(unit)
    if not items:
        return 1
    # A unit moves on to its next order with each listener, and with each pass.
    n_orders = 1 if phase.both_orders or phase.repeats % len(phase.orders) == 0 else len(phase.orders)
    n_heard, n_dealt = Counter[Unit](), Counter[str]()
    longest = min(_LONGEST_ROUND, MAX_EXPORTED_TRIALS // len(phase.units))
    for number, assignment in enumerate(islice(assignments(phase, list_name, seed), longest), 1):
        n_heard.update(unit for unit, _ in assignment)
        n_dealt.update({unit.item for unit, _ in assignment})
        counts = ({n_heard[unit] for unit in units} for units in items.values())
        if len({n_dealt[item] for item in items}) == 1 and all(
            len(own) == 1 and min(own) % n_orders == 0 for own in counts
        ):
            return number
    return None


def balanced_round(protocol: Protocol) -> int | None:
    """The fewest listeners among whom all lists, items, versions of an item and orders come equally often."""
    lists, phases = protocol.lists or [""], [phase for phase in protocol.phases if not phase.staircase]
    rounds = [_round(phase, name, protocol.seed) for phase in phases for name in lists]
    rounds.append(len(protocol.counterbalance) or 1)
    return len(lists) * math.lcm(*filter(None, rounds)) if all(rounds) else None


def usual_size(protocol: Protocol, round_: int | None) -> int:
    size = round_ if round_ and round_ <= _LONGEST_USUAL_ROUND else len(protocol.lists) or 1
    return size * math.ceil(_FEWEST_LISTENERS / size)


def balance_note(n_listeners: int, round_: int | None) -> str:
    if round_ is None:
        return "These do not hear every trial equally often, and nor would any number within reach."
    uneven = f", and {n_listeners} is not" * bool(n_listeners % round_)
    return f"Any multiple of {round_} is balanced{uneven}." * (round_ > 1)
