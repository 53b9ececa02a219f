"""Finding models by slot and name. Ours and a third party's register alike, as entry points."""

import os
import sys
from contextlib import suppress
from functools import cache
from importlib import import_module
from operator import attrgetter

from ttsprosody.errors import ModelError, unknown_choice
from ttsprosody.models.protocol import SLOTS, Model

ENTRY_POINT_GROUP = "ttsprosody.models"
"""An entry point is named ``<slot>.<model>``, as in ``duration.klatt``."""


def _declared_in(folder: str) -> dict[str, str]:
    try:
        with open(os.path.join(folder, "entry_points.txt"), encoding="utf-8") as file:  # noqa: PTH118, PTH123
            section = file.read().partition(f"[{ENTRY_POINT_GROUP}]")[2].partition("\n[")[0]
    except (OSError, ValueError):
        return {}
    pairs = (line.partition("=") for line in section.splitlines())
    return {name.strip(): target.strip() for name, _, target in pairs if target}


@cache
def _own_entry_points() -> dict[str, str]:
    """Ours, read directly: importing `importlib.metadata` takes longer than speaking a sentence."""
    for folder in filter(os.path.isdir, sys.path):
        for name in os.listdir(folder) if os.access(folder, os.R_OK) else ():  # noqa: PTH208
            if name.startswith("ttsprosody-") and name.endswith(".dist-info"):
                return _declared_in(os.path.join(folder, name))  # noqa: PTH118
    return {}


def _entry_points() -> dict[str, str]:
    from importlib.metadata import entry_points

    return {point.name: point.value for point in entry_points(group=ENTRY_POINT_GROUP)}


def list_models(slot: str) -> list[str]:
    """The names of the installed models for a slot, such as ``"duration"``."""
    check_slot(slot)
    return sorted(key.partition(".")[2] for key in _entry_points() if key.startswith(f"{slot}."))


def check_slot(slot: str) -> None:
    if slot not in SLOTS:
        raise ModelError(unknown_choice("slot", slot, SLOTS))


def is_installed(slot: str, name: str) -> bool:
    return f"{slot}.{name}" in _own_entry_points() or name in list_models(slot)


def entry_point(slot: str, name: str) -> str | None:
    """The ``module:class`` of a model, found without importing it. An alias has the same."""
    key = f"{slot}.{name}"
    return _own_entry_points().get(key) or _entry_points().get(key)


def model_class(slot: str, name: str) -> type[Model]:
    """The class that is registered for a slot under a name, to be given settings and fitted.

    A built-in model's settings are public, and so are the methods that the manual names.

    Examples
    --------
    >>> model_class("duration", "cart")(smallest_leaf=50).smallest_leaf
    50
    """
    check_slot(slot)
    if (target := entry_point(slot, name)) is None:
        if not list_models(slot):
            raise ModelError("No models are registered. Install ttsprosody with pip, which registers them.")
        raise ModelError(unknown_choice(f"{slot} model", name, list_models(slot)))
    module, _, attribute = target.partition(":")
    try:
        return attrgetter(attribute)(import_module(module))
    except Exception as error:  # It may be anyone's code.
        raise ModelError(
            f"The {slot} model {name!r} does not load ({error}). Reinstall its package."
        ) from None


BEST = "best"


@cache
def is_best(slot: str, name: str) -> bool:
    """Whether ``best`` stands for this model."""
    with suppress(Exception):  # Importing a third party's model may raise anything.
        return model_class(slot, name) is model_class(slot, BEST)
    return False
