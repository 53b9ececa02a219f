"""The voices that come with the package."""

import hashlib
import json
import subprocess

import numpy as np
import pytest

from ttsprosody import Style, Synthesizer, Voice, VoiceError
from ttsprosody.cli.espeak.flags import Flags
from ttsprosody.core.languages import load_rules
from ttsprosody.mbrola.engine import Engine
from ttsprosody.mbrola.engine.level import TARGET_DBFS, level_dbfs
from ttsprosody.mbrola.engine.program import find_mbrola, installed_mbrola
from ttsprosody.mbrola.voice import bundled, folders
from ttsprosody.mbrola.voice.database import read_database
from ttsprosody.mbrola.voice.spectra import ENVELOPE, N_POINTS, VoiceSpectra, envelope_bands_hz, pack, unpack
from ttsprosody.server.catalogue import Catalogue

DEFAULTS = {"en-US": "us-slt", "en-GB": "gb-emma", "de": "de-kerstin", "es": "es-dora", "fr": "fr-siwis"}
DEFAULTS |= {"nl": "nl-nathalie", "it": "it-sara", "pt-BR": "br-dora", "pt-PT": "br-dora"}
every_voice = pytest.mark.parametrize("name", bundled.bundled_voices())


@pytest.fixture
def install_only(tmp_path, monkeypatch):
    """Hides the classic voices, but for those named."""

    def install(*names):
        for name in names:
            (tmp_path / name).symlink_to(Voice.load(name).path)
        monkeypatch.setenv("TTSPROSODY_MBROLA", installed_mbrola() or "")
        monkeypatch.setenv("TTSPROSODY_VOICES", str(tmp_path))
        monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "none"))
        monkeypatch.setattr(folders, "SYSTEM_FOLDERS", ())

    return install


@every_voice
def test_it_unpacks_to_the_database_that_was_measured(name):
    """A change to the vocoder fails here: run recipes/voices.py, and measure the voices again."""
    database = Voice.load(name).database
    content = database.path.read_bytes()
    assert hashlib.sha256(content).hexdigest() == database.digest
    real = read_database(database.path)
    facts = ("sample_rate", "stored_pitch_hz", "silence", "phones", "diphones")
    assert all(getattr(real, fact) == getattr(database, fact) for fact in facts)
    assert (
        b"Licence: " in content[-1000:] and "Licence: " in database.file.with_name("LICENSE.txt").read_text()
    )


