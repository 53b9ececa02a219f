"""How many spoiled recordings are flagged, and how many intact ones.

    python -m benchmarks.faulty_recordings CORPORA

Each recording is spoiled in each way, and judged as `train` and `copy` judge it. Words are left out only
of texts that have six or more.
The thresholds were set on the speakers of `--tuning`, and the default is the others.
"""

import argparse
import os
import re
import tempfile
import zlib
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
import soundfile

from ttsprosody.corpus.measure import align_recording
from ttsprosody.corpus.measure.audio_file import AudioFile
from ttsprosody.corpus.read import read_corpus
from ttsprosody.errors import InputError
from ttsprosody.signal.audio import read_audio
from ttsprosody.synthesis.frontend import FrontEnd

SETS = {
    # The language, the ids of the speakers for tuning (if any), and the most recordings to take.
    "en/timit_sample": ("en-US", "^(falk|fbcg|ftlg|madc|marc|mbma)", 60),
    "en/bestiary": ("en-US", r"^contour_\d*[13579]_", 60),
    "es/commonvoice": ("es", r"^s\d[13579]", 60),
    "fr/commonvoice": ("fr", r"^s\d[13579]", 60),
    "fr/june": ("fr", "^$", 60),
    "de/kerstin": ("de", "^$", 40),
}
FILLERS = {"en-US": "very much", "de": "sehr gerne", "es": "muy bien", "fr": "très bien"}
CAUSES = {
    "intact": "",
    "last fifth cut off": "cut off",
    "wrong language": "language",
    "two words left out": "Add the words",
    "two words added": "is not said",
    "another's text": "belong together",
    "heavy reverberation": "reverbera",
    "badly clipped": "clipped",
    "own TextGrid": "",
    "TextGrid 0.5 s off": "Shift",
    "another's TextGrid": "belong together",
}
"""Each fault, with what a reason that names it holds."""
FEWEST_WORDS = 6


def recordings_of(root, name, tuning):
    _, pattern, most = SETS[name]
    found = [r for r in read_corpus(root / name).recordings if r.audio]
    found = [r for r in found if bool(re.search(pattern, r.id)) == tuning]
    return [found[index] for index in np.linspace(0, len(found) - 1, min(most, len(found))).astype(int)]


