"""A long text, spoken by several processes. They are forked, which only our own commands may do unasked."""

from collections.abc import Iterator
from dataclasses import replace

from ttsprosody.core.workers import in_order
from ttsprosody.synthesis.speech import Speech
from ttsprosody.synthesis.synthesizer import Synthesizer, pipeline_of
from ttsprosody.text.cutting import LONG_TEXT_CHARACTERS
from ttsprosody.text.document import Document, Passage
from ttsprosody.text.reader import read_document


def stream_in_parallel(tts: Synthesizer, text: str, ssml: bool | None, jobs: int | None) -> Iterator[Speech]:
    """What `Synthesizer.stream` gives. A text with nothing to say is an error."""
    pipeline, document = pipeline_of(tts), read_document(text, ssml=ssml, lang=tts.lang)
    if document.is_ssml or len(text) <= LONG_TEXT_CHARACTERS:
        yield from pipeline.speeches(document)
        return

    def speak_block(passage: Passage) -> list[Speech]:
        # The whole text is not sent back with each block.
        return [replace(speech, text="") for speech in pipeline.speeches(Document(text, [passage]))]

    for block in in_order(speak_block, document.passages, jobs):
        yield from (replace(speech, text=text) for speech in block)
