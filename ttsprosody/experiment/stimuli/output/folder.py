"""Putting a finished build in its folder, in place of the one before and of nothing else."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import Any

from ttsprosody.errors import InputError
from ttsprosody.experiment.build_record import FORMAT_VERSION, RECORD, read_record
from ttsprosody.files.scratch import files_in
from ttsprosody.files.staging import staged
from ttsprosody.files.writing import write_file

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


@contextmanager
def building(folder: Path, design: Path, record: Mapping[str, Any]) -> Iterator[Path]:
    """Yield an empty folder to build in. If the block succeeds, its files go into `folder` with `record`."""
    earlier = _earlier_files(folder) | {"design.yaml"}
    with staged(folder, first=RECORD, replaces=earlier, subfolders=_SUBFOLDERS) as scratch:
        yield scratch
        names = files_in(scratch)
        check_free(folder, names, design)
        content = {"format_version": FORMAT_VERSION, **record, "files": names}
        write_file(scratch / RECORD, json.dumps(content, indent=2, ensure_ascii=False) + "\n")
