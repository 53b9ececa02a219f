"""Text to `Utterance`, for speaking and training alike. It needs no voice."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cache
from typing import TYPE_CHECKING

from ttsprosody.core.draft import Draft
from ttsprosody.core.languages import resolve_language
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.script import cure_for_unreadable
from ttsprosody.core.syllables import syllabify_words
from ttsprosody.core.utterance import Utterance, assemble, join_utterances
from ttsprosody.errors import InputError, TextError, unknown_choice
from ttsprosody.files.reading import PathLike
from ttsprosody.mbrola.engine import Engine
from ttsprosody.models.protocol import Model
from ttsprosody.models.style import Style
from ttsprosody.synthesis.voice_selection import resolve_requests
from ttsprosody.text.analysis import Discourse, normalise_passage, pronounce_words, tag_words
from ttsprosody.text.checking import check_language
from ttsprosody.text.documents import read_document
from ttsprosody.text.documents.document import Document
from ttsprosody.text.normalise.spoken_punctuation import spoken_marks
from ttsprosody.text.phonology.phrasing import mark_breaks, mark_tunes, place_accents
from ttsprosody.text.phonology.postlexical import REGISTERS, apply_postlexical_rules
from ttsprosody.text.phonology.tails import mark_tails

if TYPE_CHECKING:
    from ttsprosody.text.lexicon import Lexicon

URL_READINGS = ("short", "domain")
_QUOTED_CHARACTERS = 40


def nothing_to_say(text: str, lang: str) -> str:
    """Word the complaint about a text without a word that can be spoken."""
    shown = " ".join(text[: 10 * _QUOTED_CHARACTERS].split())[:_QUOTED_CHARACTERS]
    if not text.strip():
        return "There is nothing to say: the text is empty. Give words or numbers."
    is_foreign = any(letter.isalpha() and not letter.isascii() for letter in shown)
    cure = cure_for_unreadable(shown, lang) if is_foreign and shown[0] != "<" else "Give words or numbers."
    return f"There is nothing to say: {shown!r} has no word that {lang} can read. {cure}"


def complain_of_silence(text: str, lang: str, allow_empty: bool) -> None:
    if not allow_empty:
        raise TextError(nothing_to_say(text, lang))
    logging.getLogger(__name__).warning("%s", nothing_to_say(text, lang))


@cache
def _default_prominence(lang: str) -> Model:
    return Style.default(lang).model("prominence")


def lexical_utterance(draft: Draft) -> Utterance:
    """An analysed sentence as a prominence model sees it: in citation forms, with breaks at punctuation."""
    syllabify_words(draft)
    mark_tunes(draft)
    return assemble(draft)


@dataclass(eq=False, repr=False)
class FrontEnd:
    """The settings for reading text. Threads may share it, and it can be sent to a worker.

    `prominence` and `lexicon` hold only for `lang`, and not for a passage that markup puts in another one.
    """

    lang: str
    _: KW_ONLY
    region: str = ""
    """The country of the tag or the voice, such as ``MX``, which decides how notation is read."""
    prominence: Model | None = None
    """None is that of the language's default style."""
    lexicon: "Lexicon | None" = None
    register: str = "normal"
    emoji: bool = False
    urls: str = "short"
    punctuation: str = "none"
    voice_dirs: Sequence[PathLike] = ()
    engine: Engine | None = None
    """Markup may ask only for voices that it renders."""

    def __post_init__(self) -> None:
        self.lang = resolve_language(self.lang)
        if self.register not in REGISTERS:
            raise InputError(unknown_choice("register", self.register, REGISTERS))
        if self.urls not in URL_READINGS:
            raise InputError(unknown_choice("way to read URLs", self.urls, URL_READINGS))
        spoken_marks(self.punctuation)
        check_language(self.lang)

    def analyse(self, document: Document) -> Iterator[Draft]:
        """All that the text alone decides, sentence by sentence."""
        discourses: dict[str, Discourse] = {}
        requests = resolve_requests(document.passages, self.lang, self.voice_dirs, self.engine)
        for passage, (lang, voice, sex), region in requests:
            if lang not in discourses:
                discourses[lang] = Discourse(new_paragraph=passage.starts_paragraph)
            lexicon = self.lexicon if lang == self.lang else None
            for draft in normalise_passage(
                passage,
                document,
                lang,
                lexicon,
                emoji=self.emoji,
                urls=self.urls,
                punctuation=self.punctuation,
                region=region or (self.region if lang == self.lang else ""),
            ):
                tag_words(draft)
                pronounce_words(draft, lexicon)
                discourses[lang].mark_given(draft)
                mark_breaks(draft)
                draft.voice, draft.sex, draft.region = voice, sex, region
                yield draft
            if passage.ends in ("paragraph", "block"):
                discourses.clear()

    def realise(self, draft: Draft) -> Utterance:
        """An analysed sentence as connected speech. This changes the draft, so it can be done only once."""
        model = (
            self.prominence
            if self.prominence and draft.lang == self.lang
            else _default_prominence(draft.lang)
        )
        lexical = lexical_utterance(draft)
        strengths = model.predict(lexical, Prosody.blank(lexical))
        place_accents(draft, strengths.prominence.tolist(), strengths.boundary.tolist())
        mark_tunes(draft, mark_tails(draft))
        if any(word.accent for word in draft.words):
            from ttsprosody.text.documents.tones import place_tones

            place_tones(draft)
        apply_postlexical_rules(draft, self.register)
        return assemble(draft)

    def sentences(
        self, text: str, ssml: bool | None = None, *, allow_empty: bool = False
    ) -> Iterator[Utterance]:
        """Each sentence of a text or SSML, as it would be spoken."""
        utt = None
        for draft in self.analyse(read_document(text, ssml=ssml, lang=self.lang)):
            yield (utt := self.realise(draft))
        if utt is None:
            complain_of_silence(text, self.lang, allow_empty)

    def read(self, text: str) -> list[Draft]:
        """The analysed sentences of a plain text, of which there must be some."""
        if drafts := list(self.analyse(read_document(text, ssml=False))):
            return drafts
        raise TextError(nothing_to_say(text, self.lang))

    def utterance(self, text: str, *, lexical: bool = False) -> Utterance:
        """A plain text as one utterance. With `lexical`, as a prominence model sees it."""
        return join_utterances(list(map(lexical_utterance if lexical else self.realise, self.read(text))))


def rule_front_end(lang: str) -> FrontEnd:
    """One whose accents and breaks come from the language's rules, and from no trained style."""
    return FrontEnd(lang, prominence=Style(lang).model("prominence"))
