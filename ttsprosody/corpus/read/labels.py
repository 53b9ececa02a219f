"""An alignment that came with a corpus, whatever its file format and phone set, in IPA."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ttsprosody.core.phonetics.alphabets import arpabet_to_ipa, sampa_to_ipa
from ttsprosody.core.phonetics.ipa import canonical_ipa, describe
from ttsprosody.corpus.read.transcript import without_notes
from ttsprosody.errors import CorpusError
from ttsprosody.files.reading import PathLike, read_text
from ttsprosody.files.textgrid import Interval, parse_textgrid
from ttsprosody.limits import MAX_RECORDING_S

UNKNOWN = "spn"
"""The label of speech whose phones are not known."""

_SILENCES = frozenset(
    ("", "sil", "sp", "pau", "h#", "#", "ssil", "brth", "<sil>", "<eps>", "<p:>", "<p>", "<s>", "</s>", "...")
)
# TIMIT labels a closure apart from the releases that may follow it.
_RELEASES = {"bcl": "b", "dcl": "d jh", "gcl": "g", "pcl": "p", "tcl": "t ch", "kcl": "k"}
_EPENTHETIC_SILENCE = "epi"
_PHONE_TIERS = ("phones", "phone", "phonemes", "phoneme", "segments", "segment", "mau", "phn", "phonetic")
_WORD_TIERS = ("words", "word", "wrd", "ort", "text", "orthography", "mots", "palabras", "wörter")
_TEXT_TIERS = ("sentences", "sentence", "utterances", "transcript", "transcription")
_TOUCHING_S = 0.001


class Labels(NamedTuple):
    """Words and phones in time, without the silences. Either may be empty."""

    words: tuple[Interval, ...]
    phones: tuple[Interval, ...]
    """IPA without stress marks, or `UNKNOWN`."""
    duration_s: float

    @property
    def text(self) -> str:
        """Over phones, an unknown word stays, as it takes their time."""
        return without_notes(" ".join(word.label for word in self.words), keep_unknown=bool(self.phones))


def _spoken(intervals: Sequence[Interval]) -> list[Interval]:
    return [
        Interval(start, end, label.strip())
        for start, end, label in intervals
        if end > start and label.strip("_ \t\r\n").lower() not in _SILENCES
    ]


def _join_closures(phones: Sequence[Interval]) -> list[Interval]:
    joined: list[Interval] = []
    releases: list[str] = []
    for start, end, label in phones:
        name = label.lower()
        touches = bool(joined) and start - joined[-1].end < _TOUCHING_S
        if touches and name in releases:
            joined[-1] = Interval(joined[-1].start, end, label)
        elif touches and name == _EPENTHETIC_SILENCE:
            joined[-1] = joined[-1]._replace(end=end)
        elif name != _EPENTHETIC_SILENCE:
            joined.append(Interval(start, end, name[0] if name in _RELEASES else label))
        releases = _RELEASES.get(name, "").split()
    return joined


def _without_position(label: str) -> str:
    # Kaldi marks a phone's place in its word, and some sets the phone it has merged with.
    return label.strip("_").partition("_")[0]


@lru_cache(maxsize=4096)
def _to_ipa(label: str, phone_set: str) -> str:
    if label.lower() == UNKNOWN:
        return UNKNOWN
    for spelling in (label, _without_position(label)):
        if phone_set == "arpabet":
            spelling = arpabet_to_ipa(spelling) or ""
        elif phone_set == "sampa":
            spelling = sampa_to_ipa(spelling)
        ipa = re.sub(r"[ˈˌ.\d]", "", canonical_ipa(spelling))
        phone = describe(ipa)
        if phone and len(phone.letters) <= 3 and "_" not in ipa:
            return ipa
    return UNKNOWN


def _phone_set(names: set[str]) -> str:
    names = {name for name in names if name.lower() not in (UNKNOWN, _EPENTHETIC_SILENCE, *_RELEASES)}
    arpabet = [name for name in names if arpabet_to_ipa(_without_position(name))]
    # Single consonant letters are valid in every set, so only a vowel tells.
    if len(arpabet) >= 0.8 * len(names) and any(name[0].lower() in "aeiou" for name in arpabet):
        return "arpabet"
    return "sampa" if all(name.isascii() for name in names) else "ipa"


def _ipa_phones(intervals: Sequence[Interval]) -> tuple[Interval, ...]:
    """The phones in IPA; none if the labels are mostly something else."""
    phones = _spoken(intervals)
    phone_set = _phone_set({phone.label for phone in phones})
    if phone_set == "arpabet":
        phones = _join_closures(phones)
    converted = tuple(Interval(start, end, _to_ipa(label, phone_set)) for start, end, label in phones)
    n_strange = sum(new.label == UNKNOWN != old.label for old, new in zip(phones, converted, strict=True))
    return converted if n_strange <= len(phones) / 4 else ()


def _named(tiers: Mapping[str, Sequence[Interval]], names: Sequence[str]) -> list[Sequence[Interval]]:
    # Aligners add the speaker or their own name: "anna - phones", "ORT-MAU".
    def kind(tier: str) -> str:
        return tier.lower().rpartition(" - ")[2].strip().removesuffix("-mau")

    return [intervals for name in names for tier, intervals in tiers.items() if kind(tier) == name]


def _check_tiers(tiers: Mapping[str, Sequence[Interval]], source: str) -> None:
    """Refuse what would otherwise be read in part."""
    speakers = {
        name.rpartition(" - ")[0]
        for name, tier in tiers.items()
        if " - " in name and _named({name: tier}, _WORD_TIERS + _PHONE_TIERS) and _spoken(tier)
    }
    if len(speakers) > 1:
        raise CorpusError(
            f"{source} has tiers of several speakers ({', '.join(sorted(speakers))}). Keep those of one."
        )
    if any(phone.label.startswith("\\") for tier in _named(tiers, _PHONE_TIERS) for phone in tier):
        raise CorpusError(
            f"{source} writes phones with Praat's backslash trigraphs. "
            "In Praat, choose 'Convert to Unicode' under Modify, and save it again."
        )


def _from_tiers(tiers: Mapping[str, Sequence[Interval]], source: str) -> Labels:
    _check_tiers(tiers, source)
    duration_s = max((tier[-1].end for tier in tiers.values() if tier), default=0.0)
    tiers = {name: tier for name, tier in tiers.items() if _spoken(tier)} or tiers
    phones = next(filter(None, map(_ipa_phones, _named(tiers, _PHONE_TIERS))), ())
    candidates = _named(tiers, _WORD_TIERS) or _named(tiers, _TEXT_TIERS)
    if not candidates and not phones and len(tiers) == 1:
        return _from_one_tier(*tiers.values())
    # A tier named "Word" may hold word classes, and one named "Text" whole sentences.
    words = max(map(_spoken, candidates), key=lambda tier: len({word.label for word in tier}), default=[])
    if not words and not phones:
        raise CorpusError(
            f"{source} has no tier of words, nor of phones in IPA, ARPAbet or SAMPA (its tiers: "
            f"{', '.join(tiers) or 'none'}). Name the tiers 'words' and 'phones'."
        )
    return Labels(tuple(words), phones, duration_s)


def _from_one_tier(intervals: Sequence[Interval]) -> Labels:
    phones = _ipa_phones(intervals)
    return Labels(() if phones else tuple(_spoken(intervals)), phones, intervals[-1].end if intervals else 0)


def parse_labels(text: str, source: str) -> Labels | None:
    """The labels in a TextGrid or ``.lab`` file; None for a ``.lab`` that is a plain transcript."""
    if Path(source).suffix.lower() != ".lab":
        labels = _from_tiers(parse_textgrid(text, source), source)
    elif (intervals := parse_lab(text, source)) is not None:
        labels = _from_one_tier(intervals)
    else:
        return None
    if labels.duration_s > MAX_RECORDING_S:
        raise CorpusError(
            f"{source} is longer than {MAX_RECORDING_S // 3600} hours. "
            "Check that its times are in seconds, or cut it up."
        )
    if any(tier and tier[0].start < -_TOUCHING_S for tier in (labels.words, labels.phones)):
        raise CorpusError(
            f"{source} has speech before time 0. In Praat, choose 'Shift times to' under Modify."
        )
    return labels


def read_labels(path: PathLike) -> Labels:
    """Read a TextGrid, or an HTK or Festival ``.lab`` file."""
    labels = parse_labels(read_text(path), str(path))
    if labels is None:
        raise CorpusError(f"{path} has no times. Give a TextGrid, or an HTK or Festival label file.")
    return labels


_NUMBER = r"(\d+(?:[.,]\d*)?(?:[eE][-+]?\d{1,2})?)"
# Audacity's labels stand after a tab and may hold spaces, where HTK has a score or a second label.
_HTK_LINE = re.compile(rf"{_NUMBER}\s+{_NUMBER}(?:\s+((?<=\t)\S[^\t]*|\S+).*)?")
_FESTIVAL_LINE = re.compile(rf"{_NUMBER}\s+-?\d+(?:\s+([^\s;]+).*)?")
_CONTEXT = re.compile(r"[^-]+-([^+]+)\+.+")
_HTK_UNITS_PER_S = 1e7
_LATEST_PLAUSIBLE_S = 100_000


def parse_lab(text: str, source: str) -> list[Interval] | None:
    """The intervals of a ``.lab`` file, or None if it is a plain transcript, as aligners' inputs are.

    HTK lines are ``start end label``, in units of 100 ns or in seconds; of a label in context, such as
    ``a^b-c+d``, the centre is taken. Festival lines are ``end colour label``, after a line with ``#``.
    """
    lines = [(number, line.strip()) for number, line in enumerate(text.splitlines(), 1) if line.strip()]
    header = next((index + 1 for index, (_, line) in enumerate(lines) if line == "#"), 0)
    pattern, lines = _FESTIVAL_LINE if header else _HTK_LINE, lines[header:]
    matches = [pattern.fullmatch(line) for _, line in lines]
    if not header and sum(map(bool, matches)) <= max(len(lines) / 2, 1):
        return None
    intervals: list[Interval] = []
    for (number, line), match in zip(lines, matches, strict=True):
        reached = intervals[-1].end if intervals else 0.0
        if match:
            times = [float(written.replace(",", ".")) for written in match.groups()[:-1]]
            start, end = [reached, *times][-2:]
        if not match or end < max(start, reached):
            form = "end colour label" if header else "start end label"
            raise CorpusError(f"{source}, line {number}: {line[:60]!r} is not '{form}' in order of time.")
        label = match[pattern.groups] or ""
        centre = _CONTEXT.fullmatch(label)
        intervals.append(Interval(max(start, reached), end, centre[1] if centre else label))
    unit = _HTK_UNITS_PER_S if intervals and intervals[-1].end > _LATEST_PLAUSIBLE_S else 1
    return [Interval(start / unit, end / unit, label) for start, end, label in intervals if end > start]
