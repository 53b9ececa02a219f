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

  -v VOICE         mb-en1, mb/mb-en1, en1, or a language such as en-us or German
  -s N             speed: 175 is normal, 350 twice as fast, and 80 the slowest
  -p N             pitch, 0 to 99; 50 is normal
  -P N             pitch range, 0 to 99; 50 is normal and 0 a monotone
  -a N             amplitude, 0 to 200; 100 is normal. A .pho does not carry it
  -g N             a gap after each word, in units of 10 ms at the normal speed
  -m               the text is SSML
  --ssml-break=N   make the time of each SSML break N percent as long
  --punct[=MARKS]  say all punctuation, or these marks, by name
  -f FILE          read the text from a file
  --stdin          read all of standard input as one text
  --pho            write the .pho to standard output, and play nothing
  --phonout=FILE   write it to this file instead
  -w FILE          write a WAV file
  --split[=N]      with -w, start a new file after N minutes (30): NAME_01.wav, NAME_02.wav
  --stdout         write WAV to standard output
  -q               no audio
  --voices[=LANG]  list the installed voices
  --version, -h

-b, -d, -D, -k, -l, -z and --path are accepted and have no effect.

example:
  ttsprosody-espeak -v mb-en1 -q --pho "Hello." | ttsprosody render - -v en1 -o hello.wav
"""
_SHORT = "a:b:Dd:f:g:hk:l:mp:P:qs:v:w:z"
_LONG = (
    "help", "path=", "pho", "phonout=", "punct=", "split=", "ssml-break=", "stdin", "stdout", "version",
    "voices=",
)  # fmt: skip
_BARE = {"--punct": "--punct=all", "--split": "--split=30", "--voices": "--voices="}

_NORMAL_WORDS_PER_MINUTE, _FEWEST_WORDS_PER_MINUTE = 175, 80
# eSpeak's mean pitch on en1 is 61, 98 and 168 Hz at -p 0, 50 and 99.
_SEMITONES_PER_STEP = 0.175
_MOST_GAP = 1000
_MOST_BREAK_PERCENT = 10_000
# eSpeak also lists a voice under a name such as german-mbrola-4.
_VOICE_PREFIXES = {
    "us": "us", "german": "de", "french": "fr", "fr-canadian": "ca",
    "spanish": "es", "mexican": "mx", "venezuala": "vz", "afrikaans": "af", "brazil": "br", "croatian": "cr",
    "czech": "cz", "dutch": "nl", "estonian": "ee", "greek": "gr", "hindi": "in", "hungarian": "hu",
    "icelandic": "ic", "indonesian": "id", "italian": "it", "latin": "la", "lithuanian": "lt", "malay": "ma",
    "maori": "nz", "polish": "pl", "portugal": "pt", "romanian": "ro", "swedish": "sw", "telugu": "tl",
    "turkish": "tr", "arabic": "ar", "hebrew": "hb", "japanese": "jp",
}  # fmt: skip
# A word of eSpeak's name for a variety, as in English_(America) and the older english-us.
_REGIONS = {
    "us": "US", "america": "US", "belgium": "BE", "switzerland": "CH", "latin": "MX", "la": "MX",
    "brazil": "BR", "portugal": "PT",
}  # fmt: skip
# eSpeak's plain English is British, its Portuguese European, and 419 is Latin America.
_AS_MEANT = {"en": "en-GB", "pt": "pt-PT", "es-419": "es-MX"}


def _language_named(name: str) -> str | None:
    """The tag for a name such as German or Spanish_(Latin_America)."""
    from ttsprosody.core.languages import language_named
    from ttsprosody.mbrola.voice import installed_voices

    words = re.findall("[a-z]+", name.lower().replace("ā", "a"))
    if not (re.fullmatch(r"[A-Za-z][A-Zāa-z(), _-]+", name) and (base := language_named(words[0]))):
        return None
    region = next((_REGIONS[word] for word in words[1:] if word in _REGIONS), None)
    return None if name in installed_voices(()) else base + (f"-{region}" if region else "")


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

    @property
    def break_factor(self) -> float:
        return self._number("--ssml-break", 100, _MOST_BREAK_PERCENT) / 100

    @property
    def split_s(self) -> float:
        """0 keeps all in one file."""
        return 60 * self._number("--split", 0, math.inf)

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
        is_tag = re.fullmatch(r"(?i)([a-z]{3}/)?([a-z]{2}|cmn)([-_][a-z0-9]+)*", name)
        if tag := language_tag(name) if is_tag else _language_named(name):
            return {"lang": _AS_MEANT.get(tag, tag)}
        return {"voice": name} if name not in ("", "default") else {}

    def synthesizer_options(self) -> dict[str, Any]:
        normal = _NORMAL_WORDS_PER_MINUTE
        speed = self._number("-s", normal, normal * RATE_RANGE[1]) or normal
        marks = "all" if self["--punct"] == "all" else re.sub(r"[^\W_]", "", self["--punct"])
        return self._speaker() | {
            "rate": max(speed, _FEWEST_WORDS_PER_MINUTE) / normal,
            "pitch_shift": (self._number("-p", 50, 99) - 50) * _SEMITONES_PER_STEP,
            "pitch_range": self._number("-P", 50, 99) / 50,
            "punctuation": marks or "none",
        }
