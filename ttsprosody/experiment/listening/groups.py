"""Trials of more than two stimuli: a MUSHRA page, and a sequence to recall."""

from collections.abc import Iterator, Sequence
from random import Random

from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.listening.units import Unit, matching, shared_columns, unit_of
from ttsprosody.experiment.selection import Row, columns, levels
from ttsprosody.limits import MAX_MUSHRA_VERSIONS, MAX_SEQUENCE_LENGTH, MAX_TEST_TRIALS

_MOST_WORDS = 9
"""One for each digit key."""


def _groups(rows: Sequence[Row], compare: str, shared: Sequence[str]) -> Iterator[dict[str, list[Row]]]:
    """Stimuli that belong together, by their value of `compare`. One in no list joins every list."""
    for group in matching([row for row in rows if row.get(compare)], compare, shared):
        for name in levels((row for each in group.values() for row in each), "list") or [""]:
            own = {
                level: [row for row in group[level] if row.get("list", "") in ("", name)] for level in group
            }
            yield {level: own[level] for level in own if own[level]}


def mushra_pages(node: Node, rows: Sequence[Row], compare: str) -> list[Unit]:
    found = levels(rows, compare)
    needed = [each.choice(found, compare) for each in (node["reference"], *node.get("anchor").elements())]
    if len(set(needed)) < len(needed):
        raise node["anchor"].error("the reference and each anchor must be different versions.")
    units = []
    for group in _groups(rows, compare, shared_columns(node, rows, compare)):
        heard = [row for each in group.values() for row in each]
        units.append(unit_of(heard, compare))
        if missing := [level for level in needed if level not in group]:
            problem = f"has no version {missing[0]!r}. Add it, or leave the item out under 'where'"
        elif len(heard) > len(group):
            problem = (
                f"has several stimuli of one {compare}. Name the columns that a page shares under 'match'"
            )
        elif not 2 <= len(heard) <= MAX_MUSHRA_VERSIONS:
            problem = (
                f"has {len(heard)} versions, and a page takes from 2 to {MAX_MUSHRA_VERSIONS}. Change 'where'"
            )
        else:
            continue
        raise node.error(f"the item {units[-1].item!r} {problem}.")
    return units


def _sequences(node: Node, found: Sequence[str], compare: str, random: Random) -> list[list[str]]:
    asked = node.get("sequences", 8)
    if asked.is_list:
        if "lengths" in node:
            raise node["lengths"].error("listed sequences have their own lengths. Remove 'lengths'.")
        listed = [[each.choice(found, compare) for each in entry.elements()] for entry in asked.elements()]
        if not listed or not all(2 <= len(each) <= MAX_SEQUENCE_LENGTH for each in listed):
            raise asked.error(
                f"a sequence has from 2 to {MAX_SEQUENCE_LENGTH} values, as in [[{found[0]}, {found[1]}]]."
            )
        return listed
    count, sequences = asked.integer(minimum=1, maximum=100), []
    for entry in node.get("lengths", 4).elements():
        length, base = entry.integer(minimum=2, maximum=MAX_SEQUENCE_LENGTH), len(found)
        codes: list[int] = []
        while len(codes) < count:  # None comes twice before all have come once.
            codes += random.sample(range(base**length), min(count - len(codes), base**length))
        sequences += [[found[code // base**place % base] for place in range(length)] for code in codes]
    return sequences


def recall_sequences(node: Node, rows: Sequence[Row], compare: str) -> list[Unit]:
    """A word's tokens take turns, so that none follows itself where there are several."""
    found = levels(rows, compare)
    if not 2 <= len(found) <= _MOST_WORDS or any("|" in level for level in found):
        raise node.error(
            f"recall needs from 2 to {_MOST_WORDS} values of {compare!r}, none with a '|', and these stimuli "
            f"have {len(found)}. Change 'where', or name another column under 'compare'."
        )
    match = node.get("match", [] if compare == "item" else ["item"])
    random, units = Random(0), []
    for group in _groups(rows, compare, [name.choice(columns(rows), "column") for name in match.elements()]):
        whole = unit_of([row for each in group.values() for row in each], compare)
        if len(group) < len(found):
            raise node.error(
                f"the item {whole.item!r} lacks a value of {compare!r}. Name the columns that a sequence "
                "shares under 'match'; `match: []` draws on all stimuli."
            )
        turns = dict.fromkeys(found, 0)
        for sequence in _sequences(node, found, compare, random):
            tokens = []
            for level in sequence:
                tokens.append(group[level][turns[level] % len(group[level])]["stimulus"])
                turns[level] += 1
            units.append(Unit(whole.item, whole.list, tuple(tokens), tuple(sequence), "|".join(sequence)))
        if len(units) > MAX_TEST_TRIALS:
            raise node.error(f"this phase has over {MAX_TEST_TRIALS:,} sequences. Lower 'sequences'.")
    return units
