"""Which of the registered models to fit."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cache

from ttsprosody.core.errors import ModelError, unknown_choice
from ttsprosody.models.protocol import SLOTS
from ttsprosody.models.registry import model_class, model_names

BEST = "best"


@cache
def is_best(slot: str, name: str) -> bool:
    """Whether ``best`` stands for this model."""
    with suppress(Exception):  # Importing a third party's model may raise anything.
        return model_class(slot, name) is model_class(slot, BEST)
    return False


def choose_models(wanted: Iterable[str] | None) -> dict[str, list[str]]:
    """Per slot, the names that `wanted` selects: each is a model, a slot or ``slot.model``; None is all.

    ``best`` gives way to the name of the model that it stands for.
    """
    registered = [(slot, name) for slot in SLOTS for name in model_names(slot)]
    spellings = {(slot, name): {slot, name, f"{slot}.{name}"} for slot, name in registered}
    valid = set().union(*spellings.values())
    selection = valid if wanted is None else {wanted} if isinstance(wanted, str) else set(wanted)
    if unknown := sorted(selection - valid):
        raise ModelError(unknown_choice("model", unknown[0], valid))
    chosen: dict[str, list[str]] = {slot: [] for slot in SLOTS}
    for slot, name in registered:
        if spellings[slot, name] & selection:
            if name == BEST:
                name = next((one for one in model_names(slot) if one != BEST and is_best(slot, one)), name)
            if name not in chosen[slot]:
                chosen[slot].append(name)
    return chosen
