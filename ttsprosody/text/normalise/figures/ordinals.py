"""Numbers with an ending: "23rd", "2.ª", "1990s", and the full stop that makes an ordinal in German."""

from ttsprosody.text.normalise.conventions import LETTER, LINK_LETTER, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.numbers.agreement import choose, noun_after
from ttsprosody.text.normalise.numbers.number_words import number_words
from ttsprosody.text.normalise.numbers.numerals import parse_numeral
from ttsprosody.text.normalise.words.punctuation import close_if_final

_ITEM_CHARACTERS = 300
_DOTTED = r"([1-9]\d{0,2}(?:\.000){0,2}|0[1-9]|1000)\.(?![\d.])"


def _shared_noun(cursor: Cursor, end: int) -> str:
    """The noun after an ordinal, or after the last of several: "der 2. und 3. Platz"."""
    more = cursor.match(rf"(?:(?: {LINK_LETTER}{{1,5}} |, | ?[-–/] ?)\d{{1,3}}\.){{0,4}}", end)
    return noun_after(cursor, more.end() if more else end)


def ordinal_words(cursor: Cursor, number: int, noun: str) -> str:
    """An ordinal that agrees with its neighbours, or repeats the form of one that it is listed with."""
    rules = cursor.rules
    index, form = cursor.last_ordinal
    between = [word.key for word in cursor.words[-2:]][2 - (len(cursor.words) - index) :]
    listed = form and 0 <= len(cursor.words) - index <= 1 and rules.words("list_words").issuperset(between)
    if not listed or cursor.starts_sentence():
        after_weekday = cursor.previous(",") in rules.words("weekdays")
        before = "".join(cursor.clause(2, ",")[1:]) if after_weekday else cursor.previous()
        form = choose(cursor, "ordinal_forms", noun, after=before)
    spoken = number_words(number, rules.lang, form)
    cursor.last_ordinal = len(cursor.words) + len(spoken.replace("-", " ").split()), form
    return spoken


def say_dotted_ordinal(cursor: Cursor, number: int, end: int) -> bool:
    cursor.say(ordinal_words(cursor, number, _shared_noun(cursor, end)), end)
    return close_if_final(cursor)


def _ranks(cursor: Cursor, following: str) -> bool:
    """Whether a number without an article belongs to the next word, and does not end a sentence."""
    rules, previous = cursor.rules, cursor.previous()
    if not following or previous in rules.words("labels"):
        return False
    if following.islower():
        return True
    return not cursor.rules.is_function_word(following) and (
        not previous or rules.lower(following).endswith(tuple(rules.words("ranked_nouns")))
    )


def read_dotted_ordinal(cursor: Cursor) -> bool:
    rules = cursor.rules
    match = cursor.match(_DOTTED) if rules.get("dotted_ordinals") else None
    if not match:
        return False
    end, previous = match.end(), cursor.previous()
    following = cursor.next_word(end)
    if len(match[1]) > len("1000"):
        is_ranked = (
            previous in rules.words("determiners") and following and not rules.is_function_word(following)
        )
        return bool(is_ranked) and say_dotted_ordinal(cursor, int(match[1].replace(".", "")), end)
    index, form = cursor.last_ordinal
    if cursor.character(cursor.position - 1) in ":," and cursor.character(cursor.position - 2).isdigit():
        return False
    is_ordinal = (
        rules.lower(following) in rules.words("months")
        or previous in rules.words("determiners")
        or cursor.match(r"[,;/]| ?[-–] ?\d+\.", end)
        or (following in rules.words("list_words") and cursor.match(r" \w+ (?:\w+ )?\d", end))
        or (form and index == len(cursor.words) - 1 and previous in rules.words("list_words"))
        or _ranks(cursor, following)
    )
    return bool(is_ordinal) and say_dotted_ordinal(cursor, int(match[1]), end)


