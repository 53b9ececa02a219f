"""What stands in for a phone that training never met."""

from collections.abc import Collection, Mapping, Sequence

from ttsprosody.core.inventory import inventory
from ttsprosody.core.phones import phone_distance
from ttsprosody.core.tables import Floats
from ttsprosody.core.utterance import Utterance
from ttsprosody.models.storage import finite


def stand_in(symbol: str, known: Collection[str], lang: str) -> str:
    """The phone itself if it is known, or else its phoneme, or else the known phone that sounds nearest.

    Examples
    --------
    >>> stand_in("tʰ", ["t", "s"], "en-US"), stand_in("ʒ", ["t", "ʃ", "i"], "en-US")
    ('t', 'ʃ')
    """
    for candidate in (symbol, inventory(lang).phoneme(symbol)):
        if candidate in known:
            return candidate
    # What the language takes for this phone in other accents is nearer than it may look: oʊ for əʊ.
    equivalents = [other for other in known if inventory(lang).aliases.get(other) == (symbol,)]
    return min(equivalents or known, key=lambda other: phone_distance(symbol, other))


class PhoneTable:
    """A row of numbers per phone, for any phone."""

    def __init__(self, rows: Mapping[str, Sequence[float]], width: int) -> None:
        self._index = {symbol: row for row, symbol in enumerate(rows)}
        self._stand_ins = dict(self._index)
        self._values = finite(list(rows.values()), (len(rows), width))

    def columns(self, utt: Utterance) -> Floats:
        """Per column of the table, the value of each of the utterance's phones."""
        symbols, rows = utt.phones.symbol.tolist(), self._stand_ins
        for symbol in set(symbols).difference(rows):
            rows[symbol] = self._index[stand_in(symbol, self._index, utt.lang)]
        return self._values[[rows[symbol] for symbol in symbols]].T

    def rows(self) -> dict[str, list[float]]:
        return dict(zip(self._index, self._values.tolist(), strict=True))
