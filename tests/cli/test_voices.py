"""`voices`, `voices install` and `doctor`. Installing runs the real apt on a repository made here."""

import hashlib
import json
import os
import platform
import shutil
import subprocess
from itertools import count
from pathlib import Path

import pytest

from ttsprosody.mbrola.engine.program import find_mbrola
from ttsprosody.mbrola.install import apt
from ttsprosody.mbrola.voice import Voice, folders

needs_apt = pytest.mark.skipif(not apt.has_apt(), reason="installing needs apt")
DEBIAN = {"ID": "debian", "VERSION_CODENAME": "test"}
MINT = {"ID": "linuxmint", "ID_LIKE": "ubuntu debian", "VERSION_CODENAME": "mint", "UBUNTU_CODENAME": "test"}


def build_package(mirror, name, files):
    """Put a .deb in the mirror, and give its entry for an index."""
    control = (
        f"Package: {name}\nVersion: 1\nArchitecture: all\nMaintainer: Test <t@example.org>\nDescription: x\n"
    )
    files = files | {"DEBIAN/control": control.encode(), f"usr/share/doc/{name}/copyright": b"Not for sale."}
    for place, content in files.items():
        path = mirror / name / place
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    (mirror / name / "DEBIAN").chmod(0o755)
    subprocess.run(["dpkg-deb", "-Znone", "--build", name], cwd=mirror, check=True, capture_output=True)
    deb = (mirror / f"{name}.deb").read_bytes()
    return f"{control}Filename: {name}.deb\nSize: {len(deb)}\nSHA256: {hashlib.sha256(deb).hexdigest()}\n\n"


@pytest.fixture(scope="module")
def mirror(tmp_path_factory):
    """Release 'test' has the voices in Debian's components, 'ubuntu/test' in Ubuntu's."""
    root, database = tmp_path_factory.mktemp("mirror"), Voice.load("es3").path.read_bytes()
    program = build_package(root, "mbrola", {"usr/bin/mbrola": Path(find_mbrola()[0]).read_bytes()})
    voices = build_package(root, "mbrola-af1", {"usr/share/mbrola/af1/af1": database})
    voices += build_package(root, "mbrola-ar1", {"usr/share/mbrola/ar1/ar1": database[:100_000]})
    (root / "ubuntu").mkdir()
    for deb in root.glob("*.deb"):
        (root / "ubuntu" / deb.name).symlink_to(deb)
    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    indexes = {"dists/test/contrib": program, "dists/test/non-free": voices}
    for component, index in (indexes | {"ubuntu/dists/test/multiverse": program + voices}).items():
        for kind in (architecture, "all"):
            (root / component / f"binary-{kind}").mkdir(parents=True)
            (root / component / f"binary-{kind}" / "Packages").write_text(index)
    return root


@pytest.fixture
def home(tmp_path, monkeypatch):
    """A machine with neither voices nor mbrola; gives the user's data folder."""
    tools = tmp_path / "tools"
    tools.mkdir()
    for tool in filter(None, map(shutil.which, ["apt-get", "dpkg", "dpkg-deb", "tar", "sh", "rm"])):
        (tools / Path(tool).name).symlink_to(tool)
    monkeypatch.setattr(folders, "SYSTEM_FOLDERS", ())
    monkeypatch.setenv("PATH", str(tools))
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    for variable in ("TTSPROSODY_VOICES", "TTSPROSODY_MBROLA"):
        monkeypatch.delenv(variable, raising=False)
    return tmp_path / "data" / "ttsprosody"


@pytest.fixture
def use_mirror(mirror, home, tmp_path, monkeypatch):
    """Make apt's only source the main component of the mirror, which is not signed."""

    def configure(system=DEBIAN, folder=""):
        (tmp_path / "parts").mkdir(exist_ok=True)
        (tmp_path / "sources.list").write_text(f"deb file:{mirror / folder} test main\n")
        (tmp_path / "apt.conf").write_text(
            f'Dir::Etc::SourceList "{tmp_path}/sources.list"; Dir::Etc::SourceParts "{tmp_path}/parts";\n'
            f'Dir::Etc::Parts "{tmp_path}/parts"; Dir::Cache "{tmp_path}/parts";\n'
            'Acquire::AllowInsecureRepositories "true"; APT::Get::AllowUnauthenticated "true";\n'
            f'APT::Update::Pre-Invoke {{"echo > {tmp_path}/hook";}};\n'
        )
        monkeypatch.setenv("APT_CONFIG", str(tmp_path / "apt.conf"))
        monkeypatch.setattr(platform, "freedesktop_os_release", lambda: system)

    return configure


