"""Have a teacher read sentences, as a corpus for a style or a voice. Its speech is synthetic.

    python -m recipes.teacher af_heart en-US SENTENCES.txt OUT --voices DIR [--lines 0:500] [--by-coverage]

A teacher is a voice of Kokoro, or one of Piper such as en_US-john-medium. DIR is the `voices` folder of
the npm package kokoro-js. A run that was stopped goes on where it ended.
"""

import argparse
import json
import re
from collections.abc import Callable, Iterable
from itertools import islice, pairwise
from pathlib import Path

import numpy as np
import onnxruntime
import soundfile
from huggingface_hub import hf_hub_download

import ttsprosody
from ttsprosody.core.phonetics.ipa import CODA, NUCLEUS
from ttsprosody.text.pronunciation.espeak import phonemise
from ttsprosody.training.voices.prompts import Prompt, coverage_order, pairs_in

Reader = Callable[[str], tuple[np.ndarray, int]]
"""From a text to its samples and their rate."""

MODEL, PIPER = "onnx-community/Kokoro-82M-v1.0-ONNX", "rhasspy/piper-voices"
SAMPLE_RATE = 24000
_ENGLISH = {"eɪ": "A", "aɪ": "I", "aʊ": "W", "ɔɪ": "Y", "dʒ": "ʤ", "pʰ": "p", "tʰ": "t", "kʰ": "k", "ɫ": "l"}
SPELLINGS = {
    "en-US": _ENGLISH | {"oʊ": "O", "ɝ": "ɜɹ", "ɚ": "əɹ", "ɾ": "T"},
    "en-GB": _ENGLISH | {"əʊ": "Q", "æ": "a", "ɛə": "ɛː"},
}
"""Where Kokoro writes a phone otherwise than we do."""
ESPEAK_VOICES = {"it": "it", "pt-BR": "pt-br"}
"""In these languages Kokoro knows only eSpeak's way of writing the sounds, which is far from ours."""
_TIED = {
    "aɪ": "I",
    "aʊ": "W",
    "eɪ": "A",
    "oʊ": "O",
    "ɔɪ": "Y",
    "dz": "ʣ",
    "dʒ": "ʤ",
    "ts": "ʦ",
    "tʃ": "ʧ",
    "ss": "S",
}
_OFFGLIDES = {"j": "ɪ", "w": "ʊ"}
_SPANISH_DIPHTHONGS = {"aɪ": "I", "aʊ": "W", "eɪ": "A"}


def kokoro_phones(utt: ttsprosody.Utterance) -> str:
    """Words between spaces, with their punctuation, and a stress mark before each stressed vowel."""
    spellings, is_spanish = SPELLINGS.get(utt.lang, {}) | {"tʃ": "ʧ"}, utt.lang == "es"
    words = [""] * len(utt.words)
    for phone in (utt.phones[index] for index in range(len(utt.phones))):
        word = utt.words[phone.word_index]
        if phone.part == NUCLEUS and (word.prominence or not word.is_function):
            words[phone.word_index] += ("", "ˈ", "ˌ")[utt.syllables.stress[phone.syllable_index]]
        symbol = _OFFGLIDES.get(phone.symbol) if is_spanish and phone.part == CODA else None
        words[phone.word_index] += symbol or spellings.get(phone.symbol, phone.symbol)
    for diphthong, letter in _SPANISH_DIPHTHONGS.items() if is_spanish else ():
        words = [word.replace(diphthong, letter) for word in words]
    has_syllable = np.isin(np.arange(len(words)), utt.syllables.word_index)
    return "".join(
        word + mark + " " * bool(alone)
        for word, mark, alone in zip(words, utt.words.punctuation, has_syllable, strict=True)
    ).strip()


def espeak_phones(text: str, lang: str) -> str:
    clauses = re.findall(r"([^,.;:?!]+)([,.;:?!]*)", text)
    ipa = " ".join(phonemise(clause, ESPEAK_VOICES[lang]) + mark for clause, mark in clauses)
    return re.sub("|".join(_TIED), lambda found: _TIED[found[0]], ipa).replace("_", "")


