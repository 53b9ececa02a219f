"""What SSML does to the prosody that the models predicted."""

from collections.abc import Sequence

from ttsprosody.synthesis.markup.delivery import deliver
from ttsprosody.synthesis.markup.editor import Editor
from ttsprosody.synthesis.piece import Piece
from ttsprosody.text.document import Document


def apply_markup(pieces: Sequence[Piece], document: Document) -> None:
    """Change the pieces of a whole document as its markup asks."""
    for piece in pieces:
        deliver(piece, document)
    editor = Editor(pieces, document)
    editor.breaks()
    for stretch in document.stretches:
        if stretch.duration_ms is not None:
            editor.duration(stretch, stretch.duration_ms)
    for stretch in reversed(document.stretches):
        if stretch.contour:
            editor.contour(stretch)
    editor.marks()
    pieces[-1].is_last = True
