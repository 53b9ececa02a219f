"""Rebuild lexicon/aligner.npz, the aligner's acoustic model.

    python -m recipes.aligner CORPORA

Needs torch, espeak-ng and the MBROLA voices below. The first round learns from speech whose phone times
are known: MBROLA's, whose diphones their makers segmented, and the corpora that bring alignments. Each
later round aligns the other corpora with the network so far, and learns from them too.
"""

import argparse
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np
import torch

from recipes.aligner_network import CLASSES, Network, make_sample, train
from ttsprosody.core.phonetics.alphabets import sampa_to_ipa
from ttsprosody.core.phonetics.ipa import describe
from ttsprosody.corpus.align.acoustic import AcousticModel
from ttsprosody.corpus.align.aligner import align
from ttsprosody.corpus.align.landmarks import find_landmarks, settle
from ttsprosody.corpus.read import read_corpus
from ttsprosody.errors import InputError
from ttsprosody.files.cache import data_path
from ttsprosody.signal.audio import read_audio
from ttsprosody.signal.spectrum import FRAME_S, mel_power
from ttsprosody.synthesis.frontend import FrontEnd

CORPORA = {
    "en/slt": 12,
    "en/bdl": 16,
    "en/kathleen": 12,
    "de/kerstin": 12,
    "es/dona": 6,
    "es/css10_tux": 3,
    "fr/siwis": 4,
}
"""Each with its share of the training."""
VOICES = {
    "en": ("en/slt", 16, "us1 us2 us3 en1"),
    "de": ("de/kerstin", 9, "de1 de2 de3 de4 de5 de6 de7"),
    "es": ("es/css10_tux", 4, "es1 es2 mx1"),
    "fr": ("fr/siwis", 9, "fr1 fr2 fr3 fr4 fr5 fr6 fr7 ca1 ca2"),
}
"""Per language: the corpus whose text is spoken, its share of the training, and the voices."""
OWN_NAMES = {("en", "r"): "ɹ", ("en", "e"): "ɛ", ("es", "r"): "ɾ"}
N_SENTENCES, N_RECORDINGS = 100, 500
"""Per voice, and per corpus."""
LEAST_CONFIDENCE = 0.45
ROUNDS = (800, 2400)
"""The steps of training in each."""


