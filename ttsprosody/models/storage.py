"""How a model is stored: settings as JSON, arrays as ``.npz``, a format version, and never pickle."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.data import check_format_version
from ttsprosody.core.errors import InputError, ModelError

Arrays = Mapping[str, NDArray[Any]]


def damaged(path: Path, cause: object) -> ModelError:
    return ModelError(f"{path} is damaged ({cause}). Restore the style from a copy, or train it again.")


def write_json(path: Path, version: int, content: Mapping[str, Any]) -> None:
    text = json.dumps({"format_version": version, **content}, ensure_ascii=False, indent=1)
    path.write_text(text + "\n", encoding="utf-8")


def read_json(path: Path, version: int) -> dict[str, Any]:
    """Read what `write_json` wrote, in any format version up to `version`."""
    try:
        content = json.loads(path.read_bytes())
    except (OSError, ValueError) as error:
        raise damaged(path, getattr(error, "strerror", None) or error) from None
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
    return read_json(directory / "model.json", version)


def load_arrays(directory: Path) -> dict[str, NDArray[Any]]:
    import zipfile

    path = directory / "arrays.npz"
    try:
        with np.load(path, allow_pickle=False) as archive:
            return dict(archive)
    except (EOFError, OSError, ValueError, zipfile.BadZipFile) as error:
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
