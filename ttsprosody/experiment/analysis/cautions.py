"""What a reader must know before trusting a phase's figures."""

from collections.abc import Iterator

from ttsprosody.experiment.analysis.answers import Task, by_level, counted, side_codes
from ttsprosody.experiment.analysis.thresholds import track_faults

_ENOUGH = 8
"""Listeners or items. `benchmarks.listening logistic` shows how the tests fare on either side of it."""


def cautions(task: Task) -> Iterator[str]:
    if not task.answers:
        return
    sizes = {"listener": len({answer.listener for answer in task.answers})}
    # A threshold or a kernel is fitted to all items at once, and only listeners are sampled.
    if task.tracks is None and not task.noise:
        per_side = [int(side.max()) + 1 for side in side_codes(task.answers)]
        sizes["item"] = min([len({answer.item for answer in task.answers}), *per_side])
        conditions = by_level(task).values() if not task.pairs else ()
        if sizes["item"] == len(conditions) > 1 and all(
            len({a.item for a in own}) == 1 for own in conditions
        ):
            del sizes["item"]
            yield "Each condition has one item of its own, so the results say nothing about other items."
    for noun, size in sizes.items():
        if size == 1:
            yield f"There is one {noun}, so the results say nothing about other {noun}s."
        elif size < _ENOUGH:
            where = " on one side of the pairs" * (noun == "item" and size in per_side)
            yield (
                f"There are only {size} {noun}s{where}, too few to tell how much {noun}s differ. "
                "So the tests have little power, and their p values and intervals are rough."
            )
    for fault, names in track_faults(task).items():
        yield f"{counted(len(names), 'track')} {fault} ({', '.join(names)})."
