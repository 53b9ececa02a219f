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
from ttsprosody.core.script import script
from ttsprosody.files.cache import cache_directory
from ttsprosody.text.normalise import normalise
from ttsprosody.text.normalise.conventions import WORD

WAV2VEC2, WHISPER = "facebook/wav2vec2-base-960h", "openai/whisper-base"
WHISPER_SMALL = "openai/whisper-small"
"""It knows more languages. It runs through the package faster-whisper, with weights of eight bits."""
_MOST_TOKENS = 60
_SAME_LETTERS = str.maketrans("’şţ", "'șț")
_TOKENS_PER_SECOND = 14


@cache
def _load(name: str):
    import transformers

    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    kind = transformers.AutoModelForSpeechSeq2Seq if "whisper" in name else transformers.AutoModelForCTC
    return transformers.AutoProcessor.from_pretrained(name), kind.from_pretrained(name).eval()


@cache
def _quantised(name: str):
    import ctranslate2
    from huggingface_hub import hf_hub_download
    from tokenizers import Tokenizer

    if not (folder := cache_directory() / "recognisers" / name).exists():
        ctranslate2.converters.TransformersConverter(name).convert(str(folder), quantization="int8")
    model = ctranslate2.models.Whisper(str(folder), compute_type="int8", intra_threads=1)
    return Tokenizer.from_file(hf_hub_download(name, "tokenizer.json")), model


def _recognise_quickly(clip: np.ndarray, name: str, lang: str) -> str:
    """It hears ten seconds, or the clip and two more, and not Whisper's usual thirty: a third of the work."""
    from ctranslate2 import StorageView
    from faster_whisper.feature_extractor import FeatureExtractor

    tokenizer, model = _quantised(name)
    seconds = len(clip) // SAMPLE_RATE + 1
    window_s = min(max(seconds + 2, 10), 30)
    features = FeatureExtractor()(np.pad(clip, (0, window_s * SAMPLE_RATE)))[None, :, : 100 * window_s].copy()
    prompt = ["<|startoftranscript|>", f"<|{lang[:2]}|>", "<|transcribe|>", "<|notimestamps|>"]
    most = min(2 * _TOKENS_PER_SECOND * (seconds + 1), 448)
    heard = model.generate(StorageView.from_array(features), [prompt], beam_size=1, max_length=most)
    return tokenizer.decode(heard[0].sequences_ids[0])


def _recognise(clip: np.ndarray, name: str, lang: str) -> str:
    if name == WHISPER_SMALL:
        return _recognise_quickly(clip, name, lang)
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
        text = " ".join(
            word.text for sentence in normalise(text, lang, quiet=True) for word in sentence.words
        )
    plain = script(lang).lower(unicodedata.normalize("NFC", text)).translate(_SAME_LETTERS)
    return re.findall(WORD, plain)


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
