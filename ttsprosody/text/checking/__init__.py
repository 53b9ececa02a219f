"""Checking a language's files once after each change, so that a mistake is named where it stands."""

import os
import zlib

from ttsprosody.core.languages import lexicon_path, rules_path
from ttsprosody.files.cache import compiled


def check_language(lang: str) -> None:
    """Raise an `InputError` for the first mistake in the language's files."""
    folders = filter(os.path.isdir, (rules_path(lang), rules_path(lang, "cldr"), lexicon_path(lang)))
    kinds = ".yaml", ".txt"
    files = [file for folder in folders for file in os.scandir(folder) if file.name.endswith(kinds)]
    state = sorted((file.name, file.stat().st_mtime_ns, file.stat().st_size) for file in files)

    def check() -> bytes:
        from ttsprosody.text.checking.files import check_files

        check_files(lang)
        return b""

    stamp = f"{zlib.crc32(repr((lang, state)).encode()):08x}.checked"
    compiled(rules_path(lang, "language.yaml"), stamp, check)
