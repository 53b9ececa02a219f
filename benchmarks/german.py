"""German pronunciation, syllables and post-lexical rules, against the corpora.

python -m benchmarks.german CORPORA lexicon   # phones, stress and syllables of held-out words
python -m benchmarks.german CORPORA pavoque   # agreement with a speaker's realised phones
"""

import argparse
import logging
import re
import tarfile
from collections import Counter
from difflib import SequenceMatcher
from pathlib import Path
from unittest.mock import patch

from benchmarks.recognisers import word_errors as edit_distance
from recipes.german_lexicon import LANG, is_held_out, read_lexicon, syllable_starts
from ttsprosody import Style
from ttsprosody.core.languages import load_lexicon
from ttsprosody.core.phonetics.alphabets import sampa_to_ipa
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.transcription import parse_ipa
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.text.phonology import postlexical
from ttsprosody.text.phonology.postlexical import REGISTERS
from ttsprosody.text.pronunciation.dictionary import look_up

NOT_IN_THE_PAPER = ("casual_weak_forms", "t_elision")


def front_end(register):
    return FrontEnd(LANG, prominence=Style(LANG).model("prominence"), register=register)


def _compare(word, listed, front):
    """Counts for one word, as `label --register lexical` says it."""
    utt = front.utterance(word)
    skipped = int(utt.phones.symbol[0] == "ʔ")
    phones, index = utt.phones.symbol.tolist()[skipped:], utt.phones.syllable_index.tolist()[skipped:]
    starts = {i for i in range(1, len(index)) if index[i] != index[i - 1]}
    blocks = SequenceMatcher(None, listed.phones, phones, autojunk=False).get_opcodes()
    ours_at = {
        first + step: other + step
        for _, first, stop, other, other_stop in blocks
        for step in range(min(stop - first, other_stop - other + 1))
    }
    stressed = listed.stress.index(1) if 1 in listed.stress else 0
    return Counter(
        words=1,
        phones=len(listed.phones),
        phone_errors=edit_distance(listed.phones, phones),
        wrong_words=list(listed.phones) != phones,
        stress_errors=utt.syllables.stress.tolist().count(1) == 0
        or utt.syllables.stress.tolist().index(1) != sum(start <= stressed for start in listed.onsets),
        boundaries=len(listed.onsets),
        boundaries_found=sum(ours_at.get(start) in starts for start in listed.onsets),
        boundaries_placed=len(starts),
    )


def lexicon(args):
    entries, ours = read_lexicon(args.corpora), load_lexicon(LANG, "pronunciations")["words"]
    held_out = {
        word: said for word, said in entries.items() if is_held_out(word) and word.lower() not in ours
    }
    for name, words in (("all", entries), ("held-out", held_out)):
        pairs = [(said.onsets, syllable_starts(said._replace(onsets=frozenset()))) for said in words.values()]
        found, total = sum(len(theirs & mine) for theirs, mine in pairs), sum(len(pair[0]) for pair in pairs)
        print(f"Syllable boundaries from the phones alone, {name} words: {found / total:.1%} of {total}")
    front, counts = (
        front_end("lexical"),
        {"All": Counter(), "Built from stems": Counter(), "eSpeak": Counter()},
    )
    for word, listed in held_out.items():
        compared = _compare(word, listed, front)
        counts["All"] += compared
        counts["Built from stems" if look_up(word, LANG) else "eSpeak"] += compared
    print("| Held out | Words | Phone errors | Words with one | Stress errors | Boundaries found | right |")
    for name, n in counts.items():
        print(
            f"| {name} | {n['words']} | {n['phone_errors'] / n['phones']:.1%} "
            f"| {n['wrong_words'] / n['words']:.1%} | {n['stress_errors'] / n['words']:.1%} "
            f"| {n['boundaries_found'] / n['boundaries']:.1%} "
            f"| {n['boundaries_found'] / n['boundaries_placed']:.1%} |"
        )


def _comparable(phones):
    """Pavoque marks neither releases nor syllabic consonants, and writes any t and s as one affricate."""
    known = inventory(LANG)
    return [
        half
        for phone in map(known.phoneme, phones)
        for half in (phone if known[phone].manner == "affricate" else [phone])
    ]


def _realised(folder):
    with tarfile.open(folder / "textgrids-all.tar.xz") as archive:
        for member in archive:
            if member.isfile():
                labels = re.findall(r'text = "(.*)"', archive.extractfile(member).read().decode())
                yield Path(member.name).stem, " ".join(labels).replace("_", "")


def pavoque(args):
    folder = args.corpora / "de" / "pavoque"
    texts = dict(line.split("|") for line in (folder / "metadata.csv").read_text("utf-8").splitlines())
    realised = sorted(_realised(folder))[:: args.every]
    print(f"| Register | Agreement on {len(realised)} utterances |")
    papers = [rule for rule in postlexical._rules(LANG, "casual") if rule.name not in NOT_IN_THE_PAPER]
    rows = {register: postlexical._rules(LANG, register) for register in REGISTERS}
    for register, rules in (rows | {"the paper's rules": papers}).items():
        front, errors, total = front_end(register if register in rows else "casual"), 0, 0
        with patch.object(postlexical, "_rules", return_value=rules):
            for name, sampa in realised:
                said = _comparable(parse_ipa(sampa_to_ipa(sampa), LANG).phones)
                errors += edit_distance(said, _comparable(front.utterance(texts[name]).phones.symbol))
                total += len(said)
        print(f"| {register} | {1 - errors / total:.1%} |", flush=True)


def main():
    parts = {part.__name__: part for part in (lexicon, pavoque)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("part", choices=parts)
    parser.add_argument("--every", type=int, default=1, help="take only every EVERYth sentence")
    args = parser.parse_args()
    logging.getLogger("ttsprosody").setLevel(logging.ERROR)
    parts[args.part](args)


if __name__ == "__main__":
    main()
