"""How many of WikiPron's words we say as Wiktionary does, and how many eSpeak alone does.

    python -m benchmarks.pronunciation CORPORA nl it pt-BR pt-PT pl [--split tune] [--errors 40]

Stress and length are ignored. benchmarks/notations/<language>.yaml lists the other differences that are only
of notation or of allophones, as patterns that rewrite all three transcriptions alike.
Faults are sought in one half of the words (`tune`), and figures come from the other.
`--split loans` takes the English names and loans of benchmarks/loans.yaml instead.
"""

import argparse
import lzma
import re
import zlib
from collections import defaultdict
from pathlib import Path

from benchmarks.languages import language_set
from ttsprosody.core.languages import base_language, load_rules, resolve_language
from ttsprosody.core.phonetics.ipa import canonical_ipa
from ttsprosody.files.cache import load_yaml
from ttsprosody.synthesis.frontend import rule_front_end
from ttsprosody.text.pronunciation.espeak import phonemise

NOTATIONS = Path(__file__).with_name("notations")
LOANS = Path(__file__).with_name("loans.yaml")


def entries(corpora: Path, lang: str, split: str) -> dict[str, list[str]]:
    """Words of two or more letters, not in capitals, each with all its transcriptions."""
    found = defaultdict(list)
    for row in (
        lzma.decompress((language_set(corpora, lang, "wikipron") / "words.tsv.xz").read_bytes())
        .decode()
        .splitlines()
    ):
        word, _, ipa = row.partition("\t")
        is_word = len(word) > 1 and word[1:] == word[1:].lower() and not re.search(r"[-\d. ]", word)
        if is_word and zlib.crc32(word.encode()) % 2 == (split == "report"):
            found[word].append(ipa)
    return found


def compare(lang: str, args: argparse.Namespace) -> None:
    paths = (NOTATIONS / f"{name}.yaml" for name in dict.fromkeys((lang, base_language(lang))))
    rewrites = [pair for path in paths if path.exists() for pair in load_yaml(path)]

    def plain(ipa: str) -> str:
        ipa = re.sub(r"[\s_ˈˌː.‿|-]", "", canonical_ipa(ipa))
        for pattern, replacement in rewrites:
            ipa = re.sub(pattern, replacement, ipa)
        return re.sub(r"(.)\1", r"\1", ipa)

    front_end, n_ours, n_espeak, n_shown = rule_front_end(lang), 0, 0, 0
    if args.split == "loans":
        words = [(word, said.split("|")) for word, said in load_yaml(LOANS)[lang].items()]
    else:
        words = list(entries(args.corpora, lang, args.split).items())
    words = sorted(words, key=lambda item: zlib.crc32(item[0][::-1].encode()))[: args.words]
    for word, transcriptions in words:
        wanted = set(map(plain, transcriptions))
        ours = plain("".join(front_end.utterance(word).phones.symbol))
        theirs = plain(phonemise(word, load_rules(lang, "language")["espeak"]))
        n_ours, n_espeak = n_ours + (ours in wanted), n_espeak + (theirs in wanted)
        if ours not in wanted and (n_shown := n_shown + 1) <= args.errors:
            print(f"  {word}: {' or '.join(wanted)}, ours {ours}, eSpeak's {theirs}")
    ratio = (len(words) - n_ours) / max(len(words) - n_espeak, 1)
    shares = f"{n_ours / len(words):.1%} | {n_espeak / len(words):.1%}"
    print(f"| {lang} | {len(words)} | {shares} | {ratio:.2f} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("languages", nargs="+")
    parser.add_argument("--split", default="report", choices=["report", "tune", "loans"])
    parser.add_argument("--words", type=int, help="at most so many")
    parser.add_argument("--errors", type=int, default=0, metavar="N", help="list so many of our errors")
    args = parser.parse_args()
    print(
        "| Language | Words | Ours right | eSpeak's right | Our errors over eSpeak's |\n|---|---|---|---|---|"
    )
    for lang in args.languages:
        compare(resolve_language(lang), args)


if __name__ == "__main__":
    main()
