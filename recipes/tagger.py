"""Rebuild lexicon/<language>/tagger.npy. After English, run recipes.homographs, which builds on it.

    python -m recipes.tagger CORPORA en de es fr it nl pl pt --cache ../tagger-cache

Needs torch, scikit-learn, wordfreq, spacy with the pipelines named in tagger_teacher.py, and Debian's
wordnet-base, fortunes-de, fortunes-es, fortunes-pl and fortunes-br. No test split is read.
"""

import argparse
import logging
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from recipes.homograph_examples import HELD_OUT_FOLD, own_sentences, swapped, wikipedia
from recipes.tagger_teacher import ONLY_VECTORS, teach, word_classes
from recipes.tagger_text import Text, plain_text
from recipes.tagger_training import Example, save_arrays, train
from recipes.treebank import Sentence, match_tokens, read_treebank
from ttsprosody.core.draft import Word
from ttsprosody.core.languages import lexicon_path, resolve_language
from ttsprosody.text.normalise import normalise
from ttsprosody.text.tagging.tagger import setting_features, tag

WORDS_TO_TRAIN_ON = 5_000_000
MOST_EPOCHS = 8
GOLD_REPEATS = 2


def spoken_words(text: str, base: str) -> list[list[Word]]:
    return [sentence.words for sentence in normalise(text, resolve_language(base))]


def _matches(sentence: Sentence, words: list[Word]):
    return match_tokens(sentence, [(word.text, word.span) for word in words])


def _teacher_view(sentence: Sentence, words: list[Word]) -> list[tuple[str, str, str]]:
    return [(token.tag, *token.detail) if token else ("", "", "") for token, _ in _matches(sentence, words)]


def _adapter_features(example: Example) -> Iterator[dict[str, int]]:
    settings = setting_features(example.words)
    tags = ["", *(labels[0] for labels in example.labels), ""]
    for index, (word, (own, fine, relation)) in enumerate(zip(example.words, example.labels, strict=True)):
        text, capital = word.text.lower(), word.text[0].isupper() and index > 0
        details = [
            "",
            fine,
            relation,
            text,
            f"{text} {relation}",
            f"-{text[-3:]}",
            f"{capital} {word.is_letter}",
        ]
        details += [f"<{tags[index]}", f">{tags[index + 2]}", f"{text}>{tags[index + 2]}"]
        tied = settings[index][-1]
        yield dict.fromkeys(
            [text, f"{tied} {own}", f"{tied} {text}", *(f"{own} {detail}" for detail in details)], 1
        )


def adapt(silver: list[Example], gold: list[Example], gold_as_taught: list[Example]) -> None:
    """Turn the teacher's tags into the treebank's: it learned from others, whose conventions differ."""
    from sklearn.feature_extraction import FeatureHasher
    from sklearn.svm import LinearSVC

    def design(examples: list[Example]):
        return FeatureHasher(2**19).transform(row for e in examples for row in _adapter_features(e))

    wanted = [labels[0] for example in gold for labels in example.labels]
    model = LinearSVC(C=0.05, tol=0.01, dual=True, random_state=0).fit(design(gold_as_taught), wanted)
    tags = iter(model.predict(design(silver)).tolist())
    for example in silver:
        example.labels[:] = [(next(tags), *labels[1:]) for labels in example.labels]


def gold_examples(treebank: list[Sentence], taught: list[Sentence], base: str):
    """The treebank as spoken words: with its own tags, and with the teacher's."""
    rows = [
        (words, _matches(sentence, words), _teacher_view(teacher, words))
        for sentence, teacher in zip(treebank, taught, strict=True)
        for words in spoken_words(sentence.text, base)
    ]
    as_written = defaultdict(Counter)
    for words, matches, _ in rows:
        for word, (token, is_written) in zip(words, matches, strict=True):
            if token and is_written:
                as_written[word.text.lower()][token.tag] += 1

    def label(word: Word, token, is_written: bool) -> str:
        own, usual = token.tag if token else "", as_written[word.text.lower()]
        if is_written or own not in ("NUM", "SYM", "") or word.is_letter:
            return own
        # The "dollars" of "$5" and the "and" of "101" are what they are when written out.
        return own if own in usual or not usual else usual.most_common(1)[0][0]

    gold = [
        Example(words, [(label(w, *m), *v[1:]) for w, m, v in zip(words, matches, view, strict=True)])
        for words, matches, view in rows
    ]
    return gold, [Example(words, view) for words, _, view in rows]