@needs_apt
@pytest.mark.parametrize(("system", "folder"), [(DEBIAN, ""), (MINT, "ubuntu")])
def test_install_brings_voice_program_and_licence_once(system, folder, use_mirror, home, cli, tmp_path):
    use_mirror(system, folder)
    result = cli("voices", "install", "af1")
    assert result.code == 0, result.err
    assert "Not for sale." in result.out
    assert find_mbrola() == [str(home / "bin" / "mbrola")]
    assert sorted(os.listdir(home / "voices" / "af1")) == ["LICENSE.txt", "af1"]  # noqa: PTH208
    assert not (tmp_path / "hook").exists()
    assert "ok      voices     .pho only: af1" in cli("doctor").out
    use_mirror(system, "gone")
    again = cli("voices", "install", "--quiet", "af1")
    assert (again.code, again.err) == (0, "")
    assert "already installed" in again.out and "Not for sale." not in again.out


@needs_apt
@pytest.mark.parametrize(
    ("name", "folder", "message"),
    [("af1", "gone", "Cannot download"), ("br1", "", "Unable to locate package"), ("ar1", "", "damaged")],
)
def test_a_failed_install_leaves_no_voice(name, folder, message, use_mirror, home, cli):
    use_mirror(folder=folder)
    result = cli("voices", "install", name)
    assert result.code == 1 and message in result.err
    assert not list((home / "voices").iterdir())


@needs_apt
def test_an_unsigned_mirror_is_refused_unless_apt_is_told_to_trust_it(use_mirror, home, cli, tmp_path):
    use_mirror()
    settings = tmp_path / "apt.conf"
    settings.write_text(settings.read_text().replace('"true"', '"false"'))
    assert cli("voices", "install", "af1").code == 1
    assert not (home / "bin").exists()


def test_an_unknown_name_is_refused_before_any_download(home, cli):
    result = cli("voices", "install", "us1", "us11")
    assert result.code == 2 and "Did you mean 'us1'" in result.err
    assert not home.exists()


def test_without_apt_install_says_what_to_do(home, cli, monkeypatch):
    monkeypatch.setenv("PATH", "")
    result = cli("voices", "install", "us1")
    assert result.code == 1
    assert "numediart/MBROLA " in result.err and str(home / "voices/us1/us1") in result.err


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
    assert result.code == 1
    assert (
        "PROBLEM mbrola" in result.out and "voices install us-slt" in result.out and str(home) in result.out
    )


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


@needs_apt
@pytest.mark.parametrize("n_copied", [0, 1, 2])
def test_ctrl_c_while_installing_keeps_what_was_in_the_voices_folder(
    n_copied, use_mirror, home, cli, monkeypatch
):
    use_mirror()
    (home / "voices/af1").mkdir(parents=True)
    (home / "voices/af1/af1.yaml").write_text("pitch_hz: 99")
    copy, calls = shutil.copyfile, count()

    def interrupted(*arguments, **options):
        copy(*arguments, **options)
        if next(calls) == n_copied:
            raise KeyboardInterrupt

    monkeypatch.setattr(shutil, "copyfile", interrupted)
    assert cli("voices", "install", "af1").code == 130
    assert sorted(path.name for path in (home / "voices").rglob("*")) == ["af1", "af1.yaml"]
    assert not list(home.rglob(".*"))


def test_voices_lists_those_of_a_folder_that_is_named(cli, tmp_path):
    (tmp_path / "otto.yaml").write_text("like: de4\ndatabase: de4\n")
    assert ["otto", "de"] in [
        row.split()[:2] for row in cli("voices", "--voice-dir", tmp_path).out.splitlines()
    ]
