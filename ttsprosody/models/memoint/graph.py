"""The graph of classes with their patterns, as in the paper's figure 8 and appendix B."""

import io
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ttsprosody.models.memoint.dictionaries import Dictionary
from ttsprosody.models.memoint.labels import MOST_VALUES, Label
from ttsprosody.models.memoint.shapes import PLACES, basis

_MOST_DEPTH, _MOST_ROWS = 3, 22
_COLUMN_INCHES, _ROW_INCHES, _BOX_INCHES = 2.6, 0.78, (1.3, 0.55)

KeyPath = tuple[int, ...]
"""A key, as its row in each dictionary up to its own."""


def _children(dictionaries: Sequence[Dictionary], path: KeyPath) -> list[KeyPath]:
    if len(path) == len(dictionaries):
        return []
    rows = np.flatnonzero(dictionaries[len(path)].keys // MOST_VALUES == path[-1])
    return [(*path, row) for row in rows.tolist()]


def _class(dictionaries: Sequence[Dictionary], path: KeyPath) -> tuple[Dictionary, int]:
    dictionary = dictionaries[len(path) - 1]
    return dictionary, int(dictionary.classes[path[-1]])


def _leaves(dictionaries: Sequence[Dictionary]) -> list[KeyPath]:
    """Open the branches that fit on a page, first those whose patterns differ most."""

    def variety(path: KeyPath) -> float:
        classes = [_class(dictionaries, child) for child in _children(dictionaries, path)]
        return float(np.var([one.patterns[index] for one, index in classes], axis=0).sum())

    leaves: list[KeyPath] = [(0,)]
    while fitting := [
        path
        for path in leaves
        if len(path) <= _MOST_DEPTH and 0 < len(_children(dictionaries, path)) <= _MOST_ROWS + 1 - len(leaves)
    ]:
        opened = max(fitting, key=variety)
        leaves = sorted({*leaves, *_children(dictionaries, opened)} - {opened})
    return leaves


class Vertex(NamedTuple):
    path: KeyPath
    x: float
    y: float
    is_beaten: bool
    """A class on the way to it has a lower error, so that it never speaks for this key."""


def graph_nodes(dictionaries: Sequence[Dictionary]) -> Iterator[Vertex]:
    """The nodes that are drawn, with their places in inches."""
    leaves = _leaves(dictionaries)
    for path in sorted({leaf[: depth + 1] for leaf in leaves for depth in range(len(leaf))}):
        rows = [row for row, leaf in enumerate(leaves) if leaf[: len(path)] == path]
        errors = [one.errors[one.classes[row]] for one, row in zip(dictionaries, path, strict=False)]
        x, y = (len(path) - 1) * _COLUMN_INCHES, -float(np.mean(rows)) * _ROW_INCHES
        yield Vertex(path, x, y, int(np.argmin(errors)) < len(path) - 1)


def _draw_class(
    page: Any, node: Vertex, dictionaries: Sequence[Dictionary], shape: str, reach: float
) -> None:
    from matplotlib.patches import Rectangle

    (width, height), (one, index) = _BOX_INCHES, _class(dictionaries, node.path)
    pattern, scale = one.patterns[index], height / 2 / reach
    colour = "darkgrey" if node.is_beaten else f"C{(0, 1, 2, 3, 4, 5, 6, 8, 9)[index % 9]}"
    page.add_patch(Rectangle((node.x, node.y - height / 2), width, height, fill=False, color=colour, lw=0.8))
    page.plot([node.x, node.x + width], [node.y] * 2, color="lightgrey", linewidth=0.6)
    left, span = node.x + 0.06 * width, 0.88 * width
    page.plot(
        left + span * PLACES, node.y + scale * basis(shape, len(pattern), PLACES) @ pattern, color=colour
    )
    knots = left + span * (np.linspace(0, 1, len(pattern)) if len(pattern) > 1 else np.array([0.5]))
    low, high = (np.clip(pattern + sign * one.deviations[index], -reach, reach) for sign in (-1, 1))
    page.vlines(knots, node.y + scale * low, node.y + scale * high, color=colour, linewidth=0.8)
    title = f"C{len(node.path) - 1}_{index}   w {one.errors[index]:.2f}   n {one.cases[index]}"
    page.text(node.x, node.y + height / 2 + 0.03, title, fontsize=7)


def draw_graph(dictionaries: Sequence[Dictionary], labels: Sequence[Label], shape: str) -> bytes:
    from matplotlib.figure import Figure

    nodes = {node.path: node for node in graph_nodes(dictionaries)}
    depth, shown = max(map(len, nodes)) - 1, [_class(dictionaries, path) for path in nodes]
    reach = np.ceil(max(np.abs(one.patterns[index]).max() for one, index in shown) + 0.5)
    right = max(depth, 2) * _COLUMN_INCHES + _BOX_INCHES[0] + 0.4
    bottom = min(node.y for node in nodes.values()) - _ROW_INCHES - 0.2
    figure = Figure(figsize=(right + 0.2, 0.9 - bottom))
    page = figure.add_axes((0, 0, 1, 1), xlim=(-0.2, right), ylim=(bottom, 0.9))
    page.set_axis_off()
    for column, label in enumerate(labels[:depth], start=1):
        page.text(column * _COLUMN_INCHES - 0.6, 0.6, f"D{column}: {label.name}", fontsize=9, weight="bold")
    for path, node in nodes.items():
        _draw_class(page, node, dictionaries, shape, reach)
        if parent := nodes.get(path[:-1]):
            xs = [parent.x + _BOX_INCHES[0], node.x - 0.65, node.x]
            page.plot(xs, [parent.y, node.y, node.y], color="grey", linewidth=0.7)
            code = dictionaries[len(path) - 1].keys[path[-1]] % MOST_VALUES
            page.text(node.x - 0.05, node.y + 0.04, labels[len(path) - 2].text(code), fontsize=8, ha="right")
    caption = (
        f"A box spans one unit, and ±{reach:.0f} semitones around the speaker's median. Bars are standard "
        "deviations.\nw is the class's error and n its units. Grey: a class to its left has a lower error."
    )
    page.text(0, bottom + 0.15, caption, fontsize=8)
    content = io.BytesIO()
    figure.savefig(content, format="png", dpi=100)
    return content.getvalue()
