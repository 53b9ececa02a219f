"""`voices` and `doctor`."""

import hashlib
import json

import pytest

from ttsprosody.mbrola.engine.program import find_mbrola
from ttsprosody.mbrola.install.upstream import checksums
from ttsprosody.mbrola.voice import Voice, folders


@pytest.fixture
def home(tmp_path, monkeypatch):
    """A machine with neither voices nor mbrola; gives the user's data folder."""
    monkeypatch.setattr(folders, "SYSTEM_FOLDERS", ())
    monkeypatch.setenv("PATH", "")
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    for variable in ("TTSPROSODY_VOICES", "TTSPROSODY_MBROLA"):
        monkeypatch.delenv(variable, raising=False)
    return folders.data_directory()


@pytest.mark.linux
def test_voices_lists_what_is_installed(cli):
    assert any(row.split()[:2] == ["en1", "en-GB"] for row in cli("voices").out.splitlines())
    us1 = next(
        record for record in json.loads(cli("voices", "--json").out)["voices"] if record["name"] == "us1"
    )
    assert (us1["lang"], us1["sex"], us1["sample_rate"], len(us1["phones"])) == ("en-US", "female", 16000, 45)


def test_an_empty_machine_is_told_how_to_begin(home, cli):
    assert "us-slt" in cli("voices").out
    assert "not installed" in cli("voices", "--all").out
    result = cli("doctor")
    assert result.code == 0 and "the built-in engine speaks" in result.out
    assert "voices install mbrola" in result.out and str(home) in result.out


@pytest.mark.linux
def test_one_broken_voice_is_named_and_the_others_go_on(cli, tmp_path, monkeypatch):
    (tmp_path / "us1").symlink_to(Voice.load("us1").path)
    monkeypatch.setenv("TTSPROSODY_MBROLA", find_mbrola()[0])
    monkeypatch.setattr(folders, "SYSTEM_FOLDERS", ())
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.setenv("TTSPROSODY_VOICES", str(tmp_path))
    assert cli("doctor").code == 0
    (tmp_path / "bad").write_bytes(b"MBROLA2.069")
    listing, diagnosis = cli("voices"), cli("doctor")
    assert listing.code == 0 and "us1" in listing.out and "damaged" in listing.err
    assert diagnosis.code == 1 and "bad: The database" in diagnosis.out and "us-slt us1" in diagnosis.out


@pytest.mark.linux
def test_voices_lists_those_of_a_folder_that_is_named(cli, tmp_path):
    (tmp_path / "otto.yaml").write_text("like: de4\ndatabase: de4\n")
    assert ["otto", "de"] in [
        row.split()[:2] for row in cli("voices", "--voice-dir", tmp_path).out.splitlines()
    ]


@pytest.mark.linux
@pytest.mark.parametrize("name", ["en1", "us1", "es1"])
def test_the_shipped_checksum_is_that_of_the_installed_voice(name):
    content = Voice.load(name).path.read_bytes()
    assert checksums()[name] == {"n_bytes": len(content), "sha256": hashlib.sha256(content).hexdigest()}
