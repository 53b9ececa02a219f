"""The elements that we read, and how Amazon Polly, Google and Azure depart from the standard."""

import re
from collections.abc import Iterable

from ttsprosody.text.documents.xml_events import XmlEvent

ATTRIBUTES = {
    "speak": "version startmark endmark",
    "p": "",
    "s": "",
    "token": "role",
    "w": "role",
    "break": "time strength",
    "prosody": "rate pitch range volume duration contour amazon:max-duration",
    "emphasis": "level",
    "say-as": "interpret-as format detail language google:style",
    "sub": "alias",
    "phoneme": "ph alphabet type",
    "voice": "name gender language languages required ordering variant",
    "lang": "",
    "mark": "name",
    "tobi": "accent boundary",
    "bookmark": "mark",
    "seq": "",
    "media": "begin soundlevel",
    "amazon:breath": "duration volume",
    "mstts:silence": "type value",
    "mstts:audioduration": "value",
    "mstts:viseme": "type",
    "mstts:dialog": "",
    "mstts:turn": "",
}
REQUIRED = {
    "say-as": "interpret-as",
    "sub": "alias",
    "phoneme": "ph",
    "mark": "name",
    "lang": "xml:lang",
    "bookmark": "mark",
    "mstts:audioduration": "value",
}
STRUCTURE = {"s": "sentence", "media": "sentence", "p": "paragraph", "mstts:turn": "paragraph"}
UNSPOKEN = ("desc", "meta", "metadata")
UNSUPPORTED = {
    "audio": "is not fetched or played, so only its text is spoken",
    "mstts:backgroundaudio": "is not fetched or played",
    "lexicon": "is not fetched. Save the file, and give it with --lexicon",
    "par": "cannot mix sounds, so its parts are spoken one after the other",
}
BLEEPS = ("expletive", "bleep")

_AZURE_VOICE = re.compile(r"Neural\b|RUS\b|-Apollo\b|:Dragon|^Microsoft ")
_GOOGLE_VOICE = re.compile(
    r"-(?:Standard|Wavenet|Neural2|Studio|News|Polyglot|Journey|Casual|Chirp\w*)-", re.I
)
_LOCALE = re.compile(r"(?:^|[ (.])([a-z]{2,3}[-_][a-z]{2})(?:-\w|,)", re.I)


def vendor_of(events: Iterable[XmlEvent]) -> str:
    """``azure`` or ``google`` if a document names their voices, elements or namespace; otherwise empty."""
    for event in (one for one in events if one.kind == "start"):
        name = event.attributes.get("name", "") if event.content == "voice" else ""
        spaces = [f"{key} {value}" for key, value in event.attributes.items() if key.startswith("xmlns:")]
        if "mstts" in " ".join([event.content, *spaces]) or _AZURE_VOICE.search(name):
            return "azure"
        if event.content.startswith("google:") or _GOOGLE_VOICE.search(name):
            return "google"
    return ""


def locale_of_voice(name: str) -> str:
    """The language tag in a voice's name, if it has one.

    Examples
    --------
    >>> locale_of_voice("fr-CA-Wavenet-B"), locale_of_voice("Microsoft Voice (de-DE, Katja)")
    ('fr-CA', 'de-DE')
    """
    return found[1] if (found := _LOCALE.search(name)) else ""


def is_multilingual(name: str) -> bool:
    return "multilingual" in name.lower()
