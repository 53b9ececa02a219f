"""Derive lexicon/it/festival.txt from the lexicon of Italian Festival.

    python -m recipes.italian_dictionary /usr/share/festival/dicts/ifd/lex.out

Needs Debian's festlex-ifd, and wordfreq. It keeps the words that eSpeak and our corrections say otherwise,
but of a verb's forms only those that wordfreq has met. Forms with enclitic pronouns are built from the verb.
"""

import argparse
import re
import textwrap
from collections import defaultdict
from pathlib import Path

from ttsprosody.core.languages import lexicon_path, load_lexicon
from ttsprosody.core.phonetics.transcription import parse_ipa
from ttsprosody.files.writing import write_file
from ttsprosody.text.pronunciation.g2p import _guessed

LANG = "it"
NOTICE = (
    "Derived from the lexicon of the Italian FESTIVAL Modules, Copyright 2001-2005 the IFM Development Team "
    "at ISTC-SPFD CNR and ITC-irst. It is free software under the GNU General Public License, version 2 or "
    "later, and comes without any warranty; see <https://www.gnu.org/licenses/>. "
    "Changed by recipes/italian_dictionary.py."
)
ENTRY = re.compile(r'\("([a-zàèéìòù]{2,})" (\S+) (.*)')
LETTERS = str.maketrans("EOSZJLg", "ɛɔʃʒɲʎɡ")
# The lexicon's loanwords, names and acronyms are less reliable than eSpeak's.
NATIVE = re.compile("[^jkwxy]*[aeiouàèéìòù]")
NAMES = ("S-c", "S-n")
# The lexicon has slips. It may not move the stress of these endings to an earlier syllable.
REGULAR = re.compile("...(are|ire|at[aeio]|ando|endo|mente|ion[ei]|al[ei]|[st]ito|amo|anno|endio)$")
NUMBER = re.compile(".*(cento|mila|(venti|[ae]nta)(due|tr[eé]|quattro|cinque|sei|sette|nove))")
# A pattern on the lexicon's phones, our way of writing it, and a pattern on the word.
CONVENTIONS = [
    ("n[fɡ]", "n", ""),
    ("(?<!ˈ)ɛ", "e", ""),
    ("(?<!ˈ)ɔ", "o", ""),
    ("(?<=[aeɛoɔu] )i(?! ˈ?[aeɛioɔu])", "j", ""),
    ("(?<=[aeɛoɔ] )u", "w", ""),
    ("(?<=[ʃʒʎɲ]) j", "", ""),
    ("^v i (?=ˈ?a dʒ)", "v j ", ""),
    ("(?<!ˈ)i (?=ˈɛ n)", "j ", "(vie|tie)n[ei]"),
    ("(?<!ˈ)i (?=ˈa m o$|ˈu$|[aeo]$)", "j ", ""),
    ("(?<!ˈ)u (?=[aeo]$)", "w ", ""),
    (r"(?<=[aeɛioɔu] )(ts|dz|ʃ|ɲ|ʎ) (?=ˈ?[aeɛioɔujw])", r"\1 \1 ", ""),
]
S_BETWEEN_VOWELS = re.compile("(?<=[aeɛioɔujw] )[sz](?= ˈ?[aeɛioɔujw])")
SEAM = re.compile(
    "(ri|pre|pro|di|de|tra|anti|auto|contro|sotto|sopra|semi|tele|foto|micro|mono|[a-z]{4,})(s[a-zàò]{4,})"
)
ENCLITICS = {"mi": "m i", "ti": "t i", "ci": "tʃ i", "vi": "v i", "si": "s i", "gli": "ʎ i", "ne": "n e"}
ENCLITICS |= {f"l{vowel}": f"l {vowel}" for vowel in "aeio"}
ENCLITICS |= {
    f"{first}e{second}": f"{said} e {ENCLITICS[second]}"
    for first, said in {"m": "m", "t": "t", "c": "tʃ", "v": "v", "s": "s", "gli": "ʎ"}.items()
    for second in ("la", "le", "li", "lo", "ne")
}
# The infinitive, the gerund, and the forms that serve as imperatives.
HOSTS = ("V-F", "V-G", "V-P1_IP", "V-P2_IP", "V-S2_MP", "V-S3_IP", "V-S2_IP")


