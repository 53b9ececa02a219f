"""Web addresses, e-mail addresses, file names and hashes."""

from ttsprosody.text.normalise.conventions import LETTER, Conventions, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.numbers.number_words import digit_words, integer_words

_ENDINGS = (
    "com|org|net|edu|gov|mil|int|info|biz|io|ai|app|dev|co|tv|eu|uk|ca|au|nz|ie|de|at|ch|es|mx|ar|cl|fr|be|nl|ly|"
    "txt|pdf|docx?|xlsx?|pptx?|csv|json|ya?ml|xml|html?|php|py|js|md|exe|zip|gz|jpe?g|png|gif|mp[34]|wav|log|cfg"
)
FILE_ENDING = rf"\.(?:{_ENDINGS})\b"
_PATH = r"[^\s<>\"\x01-\x04]{0,2000}[\w/=]"
_WEB = (
    rf"(?i:(?P<scheme>(?:https?|ftp)://)|(?=www\.)|(?=(?:[\w-]{{1,63}}\.){{1,6}}(?-i:{_ENDINGS}|Com|COM|ORG|NET|PDF|JPG)\b(?![-'])))"
    rf"(?P<host>[\w-]{{1,63}}(?:\.[\w-]{{1,63}}){{0,9}})(?P<port>:\d+)?(?P<path>[/?#](?:{_PATH})?(?<![?#]))?"
)
_MAIL = r"(?:mailto:)?(\w[\w.+-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,6})"
_HASH = (
    r"(?<!\w)(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?=[\da-f]{0,60}\d[a-f]+\d)[\da-f]{7,64}"
    r"|[\da-fA-F]{2}(?::[\da-fA-F]{2}){5})(?!\w)"
)
_LONGEST_PATH = 4


def _piece_words(piece: str, rules: Conventions) -> str:
    if piece.isdigit():
        return (integer_words if len(piece) <= 2 else digit_words)(piece, rules.lang)
    if not pattern(LETTER).match(piece):
        return rules["address_symbols"].get(piece) or rules["symbols"].get(piece, "")
    lower = piece.lower()
    is_word = len(lower) > 2 or (lower in rules.words("function_words") and len(lower) > 1)
    if lower in rules.words("said_in_addresses"):
        return lower
    if (
        is_word
        and not set(lower).isdisjoint(rules.vowels)
        and (piece.upper() not in rules.words("spelled") or rules.knows(lower))
    ):
        return lower
    return " ".join(rules.script.upper(piece))


def _address_words(address: str, rules: Conventions) -> str:
    pieces = pattern(rf"[A-Z]?[a-z]+(?=[A-Z][a-z]{{2}})|{LETTER}+|\d+|.").findall(address)
    words = [_piece_words(piece, rules) for piece in pieces]
    if (
        len(pieces) > 2
        and pieces[-2] == "."
        and len(pieces[-1]) == 2
        and pieces[-1] not in rules.words("said_in_addresses")
    ):
        words[-1] = " ".join(rules.script.upper(pieces[-1])) if pieces[-1].isalpha() else words[-1]
    return " ".join(words)


def _short_path(path: str) -> str:
    """The first folders of a path, up to one that is a key rather than words."""
    kept = ""
    for folder in pattern(r"[?#]").split(path)[0].split("/")[1 : _LONGEST_PATH + 1]:
        if not folder or len(folder) > 60 or len(pattern(r"\d+|%").findall(folder)) > 2:
            break
        kept += f"/{folder}"
    return kept


def read_hash(cursor: Cursor) -> bool:
    """A commit's hash, a UUID or a hardware address, character by character."""
    match = cursor.match(_HASH)
    if not match:
        return False
    names = (digit_words(one, cursor.rules.lang) or one.upper() for one in match[0])
    return cursor.say(" ".join(names).replace(" -", ",").replace(" :", ","), match.end())


def read_address(cursor: Cursor) -> bool:
    rules = cursor.rules
    if not cursor.match(r"[\w+-]{1,64}(?:[.@]\w|:/|:\w{1,64}@)") or cursor.match(r"[\d.:]+(?![\w@.:-])"):
        return False
    if "@" in cursor.text[cursor.position : cursor.position + 72] and (mail := cursor.match(_MAIL)):
        return cursor.say(_address_words(mail[1], rules), mail.end())
    web = cursor.match(_WEB)
    if not web:
        return False
    host, path = web["host"], web["path"] or ""
    if web["scheme"] or cursor.urls == "domain":
        host = host.removeprefix("www.")
    if cursor.urls == "short":
        host += (web["port"] or "") + _short_path(path)
    return cursor.say(_address_words(host, rules), web.end())
