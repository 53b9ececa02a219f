"""Make the stored sample of a new style format: `python tests/stored/make_style.py style-2`.

A sample that has been released is never made again. It stands for the styles that users have.
"""

import json
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from ttsprosody import Prosody, Style, Synthesizer, model_class
from ttsprosody.core.columns import Table
from ttsprosody.core.languages import load_rules
from ttsprosody.models.protocol import SLOT_FIELDS, SLOTS
from ttsprosody.models.style import RULE_MODELS
from ttsprosody.models.wavelet_prominence import WaveletProminence
from ttsprosody.models.wavelet_prominence.cues import word_cues
from ttsprosody.models.wavelet_prominence.network import REACHES, Network, key, stems
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.training.examples import as_spoken, load_examples
from ttsprosody.training.styles.fitting import fit_style

LANG, WIDTH = "en-US", 6
TEXT = "When the usual ferry leaves, we should enjoy a thick beige jacket. Is the garden open?"


def small_network(utts):
    """Random weights for these sentences' words and cues: the format is the shipped network's."""
    random = np.random.default_rng(0)
    cue_keys = sorted({key(cue) for utt in utts for word in word_cues(utt) for cue in word})
    word_keys = sorted({key(stem) for utt in utts for stem in stems(utt)})
    shapes = {
        "cue_vectors": (len(cue_keys) + 1, WIDTH),
        "projection": (4, WIDTH),
        "layers": (len(REACHES), 3 * WIDTH, WIDTH),
        "biases": (len(REACHES), 1, WIDTH),
        "output": (WIDTH, 6),
        "output_bias": (1, 6),
    }
    return Network(
        {name: random.normal(0, 0.2, (2, *shape)).astype(np.float16) for name, shape in shapes.items()}
        | {
            "cue_keys": np.array(cue_keys, np.uint32),
            "word_keys": np.array(word_keys, np.uint32),
            "word_vectors": random.integers(-127, 128, (len(word_keys) + 1, 4), np.int8),
            "word_scale": np.full(4, 0.01, np.float32),
        }
    )


def trained_style():
    with tempfile.TemporaryDirectory() as folder, Synthesizer("us1") as tts:
        for number, text in enumerate(load_rules(LANG, "language")["sample_sentences"]):
            tts.speak(text).save(Path(folder, f"{number}.wav"))
            Path(folder, f"{number}.txt").write_text(text, encoding="utf-8")
        examples = load_examples(folder, LANG, jobs=1).examples
        pairs = as_spoken(examples, Style(LANG).model("prominence"))
        prior = {"prominence": {"wavelet": WaveletProminence.over(small_network([utt for utt, _ in pairs]))}}
        for slot in ("duration", "pitch"):
            prior[slot] = {
                "ensemble": model_class(slot, "ensemble")(n_networks=2, width=WIDTH, context=2).fit(pairs)
            }
        style = fit_style(examples, prior=Style(LANG, models=prior, defaults={"prominence": "wavelet"}))
        style.model("duration").keep_general(prior["duration"]["ensemble"])
        return style


def predictions(style):
    """An utterance, what the rules make of it, and what each learned model makes of both."""
    utt = FrontEnd(LANG, prominence=Style(LANG).model("prominence")).utterance(TEXT)
    given = Prosody.blank(utt)
    for slot in ("pauses", "duration"):
        given = Style(LANG).model(slot).predict(utt, given)
    given = replace(given, duration_ms=given.duration_ms.round(), pause_ms=given.pause_ms.round())
    tables = {name: table for name, table in vars(utt).items() if isinstance(table, Table)}
    yield "text", TEXT
    yield from ((name, {k: v.tolist() for k, v in vars(table).items()}) for name, table in tables.items())
    yield "given", {name: getattr(given, name).tolist() for name in ("pause_ms", "duration_ms")}
    for slot in SLOTS:
        for name in style.model_names(slot):
            if name != RULE_MODELS[slot] or name == "klatt":
                found = style.model(slot, name).predict(utt, given)
                yield f"{slot}.{name}", {k: getattr(found, k).round(4).tolist() for k in SLOT_FIELDS[slot]}


if __name__ == "__main__":
    target = Path(__file__).with_name(sys.argv[1])
    if target.exists():
        sys.exit(f"{target} exists. Give the name of a new format.")
    trained_style().save(target)
    parts = predictions(Style.load(target))
    rows = (f'"{name}": {json.dumps(part, ensure_ascii=False)}' for name, part in parts)
    target.with_name(f"{target.name}.json").write_text("{\n" + ",\n".join(rows) + "\n}\n", encoding="utf-8")
