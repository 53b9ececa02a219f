"""Reading `record.json`, which says how a folder of stimuli was built."""

import json
from pathlib import Path
from typing import Any

from ttsprosody.errors import InputError
from ttsprosody.files.reading import check_format_version

FORMAT_VERSION = 1
RECORD = "record.json"
"""It marks a folder of stimuli, and holds the version of its layout and manifest."""


def read_record(folder: Path) -> dict[str, Any]:
    """Empty if the folder has none."""
    path = folder / RECORD
    if not path.exists():
        return {}
    try:
        record = json.loads(path.read_bytes())
    except (RecursionError, ValueError):
        record = None
    if isinstance(record, dict) and "format_version" in record:
        check_format_version(record["format_version"], FORMAT_VERSION, path)
        if isinstance(record.get("files"), list):
            return record
    raise InputError(f"{path} is not the record of a set of stimuli. Build them in another folder.")
