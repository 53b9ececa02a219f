"""Spanish and French against corpora: phonemes and liaison.

    python -m benchmarks.spanish_french CORPORA

Rules are written against `tune` (even-numbered utterances); figures come from `report` (odd-numbered ones).
"""

import argparse
import re
import tarfile
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, pairwise
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks.recognisers import word_errors
from ttsprosody.synthesis.frontend import FrontEnd, rule_front_end
from ttsprosody.text.pronunciation.g2p import pronounce

# Sharvard is phonemic, and writes glides as vowels.
SHARVARD = {
    "θ": "T",
    "ɡ": "g",
    "tʃ": "tS",
    "ʝ": "jj",
    "ʎ": "L",
    "ɲ": "J",
    "ɾ": "r",
    "r": "rr",
    "j": "i",
    "w": "u",
}
LINKS = {"s": "z", "x": "z", "z": "z", "t": "t", "d": "t", "n": "n", "p": "p"}
INTERVAL = re.compile(r'xmin = ([\d.]+)\s+xmax = ([\d.]+)\s+text = "(.+)"')
VOWEL_OR_H = re.compile("[aàâeéèêiîoôœuyh]")


class Ending(NamedTuple):
    word: str
    following: str
    phone: str
    duration_ms: float


def rows(path: Path, split: str) -> list[list[str]]:
    every = [line.split("|") for line in path.read_text(encoding="utf-8").splitlines()]
    return [row for row in every if int(row[0][-1]) % 2 == (split == "report")]


def spanish_phonemes(corpora: Path, split: str) -> None:
    front_end = FrontEnd("es", register="lexical")
    errors = total = 0
    for _, text, sampa in rows(corpora / "es/sharvard/sampa.csv", split):
        ours = [SHARVARD.get(phone, phone) for phone in front_end.utterance(text.lower()).phones.symbol]
        errors += word_errors(sampa.split(), ours)
        total += len(sampa.split())
    print(f"Sharvard: {errors} of {total} phonemes differ ({errors / total:.2%})")


def word_ends(archive: Path) -> dict[str, list[Ending]]:
    """How the words of each utterance end. What is elided before a word does not count."""
    found = {}
    with tarfile.open(archive) as files:
        for member in filter(tarfile.TarInfo.isfile, files):
            _, words, phones = files.extractfile(member).read().decode().split('"IntervalTier"')
            last = {
                end: (phone, 1000 * (float(end) - float(start)))
                for start, end, phone in INTERVAL.findall(phones)
            }
            found[Path(member.name).stem] = [
                Ending(word.split("'")[-1], following, *last[end])
                for (_, end, word), (start, _, following) in pairwise(INTERVAL.findall(words))
                if start == end and last[end][0] != "spn"
            ]
    return found


def liaison_sites(text: str, heard: list[Ending], front_end: FrontEnd) -> Iterator[tuple[Ending, bool]]:
    """Each silent final consonant before a vowel letter or h: how she ends the word, and whether we link."""
    utt = front_end.utterance(text)
    theirs = {(ending.word, ending.following): ending for ending in heard}
    for index, (word, following) in enumerate(pairwise(utt.words.text)):
        link, ending = LINKS.get(word[-1]), theirs.get((word.lower().split("'")[-1], following.lower()))
        is_site = link and ending and VOWEL_OR_H.match(ending.following)
        if is_site and pronounce(word, utt.words.pos[index], "fr").phones[-1] != link:
            yield ending, utt.phones.symbol[utt.word_last_phone[index]] == link


def french_liaison(corpora: Path, split: str, show: bool) -> None:
    """The aligner knew a linked form of few words. In the others a liaison shows as a longer last phone."""
    aligned = word_ends(corpora / "fr/siwis/textgrids-all.tar.xz")
    before_consonant = defaultdict(list)
    for ending in chain(*aligned.values()):
        if not VOWEL_OR_H.match(ending.following):
            before_consonant[ending.word].append(ending.duration_ms)
    usual_ms = {
        word: median(durations) for word, durations in before_consonant.items() if len(durations) >= 5
    }
    front_end = rule_front_end("fr")
    labelled, extra_ms = [], defaultdict(list)
    for name, text in rows(corpora / "fr/siwis/metadata-all.csv", split):
        for ending, we_link in liaison_sites(text, aligned[name], front_end):
            if ending.phone == LINKS[ending.word[-1]]:
                labelled.append(we_link)
            elif ending.word in usual_ms:
                extra_ms[we_link, ending.word].append(ending.duration_ms - usual_ms[ending.word])
    print(f"SIWIS: we make {sum(labelled)} of the {len(labelled)} labelled liaisons")
    for we_link, where in ((True, "we link"), (False, "we do not")):
        words = {word: extra for (links, word), extra in extra_ms.items() if links == we_link}
        every = list(chain(*words.values()))
        print(f"  unlabelled, where {where}: last phone {median(every):+.0f} ms (median of {len(every)})")
        if show:
            commonest = sorted(words, key=lambda word: -len(words[word]))[:45]
            print(
                "   ",
                ", ".join(f"{word} {median(words[word]):+.0f} ({len(words[word])})" for word in commonest),
            )


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--split", default="report", choices=["report", "tune"])
    parts = ["phonemes", "liaison"]
    parser.add_argument("--parts", nargs="+", default=parts, choices=parts)
    parser.add_argument("--errors", action="store_true", help="list the commonest disagreements")
    args = parser.parse_args()
    if "phonemes" in args.parts:
        spanish_phonemes(args.corpora, args.split)
    if "liaison" in args.parts:
        french_liaison(args.corpora, args.split, args.errors)


if __name__ == "__main__":
    main()
