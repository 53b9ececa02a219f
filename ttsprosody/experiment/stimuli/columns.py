"""The names that a design may give to what the manifest holds."""

import re

from ttsprosody.experiment.design_file import Node

STEP_COLUMNS = ("step", "step2")
_RESERVED = (
    "stimulus", "item", "condition", "text", *STEP_COLUMNS, "morph", "file", "pho_file", "textgrid_file",
    "sha256", "duration_ms", "peak_dbfs", "mbrola_voice", "spoken_words", "word_onsets_ms", "word_offsets_ms",
    "f0_error_semitones", "repairs", "same_as",
)  # fmt: skip


def check_name(name: str, node: Node) -> None:
    """Refuse a name that would not come back from the manifest as it went in."""
    if not name or name != name.strip() or re.search(r"[\0-\x1f\ufeff]", name):
        raise node.error(f"{name!r} cannot be a name. Use no tab or line break, and no space at either end.")


def check_column(name: str, node: Node) -> None:
    """Refuse a designer's column that would stand in the place of one of ours."""
    check_name(name, node)
    if name != "list" == name.lower():
        raise node.error(f"listeners are assigned by a column named 'list', not {name!r}. Rename it.")
    if name.lower() in _RESERVED or name.endswith(("_asked", "_measured")):
        raise node.error(f"the manifest has its own use for a column named {name!r}. Choose another name.")
