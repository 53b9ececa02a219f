"""The aligner's network in torch, and its training on distorted copies of labelled speech."""

from typing import NamedTuple

import numpy as np
import torch
from scipy.signal import lfilter
from torch import nn

from ttsprosody.corpus.align.acoustic import FORMAT_VERSION, N_STATES, features, nearest_class
from ttsprosody.signal.spectrum import FRAME_S, N_BANDS

# Length is no class of its own: it is what the aligner is there to measure.
VOWELS = "i ɪ y ʏ e ø ɛ œ æ a ɑ ʌ ɐ ə ɚ ɔ o ʊ u eɪ aɪ aʊ ɔɪ oʊ ɛ̃ ɑ̃ ɔ̃"
CONSONANTS = "p b t d k ɡ ʔ pf ts tʃ dʒ f v θ ð s z ʃ ʒ ç ʝ x h β ɣ m n ɲ ŋ l ʎ ɾ r ʁ ɹ j ɥ w"
CLASSES = ("_", *VOWELS.split(), *CONSONANTS.split())
WIDTH = 192
LAYERS = ((5, 1), (3, 2), (3, 3), (3, 6), (3, 1))  # Taps and dilation.
BATCH_FRAMES, PIECE_FRAMES = 2048, 128
IGNORED = -100


class Sample(NamedTuple):
    lang: str
    power: np.ndarray
    ends: np.ndarray
    """In frames, where each segment ends."""
    classes: np.ndarray


def make_sample(lang, power, phones):
    """From (start, end, IPA) in seconds, with gaps for silence."""
    ends, classes = [], []
    for start, end, symbol in phones:
        if start / FRAME_S > (ends[-1] if ends else 0) + 0.1:
            ends.append(start / FRAME_S)
            classes.append(0)
        ends.append(end / FRAME_S)
        classes.append(IGNORED if symbol == "spn" else nearest_class(symbol, CLASSES))
    return Sample(lang, power, np.array([*ends, max(len(power), ends[-1])]), np.array([*classes, 0]))


def frame_targets(ends, classes, n_frames):
    """Each frame's class and state. A phone's outer states take a third of it, and at most 30 ms."""
    centres = np.arange(n_frames) + 0.5
    index = np.minimum(np.searchsorted(ends, centres), len(ends) - 1)
    starts = np.concatenate([[0], ends[:-1]])
    edge = np.clip((ends - starts) / 3, 1, 3)[index]
    after, before = centres - starts[index], ends[index] - centres
    after[index == 0], before[index == len(ends) - 1] = np.inf, np.inf
    state = np.where(np.minimum(after, before) > edge, 1, np.where(after < before, 0, 2))
    return np.where(classes[index] < 0, IGNORED, classes[index] * N_STATES + state)


def _between(values, positions):
    positions = np.clip(positions, 0, len(values) - 1.001)
    lower = positions.astype(int)
    share = (positions - lower).astype(np.float32)[:, None]
    return values[lower] * (1 - share) + values[lower + 1] * share


def _curve(rng, n_knots, spread):
    knots = rng.normal(0, spread, n_knots)
    return np.interp(np.arange(N_BANDS), np.linspace(0, N_BANDS - 1, n_knots), knots)


