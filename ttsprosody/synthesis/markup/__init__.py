"""What SSML does to the prosody that the models predicted."""

from collections.abc import Iterable, Iterator

from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_PHO_MS, RATE_RANGE
from ttsprosody.synthesis.markup.editor import Editor
from ttsprosody.synthesis.markup.prosody import apply_prosody
from ttsprosody.synthesis.sentence_plan import SentencePlan
from ttsprosody.text.documents.document import Document


def apply_markup(sentences: Iterable[SentencePlan], document: Document) -> Iterator[SentencePlan]:
    """The plans of a whole document, changed as its markup asks."""
    if not (plans := list(sentences)):
        return
    slowest_ms = sum(plan.duration_ms for plan in plans) / RATE_RANGE[0]
    for plan in plans:
        apply_prosody(plan, document)
    editor = Editor(plans, document)
    editor.breaks()
    for stretch in document.stretches:
        if stretch.duration_ms is not None:
            editor.duration(stretch, stretch.duration_ms)
    for stretch in reversed(document.stretches):
        if stretch.contour:
            editor.contour(stretch)
    editor.marks()
    plans[-1].is_last = True
    if (total_ms := sum(plan.duration_ms for plan in plans)) > slowest_ms + MAX_PHO_MS:
        raise TextError(
            f"The markup would make the speech last {total_ms / 3_600_000:,.1f} hours. "
            "Shorten its breaks and durations, or speak it in parts."
        )
    yield from plans
