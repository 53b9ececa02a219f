"""The steps from a document to its sentences of `Speech`, which `Synthesizer` is the public face of."""

import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from ttsprosody.core.errors import TextError
from ttsprosody.core.files import PathLike
from ttsprosody.core.languages import base_language
from ttsprosody.core.limits import MAX_PHO_MS, MAX_SENTENCE_MS, RATE_RANGE
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.mbrola.program import Standby
from ttsprosody.mbrola.voice import Voice
from ttsprosody.synthesis.casting import choose_style, choose_voice
from ttsprosody.synthesis.frontend import FrontEnd, nothing_to_say
from ttsprosody.synthesis.narration import narrate
from ttsprosody.synthesis.performer import Performer
from ttsprosody.synthesis.piece import TAIL_MS, Cue, Piece, share_pauses
from ttsprosody.synthesis.rendering import render_utterance, silence
from ttsprosody.synthesis.speech import Mark, Speech
from ttsprosody.text.document import Document, Speaker

logger = logging.getLogger(__name__)

_CHANGE_OF_SPEAKER_MS = 60.0


def _apply_markup(pieces: Sequence[Piece], document: Document) -> None:
    from ttsprosody.synthesis.markup import apply_markup

    slowest_ms = sum(piece.duration_ms for piece in pieces) / RATE_RANGE[0]
    apply_markup(pieces, document)
    if (total_ms := sum(piece.duration_ms for piece in pieces)) > slowest_ms + MAX_PHO_MS:
        raise TextError(
            f"The markup would make the speech last {total_ms / 3_600_000:,.1f} hours. "
            "Shorten its breaks and durations, or speak it in parts."
        )


@dataclass(kw_only=True, eq=False)
class Pipeline:
    """Reads, predicts, applies markup and renders."""

    front_end: FrontEnd
    performer: Performer
    """Who speaks wherever markup names nobody else."""
    voice_dirs: Sequence[PathLike]
    strict: bool
    mbrola: Standby
    check_seconds: Callable[[float], None] = field(default=lambda _: None)
    """Is told how long a text's speech will be so far, before that is rendered, and may refuse it."""

    def speeches(self, document: Document, *, must_speak: bool = True) -> Iterator[Speech]:
        """Each sentence, at the sample rate of the first."""
        sample_rate = 0
        for piece in self.pieces(document):
            speech = self.render(piece.utt, piece.prosody, piece.performer.voice, piece.cues)
            sample_rate = sample_rate or speech.sample_rate
            yield replace(speech, is_ssml=document.is_ssml).resampled(sample_rate)
        if not sample_rate:
            yield self._wordless(document, must_speak)

    def pieces(self, document: Document) -> Iterable[Piece]:
        """Each sentence with its final prosody. Markup is planned, and so refused, as a whole."""
        pieces: Iterable[Piece] = self._predicted(document)
        if document.is_ssml and (pieces := list(pieces)):
            _apply_markup(pieces, document)
        pieces = self._measured(share_pauses(pieces, self.performer.manner.rate))
        return list(pieces) if document.is_ssml else pieces

    def render(self, utt: Utterance, prosody: Prosody, voice: Voice, cues: Sequence[Cue] = ()) -> Speech:
        return render_utterance(utt, prosody, voice, cues=cues, strict=self.strict, command=self.mbrola)

    def _predicted(self, document: Document) -> Iterator[Piece]:
        performers: dict[Speaker, Performer] = {}
        for utt, sentence, speaker in narrate(document, self.front_end, self.voice_dirs):
            if speaker not in performers:
                performers[speaker] = self._cast(speaker)
            piece = Piece(utt, performers[speaker].predict(utt), performers[speaker])
            piece.is_followed = sentence.ends_paragraph or sentence.ends_block
            if sentence.continues:
                piece.set_pause(-1, _CHANGE_OF_SPEAKER_MS * (3 if utt.words.punctuation[-1] else 1))
            yield piece

    def _measured(self, pieces: Iterable[Piece]) -> Iterator[Piece]:
        total_ms = 0.0
        for piece in pieces:
            total_ms += (duration_ms := piece.duration_ms)
            self.check_seconds(total_ms / 1000)
            if duration_ms > MAX_SENTENCE_MS:
                raise TextError(
                    f"The sentence that opens with {piece.utt.words.text[0]!r} would last over "
                    f"{MAX_SENTENCE_MS // 60_000} minutes. Cut it up, shorten its breaks, or raise the rate."
                )
            yield piece

    def _cast(self, speaker: Speaker) -> Performer:
        """The performer for a passage, which markup may give to another voice or language."""
        main, voice = self.performer, self.performer.voice
        same_language = base_language(speaker.lang) == base_language(self.front_end.lang)
        if speaker.voice:
            voice = Voice.load(speaker.voice, voice_dirs=self.voice_dirs)
        elif not same_language or speaker.sex not in ("", "neutral", voice.sex):
            voice = choose_voice(speaker.lang, self.voice_dirs, speaker.sex)
        if same_language:
            return main if voice is main.voice else Performer(voice, main.style, main.models, main.manner)
        return Performer(voice, choose_style(None, speaker.lang, voice), {}, main.manner)

    def _wordless(self, document: Document, must_speak: bool) -> Speech:
        def elapsed_ms(position: int) -> float:
            return sum(one.pause_ms for one in document.breaks_between(0, position))

        pause_ms = elapsed_ms(len(document.text))
        self.check_seconds(pause_ms / 1000)
        if not pause_ms:
            complaint = nothing_to_say(document.text, self.front_end.lang)
            if must_speak:
                raise TextError(complaint)
            logger.warning("%s", complaint)
        marks = tuple(Mark(name, elapsed_ms(position) / 1000) for position, name in document.marks)
        return replace(silence(self.performer.voice, pause_ms or TAIL_MS, document.text), marks=marks)
