"""What SSML does to the predicted prosody."""

from collections.abc import Iterable, Iterator

from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_PHO_MS, RATE_RANGE
from ttsprosody.synthesis.edits.tones import draw_tones, with_room
from ttsprosody.synthesis.edits.tones.placing import PitchScale
from ttsprosody.synthesis.markup.spans import Editor
from ttsprosody.synthesis.markup.words import apply_delivery, word_delivery
from ttsprosody.synthesis.sentence_plan import SentencePlan
from ttsprosody.text.documents.document import Document


def apply_markup(sentences: Iterable[SentencePlan], document: Document) -> Iterator[SentencePlan]:
    """The plans of a whole document, changed as its markup asks."""
    if not (plans := list(sentences)):
        return
    slowest_ms = sum(plan.prosody.total_ms for plan in plans) / RATE_RANGE[0]
    scales = []
    for plan in plans:
        apply_delivery(plan, delivery := word_delivery(plan, document))
        scales.append(
            PitchScale(delivery.range_factor * plan.setup.options.pitch_range, delivery.shift_semitones)
        )
        if plan.prosody.tones:
            plan.prosody = with_room(plan.utt, plan.prosody, scales[-1])
    editor = Editor(plans, document)
    editor.breaks()
    for stretch in document.stretches:
        if stretch.duration_ms is not None:
            editor.duration(stretch, stretch.duration_ms)
    for plan, scale in zip(plans, scales, strict=True):
        if toned := {word for word, _ in plan.prosody.tones}:
            plan.prosody = draw_tones(plan.utt, plan.prosody, toned, scale)
    for stretch in reversed(document.stretches):
        if stretch.contour:
            editor.contour(stretch)
    editor.marks()
    plans[-1].is_last = True
    if (total_ms := sum(plan.prosody.total_ms for plan in plans)) > slowest_ms + MAX_PHO_MS:
        raise TextError(
            f"The markup would make the speech last {total_ms / 3_600_000:,.1f} hours. "
            "Shorten its breaks and durations, or speak it in parts."
        )
    yield from plans
