"""`voices install` without apt: from a folder, and from a web server on this machine."""

import errno
import socket
import ssl
import sys
from pathlib import Path
from urllib.error import URLError

import pytest

from ttsprosody.mbrola.install import mirror, upstream
from ttsprosody.mbrola.install.upstream import UPSTREAM, checksums
from ttsprosody.mbrola.voice import packaged_voices
from ttsprosody.parallel import progress

PAGE = b"\n<!DOCTYPE html><title>Sign in</title>"


def files(folder):
    return {path.name: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def copy(database, tmp_path):
    """A copy of upstream in the user's home."""
    folder = tmp_path / "user/my vöices/data/ar1"
    folder.mkdir(parents=True)
    (folder / "ar1").write_bytes(database)
    (folder / "license.txt").write_bytes(b"Not for sale.")
    return folder.parents[1]


def test_without_apt_a_voice_comes_from_upstream_once_and_the_user_learns_what_speaks(
    server, database, home, cli
):
    server.files = {"/data/ar1/ar1": database, "/data/ar1/license.txt": b"Not for sale."}
    server.files["/data/ar1/README.txt"] = b"Symbols."
    result = cli("voices", "install", "ar1")
    assert result.code == 0 and "Not for sale." in result.out
    assert files(home) == {"ar1": database, "LICENSE.txt": b"Not for sale.", "README.txt": b"Symbols."}
    for words in ("https://github.com/numediart/MBROLA,", "built-in engine", "Classic voices need it"):
        assert words in result.err
    server.files = {}
    assert "already installed" in cli("voices", "install", "MB-ar1").out


def test_without_apt_a_bundled_voice_succeeds_and_the_program_fails(home, cli):
    result = cli("voices", "install", "--quiet", "us-slt")
    assert result.code == 0 and "already speaks" in result.out and "Fetching" not in result.err
    result = cli("voices", "install", "mbrola")
    assert result.code == 1 and "numediart/MBROLA," in result.err and "built-in engine" in result.err
    assert ("mbrola.exe" in result.err) == (sys.platform == "win32")
    assert not home.exists()


def test_an_unknown_name_is_refused_before_any_download(home, cli):
    result = cli("voices", "install", "us1", "us11")
    assert result.code == 2 and "Did you mean 'us1'" in result.err
    assert not home.exists()


@pytest.mark.parametrize(
    "given",
    [
        "{path}",
        "{path}/data/",
        "{path}/data/ar1",
        "{path}/data/ar1/ar1",
        '"{path}"',
        "{url}",
        "~/my vöices",
        ".",
    ],
)
def test_a_folder_is_taken_in_any_form(given, copy, database, home, cli, monkeypatch):
    monkeypatch.chdir(copy)
    result = cli("voices", "install", "ar1", "--from", given.format(path=copy, url=copy.as_uri()))
    assert result.code == 0, result.err
    assert files(home) == {"ar1": database, "LICENSE.txt": b"Not for sale."}


@pytest.mark.parametrize("otherwise", [404, 403, PAGE])
@pytest.mark.parametrize("place", ["", "/", "/data/?key=1#top", "/data/ar1"])
def test_an_address_is_taken_at_any_depth_however_the_server_says_no(
    place, otherwise, server, database, home, cli
):
    server.files = {"/my vöices/data/ar1/ar1": database, "/my vöices/data/ar1/license.txt": b"Not for sale."}
    server.otherwise = otherwise
    result = cli("voices", "install", "ar1", "--from", f"{server.url}/my vöices{place}")
    assert result.code == 0, result.err
    assert files(home) == {"ar1": database, "LICENSE.txt": b"Not for sale."}


@pytest.mark.parametrize(
    ("given", "raw"),
    [
        (UPSTREAM, "numediart/MBROLA-voices/fe05a0ccef6a941207fd6aaad0b31294a1f93a51"),
        ("https://github.com/me/voices.git", "me/voices/HEAD"),
    ],
)
def test_a_page_on_github_stands_for_its_files(given, raw):
    address = mirror.address_of(mirror.find_mirror(given), "data/us1/us1")
    assert address == f"https://raw.githubusercontent.com/{raw}/data/us1/us1"


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("", "is empty"),
        (r"Q:\no\voices", "There is no folder Q:"),
        ("file:///no/voices", "There is no folder"),
        ("ftp://127.0.0.1/voices", "Cannot download from"),
        ("http://127.0.0.1:port/", "Cannot download from"),
        ("http://[", "Cannot download from"),
        ("http://me:secret@127.0.0.1/", "Cannot log in"),
        (__file__, "unpack it"),
    ],
    ids=range(8),
)
def test_what_is_no_mirror_is_refused(given, message, home, cli):
    result = cli("voices", "install", "ar1", "--from", given)
    assert result.code == 2 and message in result.err and "secret" not in result.err
    assert not home.exists()


def without_end(handler, code=200, headers=None):
    handler.start(code, headers or {})
    while True:
        handler.wfile.write(b"MBROLA" * 10_000)


