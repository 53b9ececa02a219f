"""The prominence network's teacher: the same network, which also sees what DistilBERT makes of each word."""

import numpy as np
import torch
from transformers import AutoModel, AutoTokenizer

from recipes.prominence_network import (
    VECTORS,
    Member,
    Sentence,
    by_length,
    common_cues,
    make_batches,
    padded,
    train_member,
    word_vectors,
)

N_LAYERS, N_COMPONENTS, N_MEMBERS, N_EPOCHS = 4, 256, 3, 6


def word_states(sentences: list[Sentence]) -> list[torch.Tensor]:
    """Per word, the state of its first piece in a middle layer."""
    tokeniser, bert = AutoTokenizer.from_pretrained(VECTORS), AutoModel.from_pretrained(VECTORS).eval()
    bert.transformer.layer = bert.transformer.layer[:N_LAYERS]
    bert, states = bert.to(torch.bfloat16), [torch.empty(0)] * len(sentences)
    for batch in by_length(sentences, 600):
        words = [(sentences[i].utt.words.text + sentences[i].utt.words.punctuation).tolist() for i in batch]
        pieces = tokeniser(words, is_split_into_words=True, padding=True, return_tensors="pt")
        with torch.no_grad():
            hidden = bert(pieces["input_ids"], pieces["attention_mask"]).last_hidden_state
        for row, index in enumerate(batch):
            states[index] = hidden[row, list(map(pieces.word_ids(row).index, range(len(words[row]))))]
    return states


def taught(labelled: list[Sentence], unlabelled: list[Sentence]) -> list[Sentence]:
    """Both sets with the teacher's targets. Where a word has a label, the two count alike."""
    sentences, keys, (word_keys, vectors) = labelled + unlabelled, common_cues(labelled), word_vectors()
    states = word_states(sentences)
    sample = torch.cat(states[: len(labelled) : 4]).float()
    sizes, axes = (part[..., -N_COMPONENTS:] for part in torch.linalg.eigh(torch.cov(sample.T)))
    axes = axes / (sizes * sizes.mean()) ** 0.25 / 3
    states = [(one.float() - sample.mean(0)) @ axes for one in states]

    def batches(n_sentences: int) -> list[tuple]:
        some = sentences[:n_sentences]
        return [
            (cues, torch.cat([own, padded([states[i] for i in batch])], dim=2), targets)
            for batch, (cues, own, targets) in zip(
                by_length(some), make_batches(some, keys, word_keys, vectors), strict=True
            )
        ]

    training = batches(len(labelled))
    members = [Member(len(keys), vectors.shape[1] + N_COMPONENTS, drops_input=True) for _ in range(N_MEMBERS)]
    for member in members:
        train_member(member, training, N_EPOCHS)
        member.eval()
    result = []
    for batch, (cues, inputs, _) in zip(by_length(sentences), batches(len(sentences)), strict=True):
        with torch.no_grad():
            output = torch.stack([member(cues, inputs) for member in members]).mean(0)
        guesses = torch.cat([output[..., :3].softmax(2), output[..., 3:6].softmax(2), output[..., 6:]], dim=2)
        for index, guess in zip(batch, guesses.numpy(), strict=True):
            utt, label = sentences[index]
            result.append(Sentence(utt, np.nanmean([label, guess[: len(label)]], axis=0)))
    return result
