"""Text to `Utterance`, with the prominence model between the two halves of the text pipeline."""

from collections.abc import Iterator

from ttsprosody.core.errors import TextError
from ttsprosody.core.files import PathLike
from ttsprosody.core.joining import join_utterances
from ttsprosody.core.languages import resolve_language
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.models.protocol import Model
from ttsprosody.models.style import Style
from ttsprosody.text.analyse import Analyser
from ttsprosody.text.assemble import assemble
from ttsprosody.text.document import Document, Passage
from ttsprosody.text.draft import Sentence
from ttsprosody.text.lexicon import Lexicon
from ttsprosody.text.reader import Reader, read_document
from ttsprosody.text.realise import connect, postlexical_rules, set_strengths

_QUOTED_CHARACTERS = 40


def nothing_to_say(text: str, lang: str) -> str:
    """Word the complaint about a text without a word that can be spoken."""
    shown = " ".join(text[: 10 * _QUOTED_CHARACTERS].split())[:_QUOTED_CHARACTERS]
    cause = f"{shown!r} has no word that {lang} can read" if text.strip() else "the text is empty"
    return f"There is nothing to say: {cause}. Give words in Latin letters, or numbers."


class FrontEnd:
    """Everything from text to phones in one language. It needs no voice, and threads may share it."""

    def __init__(
        self,
        lang: str,
        *,
        prominence: Model | None = None,
        lexicon: PathLike | None = None,
        register: str = "normal",
        emoji: bool = False,
        urls: str = "short",
        punctuation: str = "none",
    ) -> None:
        self.lang, self.register = resolve_language(lang), register
        self.prominence = prominence or Style.default(self.lang).model("prominence")
        self.rules = postlexical_rules(self.lang, register)
        self._reader = Reader(
            self.lang, None if lexicon is None else Lexicon(lexicon, self.lang), emoji, urls, punctuation
        )

    def for_language(self, lang: str) -> "FrontEnd":
        """The front end for a passage in another language, with the settings that carry over."""
        if lang == self.lang:
            return self
        reader = self._reader
        return FrontEnd(
            lang, register=self.register, emoji=reader.emoji, urls=reader.urls, punctuation=reader.punctuation
        )

    def analyser(self) -> Analyser:
        """The memory of one text, which `drafts` needs."""
        return Analyser(self.lang, self._reader.lexicon)

    def realise(self, sentence: Sentence, text: str) -> Utterance:
        lexical = assemble(sentence, text, self.lang)
        strengths = self.prominence.predict(lexical, Prosody.blank(lexical))
        set_strengths(sentence, strengths.prominence.tolist(), strengths.boundary.tolist())
        connect(sentence, self.rules, self.lang)
        return assemble(sentence, text, self.lang)

    def drafts(self, document: Document, passage: Passage, analyser: Analyser) -> Iterator[Sentence]:
        return self._reader.sentences(document, passage, analyser)

    def sentences(self, text: str, *, lexical: bool = False) -> list[Utterance]:
        """Those of a plain text. With `lexical`, as a prominence model sees them."""
        drafts = self.drafts(read_document(text, ssml=False), Passage(text), self.analyser())
        return [assemble(one, text, self.lang) if lexical else self.realise(one, text) for one in drafts]

    def utterance(self, text: str, *, lexical: bool = False) -> Utterance:
        """The `sentences` of a text, as one."""
        parts = self.sentences(text, lexical=lexical)
        if not parts:
            raise TextError(nothing_to_say(text, self.lang))
        return join_utterances(parts)
