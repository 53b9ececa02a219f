"""A network of two hidden layers, of which the second sees the whole sentence, and its training by Adam."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ttsprosody.models.ensemble.encoding import N_STRETCHES, Inputs, Matrix, join_inputs

Gradient = Callable[[Matrix, Matrix], Matrix]
"""Of the loss, from outputs and targets. It is NaN where the target is."""

BATCH = 128
"""Phones in a step, about: utterances stay whole."""


class Weights(NamedTuple):
    """One network's, or with a leading axis those of several."""

    table: Matrix
    first: Matrix
    first_bias: Matrix
    second: Matrix
    second_bias: Matrix
    output: Matrix
    output_bias: Matrix
    summary: Matrix
    """From the first layer to the few values that are averaged over each stretch around a phone."""
    context: Matrix
    """From those means to the second layer."""


class Schedule(NamedTuple):
    steps: int
    rate: float
    dropout: float
    decay: float = 0.1
    unknown_share: float = 0.1
    """Of category values, hidden in training so that the network copes with unknown ones."""


def initial(
    n_rows: int, n_numbers: int, width: int, context: int, n_outputs: int, random: "np.random.Generator"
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
        normal(width, context, 1 / width**0.5),
        normal(N_STRETCHES * context, width, 0.03),
    )


def _stretch_means(values: Matrix, inputs: Inputs) -> Matrix:
    """Per phone, the means of `values` over each of its stretches, side by side. An empty one gives 0."""
    sums = np.zeros((*values.shape[:-2], values.shape[-2] + 1, values.shape[-1]), values.dtype)
    values.cumsum(axis=-2, out=sums[..., 1:, :])
    means = (sums.take(inputs.stops, axis=-2) - sums.take(inputs.starts, axis=-2)) * inputs.shares()
    return means.reshape(*values.shape[:-1], N_STRETCHES * values.shape[-1])


def _spread_back(at_means: Matrix, inputs: Inputs) -> Matrix:
    """The gradient of `_stretch_means`."""
    n_phones, size = len(at_means), at_means.shape[1] // N_STRETCHES
    shares = (at_means.reshape(n_phones, N_STRETCHES, size) * inputs.shares()).ravel()
    opened, closed = (
        np.bincount((edges[..., None] * size + np.arange(size)).ravel(), shares, (n_phones + 1) * size)
        for edges in (inputs.starts, inputs.stops)
    )
    return (opened - closed).reshape(n_phones + 1, size)[:-1].cumsum(axis=0).astype(at_means.dtype)


def forward(networks: Weights, inputs: Inputs) -> Matrix:
    """The mean output of several networks."""
    first = np.empty((len(networks.table), len(inputs.rows), networks.table.shape[2]), networks.table.dtype)
    for table, out in zip(networks.table, first, strict=True):  # One's rows fit into the processor's cache.
        np.add.reduce(table.take(inputs.rows.T, axis=0), out=out)
    first += np.ascontiguousarray(inputs.numbers) @ networks.first + networks.first_bias
    np.maximum(first, 0, out=first)
    second = first @ networks.second + networks.second_bias
    if networks.context.size:
        second += _stretch_means(first @ networks.summary, inputs) @ networks.context
    return np.add.reduce(np.maximum(second, 0) @ networks.output + networks.output_bias) / len(second)


def _gradients(
    weights: Weights,
    inputs: Inputs,
    targets: Matrix,
    gradient: Gradient,
    schedule: Schedule,
    random: "np.random.Generator",
) -> list[Matrix]:
    dropout = schedule.dropout
    rows, numbers = (
        inputs.rows * (random.random(inputs.rows.shape, np.float32) > schedule.unknown_share),
        inputs.numbers,
    )
    is_used = np.bincount(rows.ravel(), minlength=len(weights.table)) > 0
    chosen = np.zeros((len(rows), is_used.sum()), np.float32)
    chosen[np.arange(len(rows))[:, None], (is_used.cumsum() - 1)[rows]] = rows > 0
    kept = (random.random((2, len(rows), len(weights.second)), np.float32) > dropout) / np.float32(
        1 - dropout
    )
    summed = chosen @ weights.table[is_used] + numbers @ weights.first + weights.first_bias
    first_gate = (summed > 0) * kept[0]
    first = summed * first_gate
    means = _stretch_means(first @ weights.summary, inputs)
    summed = first @ weights.second + means @ weights.context + weights.second_bias
    second_gate = (summed > 0) * kept[1]
    second = summed * second_gate
    at_output = np.nan_to_num(gradient(second @ weights.output + weights.output_bias, targets)) / np.float32(
        BATCH
    )
    at_second = at_output @ weights.output.T * second_gate
    at_summary = _spread_back(at_second @ weights.context.T, inputs)
    at_first = (at_second @ weights.second.T + at_summary @ weights.summary.T) * first_gate
    at_table = np.zeros_like(weights.table)
    at_table[is_used] = chosen.T @ at_first
    return [
        at_table,
        numbers.T @ at_first,
        at_first.sum(axis=0),
        first.T @ at_second,
        at_second.sum(axis=0),
        second.T @ at_output,
        at_output.sum(axis=0),
        first.T @ at_summary,
        means.T @ at_second,
    ]


def _batches(
    inputs: Sequence[Inputs], targets: Sequence[Matrix], random: "np.random.Generator"
) -> Iterator[tuple[Inputs, Matrix]]:
    batch: list[int] = []
    while True:
        for index in random.permutation(len(inputs)).tolist():
            batch.append(index)
            if sum(len(targets[i]) for i in batch) + len(targets[index]) / 2 >= BATCH:
                yield join_inputs([inputs[i] for i in batch]), np.concatenate([targets[i] for i in batch])
                batch = []


def train(
    start: Weights,
    inputs: Sequence[Inputs],
    targets: Sequence[Matrix],
    gradient: Gradient,
    schedule: Schedule,
    random: "np.random.Generator",
) -> Weights:
    """Train from `start`, which is left as it is. The learning rate falls in a straight line to 0."""
    flat = np.concatenate([array.ravel() for array in start])
    views = np.split(flat, np.cumsum([array.size for array in start])[:-1])
    weights = Weights(*(view.reshape(array.shape) for view, array in zip(views, start, strict=True)))
    momentum, energy = np.zeros_like(flat), np.zeros_like(flat)
    for step, batch in zip(range(1, schedule.steps + 1), _batches(inputs, targets, random), strict=False):
        parts = _gradients(weights, *batch, gradient, schedule, random)
        # The small constant keeps idle weights' averages from decaying into slow subnormal numbers.
        slope = np.concatenate([part.ravel() for part in parts]) + np.float32(1e-12)
        momentum += 0.1 * (slope - momentum)
        energy += 0.01 * (slope * slope - energy)
        rate = schedule.rate * (1 - (step - 1) / schedule.steps)
        flat *= 1 - rate * schedule.decay
        flat -= (rate * (1 - 0.99**step) ** 0.5 / (1 - 0.9**step)) * momentum / (np.sqrt(energy) + 1e-6)
    return weights
