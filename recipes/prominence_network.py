"""Training the network of the `wavelet` prominence model, and exporting it to numpy."""

from collections import Counter
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from huggingface_hub import hf_hub_download
from safetensors.numpy import load_file
from torch import nn
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

from ttsprosody.core.utterance import Utterance
from ttsprosody.models.wavelet_prominence.cues import word_cues
from ttsprosody.models.wavelet_prominence.network import REACHES, Network, key, stems, table_rows

VECTORS = "distilbert/distilbert-base-uncased"
WIDTH, N_COMPONENTS, N_WORDS = 64, 96, 15_000
N_MEMBERS, N_EPOCHS, DROPOUT = 4, 8, 0.25
N_TARGETS = 7
"""Per word: the probabilities of three prominence and three boundary classes, and the root of prominence."""


class Sentence(NamedTuple):
    utt: Utterance
    targets: np.ndarray
    """NaN for a word without labels."""


def word_vectors() -> tuple[np.ndarray, np.ndarray]:
    """Sorted keys of whole words, and the main components of their embeddings with their log rank."""
    table = load_file(hf_hub_download(VECTORS, "model.safetensors"))
    words = Path(hf_hub_download(VECTORS, "vocab.txt")).read_text("utf-8").split("\n")
    whole = [row for row, word in enumerate(words) if word.isascii() and word.isalpha()]
    rows = {key(words[row]): row for row in whole[:N_WORDS]}
    vectors = table["distilbert.embeddings.word_embeddings.weight"][list(rows.values())]
    vectors, rank = vectors - vectors.mean(axis=0), np.arange(len(rows))  # The vocabulary is by frequency.
    axes = np.linalg.eigh((vectors.T / (rank + 200) ** 0.7) @ vectors)[1][:, -N_COMPONENTS:]
    components = vectors @ axes
    columns = np.c_[components / components[:3000].std(), np.log((rank + 20) / 2000)] / 2
    keys = np.array(list(rows), np.uint32)
    return np.sort(keys), np.pad(columns[keys.argsort()], ((1, 0), (0, 0))).astype(np.float32)


def common_cues(sentences: list[Sentence]) -> np.ndarray:
    """Sorted keys. A rarer word is better served by its pretrained vector than by one of its own."""
    counts = Counter(cue for one in sentences for word in word_cues(one.utt) for cue in word)
    kept = {key(cue) for cue, n in counts.items() if n >= (25 if cue.startswith(("word", "ending")) else 5)}
    return np.array(sorted(kept), np.uint32)


def cue_rows(utt: Utterance, keys: np.ndarray) -> torch.Tensor:
    cues = [cue for word in word_cues(utt) for cue in word]
    return torch.from_numpy(table_rows(keys, cues).reshape(len(utt.words), -1))


def by_length(sentences: list[Sentence], n_words: int) -> list[list[int]]:
    """Batches of about `n_words`, as indices."""
    batches = [[]]
    for index in sorted(range(len(sentences)), key=lambda i: len(sentences[i].targets)):
        if len(batches[-1]) * len(sentences[index].targets) >= n_words:
            batches.append([])
        batches[-1].append(index)
    return batches


def padded(rows: list, value: float = 0) -> torch.Tensor:
    return pad_sequence([torch.as_tensor(row) for row in rows], batch_first=True, padding_value=value)


def loss(output: torch.Tensor, targets: torch.Tensor) -> torch.Tensor:
    known = targets[..., 0].isfinite()
    output, targets = output[known], targets[known].float()
    return (
        functional.cross_entropy(output[:, :3], targets[:, :3], reduction="sum")
        + 0.5 * functional.cross_entropy(output[:, 3:6], targets[:, 3:6], reduction="sum")
        + 0.7 * functional.mse_loss(output[:, 6], targets[:, 6], reduction="sum")
    )


class Member(nn.Module):
    def __init__(self, n_cues: int, vectors: np.ndarray) -> None:
        super().__init__()
        self.vectors = torch.from_numpy(vectors)
        self.cues = nn.EmbeddingBag(n_cues + 1, WIDTH, mode="sum", padding_idx=0)
        self.cues.weight.data *= 0.1
        self.projection = nn.Linear(vectors.shape[1], WIDTH, bias=False)
        self.layers = nn.ModuleList(nn.Linear(3 * WIDTH, WIDTH) for _ in REACHES)
        self.output = nn.Linear(WIDTH, N_TARGETS)

    def _drop(self, values: torch.Tensor) -> torch.Tensor:
        return values * ((torch.rand(values.shape) > DROPOUT) / (1 - DROPOUT))

    def forward(self, cues: torch.Tensor, words: torch.Tensor) -> torch.Tensor:
        is_word = cues.any(dim=2, keepdim=True)
        embedded = self.cues(cues.flatten(0, 1)).view(*words.shape, -1) + self.projection(self.vectors[words])
        hidden = self._drop(embedded) * is_word
        for reach, layer in zip(REACHES, self.layers, strict=True):
            wide = functional.pad(hidden, (0, 0, reach, reach))
            around = torch.cat([wide[:, : -2 * reach], hidden, wide[:, 2 * reach :]], dim=2)
            hidden = (hidden + self._drop(layer(around).relu())) * is_word
        return self.output(hidden)


def train_member(member: Member, batches: list[tuple]) -> dict[str, np.ndarray]:
    optimiser = torch.optim.AdamW(member.parameters(), weight_decay=0.2, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, 4e-3, N_EPOCHS * len(batches), pct_start=0.1, anneal_strategy="linear"
    )
    for _ in range(N_EPOCHS):
        for index in torch.randperm(len(batches)).tolist():
            cues, words, targets = batches[index]
            optimiser.zero_grad()
            loss(member(cues, words), targets).backward()
            optimiser.step()
            schedule.step()
    weights, numbers = (
        {name: value.numpy() for name, value in member.state_dict().items()},
        range(len(REACHES)),
    )
    return {
        "cue_vectors": weights["cues.weight"],
        "projection": weights["projection.weight"].T,
        "layers": np.stack([weights[f"layers.{n}.weight"].T for n in numbers]),
        "biases": np.stack([weights[f"layers.{n}.bias"][None] for n in numbers]),
        "output": weights["output.weight"][:6].T,
        "output_bias": weights["output.bias"][None, :6],
    }


def train_network(sentences: list[Sentence]) -> Network:
    cue_keys, (word_keys, vectors) = common_cues(sentences), word_vectors()
    batches = [
        (
            padded([cue_rows(sentences[i].utt, cue_keys) for i in batch]),
            padded([table_rows(word_keys, stems(sentences[i].utt)) for i in batch]),
            padded([sentences[i].targets for i in batch], np.nan),
        )
        for batch in by_length(sentences, 400)
    ]
    members = [train_member(Member(len(cue_keys), vectors), batches) for _ in range(N_MEMBERS)]
    stacked = {name: np.array([one[name] for one in members], np.float16, order="C") for name in members[0]}
    scale = np.abs(vectors).max(axis=0) / 127
    words = {
        "word_keys": word_keys,
        "word_vectors": (vectors / scale).round().astype(np.int8),
        "word_scale": scale,
    }
    return Network(stacked | words | {"cue_keys": cue_keys})
