"""From IPA to a voice's own symbols, and back."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ttsprosody.core.phonetics.alphabets import sampa_to_ipa
from ttsprosody.core.phonetics.inventory import Inventory
from ttsprosody.core.phonetics.ipa import LONG, SILENCE, canonical_ipa, describe, phone_distance
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import VoiceError
from ttsprosody.mbrola.voice.database import Database
from ttsprosody.mbrola.voice.description import Description
from ttsprosody.mbrola.voice.map_rules import MapRule, fits

_REFERENCE = re.compile(r"\$([1-9])")


class Span(NamedTuple):
    """The phones from `first` to just before `stop`, and the symbols that share their time."""

    first: int
    stop: int
    names: tuple[str, ...]
    shares: Sequence[float] | None
    joins: str | None = None


class PhoneMap:
    """A description's map, bound to the symbols that one database has."""

    def __init__(self, description: Description, database: Database) -> None:
        self._database = database
        self._says_twice = description.geminates == "twice"
        self._names = frozenset(database.phones)
        self._entries: dict[str, MapRule] = {}
        for entry in description.phone_map:
            if entry.phones and self._is_usable(entry, description):
                self._entries.setdefault(entry.phones[0], entry)
        self._rules = [rule for rule in description.rules if self._is_usable(rule, description)]
        self._rules_of: dict[str, list[MapRule]] = {}
        self._plain_of: dict[tuple[str, str], Span] = {}
        self._readings = {database.silence: (SILENCE,), **self._stated_readings(description)}

    def _is_usable(self, rule: MapRule, description: Description) -> bool:
        """A shared file may name symbols that this voice lacks; in the voice's own file that is a slip."""
        for name in rule.becomes:
            references = _REFERENCE.findall(name)
            if any(int(n) > len(rule.match) for n in references) or (
                references and rule in description.phone_map
            ):
                raise VoiceError(
                    f"{rule.path}, {rule.label}: {name!r} refers to no phone of a rule's 'match'."
                )
            if not references and name not in self._names:
                if rule.path != description.path:
                    return False
                raise VoiceError(
                    f"{rule.path}, {rule.label}: {name!r} is not in the database {self._database.path}. "
                    f"Choose from: {' '.join(self._database.phones)}"
                )
        return True

    def _stated_readings(self, description: Description) -> dict[str, tuple[str, ...]]:
        readings = {name: tuple(map(canonical_ipa, ipa)) for name, ipa in description.symbols.items()}
        for name, phones in readings.items():
            if not all(map(describe, phones)):
                raise VoiceError(
                    f"{description.path}, symbols, {name}: give IPA phones, with spaces between."
                )
        plain = [
            (phone, entry.becomes[0]) for phone, entry in self._entries.items() if len(entry.becomes) == 1
        ]
        for phone, name in plain:
            if name != self._database.silence:
                readings.setdefault(name, (phone,))
        return readings

    def reading(self, name: str) -> tuple[str, ...]:
        """The IPA phones that one symbol stands for; none if that cannot be told."""
        return self._readings.get(name) or guess_ipa(name)

    def _exact(self, ipa: str) -> Span | None:
        if entry := self._entries.get(ipa):
            return Span(0, 1, entry.becomes, entry.shares, entry.joins)
        names = [name for name in self._database.phones if self.reading(name) == (ipa,)]
        return Span(0, 1, (min(names, key=len),), None) if names else None

    def _nearest(self, ipa: str) -> Span:
        options = {phone: entry.becomes for phone, entry in self._entries.items() if entry.becomes}
        for name in sorted(self._database.phones, key=len):
            if len(reading := self.reading(name)) == 1:
                options.setdefault(reading[0], (name,))
        audible = [phone for phone, names in options.items() if self._database.silence not in names]
        if not audible:
            raise VoiceError(
                f"No symbol of {self._database.path} is known to be like {ipa!r}. Add a phone map."
            )
        return Span(0, 1, options[min(audible, key=lambda other: phone_distance(ipa, other))], None)

    def _affricate_halves(self, ipa: str) -> Span | None:
        phone = describe(ipa)
        if phone is None or phone.manner != "affricate":
            return None
        return Span(0, 1, tuple(name for half in phone.letters for name in self._nearest(half).names), None)

    def _plain(self, ipa: str, inventory: Inventory) -> Span:
        """A phone out of context: its own symbols, its phoneme's, or those of the nearest phone."""
        key = (ipa, inventory.lang)
        if key not in self._plain_of:
            exact = self._exact(ipa) or self._exact(inventory.phoneme(ipa))
            self._plain_of[key] = exact or self._affricate_halves(ipa) or self._nearest(ipa)
        return self._plain_of[key]

    def _long(self, ipa: str, inventory: Inventory) -> Span:
        """Two like consonants as one: the voice's long one, or else its short one, held."""
        plain = self._plain(ipa, inventory)
        if plain.joins or getattr(describe(ipa), "syllabic", True):
            return plain
        key = (ipa + LONG, inventory.lang)
        if key not in self._plain_of:
            self._plain_of[key] = (self._exact(ipa + LONG) or plain)._replace(stop=2)
        return self._plain_of[key]

    def _by_rule(
        self, rule: MapRule, at: int, utt: Utterance, ipa: list[str], paused: list[bool]
    ) -> Span | None:
        stop, phones = at + len(rule.match), utt.phones
        if stop > len(ipa) or any(paused[at : stop - 1]) or not all(map(fits, rule.match, ipa[at:stop])):
            return None
        word = phones.word_index
        if not (
            fits(rule.preceded_by, SILENCE if at == 0 or paused[at - 1] else ipa[at - 1])
            and fits(rule.followed_by, SILENCE if stop == len(ipa) or paused[stop - 1] else ipa[stop])
            and (rule.part is None or phones.part[at] in rule.part)
            and (rule.stress is None or utt.syllables.stress[phones.syllable_index[at]] in rule.stress)
            and rule.word_initial in (None, at == 0 or word[at - 1] != word[at])
            and rule.word_final in (None, stop == len(ipa) or word[stop] != word[stop - 1])
        ):
            return None

        def referred(reference: re.Match[str]) -> str:
            return " ".join(self._plain(ipa[at + int(reference[1]) - 1], utt.inventory).names)

        names = tuple(_REFERENCE.sub(referred, " ".join(rule.becomes)).split())
        if not self._names.issuperset(names) or not (names or rule.joins):
            return None
        return Span(at, stop, names, rule.shares if len(names) == len(rule.becomes) else None, rule.joins)

    def _spans(self, utt: Utterance, paused: list[bool]) -> Iterator[Span]:
        ipa, inventory, at = utt.phones.symbol.tolist(), utt.inventory, 0
        may_be_long = inventory.geminates and not self._says_twice
        while at < len(ipa):
            if ipa[at] not in self._rules_of:
                self._rules_of[ipa[at]] = [rule for rule in self._rules if fits(rule.match[0], ipa[at])]
            for rule in self._rules_of[ipa[at]]:
                if span := self._by_rule(rule, at, utt, ipa, paused):
                    break
            else:
                is_long = may_be_long and ipa[at + 1 : at + 2] == [ipa[at]] and not paused[at]
                span = self._long(ipa[at], inventory) if is_long else self._plain(ipa[at], inventory)
                span = Span(at, at + span.stop, *span[2:])
            yield span
            at = span.stop

    def apply(self, utt: Utterance, paused: list[bool]) -> list[Span]:
        """Cover an utterance's phones with spans. `paused` says which phones a pause follows.

        A span without symbols gives its time to the neighbour that it `joins`, which is never a pause.
        """
        spans = list(self._spans(utt, paused))
        for index, span in enumerate(spans):
            if span.joins:
                sides = {
                    "previous": index > 0 and not paused[span.first - 1] and spans[index - 1].joins != "next",
                    "next": index + 1 < len(spans) and not paused[span.stop - 1],
                }
                side = next((side for side in (span.joins, *sides) if sides[side]), None)
                names = () if side else self._nearest(utt.phones.symbol[span.first]).names
                spans[index] = span._replace(names=names, joins=side)
        return spans