def distorted(sample, rng):
    """Features and targets at another speed, from another vocal tract, in another room."""
    speed = np.exp(rng.uniform(-0.2, 0.3))
    n_frames = int(len(sample.power) / speed)
    logs = _between(np.log(sample.power + 1e-10), (np.arange(n_frames) + 0.5) * speed - 0.5)
    bands = np.arange(N_BANDS)
    shift = rng.uniform(-2.2, 2.2) * np.minimum((bands + 3) / 18, 1) + _curve(rng, 6, 0.4)
    logs = _between(logs.T, bands + shift).T
    mean = logs.mean(axis=0)
    drift = _between(rng.normal(0, 0.4, (n_frames // 15 + 2, 1)), np.arange(n_frames) / 15)
    power = np.exp(mean + (logs - mean) * rng.uniform(0.8, 1.1) + _curve(rng, 5, 1.0) + drift)
    if rng.random() < 0.3:
        decay = rng.uniform(0.5, 0.85)
        echo = lfilter([0, 1 - decay], [1, -decay], power, axis=0) * rng.gamma(2, 0.5, power.shape)
        power += 10 ** rng.uniform(-2.5, -0.3) * echo
    colour = power.mean(axis=0) ** rng.random() * np.exp(_curve(rng, 5, 1.0))
    noise = colour / colour.sum() * power.sum(axis=1).mean() * 10 ** -rng.triangular(0.5, 4, 5)
    power += noise * rng.gamma(np.linspace(1, 6, N_BANDS), 1 / np.linspace(1, 6, N_BANDS), power.shape)
    if rng.random() < 0.1:
        power[:, rng.integers(28, N_BANDS) :] *= 1e-6
    values = features(power.astype(np.float32)) + _curve(rng, 8, 0.12).astype(np.float32)
    masked = rng.integers(N_BANDS)
    values[:, masked : masked + rng.integers(6)] = 0
    return values, frame_targets(sample.ends / speed, sample.classes, n_frames)


class Network(nn.Module):
    def __init__(self):
        super().__init__()
        self.blocks = nn.ModuleList(
            nn.Sequential(
                nn.Conv1d(
                    WIDTH if index else N_BANDS, WIDTH, taps, dilation=step, padding="same", bias=False
                ),
                nn.BatchNorm1d(WIDTH),
                nn.ReLU(),
            )
            for index, (taps, step) in enumerate(LAYERS)
        )
        self.output = nn.Conv1d(WIDTH, len(CLASSES) * N_STATES, 1)

    def forward(self, values):
        values = self.blocks[0](values)
        for block in self.blocks[1:]:
            values = values + block(values)
        return self.output(values)

    @torch.no_grad()
    def export(self, path):
        layers = []
        for convolution, norm, _ in self.blocks:
            scale = norm.weight / torch.sqrt(norm.running_var + norm.eps)
            layers.append((convolution.weight * scale[:, None, None], norm.bias - norm.running_mean * scale))
        arrays = {}
        for index, (weight, bias) in enumerate([*layers, (self.output.weight, self.output.bias)]):
            arrays[f"weight_{index}"] = weight.permute(2, 1, 0).contiguous().numpy().astype(np.float16)
            arrays[f"bias_{index}"] = bias.detach().numpy()
        dilations = [step for _, step in LAYERS] + [1]
        np.savez_compressed(
            path, format_version=FORMAT_VERSION, classes=CLASSES, dilations=dilations, **arrays
        )


def _log_priors(groups):
    """Per language. Added to the output in training, they leave the network itself giving likelihoods."""
    counts = {}
    for weight, samples in groups:
        targets = np.concatenate([frame_targets(s.ends, s.classes, len(s.power)) for s in samples])
        found = np.bincount(targets[targets >= 0], minlength=len(CLASSES) * N_STATES)
        counts[samples[0].lang] = counts.get(samples[0].lang, 0) + weight * found / found.sum()
    return {lang: np.log(count / count.sum() + 1e-5).astype(np.float32) for lang, count in counts.items()}


def _batches(groups, rng):
    weights = np.array([weight for weight, _ in groups], dtype=float)
    priors, n_pieces, pool = _log_priors(groups), BATCH_FRAMES // PIECE_FRAMES, []
    while True:
        while len(pool) < 20 * n_pieces:
            samples = groups[rng.choice(len(groups), p=weights / weights.sum())][1]
            sample = samples[rng.integers(len(samples))]
            values, targets = distorted(sample, rng)
            n_fitting = len(values) // PIECE_FRAMES
            for start in (
                rng.integers(len(values) - PIECE_FRAMES + 1, size=min(n_fitting, 3)) if n_fitting else ()
            ):
                piece = slice(start, start + PIECE_FRAMES)
                pool.append((values[piece].T, targets[piece], priors[sample.lang][:, None]))
        batch = [pool.pop(rng.integers(len(pool))) for _ in range(n_pieces)]
        yield [torch.from_numpy(np.stack(column)) for column in zip(*batch, strict=True)]


def train(network, groups, n_steps, rng):
    """Train on (weight, samples) groups, each of one language."""
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.05)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 3e-3, total_steps=n_steps, pct_start=0.1)
    running = 0.0
    for step, (values, targets, priors) in zip(range(1, n_steps + 1), _batches(groups, rng), strict=False):
        loss = nn.functional.cross_entropy(network(values) + priors, targets)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
        running += loss.item() / 200
        if step % 200 == 0:
            print(f"step {step}: loss {running:.3f}", flush=True)
            running = 0.0
