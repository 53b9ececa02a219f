"""What the tagger learns from spaCy's pipelines: labels for plain text, and classes of words."""

import json
from collections import Counter, defaultdict
from functools import cache
from pathlib import Path

import numpy as np

from recipes.treebank import Sentence, Token
from ttsprosody.files.writing import write_file
from ttsprosody.text.tagging.tagger import WordClasses, key

TEACHERS = {"en": "en_core_web_md"} | {
    base: f"{base}_core_news_md" for base in ("de", "es", "fr", "it", "nl", "pl", "pt")
}
ONLY_VECTORS = ("it",)
"""This pipeline's tagger is not for commercial use, so only its word vectors (CC0) are read."""
N_CLASSES, N_CLASSED_WORDS = 256, 70_000


@cache
def _pipeline(base: str):
    import spacy

    return spacy.load(TEACHERS[base], exclude=["ner", "lemmatizer"])


def _token(token) -> Token:
    form = "".join(value for name in ("VerbForm", "Mood", "Number") for value in token.morph.get(name))
    tag = "PUNCT" if token.is_space else token.pos_
    return Token((token.idx, token.idx + len(token)), tag, (f"{token.tag_} {form}", token.dep_))


def teach(texts: list[str], base: str, cache_folder: Path) -> list[Sentence]:
    """The teacher's tokens and labels for each text."""
    path = cache_folder / f"{TEACHERS[base]}.json"
    known = json.loads(path.read_text("utf-8")) if path.is_file() else {}
    if missing := [text for text in dict.fromkeys(texts) if text not in known]:
        known |= {doc.text: [_token(t) for t in doc] for doc in _pipeline(base).pipe(missing, batch_size=64)}
        write_file(path, json.dumps(known))
    return [Sentence(text, [Token(tuple(s), t, tuple(d)) for s, t, d in known[text]]) for text in texts]


@cache
def word_vectors(base: str) -> tuple[dict[str, int], np.ndarray]:
    """The commonest words in lower case with their rows, and the table of unit vectors."""
    from wordfreq import top_n_list

    vocabulary = _pipeline(base).vocab
    rows = {}
    for folded in filter(str.isalpha, top_n_list(base, 2 * N_CLASSED_WORDS)):
        for word in dict.fromkeys([folded, folded.replace("ss", "ß")]):
            found = [vocabulary.vectors.find(key=form) for form in (word, word.title())]
            if max(found) >= 0 and len(rows) < N_CLASSED_WORDS:
                rows[word] = next(row for row in found if row >= 0)
    vectors = np.asarray(vocabulary.vectors.data)
    vectors = vectors - vectors.mean(axis=0)
    return rows, vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


def word_classes(base: str, taught: list[Sentence]) -> WordClasses:
    """Cluster the vectors by the fine tags that they predict, and as they are, which groups meanings."""
    from sklearn.cluster import KMeans
    from sklearn.neural_network import MLPRegressor

    rows, vectors = word_vectors(base)
    counts = defaultdict(Counter)
    for text, tokens in taught:
        for (start, end), tag, detail in tokens:
            if (word := text[start:end].lower()) in rows:
                counts[rows[word]].update([tag, detail[0]])
    labels = [label for label, _ in Counter(x for row in counts.values() for x in row).most_common(40)]
    shares = np.array([[row[label] / row.total() for label in labels] for row in counts.values()], np.float32)
    model = MLPRegressor(hidden_layer_sizes=(128,), alpha=0.01, early_stopping=True, random_state=0)
    model.fit(4 * vectors[list(counts)], np.sqrt(shares))
    clusters = [
        KMeans(N_CLASSES, max_iter=20, random_state=0).fit_predict(points)
        for points in (model.predict(4 * vectors).clip(0), vectors)
    ]
    by_key = dict(sorted((key(word), row) for word, row in rows.items()))
    classes = np.stack(clusters, axis=1)[list(by_key.values())]
    return WordClasses(np.array(list(by_key), np.uint32), classes.astype(np.uint8))
