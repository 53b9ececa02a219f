"""How a model is stored: settings as JSON, arrays as ``.npz``, a format version, and never pickle."""

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Floats
from ttsprosody.errors import InputError, ModelError
from ttsprosody.files.cache import data_path
from ttsprosody.files.reading import check_format_version
from ttsprosody.limits import MAX_MODEL_BYTES

Arrays = Mapping[str, NDArray[Any]]

_LARGEST_NUMBER = 1e7
"""Well above a duration in ms squared, which is the largest thing that a model stores."""


def damaged(path: Path, cause: object) -> ModelError:
    if isinstance(cause, KeyError):
        cause = f"{cause} is missing or unknown"
    cause = str(getattr(cause, "strerror", None) or cause)[:300].rstrip(".")
    return ModelError(f"{path} is damaged ({cause}). Restore the style from a copy, or train it again.")


def finite(values: Any, shape: tuple[int, ...] | None = None) -> Floats:
    """Stored numbers as an array. `ValueError` tells `Style` that the file is damaged."""
    array = np.array(values, dtype=float)
    if not (np.abs(array) <= _LARGEST_NUMBER).all() or shape not in (None, array.shape):
        raise ValueError("its numbers are missing, too large or out of shape")
    return array


def _check_size(n_bytes: int) -> None:
    if n_bytes > MAX_MODEL_BYTES:
        raise ValueError(f"it holds over {MAX_MODEL_BYTES // 10**6} MB")


def _refuse_constant(name: str) -> None:
    raise ValueError(f"it has {name} for a number")


def write_json(path: Path, version: int, content: Mapping[str, Any]) -> None:
    text = json.dumps({"format_version": version, **content}, ensure_ascii=False, indent=1)
    path.write_text(text + "\n", encoding="utf-8", newline="\n")


def read_json(path: Path, version: int, **options: Any) -> dict[str, Any]:
    """Read what `write_json` wrote, in any format version up to `version`."""
    try:
        _check_size(path.stat().st_size)
        content = json.loads(path.read_bytes(), **options)
    except (OSError, RecursionError, ValueError) as error:
        raise damaged(path, error) from None
    try:
        check_format_version(
            content.get("format_version") if isinstance(content, dict) else None, version, path
        )
    except InputError as error:
        raise ModelError(str(error)) from None
    return content


def save_model(
    directory: Path, version: int, settings: Mapping[str, Any], arrays: Arrays | None = None
) -> None:
    """Write ``model.json`` and, if there are arrays, ``arrays.npz``. The same model gives the same bytes."""
    write_json(directory / "model.json", version, settings)
    if arrays:
        import zipfile

        with zipfile.ZipFile(directory / "arrays.npz", "w") as archive:
            for name, array in arrays.items():
                with archive.open(zipfile.ZipInfo(f"{name}.npy"), "w") as file:  # Undated, unlike numpy's.
                    np.lib.format.write_array(file, np.asarray(array), allow_pickle=False)


def load_settings(directory: Path, version: int) -> dict[str, Any]:
    return read_json(directory / "model.json", version, parse_constant=_refuse_constant)


def _are_numbers(array: NDArray[Any]) -> bool:
    if array.dtype == np.float16:  # Their exponent's bits tell far sooner than `isfinite` does.
        return bool((array.view(np.uint16) & 0x7C00).max(initial=0) < 0x7C00)
    return array.dtype.kind in "iu" or (array.dtype.kind == "f" and bool(np.isfinite(array).all()))


def _mapped_arrays(path: Path) -> dict[str, NDArray[Any]]:
    """Those of a shipped model, which the tests check. Only what a sentence needs is then read from disk."""
    import mmap

    with path.open("rb") as file:
        content, arrays = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ), {}
    # `save_model` writes each member uncompressed, after a header of 30 bytes and its name.
    while (header := content.read(30)).startswith(b"PK\3\4"):
        name = content.read(int.from_bytes(header[26:28], "little")).decode()
        np.lib.format.read_magic(content)
        shape, by_columns, dtype = np.lib.format.read_array_header_1_0(content)
        array = np.ndarray(shape, dtype, content, content.tell(), order="F" if by_columns else "C")
        arrays[name.removesuffix(".npy")] = array
        content.seek(array.nbytes, os.SEEK_CUR)
    return arrays


def _checked_arrays(path: Path) -> dict[str, NDArray[Any]]:
    import zipfile

    arrays = {}
    with zipfile.ZipFile(path) as archive:
        _check_size(sum(member.file_size for member in archive.infolist()))
        for member in archive.namelist():
            with archive.open(member) as file:
                array = np.lib.format.read_array(file, allow_pickle=False)
            name = member.removesuffix(".npy")
            if not _are_numbers(array):
                raise ValueError(f"not all of {name} are numbers")
            arrays[name] = array
    return arrays


def load_arrays(directory: Path) -> dict[str, NDArray[Any]]:
    path = directory / "arrays.npz"
    try:
        return (_mapped_arrays if path.is_relative_to(data_path("voices")) else _checked_arrays)(path)
    except Exception as error:  # A broken archive has a dozen ways to fail, in zipfile, zlib and numpy.
        raise damaged(path, error) from None


class Stateless:
    """`fit`, `save` and `load` for a model whose knowledge is all in the language's rule files."""

    def fit(self, corpus: object) -> Any:
        return self

    def save(self, directory: Path) -> None:
        save_model(directory, 1, {})

    @classmethod
    def load(cls, directory: Path) -> Any:
        load_settings(directory, 1)
        return cls()
