"""What punctuation and syntax say about phrases: where they break, their accents and their tunes."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from ttsprosody.core.draft import UNACCENTED, Draft, Word, strength_class
from ttsprosody.core.languages import listed

ENDS_CLAUSE = (".", "?", "!")
_ALWAYS_BREAKS = (*ENDS_CLAUSE, "…", "—")
_LONGEST_LIST_ITEM = 4
_EMPHATIC_PROMINENCE = {-1: 0.0, 1: 2.0, 2: 2.5}


def split_after(words: Sequence[Word], marks: Sequence[str]) -> list[list[Word]]:
    runs: list[list[Word]] = [[]]
    for word in words:
        if "¿" in word.opening or "¡" in word.opening:
            runs.append([])
        runs[-1].append(word)
        if word.punctuation in marks:
            runs.append([])
    return [run for run in runs if run]


def _opener(clause: Sequence[Word], lang: str) -> Word:
    """The word that shows what kind of question a clause is."""
    for word in clause:
        is_lead_in = word.pos in ("ADP", "CCONJ", "INTJ") or word.key in listed(lang, "question_lead_ins")
        if not is_lead_in or word.key in listed(lang, "yes_no_openers"):
            return word
    return clause[0]


def _question(words: Sequence[Word], lang: str) -> tuple[str, Sequence[Word]]:
    """The kind of a question, and its words from the clause that asks: "If it rains, | where do we go?"."""
    question_words = listed(lang, "question_words")
    clauses = split_after(words, (",", ";", ":", "—", "…"))
    for clause in clauses:
        if (opener := _opener(clause, lang)).key in listed(lang, "yes_no_openers"):
            return "yes_no", words[words.index(opener) :]  # "Czy wiesz, gdzie on jest?" does not ask where.
        if opener.key in question_words:
            break
    for clause in reversed(clauses):
        asking, opener = words[words.index(clause[0]) :], _opener(clause, lang)
        if opener.pos == "SCONJ" and clause is not clauses[-1]:
            continue  # "Quand il pleut, tu sors ?" does not ask when.
        in_place = any(word.key in listed(lang, "question_words_anywhere") for word in clause)
        if in_place or opener.key in question_words or clause[0].key in question_words:
            return "wh", asking
        if opener.pos == "AUX" or (opener.pos == "VERB" and clause is clauses[0]):
            return "yes_no", asking
    return "yes_no", words if "¿" in words[0].opening else clauses[-1]


def _last_alternative(asking: Sequence[Word], lang: str) -> int | None:
    """Where the last choice of "tea or coffee?" starts; None for "an hour or so?" and the like."""
    places = [i for i, word in enumerate(asking[:-1]) if i and word.key in listed(lang, "alternative_words")]
    if not places or any(word.key in listed(lang, "open_choice_words") for word in asking):
        return None
    return places[-1]


def mark_breaks(draft: Draft) -> None:
    """Set the breaks that the text itself shows, from which a prominence model starts."""
    words, lang = draft.words, draft.lang
    for word, following in zip(words, [*words[1:], None], strict=True):
        opens = following is not None and any(mark in following.opening for mark in "¿¡(")
        if word.punctuation not in ("", '"'):
            word.boundary = 2
        if word.forced_boundary is None and (opens or word.punctuation in _ALWAYS_BREAKS):
            word.forced_boundary = 2
    for clause in split_after(words, ENDS_CLAUSE):
        if clause[-1].punctuation == "?":
            kind, asking = _question(clause, lang)
            place = _last_alternative(asking, lang) if kind == "yes_no" else None
            if place is not None and asking[place - 1].forced_boundary is None:
                asking[place - 1].forced_boundary = 2
    words[-1].forced_boundary = 2
    for word in words:
        if word.forced_boundary is not None:
            word.boundary = word.forced_boundary


def place_accents(draft: Draft, prominence: Iterable[float], boundary: Iterable[float]) -> None:
    """Take a model's accents and breaks, except where markup or syntax has decided."""
    for word, accent, strength in zip(draft.words, prominence, boundary, strict=True):
        word.prominence = _EMPHATIC_PROMINENCE.get(word.emphasis, accent)
        forced = word.forced_boundary
        word.boundary = strength if forced in (None, strength_class(strength)) else forced or 0
    for phrase in draft.phrases():
        focus = max((index for index, word in enumerate(phrase) if word.emphasis > 0), default=len(phrase))
        for word in phrase[focus + 1 :]:  # What follows a narrow focus has no accent.
            word.prominence = min(word.prominence, UNACCENTED)