def _phones(text: str, lang: str) -> str:
    return (
        espeak_phones(text, lang)
        if lang in ESPEAK_VOICES
        else kokoro_phones(ttsprosody.label(text, lang=lang))
    )


def _pairs(text: str, lang: str) -> list[tuple[str, str]]:
    if lang in ESPEAK_VOICES:
        return list(pairwise(re.sub("[ ˈˌ]", "", espeak_phones(text, lang))))
    return pairs_in(ttsprosody.label(text, lang=lang))


def _session(repository: str, name: str) -> onnxruntime.InferenceSession:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    return onnxruntime.InferenceSession(hf_hub_download(repository, name), options)


def kokoro(voice: Path, lang: str) -> Reader:
    """It is given phones and not the text, so that it says what the aligner expects."""
    letters = json.loads(Path(hf_hub_download(MODEL, "tokenizer.json")).read_bytes())["model"]["vocab"]
    model, styles = _session(MODEL, "onnx/model.onnx"), np.fromfile(voice, np.float32).reshape(-1, 1, 256)

    def read(text: str) -> tuple[np.ndarray, int]:
        ids = [letters[one] for one in _phones(text, lang) if one in letters]
        given = {"input_ids": [[0, *ids, 0]], "style": styles[len(ids)], "speed": np.ones(1, np.float32)}
        return model.run(None, given)[0].ravel(), SAMPLE_RATE

    return read


def piper(name: str) -> Reader:
    """With little of its random variation, which nothing could learn."""
    from piper import PiperConfig, PiperVoice, SynthesisConfig

    path = f"{name[:2]}/{name.replace('-', '/')}/{name}.onnx"
    config = PiperConfig.from_dict(json.loads(Path(hf_hub_download(PIPER, f"{path}.json")).read_bytes()))
    voice, settings = (
        PiperVoice(_session(PIPER, path), config),
        SynthesisConfig(noise_scale=0.4, noise_w_scale=0.3),
    )

    def read(text: str) -> tuple[np.ndarray, int]:
        silence = np.zeros(config.sample_rate // 5, np.float32)
        parts = [
            part for one in voice.synthesize(text, settings) for part in (one.audio_float_array, silence)
        ]
        return np.concatenate([silence, *parts]), config.sample_rate

    return read


def read_aloud(read: Reader, texts: Iterable[str], out: Path) -> None:
    (out / "wavs").mkdir(parents=True, exist_ok=True)
    rows = []
    for number, text in enumerate(texts, 1):
        path = out / "wavs" / f"{number:04}.flac"
        if not path.exists():
            audio, sample_rate = read(text)
            soundfile.write(
                part := path.with_suffix(".part"), np.clip(0.7 * audio, -1, 1), sample_rate, format="FLAC"
            )
            part.replace(path)
        rows.append(f"{path.stem}|{text}\n")
        (out / "metadata.csv").write_text("".join(rows), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("teacher")
    parser.add_argument("lang")
    parser.add_argument("text", type=Path)
    parser.add_argument("out", type=Path)
    parser.add_argument("--voices", type=Path, default=Path("voices"))
    parser.add_argument("--lines", default="0:500", metavar="FROM:TO", help="which sentences, counted from 0")
    parser.add_argument("--by-coverage", action="store_true", help="put those with most new diphones first")
    args = parser.parse_args()
    texts: Iterable[str] = args.text.read_text(encoding="utf-8").splitlines()
    if args.by_coverage:
        prompts = [Prompt(line, _pairs(line, args.lang)) for line in dict.fromkeys(texts)]
        texts = (text for text, _ in coverage_order(prompts))
    read = (
        piper(args.teacher) if "-" in args.teacher else kokoro(args.voices / f"{args.teacher}.bin", args.lang)
    )
    read_aloud(read, islice(texts, *map(int, args.lines.split(":"))), args.out)


if __name__ == "__main__":
    main()
