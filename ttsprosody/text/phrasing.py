"""What punctuation and syntax say about phrases: where they break, and which tune each has."""

from collections.abc import Sequence

from ttsprosody.core.languages import load_lexicon
from ttsprosody.text.draft import Sentence, Word

ENDS_CLAUSE = (".", "?", "!")
_ALWAYS_BREAKS = (*ENDS_CLAUSE, "…", "—")
_LONGEST_LIST_ITEM = 4


def _listed(lang: str, name: str) -> list[str]:
    return load_lexicon(lang, "words").get(name, "").split()


def _split_after(words: Sequence[Word], marks: Sequence[str]) -> list[list[Word]]:
    runs: list[list[Word]] = [[]]
    for word in words:
        if "¿" in word.spoken.opening or "¡" in word.spoken.opening:
            runs.append([])
        runs[-1].append(word)
        if word.spoken.punctuation in marks:
            runs.append([])
    return [run for run in runs if run]


def _question(words: Sequence[Word], lang: str) -> tuple[str, Sequence[Word]]:
    """The kind of a question, and its words from the clause that asks: "If it rains, | where do we go?"."""
    question_words = _listed(lang, "question_words")
    clauses = _split_after(words, (",", ";", ":", "—", "…"))
    for clause in reversed(clauses):
        asking = words[words.index(clause[0]) :]
        opener = next(
            (
                word
                for word in clause
                if word.pos not in ("ADP", "CCONJ", "INTJ")
                and word.key not in _listed(lang, "question_lead_ins")
            ),
            clause[0],
        )
        if opener.pos == "SCONJ" and clause is not clauses[-1]:
            continue  # "Quand il pleut, tu sors ?" does not ask when.
        if opener.key in question_words or clause[0].key in question_words:
            return "wh", asking
        if opener.pos == "AUX" or (opener.pos == "VERB" and clause is clauses[0]):
            return "yes_no", asking
    return "yes_no", words if "¿" in words[0].spoken.opening else clauses[-1]


def _last_alternative(asking: Sequence[Word], lang: str) -> int | None:
    """Where the last choice of "tea or coffee?" starts; None for "an hour or so?" and the like."""
    places = [i for i, word in enumerate(asking[:-1]) if i and word.key in _listed(lang, "alternative_words")]
    if not places or any(word.key in _listed(lang, "open_choice_words") for word in asking):
        return None
    return places[-1]


def mark_breaks(sentence: Sentence, lang: str) -> None:
    """Set the breaks that the text itself shows, from which a prominence model starts."""
    words = sentence.words
    for word, following in zip(words, [*words[1:], None], strict=True):
        opens = following is not None and any(mark in following.spoken.opening for mark in "¿¡(")
        if word.spoken.punctuation not in ("", '"'):
            word.boundary = 2
        if word.forced_boundary is None and (opens or word.spoken.punctuation in _ALWAYS_BREAKS):
            word.forced_boundary = 2
    for clause in _split_after(words, ENDS_CLAUSE):
        if clause[-1].spoken.punctuation == "?":
            kind, asking = _question(clause, lang)
            place = _last_alternative(asking, lang) if kind == "yes_no" else None
            if place is not None and asking[place - 1].forced_boundary is None:
                asking[place - 1].forced_boundary = 2
    words[-1].forced_boundary = 2
    for word in words:
        if word.forced_boundary is not None:
            word.boundary = word.forced_boundary


def _list_ends(clause: Sequence[Word]) -> list[Word]:
    """The last words of all items but the last, in "eggs, milk, and bread"."""
    items = _split_after(clause, (",",))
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


def _clause_tunes(clause: Sequence[Word], lang: str) -> dict[Word, str]:
    """The tune that a phrase would have if it ended at a word, where that is not a continuation."""
    tunes = dict.fromkeys(_list_ends(clause), "list")
    tunes |= {word: "statement" for word in clause if word.spoken.punctuation in (";", ":")}
    inside = False
    for word in clause:
        inside = inside or ("(" in word.spoken.opening and word is not clause[0])
        if inside:
            tunes[word] = "parenthesis"
        inside = inside and word.spoken.punctuation != ")"
    dashes = [index for index, word in enumerate(clause[:-1]) if word.spoken.punctuation == "—"]
    if len(dashes) == 2:
        tunes |= dict.fromkeys(clause[dashes[0] + 1 : dashes[1] + 1], "parenthesis")
    last = clause[-1]
    if last.spoken.punctuation == "?":
        kind, asking = _question(clause, lang)
        place = _last_alternative(asking, lang) if kind == "yes_no" else None
        if place is not None:
            return tunes | dict.fromkeys(asking[:place], "list") | {last: "alternative"}
        asked = [word for word in asking if word.spoken.punctuation == "," and word not in tunes]
        return tunes | dict.fromkeys([*asked, last], kind)
    if last.spoken.punctuation in ("!", "."):
        tunes[last] = "exclamation" if last.spoken.punctuation == "!" else "statement"
    return tunes


def phrase_tunes(sentence: Sentence, lang: str) -> list[str]:
    """The tune of each phrase of a sentence."""
    tunes: dict[Word, str] = {}
    for clause in _split_after(sentence.words, ENDS_CLAUSE):
        tunes |= _clause_tunes(clause, lang)
    last = sentence.words[-1]
    if last.spoken.punctuation not in ENDS_CLAUSE:
        tunes[last] = "continuation" if sentence.continues or last.spoken.punctuation == "," else "statement"
    return [tunes.get(phrase[-1], "continuation") for phrase in sentence.phrases()]
