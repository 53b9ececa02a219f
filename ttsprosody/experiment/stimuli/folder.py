"""Putting a finished build in its folder, in place of the one before and of nothing else."""

import json
import os
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import Any

from ttsprosody.core.errors import InputError
from ttsprosody.core.files import write_failure, write_file
from ttsprosody.experiment.build_record import FORMAT_VERSION, RECORD, read_record

_SUBFOLDERS = ("audio", "pho", "textgrids")
_TOP_FILES = ("design.yaml", "manifest.csv", "contact-sheet*.png")


def _could_be_ours(name: object) -> bool:
    path = PurePosixPath(str(name))
    if len(path.parts) == 2:
        return path.parts[0] in _SUBFOLDERS and path.name != ".." and "\\" not in path.name
    return len(path.parts) == 1 and any(map(path.match, _TOP_FILES))


def _earlier_files(folder: Path) -> set[str]:
    """What the record of an earlier build lists."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file. Give a folder for the stimuli.")
    record = read_record(folder)
    return {*map(str, filter(_could_be_ours, record["files"])), RECORD} if record else set()


def check_free(folder: Path, names: Iterable[str], design: Path) -> None:
    """Refuse to write over anything that no build made. The design itself may lie where its copy goes."""
    ours = _earlier_files(folder)
    for name in names:
        path = folder / name
        is_design = path.exists() and path.samefile(design)
        if os.path.lexists(path) and ((name not in ours and not is_design) or path.is_dir()):
            raise InputError(f"{path} is not from an earlier build. Move it, or choose another folder.")


def _swap(scratch: Path, folder: Path, old: list[str], new: list[str]) -> None:
    """Move the old files aside and the new ones in, and all of them back if that fails."""
    aside = scratch / "earlier"
    moves = [(folder / name, aside / name) for name in old if (folder / name).is_file()]
    moves += [(scratch / "new" / name, folder / name) for name in new]
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.move(source, target)
    except BaseException:
        for source, target in reversed(moves):
            if target.is_file() and not source.exists():
                shutil.move(target, source)
        shutil.rmtree(aside, ignore_errors=True)  # Not reached, so kept, if moving back is cut short too.
        raise
    shutil.rmtree(aside, ignore_errors=True)


@contextmanager
def staged(folder: Path, design: Path, record: Mapping[str, Any]) -> Iterator[Path]:
    """Yield an empty folder to build in. If the block succeeds, its files go into `folder` with `record`."""
    needed = (*(folder / name for name in _SUBFOLDERS), folder, *folder.parents)
    created = [path for path in needed if not path.exists()]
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
        _swap(scratch, folder, sorted(_earlier_files(folder) | {"design.yaml"}), [RECORD, *names])
    except OSError as error:
        raise write_failure(folder, error) from None
    finally:
        shutil.rmtree(scratch / "new", ignore_errors=True)
        for path in (scratch, *created):
            with suppress(OSError):
                path.rmdir()