def _is_degree_sign(cursor: Cursor, number: int, end: int) -> bool:
    """People type º for ° and ° for º, so the neighbours decide."""
    if cursor.match(r" ?[CF]\b|[NSEOW]\b| ?\d+'", end) or cursor.previous() == cursor.rules["words"]["minus"]:
        return True
    written = cursor.source[cursor.mapped.starts[end - 1]]
    noun = cursor.rules.lower(noun_after(cursor, end))
    ranks = bool(noun) and cursor.previous() in cursor.rules.words("determiners")
    ranks = ranks or noun in cursor.rules.words("ranked_nouns")
    first_of_month = number == 1 and not cursor.rules.words("months").isdisjoint(cursor.next_words(end, 2))
    return not (ranks or first_of_month or (written == "º" and number <= 10))


def _read_detached_suffix(cursor: Cursor) -> bool:
    """The "3 rd" or "2-ème" that is left when a raised ending is pasted."""
    match = cursor.match(rf"(\d{{1,3}})[ -]({LETTER}+)(?![\w'])")
    if not match or match[2] not in cursor.rules.words("detached_suffixes"):
        return False
    spoken = number_words(int(match[1]), cursor.rules.lang, cursor.rules["ordinal_suffixes"][match[2]])
    return spoken.endswith(match[2][-2:]) and cursor.say(spoken, match.end())


def read_suffixed(cursor: Cursor) -> bool:
    rules = cursor.rules
    if _read_detached_suffix(cursor):
        return True
    numeral = parse_numeral(cursor, cursor.position)
    if numeral is None or numeral.decimals or len(numeral.whole) > 12:
        return False
    match = cursor.match(rf"(?:[. ]?[°ª]s?|[.'-]?{LETTER}+)(?!\d)", numeral.end)
    if not match:
        return False
    number, suffix, end = int(numeral.whole), rules.lower(match[0]).lstrip(), match.end()
    if form := rules["decade_suffixes"].get(suffix):
        is_decade = len(numeral.whole) == 4 or "'" in suffix + cursor.character(cursor.position - 1)
        if suffix in rules["units"] and not is_decade and cursor.previous() not in rules.words("decade_cues"):
            return False
        return cursor.say(number_words(number, rules.lang, form), end)
    form = rules["ordinal_suffixes"].get(suffix.lstrip("."))
    if form is None or (suffix == "°" and _is_degree_sign(cursor, number, end)):
        return False
    if match[0].isupper() and len(suffix) == 1:
        is_ranked = rules.lower(cursor.next_word(end)) in rules.words("ranked_nouns")
        if not (
            is_ranked or (cursor.only_case() == "upper" and cursor.previous() in rules.words("determiners"))
        ):
            return False
    if form == "agreeing":
        form = choose(cursor, "ordinal_forms", noun_after(cursor, end), gender="m")
    return cursor.say(number_words(number, rules.lang, form), end)


def _has_next_item(cursor: Cursor, number: int) -> bool:
    """Whether a line nearby starts with the number before or after this one."""
    around = cursor.text[max(0, cursor.position - _ITEM_CHARACTERS) : cursor.position + _ITEM_CHARACTERS]
    starts = pattern(r"(?:^|[\n\x03\x04]) *(\d\d?)\. ").findall(around)
    return any(abs(int(start) - number) == 1 for start in starts)


def read_list_number(cursor: Cursor) -> bool:
    """The "1." or "1)" that starts an item of a list."""
    match = cursor.match(r"(\d{1,2})([.)]) +(?=\S)")
    line_start = cursor.text[max(0, cursor.position - 8) : cursor.position].rstrip(" ")[-1:] < " "
    is_date = cursor.match(r"\d\d?\. (?:\d\d?|[IVX]+)\. \d{4}")
    if not match or not line_start or not cursor.starts_sentence() or is_date:
        return False
    rules, number = cursor.rules, int(match[1])
    if rules.get("dotted_ordinals") and match[2] == ".":
        following = rules.lower(cursor.next_word(match.end()))
        if following in rules.words("months") or following.endswith(tuple(rules.words("ranked_nouns"))):
            return False
        is_in_list = rules.get("capitalised_nouns") or _has_next_item(cursor, number)
        if following in rules.words("list_words") or (
            cursor.next_word(match.end()).islower() and not is_in_list
        ):
            return False
    return cursor.say(number_words(number, rules.lang, "list_item") + ",", match.end(2))
