"""A page on a new voice: what was recorded, and its weakest diphones to hear and see."""

import io
from base64 import b64encode
from collections import Counter
from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.signal.audio import Audio
from ttsprosody.signal.encoding import encode
from ttsprosody.synthesis.synthesizer import Synthesizer
from ttsprosody.training.voices.coverage import Coverage, Pair
from ttsprosody.training.voices.prompts import Prompt, count_pairs

_N_WEAKEST, _N_NAMED = 20, 8
_ENOUGH = 3
_AROUND_S = 0.4
_WINDOW_S, _HOP_S, _RANGE_DB = 0.006, 0.002, 60
_STYLE = """\
body { font: 16px/1.5 system-ui, sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; padding: .5em; border-top: 1px solid #ccc }
tbody th { font-size: 1.3em; white-space: nowrap }
audio { display: block; width: 100%; min-width: 14em; margin-top: .5em }
figure { position: relative; margin: 0; width: 400px; max-width: 40vw }
img { display: block; width: 100%; height: 130px }
figure span { position: absolute; top: 0; bottom: 0; border: solid #d00; border-width: 0 1px }
@media (max-width: 40em) { th, td { display: block; border: 0; padding: .2em } figure { max-width: 85vw }
  thead { display: none } tr { display: block; border-top: 1px solid #ccc } }"""


def weakest(coverage: Coverage, needed: Counter[Pair]) -> list[Pair]:
    """The seldom recorded pairs, those first that speech needs most for each instance that they have."""
    rare = [pair for pair in needed if coverage.counts[pair] < _ENOUGH]
    return sorted(rare, key=lambda pair: (-needed[pair] / (1 + coverage.counts[pair]) ** 2, pair))


def summary(coverage: Coverage, prompts: Sequence[Prompt]) -> list[str]:
    """A few sentences, for the page and the terminal."""
    needed, n_pairs = count_pairs(prompts), (len(inventory(coverage.lang).phones) + 1) ** 2 - 1
    lines = [
        f"{coverage.speech_s / 60:.1f} minutes of speech hold {len(coverage.counts):,} of the {n_pairs:,} "
        f"pairs of phones, which cover {coverage.share_of(needed):.1%} of running text. "
        "The other diphones are made from halves."
    ]
    if absent := coverage.absent_phones(needed):
        lines.append(f"Never recorded, and so spoken as the nearest phone: {' '.join(absent)}")
    if weak := weakest(coverage, needed)[:_N_NAMED]:
        lines.append(f"The weakest diphones: {' '.join(map('-'.join, weak))}")
    return lines


def _spectrogram_png(audio: Audio, rate: int) -> bytes:
    from matplotlib.image import imsave

    window = np.hanning(round(_WINDOW_S * rate))
    frames = sliding_window_view(np.diff(audio), len(window))[:: round(_HOP_S * rate)]
    level_db = 20 * np.log10(np.abs(np.fft.rfft(frames * window, 256)).T + 1e-6)
    shades = np.clip((level_db.max() - level_db) / _RANGE_DB, 0, 1)
    imsave(png := io.BytesIO(), shades, vmin=0, vmax=1, cmap="gray", origin="lower")
    return png.getvalue()


def _row(pair: Pair, n_recorded: int, text: str, tts: Synthesizer) -> str | None:
    """None if the voice's own style says the sentence with other phones, or with a pause between the two."""
    speech = tts.speak(text)
    found = next((two for two in pairwise(speech.phones) if (two[0].phone, two[1].phone) == pair), None)
    if found is None:
        return None
    (left, right), rate = found, speech.sample_rate
    margin, middle = round(_AROUND_S * rate), round(left.end * rate)
    audio = np.pad(speech.audio, margin)[middle : middle + 2 * margin]
    before, after = (
        50 - 25 * (one.end - one.start) / _AROUND_S * (one.phone != SILENCE) for one in (left, right)
    )
    name = escape("-".join(pair))
    sound, picture = (b64encode(one).decode() for one in (encode(audio, rate), _spectrogram_png(audio, rate)))
    return (
        f'<tr><th>{name}</th><td>{n_recorded} ×</td><td><span lang="{tts.voice.lang}">{escape(text)}</span>'
        f'<audio controls aria-label="Hear {name}" src="data:audio/wav;base64,{sound}"></audio></td>'
        f'<td><figure><img alt="Spectrogram around {name}" src="data:image/png;base64,{picture}">'
        f'<span style="left: {before:.0f}%; right: {after:.0f}%"></span></figure></td></tr>'
    )


def _rows(coverage: Coverage, prompts: Sequence[Prompt], tts: Synthesizer) -> Iterator[str]:
    for pair in weakest(coverage, count_pairs(prompts))[:_N_WEAKEST]:
        rows = (_row(pair, coverage.counts[pair], one.text, tts) for one in prompts if pair in one.pairs)
        yield next(filter(None, rows), "")


def page(coverage: Coverage, prompts: Sequence[Prompt], tts: Synthesizer) -> str:
    """One file, with its sounds and pictures in it."""
    title = f"The voice {escape(tts.voice.name)}"
    paragraphs = "".join(f"<p>{escape(line)}</p>" for line in summary(coverage, prompts))
    rows = "\n".join(_rows(coverage, prompts, tts))
    return f"""<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>{title}</title><style>{_STYLE}</style>
<h1>{title}</h1>{paragraphs}
<h2>The weakest diphones</h2>
<p>Each was recorded fewer than {_ENOUGH} times. You hear {2 * _AROUND_S:g} s of a sentence around it,
and red lines mark it in the spectrogram. <code>_</code> is silence.
To mend them, record the sentences that
<code>ttsprosody voices prompts --missing-from FOLDER</code> gives, and build the voice again.</p>
<table><thead><tr><th>Diphone</th><th>Recorded</th><th>As the voice says it</th>
<th>Spectrogram</th></tr></thead>
<tbody>{rows}</tbody></table></html>
"""
