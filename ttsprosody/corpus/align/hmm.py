"""Searching a chain of phone models for the times that fit frame scores best.

A chain is a row of units, phones or silences. Each passes through three states, of which the middle
one may be left out, and `columns` says where in the frames' scores each state's own is found.
"""

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.corpus.align.acoustic import N_STATES

Scores = NDArray[np.floating]

SHORTEST_FRAMES = 2

_WINDOW_STATES = 2000
"""About 45 seconds of speech. The search moves this window along, so that its cost is linear."""
_WINDOW_FRAMES = 32
_COST_OF_PROGRESS = 0.7
"""Per state, when the window is moved: it keeps a path that hurries through foreign speech from leading."""
_STEPS = (0, 1, 2, N_STATES + 1)
_SKIP_MIDDLE = -1.0
_REACH_FRAMES = 8
TEMPERATURE = 3.0
"""Neighbouring frames share their evidence, so their summed scores are far too sure of themselves."""


def _packed_choices(options: Scores) -> NDArray[np.uint8]:
    """Which of the four steps is best, as a high and a low bit: these are most of the memory used."""
    stay, advance, skip_middle, skip_unit = options.transpose(1, 0, 2)
    high = np.maximum(skip_middle, skip_unit) > np.maximum(stay, advance)
    low = (high & (skip_unit > skip_middle)) | (~high & (advance > stay))
    return np.packbits([high, low], axis=2, bitorder="little")


def best_path(scores: Scores, columns: Ints, entry_cost: Floats) -> Ints | None:
    """The state of each frame on the best path (Viterbi); None if no path reaches the end.

    A unit whose `entry_cost` is a number may be left out; one whose cost is NaN may not. The first and
    the last unit are of the former kind, and no two of those are adjacent.
    """
    is_optional, n_states, margin = np.isfinite(entry_cost), columns.size, _STEPS[-1]
    arrival: Scores = np.zeros((len(_STEPS), len(columns), N_STATES), dtype=np.float32)
    arrival[1, :, 0] = -np.nan_to_num(entry_cost)
    arrival[2:] = -np.inf
    arrival[2, ~is_optional, 2] = _SKIP_MIDDLE
    arrival[3, 1:, 0][is_optional[:-1]] = 0
    arrival, state_columns = arrival.reshape(len(_STEPS), -1), columns.ravel()

    width = min(_WINDOW_STATES, n_states)
    totals = np.full(margin + n_states, -np.inf, dtype=np.float32)
    totals[margin - 1] = 0
    sources = margin + np.arange(width) - np.array(_STEPS)[:, None]
    blocks = []
    options = np.empty((_WINDOW_FRAMES, len(_STEPS), width), dtype=np.float32)
    left = 0
    for first in range(0, len(scores), _WINDOW_FRAMES):
        window = slice(left, left + width)
        block = scores[first : first + _WINDOW_FRAMES][:, state_columns[window]].astype(np.float32)
        near, current, arriving = totals[left:], totals[margin:][window], arrival[:, window]
        for frame, emitted in enumerate(block):
            np.add(near[sources], arriving, out=options[frame])
            np.add(options[frame].max(axis=0), emitted, out=current)
            near[:margin] = -np.inf
        blocks.append((left, _packed_choices(options[: len(block)])))
        current -= current.max()
        leader = int(np.argmax(current - _COST_OF_PROGRESS * np.arange(width)))
        left = min(left + max(leader - width // 2, 0), n_states - width)

    state = max((n_states - 1, n_states - 1 - N_STATES), key=lambda last: totals[margin + last])
    if totals[margin + state] == -np.inf:
        return None
    path = np.empty(len(scores), np.intp)
    for frame in range(len(scores) - 1, -1, -1):
        path[frame] = state
        left, (high, low) = blocks[frame // _WINDOW_FRAMES]
        byte, bit = divmod(state - left, 8)
        row = frame % _WINDOW_FRAMES
        state -= _STEPS[2 * (high.item(row, byte) >> bit & 1) + (low.item(row, byte) >> bit & 1)]
    return path


def _segment_scores(scores: Scores, columns: Ints, starts: Ints, ends: Ints) -> Floats:
    """The score of one unit for each pair of a start and an end frame."""
    first = min(starts[0], ends[0])
    sums = np.zeros((N_STATES, max(starts[-1], ends[-1]) - first + 1))
    np.cumsum(scores[first : first + sums.shape[1] - 1, columns].T, axis=1, dtype=float, out=sums[:, 1:])
    starts, ends = starts - first, ends - first
    is_later = np.arange(sums.shape[1]) > starts[:, None]
    opened = np.where(is_later, sums[0] - sums[1] - sums[0, starts, None], -np.inf)
    held = np.maximum.accumulate(opened, axis=1) + sums[1] - sums[2]
    return np.maximum.accumulate(held, axis=1)[:, np.maximum(ends - 1, 0)] + sums[2, ends]


def expected_edges(scores: Scores, columns: Ints, edges: Ints) -> Floats:
    """Move the edges between units to their posterior means, which fall between frames and err less.

    This is the forward-backward algorithm over whole units, near the `edges` of the best path.
    """
    near = [np.arange(max(e - _REACH_FRAMES, 0), min(e + _REACH_FRAMES, len(scores)) + 1) for e in edges]
    near[0], near[-1] = edges[:1], edges[-1:]
    links, forward = [], [np.zeros(1)]
    for unit, unit_columns in enumerate(columns):
        links.append(_segment_scores(scores, unit_columns, near[unit], near[unit + 1]) / TEMPERATURE)
        forward.append(np.logaddexp.reduce(forward[-1][:, None] + links[-1], axis=0))
    means, backward = edges.astype(float), np.zeros(1)
    for unit in range(len(columns) - 1, 0, -1):
        backward = np.logaddexp.reduce(links[unit] + backward, axis=1)
        means[unit] = np.exp(forward[unit] + backward - forward[-1][0]) @ near[unit]
    return means
