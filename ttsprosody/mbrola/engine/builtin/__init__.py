"""Our own engine: overlap-add of a database's frames, at times that are not rounded to whole samples."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ttsprosody.mbrola.engine.builtin.mixing import Mixer
from ttsprosody.mbrola.engine.builtin.noise import add_noise
from ttsprosody.mbrola.engine.builtin.timing import track_of
from ttsprosody.mbrola.engine.builtin.voicing import add_voicing
from ttsprosody.mbrola.score import PhoScore
from ttsprosody.mbrola.voice.database import Database
from ttsprosody.mbrola.voice.samples import read_frames


def overlap_add(score: PhoScore, database: Database) -> NDArray[np.float32]:
    """Render a score from a database that this package built."""
    names = [database.silence, *(line.name for line in score.lines), database.silence]
    frames, mixer = read_frames(database, list(pairwise(names))), Mixer(score.n_samples)
    is_pause = np.array([name == database.silence for name in names])
    is_synced = np.array([False, *(line.is_synced for line in score.lines), False])
    track = track_of(frames, np.array([0, *score.lengths, 0], np.int64), is_pause, is_synced)
    add_voicing(mixer, score, frames, track, database.sample_rate)
    add_noise(mixer, frames, track, database.sample_rate)
    return mixer.audio
