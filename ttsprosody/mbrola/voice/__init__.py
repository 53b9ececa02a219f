"""A voice: one MBROLA database, and what its YAML file says about it."""

import logging
import os
from collections.abc import Iterable
from pathlib import Path

from ttsprosody.core.languages import base_language, pack_of
from ttsprosody.errors import InputError, VoiceError
from ttsprosody.files.cache import data_path, load_yaml
from ttsprosody.files.reading import PathLike
from ttsprosody.mbrola.voice.bundled import BundledDatabase, bundled_voices, read_bundled
from ttsprosody.mbrola.voice.database import Database, read_database
from ttsprosody.mbrola.voice.description import Description, read_description
from ttsprosody.mbrola.voice.folders import (
    VOICES_VARIABLE,
    YAML_SUFFIXES,
    expand,
    find_database,
    find_description,
    names_in,
    pack_folders,
    voice_folders,
)
from ttsprosody.mbrola.voice.phone_map import PhoneMap


class Voice:
    """An MBROLA database and what its YAML file says about it. Get one from `load`; threads may share it.

    Attributes
    ----------
    name
        As in ``"us-slt"``.
    path
        The database. That of a bundled voice is unpacked into the cache when it is first asked for.
    bundled
        Whether it comes with the package, and so is free to use and to sell with.
    lang
        The language that it speaks, or None if it only renders its own phones.
    sex
        ``female`` or ``male``, or None if its file does not say.
    sample_rate
        In Hz.
    pitch_hz
        The speaker's median pitch.
    phones
        The database's own symbols, which `render` takes.
    silence
        The one of them that stands for silence.
    style
        The name or folder of the style that it speaks in by default, or None for its language's.

    Examples
    --------
    >>> voice = Voice.load("us-slt")
    >>> voice.lang, voice.sample_rate, "A" in voice.phones
    ('en-US', 16000, True)
    """

    def __init__(
        self, name: str, database: Database, description: Description, mapping: type[PhoneMap] = PhoneMap
    ) -> None:
        self.name, self.bundled = name, isinstance(database, BundledDatabase)
        self.lang, self.sex, self.style = description.lang, description.sex, description.style
        self.sample_rate, self.phones, self.silence = database.sample_rate, database.phones, database.silence
        self.pitch_hz = float(description.pitch_hz or database.stored_pitch_hz)
        # What rendering needs. These three are no part of the public interface.
        self.database, self.description, self.phone_map = (
            database,
            description,
            mapping(description, database),
        )

    @property
    def path(self) -> Path:
        return self.database.path

    @classmethod
    def load(cls, name_or_path: PathLike, *, voice_dirs: Iterable[PathLike] = ()) -> "Voice":
        """Load by name, or from a database or YAML file. `voice_dirs` are searched before the usual ones."""
        folders = voice_folders(voice_dirs)
        name, path, description = _locate(name_or_path, folders)
        if path is None:
            raise VoiceError(_absence(name, description, folders))
        is_bundled = path in bundled_voices().values()
        return cls(name, read_bundled(path) if is_bundled else read_database(path), description)

    def __repr__(self) -> str:
        return f"<Voice {self.name}: {self.database.file}>"


def is_from(voice: Voice, region: str) -> bool:
    """Whether a voice is of a country: the one in its file's `lang`, or else the one in a name like mx1."""
    return region == (voice.description.region or voice.name.rstrip("0123456789").upper())


def packaged_voices() -> dict[str, str]:
    """The voices that Debian and Ubuntu package, each with its language and speaker in a few words."""
    return load_yaml(data_path("voices", "shared", "packaged.yaml"))["voices"]


def _described(path: Path | None, folders: list[Path]) -> Description:
    return read_description(path, folders) if path else Description()


def _database_of(name: str, description: Description, folders: list[Path]) -> Path | None:
    if description.path is None:
        return find_database(name, folders)
    wanted = str(expand(description.database or name))
    return find_database(wanted, [description.path.parent, *folders]) or bundled_voices().get(wanted)


