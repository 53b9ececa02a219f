"""Rebuild the bundled voices from the corpora and settings in recipes/voices.yaml.

    python -m recipes.voices CORPORA [us-slt de-kerstin ...] [--teachers DIR]

DIR holds a folder for each synthetic speaker, as recipes/teacher.py writes it. The stages are those of
`ttsprosody voices build`, but the voice is kept as packed spectra, and its style is set to a pace.
"""

import argparse
import hashlib
import json
import shutil
import tempfile
from dataclasses import replace
from pathlib import Path

from recipes.styles import share
from ttsprosody import Style
from ttsprosody.core.languages import resolve_language
from ttsprosody.corpus.read import read_corpus
from ttsprosody.files.cache import load_yaml
from ttsprosody.mbrola.voice.bundled import FORMAT_VERSION, SUFFIX, bundled_folder, expand_spectra
from ttsprosody.mbrola.voice.database import MAKER, read_database
from ttsprosody.mbrola.voice.spectra import pack
from ttsprosody.models.protocol import SLOTS
from ttsprosody.training import fit_style
from ttsprosody.training.voices import Speaker, describe_voice, learn_speaker
from ttsprosody.training.voices.folder import STYLE_SUFFIX
from ttsprosody.training.voices.prompts import shipped_prompts

SETTINGS = Path(__file__).with_suffix(".yaml")
LICENCES = Path(__file__).with_name("licences")
SHARED_SLOTS = ("prominence", "pauses", "pitch")
_MOST_FOR_STYLE = 500


def write_spectra(folder: Path, speaker: Speaker, notes: list[str]) -> None:
    """The header tells what the spectra unpack to, so the database is made here too."""
    spectra, packed, database = speaker.spectra, pack(speaker.spectra), folder / folder.name
    header = {
        "format_version": FORMAT_VERSION,
        "sample_rate": spectra.sample_rate,
        "pitch_hz": spectra.pitch_hz,
        "symbols": spectra.symbols,
        "notes": notes,
    }
    database.write_bytes(content := expand_spectra(json.dumps(header).encode() + b"\n" + packed))
    header |= {
        "stored_pitch_hz": read_database(database).stored_pitch_hz,
        "n_bytes": len(content),
        "sha256": hashlib.sha256(content).hexdigest(),
    }
    database.with_suffix(SUFFIX).write_bytes(json.dumps(header).encode() + b"\n" + packed)


def write_style(folder: Path, speaker: Speaker, settings: dict, jobs: int | None) -> None:
    """The speaker's own timing, slower by one factor. Accents, pauses and melody are the language's."""
    lang, slower = speaker.symbols.lang, settings["slower"]
    examples = [
        replace(one, prosody=replace(one.prosody, duration_ms=one.prosody.duration_ms * slower))
        for one in speaker.examples[:_MOST_FOR_STYLE]
    ]
    own = [slot for slot in SLOTS if slot not in SHARED_SLOTS]
    style = fit_style(examples, prior=Style.default(lang), models=own, jobs=jobs, progress=True)
    style.about["voice_credit"] = settings["credit"]
    style.save(folder)
    share(folder, SHARED_SLOTS, lang)


def bundle(name: str, settings: dict, speaker: Speaker, jobs: int | None) -> None:
    lang, terms = speaker.symbols.lang, settings["licence"]
    notes = [f"{name}: a voice for {lang}, {MAKER}.", settings["credit"], f"Licence: {terms}"]
    with tempfile.TemporaryDirectory() as scratch:
        (folder := Path(scratch, name)).mkdir()
        write_spectra(folder, speaker, notes)
        write_style(folder / f"{name}{STYLE_SUFFIX}", speaker, settings, jobs)
        texts = [prompt.text for prompt in shipped_prompts(lang)]
        describe_voice(folder, name, speaker, settings["lang"], settings["sex"], texts)
        (folder / name).unlink()
        full_text = (LICENCES / f"{terms}.txt").read_text(encoding="utf-8")
        (folder / "LICENSE.txt").write_text("\n\n".join([*notes, full_text]), encoding="utf-8")
        shutil.rmtree(bundled_folder() / name, ignore_errors=True)
        shutil.copytree(folder, bundled_folder() / name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("voices", nargs="*")
    parser.add_argument("--teachers", type=Path, default=Path("teachers"))
    parser.add_argument("--jobs", type=int)
    args, voices = parser.parse_args(), load_yaml(SETTINGS)["voices"]
    for name in args.voices or voices:
        settings = voices[name]
        corpus = (
            args.teachers / settings["teacher"]
            if "teacher" in settings
            else args.corpora / settings["corpus"]
        )
        lang, limit = resolve_language(settings["lang"]), settings.get("limit")
        # Our aligner's boundaries make a clearer voice than those that come with slt.
        speaker = learn_speaker(
            read_corpus(corpus, limit=limit, alignments=False), lang, args.jobs, progress=True
        )
        bundle(name, settings, speaker, args.jobs)
        print(f"{name}: {speaker.coverage.speech_s / 60:.0f} minutes of speech", flush=True)


if __name__ == "__main__":
    main()