# Voices mark variants with a word (a:_loud), a digit (a1) or a sign (a*).
_DECORATION = re.compile(r"_[a-z]{2,}$|(?<=[A-Za-z])[01]$|(?<=[^AEIOUYaeiouy:])2$|[*^]")


@cache
def guess_ipa(symbol: str) -> tuple[str, ...]:
    """Read a symbol as SAMPA. It may be several phones, or none that we can tell.

    Examples
    --------
    >>> guess_ipa("aI"), guess_ipa("?a:"), guess_ipa("E1"), guess_ipa("$")
    (('aɪ',), ('ʔ', 'aː'), ('ɛ',), ())
    """
    ipa = canonical_ipa(sampa_to_ipa(_DECORATION.sub("", symbol)))
    phones: list[str] = []
    while ipa:
        size = next((n for n in range(len(ipa), 0, -1) if _is_one_phone(ipa[:n])), 0)
        if size:
            phones.append(ipa[:size])
        ipa = ipa[size or 1 :]
    return tuple(phones)


def _is_one_phone(ipa: str) -> bool:
    phone = describe(ipa)
    if phone is None or ipa[0] != phone.letters[0]:
        return False
    kinds = [described.manner for letter in phone.letters if (described := describe(letter))]
    return len(kinds) == 1 or set(kinds) == {"vowel"} or kinds == ["stop", "fricative"]
