"""Fetching a classic voice from the MBROLA-voices repository or a mirror, and checking its database."""

import hashlib
from pathlib import Path

from ttsprosody.errors import BackendError
from ttsprosody.files.cache import data_directory, data_path, load_yaml
from ttsprosody.mbrola.install.mirror import AbsentError, Mirror, address_of, blocks_of
from ttsprosody.parallel.progress import with_progress

UPSTREAM = "https://github.com/numediart/MBROLA-voices/tree/fe05a0ccef6a941207fd6aaad0b31294a1f93a51"
LICENCE, README = "LICENSE.txt", "README.txt"

# The files that hold the terms where upstream has no license.txt.
_LICENCE_NAMES = {"ca1": "licence.txt", "cn1": "License.txt", "en1": README, "fr1": README, "fr7": README}
_MOST_DOCUMENT_BYTES = 1_000_000
_PAGE_START, _POINTER_START = b"<", b"version https://git-lfs"


def checksums() -> dict[str, dict[str, int | str]]:
    """The `n_bytes` and `sha256` of each classic voice's database."""
    return load_yaml(data_path("voices", "shared", "checksums.yaml"))["databases"]


def _stand_in(content: bytes | bytearray) -> str | None:
    """What a mirror has sent in a file's place, if it is something that mirrors do send."""
    start = bytes(content[:1000]).removeprefix(b"\xef\xbb\xbf").lstrip()
    if start.startswith(_PAGE_START):
        return "a web page"
    return "a Git LFS pointer, which 'git lfs pull' replaces" if start.startswith(_POINTER_START) else None


def _database(mirror: Mirror, folder: str, name: str) -> tuple[bytes, str | None]:
    """What the mirror has in a database's place, and what is wrong with it."""
    expected, content = checksums()[name], bytearray()
    n_bytes = int(expected["n_bytes"])
    blocks = blocks_of(mirror, folder + name, n_bytes)
    for block in with_progress(blocks, lambda _: min(len(content) / n_bytes, 1), name):
        content.extend(block)
    if hashlib.sha256(content).hexdigest() == expected["sha256"]:
        return bytes(content), None
    if stand_in := _stand_in(content):
        return b"", f"it is {stand_in}"
    if len(content) < n_bytes:
        return b"", f"it has only {len(content):,} of {n_bytes:,} bytes"
    return b"", f"it has more than {n_bytes:,} bytes" if len(content) > n_bytes else "its SHA-256 differs"


def _documents(mirror: Mirror, folder: str, name: str) -> dict[str, bytes]:
    """The licence and the README, as far as the mirror has them."""
    found, terms = {}, _LICENCE_NAMES.get(name, "license.txt")
    # A folder that `voices install` filled has the licence under our own name.
    for file in dict.fromkeys((terms, README, LICENCE)):
        if file == LICENCE and terms in found:
            break
        try:
            content = b"".join(blocks_of(mirror, folder + file, _MOST_DOCUMENT_BYTES))
        except BackendError:
            continue
        if content.strip() and len(content) <= _MOST_DOCUMENT_BYTES and not _stand_in(content):
            found[file] = content
    kept = {LICENCE: found.get(terms) or found.get(LICENCE), README: found.get(README)}
    return {file: content for file, content in kept.items() if content}


def fetch_voice(name: str, mirror: Mirror) -> dict[str, bytes]:
    """The files of a voice's folder. The mirror is the repository, its data folder or the voice's own."""
    absences, faults = [], []
    for folder in (f"data/{name}/", f"{name}/", ""):
        try:
            content, fault = _database(mirror, folder, name)
        except AbsentError as error:
            absences.append(f"{folder}{name} ({error})")
            continue
        if fault is None:
            # Among loose databases, a licence could be that of any of them.
            is_own = folder or Path(mirror if isinstance(mirror, Path) else mirror.path).name == name
            return {name: content} | (_documents(mirror, folder, name) if is_own else {})
        faults.append(f"{address_of(mirror, folder + name)} is not the database of {name}: {fault}.")
    if faults:
        raise BackendError(
            f"{faults[0]} Try again, or name another mirror with --from. To use a copy that you trust "
            f"unchecked, save it as {data_directory() / 'voices' / name / name}"
        )
    raise BackendError(
        f"Cannot find {name} in {address_of(mirror)}; tried {', '.join(absences)}. "
        "Give --from a copy of MBROLA-voices that has it."
    )
