"""Points of the compass, which are told from other capitals by the words around them."""

from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.numbers.agreement import holds, noun_after


def read_compass_point(cursor: Cursor, word: str) -> bool:
    """One of `compass_points`, or one between two of them, as "NNW" is."""
    points = cursor.rules.get("compass_points", {})
    parts = [word[0], word[1:]] if len(word) == 3 and word[0] in word[1:] else [word]
    end = cursor.position + len(word)
    if not all(part in points for part in parts) or cursor.match(r"\d|[-&]\w|\.\w", end):
        return False
    noun = noun_after(cursor, end)
    return any(holds(cursor, row, noun, {}) for row in cursor.rules["compass_contexts"]) and cursor.say(
        "-".join(points[part] for part in parts), end
    )
