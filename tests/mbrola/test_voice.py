import os
import re

import pytest

from ttsprosody import Synthesizer
from ttsprosody.errors import InputError, VoiceError
from ttsprosody.mbrola.voice import Voice, folders, installed_voices, voice_language
from ttsprosody.mbrola.voice.bundled import bundled_voices


@pytest.fixture
def bare_machine(tmp_path, monkeypatch):
    """No voice is to be found; gives a function that puts a database somewhere."""
    databases = {name: Voice.load(name).path for name in ("us1", "us2")}
    monkeypatch.setattr(folders, "SYSTEM_FOLDERS", ())
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    monkeypatch.delenv("TTSPROSODY_VOICES", raising=False)

    def put(place, name="us1"):
        path = tmp_path / place
        path.parent.mkdir(parents=True, exist_ok=True)
        path.symlink_to(databases[name])
        return path

    return put


@pytest.mark.parametrize(
    ("name", "sample_rate", "n_phones", "n_missing"),
    [("en1", 16000, 46, 0), ("us3", 16000, 50, 678), ("de7", 22050, 155, 0), ("de2", 16000, 54, 1145)],
)
def test_the_index_has_the_diphones_that_mbrola_finds(name, sample_rate, n_phones, n_missing):
    voice = Voice.load(name)
    assert (voice.sample_rate, len(voice.phones)) == (sample_rate, n_phones)
    assert n_phones**2 - len(voice.database.diphones) == n_missing


def test_a_voice_is_found_by_name_file_or_folder(bare_machine, tmp_path, monkeypatch):
    nested, flat = bare_machine("a/us1/us1"), bare_machine("b/us1")
    monkeypatch.setenv("TTSPROSODY_VOICES", f"{tmp_path / 'nowhere'}{os.pathsep}{flat.parent}")
    assert Voice.load("us1").path == flat
    assert Voice.load("us1", voice_dirs=[tmp_path / "a"]).path == nested
    for given in (nested, str(nested), nested.parent):
        voice = Voice.load(given)
        assert (voice.name, voice.path, voice.lang, voice.sex) == ("us1", nested, "en-US", "female")


def test_a_database_without_a_description_has_its_stored_pitch_and_no_language(bare_machine):
    voice = Voice.load(bare_machine("other"))
    assert (voice.lang, voice.style, round(voice.pitch_hz)) == (None, None, 178)


def test_a_yaml_file_adds_or_changes_a_voice(bare_machine, tmp_path):
    bare_machine("v/us1/us1")
    bare_machine("v/tom/tom", "us2")
    (tmp_path / "v/tom/tom.yaml").write_text("format_version: 1\nlike: us2\npitch_hz: 99")
    (tmp_path / "v/us1.yaml").write_text("format_version: 1\nlike: us1\nstyle: calm")
    (tmp_path / "v/child.yml").write_text("format_version: 1\nlike: us1\ndatabase: us1\npitch_hz: 300")
    assert installed_voices([tmp_path / "v"]) == sorted(["child", "tom", "us1", *bundled_voices()])
    tom, child = (Voice.load(name, voice_dirs=[tmp_path / "v"]) for name in ("tom", "child"))
    assert (tom.lang, tom.pitch_hz, tom.description.gain) == ("en-US", 99, None)
    assert (child.path.name, child.style, child.pitch_hz) == ("us1", "calm", 300)


def test_an_absent_voice_gets_the_folders_tried_the_voices_found_and_the_cure(bare_machine, tmp_path):
    bare_machine("data/ttsprosody/voices/us1/us1")
    for name, start in [("en1", "not installed. Run: ttsprosody voices install en1"), ("uss1", "mean 'us1'")]:
        with pytest.raises(VoiceError, match=start) as caught:
            Voice.load(name)
        assert "us-bdl, us-slt, us1\n" in str(caught.value)
        assert f"Folders tried: {tmp_path}/data/ttsprosody/voices" in str(caught.value)


def test_a_voices_language_is_known_without_its_database(bare_machine):
    assert (voice_language("en1"), voice_language("ar1")) == ("en-GB", None)
    with pytest.raises(VoiceError, match="Unknown voice"):
        voice_language("nobody")


@pytest.mark.parametrize("name", ["", ".", "..", "/", "a\0b", "x" * 5000, "~nobody/x", "no/such", "no.yaml"])
def test_odd_names_get_our_error(name):
    with pytest.raises(InputError):
        Voice.load(name)


@pytest.mark.parametrize(
    ("n_bytes", "message"), [(3, "not an MBROLA"), (20, "damaged"), (500_000, "damaged")]
)
def test_a_database_that_is_cut_short_is_refused(n_bytes, message, tmp_path):
    (tmp_path / "cut").write_bytes(Voice.load("us1").path.read_bytes()[:n_bytes])
    with pytest.raises(VoiceError, match=message):
        Voice.load(tmp_path / "cut")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("format_version: 2", "Upgrade"),
        ("format_version: one", "a whole number"),
        ("lang: klingon", r"x\.yaml: Unknown language"),
        ("sex: mael", "Did you mean 'male'"),
        ("gain: loud", "a number from"),
    ],
)
def test_a_wrong_value_in_a_description_is_named(content, message, tmp_path):
    (tmp_path / "x.yaml").write_text(content)
    with pytest.raises(InputError, match=message):
        Voice.load(tmp_path / "x.yaml")


@pytest.mark.parametrize("version", ["", "format_version: '1'\n"])
def test_a_description_is_read_as_people_type_it(version, tmp_path):
    (tmp_path / "X.YAML").write_text(f"{version}database: en1\nlang: EN_gb\nsex: Male\npitch_hz: '99.5'")
    voice = Voice.load(tmp_path / "X.YAML")
    assert (voice.lang, voice.sex, voice.pitch_hz) == ("en-GB", "male", 99.5)


def test_a_region_prefers_a_voice_that_its_name_or_its_file_puts_there(bare_machine, tmp_path):
    for name, lang in [("es1", "es"), ("mx9", "es"), ("ana", "es-AR")]:
        bare_machine(f"v/{name}").with_suffix(".yaml").write_text(f"lang: {lang}")
    expected = {"es": "es1", "es-ES": "es1", "es_mx": "mx9", "es-AR": "ana", "es-CL": "es1", "es-419": "es1"}
    for tag, name in expected.items():
        tts = Synthesizer(lang=tag, style="rules", voice_dirs=[tmp_path / "v"])
        assert (tts.voice.name, tts.lang) == (name, "es")


def test_a_voice_documents_every_public_member():
    members = {name for name in dir(Voice.load("us1")) if not name.startswith("_")}
    members -= {"database", "description", "phone_map"}
    assert members == {"load", *re.findall(r"^ *(\w+)$", Voice.__doc__, re.MULTILINE)} - {
        "Attributes",
        "Examples",
    }
