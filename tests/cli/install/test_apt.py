"""`voices install` through the real apt, on a repository made here."""

import hashlib
import os
import platform
import shutil
import subprocess
from pathlib import Path

import pytest

from ttsprosody.mbrola.engine.program import find_mbrola
from ttsprosody.mbrola.install import apt
from ttsprosody.mbrola.voice import Voice

pytestmark = [pytest.mark.linux, pytest.mark.skipif(not apt.has_apt(), reason="This system has no apt.")]
TOOLS = [Path(path) for path in map(shutil.which, ["apt-get", "dpkg", "dpkg-deb", "tar", "sh", "rm"]) if path]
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
    voices = build_package(root, "mbrola-ar1", {"usr/share/mbrola/ar1/ar1": database})
    voices += build_package(root, "mbrola-ar2", {"usr/share/mbrola/ar2/ar2": database[:100_000]})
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
def use_mirror(mirror, home, tmp_path, monkeypatch):
    """Make apt's only source the main component of the mirror, which is not signed."""
    (tmp_path / "tools").mkdir()
    for tool in TOOLS:
        (tmp_path / "tools" / tool.name).symlink_to(tool)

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


@pytest.mark.parametrize(("system", "folder"), [(DEBIAN, ""), (MINT, "ubuntu")])
def test_install_brings_voice_program_and_licence_once(system, folder, use_mirror, home, cli, tmp_path):
    use_mirror(system, folder)
    result = cli("voices", "install", "ar1")
    assert result.code == 0, result.err
    assert "Not for sale." in result.out
    assert find_mbrola() == [str(home / "bin" / "mbrola")]
    assert sorted(os.listdir(home / "voices" / "ar1")) == ["LICENSE.txt", "ar1"]  # noqa: PTH208
    assert not (tmp_path / "hook").exists()
    assert "ok      voices     .pho only: ar1" in cli("doctor").out
    use_mirror(system, "gone")
    again = cli("voices", "install", "--quiet", "ar1")
    assert (again.code, again.err) == (0, "")
    assert "already installed" in again.out and "Not for sale." not in again.out


@pytest.mark.parametrize(
    ("name", "folder", "message"),
    [("ar1", "gone", "Cannot download"), ("br1", "", "Unable to locate package"), ("ar2", "", "damaged")],
)
def test_a_failed_install_leaves_no_voice(name, folder, message, use_mirror, home, cli):
    use_mirror(folder=folder)
    result = cli("voices", "install", name)
    assert result.code == 1 and message in result.err
    assert not list((home / "voices").iterdir())


def test_an_unsigned_mirror_is_refused_unless_apt_is_told_to_trust_it(use_mirror, home, cli, tmp_path):
    use_mirror()
    settings = tmp_path / "apt.conf"
    settings.write_text(settings.read_text().replace('"true"', '"false"'))
    assert cli("voices", "install", "ar1").code == 1
    assert not list((home / "voices").iterdir())
    assert cli("voices", "install", "mbrola").code == 1
    assert not (home / "bin").exists()


def test_only_the_voices_that_apt_fails_to_bring_come_from_upstream(use_mirror, server, database, home, cli):
    use_mirror()
    server.files = {f"/data/{name}/{name}": database for name in ("ar2", "br1")}
    result = cli("voices", "install", "br1", "ar1", "ar2")
    assert result.code == 0 and result.err.count("instead") == 2
    assert sorted(path.name for path in home.glob("voices/*/*")) == ["LICENSE.txt", "ar1", "ar2", "br1"]
    assert find_mbrola() == [str(home / "bin" / "mbrola")]


@pytest.mark.parametrize("name", ["mbrola", "us-slt"])
def test_the_program_comes_alone(name, use_mirror, home, cli):
    use_mirror()
    assert "Installed the mbrola program" in cli("voices", "install", name).out
    assert [path.name for path in home.iterdir()] == ["bin"]
    assert "already installed" in cli("voices", "install", "mbrola").out


def test_if_apt_cannot_bring_the_program_only_a_classic_voice_fails_and_it_is_kept(
    use_mirror, server, database, home, cli
):
    use_mirror(folder="gone")
    assert cli("voices", "install", "us-slt").code == 0
    server.files = {"/mine/ar1/ar1": database}
    result = cli("voices", "install", "ar1", "--from", f"{server.url}/mine")
    assert result.code == 1 and "Cannot download mbrola:" in result.err and "instead" not in result.err
    assert (home / "voices/ar1/ar1").is_file()
