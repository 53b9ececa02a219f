"""The name of a unit or currency, in the form that a number asks for."""

from typing import NamedTuple

from ttsprosody.text.normalise.conventions import Conventions, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.numbers.agreement import case_by_rules
from ttsprosody.text.normalise.numbers.number_words import with_ending
from ttsprosody.text.normalise.numbers.plurals import plural_class


class Name(tuple[str, ...]):
    """A noun's form for each of the language's plural classes. The last also serves those after it."""

    @classmethod
    def parse(cls, entry: str) -> "Name":
        """From ``mile(s) per hour``, ``foot|feet`` or ``metr|metry|metrów|metra``."""
        if "|" in entry:
            return cls(entry.split("|"))
        return cls((pattern(r"\(\w+\)").sub("", entry), entry.replace("(", "").replace(")", "")))

    @property
    def singular(self) -> str:
        return self[0]

    def counted(self, number: int | str, rules: Conventions) -> str:
        """The form after a number, which may be written with a decimal point."""
        return self[min(plural_class(number, rules["plurals"]), len(self) - 1)]

    def declined(self, number: int | str, cursor: Cursor) -> str:
        """The form after a number, in the case of the amount that is being read."""
        rules = cursor.rules
        # "Thousand" and "zero" are nouns, which take the case themselves.
        if not rules.get("unit_cases") or pattern(r"(?:^0|000)\.?$").search(str(number)):
            return self.counted(number, rules)
        classes = [*rules["plurals"], "other"]
        by_class = rules["unit_cases"].get(case_by_rules(cursor), {})
        change = by_class.get(classes[plural_class(number, rules["plurals"])])
        if change is None:
            return self.counted(number, rules)
        words = self[min(classes.index(change["like"]), len(self) - 1)].split()
        return " ".join(with_ending(word, change.get("endings", {})) for word in words)

    @property
    def head(self) -> str:
        """The word that a number agrees with: the first, also in "quilowatt-hora"."""
        return self.singular.split()[0].partition("-")[0]


class MeasureUnit(NamedTuple):
    name: Name
    end: int
    is_currency: bool = False
    hundredth: Name | None = None
    per: str = ""
    """What follows the whole amount, as in "per hour"."""
