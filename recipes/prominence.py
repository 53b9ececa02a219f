"""Train the English `wavelet` prominence model on the Helsinki Prosody Corpus, and store it in a style.

    python -m recipes.prominence CORPORA [-o voices/styles/en-US]

It needs torch, huggingface_hub and safetensors. The style's other models are kept.
"""

import argparse
from pathlib import Path

import numpy as np
import torch

from recipes.helsinki import Item, overlapping, read_helsinki
from recipes.prominence_network import N_TARGETS, Sentence, train_network
from ttsprosody.files.cache import data_path
from ttsprosody.models.protocol import SLOTS
from ttsprosody.models.rules.prominence import RuleProminence
from ttsprosody.models.style import Style
from ttsprosody.models.wavelet_prominence import WaveletProminence
from ttsprosody.synthesis.frontend import FrontEnd

CLASS_LIMITS, SOFTNESS = (0.4, 1.2), 0.08
CREDIT = (
    "Trained on the Helsinki Prosody Corpus (Talman, Suni, Celikkanat, Kakouros, Tiedemann and Vainio 2019, "
    "CC BY 4.0), with word vectors from DistilBERT (Sanh et al. 2019, Apache-2.0)."
)


def labelled(item: Item, front_end: FrontEnd) -> Sentence:
    utt = front_end.utterance(item.text, lexical=True)
    spans = [utt.span(index) for index in range(len(utt.words))]
    targets = np.full((len(spans), N_TARGETS), np.nan)
    for word in item.words:
        if len(ours := overlapping(word, spans)) == 1:
            root = word.prominence_value**0.5
            # A word near the limit between two classes could as well have fallen into the other.
            reached = 1 / (1 + np.exp((np.sqrt(CLASS_LIMITS) - root) / SOFTNESS))
            targets[ours[0]] = *-np.diff([1, *reached, 0]), *np.eye(3)[word.boundary], root
    return Sentence(utt, targets)


def store(model: WaveletProminence, folder: Path) -> None:
    style = Style.load(folder) if folder.is_dir() else Style("en-US")
    models = {slot: {name: style.model(slot, name) for name in style.model_names(slot)} for slot in SLOTS}
    models["prominence"]["wavelet"] = model
    defaults, about = style.defaults | {"prominence": "wavelet"}, style.about | {"prominence_credit": CREDIT}
    folder.parent.mkdir(parents=True, exist_ok=True)
    Style(style.lang, models=models, defaults=defaults, about=about).save(folder)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpora", type=Path)
    parser.add_argument("-o", "--output", type=Path, default=data_path("voices", "styles", "en-US"))
    args = parser.parse_args()
    torch.manual_seed(0)
    front_end = FrontEnd("en-US", prominence=RuleProminence())
    sentences = [labelled(item, front_end) for item in read_helsinki(args.corpora / "en/helsinki/dev.txt")]
    store(WaveletProminence.over(train_network(sentences)), args.output)


if __name__ == "__main__":
    main()
