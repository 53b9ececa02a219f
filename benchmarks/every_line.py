"""Speak every line of each language's `sentences` on each of its installed voices, and count what goes wrong.

    python -m benchmarks.every_line CORPORA [VOICE ...]

A word is lost if a letter of the line lies in no spoken word, or if the front end warns.
"""

import argparse
import logging
import re
from collections import Counter
from pathlib import Path

from benchmarks.languages import lines_of
from ttsprosody import Synthesizer, TtsProsodyError, list_voices


class _Warnings(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(record.getMessage())


def faults(tts: Synthesizer, line: str, repairs: Counter[str]) -> list[str]:
    try:
        speech = tts.speak(line)
    except TtsProsodyError as error:
        return [str(error)]
    repairs.update(re.findall(r"no diphone (\S+?),? ", " ".join(speech.repairs)))
    spoken = {index for word in speech.words for index in range(*word.span)}
    lost = "".join(one for index, one in enumerate(line) if one.isalpha() and index not in spoken)
    return [f"{lost!r} is not spoken"] if lost else []


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("voices", nargs="*")
    args, warnings = parser.parse_args(), _Warnings()
    logging.getLogger("ttsprosody.text").addHandler(warnings)
    for voice in args.voices or [one.name for one in list_voices() if one.lang]:
        tts, repairs, n_faulty = Synthesizer(voice=voice), Counter[str](), 0
        lines = lines_of(args.corpora, tts.lang)
        for line in lines:
            warnings.messages.clear()
            if found := faults(tts, line, repairs) + warnings.messages:
                n_faulty += 1
                print(f"  {line}: {' '.join(found)}")
        commonest = " ".join(f"{pair} {count}" for pair, count in repairs.most_common(12))
        print(
            f"{voice}: {n_faulty} of {len(lines)} lines fail; {repairs.total()} repairs: {commonest}",
            flush=True,
        )


if __name__ == "__main__":
    main()
