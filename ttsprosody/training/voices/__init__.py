"""Building a voice: from a speaker's recordings to an MBROLA database, with its voice file and style."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ttsprosody.core.languages import resolve_language
from ttsprosody.corpus.measure import Example
from ttsprosody.corpus.read import Corpus, nothing_usable, read_corpus, warn_of_skipped
from ttsprosody.errors import InputError, require_extra, unknown_choice
from ttsprosody.files.reading import PathLike
from ttsprosody.files.writing import atomic_directory
from ttsprosody.mbrola.voice import Voice
from ttsprosody.mbrola.voice.database import MAKER
from ttsprosody.mbrola.voice.description import SEXES, region_of
from ttsprosody.mbrola.voice.frames import make_database
from ttsprosody.mbrola.voice.spectra import VoiceSpectra
from ttsprosody.models.style import Style
from ttsprosody.parallel.batches import one_blas_thread
from ttsprosody.parallel.workers import open_workers
from ttsprosody.synthesis.synthesizer import Synthesizer
from ttsprosody.training.examples import examples_of
from ttsprosody.training.styles.fitting import fit_style
from ttsprosody.training.voices import report
from ttsprosody.training.voices.coverage import SUFFIX as COVERAGE_SUFFIX
from ttsprosody.training.voices.coverage import Coverage
from ttsprosody.training.voices.folder import PAGE_SUFFIX, STYLE_SUFFIX, check_place, write_voice_file
from ttsprosody.training.voices.instances import measure_instances
from ttsprosody.training.voices.prompts import shipped_prompts
from ttsprosody.training.voices.recordings import check_enough, speech_s, survey
from ttsprosody.training.voices.regression import family, fit_halves
from ttsprosody.training.voices.sharpening import set_level, sharpen
from ttsprosody.training.voices.symbols import Symbols

_NO_LICENCE = "all rights reserved"
_N_GAIN_SENTENCES = 30


class Speaker(NamedTuple):
    """What a corpus tells of the sound of its speaker."""

    spectra: VoiceSpectra
    symbols: Symbols
    coverage: Coverage
    examples: Sequence[Example]


def learn_speaker(
    recordings: Corpus, lang: str, jobs: int | None = 1, cluster: str | None = None, progress: bool = False
) -> Speaker:
    """Every stage from the recordings to the spectra, in order."""
    rate = survey(recordings)
    with open_workers(jobs, cluster) as workers:
        examples, skipped = examples_of(recordings, lang, workers, progress)
    symbols = Symbols(lang, (example.utt for example in examples if example.tracks))
    instances, used, left_out = measure_instances(examples, symbols, rate, jobs, progress)
    if instances is None:
        raise nothing_usable(recordings.path, skipped + left_out)
    warn_of_skipped(skipped + left_out)
    check_enough(used, lang)
    halves = fit_halves(instances, symbols.ipa, jobs, progress)
    is_vowel = np.array([family(phone) == "vowel" for phone in symbols.ipa[:-1]])
    with one_blas_thread():
        sharpen(halves, instances, rate)
        set_level(halves, is_vowel * np.bincount(instances.symbol, minlength=len(is_vowel)), rate)
    pitch_hz = round(used[0].prosody.reference_hz, 1)
    spectra = VoiceSpectra(sample_rate=rate, pitch_hz=pitch_hz, symbols=symbols.names, halves=halves)
    return Speaker(spectra, symbols, Coverage.of(instances, symbols.ipa, lang, speech_s(used)), examples)


def describe_voice(
    folder: Path, name: str, speaker: Speaker, tag: str, sex: str | None, texts: list[str]
) -> Voice:
    """Write the voice file beside a database and a style. A country in the language's `tag` is kept."""
    lang, region = speaker.symbols.lang, region_of(tag)
    facts = {
        "lang": f"{lang}-{region}" if region and "-" not in lang else lang,
        "sex": sex,
        "pitch_hz": speaker.spectra.pitch_hz,
        "style": name + STYLE_SUFFIX,
    }
    phones = speaker.symbols.description()
    return write_voice_file(folder / f"{name}.yaml", facts, phones, texts[:_N_GAIN_SENTENCES])


def build(
    corpus: PathLike,
    output: PathLike,
    *,
    lang: str,
    licence: str | None,
    sex: str | None,
    jobs: int | None,
    cluster: str | None,
    progress: bool,
    **reading: Any,
) -> tuple[Voice, list[str]]:
    """`build_voice`, with what there is to say of the voice's coverage."""
    # Every mistake in the options shows before the slow work starts.
    require_extra("train", "Building a voice")
    tag, lang, folder = lang, resolve_language(lang), check_place(output)
    if sex not in (None, *SEXES):
        raise InputError(unknown_choice("sex", str(sex), SEXES))
    name, terms = folder.name, " ".join(str(licence or "").replace("\0", " ").split()) or _NO_LICENCE
    with atomic_directory(folder) as scratch:
        speaker = learn_speaker(read_corpus(corpus, **reading), lang, jobs, cluster, progress)
        notes = [f"{name}: a voice for {lang}, {MAKER}.", f"Licence: {terms}"]
        with one_blas_thread():
            (scratch / name).write_bytes(make_database(speaker.spectra, notes))
        style = fit_style(speaker.examples, prior=Style.default(lang), jobs=jobs, progress=progress)
        style.save(scratch / (name + STYLE_SUFFIX))
        prompts = shipped_prompts(lang)
        voice = describe_voice(scratch, name, speaker, tag, sex, [prompt.text for prompt in prompts])
        speaker.coverage.save(scratch / (name + COVERAGE_SUFFIX))
        with Synthesizer(voice=voice) as tts:
            page = report.page(speaker.coverage, prompts, tts)
        (scratch / (name + PAGE_SUFFIX)).write_text(page, encoding="utf-8", newline="\n")
        check_place(output)  # Minutes have passed.
    return Voice.load(folder / name), report.summary(speaker.coverage, prompts)


def build_voice(
    corpus: PathLike,
    output: PathLike,
    *,
    lang: str,
    licence: str | None = None,
    sex: str | None = None,
    limit: int | None = None,
    jobs: int | None = 1,
    cluster: str | None = None,
    encoding: str | None = None,
    progress: bool = False,
) -> Voice:
    """Make a voice from one speaker's recordings. Build only from a speaker who has agreed to it.

    The same recordings give the same files. The parameters from `limit` on are those of `load_examples`.

    Parameters
    ----------
    output
        The folder to write, whole or not at all. Its name is the voice's. It replaces an earlier build.
    licence
        The terms of use, for the notes in the database. Without them, all rights are reserved.
    sex
        ``female`` or ``male``, by which SSML and the server can ask for the voice.
    """
    voice, _ = build(
        corpus,
        output,
        lang=lang,
        licence=licence,
        sex=sex,
        limit=limit,
        jobs=jobs,
        cluster=cluster,
        encoding=encoding,
        progress=progress,
    )
    return voice