def _locate(name_or_path: PathLike, folders: list[Path]) -> tuple[str, Path | None, Description]:
    """A voice's name, its database if that is there, and its description."""
    given = os.fspath(name_or_path)
    path = expand(given).absolute()
    is_yaml = path.suffix.lower() in YAML_SUFFIXES
    if isinstance(name_or_path, str) and Path(given).name == given and not is_yaml:
        description = _described(find_description(given, folders), folders)
        database = _database_of(given, description, folders)
        if database or not find_database(given, [Path.cwd()]):
            return given, database, description
    if is_yaml:
        description = read_description(path, folders)
        return path.stem, _database_of(path.stem, description, folders), description
    database = find_database(path.name, [path.parent]) or path
    if os.path.isdir(database) and len(files := list(path.glob(f"*{YAML_SUFFIXES[0]}"))) == 1:  # noqa: PTH112
        return _locate(files[0], folders)  # A voice's folder under another name.
    return path.name, database, _described(find_description(path.name, [path.parent, *folders]), folders)


def _absence(name: str, description: Description, folders: list[Path]) -> str:
    from difflib import get_close_matches

    installed, wanted = installed_voices(folders), description.database or name
    if wanted in packaged_voices():
        problem = f"The voice {wanted!r} is not installed. Run: ttsprosody voices install {wanted}"
    elif description.path:
        problem = (
            f"The database {wanted!r} that {description.path} describes is not installed. "
            "Put it beside that file, or give its path there under 'database'."
        )
    else:
        close = get_close_matches(name.lower(), installed, 1, 0.6) or get_close_matches(
            name, packaged_voices(), 1
        )
        problem = (
            f"Unknown voice {name!r}.{f' Did you mean {close[0]!r}?' if close else ''} "
            "'ttsprosody voices --all' lists those that 'ttsprosody voices install NAME' can add."
        )
    return (
        f"{problem}\n  Voices found: {', '.join(installed) or 'none'}\n"
        f"  Folders tried: {', '.join(map(str, folders))}\n"
        f"  For a voice kept elsewhere, give its path, or add its folder to {VOICES_VARIABLE}."
    )


def voice_language(name_or_path: PathLike, directories: Iterable[PathLike] = ()) -> str | None:
    """The language that a voice speaks, installed or not; None if it has no phone map."""
    folders = voice_folders(directories)
    name, path, description = _locate(name_or_path, folders)
    if path is None and description.path is None and name not in packaged_voices():
        raise VoiceError(_absence(name, description, folders))
    if path and description.path is None:
        read_database(path)  # A wrong path is an error, not a voice without a language.
    return description.lang


def installed_voices(directories: Iterable[PathLike] = (), lang: str | None = None) -> list[str]:
    """The sorted names of the voices whose databases are there. With `lang`, of only that language's pack."""
    folders = voice_folders(directories)

    def has_database(name: str) -> bool:
        try:
            description = _described(find_description(name, folders), folders)
        except InputError:
            description = Description()  # Loading the voice will say what is wrong with its file.
        return _database_of(name, description, folders) is not None

    packed = [pack_of(base_language(lang)) / "voices"] if lang else pack_folders()
    others = (folder for folder in packed if folder != data_path("voices"))
    return sorted(filter(has_database, set(bundled_voices()).union(*map(names_in, [*folders, *others]))))


def list_voices(*, voice_dirs: Iterable[PathLike] = ()) -> list[Voice]:
    """The bundled and installed voices, by name. One that cannot be loaded is left out, with a warning.

    Examples
    --------
    >>> "gb-emma" in [voice.name for voice in list_voices() if voice.lang == "en-GB"]
    True
    """
    voices, folders = [], voice_folders(voice_dirs)
    for name in installed_voices(folders):
        try:
            voices.append(Voice.load(name, voice_dirs=folders))
        except InputError as error:
            logging.getLogger(__name__).warning("%s", error)
    return voices
