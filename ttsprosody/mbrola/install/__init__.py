"""Installing voices, and the program if need be, in the user's own folder."""

import logging
import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ttsprosody.errors import BackendError, VoiceError, unknown_choice
from ttsprosody.files.cache import data_directory
from ttsprosody.files.inputs import inputs_protected
from ttsprosody.files.writing import atomic_directory, atomic_file, make_directory, write_file
from ttsprosody.mbrola.engine.program import COMMAND_VARIABLE, find_mbrola, own_program
from ttsprosody.mbrola.install.apt import Packages, database_in, has_apt
from ttsprosody.mbrola.install.mirror import Mirror, find_mirror
from ttsprosody.mbrola.install.upstream import LICENCE, README, UPSTREAM, fetch_voice
from ttsprosody.mbrola.voice import packaged_voices
from ttsprosody.mbrola.voice.bundled import bundled_voices
from ttsprosody.mbrola.voice.database import read_database
from ttsprosody.mbrola.voice.folders import find_database, voice_folders

PROGRAM = "mbrola"
WITHOUT_PROGRAM = (
    "The bundled voices, and voices that you build, speak without the mbrola program, through the built-in "
    "engine. Classic voices need it."
)


def _lacks_program() -> bool:
    try:
        find_mbrola()
    except BackendError:
        return True
    return False


def _own_database(name: str) -> Path:
    return data_directory() / "voices" / name / name


def _is_damaged(database: Path) -> bool:
    try:
        with inputs_protected():  # This look must not count as a use, which would forbid replacing it.
            read_database(database)
    except VoiceError:
        return True
    return False


def _lacks_voice(name: str) -> bool:
    """A damaged database counts as absent if it is one that installing would replace."""
    if not (database := name.isalnum() and find_database(name, voice_folders())):
        return True
    return name in packaged_voices() and database == _own_database(name).absolute() and _is_damaged(database)


def missing_parts(names: Sequence[str]) -> list[str]:
    """Which of some voices are not installed, and then `PROGRAM` if that is not either."""
    included = [PROGRAM, *bundled_voices()]
    missing = [name for name in dict.fromkeys(names) if name not in included and _lacks_voice(name)]
    for name in missing:
        if name not in packaged_voices():
            raise VoiceError(unknown_choice("voice", name, [*packaged_voices(), *included]))
    return missing + [PROGRAM] * _lacks_program()


def _packaged_files(name: str, packages: Packages) -> dict[str, bytes]:
    root = packages.unpacked(f"mbrola-{name}")
    documents = root / "usr/share/doc" / f"mbrola-{name}"
    paths = {name: database_in(root, name), LICENCE: documents / "copyright"}
    if _is_damaged(paths[name]):
        raise BackendError(f"The package mbrola-{name} holds a damaged database.")
    paths |= {readme.name: readme for readme in documents.glob(f"{README}*")}
    return {file: path.read_bytes() for file, path in paths.items() if path.is_file()}


class Installer:
    """Fetches what `missing_parts` named. Each part arrives whole or not at all."""

    def __init__(self, mirror: Mirror | None, packages: Packages | None) -> None:
        self._mirror, self._packages, self.has_apt = mirror, packages, packages is not None

    def _fetch(self, name: str) -> dict[str, bytes]:
        if self._packages and not self._mirror:
            try:
                return _packaged_files(name, self._packages)
            except BackendError as error:
                logging.getLogger(__name__).warning("%s Trying MBROLA-voices on GitHub instead.", error)
        return fetch_voice(name, self._mirror or find_mirror(UPSTREAM))

    def voice(self, name: str) -> Path:
        """Install a voice from the mirror, else through apt, else from upstream, and give its database."""
        folder = _own_database(name).parent
        make_directory(folder.parent)
        files = self._fetch(name)
        with atomic_directory(folder) as scratch:
            if folder.is_dir():  # The user may keep a description of the voice there.
                shutil.copytree(folder, scratch, dirs_exist_ok=True, ignore_dangling_symlinks=True)
            for file, content in files.items():
                (scratch / file).write_bytes(content)
        return folder / name

    def program(self) -> Path:
        """Install the program, and give its path."""
        if self._packages is None:
            file = "mbrola.exe" if sys.platform == "win32" else PROGRAM
            raise BackendError(
                "ttsprosody can fetch the mbrola program only on Debian, Ubuntu and their kin. Here, follow "
                f"the instructions at https://github.com/numediart/MBROLA, then put {file} on the PATH, or "
                f"set {COMMAND_VARIABLE} to its path."
            )
        root, target = self._packages.unpacked(PROGRAM), own_program()
        make_directory(target.parent)
        if (licence := root / "usr/share/doc/mbrola/copyright").is_file():
            write_file(target.with_name(LICENCE), licence.read_bytes())
        with atomic_file(target) as scratch:
            shutil.copyfile(root / "usr/bin/mbrola", scratch)
            scratch.chmod(0o755)
        return target


@contextmanager
def installing(parts: Sequence[str], mirror: str | None = None) -> Iterator[Installer]:
    """Yield the installer of some parts. `mirror` is the folder or address of a copy of MBROLA-voices."""
    source = None if mirror is None else find_mirror(mirror)
    if not has_apt():
        yield Installer(source, None)
        return
    names = [part if part == PROGRAM else f"mbrola-{part}" for part in parts if part == PROGRAM or not source]
    with tempfile.TemporaryDirectory(prefix="ttsprosody-") as scratch:
        yield Installer(source, Packages(names, Path(scratch)))
