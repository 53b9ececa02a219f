"""The gender of a noun, from word lists and endings in ``lexicon/<language>/``."""

from functools import cache

from ttsprosody.core.languages import load_lexicon

_SHORTEST_HEAD = 4


@cache
def _table(lang: str, name: str, section: str) -> dict[str, str]:
    lists = load_lexicon(lang, name).get(section, {})
    return {word: gender for gender, words in lists.items() for word in words.split()}


def _stems(noun: str, lang: str) -> list[str]:
    """The noun, and each singular that it may be the plural of."""
    plurals = load_lexicon(lang, "genders").get("plurals", {})
    return [noun, *(noun.removesuffix(end) + new for end, new in plurals.items() if noun.endswith(end))]


def gender_by_rule(noun: str, lang: str) -> str:
    """``m``, ``f`` or ``n`` by the hand-written lists, then by the longest ending or head of a compound."""
    data = load_lexicon(lang, "genders")
    words, endings = _table(lang, "genders", "words"), _table(lang, "genders", "endings")
    stems = _stems(noun, lang)
    for stem in stems:
        if stem in words:
            return words[stem]
    for length in range(min(len(noun), 20), 0, -1):
        for ending in (stem[-length:] for stem in stems):
            # "Bruder" is no compound of "Ruder": what comes before a head has a vowel.
            is_head = len(ending) >= _SHORTEST_HEAD and not set(noun[:-length]).isdisjoint("aeiouyäöü")
            if data.get("compounds") and is_head and ending in words:
                return words[ending]
            if ending in endings:
                return endings[ending]
    return "m"


def gender(noun: str, lang: str) -> str:
    """
    Examples
    --------
    >>> gender("Unterrichtsstunde", "de"), gender("días", "es"), gender("pages", "fr")
    ('f', 'm', 'f')
    """
    noun = noun.lower()
    return _table(lang, "treebank_genders", "words").get(noun) or gender_by_rule(noun, lang)
