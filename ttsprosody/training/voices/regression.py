"""What a phone sounds like beside each neighbour, by ridge regression over all its instances.

A pair of phones that was often recorded comes out near its own mean. A rare or absent one is made of halves:
each of its phones as it sounds beside phones that are like the other.
"""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.core.phonetics.ipa import describe, phone_distance
from ttsprosody.mbrola.voice.spectra import ENVELOPE, N_POINTS
from ttsprosody.parallel.progress import counted
from ttsprosody.parallel.workers import in_order
from ttsprosody.training.voices.instances import Instances, Points

Traits = dict[Any, float]
"""The size of each trait is how freely its effect may differ from 0."""

_FAMILIES = {"vowel": "vowel", "stop": "stop", "affricate": "stop", "fricative": "fricative"}
_OWN, _NEIGHBOUR, _NEIGHBOUR_CLASS, _CIRCUMSTANCE = 3.0, 0.5, 0.17, 0.15
_CARE = 1.0
"""A diphone is the phone as it is when it lasts so many standard deviations longer than usual."""
_MEETING = 0.5
"""The share of a neighbour's effect that reaches the middle of a phone, where its diphones have to meet."""
_MISFIT_POWER = 4


def family(ipa: str) -> str:
    """The phones of one family share what is learned."""
    phone = describe(ipa)
    return _FAMILIES.get(phone.manner, "sonorant") if phone else "silence"


def _own_traits(symbol: int, ipa: str) -> Traits:
    phone = describe(ipa)
    assert phone is not None
    kind = phone.place if phone.is_vowel else (phone.manner, phone.voiced)
    place = round(phone.height) if phone.is_vowel else phone.place
    return {"any": 1.0} | dict.fromkeys([("kind", kind), ("place", place), phone.letters, symbol], 0.7)


def _neighbour_traits(ipa: str, side: int) -> Traits:
    """Of a diphthong or an affricate, what counts is the end that touches the phone."""
    whole = describe(ipa)
    edge = whole and describe(whole.letters[side - 1])
    if not edge:
        return {ipa: 2 * _NEIGHBOUR}
    classes: Traits = dict.fromkeys([(family(edge.letters), edge.voiced), edge.manner, edge.place], 1.0)
    if edge.is_vowel or edge.manner == "glide":
        classes |= {"height": edge.height / 1.5 - 1, "backness": edge.backness - 1, "rounded": edge.rounded}
    return {name: _NEIGHBOUR_CLASS * size for name, size in classes.items()} | {ipa: _NEIGHBOUR}


def _table(rows: Sequence[Traits]) -> Any:
    from scipy.sparse import csr_matrix

    names = list(dict.fromkeys(name for row in rows for name in row))
    return csr_matrix([[row.get(name, 0.0) for name in names] for row in rows])


def _ridge(features: Any, targets: NDArray[np.floating], weights: Floats) -> Floats:
    from scipy.linalg import cho_factor, cho_solve

    weighted = features.T.multiply(weights).tocsr()
    gram = (weighted @ features).toarray(order="F")
    gram[np.diag_indices_from(gram)] += 1
    factor = cho_factor(gram, overwrite_a=True, check_finite=False)
    return cho_solve(factor, weighted.astype(np.float32) @ targets, check_finite=False)


def _weights(features: Any, points: Points, member: Ints) -> Floats:
    """An instance that is unlike others in its context, as a misread or misaligned one is, counts less."""
    envelopes = points[:, ::2, ENVELOPE]
    coarse = np.add.reduceat(envelopes, np.arange(0, envelopes.shape[2] - 3, 4), axis=2) / np.float32(4)
    coarse = coarse.reshape(len(points), -1)
    fitted = features @ _ridge(features, coarse, np.ones(len(points)))
    misfit_db = np.sqrt(np.square(coarse - fitted).mean(axis=1))
    typical_db = np.array([np.median(misfit_db[member == one]) for one in range(member.max() + 1)])
    return 2 / (1 + (misfit_db / np.maximum(typical_db[member], 1)) ** _MISFIT_POWER)


