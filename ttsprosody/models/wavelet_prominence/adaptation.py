"""How one speaker departs from a prior: a ridge regression on the cues of each word and its neighbours."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values

Offsets = dict[str, list[float]]
"""Per cue, what it adds to prominence and to boundary strength."""

# A cue must be seen this often to get half of its apparent effect, so a small corpus changes little.
_PENALTY = 40.0
_FEWEST_CASES = 3


def context_cues(utt: Utterance, cues: list[list[str]], prior: Floats) -> list[list[str]]:
    """A word's own cues, those of its neighbours, and the prior's opinion of both."""
    names = ("previous_pos", "pos", "next_pos", "next_word")
    levels = (3 * prior).astype(int).tolist()
    following = [level for level, _ in levels[1:]] + [-1]
    columns = (feature_values(utt, name).tolist() for name in names)
    return [
        [
            *own,
            f"after {previous} {pos}",
            f"before {pos} {next_pos}",
            f"next pos {next_pos}",
            f"next word {next_word}",
            f"prior prominence {prominence}",
            f"prior boundary {boundary}",
            f"next prior prominence {next_level}",
        ]
        for own, (prominence, boundary), next_level, previous, pos, next_pos, next_word in zip(
            cues, levels, following, *columns, strict=True
        )
    ]


def fit_offsets(cues: Sequence[list[str]], errors: Floats) -> Offsets:
    """Regress the prior's errors, of shape (words, 2) and NaN where unmeasured, on the cues."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.linalg import lsqr

    counts = Counter(cue for word in cues for cue in word)
    columns = {cue: index for index, cue in enumerate(c for c, n in counts.items() if n >= _FEWEST_CASES)}
    cells = [(row, columns[cue]) for row, word in enumerate(cues) for cue in word if cue in columns]
    if not cells:
        return {}
    design = csr_matrix((np.ones(len(cells)), np.array(cells).T), shape=(len(cues), len(columns)))
    weights = np.zeros((len(columns), 2))
    for index, error in enumerate(errors.T):
        if (known := np.isfinite(error)).any():
            weights[:, index] = lsqr(design[known], error[known], damp=_PENALTY**0.5)[0]
    return dict(zip(columns, weights.round(3).tolist(), strict=True))


def apply_offsets(offsets: Offsets, cues: Sequence[list[str]]) -> Floats:
    """What to add to the prior's scores: shape (words, 2)."""
    nothing = [0.0, 0.0]
    return np.array([[offsets.get(cue, nothing) for cue in word] for word in cues]).sum(axis=1)
