"""A network of two hidden layers, and its training by Adam with dropout."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Ints
from ttsprosody.models.ensemble.encoding import Inputs, Matrix

Gradient = Callable[[Matrix, Matrix], Matrix]
"""Of the loss, from outputs and targets. It is NaN where the target is."""

BATCH = 128
_DECAY = 0.1
_UNKNOWN_SHARE = 0.1
"""Of category values, hidden in training so that the network copes with unknown ones."""


class Weights(NamedTuple):
    """One network's, or with a leading axis those of several."""

    table: Matrix
    first: Matrix
    first_bias: Matrix
    second: Matrix
    second_bias: Matrix
    output: Matrix
    output_bias: Matrix


class Schedule(NamedTuple):
    steps: int
    rate: float
    dropout: float


def initial(
    n_rows: int, n_numbers: int, width: int, n_outputs: int, random: "np.random.Generator"
) -> Weights:
    def normal(rows: int, columns: int, spread: float) -> Matrix:
        return (spread * random.standard_normal((rows, columns))).astype(np.float32)

    return Weights(
        normal(n_rows, width, 0.03),
        normal(n_numbers, width, 0.5 / n_numbers**0.5),
        normal(1, width, 0),
        normal(width, width, 1 / width**0.5),
        normal(1, width, 0),
        normal(width, n_outputs, 0.01),
        normal(1, n_outputs, 0),
    )


def forward(networks: Weights, inputs: Inputs) -> Matrix:
    """The mean output of several networks."""
    summed = np.empty((len(networks.table), len(inputs.rows), networks.table.shape[2]), networks.table.dtype)
    for table, out in zip(networks.table, summed, strict=True):  # One's rows fit into the processor's cache.
        np.add.reduce(table.take(inputs.rows.T, axis=0), out=out)
    summed += np.ascontiguousarray(inputs.numbers) @ networks.first + networks.first_bias
    hidden = np.maximum(np.maximum(summed, 0) @ networks.second + networks.second_bias, 0)
    return np.add.reduce(hidden @ networks.output + networks.output_bias) / len(hidden)


def _gradients(
    weights: Weights,
    rows: Ints,
    numbers: Matrix,
    targets: Matrix,
    gradient: Gradient,
    dropout: float,
    random: "np.random.Generator",
) -> list[Matrix]:
    chosen = np.zeros((len(rows), len(weights.table)), np.float32)
    chosen[np.arange(len(rows))[:, None], rows * (random.random(rows.shape, np.float32) > _UNKNOWN_SHARE)] = 1
    chosen[:, 0] = 0
    kept = (random.random((2, len(rows), len(weights.second)), np.float32) > dropout) / np.float32(
        1 - dropout
    )
    summed = chosen @ weights.table + numbers @ weights.first + weights.first_bias
    first_gate = (summed > 0) * kept[0]
    first = summed * first_gate
    summed = first @ weights.second + weights.second_bias
    second_gate = (summed > 0) * kept[1]
    second = summed * second_gate
    at_output = np.nan_to_num(gradient(second @ weights.output + weights.output_bias, targets)) / np.float32(
        len(rows)
    )
    at_second = at_output @ weights.output.T * second_gate
    at_first = at_second @ weights.second.T * first_gate
    return [
        chosen.T @ at_first,
        numbers.T @ at_first,
        at_first.sum(axis=0),
        first.T @ at_second,
        at_second.sum(axis=0),
        second.T @ at_output,
        at_output.sum(axis=0),
    ]


def train(
    start: Weights,
    inputs: Inputs,
    targets: Matrix,
    gradient: Gradient,
    schedule: Schedule,
    random: "np.random.Generator",
) -> Weights:
    """Train from `start`, which is left as it is. The learning rate falls in a straight line to 0."""
    flat = np.concatenate([array.ravel() for array in start])
    views = np.split(flat, np.cumsum([array.size for array in start])[:-1])
    weights = Weights(*(view.reshape(array.shape) for view, array in zip(views, start, strict=True)))
    momentum, energy = np.zeros_like(flat), np.zeros_like(flat)
    order = np.empty(0, np.intp)
    for step in range(1, schedule.steps + 1):
        if len(order) < BATCH:
            order = random.permutation(len(targets))
        batch, order = order[:BATCH], order[BATCH:]
        parts = _gradients(
            weights,
            inputs.rows[batch],
            inputs.numbers[batch],
            targets[batch],
            gradient,
            schedule.dropout,
            random,
        )
        # The small constant keeps idle weights' averages from decaying into slow subnormal numbers.
        slope = np.concatenate([part.ravel() for part in parts]) + np.float32(1e-12)
        momentum += 0.1 * (slope - momentum)
        energy += 0.01 * (slope * slope - energy)
        rate = schedule.rate * (1 - (step - 1) / schedule.steps)
        flat *= 1 - rate * _DECAY
        flat -= (rate * (1 - 0.99**step) ** 0.5 / (1 - 0.9**step)) * momentum / (np.sqrt(energy) + 1e-6)
    return weights
