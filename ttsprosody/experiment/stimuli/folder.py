"""Putting a finished build in its folder, in place of the one before and of nothing else."""

import json
import os
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import Any

from ttsprosody.core.data import check_format_version
from ttsprosody.core.errors import InputError
from ttsprosody.core.files import write_failure, write_file

FORMAT_VERSION = 1
RECORD = "record.json"
_SUBFOLDERS = ("audio", "pho", "textgrids")
_TOP_FILES = ("design.yaml", "manifest.csv", "contact-sheet*.png")


def _could_be_ours(name: object) -> bool:
    path = PurePosixPath(str(name))
    if len(path.parts) == 2:
        return path.parts[0] in _SUBFOLDERS and path.name != ".." and "\\" not in path.name
    return len(path.parts) == 1 and any(map(path.match, _TOP_FILES))


def earlier_files(folder: Path) -> set[str]:
    """What the record of an earlier build lists."""
    path = folder / RECORD
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file. Give a folder for the stimuli.")
    if not path.exists():
        return set()
    try:
        record = json.loads(path.read_bytes())
        names = {str(name) for name in record["files"] if _could_be_ours(name)}
    except (KeyError, OSError, RecursionError, TypeError, ValueError):
        raise InputError(f"{path} is not the record of a set of stimuli. Choose another folder.") from None
    check_format_version(record.get("format_version"), FORMAT_VERSION, path)
    return {*names, RECORD}


def check_free(folder: Path, names: Iterable[str], design: Path) -> None:
    """Refuse to write over anything that no build made. The design itself may lie where its copy goes."""
    ours = earlier_files(folder)
    for name in names:
        path = folder / name
        is_design = path.exists() and path.samefile(design)
        if os.path.lexists(path) and ((name not in ours and not is_design) or path.is_dir()):
            raise InputError(f"{path} is not from an earlier build. Move it, or choose another folder.")


def _swap(scratch: Path, folder: Path, old: list[str], new: list[str]) -> None:
    """Move the old files aside and the new ones in, and all of them back if that fails."""
    moves = [(folder / name, scratch / "old" / name) for name in old if (folder / name).is_file()]
    moves += [(scratch / "new" / name, folder / name) for name in new]
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.move(source, target)
    except BaseException:
        for source, target in reversed(moves):
            if target.is_file() and not source.exists():
                shutil.move(target, source)
        raise


@contextmanager
def staged(folder: Path, design: Path, record: Mapping[str, Any]) -> Iterator[Path]:
    """Yield an empty folder to build in. If the block succeeds, its files go into `folder` with `record`."""
    created = [path for path in (folder, *folder.parents) if not path.exists()]
    scratch = folder / f".building-{os.urandom(4).hex()}"
    try:
        for name in _SUBFOLDERS:
            (scratch / "new" / name).mkdir(parents=True)
        yield scratch / "new"
        files = filter(Path.is_file, (scratch / "new").rglob("*"))
        names = sorted(path.relative_to(scratch / "new").as_posix() for path in files)
        check_free(folder, names, design)
        content = {"format_version": FORMAT_VERSION, **record, "files": names}
        write_file(scratch / "new" / RECORD, json.dumps(content, indent=2, ensure_ascii=False) + "\n")
        _swap(scratch, folder, sorted(earlier_files(folder) | {"design.yaml"}), [RECORD, *names])
    except OSError as error:
        raise write_failure(folder, error) from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
        for path in created:
            with suppress(OSError):
                path.rmdir()