@every_voice
@pytest.mark.linux
def test_plain_mbrola_speaks_it_at_the_common_level_without_repair_warning_or_clipping(name):
    tts = Synthesizer(name, strict=True)
    speech = tts.speak(" ".join(load_rules(tts.voice.lang, "language")["sample_sentences"]))
    command = [*find_mbrola(), tts.voice.path, "-", "-.raw"]
    done = subprocess.run(command, input=speech.pho.encode(), capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    assert np.abs(np.frombuffer(done.stdout, "<i2")).max() < 30000
    rate = speech.sample_rate
    words = np.concatenate(
        [speech.audio[int(one.start * rate) : int(one.end * rate)] for one in speech.words]
    )
    assert level_dbfs(words) == pytest.approx(TARGET_DBFS, abs=1)


@every_voice
def test_its_style_has_every_model_of_its_languages(name):
    voice = Voice.load(name)
    own, usual = Style.load(voice.style), Style.default(voice.lang)
    for slot in own.defaults:
        assert own.model(slot) is not None
        assert {type(own.model(slot, one)) for one in usual.model_names(slot)} == {
            type(usual.model(slot, one)) for one in usual.model_names(slot)
        }


def test_they_stay_within_25_mb():
    n_bytes = sum(path.stat().st_size for path in bundled.bundled_folder().rglob("*") if path.is_file())
    assert n_bytes < 25e6


def test_these_languages_speak_without_a_classic_voice(install_only):
    install_only()
    assert {lang: Synthesizer(lang=lang).voice.name for lang in DEFAULTS} == DEFAULTS
    catalogue = Catalogue()
    assert {lang: catalogue.voice_for(lang).name for lang in DEFAULTS} == DEFAULTS
    assert (catalogue.default_voice.name, catalogue.voice_for(None, "male").name) == ("us-slt", "us-bdl")


def test_an_installed_voice_that_can_speak_is_chosen_before_a_bundled_one(install_only):
    install_only("de4", "en1")
    chosen = {"en-US": "en1", "de": "de4", "fr": "fr-siwis"}
    assert {lang: Synthesizer(lang=lang).voice.name for lang in chosen} == chosen
    assert {lang: Catalogue().voice_for(lang, "female").name for lang in chosen} == chosen


def test_a_bundled_voice_gives_way_only_to_bundled_ones():
    ssml = '<speak>Hi. <voice gender="male">Hello.</voice> <lang xml:lang="es">Hola.</lang></speak>'
    assert [str(part.voice) for part in Synthesizer("us-slt").speak(ssml).parts] == [
        "us-slt",
        "us-bdl",
        "es-dora",
    ]
    catalogue = Catalogue(voice="us-bdl")
    assert [catalogue.voice_for(lang).name for lang in ("en-US", "de")] == ["us-bdl", "de-kerstin"]


def test_a_damaged_default_is_not_passed_over_in_silence(install_only, tmp_path, caplog):
    (tmp_path / "us1").write_bytes(b"MBROLA2.060")
    install_only()
    assert Synthesizer().voice.name == "us-slt" and "us1 is damaged" in caplog.text


def test_the_list_tells_them_from_the_classic_voices(cli):
    records = {one["name"]: one for one in json.loads(cli("voices", "--json").out)["voices"]}
    assert {name for name, one in records.items() if one["bundled"]} == {*DEFAULTS.values(), "us-bdl"}
    assert read_database(Voice.load(records["es-dora"]["path"]).path).sample_rate == 24000


def test_espeaks_flags_do_not_take_the_name_for_a_language():
    assert Flags(["-v", "de-kerstin"]).synthesizer_options()["voice"] == "de-kerstin"
    assert Flags(["-v", "mb/mb-us-slt"]).synthesizer_options()["voice"] == "us-slt"


def test_a_cache_that_is_damaged_or_cannot_be_written_does_no_harm(tmp_path, monkeypatch, caplog):
    monkeypatch.setattr(bundled, "_spare_places", {})
    monkeypatch.setattr(bundled, "cache_directory", lambda: tmp_path / "cache")
    voice = Voice.load("es-dora")
    assert not (tmp_path / "cache").exists()
    whole = voice.path.read_bytes()
    assert hashlib.sha256(whole).hexdigest() == voice.database.digest
    voice.path.write_bytes(whole[:5000].ljust(len(whole), b"\0"))
    assert voice.path.read_bytes() == whole
    (tmp_path / "file").touch()
    monkeypatch.setattr(bundled, "cache_directory", lambda: tmp_path / "file/cache")
    assert voice.path.read_bytes() == whole and "TTSPROSODY_CACHE" in caplog.text


def test_packing_loses_less_than_a_decibel():
    shape = (2, 3, 4, N_POINTS, len(envelope_bands_hz(16000)) + 8)
    halves = np.random.default_rng(0).normal(-40, 10, shape)
    halves[..., ENVELOPE.stop :] /= 40
    spectra = VoiceSpectra(sample_rate=16000, pitch_hz=100, symbols=tuple("abc_"), halves=halves)
    errors = unpack(pack(spectra), 16000, 100, spectra.symbols).halves - halves
    assert errors[..., ENVELOPE].std() < 0.7 and errors[..., ENVELOPE.stop :].std() < 0.03


def test_a_server_with_the_built_in_engine_offers_no_classic_voice():
    catalogue = Catalogue(engine=Engine("builtin"))
    assert catalogue.default_voice.name == "us-slt" and set(catalogue.voices) == set(bundled.bundled_voices())
    with pytest.raises(VoiceError, match="licence"):
        Catalogue(voice="us1", engine=Engine("builtin"))
