"""Seeded random pitch and timing, for reverse correlation (Ponsot, Burred, Belin and Aucouturier 2018)."""

import random
from statistics import NormalDist

import numpy as np

from ttsprosody.core.prosody import Prosody
from ttsprosody.experiment.design_file import Node
from ttsprosody.synthesis import edits
from ttsprosody.synthesis.edits.points import extent_ms
from ttsprosody.synthesis.edits.targets import with_stretches

_MOST_DEVIATIONS = 2.2
_KEYS = ("semitones", "duration_percent", "points")
_MOST_POINTS = 100


def _normal(seed: str, count: int) -> list[float]:
    """Clipped. Only `random()` is promised to give the same numbers in every release of Python."""
    draw, normal = random.Random(seed).random, NormalDist()
    deviates = [normal.inv_cdf(max(draw(), 1e-9)) for _ in range(count)]
    return np.clip(deviates, -_MOST_DEVIATIONS, _MOST_DEVIATIONS).tolist()


def randomised(
    prosody: Prosody, target: edits.Target, change: Node, seed: str
) -> tuple[Prosody, dict[str, float]]:
    """The prosody, and each value that was drawn."""
    if not (change.is_mapping and change.mapping(_KEYS).keys() - {"points"}):
        raise change.error(
            "'random' takes standard deviations, as in `random: {semitones: 1, duration_percent: 10}`."
        )
    stretches, drawn = target.stretches, {}
    if "duration_percent" in change:
        spread = 1 + change["duration_percent"].number(minimum=0, maximum=100) / 100
        for number, deviate in enumerate(_normal(f"{seed} timing", len(stretches))):
            drawn[f"duration_{number + 1}"] = factor = round(spread**deviate, 4)
            prosody = edits.duration(prosody, with_stretches(target, (stretches[number],)), factor=factor)
    if "semitones" not in change and "points" not in change:
        return prosody, drawn
    whole = slice(stretches[0].start, stretches[-1].stop)
    start, end = extent_ms(prosody, whole)
    if "points" in change:
        percents = np.linspace(0, 100, change["points"].integer(minimum=2, maximum=_MOST_POINTS))
    else:
        middles = np.array([np.mean(extent_ms(prosody, one)) for one in stretches])
        percents = 100 * (middles - start) / max(end - start, 1e-9)
    spread = change["semitones"].number(minimum=0, maximum=12)
    shifts = [round(spread * deviate, 4) for deviate in _normal(f"{seed} pitch", len(percents))]
    shape = {0.0: shifts[0], 100.0: shifts[-1]} | dict(zip(percents.tolist(), shifts, strict=True))
    prosody = edits.contour(prosody, with_stretches(target, (whole,)), add_semitones=shape)
    return prosody, {f"pitch_{number}": shift for number, shift in enumerate(shifts, 1)} | drawn
