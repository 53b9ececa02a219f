"""The names that the manifest keeps for itself."""

from ttsprosody.experiment.design_file import Node

STEP_COLUMNS = ("step", "step2")
_RESERVED = (
    "stimulus", "item", "condition", "text", *STEP_COLUMNS, "morph", "file", "pho_file", "textgrid_file",
    "sha256", "duration_ms", "peak_dbfs", "mbrola_voice", "spoken_words", "word_onsets_ms", "word_offsets_ms",
    "f0_error_semitones", "repairs", "same_as",
)  # fmt: skip


def check_column(name: str, node: Node) -> None:
    """Refuse a designer's column that would stand in the place of one of ours."""
    if name.lower() in _RESERVED or name.endswith(("_asked", "_measured")) or not name.strip():
        raise node.error(f"the manifest has its own use for a column named {name!r}. Choose another name.")