def correct(silver: list[Example], sources: list[Text]) -> None:
    """Where a text rules out the teacher's tag, take the word's commonest tag of those that it allows."""
    counts = Counter(
        (word.text.lower(), labels[0]) for e in silver for word, labels in zip(e.words, e.labels, strict=True)
    )
    for example, source in zip(silver, sources, strict=True):
        known = dict(source.known)
        for index, word in enumerate(example.words):
            allowed = known.get(word.span[0])
            if allowed and example.labels[index][0] not in allowed:
                best = max(allowed, key=lambda name, word=word: counts[word.text.lower(), name])
                example.labels[index] = (best, "", "")


def build(base: str, corpora: Path, share: Path, cache: Path) -> None:
    has_homographs = (corpora / base / "homographs").is_dir()
    folders = sorted((corpora / base).glob("ud*"))
    treebank = [
        one for folder in folders for one in read_treebank(folder, "train") or read_treebank(folder, "dev")
    ]
    texts = plain_text(base, corpora, share)
    if has_homographs:
        labelled = [*wikipedia(corpora / base / "homographs"), *own_sentences()]
        texts += [Text(x.text, ((x.start, x.allowed_tags),)) for x in labelled if x.fold != HELD_OUT_FOLD]
    taught = (
        treebank if base in ONLY_VECTORS else teach([one.text for one in [*texts, *treebank]], base, cache)
    )
    gold, gold_as_taught = gold_examples(treebank, taught[len(texts) :], base)
    silver, sources = [], []
    for text, sentence in zip(texts, taught, strict=False):
        for words in spoken_words(text.text, base):
            silver.append(Example(words, _teacher_view(sentence, words)))
            sources.append(text)
    if silver:
        adapt(silver, gold, gold_as_taught)
    correct(silver, sources)
    examples = gold * GOLD_REPEATS + silver
    if has_homographs:
        examples += [example for example, *_ in swapped(gold + silver)]
    n_gold, n_silver, n_words = (sum(len(e.words) for e in part) for part in (gold, silver, examples))
    print(f"{base}: {n_gold} words of the treebank, {n_silver} labelled by the teacher", flush=True)
    n_epochs = min(MOST_EPOCHS, round(WORDS_TO_TRAIN_ON / n_words))
    save_arrays(lexicon_path(base, "tagger.npy"), train(examples, word_classes(base, taught), n_epochs))
    if read_treebank(folders[0], "train"):
        right = [
            token.tag == guess
            for sentence in read_treebank(folders[0], "dev")
            for words in spoken_words(sentence.text, base)
            for (token, _), guess in zip(_matches(sentence, words), tag(words, base), strict=True)
            if token
        ]
        print(f"{base}: {sum(right) / len(right):.1%} of the dev split")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpora", type=Path)
    parser.add_argument("languages", nargs="+")
    parser.add_argument("--share", type=Path, default=Path("/usr/share"), help="where Debian's text lies")
    parser.add_argument("--cache", type=Path, required=True, help="a folder for the teacher's labels")
    arguments = parser.parse_args()
    logging.disable(logging.WARNING)  # Words in other scripts are left out, each with a warning.
    arguments.cache.mkdir(parents=True, exist_ok=True)
    for base in arguments.languages:
        build(base, arguments.corpora, arguments.share, arguments.cache)


if __name__ == "__main__":
    main()