def cut_off(handler):
    handler.start(200, {"Content-Length": 200_000})
    handler.wfile.write(b"MBROLA")


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (lambda database: database[:-1] + b"!", "SHA-256 differs"),
        (lambda database: database[:1000], "only 1,000 of"),
        (lambda database: database + b"!", "has more than"),
        (lambda _: PAGE, "a web page"),
        (lambda _: b"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"),
        (lambda _: 404, "Cannot find ar1"),
        (lambda _: 503, "503"),
        (lambda _: without_end, "has more than"),
        (lambda _: cut_off, "closed before the end"),
        (lambda _: lambda handler: handler.wfile.write(b"\x1b[2J\r\n"), "Cannot download"),
        (lambda _: lambda handler: handler.start(302, {"Location": handler.path}), "302"),
    ],
)
def test_a_bad_download_is_one_line_and_leaves_nothing(answer, message, server, database, home, cli):
    server.files = {"/data/ar1/ar1": answer(database), "/data/ar1/license.txt": b"Not for sale."}
    result = cli("voices", "install", "ar1")
    error = result.err.splitlines()[-1]
    assert result.code == 1 and error.startswith("error:") and message in error and error.isprintable()
    assert not list((home / "voices").iterdir())


def test_a_redirection_is_followed_without_reading_its_body(server, database, cli):
    server.files = {
        "/data/ar1/ar1": lambda one: without_end(one, 302, {"Location": "/far"}),
        "/far": database,
    }
    assert cli("voices", "install", "ar1").code == 0


def test_a_server_that_says_nothing_is_given_up(cli, monkeypatch):
    monkeypatch.setattr(mirror, "_TIMEOUT_S", 0.05)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        result = cli("voices", "install", "ar1", "--from", f"http://127.0.0.1:{silent.getsockname()[1]}")
    assert result.code == 1 and "timed out" in result.err


@pytest.mark.parametrize(("system", "cure"), [("darwin", "Install Certificates"), ("linux", "SSL_CERT_FILE")])
def test_missing_certificates_have_their_cure(system, cure, monkeypatch):
    error = URLError(ssl.SSLCertVerificationError(1, "[SSL: CERTIFICATE_VERIFY_FAILED] no local issuer"))
    monkeypatch.setattr(sys, "platform", system)
    assert cure in str(mirror._failure("https://mirror/ar1", error))


@pytest.mark.parametrize("answer", [404, 500, PAGE, b"", without_end, cut_off])
def test_a_voice_outlives_its_licence_and_the_terms_are_pointed_to(answer, server, database, home, cli):
    server.files = {"/data/ar1/ar1": database, "/data/ar1/license.txt": answer}
    result = cli("voices", "install", "ar1")
    assert result.code == 0 and f"Read the terms at {UPSTREAM}/data/ar1" in result.out
    assert files(home) == {"ar1": database}


@pytest.mark.parametrize(
    ("name", "file"), [("cn1", "License.txt"), ("ar2", "README.txt"), ("ar1", "LICENSE.txt")]
)
def test_terms_under_another_name_and_from_dos_are_shown(name, file, server, database, cli, monkeypatch):
    monkeypatch.setitem(upstream._LICENCE_NAMES, "ar2", "README.txt")
    server.files = {f"/{name}/{name}": database, f"/{name}/{file}": b"Facult\xe9\r\nde\x1b Mons\x1a"}
    result = cli("voices", "install", name)
    assert "\nFaculté\nde Mons\n" in result.out


def test_among_loose_databases_another_voices_licence_is_not_taken(server, database, home, cli):
    server.files = {"/ar1": database, "/license.txt": b"Free for all."}
    assert cli("voices", "install", "ar1").code == 0
    assert files(home) == {"ar1": database}


def test_a_failure_keeps_the_voices_before_it_and_shows_their_terms(copy, home, cli):
    result = cli("voices", "install", "ar1", "ar2", "--from", copy)
    assert result.code == 1 and "Not for sale." in result.out and "Cannot find ar2" in result.err
    assert [path.name for path in (home / "voices").iterdir()] == ["ar1"]


def test_a_damaged_voice_is_installed_again(copy, database, home, cli):
    (home / "voices/ar1").mkdir(parents=True)
    (home / "voices/ar1/ar1").write_bytes(database[:1000])
    assert cli("voices", "install", "ar1", "--from", copy).code == 0
    assert files(home)["ar1"] == database


@pytest.mark.parametrize("file", ["ar1", "LICENSE.txt"])
@pytest.mark.parametrize(("stop", "code"), [(KeyboardInterrupt(), 130), (OSError(errno.ENOSPC, "Full"), 1)])
def test_ctrl_c_or_a_full_disk_keeps_what_was_in_the_folder(stop, code, file, copy, home, cli, monkeypatch):
    (home / "voices/ar1").mkdir(parents=True)
    (home / "voices/ar1/ar1.yaml").write_text("pitch_hz: 99")
    write = Path.write_bytes

    def stopped(path, content):
        write(path, content)
        if path.name == file:
            raise stop

    monkeypatch.setattr(Path, "write_bytes", stopped)
    result = cli("voices", "install", "ar1", "--from", copy)
    assert result.code == code and ("Free some space" in result.err) == (code == 1)
    assert sorted(path.name for path in (home / "voices").rglob("*")) == ["ar1", "ar1.yaml"]


def test_a_terminal_sees_progress(copy, cli, monkeypatch):
    monkeypatch.setattr(progress, "_FIRST_S", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "\rar1 " in cli("voices", "install", "ar1", "--from", copy).err


def test_every_classic_voice_has_a_checksum():
    assert checksums().keys() == packaged_voices().keys()
