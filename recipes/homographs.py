"""Rebuild lexicon/en/homographs.npy, on top of the English tagger.

    python -m recipes.homographs CORPORA

Like the tagger, it never sees one tenth of the Wikipedia sentences, and reports its accuracy on them.
"""

import argparse
import logging
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from recipes.homograph_examples import HELD_OUT_FOLD, Labelled, own_sentences, readings, wikipedia
from recipes.tagger_training import save_arrays
from ttsprosody.core.draft import Word
from ttsprosody.core.languages import lexicon_path, load_lexicon
from ttsprosody.text.normalise import normalise
from ttsprosody.text.tagging.homographs import choose_readings, context_features, kind_evidence
from ttsprosody.text.tagging.tagger import Arrays, key, load_network, tag

LANG = "en-US"
OWN_WEIGHT = 2.0
# The standard deviations of Gaussian priors on the weights.
LOCAL_SPREAD, FAR_SPREAD, VECTOR_SPREAD = 1.0, 0.5, 0.03
LEAST_WEIGHT = 0.01


class Case(NamedTuple):
    word: str
    reading: int
    weight: float
    features: list[str]
    vector: np.ndarray
    evidence: list[float]


def case(words: Sequence[Word], index: int, reading: str, weight: float) -> Case:
    network, kinds = load_network("en"), load_lexicon(LANG, "homographs")["kinds"]
    word, vector = words[index].text.lower(), network.encode(words)[index]
    names = list(readings()[word])
    evidence = [kind_evidence(network, vector, kinds[name.split()[0]]) for name in names]
    features = context_features(words, tag(words, LANG), index, network)
    return Case(word, names.index(reading), weight, features, vector, evidence)


def places(example: Labelled) -> Iterator[tuple[Sequence[Word], int]]:
    """The spoken sentence that holds the homograph and its index, unless normalisation changed the word."""
    for sentence in normalise(example.text, LANG):
        for index, word in enumerate(sentence.words):
            if word.text.lower() == example.word and word.span[0] <= example.start < word.span[1]:
                yield sentence.words, index


def cases(examples: Iterable[Labelled], weight: float = 1.0) -> list[Case]:
    return [case(*place, example.reading, weight) for example in examples for place in places(example)]


def fit(training: list[Case]) -> Arrays:
    """One conditional logit over all words, which corrects the tagger's evidence for each reading."""
    from scipy import optimize, sparse

    columns, reading_rows, entries, owners, vectors = {}, {}, [], [], []
    for item in training:
        for name in readings()[item.word]:
            reading = f"{item.word} {name}"
            for feature in item.features:
                spread = FAR_SPREAD if feature.startswith(("far", "topic")) else LOCAL_SPREAD
                entries.append(
                    (len(owners), columns.setdefault(key(f"{reading} {feature}"), len(columns)), spread)
                )
            owners.append(reading_rows.setdefault(key(reading), len(reading_rows)))
            vectors.append(item.vector)
    rows, used, spreads = map(np.array, zip(*entries, strict=True))
    context = sparse.csr_matrix((spreads, (rows, used)))
    owned = sparse.csr_matrix((np.ones(len(owners)), (owners, np.arange(len(owners)))))
    vectors = VECTOR_SPREAD * np.array(vectors)
    evidence = np.concatenate([item.evidence for item in training])
    sizes, weights = [len(item.evidence) for item in training], np.array([item.weight for item in training])
    starts = np.cumsum([0, *sizes[:-1]])
    meant = starts + [item.reading for item in training]

    def split(parameters):
        return parameters[: len(columns)], parameters[len(columns) :].reshape(len(reading_rows), -1)

    def loss(parameters):
        sparse_part, directions = split(parameters)
        scores = evidence + context @ sparse_part + (directions[owners] * vectors).sum(axis=1)
        totals = np.logaddexp.reduceat(scores, starts)
        errors = np.exp(scores - totals.repeat(sizes))
        errors[meant] -= 1
        errors *= weights.repeat(sizes)
        gradient = np.concatenate([context.T @ errors, (owned @ (errors[:, None] * vectors)).ravel()])
        return weights @ (totals - scores[meant]) + parameters @ parameters / 2, gradient + parameters

    first = np.zeros(len(columns) + len(reading_rows) * vectors.shape[1])
    best = optimize.minimize(loss, first, jac=True, method="CG", options={"maxiter": 15}).x
    sparse_part, directions = split(best)
    sparse_part *= context.max(axis=0).toarray().ravel()
    kept = sorted(number for number, column in columns.items() if abs(sparse_part[column]) > LEAST_WEIGHT)
    known = sorted(reading_rows)
    return {
        "keys": np.array(kept, np.uint32),
        "weights": sparse_part[[columns[number] for number in kept]].astype(np.float16),
        "readings": np.array(known, np.uint32),
        "directions": (VECTOR_SPREAD * directions[[reading_rows[number] for number in known]]).astype(
            np.float16
        ),
    }


def is_right(example: Labelled) -> bool:
    return any(
        choose_readings(words, tag(words, LANG), LANG).get(index) == readings()[example.word][example.reading]
        for words, index in places(example)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpora", type=Path)
    examples = wikipedia(parser.parse_args().corpora / "en" / "homographs")
    logging.disable(logging.WARNING)  # Words in other scripts are left out, each with a warning.
    seen = cases(example for example in examples if example.fold != HELD_OUT_FOLD)
    own = cases(own_sentences(), OWN_WEIGHT)
    save_arrays(lexicon_path(LANG, "homographs.npy"), fit(seen + own))
    held_out = [is_right(example) for example in examples if example.fold == HELD_OUT_FOLD]
    print(f"The model saw {len(seen)} sentences of Wikipedia and {len(own)} model-labelled ones.")
    print(f"It is right on {np.mean(held_out):.1%} of the {len(held_out)} that were held out.")


if __name__ == "__main__":
    main()
