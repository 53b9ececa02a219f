"""Trains the network of `ttsprosody.text.word_network` with PyTorch, and stores it as arrays."""

import random
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ttsprosody.core.draft import Word
from ttsprosody.files.writing import atomic_file
from ttsprosody.text.tagging.tagger import (
    FORMAT_VERSION,
    Arrays,
    WordClasses,
    key,
    setting_features,
    spelling_features,
)

N_FEATURES, EMBEDDING_WIDTH, WIDTH, N_LAYERS = 14_000, 48, 96, 4
N_SETTINGS, N_SPELLINGS = 5, 14  # The most features of each sort that a word has.
BATCH_WORDS = 1000
LEARNING_RATE = 5e-3
DROPOUT, FEATURE_DROPOUT = 0.12, 0.15
CHAT_SHARE = 0.12
SIDE_TASK_WEIGHT = 0.4
UNLABELLED = -100


class Example(NamedTuple):
    words: Sequence[Word]
    labels: list[tuple[str, ...]]
    """For each word its part of speech, then labels that only shape the hidden layers. Any may be empty."""


def save_arrays(path: Path, arrays: Arrays) -> None:
    """Write what `map_arrays` reads."""
    arrays = {"format_version": np.array(FORMAT_VERSION, np.int32), **arrays}
    fields = [(name, array.dtype, array.shape) for name, array in arrays.items()]
    record = np.zeros(1, np.dtype(fields, align=True))
    for name, array in arrays.items():
        record[name][0] = array
    path.parent.mkdir(parents=True, exist_ok=True)
    with atomic_file(path) as scratch:
        np.save(scratch, record)


def as_chat(words: Sequence[Word]) -> list[Word]:
    """The sentence without capitals, and without a closing full stop."""
    plain = [replace(word, text=word.text.lower()) for word in words]
    return [*plain[:-1], replace(plain[-1], punctuation=plain[-1].punctuation.strip("."))]


def _encode(examples: list[Example], classes: WordClasses):
    """Feature keys, label names, and each example as rows of numbers: as written and as chat, with labels."""
    spelling = cache(lambda text: spelling_features(text, classes))
    counts = Counter()
    for text, count in Counter(word.text for example in examples for word in example.words).items():
        # An affix is worth its row by the words that share it, more than by how often they occur.
        counts.update({f: count if f.startswith("word") else count**0.5 for f in spelling(text)})
    settings = {
        f for e in examples for w in (e.words, as_chat(e.words)) for s in setting_features(w) for f in s
    }
    common = [feature for feature, count in counts.most_common(N_FEATURES) if count > 1.5]
    keys = sorted({key(feature) for feature in [*common, *settings]})
    row_of = {number: row for row, number in enumerate(keys, 1)}
    names = [sorted(set(task) - {""}) for task in zip(*(x for e in examples for x in e.labels), strict=True)]
    indices = [{name: index for index, name in enumerate(task)} for task in names]

    @cache
    def rows(features):
        found = spelling(features) if isinstance(features, str) else features
        return [row_of.get(key(f), 0) for f in found] + [0] * (N_SPELLINGS - len(found)) * isinstance(
            features, str
        )

    @cache
    def numbers(labels):
        return [index.get(label, UNLABELLED) for index, label in zip(indices, labels, strict=True)]

    def table(words):
        # An empty row parts the sentences of a batch, as the zero padding does when tagging.
        pairs = zip(words, setting_features(words), strict=True)
        return np.array(
            [*(rows(setting) + rows(word.text) for word, setting in pairs), [0] * (N_SETTINGS + N_SPELLINGS)],
            np.int32,
        )

    gap = ("",) * len(names)
    encoded = [
        (table(e.words), table(as_chat(e.words)), np.array([numbers(x) for x in [*e.labels, gap]]))
        for e in examples
    ]
    return keys, names, encoded


