"""SSML 1.1 and its vendors' dialects, read into a `Document`. No address that it names is ever fetched."""

from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_SSML_CHARACTERS
from ttsprosody.text.documents.document import Document
from ttsprosody.text.documents.ssml.builder import DocumentBuilder
from ttsprosody.text.documents.ssml.vendors import vendor_of
from ttsprosody.text.documents.xml_events import read_events


def parse_ssml(text: str) -> Document:
    """Read an SSML document or fragment."""
    if len(text) > MAX_SSML_CHARACTERS:
        raise TextError(f"The SSML has over {MAX_SSML_CHARACTERS:,} characters. Speak it in parts.")
    events = read_events(text)
    builder = DocumentBuilder(text, vendor_of(events))
    for event in events:
        builder.handle(event)
    builder.end_passage("text")
    builder.document.breaks.sort(key=lambda one: one.position)
    builder.document.silences.sort()
    return builder.document
