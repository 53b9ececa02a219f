"""Our symbols against those of the example files that a voice's makers wrote, where Whisper cannot judge.

    python -m benchmarks.voice_examples /usr/share/doc

The folder holds Debian's `mbrola-VOICE/examples`. Errors are the edit distance, without pauses.
"""

import argparse
from pathlib import Path

from benchmarks.recognisers import word_errors
from ttsprosody import Synthesizer

# What each file says, as its comments give it or as its phones spell it.
EXAMPLES = {
    "la1": {
        "test_1": "Multae rēs ad hoc cōnsilium Gallōs hortābantur.",
        "test_2": "Nūllum aditum esse ad eōs mercātōribus.",
    },
    "ic1": {
        "goddag": "Góðan og blessaðan daginn. Hvað segirðu gott?",
        "tungut": "Þessi talgervill var búinn til í tungutækninámi við Háskóla Íslands.",
        "euler": "Vissulega væri það merk uppfinning, vél sem gæti líkt eftir talmáli okkar, "
        "og öllum hljóðum þess og orðum. Ég tel að slíkt sé ekki ómögulegt.",
    },
    "tl1": {"sent1": "దేశ భాషలందు తెలుగు లెస్స.", "sent2": "తేనెలొలుకు భాష తెలుగు భాష."},
}


def symbols(pho: str) -> list[str]:
    names = [line.split()[0] for line in pho.splitlines() if line.strip()]
    return [name for name in names if name.isprintable() and name[0] not in ";_#"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    for voice, examples in EXAMPLES.items():
        n_symbols = n_errors = 0
        for name, text in examples.items():
            theirs = symbols((folder / f"mbrola-{voice}/examples/{name}.pho").read_text(encoding="latin-1"))
            ours = symbols(str(Synthesizer(voice=voice).speak(text).pho))
            print(" ", *theirs, "\n→", *ours)
            n_symbols += len(theirs)
            n_errors += word_errors(theirs, ours)
        print(f"{voice}: {n_errors} errors in {n_symbols} symbols")


if __name__ == "__main__":
    main()
