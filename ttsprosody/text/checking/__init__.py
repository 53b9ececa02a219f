"""Checking a language's files once after each change, so that a mistake is named where it stands."""

import zlib

from ttsprosody.core.languages import base_language
from ttsprosody.files.cache import compiled, data_path


def check_language(lang: str) -> None:
    """Raise an `InputError` for the first mistake in the language's YAML files."""
    base = base_language(lang)
    paths = sorted(path for top in ("rules", "lexicon") for path in data_path(top, base).glob("*.yaml"))
    state = [(path.name, status.st_mtime_ns, status.st_size) for path in paths for status in [path.stat()]]

    def check() -> bytes:
        from ttsprosody.text.checking.files import check_files

        check_files(lang)
        return b""

    stamp = f"{zlib.crc32(repr((lang, state)).encode()):08x}.checked"
    compiled(data_path("rules", base, "language.yaml"), stamp, check)
