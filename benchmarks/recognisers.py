"""Stand-in listeners: speech recognisers, with word errors, and a predictor of opinion scores.

Needs torch and transformers, and for the scores ``pip install --no-deps distillmos xls-r-sqa``.
"""

import hashlib
import re
import sys
import unicodedata
from contextlib import redirect_stdout
from functools import cache
from unittest import mock

import numpy as np

from benchmarks.peers import SAMPLE_RATE
from ttsprosody.files.cache import cache_directory
from ttsprosody.text.normalise import normalise

WAV2VEC2, WHISPER = "facebook/wav2vec2-base-960h", "openai/whisper-base"
_MOST_TOKENS = 60


@cache
def _load(name: str):
    import transformers

    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    kind = transformers.AutoModelForSpeechSeq2Seq if "whisper" in name else transformers.AutoModelForCTC
    return transformers.AutoProcessor.from_pretrained(name), kind.from_pretrained(name).eval()


def _recognise(clip: np.ndarray, name: str, lang: str) -> str:
    import torch

    processor, model = _load(name)
    inputs = processor(clip, sampling_rate=SAMPLE_RATE, return_tensors="pt")
    with torch.inference_mode():
        if "whisper" not in name:
            return processor.batch_decode(model(**inputs).logits.argmax(-1))[0]
        tokens = model.generate(**inputs, language=lang[:2], task="transcribe", max_new_tokens=_MOST_TOKENS)
    return processor.batch_decode(tokens, skip_special_tokens=True)[0]


def transcribe(clip: np.ndarray, name: str, lang: str) -> str:
    """What the recogniser hears. The result is kept, by the audio's content."""
    key = hashlib.sha256(f"{name} {lang[:2]}".encode() + clip.tobytes()).hexdigest()[:32]
    path = cache_directory() / "transcripts" / key
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(_recognise(clip, name, lang), encoding="utf-8")
    return path.read_text(encoding="utf-8")


@cache
def _distill_mos():
    # Only its command line needs torchaudio.
    sys.modules["torchaudio"] = mock.Mock()
    import distillmos

    del sys.modules["torchaudio"]
    with redirect_stdout(sys.stderr):
        return distillmos.ConvTransformerSQAModel().eval()


def opinion_score(clips: list[np.ndarray]) -> float:
    """The mean Distill-MOS, from 1 to 5, of the clips joined in threes."""
    import torch

    joined = (np.concatenate(clips[first : first + 3]) for first in range(0, len(clips) - 2, 3))
    with torch.inference_mode():
        return float(np.mean([float(_distill_mos()(torch.tensor(one)[None].float())) for one in joined]))


def words(text: str, lang: str) -> list[str]:
    """Lower-case words without punctuation. Digits, which Whisper writes, are spelled out."""
    if re.search(r"\d", text):
        text = " ".join(word.text for sentence in normalise(text, lang) for word in sentence.words)
    return re.findall(r"\w+(?:'\w+)*", unicodedata.normalize("NFC", text).lower().replace("’", "'"))


def word_errors(said: list[str], heard: list[str]) -> int:
    """The edit distance, capped at the number of words said so that a recogniser's loop counts once."""
    row = list(range(len(heard) + 1))
    for index, word in enumerate(said, 1):
        diagonal, row[0] = row[0], index
        for column, other in enumerate(heard, 1):
            diagonal, row[column] = (
                row[column],
                min(row[column] + 1, row[column - 1] + 1, diagonal + (word != other)),
            )
    return min(row[-1], len(said))
