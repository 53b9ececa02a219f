"""What a phone sounds like beside each neighbour, by ridge regression over all its instances.

A pair of phones that was often recorded comes out near its own mean. A rare or absent one is made of halves:
each of its phones as it sounds beside phones that are like the other.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.core.phonetics.ipa import describe
from ttsprosody.mbrola.voice.spectra import ENVELOPE, N_POINTS

T = dict(pair=6.0, cls=36.0, dur=0.5, stress=1.0, f0=0.0, robust=4.0, taper=1.0, sharp=1.3, usharp=1.0, q0=2, tilt=0.0, final=0.0, gv=0.0, cgain=0.0, low=0.0, deep=1.0, lev=1.0)
_FAMILIES = {"vowel": "vowel", "stop": "stop", "affricate": "stop", "fricative": "fricative"}


class Instances(NamedTuple):
    """The phones of a corpus, a row each."""

    symbol: Ints
    neighbours: Ints
    """The symbols before and after."""
    circumstances: Floats
    """Log duration, log F0, stress, and nearness to the end of the phrase."""
    take: Ints
    points: NDArray[np.float32]


def family(ipa: str) -> str:
    phone = describe(ipa)
    return _FAMILIES.get(phone.manner, "sonorant") if phone else "silence"


def _own_traits(symbol: int, ipa: str) -> dict[Any, float]:
    phone = describe(ipa)
    assert phone is not None
    kind = phone.place if phone.is_vowel else (phone.manner, phone.voiced)
    place = round(phone.height) if phone.is_vowel else phone.place
    return {"any": 1.0, ("kind", kind): 0.7, ("place", place): 0.7, ("letters", phone.letters): 0.7, symbol: 0.7}


def _neighbour_traits(ipa: str, side: int) -> dict[Any, float]:
    """Of a diphthong or an affricate, what counts is the end that touches the phone."""
    whole = describe(ipa)
    edge = whole and describe(whole.letters[side - 1])
    if whole is None or edge is None:
        return {"silence": 2 / np.sqrt(T["pair"])}
    traits: dict[Any, float] = {(family(edge.letters), edge.voiced): 1, ("manner", edge.manner): 1, ("place", edge.place): 1}
    if edge.is_vowel or edge.manner == "glide":
        traits |= {"height": edge.height / 1.5 - 1, "backness": edge.backness - 1, "rounded": float(edge.rounded)}
    return {name: value / np.sqrt(T["cls"]) for name, value in traits.items()} | {ipa: 1 / np.sqrt(T["pair"])}


def _table(rows: Sequence[dict[Any, float]]) -> Any:
    from scipy.sparse import csr_matrix

    names = list(dict.fromkeys(name for row in rows for name in row))
    return csr_matrix([[row.get(name, 0.0) for name in names] for row in rows])


def _ridge(features: Any, targets: NDArray[np.float32], weights: Floats) -> Floats:
    from scipy.linalg import solve

    weighted = features.T.multiply(weights).tocsr()
    gram = (weighted @ features).toarray()
    gram[np.diag_indices_from(gram)] += 1
    return solve(gram, weighted @ targets, assume_a="pos", overwrite_a=True, overwrite_b=True, check_finite=False)


def fit_family(instances: Instances, members: Ints, ipa: Sequence[str]) -> tuple[Floats, Floats]:
    """The halves of some symbols, as in `VoiceSpectra`, and how far from its fit each of their instances is."""
    from scipy.sparse import csr_matrix, hstack, kron

    rows = np.flatnonzero(np.isin(instances.symbol, members))
    member, points = np.searchsorted(members, instances.symbol[rows]), instances.points[rows]
    shares = (member == np.arange(len(members))[:, None]) / np.bincount(member)[:, None]
    own = _table([_own_traits(symbol, ipa[symbol]) for symbol in members])
    contexts, blocks = [], []
    for side in (0, 1):
        pairs = kron(own, _table([_neighbour_traits(one, side) for one in ipa]), "csr")
        pairs.eliminate_zeros()
        found = pairs[member * len(ipa) + instances.neighbours[rows, side]]
        seen = np.unique(found.indices)
        contexts.append(pairs[:, seen])
        blocks.append(found[:, seen])
    usual = shares @ instances.circumstances[rows]
    spread = (instances.circumstances[rows] - usual[member]).std(axis=0) + 1e-6
    unusual = (instances.circumstances[rows] - usual[member]) / spread
    features = hstack([*blocks, 3 * own[member], *(own[member].multiply(0.15 * one[:, None]) for one in unusual.T)], "csr")
    mean = points.mean(axis=0, dtype=float)
    level = (points - mean)[:, :, ENVELOPE]
    # The misfit of an instance shows well enough in a coarse spectrum.
    coarse = np.add.reduceat(level, np.arange(0, level.shape[2] - 3, 4), axis=2)[:, ::2].reshape(len(rows), -1) / 4
    misfit = np.sqrt(np.square(coarse - features @ _ridge(features, coarse, np.ones(len(rows)))).mean(axis=1))
    typical = np.array([np.median(misfit[member == one]) for one in range(len(members))])[member]
    weights = 2 / (1 + (misfit / np.maximum(typical, 1)) ** T["robust"])
    effects = _ridge(features, (points - mean).reshape(len(rows), -1), weights)
    wanted = np.tile([T["dur"], T["f0"], 0.0, 0.0], (len(members), 1))
    wanted[:, 2] = np.minimum(T["stress"] * (1 - usual[:, 2]), 2 * usual[:, 2]) / spread[2] * (spread[2] > 0.01)
    wanted[:, 3] = (T["final"] - 1) * usual[:, 3] / spread[3]
    typical_features = hstack([*(csr_matrix(shares @ block) for block in blocks), 3 * own, *(own.multiply(0.15 * one[:, None]) for one in wanted.T)], "csr")
    centre = mean.ravel() + typical_features @ effects
    halves, first = [], 0
    for side, (context, block) in enumerate(zip(contexts, blocks, strict=True)):
        effect, first = effects[first : first + block.shape[1]], first + block.shape[1]
        change = (context @ effect).reshape(len(members), len(ipa), -1) - ((shares @ block) @ effect)[:, None]
        change = change.reshape(len(members), len(ipa), *mean.shape)
        outward = np.arange(N_POINTS)
        # All the diphones of a phone meet in its middle, so there they have to be alike.
        taper = 1 - T["taper"] * np.clip(1 - outward / (N_POINTS / 2), 0, 1)
        at = N_POINTS - 1 + (2 * side - 1) * outward
        half = centre.reshape(len(members), 1, *mean.shape)[:, :, at] + taper[:, None] * change[:, :, at]
        if not side: half[..., -1] = (centre.reshape(len(members), 1, *mean.shape) + change)[:, :, np.minimum(at + 1, N_POINTS - 1), -1]
        halves.append(half)
    return np.array(halves), misfit
