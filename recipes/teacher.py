"""Have one of Kokoro's voices read prompts, as a corpus to build a voice from. Its speech is synthetic.

    python recipes/teacher.py af_heart en-US SENTENCES.txt OUT --voices DIR [--sentences 500]

DIR is the `voices` folder of the npm package kokoro-js. Kokoro is given our phones and not the text, so that
it says what the aligner expects. A run that was stopped goes on where it ended.
"""

import argparse
import json
from itertools import islice
from pathlib import Path

import numpy as np
import onnxruntime
import soundfile
from huggingface_hub import hf_hub_download

import ttsprosody
from ttsprosody.core.phonetics.ipa import CODA, NUCLEUS
from ttsprosody.training.voices.prompts import Prompt, coverage_order, pairs_in

MODEL = "onnx-community/Kokoro-82M-v1.0-ONNX"
SAMPLE_RATE = 24000
_ENGLISH = {"eɪ": "A", "aɪ": "I", "aʊ": "W", "ɔɪ": "Y", "dʒ": "ʤ", "pʰ": "p", "tʰ": "t", "kʰ": "k", "ɫ": "l"}
SPELLINGS = {
    "en-US": _ENGLISH | {"oʊ": "O", "ɝ": "ɜɹ", "ɚ": "əɹ", "ɾ": "T"},
    "en-GB": _ENGLISH | {"əʊ": "Q", "æ": "a", "ɛə": "ɛː"},
}
"""Where Kokoro writes a phone otherwise than we do."""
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


def read_aloud(voice: Path, lang: str, lines: list[str], n_sentences: int, out: Path) -> None:
    letters = json.loads(Path(hf_hub_download(MODEL, "tokenizer.json")).read_bytes())["model"]["vocab"]
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    model = onnxruntime.InferenceSession(hf_hub_download(MODEL, "onnx/model.onnx"), options)
    styles = np.fromfile(voice, np.float32).reshape(-1, 1, 256)
    (out / "wavs").mkdir(parents=True, exist_ok=True)
    utts, rows = {line: ttsprosody.label(line, lang=lang) for line in lines}, []
    prompts = [Prompt(line, pairs_in(utt)) for line, utt in utts.items()]
    for number, (text, _) in enumerate(islice(coverage_order(prompts), n_sentences), 1):
        path = out / "wavs" / f"{number:04}.flac"
        if not path.exists():
            ids = [letters[letter] for letter in kokoro_phones(utts[text]) if letter in letters]
            given = {"input_ids": [[0, *ids, 0]], "style": styles[len(ids)], "speed": np.ones(1, np.float32)}
            audio = np.clip(0.7 * model.run(None, given)[0].ravel(), -1, 1)
            soundfile.write(part := path.with_suffix(".part"), audio, SAMPLE_RATE, format="FLAC")
            part.replace(path)
        rows.append(f"{path.stem}|{text}\n")
        (out / "metadata.csv").write_text("".join(rows), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("voice")
    parser.add_argument("lang")
    parser.add_argument("text", type=Path)
    parser.add_argument("out", type=Path)
    parser.add_argument("--voices", type=Path, required=True)
    parser.add_argument("--sentences", type=int, default=500)
    args = parser.parse_args()
    lines = args.text.read_text(encoding="utf-8").splitlines()
    read_aloud(args.voices / f"{args.voice}.bin", args.lang, lines, args.sentences, args.out)


if __name__ == "__main__":
    main()
