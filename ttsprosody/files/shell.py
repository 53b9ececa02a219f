"""Command lines as the user's own shell writes them. On Windows a backslash parts folders."""

import shlex
import sys


def command_words(command: str) -> list[str]:
    """A quote that is not closed raises ValueError."""
    return shlex.split(command.replace("\\", "\\\\") if sys.platform == "win32" else command)


def quoted(word: str) -> str:
    """For a command that the user may paste."""
    if sys.platform != "win32":
        return shlex.quote(word)
    # Before a closing quote, a backslash would be taken for an escape.
    return word if set(word).isdisjoint(" &()^;,'$`") else '"' + word.replace("\\", "/") + '"'
