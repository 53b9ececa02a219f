"""eSpeak's command line, read as eSpeak reads it, and what its numbers mean to us."""

import getopt
import math
import re
from collections.abc import Sequence
from typing import Any

from ttsprosody.errors import InputError
from ttsprosody.limits import RATE_RANGE

HELP = """\
usage: ttsprosody-espeak [options] [TEXT]

Speak through MBROLA with ttsprosody's prosody, under eSpeak's command line.
Without TEXT, -f or --stdin, each line of standard input is spoken as it comes.

  -v VOICE         mb-en1, mb/mb-en1, en1, or a language such as en-us
  -s N             speed: 175 is normal, 350 twice as fast, and 80 the slowest
  -p N             pitch, 0 to 99; 50 is normal
  -a N             amplitude, 0 to 200; 100 is normal. A .pho does not carry it
  -g N             a gap after each word, in units of 10 ms at the normal speed
  -m               the text is SSML
  --punct[=MARKS]  say all punctuation, or these marks, by name
  -f FILE          read the text from a file
  --stdin          read all of standard input as one text
  --pho            write the .pho to standard output, and play nothing
  --phonout=FILE   write it to this file instead
  -w FILE          write a WAV file
  --stdout         write WAV to standard output
  -q               no audio
  --voices[=LANG]  list the installed voices
  --version, -h

-b, -d, -k, -l, -z and --path are accepted and have no effect.

example:
  ttsprosody-espeak -v mb-en1 -q --pho "Hello." | mbrola /usr/share/mbrola/en1/en1 - hello.wav
"""
_SHORT = "a:b:d:f:g:hk:l:mp:qs:v:w:z"
_LONG = ("help", "path=", "pho", "phonout=", "punct=", "stdin", "stdout", "version", "voices=")
_BARE = {"--punct": "--punct=all", "--voices": "--voices="}

_NORMAL_WORDS_PER_MINUTE, _FEWEST_WORDS_PER_MINUTE = 175, 80
# eSpeak's mean pitch on en1 is 61, 98 and 168 Hz at -p 0, 50 and 99.
_SEMITONES_PER_STEP = 0.175
_MOST_GAP = 1000
# eSpeak also lists a voice under a name such as german-mbrola-4.
_VOICE_PREFIXES = {
    "us": "us", "german": "de", "french": "fr", "fr-canadian": "ca",
    "spanish": "es", "mexican": "mx", "venezuala": "vz",
}  # fmt: skip


def language_tag(name: str) -> str:
    """The language and region in one of eSpeak's names, such as gmw/en-GB-x-rp, in lower case."""
    tag = "-".join(re.split("[-_]", name.rpartition("/")[2].lower())[:2])
    return "en-gb" if tag == "en-uk" else tag


class Flags:
    def __init__(self, arguments: Sequence[str]) -> None:
        # getopt has no optional values.
        n_flags = arguments.index("--") if "--" in arguments else len(arguments)
        filled = [*(_BARE.get(one, one) for one in arguments[:n_flags]), *arguments[n_flags:]]
        try:
            pairs, self.words = getopt.gnu_getopt(filled, _SHORT, list(_LONG))
        except getopt.GetoptError as error:
            raise InputError(f"Bad flags: {error}. 'ttsprosody-espeak --help' lists them.") from None
        self._given = dict(pairs)

    def __contains__(self, flag: str) -> bool:
        return flag in self._given

    def __getitem__(self, flag: str) -> str:
        return self._given.get(flag, "")

    def _number(self, flag: str, default: float, high: float) -> float:
        """Like eSpeak, take a negative number as not given, and one too large as the largest."""
        try:
            value = float(self._given.get(flag, default))
        except ValueError:
            value = math.nan
        if math.isnan(value):
            raise InputError(f"{flag} is {self[flag]!r}. Give a number, such as {default:g}.")
        return default if value < 0 else min(value, high)

    @property
    def gap_ms(self) -> float:
        return 10 * self._number("-g", 0, _MOST_GAP)

    @property
    def gain_db(self) -> float:
        amplitude = self._number("-a", 100, 200)
        return 20 * math.log10(amplitude / 100) if amplitude else -math.inf

    def _speaker(self) -> dict[str, str]:
        from ttsprosody.mbrola.voice.bundled import bundled_voices

        name = self["-v"].partition("+")[0]  # A variant, as in +f3, is a setting of eSpeak's own synthesiser.
        if (plain := name.lower().rpartition("mb-")[2]) in bundled_voices():
            return {"voice": plain}
        if found := re.fullmatch(r"(?:.*[-/])?mb-(\w+)(?:-(\w+))?", name.lower()):
            return {"voice": found[1]} | ({"lang": found[2]} if found[2] else {})
        prefix, _, number = name.lower().partition("-mbrola-")
        if number and prefix in _VOICE_PREFIXES:
            return {"voice": _VOICE_PREFIXES[prefix] + number}
        if re.fullmatch(r"(?i)(gmw/|roa/)?[a-z]{2}([-_][a-z0-9]+)*", name):
            tag = language_tag(name)
            return {"lang": "en-GB" if tag == "en" else tag}  # eSpeak's plain English is British.
        return {"voice": name} if name not in ("", "default") else {}

    def synthesizer_options(self) -> dict[str, Any]:
        normal = _NORMAL_WORDS_PER_MINUTE
        speed = self._number("-s", normal, normal * RATE_RANGE[1]) or normal
        marks = "all" if self["--punct"] == "all" else re.sub(r"[^\W_]", "", self["--punct"])
        return self._speaker() | {
            "rate": max(speed, _FEWEST_WORDS_PER_MINUTE) / normal,
            "pitch_shift": (self._number("-p", 50, 99) - 50) * _SEMITONES_PER_STEP,
            "punctuation": marks or "none",
        }
