"""Installing voices, and the program if need be, in the user's own folder."""

import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path

from ttsprosody.errors import BackendError, VoiceError, unknown_choice
from ttsprosody.files.writing import atomic_directory, atomic_file, make_directory, write_file
from ttsprosody.mbrola.engine.program import COMMAND_VARIABLE, find_mbrola, own_program
from ttsprosody.mbrola.install.apt import has_apt, unpack_packages
from ttsprosody.mbrola.voice import packaged_voices
from ttsprosody.mbrola.voice.bundled import bundled_voices
from ttsprosody.mbrola.voice.database import is_database, read_database
from ttsprosody.mbrola.voice.folders import data_directory, find_database, voice_folders

PROGRAM = "mbrola"
_LICENCE = "LICENSE.txt"


def licence_of(database: Path) -> Path | None:
    """The file with the terms of an installed database, if there is one."""
    places = [database.with_name(name) for name in (_LICENCE, "license.txt")]
    places.append(Path("/usr/share/doc", f"mbrola-{database.name}", "copyright"))
    return next((place for place in places if place.is_file()), None)


def _lacks_program() -> bool:
    try:
        find_mbrola()
    except BackendError:
        return True
    return False


def missing_parts(names: Sequence[str]) -> list[str]:
    """Which of some voices are not installed, after `PROGRAM` if that is not either."""
    folders = voice_folders()
    wanted = [name for name in dict.fromkeys(names) if name not in bundled_voices()]
    missing = [name for name in wanted if not (name.isalnum() and find_database(name, folders))]
    for name in missing:
        if name not in packaged_voices():
            raise VoiceError(unknown_choice("voice", name, [*packaged_voices(), *bundled_voices()]))
    return [PROGRAM] * _lacks_program() + missing


def _by_hand(parts: Sequence[str]) -> str:
    steps = [
        f"  - build the program from https://github.com/numediart/MBROLA and put it on the PATH, or in "
        f"{COMMAND_VARIABLE}"
        if part == PROGRAM
        else f"  - save data/{part}/{part} from https://github.com/numediart/MBROLA-voices, whose licence is "
        f"beside it, as {data_directory() / 'voices' / part / part}"
        for part in parts
    ]
    return "\n".join(
        ["Installing needs the apt of Debian or Ubuntu (on Windows, use WSL). On this system:", *steps]
    )


def _keep_voice(name: str, root: Path) -> Path:
    databases = [path for path in sorted(root.rglob("*")) if is_database(path)]
    if not databases:
        raise BackendError(f"The package mbrola-{name} holds no database. Install the voice by hand.")
    database = next((path for path in databases if path.name == name), databases[0])
    try:
        read_database(database)
    except VoiceError:
        raise BackendError(f"The package mbrola-{name} holds a damaged database. Try again later.") from None
    target = data_directory() / "voices" / name
    with atomic_directory(target) as scratch:
        if target.is_dir():  # The user may keep a description of the voice there.
            shutil.copytree(target, scratch, dirs_exist_ok=True, ignore_dangling_symlinks=True)
        shutil.copyfile(database, scratch / name)
        documents = root / "usr/share/doc" / f"mbrola-{name}"
        for readme in documents.glob("README.txt*"):
            shutil.copyfile(readme, scratch / readme.name)
        if (documents / "copyright").is_file():
            shutil.copyfile(documents / "copyright", scratch / _LICENCE)
    return target / name


def _keep_program(root: Path) -> Path:
    target = own_program()
    make_directory(target.parent)
    if (licence := root / "usr/share/doc/mbrola/copyright").is_file():
        write_file(target.with_name(_LICENCE), licence.read_bytes())
    with atomic_file(target) as scratch:
        shutil.copyfile(root / "usr/bin/mbrola", scratch)
        scratch.chmod(0o755)
    return target


def install(parts: Sequence[str]) -> dict[str, Path]:
    """Fetch what `missing_parts` named, and give the path of each. Each arrives whole or not at all."""
    if not parts:
        return {}
    if not has_apt():
        raise BackendError(_by_hand(parts))
    make_directory(data_directory() / "voices")
    packages = {part: part if part == PROGRAM else f"mbrola-{part}" for part in parts}
    with tempfile.TemporaryDirectory(prefix="ttsprosody-") as scratch:
        roots = unpack_packages(list(packages.values()), Path(scratch))
        return {
            part: _keep_program(roots[package]) if part == PROGRAM else _keep_voice(part, roots[package])
            for part, package in packages.items()
        }
