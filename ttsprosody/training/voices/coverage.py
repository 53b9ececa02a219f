"""How often each pair of phones was recorded for a voice."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ttsprosody.core.languages import resolve_language
from ttsprosody.errors import InputError
from ttsprosody.files.reading import PathLike, check_format_version, read_text
from ttsprosody.models.storage import write_json
from ttsprosody.training.voices.instances import Instances

Pair = tuple[str, str]

FORMAT_VERSION = 1
SUFFIX = ".coverage.json"


@dataclass(frozen=True)
class Coverage:
    lang: str
    speech_s: float
    counts: Counter[Pair]
    """By IPA phones, of which either may be silence."""

    @classmethod
    def of(cls, instances: Instances, ipa: Sequence[str], lang: str, speech_s: float) -> "Coverage":
        symbols, (before, after) = instances.symbol, instances.neighbours.T
        starts = before == len(ipa) - 1
        pairs = [*zip(symbols, after, strict=True), *zip(before[starts], symbols[starts], strict=True)]
        return cls(lang, round(speech_s, 1), Counter((ipa[left], ipa[right]) for left, right in pairs))

    def absent_phones(self, needed: Counter[Pair]) -> list[str]:
        return sorted({left for left, _ in needed} - {left for left, _ in self.counts})

    def share_of(self, needed: Counter[Pair]) -> float:
        """How much of a text with these pairs is spoken by diphones that were recorded."""
        return sum(n for pair, n in needed.items() if self.counts[pair]) / needed.total()

    def save(self, path: Path) -> None:
        counts = {" ".join(pair): n for pair, n in sorted(self.counts.items())}
        write_json(path, FORMAT_VERSION, {"lang": self.lang, "speech_s": self.speech_s, "diphones": counts})

    @classmethod
    def load(cls, voice: PathLike) -> "Coverage":
        """From the folder that `voices build` wrote."""
        path = next(Path(voice).glob(f"*{SUFFIX}"), None)
        if path is None:
            raise InputError(f"{voice} has no {SUFFIX} file. Give a folder that 'voices build' wrote.")
        try:
            content = json.loads(read_text(path))
            check_format_version(content["format_version"], FORMAT_VERSION, path)
            counts = {tuple(pair.split(" ")): max(int(n), 0) for pair, n in content["diphones"].items()}
            return cls(resolve_language(content["lang"]), float(content["speech_s"]), Counter(counts))
        except InputError:
            raise
        except (AttributeError, KeyError, OverflowError, RecursionError, TypeError, ValueError):
            raise InputError(f"{path} is damaged. Build the voice again.") from None