def reverberant(audio, rate, rng):
    """A room whose sound takes 0.8 to 1.5 s to fall by 60 dB, and is 5 to 10 dB above the direct sound."""
    time_s = np.arange(rate * 3 // 2) / rate
    room = rng.normal(size=len(time_s)) * 10 ** (-3 * time_s / rng.uniform(0.8, 1.5))
    room *= 10 ** (rng.uniform(5, 10) / 20) / np.linalg.norm(room)
    room[0] = 1
    size = 1 << (len(audio) + len(room)).bit_length()
    wet = np.fft.irfft(np.fft.rfft(audio, size) * np.fft.rfft(room, size))[: len(audio)]
    return 0.9 * wet / np.abs(wet).max()


def shifted(labels, shift_s):
    words, phones = (
        tuple(one._replace(start=one.start + shift_s, end=one.end + shift_s) for one in tier)
        for tier in (labels.words, labels.phones)
    )
    return labels._replace(words=words, phones=phones, duration_s=labels.duration_s + shift_s)


def spoiled(recording, lang, others):
    """The fault, language, recording and samples (None for its own) of each case."""
    rng, given = np.random.default_rng(zlib.crc32(recording.id.encode())), recording.alignment
    (audio, rate), plain = read_audio(recording.audio), replace(recording, alignment=None)
    yield "intact", lang, plain, None
    times = align_recording(FrontEnd(lang), recording, AudioFile(recording.audio)).alignment
    start_s, end_s = times.start_s[0], times.end_s[-1]
    yield "last fifth cut off", lang, plain, audio[: round((end_s - (end_s - start_s) / 5) * rate)]
    yield "heavy reverberation", lang, plain, reverberant(audio, rate, rng)
    gain = 10 ** (rng.uniform(18, 26) / 20) / np.abs(audio).max()
    yield "badly clipped", lang, plain, np.clip(gain * audio, -1, 1)
    yield "wrong language", rng.choice([other for other in FILLERS if other != lang]).item(), plain, None
    words = recording.text.split()
    place = rng.integers(len(words) + 1)
    longer = " ".join([*words[:place], FILLERS[lang], *words[place:]])
    yield "two words added", lang, replace(plain, text=longer), None
    if len(words) >= FEWEST_WORDS:
        place = rng.choice([i for i in range(len(words) - 1) if all(map(has_letters, words[i : i + 2]))])
        shorter = " ".join(words[:place] + words[place + 2 :])
        yield "two words left out", lang, replace(plain, text=shorter), None
    others = [r for r in others if r.text != recording.text]
    nearest = min(others, key=lambda r: abs(len(r.text) - len(recording.text)))
    yield "another's text", lang, replace(plain, text=nearest.text), None
    if not given:
        return
    yield "own TextGrid", lang, recording, None
    # The audio is made long enough for the labels, whose running past its end would give them away.
    room = np.resize(audio[: rate // 50], rate // 2)
    if rng.integers(2):
        yield "TextGrid 0.5 s off", lang, recording, np.append(room, audio)
    else:
        yield (
            "TextGrid 0.5 s off",
            lang,
            replace(recording, alignment=shifted(given, 0.5)),
            np.append(audio, room),
        )
    if fitting := [r for r in others if r.alignment and r.alignment.phones[-1].end < len(audio) / rate]:
        other = max(fitting, key=lambda r: r.alignment.phones[-1].end)
        yield "another's TextGrid", lang, replace(other, audio=recording.audio), None


def has_letters(word):
    return any(map(str.isalnum, word))


def cases(root, name, tuning, scratch):
    """The fault, front end, recording and audio of each case."""
    recordings = recordings_of(root, name, tuning)
    for recording in recordings:
        for fault, lang, case, samples in spoiled(recording, SETS[name][0], recordings):
            path = case.audio if samples is None else scratch / "spoiled.wav"
            if samples is not None:
                soundfile.write(path, samples, soundfile.info(case.audio).samplerate)
            yield fault, FrontEnd(lang), case, AudioFile(path)


def reason_for(front_end, recording, audio):
    try:
        aligned = align_recording(front_end, recording, audio)
    except InputError as error:
        return str(error)
    return aligned.alignment.mismatch(aligned.utt)


def main(scratch):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder that holds en/timit_sample and the others")
    parser.add_argument("--tuning", action="store_true", help="take the speakers that set the thresholds")
    parser.add_argument("--verbose", action="store_true", help="list each recording that is misjudged")
    args = parser.parse_args()
    made, flagged, named = Counter(), Counter(), Counter()
    for name in SETS:
        for fault, front_end, recording, audio in cases(args.corpora, name, args.tuning, scratch):
            reason = reason_for(front_end, recording, audio)
            made[fault, name] += 1
            flagged[fault, name] += bool(reason)
            named[fault] += bool(reason) and CAUSES[fault] in reason
            if args.verbose and bool(reason) != bool(CAUSES[fault]):
                print(f"{name} {recording.id}, {fault}: {recording.text!r} {reason}")
    print("| Fault |", " | ".join(SETS), "| All | With its cause |")
    for fault, cause in CAUSES.items():
        cells = [f"{flagged[fault, name]}/{made[fault, name]}" if made[fault, name] else "" for name in SETS]
        n_flagged, n_made = (sum(count[fault, name] for name in SETS) for count in (flagged, made))
        cells += [f"{n_flagged / n_made:.1%}", f"{named[fault] / n_made:.0%}" if cause else ""]
        print(f"| {fault} |", " | ".join(cells), "|")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TTSPROSODY_CACHE"] = folder
        main(Path(folder))
