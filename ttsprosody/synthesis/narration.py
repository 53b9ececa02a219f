"""Following a document through its changes of language and voice."""

from collections.abc import Iterator, Sequence

from ttsprosody.core.files import PathLike
from ttsprosody.core.languages import base_language, resolve_language
from ttsprosody.core.utterance import Utterance
from ttsprosody.synthesis.casting import first_speaking
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.text.analyse import Analyser
from ttsprosody.text.document import Document, Speaker
from ttsprosody.text.draft import Sentence


def _language(speaker: Speaker, main: str, of_voice: str | None) -> str:
    if not speaker.lang:
        return of_voice or main
    lang = resolve_language(speaker.lang)
    # A bare "en" does not turn a British voice American.
    regional = [one for one in (of_voice, main) if one and base_language(one) == speaker.lang.strip().lower()]
    return regional[0] if regional else lang


def narrate(
    document: Document, front_end: FrontEnd, folders: Sequence[PathLike]
) -> Iterator[tuple[Utterance, Sentence, Speaker]]:
    """Each sentence of a document, with its draft and who is to say it."""
    readers: dict[str, tuple[FrontEnd, Analyser]] = {}
    voices: dict[str, tuple[str, str | None]] = {"": ("", None)}
    for passage in document.passages:
        speaker = passage.speaker
        if speaker.voice not in voices:
            voices[speaker.voice] = first_speaking(speaker.voice, folders)
        name, of_voice = voices[speaker.voice]
        lang = _language(speaker, front_end.lang, of_voice)
        fits = of_voice is not None and base_language(of_voice) == base_language(lang)
        speaker = Speaker(lang, name if fits else "", speaker.sex)
        if lang not in readers:
            other = front_end.for_language(lang)
            readers[lang] = other, other.analyser()
            readers[lang][1].forget(new_paragraph=passage.starts_paragraph)
        reader, analyser = readers[lang]
        for sentence in reader.drafts(document, passage, analyser):
            yield reader.realise(sentence, document.text), sentence, speaker
