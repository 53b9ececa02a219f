"""One HTML file that shows how good a style is, lets it be heard, and says what its models learned."""

import base64
import logging
from collections.abc import Iterator, Sequence
from html import escape
from typing import Any

import numpy as np

from ttsprosody.corpus.measure import Example
from ttsprosody.errors import TtsProsodyError
from ttsprosody.models.protocol import SLOTS
from ttsprosody.models.registry import BEST
from ttsprosody.models.style import Style
from ttsprosody.signal.audio import Audio, read_audio, resample
from ttsprosody.signal.encoding import encode
from ttsprosody.synthesis.synthesizer import Synthesizer
from ttsprosody.training.examples import as_spoken
from ttsprosody.training.scoring import BASELINE, TITLES, Scores, plots, score_rows
from ttsprosody.training.scoring.curves import Curves, comparison_rows
from ttsprosody.training.scoring.targets import PHONE_SLOTS

logger = logging.getLogger(__name__)

_SAMPLES, _SAMPLE_WORDS, _SAMPLE_RATE = 2, 12, 16000
_CSS = """
body { font: 15px/1.45 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
table { border-collapse: collapse; margin: .6rem 0; font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .7rem; border-bottom: 1px solid #ddd; text-align: right; }
th:first-child, td:first-child { text-align: left; }
img { max-width: 100%; }
pre { background: #f5f5f5; padding: .8rem; white-space: pre-wrap; font-size: 12px; }
summary { cursor: pointer; }
.warning { background: #fff3cd; padding: .6rem; }
.players { display: flex; flex-wrap: wrap; gap: .5rem 1rem; font-size: 13px; }
figure { margin: 0; }
audio { width: 14rem; height: 2rem; }
"""


def _embedded(content: bytes, kind: str) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def _image(png: bytes, description: str) -> str:
    return f'<img alt="{escape(description)}" src="{_embedded(png, "image/png")}">'


def _table(rows: Sequence[Sequence[str]]) -> str:
    cells = (
        "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in row)
        for row in rows
        for tag in ["th" if row is rows[0] else "td"]
    )
    return f"<table>{''.join(f'<tr>{row}</tr>' for row in cells)}</table>"


def _player(label: str, audio: Audio, sample_rate: int) -> str:
    samples = resample(audio, sample_rate, _SAMPLE_RATE)
    flac = encode(0.7 * samples / max(np.abs(samples).max(), 1e-3), _SAMPLE_RATE, "flac")
    source = _embedded(flac, "audio/flac")
    return f'<figure><figcaption>{escape(label)}</figcaption><audio controls src="{source}"></audio></figure>'


def _players(style: Style, example: Example, text: str, scores: Scores) -> Iterator[str]:
    choices: dict[str, dict[str, Any]] = {"the style's defaults": {}}
    for slot in ("duration", "pitch"):
        names = [name for name in scores.get(slot, {}) if name not in (BASELINE, BEST)]
        choices |= {f"{slot} {name}": {slot: name} for name in names}
    try:
        if example.recording.audio:
            audio, rate = read_audio(example.recording.audio)
            audio = audio[round(example.offset_s * rate) :][: round(example.alignment.duration_s * rate)]
            yield _player("the speaker", audio, rate)
        for label, models in choices.items():
            speech = Synthesizer(lang=example.utt.lang, style=style, **models).speak(text, ssml=False)
            yield _player(label, speech.audio, speech.sample_rate)
    except TtsProsodyError as error:
        logger.warning("The report lacks some audio: %s", error)
        yield f'<p class="warning">{escape(str(error))}</p>'


def _samples(style: Style, examples: Sequence[Example], scores: Scores) -> Iterator[str]:
    yield "<h2>Listen</h2><p>These utterances were chosen by their length, not by their scores.</p>"
    by_length = sorted(
        range(len(examples)), key=lambda index: abs(len(examples[index].utt.words) - _SAMPLE_WORDS)
    )
    for index in sorted(by_length[:_SAMPLES]):
        example = examples[index]
        utt = as_spoken([example], style.model("prominence"))[0][0]
        text = utt.text[utt.tokens.start[0] : utt.tokens.end[-1]] + utt.words.punctuation[-1]
        yield f"<h3>{escape(example.id)}: {escape(text)}</h3>"
        yield f'<div class="players">{"".join(_players(style, example, text, scores))}</div>'
        yield _image(plots.sentence(utt, index, scores), "The speaker and the models, phone by phone")


def _descriptions(style: Style) -> Iterator[str]:
    yield "<h2>What the models learned</h2>"
    for slot in SLOTS:
        for name in style.model_names(slot) or [style.defaults[slot]]:
            yield f"<details><summary>{slot} <b>{escape(name)}</b></summary>"
            try:
                model = style.model(slot, name)
                yield f"<pre>{escape(str(model.describe()))}</pre>"
                if hasattr(model, "picture"):
                    yield _image(model.picture(), f"What the {slot} model {name} learned")
            except Exception as error:  # It may be anyone's code.
                yield f'<p class="warning">It cannot describe itself: {escape(str(error))}</p>'
            yield "</details>"


def html_report(
    title: str,
    style: Style,
    examples: Sequence[Example],
    scores: Scores,
    curves: Curves,
    notes: Sequence[str],
) -> str:
    """The report, which needs no other file and no network. `notes` are shown as warnings."""
    defaults = ", ".join(f"{slot} {name}" for slot, name in style.defaults.items())
    parts = [
        f"<h1>{escape(title)}</h1>",
        *(f'<p class="warning">{escape(note)}</p>' for note in notes),
        f"<p>{len(examples)} utterances, predicted from their text alone. Defaults: {escape(defaults)}.</p>",
        "<p>Intervals come from resampling whole utterances. Bias is predicted minus measured, and spread is "
        f"the predictions' standard deviation over the speaker's. {BASELINE} gives every phone its mean.</p>",
    ]
    for slot, by_name in scores.items():
        parts += [f"<h2>{TITLES[slot]}</h2>", _table(score_rows(slot, by_name))]
        if slot in PHONE_SLOTS:
            parts.append(_image(plots.scatter(slot, by_name), f"Predicted against measured {slot}"))
    if "duration" in scores:
        parts += _samples(style, examples, scores)
    if curves:
        parts += [
            "<h2>How much speech is needed</h2>",
            "<p>Ranked regression, fitted afresh on parts of this corpus.</p>",
            _image(plots.learning(curves), "Learning curves"),
            "<p>Fitted on the first 8 or 20 utterances, and scored on those after the twentieth:</p>",
            _table(comparison_rows(curves)),
        ]
    body = "\n".join([*parts, *_descriptions(style)])
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title><style>{_CSS}</style></head>\n<body>\n{body}\n</body></html>\n"
    )