def training_recordings(root, name):
    """A corpus less the prompts of slt's last tenth, which is held out throughout the project."""
    slt = read_corpus(root / "en/slt", alignments=False).recordings
    held_out = {recording.id for recording in slt[-(len(slt) // 10 + 1) :]}
    return [r for r in read_corpus(root / name, limit=N_RECORDINGS).recordings if r.id[:12] not in held_out]


def on_landmarks(samples):
    """The samples of one source, with their boundaries moved to the acoustic landmarks.

    Automatic alignments, and MBROLA's diphones too, start consonants before the spectrum changes, each by
    its own amount. A network would learn that, and learn to tell the sources apart. A boundary without a
    landmark moves as far as the source's others do where sonority goes the same way.
    """
    phones = [[describe(CLASSES[index]) if index > 0 else None for index in s.classes] for s in samples]
    marked = [find_landmarks(s.power, s.ends, chain) for s, chain in zip(samples, phones, strict=True)]
    shifts = np.concatenate([found - s.ends for s, (found, _) in zip(samples, marked, strict=True)])
    directions = np.concatenate([signs for _, signs in marked])
    falling, rising = (np.nanmedian(shifts[directions == sign]) for sign in (-1, 1))
    typical = np.array([falling, (falling + rising) / 2, rising])
    return [
        s._replace(ends=settle(s.power, np.where(np.isnan(found), s.ends + typical[signs + 1], found), chain))
        for s, chain, (found, signs) in zip(samples, phones, marked, strict=True)
    ]


def voice_ipa(lang, name):
    # de4 fuses a glottal stop with its vowel, so the boundary between them is not known.
    return "spn" if name[0] == "?" and name[1:] else OWN_NAMES.get((lang, name)) or sampa_to_ipa(name)


def synthetic(lang, voice, text, rng):
    """A sentence at an uneven pace, or None if eSpeak or the voice fails on it."""
    options = ["-s", str(rng.integers(135, 200)), "-p", str(rng.integers(30, 75))]
    command = ["espeak-ng", "-v", f"mb-{voice}", "-q", "--pho", *options, text]
    # eSpeak's warnings cut letters in half, so they are not always UTF-8.
    script = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace").stdout
    lines, phones, time_ms = [], [], 0
    for name, length, *pitch in [["_", 200], *filter(None, map(str.split, script.splitlines()))]:
        if not str(length).isdigit():
            return None
        name, length_ms = name.rstrip("/"), int(int(length) * np.exp(rng.normal(0, 0.3))) + 8
        lines.append(" ".join([name, str(length_ms), *pitch]))
        if name != "_":
            phones.append((time_ms / 1000, (time_ms + length_ms) / 1000, voice_ipa(lang, name)))
        time_ms += length_ms
    database = f"/usr/share/mbrola/{voice}/{voice}"
    done = subprocess.run(
        ["mbrola", database, "-", "-.wav"], input="\n".join(lines).encode(), capture_output=True
    )
    if done.returncode or not phones:
        return None
    audio = np.frombuffer(done.stdout[44:], "<i2").astype(np.float32) / 32768
    return make_sample(lang, mel_power(audio, int.from_bytes(done.stdout[24:28], "little")), phones)


def synthetic_groups(root, rng):
    for lang, (corpus, share, voices) in VOICES.items():
        texts = [recording.text for recording in training_recordings(root, corpus)]
        samples = []
        for voice in voices.split():
            with ThreadPoolExecutor(4) as pool:
                speak = partial(synthetic, lang, voice)
                made = list(pool.map(speak, rng.choice(texts, N_SENTENCES), rng.spawn(N_SENTENCES)))
            samples += on_landmarks(list(filter(None, made)))
            print(f"{voice}: {sum(map(bool, made))} sentences", flush=True)
        yield share, samples


def real_group(name, recordings, model):
    """Samples from (recording, mel power): by the corpus's own alignments, or else by `model`'s."""
    lang, samples = name.partition("/")[0], []
    front_end = FrontEnd(lang) if model and not recordings[0][0].alignment else None
    for recording, power in recordings:
        if recording.alignment:
            samples.append(make_sample(lang, power, recording.alignment.phones))
        elif front_end:
            with suppress(InputError):
                utt = front_end.utterance(recording.text)
                alignment = align(utt, power, len(power) * FRAME_S, model)
                if alignment.confidence > LEAST_CONFIDENCE:
                    samples.append(make_sample(lang, power, alignment.tiers(utt)["phones"]))
    print(f"{name}: {len(samples)} of {len(recordings)} recordings", flush=True)
    return [(CORPORA[name], on_landmarks(samples))] if samples else []


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("corpora", type=Path, help="the folder that holds en/slt and the others")
    parser.add_argument("-o", "--output", type=Path, default=data_path("lexicon", "aligner.npz"))
    args = parser.parse_args()

    torch.manual_seed(0)
    rng, network, model = np.random.default_rng(0), Network(), None
    made = list(synthetic_groups(args.corpora, rng))
    real = {
        name: [
            (r, mel_power(*read_audio(r.audio))) for r in training_recordings(args.corpora, name) if r.audio
        ]
        for name in CORPORA
    }
    for n_steps in ROUNDS:
        train(network, made + [g for name in real for g in real_group(name, real[name], model)], n_steps, rng)
        with tempfile.TemporaryDirectory() as scratch:
            network.export(Path(scratch, "round.npz"))
            model = AcousticModel(Path(scratch, "round.npz"))
    network.export(args.output)


if __name__ == "__main__":
    main()
