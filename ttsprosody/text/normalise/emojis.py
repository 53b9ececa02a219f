"""Emoji and emoticons, which are passed over or named."""

import threading

from ttsprosody.core.languages import base_language
from ttsprosody.text.normalise.cursor import Cursor

EMOJI_RUN = "[\u2300-\u23ff\u25aa-\u27bf\u2b00-\u2bff\U0001f000-\U0001faff\u200d]+"
EMOTICON = r"(?<![^\s.!?])(?:[:;=]'?-?(?:[()]+|[DPpO/|*])|<3+|\^_*\^)(?![^\s.,!?])"
# The package fills its shared tables of names and of sequences on first use, and not safely.
_LOADING = threading.Lock()


def pass_emoji(cursor: Cursor, end: int) -> None:
    """In chat an emoji often stands for the full stop."""
    following = cursor.next_word(end)
    cursor.position = end
    if following[:1].isupper() and (
        cursor.rules.is_function_word(following) or not cursor.rules.get("capitalised_nouns")
    ):
        cursor.end_sentence()


def emoji_names(run: str, lang: str) -> list[str]:
    """The name of each emoji, said once however often it is repeated; empty if there are no names."""
    import emoji

    language = base_language(lang)
    if language not in emoji.LANGUAGES:
        return []
    with _LOADING:
        emoji.config.load_language(language)
        listed = emoji.emoji_list("".join(c for c in run if not "\U0001f3fb" <= c <= "\U0001f3ff"))
    names: list[str] = []
    for found in listed:
        name = emoji.EMOJI_DATA[found["emoji"]].get(language, "").strip(":").replace("_", " ")
        if name and name not in names[-1:]:
            names.append(name)
    return names