def conventional(phones, word):
    for pattern, replacement, spelling in CONVENTIONS:
        if re.search(spelling, word):
            phones = re.sub(pattern, replacement, phones)
    return phones


def read_lexicon(path):
    """Each word's tags with their phones, spaced."""
    lexicon = defaultdict(dict)
    for word, tag, syllables in ENTRY.findall(path.read_text(encoding="latin-1")):
        symbols = re.findall("[A-Za-z]+1?", syllables)
        phones = " ".join("ˈ" * one.endswith("1") + one.rstrip("1") for one in symbols).translate(LETTERS)
        if phones.count("ˈ") == 1 and tag not in ("PS", "ACR", "L") and NATIVE.fullmatch(word):
            lexicon[word].setdefault(tag, conventional(phones, word))
    return lexicon


def with_enclitics(lexicon, attested):
    """A pronoun never moves the verb's stress."""
    forms = {}
    for tag in HOSTS:
        for word, tags in lexicon.items():
            if phones := tags.get(tag):
                stem = word
                if tag == "V-F":
                    stem, phones = re.sub("r?re$", "r", word), re.sub("(r )?r e$", "r", phones)
                for ending, said in ENCLITICS.items():
                    if stem + ending in attested and len(stem) > 3:
                        forms.setdefault(
                            stem + ending, conventional(f"{voiced(word, phones, lexicon)} {said}", word)
                        )
    return forms


def voiced(word, phones, lexicon):
    """The lexicon keeps the Tuscan s of "casa". Today it is voiced, unless it starts a word's second part."""
    seam = SEAM.fullmatch(word)
    if seam and seam[2] in lexicon and not re.search("(os|es)(amente|issim.|ità)$|^present", word):
        return phones
    return S_BETWEEN_VOWELS.sub("z", phones)


def outline(phones):
    """Without stress, and without the contrasts that spelling hides."""
    plain = phones.replace("ˈ", "").replace("dz", "ts").translate(str.maketrans("ɛɔzjw", "eosiu"))
    return re.sub(r"(?<=[ʃʒʎɲ]) i\b", "", plain)


def is_credible(word, phones, guess):
    def after_stress(said):
        return outline(said.partition("ˈ")[2])

    if outline(phones) != outline(guess) or (word[-1] in "àèéìòù") != (phones[-2] == "ˈ"):
        return False
    return not REGULAR.search(word) or len(after_stress(phones)) <= len(after_stress(guess))


def derive(lexicon, attested):
    enclitic, ours = with_enclitics(lexicon, attested), load_lexicon(LANG, "pronunciations")["words"]
    kept = {}
    for word in sorted((lexicon.keys() | enclitic.keys()) - ours.keys()):
        tags = lexicon.get(word, {})
        is_rare_form = all(tag != "V-F" and re.match("V-|.-.*S$(?<=[-_]S)", tag) for tag in tags)
        if (is_rare_form and word not in attested) or NUMBER.fullmatch(word):
            continue
        common = [voiced(word, phones, lexicon) for tag, phones in tags.items() if not tag.startswith(NAMES)]
        readings = [*common, enclitic[word]] if word in enclitic else common
        readings = readings or [voiced(word, phones, lexicon) for phones in tags.values()]
        guess = str(_guessed(word, "X", LANG))
        readings = [phones for phones in readings if is_credible(word, phones, guess)]
        if readings and guess not in readings:
            joined = readings[0].replace(" ", "")
            kept[word] = joined if str(parse_ipa(joined, LANG)) == readings[0] else readings[0]
    return kept


def main():
    from wordfreq import top_n_list

    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("lexicon", type=Path)
    words = derive(read_lexicon(parser.parse_args().lexicon), set(top_n_list(LANG, 150_000)))
    notice = [f"# {line}" for line in textwrap.wrap(NOTICE, 108)]
    lines = [*notice, *sorted(f"{word} {ipa}" for word, ipa in words.items()), ""]
    write_file(lexicon_path(LANG, "festival.txt"), "\n".join(lines).encode())
    print(f"Kept {len(words)} words.")


if __name__ == "__main__":
    main()
