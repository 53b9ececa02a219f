"""Fetching packages from the system's own mirror, without root and without touching apt's settings."""

import os
import platform
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from ttsprosody.errors import BackendError
from ttsprosody.mbrola.voice.database import is_database

_SUITES = ("stable", "oldstable", "testing", "unstable", "sid", "kali-rolling")
_KEYRINGS = Path("/usr/share/keyrings")
_TIMEOUT_S = 3600

# The system's hooks would refresh its own caches, and its pins and installed versions do not concern us.
_SETTINGS = """\
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
#clear APT::Default-Release;
Dir::Etc::SourceList "{0}/sources.list";
Dir::Etc::SourceParts "{0}/empty";
Dir::Etc::Preferences "{0}/nothing";
Dir::Etc::PreferencesParts "{0}/empty";
Dir::State::Status "{0}/nothing";
Dir::State::Lists "{0}/lists";
Dir::Cache "{0}/cache";
"""


def has_apt() -> bool:
    # Fink brings these two to macOS, but not Debian's packages.
    return sys.platform == "linux" and all(map(shutil.which, ("apt-get", "dpkg-deb")))


def _run(words: Sequence[str], folder: Path) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(
            words,
            cwd=folder,
            env=os.environ | {"LC_ALL": "C"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=_TIMEOUT_S,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise BackendError(f"Cannot run {words[0]}: {error}. Check the network, and try again.") from None


def _system() -> dict[str, str]:
    try:
        return platform.freedesktop_os_release()
    except OSError:
        return {}


def _source_lines(folder: Path) -> list[str]:
    """A line for each configured mirror of this release, with the components that hold MBROLA."""
    system = _system()
    family = [system.get("ID", ""), *system.get("ID_LIKE", "").split()]
    components = "multiverse" if "ubuntu" in family else "contrib non-free"
    keyrings = [str(path) for name in family if (path := _KEYRINGS / f"{name}-archive-keyring.gpg").exists()]
    options = "target=Packages" + (f" signed-by={','.join(keyrings)}" if keyrings else "")
    releases = [*(system[key] for key in sorted(system) if key.endswith("_CODENAME")), *_SUITES]
    # Without --no-release-info, apt lists nothing until its own lists have been fetched.
    query = ["--no-release-info", "--format", "$(REPO_URI) $(RELEASE) $(COMPONENT)", "Created-By: Packages"]
    rows = [row.split() for row in _run(["apt-get", "indextargets", *query], folder).stdout.splitlines()]
    mirrors = [row for row in rows if row[2:] == ["main"] and row[1] in releases]
    mirrors.sort(key=lambda row: releases.index(row[1]))
    return list(
        dict.fromkeys(f"deb [{options}] {uri} {release} {components}\n" for uri, release, _ in mirrors)
    )


def _complaint(*results: subprocess.CompletedProcess[str]) -> str:
    rows = [row for result in results for row in result.stderr.splitlines() if "unsandboxed" not in row]
    return " ".join(rows[:1] + rows[1:][-1:])[:500]


class Packages:
    """Some packages, downloaded together into an empty folder when the first of them is asked for.

    apt checks them against the distribution's signing keys, as it does in an ordinary install.
    """

    def __init__(self, names: Sequence[str], folder: Path) -> None:
        self._names, self._folder = names, folder
        self._complaints: dict[str, str] | None = None

    def _download(self) -> dict[str, str]:
        """Give what apt says of each package that it cannot get."""
        folder = self._folder
        folder.chmod(0o755)  # Under root, apt downloads as a user of its own.
        for name in ("lists/partial", "cache/archives/partial", "empty"):
            (folder / name).mkdir(parents=True, exist_ok=True)
        (folder / "nothing").touch()
        (folder / "apt.conf").write_text(_SETTINGS.format(folder))
        apt = ["apt-get", "-q", "-c", str(folder / "apt.conf")]
        complaints = dict.fromkeys(self._names, "")
        for line in _source_lines(folder):
            (folder / "sources.list").write_text(line)
            update = _run([*apt, "update"], folder)
            # One package that the mirror lacks stops apt from fetching any, so each then has its own try.
            for names in dict.fromkeys([tuple(complaints), *((name,) for name in complaints)]):
                download = _run([*apt, "download", *names], folder)
                if download.returncode == 0:
                    complaints = {name: said for name, said in complaints.items() if name not in names}
                elif len(names) == 1:
                    complaints[names[0]] = complaints[names[0]] or _complaint(update, download)
                if not complaints:
                    return {}
        return complaints

    def unpacked(self, package: str) -> Path:
        """The folder that holds a package's files."""
        folder = self._folder
        if self._complaints is None:
            self._complaints = self._download()
        if package in self._complaints:
            cause = self._complaints[package] or "apt's sources name no mirror of this system's release"
            raise BackendError(
                f"Cannot download {package}: {cause.rstrip('.')}. "
                f"Check the network, the free space in {folder.parent} and that 'apt-get update' works."
            )
        archive = next(folder.glob(f"{package}_*.deb"), folder / f"{package}.deb")
        result = _run(["dpkg-deb", "--extract", str(archive), package], folder)
        if result.returncode:
            raise BackendError(
                f"Cannot unpack {package}: {_complaint(result)}. Check the free space in {folder.parent}."
            )
        return folder / package


def database_in(root: Path, name: str) -> Path:
    """The database in a voice's unpacked package."""
    databases = [path for path in sorted(root.rglob("*")) if is_database(path)]
    if not databases:
        raise BackendError(f"The package mbrola-{name} holds no database.")
    return next((path for path in databases if path.name == name), databases[0])
