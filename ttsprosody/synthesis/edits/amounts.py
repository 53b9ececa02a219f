"""Checking how much an edit is to change."""

from typing import TypeVar

from ttsprosody.core.errors import InputError

T = TypeVar("T")


def one_of(edit: str, **amounts: T | None) -> tuple[str, T]:
    """The one amount that was given, with its unit."""
    given = [(unit, amount) for unit, amount in amounts.items() if amount is not None]
    if len(given) != 1:
        raise InputError(f"An edit of {edit} takes exactly one of: {', '.join(amounts)}.")
    return given[0]


def within(value: float, low: float, high: float, what: str, unit: str) -> float:
    if not low <= value <= high:
        raise InputError(f"{what} would be {value:g} {unit}. Keep it from {low:g} to {high:g}.")
    return value
