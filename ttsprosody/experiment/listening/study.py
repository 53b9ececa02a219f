"""A built stimulus folder, read as a listening test."""

import base64
import hashlib
import json
import re
from dataclasses import asdict, dataclass, replace
from pathlib import Path, PureWindowsPath
from typing import Any

from ttsprosody.errors import InputError
from ttsprosody.experiment.design_file import read_design
from ttsprosody.experiment.listening.protocol import Protocol, read_protocol
from ttsprosody.experiment.record import read_record
from ttsprosody.experiment.selection import as_number
from ttsprosody.files.reading import PathLike
from ttsprosody.files.tables import read_table

_COLUMNS = ("stimulus", "item", "condition", "text", "file", "sha256", "duration_ms")
_DECIMAL_COMMA = re.compile(r"-?\d+,\d+")
_PICTURE_TYPES = {"jpg": "jpeg", "svg": "svg+xml"}
_REBUILD = "Build the stimuli again with `ttsprosody stimuli`."
_FREE_TO_CHANGE = ("words", "code", "redirect", "exclude", "allowed_misses")
_NOT_TRIALS = (*_FREE_TO_CHANGE, "instructions")


def _as_met(protocol: Protocol) -> Protocol:
    """Without `along`, which concerns only the analysis."""
    return replace(protocol, phases=tuple(replace(phase, along="") for phase in protocol.phases))


@dataclass(frozen=True)
class Study:
    protocol: Protocol
    stimuli: dict[str, dict[str, str]]
    """The manifest's rows, by stimulus."""
    record: dict[str, Any]
    """The content of `record.json`."""

    @classmethod
    def from_plain(cls, data: dict[str, Any]) -> "Study":
        return cls(Protocol.from_plain(data["protocol"]), data["stimuli"], data["record"])

    def used_stimuli(self) -> list[str]:
        units = [unit for phase in self.protocol.phases for unit in (*phase.units, *phase.practice_units)]
        return list(dict.fromkeys(stimulus for unit in units for stimulus in (*unit.stimuli, *unit.others)))

    def used_pictures(self) -> list[str]:
        units = [unit for phase in self.protocol.phases for unit in (*phase.units, *phase.practice_units)]
        return list(dict.fromkeys(unit.picture for unit in units if unit.picture))

    def fingerprint(self) -> str:
        """Of the stimuli and trials, for results that do not carry the study. Empty values are left out, so
        that a key which a later release adds does not change it."""

        def core(value: Any) -> Any:
            if isinstance(value, dict):
                return {key: core(value[key]) for key in value if value[key] and key not in _NOT_TRIALS}
            return list(map(core, value)) if isinstance(value, list | tuple) else value

        sounds = [self.stimuli[name]["sha256"] for name in self.used_stimuli()]
        options = [list(phase.options) for phase in self.protocol.phases]
        content = json.dumps([core(asdict(_as_met(self.protocol))), options, sounds], sort_keys=True)
        return hashlib.sha256(content.encode()).hexdigest()[:16]

    def changes_from(self, earlier: "Study") -> list[str]:
        """What a listener would meet differently, so that old and new answers must not be pooled."""
        now, then = vars(_as_met(self.protocol)), vars(_as_met(earlier.protocol))
        changes = [f"the {key}" for key in now if key not in _FREE_TO_CHANGE and now[key] != then[key]]
        if self.protocol.words["consent"] != earlier.protocol.words["consent"]:
            changes.append("the consent")
        for name in self.used_stimuli():
            old = earlier.stimuli.get(name)
            if old and any(old[column] != self.stimuli[name][column] for column in ("sha256", "text")):
                changes.append(f"the stimulus {name}")
        return changes


def _read_manifest(path: Path) -> dict[str, dict[str, str]]:
    """It may have been through a spreadsheet, to be looked at or to gain a column."""
    rows = list(read_table(path, _COLUMNS, ("list", "kind", "step", "step2")))
    has_decimal_commas = any(_DECIMAL_COMMA.fullmatch(row["duration_ms"]) for _, row in rows)
    stimuli: dict[str, dict[str, str]] = {}
    for line, row in rows:
        for name, cell in row.items():
            if has_decimal_commas and name != "text" and _DECIMAL_COMMA.fullmatch(cell):
                row[name] = cell.replace(",", ".")
            if name in ("step", "step2"):  # pandas saves whole numbers so if their column has gaps.
                row[name] = row[name].removesuffix(".0")
        file = PureWindowsPath(row["file"])
        if row["stimulus"] in stimuli or not row["stimulus"]:
            problem = f"the stimulus {row['stimulus']!r} has no id of its own"
        elif as_number(row["duration_ms"]) is None:
            problem = f"'duration_ms' is {row['duration_ms']!r}, which is no number"
        elif file.anchor or not file.name or ".." in file.parts:
            problem = f"{row['file']!r} is no file inside the folder"
        else:
            stimuli[row["stimulus"]] = row | {"file": file.as_posix()}
            continue
        raise InputError(f"{path}, line {line}: {problem}. {_REBUILD}")
    if not stimuli:
        raise InputError(f"{path} lists no stimulus. {_REBUILD}")
    return stimuli


def read_study(directory: PathLike) -> Study:
    folder = Path(directory)
    if not (folder / "manifest.csv").is_file():
        raise InputError(
            f"{directory} is not a folder of stimuli: it has no manifest.csv. "
            "Make one with `ttsprosody stimuli DESIGN.yaml -o DIR`."
        )
    record, stimuli = read_record(folder), _read_manifest(folder / "manifest.csv")
    design = read_design(folder / "design.yaml")
    if "listening" not in design:
        raise InputError(
            f"{design.source} describes no listening test. Add a section such as "
            "`listening: {preset: brinckmann-trouvain}` to your design, and build the stimuli again."
        )
    versions = record.get("versions")
    is_first = isinstance(versions, dict) and versions.get("ttsprosody") == "0.1.0"
    protocol = read_protocol(design["listening"], list(stimuli.values()), is_first_release=is_first)
    return Study(protocol, stimuli, record)


def read_picture(directory: PathLike, name: str) -> bytes:
    file = PureWindowsPath(name)
    if file.anchor or ".." in file.parts:
        raise InputError(f"The picture {name!r} is no file inside {directory}. {_REBUILD}")
    try:
        return Path(directory, *file.parts).read_bytes()
    except (OSError, ValueError):
        raise InputError(
            f"Cannot read the picture {name!r} in {directory}. Check its path in the design, or give the "
            f"column 'picture' another name if listeners are not to see it. {_REBUILD}"
        ) from None


def picture_address(directory: PathLike, name: str) -> str:
    """The picture itself as an address, which does not give its name away."""
    suffix = Path(name).suffix[1:].lower()
    content = base64.b64encode(read_picture(directory, name)).decode()
    return f"data:image/{_PICTURE_TYPES.get(suffix, suffix)};base64,{content}"


def read_stimulus(directory: PathLike, row: dict[str, str]) -> bytes:
    """A stimulus's file, provided that it is the one in the manifest."""
    path = Path(directory, row["file"])
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. {_REBUILD}") from None
    if hashlib.sha256(content).hexdigest() != row["sha256"]:
        raise InputError(f"{path} is not the file that manifest.csv describes. {_REBUILD}")
    return content
