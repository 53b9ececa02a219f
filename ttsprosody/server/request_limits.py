"""How much one server accepts: the size of a request, the length of its speech, and the queue."""

import re
from dataclasses import dataclass
from unicodedata import category

from ttsprosody.errors import InputError

# Read speech takes about twice this, so no text that would fit is refused.
_LEAST_LETTER_S = 0.035
# Generous times for a character, by its Unicode category: capitals may be spelt out, and punctuation is a
# pause. Any other character, such as an emoji, may stand for several words.
_AMPLE_S = {"Ll": 0.12, "Zs": 0.12, "Lu": 0.4, "Po": 0.7, "Cc": 0.7, "Nd": 1.0}
_AMPLE_SYMBOL_S = 2.0
# A character outside the Basic Multilingual Plane, escaped in JSON or in a form.
_MOST_BYTES_PER_CHARACTER = 12
_SETTINGS_BYTES = 8192


class TooLargeError(InputError):
    """The text or its speech is longer than this server allows."""


class BusyError(InputError):
    """The queue is full."""


@dataclass(frozen=True)
class Limits:
    characters: int
    seconds: float
    requests: int

    @property
    def body_bytes(self) -> int:
        return _MOST_BYTES_PER_CHARACTER * self.characters + _SETTINGS_BYTES

    def check_bytes(self, n_bytes: int) -> None:
        if n_bytes > self.body_bytes:
            raise TooLargeError(
                f"The request is too large. Send at most {self.characters:,} characters of text at a time."
            )

    def check_characters(self, n_characters: int) -> None:
        if n_characters > self.characters:
            raise TooLargeError(
                f"The text has over {self.characters:,} characters. Send it in parts, "
                "or start the server with a higher --max-characters."
            )

    def check_seconds(self, duration_s: float) -> None:
        if duration_s > self.seconds:
            raise TooLargeError(
                f"The speech would last over {self.seconds:g} s. Send the text in parts, "
                "or start the server with a higher --max-seconds."
            )

    def check_text(self, text: str, rate: float) -> None:
        """Refuse at once what is sure to be too long. Markup is measured when it has been planned."""
        self.check_characters(len(text))
        if "<" not in text:
            self.check_seconds(len(re.findall(r"[^\W_]", text)) * _LEAST_LETTER_S / rate)

    def is_well_within(self, text: str, rate: float) -> bool:
        """Whether the speech of a plain text is short enough to be begun unmeasured."""
        if "-->" in text:  # Subtitles last as long as their cues say.
            return False
        return sum(_AMPLE_S.get(category(one), _AMPLE_SYMBOL_S) for one in text) / rate <= self.seconds
