"""Text without tags, for a teacher to label: the speech corpora that may ship, and some of Debian's."""

import re
import tarfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

_WORDNET_TAGS = {"noun": ("NOUN", "PROPN"), "verb": ("VERB", "AUX"), "adj": ("ADJ",)}
_GERMAN_FORTUNES = "witze kinderzitate letzteworte wusstensie anekdoten sprichworte sprueche fussball zitate"
_POLISH_FORTUNES = (
    "dowcipy argante pratchett nowe rzewski milosc sapkowski stirlitz puchatek bajki dzieci sport nauka"
)


class Text(NamedTuple):
    text: str
    known: tuple[tuple[int, tuple[str, ...]], ...] = ()
    """Where a word starts whose tag is known to be one of a few, and those tags, the likeliest first."""


def _metadata(path: Path) -> Iterator[Text]:
    return (Text(line.split("|")[1]) for line in path.read_text("utf-8").splitlines())


def _helsinki(path: Path) -> Iterator[Text]:
    for block in path.read_text("utf-8").split("<file>")[1:]:
        text = " ".join(line.split("\t")[0].strip("'") for line in block.splitlines()[1:])
        yield Text(re.sub(r" ([,.;:?!])", r"\1", text))


def _aligned_words(path: Path, n_files: int) -> Iterator[Text]:
    with tarfile.open(path) as archive:
        for _, member in zip(range(n_files), (m for m in archive if m.isfile()), strict=False):
            tier = archive.extractfile(member).read().decode().partition('name = "phones"')[0]
            yield Text(" ".join(re.findall(r'text = "(\w+)"', tier)))


def _fortunes(paths: list[Path]) -> Iterator[Text]:
    for path in paths:
        for fortune in path.read_text("utf-8").split("\n%\n"):
            text = " ".join(re.sub(r"(?s)\n\s+--.*", "", fortune).split())
            if len(text) < 300:
                yield Text(text.replace("daß", "dass").replace("muß", "muss"))


def _wordnet(folder: Path) -> Iterator[Text]:
    """WordNet's examples are short and plain, often imperative, and each fixes the tag of its own word."""
    for part, tags in _WORDNET_TAGS.items():
        for line in (folder / f"data.{part}").read_text("utf-8").splitlines():
            head, _, gloss = line.partition(" | ")
            if not gloss:
                continue
            fields = head.split()
            lemmas = [lemma.partition("(")[0] for lemma in fields[4 : 4 + 2 * int(fields[3], 16) : 2]]
            endings = {"noun": "s?", "verb": "(?:s|e?d)?", "adj": ""}[part]
            forms = {lemma + ending for lemma in lemmas for ending in ("", "s", "d", "ed")}
            for example in re.findall(r'"([a-zA-Z][^"]+ [^"]+)"', gloss):
                text = example[0].upper() + example[1:] + "." * example[-1].isalpha()
                own = [
                    word.start()
                    for word in re.finditer(r"[\w'-]+", text.lower())
                    if word[0] in forms
                    and any(re.fullmatch(endings, word[0].removeprefix(x)) for x in lemmas)
                ]
                yield Text(text, ((own[0], tags),) if len(own) == 1 else ())


def plain_text(base: str, corpora: Path, share: Path) -> list[Text]:
    """The text of a language. `share` holds the files of wordnet-base and of Debian's fortunes."""
    folder, fortunes = corpora / base, share / "games" / "fortunes" / base
    sources = {
        "en": lambda: [
            *_metadata(folder / "slt/metadata.csv"),
            *_helsinki(folder / "helsinki/dev.txt"),
            *_wordnet(share / "wordnet"),
        ],
        "de": lambda: [
            *_metadata(folder / "kerstin/metadata.csv"),
            *_fortunes([fortunes / name for name in _GERMAN_FORTUNES.split()]),
        ],
        "es": lambda: [
            *_metadata(folder / "dona/metadata.csv"),
            *_aligned_words(folder / "css10_tux/textgrids-all.tar.xz", 4000),
            *_fortunes(sorted(fortunes.glob("*.fortunes"))),
        ],
        "fr": lambda: [*_metadata(folder / "siwis/metadata-all.csv")],
        "nl": lambda: [
            *_metadata(folder / "nathalie/metadata.csv"),
            *_metadata(folder / "flemishguy/metadata.csv"),
        ],
        "pl": lambda: [*_fortunes([fortunes / name for name in _POLISH_FORTUNES.split()])],
        "pt": lambda: [*islice(_fortunes([fortunes.with_name("brasil")]), 3000)],
    }
    return [text for text in dict.fromkeys(sources.get(base, list)()) if text.text]
