"""Write lexicon/el/accented.txt: common Greek words with the accent marks that their capitals lack.

    python -m recipes.greek_accents

Needs wordfreq. Of two words that differ only in their accent, the commoner is kept. If that has no accent,
as with "που" or an acronym, neither is listed.
"""

import re
import unicodedata

from ttsprosody.core.languages import lexicon_path
from ttsprosody.core.script import script
from ttsprosody.files.writing import write_file

LANG = "el"
N_WORDS = 50_000


def main() -> None:
    from wordfreq import top_n_list

    written, commonest = script(LANG), {}
    for word in top_n_list(LANG, N_WORDS):
        word = re.sub("σ$", "ς", unicodedata.normalize("NFC", word))  # wordfreq has one sigma only.
        if len(word) > 1 and all(map(written.owns, word)):
            commonest.setdefault(written.in_capitals(word), word)
    words = sorted(word for word in commonest.values() if re.search("[άέήίόύώΐΰ]", word))
    write_file(lexicon_path(LANG, "accented.txt"), "".join(f"{word}\n" for word in words).encode())
    print(f"Kept {len(words):,} words.")


if __name__ == "__main__":
    main()