def _list_ends(clause: Sequence[Word]) -> list[Word]:
    """The last words of all items but the last, in "eggs, milk, and bread"."""
    items = split_after(clause, (",",))
    ends: list[Word] = []
    for number in range(1, len(items)):
        item = items[number]
        conjunction = next((i for i, word in enumerate(item) if word.pos == "CCONJ"), None)
        if conjunction is None or conjunction > _LONGEST_LIST_ITEM:
            continue
        first = number - 1
        while first > 0 and len(items[first]) <= _LONGEST_LIST_ITEM:
            first -= 1
        found = [earlier[-1] for earlier in items[first:number]] + item[:conjunction][-1:]
        if len(found) > 1 and found[-1].pos == found[-2].pos:
            ends += found
    return ends


def _is_tag(words: Sequence[Word], lang: str) -> bool:
    """As in "isn't it?", "will you?" and "right?"."""
    if "_".join(word.key for word in words) in listed(lang, "tags"):
        return words[-1].punctuation == "?"
    verbs, rest = listed(lang, "tag_verbs"), listed(lang, "after_tag_verbs")
    return len(words) > 1 and words[0].key in verbs and all(word.key in rest for word in words[1:])


def _clause_tunes(clause: Sequence[Word], lang: str) -> dict[Word, str]:
    tunes = dict.fromkeys(_list_ends(clause), "list")
    tunes |= {word: "statement" for word in clause if word.punctuation in (";", ":")}
    inside = False
    for word in clause:
        inside = inside or ("(" in word.opening and word is not clause[0])
        if inside:
            tunes[word] = "parenthesis"
        inside = inside and word.punctuation != ")"
    dashes = [index for index, word in enumerate(clause[:-1]) if word.punctuation == "—"]
    if len(dashes) == 2:
        tunes |= dict.fromkeys(clause[dashes[0] + 1 : dashes[1] + 1], "parenthesis")
    last = clause[-1]
    if last.punctuation == "?":
        kind, asking = _question(clause, lang)
        place = _last_alternative(asking, lang) if kind == "yes_no" else None
        if place is not None:
            return tunes | dict.fromkeys(asking[:place], "list") | {last: "alternative"}
        asked = [word for word in asking if word.punctuation == "," and word not in tunes]
        return tunes | dict.fromkeys([*asked, last], kind)
    if last.punctuation in ("!", "."):
        tunes[last] = "exclamation" if last.punctuation == "!" else "statement"
    return tunes


def word_tunes(draft: Draft) -> dict[Word, str]:
    """The tune that a phrase would have if it ended at a word, where that is not a continuation."""
    tunes: dict[Word, str] = {}
    for clause in split_after(draft.words, ENDS_CLAUSE):
        tunes |= _clause_tunes(clause, draft.lang)
    last = draft.words[-1]
    if last.punctuation == "?":
        for before, part in pairwise(split_after(draft.words, (",", *ENDS_CLAUSE))[-3:]):
            if before[-1].punctuation == "," and before[0].pos != "SCONJ" and _is_tag(part, draft.lang):
                tunes[before[-1]] = "statement"
    elif last.punctuation not in ENDS_CLAUSE:
        tunes[last] = "continuation" if draft.continues or last.punctuation == "," else "statement"
    return tunes


def mark_tunes(draft: Draft, decided: Mapping[Word, str] | None = None) -> None:
    """Give each phrase its tune, which may be `decided` already for the phrase that ends at a word."""
    tunes = {**word_tunes(draft), **(decided or {})}
    draft.tunes = [tunes.get(phrase[-1], "continuation") for phrase in draft.phrases()]