def _batches(encoded, n_epochs: int):
    chance = random.Random(0)
    batch, size = [], 0
    for _ in range(n_epochs):
        for written, chat, labels in chance.sample(encoded, len(encoded)):
            batch.append((chat if chance.random() < CHAT_SHARE else written, labels))
            size += len(labels)
            if size >= BATCH_WORDS:
                yield [np.concatenate(column) for column in zip(*batch, strict=True)]
                batch, size = [], 0


def train(examples: list[Example], classes: WordClasses, n_epochs: int) -> Arrays:
    """Fit the network, and give the arrays that `WordNetwork` takes."""
    import torch
    from torch import nn
    from torch.nn import functional

    torch.manual_seed(0)
    torch.set_flush_denormal(True)
    noise = np.random.default_rng(0)
    keys, names, encoded = _encode(examples, classes)
    embeddings = nn.Parameter(0.03 * torch.randn(len(keys) + 1, EMBEDDING_WIDTH))
    widening = nn.Linear(EMBEDDING_WIDTH, WIDTH, bias=False)
    layers = nn.ModuleList(nn.Linear(3 * WIDTH, WIDTH) for _ in range(N_LAYERS))
    heads = nn.ModuleList(nn.Linear(WIDTH, len(task)) for task in names)
    parameters = [embeddings, *nn.ModuleList([widening, layers, heads]).parameters()]
    optimiser = torch.optim.AdamW(parameters, LEARNING_RATE, (0.9, 0.99), weight_decay=0.05, fused=True)
    n_steps = n_epochs * sum(len(labels) for *_, labels in encoded) / BATCH_WORDS
    # Drawing a fresh dropout mask would cost as much as the layer, so masks are cut from one long one.
    masks = (torch.rand(50 * BATCH_WORDS, WIDTH) > DROPOUT) / (1 - DROPOUT)

    def dropout(hidden):
        start = noise.integers(len(masks) - len(hidden))
        return hidden * masks[start : start + len(hidden)]

    for step, (rows, labels) in enumerate(_batches(encoded, n_epochs)):
        optimiser.param_groups[0]["lr"] = LEARNING_RATE * min((step + 1) / 50, 1 - step / n_steps)
        is_word = torch.from_numpy(rows[:, :1] > 0).float()
        kept = rows > 0
        kept[:, N_SETTINGS:] &= noise.random((len(rows), N_SPELLINGS)) > FEATURE_DROPOUT
        offsets = torch.from_numpy(np.concatenate([[0], kept.sum(axis=1).cumsum()[:-1]]))
        bags = functional.embedding_bag(torch.from_numpy(rows[kept]).long(), embeddings, offsets, mode="sum")
        hidden = dropout(widening(bags))
        for layer in layers:
            padded = functional.pad(hidden, (0, 0, 1, 1))
            window = torch.cat([padded[:-2], hidden, padded[2:]], dim=1)
            hidden = hidden + dropout(layer(window).relu()) * is_word
        losses = [
            functional.cross_entropy(head(hidden), task, reduction="sum")
            for head, task in zip(heads, torch.from_numpy(labels).T, strict=True)
        ]
        optimiser.zero_grad()
        ((losses[0] + SIDE_TASK_WEIGHT * sum(losses[1:])) / BATCH_WORDS).backward()
        optimiser.step()

    table = embeddings.detach().numpy()[1:]
    scales = np.abs(table).max(axis=1) / 127
    with torch.no_grad():
        return {
            "tags": np.array(names[0]),
            "keys": np.array(keys, np.uint32),
            "scales": scales,
            "embeddings": np.round(table / scales[:, None]).astype(np.int8),
            "class_keys": classes.keys,
            "classes": classes.classes,
            "widening": widening.weight.detach().numpy().T,
            "layers": torch.stack([x.weight.T.reshape(3, WIDTH, WIDTH) for x in layers]).half().numpy(),
            "biases": torch.stack([layer.bias for layer in layers]).numpy(),
            "output": heads[0].weight.detach().numpy().T,
            "output_bias": heads[0].bias.detach().numpy(),
        }
