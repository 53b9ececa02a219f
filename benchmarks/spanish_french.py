"""Spanish and French against corpora: phonemes, liaison, and every voice on treebank text.

    python benchmarks/spanish_french.py ../shared/corpora

Rules are written against `tune` (even-numbered utterances, the treebanks' dev splits); figures come from
`report` (odd-numbered ones, the test splits).
"""

import argparse
import lzma
import re
import tarfile
from collections import Counter
from collections.abc import Iterator
from itertools import cycle, pairwise
from pathlib import Path

from recognisers import word_errors

from ttsprosody import Synthesizer
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.text.g2p import pronounce

VOICES = {"es": "es1 es2 es3 es4 mx1 mx2 vz1", "fr": "fr1 fr2 fr3 fr4 fr5 fr6 fr7 ca1 ca2"}
# Sharvard is phonemic, and writes glides as vowels.
SHARVARD = {"θ": "T", "ɡ": "g", "tʃ": "tS", "ʝ": "jj", "ʎ": "L", "ɲ": "J", "ɾ": "r", "r": "rr", "j": "i", "w": "u"}
LINKS = {"s": "z", "x": "z", "z": "z", "t": "t", "d": "t", "n": "n", "p": "p"}
INTERVAL = re.compile(r'xmin = ([\d.]+)\s+xmax = ([\d.]+)\s+text = "(.+)"')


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


def last_phones(archive: Path) -> dict[str, list[tuple[str, str]]]:
    """Each utterance's words, without what is elided before them, and the last phone of each."""
    found = {}
    with tarfile.open(archive) as files:
        for member in filter(tarfile.TarInfo.isfile, files):
            _, words, phones = files.extractfile(member).read().decode().split('"IntervalTier"')
            ending_at = {end: phone for _, end, phone in INTERVAL.findall(phones)}
            found[Path(member.name).stem] = [
                (re.split("['-]", word)[-1], ending_at[end])
                for _, end, word in INTERVAL.findall(words)
                if not word.endswith("'")
            ]
    return found


def liaison_sites(text: str, heard: list[tuple[str, str]], front_end: FrontEnd) -> Iterator[tuple]:
    """For each silent final consonant before a vowel letter or h: the words, and whether each of us links."""
    utt = front_end.utterance(text)
    ours = [word.lower().split("'")[-1] for word in utt.words.text]
    theirs = {(word, following): phone for (word, phone), (following, _) in pairwise(heard)}
    for index, pair in enumerate(pairwise(ours)):
        link, following = LINKS.get(pair[0][-1:]), utt.words.text[index + 1].lower()
        if (
            link
            and re.match("[aàâeéèêiîoôœuyh]", following)
            and not utt.words.punctuation[index]
            and theirs.get(pair, "spn") != "spn"
            and pronounce(utt.words.text[index], utt.words.pos[index], "fr").phones[-1] != link
        ):
            yield pair[0], following, utt.phones.symbol[utt.word_last_phone[index]] == link, theirs[pair] == link


def french_liaison(corpora: Path, split: str, show: bool) -> None:
    aligned = last_phones(corpora / "fr/siwis/textgrids-all.tar.xz")
    for register in ("casual", "normal", "careful"):
        front_end = FrontEnd("fr", register=register)
        sites = [
            site
            for name, text in rows(corpora / "fr/siwis/metadata-all.csv", split)
            for site in liaison_sites(text, aligned[name], front_end)
        ]
        counts = Counter(site[2:] for site in sites)
        both, only_ours, only_theirs = counts[True, True], counts[True, False], counts[False, True]
        print(
            f"SIWIS liaison, {register}: {1 - (only_ours + only_theirs) / len(sites):.1%} of {len(sites)} sites "
            f"agree (never linking: {1 - (both + only_theirs) / len(sites):.1%}); "
            f"we make {both / (both + only_theirs):.1%} of hers, she {both / (both + only_ours):.1%} of ours"
        )
        if show and register == "normal":
            totals = Counter(site[0] for site in sites)
            for who, wrong in (("we", (True, False)), ("she", (False, True))):
                words = Counter(site[0] for site in sites if site[2:] == wrong).most_common(70)
                print(f"  only {who}:", ", ".join(f"{word} {n}/{totals[word]}" for word, n in words))


def treebank(corpora: Path, lang: str, split: str, show: bool) -> None:
    path = next((corpora / lang / "ud").glob("*-test.*" if split == "report" else "*-dev.*"))
    sentences = re.findall(r"^# text = (.*)$", lzma.decompress(path.read_bytes()).decode(), re.MULTILINE)[:500]
    voices = {name: Synthesizer(voice=name) for name in VOICES[lang].split()}
    phones, repairs, lost = Counter(), {name: [] for name in voices}, []
    for sentence, name in zip(sentences, cycle(voices)):
        speech = voices[name].speak(sentence)
        phones[name] += len(speech.phones)
        repairs[name] += speech.repairs
        said = {place for word in speech.words if word.end > word.start for place in range(*word.span)}
        lost += [word[0] for word in re.finditer(r"[^\W_]+", sentence) if said.isdisjoint(range(*word.span()))]
    print(f"{lang}: {len(sentences)} sentences spoken; words without sound: {lost or 'none'}")
    print("  repairs per 1000 phones:", ", ".join(f"{v} {1000 * len(repairs[v]) / phones[v]:.1f}" for v in voices))
    if show:
        for name, made in repairs.items():
            print(f"  {name}:", Counter(re.findall(r"diphone (\S+),", "\n".join(map(str, made)))).most_common(25))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--split", default="report", choices=["report", "tune"])
    parts = ["phonemes", "liaison", "voices"]
    parser.add_argument("--parts", nargs="+", default=parts, choices=parts)
    parser.add_argument("--errors", action="store_true", help="list the commonest disagreements and repairs")
    args = parser.parse_args()
    if "phonemes" in args.parts:
        spanish_phonemes(args.corpora, args.split)
    if "liaison" in args.parts:
        french_liaison(args.corpora, args.split, args.errors)
    if "voices" in args.parts:
        for lang in VOICES:
            treebank(args.corpora, lang, args.split, args.errors)


if __name__ == "__main__":
    main()