def _circumstances(found: Floats, member: Ints, shares: Floats) -> tuple[Floats, Floats]:
    """Those of each instance and those wanted of each symbol, in standard deviations from its usual ones.

    A diphone is to be spoken with care, stressed if its phone often is, and away from a sentence's end.
    """
    usual = shares @ found
    spread = np.maximum((found - usual[member]).std(axis=0), 0.01)
    _, stressed, _, final = usual.T
    changes = [
        np.full(len(usual), _CARE * spread[0]),
        np.minimum(1 - stressed, 2 * stressed),
        0 * final,
        -final,
    ]
    return (found - usual[member]) / spread, np.column_stack(changes) / spread


def _fit_family(instances: Instances, ipa: Sequence[str], members: Ints) -> Points:
    from scipy.sparse import csr_matrix, hstack, kron

    rows = np.flatnonzero(np.isin(instances.symbol, members))
    member, points = np.searchsorted(members, instances.symbol[rows]), instances.points[rows]
    shares = (member == np.arange(len(members))[:, None]) / np.bincount(member)[:, None]
    own = _table([_own_traits(symbol, ipa[symbol]) for symbol in members])
    every_pair, recorded = [], []
    for side in (0, 1):
        pairs = kron(own, _table([_neighbour_traits(one, side) for one in ipa]), "csr")
        pairs.eliminate_zeros()
        found = pairs[member * len(ipa) + instances.neighbours[rows, side]]
        seen = np.unique(found.indices)
        every_pair.append(pairs[:, seen])
        recorded.append(found[:, seen])
    usual = [csr_matrix(shares @ context) for context in recorded]

    def features_of(contexts: list[Any], traits: Any, circumstances: Floats) -> Any:
        varying = (traits.multiply(_CIRCUMSTANCE * one[:, None]) for one in circumstances.T)
        return hstack([*contexts, _OWN * traits, *varying], "csr")

    circumstances, wanted = _circumstances(instances.circumstances[rows], member, shares)
    features, mean = features_of(recorded, own[member], circumstances), points.mean(axis=0, dtype=float)
    points -= mean
    effects = _ridge(features, points.reshape(len(rows), -1), _weights(features, points, member))
    alone = mean + (features_of(usual, own, wanted) @ effects).reshape(-1, 1, *mean.shape)
    outward, halves = np.arange(N_POINTS), []
    reach = np.interp(outward, [0, N_POINTS / 2], [_MEETING, 1])[:, None]
    for side, effect in enumerate(np.split(effects, np.cumsum([one.shape[1] for one in usual]))[:2]):
        change = (every_pair[side] @ effect).reshape(len(members), len(ipa), *mean.shape)
        change -= (usual[side] @ effect).reshape(alone.shape)
        at = N_POINTS - 1 + (2 * side - 1) * outward
        halves.append(alone[:, :, at] + reach * change[:, :, at])
    return np.array(halves, dtype=np.float32)


def fit_halves(instances: Instances, ipa: Sequence[str], jobs: int | None, progress: bool) -> Points:
    """The halves of a `VoiceSpectra`. A phone that was never recorded takes those of the nearest that was."""
    seen, kinds = np.unique(instances.symbol), np.array([family(one) for one in ipa])
    families = [seen[kinds[seen] == kind] for kind in np.unique(kinds[seen])]
    fitted = in_order(partial(_fit_family, instances, ipa), families, jobs)
    halves = np.concatenate(list(counted(fitted, len(families), "Diphones", shown=progress)), axis=1)
    order = np.concatenate(families)
    nearest = [
        np.argmin([(other != symbol) + phone_distance(phone, ipa[other]) for other in order])
        for symbol, phone in enumerate(ipa[:-1])
    ]
    return halves[:, nearest]
