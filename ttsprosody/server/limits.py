"""How much a client may ask for, and the refusals when it asks for more."""

import re
from dataclasses import dataclass

from ttsprosody.errors import InputError

# Read speech takes about twice this, so no text that would fit is refused.
_LEAST_LETTER_S = 0.035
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
