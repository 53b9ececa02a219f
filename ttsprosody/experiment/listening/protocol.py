"""The `listening:` section of a design, checked against the stimuli."""

import logging
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ttsprosody.experiment.design_file import FIRST_LANGUAGES, Node
from ttsprosody.experiment.listening.counterbalancing import most_trials, share_heard
from ttsprosody.experiment.listening.phase import PHASE_KEYS, Phase, read_phase
from ttsprosody.experiment.selection import Row, Selector
from ttsprosody.files import yaml as yaml_dialect
from ttsprosody.files.reading import read_text
from ttsprosody.limits import MAX_LISTENER_TRIALS, MAX_TEST_TRIALS

logger = logging.getLogger(__name__)

EXCLUSIONS = ("attention", "headphones", "unfinished", "reference")
_KEYS = (
    "title", "language", "words", "seed", "consent", "instructions", "headphones", "questions", "phases",
    "completion", "exclude", "allowed_misses", "counterbalance",
)  # fmt: skip
_LARGEST_REPLY = 1e15
_WORDS = Path(__file__).with_name("words")
_USUAL_LISTENERS = 24


@dataclass(frozen=True)
class Question:
    name: str
    text: str
    type: str
    """choice, number or text."""
    options: list[str]
    optional: bool
    minimum: float = 0
    maximum: float = _LARGEST_REPLY


@dataclass(frozen=True)
class Protocol:
    """Everything that decides what listeners meet, with every default filled in."""

    language: str
    words: dict[str, str]
    seed: int
    instructions: str
    headphones: bool
    questions: tuple[Question, ...]
    phases: tuple[Phase, ...]
    lists: list[str]
    code: str
    redirect: str
    exclude: list[str]
    allowed_misses: int
    counterbalance: list[list[str]] = field(default_factory=list)
    """Blocks of phases that change places from listener to listener."""

    @classmethod
    def from_plain(cls, data: Mapping[str, Any]) -> "Protocol":
        """The inverse of `dataclasses.asdict` and a trip through JSON."""
        phases = tuple(map(Phase.from_plain, data["phases"]))
        questions = tuple(Question(**question) for question in data["questions"])
        return cls(**{**data, "phases": phases, "questions": questions})

    def phase(self, name: str) -> Phase:
        return {phase.name: phase for phase in self.phases}[name]


def _words(node: Node, language: str, is_first_release: bool) -> dict[str, str]:
    shipped = _WORDS / f"{language.partition('-')[0].lower()}.yaml"
    has_words = shipped.stem in FIRST_LANGUAGES if is_first_release else shipped.is_file()
    path = shipped if has_words else _WORDS / "en.yaml"
    words = yaml_dialect.load(read_text(path), str(path))
    own = {key: node[key] for key in ("title", "consent") if key in node}
    own = {**node.get("words").mapping(words), **own}
    if path != shipped and "words" not in node:
        logger.warning(
            "%s: no words ship for %r, so the page will be in English. Give yours under 'words'.",
            node["language"].where,
            language,
        )
    return words | {key: value.text() for key, value in own.items()}


def _questions(node: Node) -> tuple[Question, ...]:
    questions = []
    for name, entry in node.mapping().items():
        if not entry.is_mapping:
            questions.append(Question(name, entry.text(), "text", [], False))
            continue
        entry.mapping(("text", "type", "options", "optional", "min", "max"))
        kind = entry.get("type", "choice" if "options" in entry else "text").choice(
            ("choice", "number", "text")
        )
        options = list(dict.fromkeys(option.text() for option in entry.get("options").elements()))
        if (kind == "choice") != bool(options):
            raise entry.error("a question of the type 'choice' has 'options', and no other type has.")
        if kind != "number" and ("min" in entry or "max" in entry):
            raise entry.error("only a question of the type 'number' has 'min' and 'max'.")
        low = entry.get("min", 0).number()
        high = entry.get("max", _LARGEST_REPLY).number(minimum=low)
        optional = entry.get("optional", False).boolean()
        questions.append(Question(name, entry["text"].text(), kind, options, optional, low, high))
    return tuple(questions)


def _phase_nodes(node: Node) -> list[Node]:
    if "phases" not in node:
        entries = node.mapping({*_KEYS, *PHASE_KEYS})
        return [replace(node, value={key: entries[key] for key in entries if key in PHASE_KEYS})]
    node.mapping(_KEYS)
    if not node["phases"].elements():
        raise node["phases"].error("'phases' is empty. List at least one.")
    return node["phases"].elements()


def _warn_of_bias(node: Node, phase: Phase) -> None:
    if phase.conditions_per_item and not phase.rotate and share_heard(phase, _USUAL_LISTENERS) < 1:
        logger.warning(
            "%s: %d listeners would get only the first of an item's many versions. "
            "To spread them over all, add `rotate: %s`.",
            node.where,
            _USUAL_LISTENERS,
            phase.compare,
        )
    if phase.type != "typed":
        return
    n_versions = len({(unit.item, unit.list, unit.levels) for unit in phase.units})
    if phase.conditions_per_item and not phase.rotate and n_versions < len(phase.units):
        logger.warning(
            "%s: this limits only an item's values of %r, so a listener still types it several times. "
            "Name each column that is to rotate, as in `rotate: [condition, step]`.",
            node.get("conditions_per_item").where,
            phase.compare,
        )
    if phase.n_practice and not 0 < phase.items_per_listener < len({unit.item for unit in phase.units}):
        logger.warning(
            "%s: the practice gives away items of the test. "
            "Keep some for it, as in `practice: {item: warm-up}`.",
            node["practice"].where,
        )


def _phases(
    nodes: Sequence[Node], stimuli: Sequence[Row], words: Mapping[str, str], has_prompts: bool
) -> tuple[Phase, ...]:
    phases: dict[str, Phase] = {}
    selector, n_units, n_trials = Selector(stimuli), 0, 0
    for number, node in enumerate(nodes, 1):
        phase = read_phase(node, selector, words, has_prompts=has_prompts)
        if (n_units := n_units + len(phase.units) + len(phase.practice_units)) > MAX_TEST_TRIALS:
            raise node.error(
                f"the test has over {MAX_TEST_TRIALS:,} different trials. Split it into several."
            )
        if (n_trials := n_trials + most_trials(phase)) > MAX_LISTENER_TRIALS:
            raise node.error(
                f"a listener would get over {MAX_LISTENER_TRIALS:,} trials. "
                "Set 'items_per_listener' or 'conditions_per_item', or lower 'repeats'."
            )
        if phase.name in phases and "name" not in node:
            phase = replace(phase, name=f"{phase.name}-{number}")
        if phase.name in phases:
            raise node.error(f"two phases are named {phase.name!r}. Rename one.")
        _warn_of_bias(node, phase)
        phases[phase.name] = phase
    return tuple(phases.values())


def _blocks(node: Node, phases: Sequence[Phase]) -> list[list[str]]:
    known = [phase.name for phase in phases]
    blocks = [[name.choice(known, "phase") for name in entry.elements()] for entry in node.elements()]
    named = [name for block in blocks for name in block]
    if len(blocks) == 1 or not all(blocks) or len(set(named)) < len(named):
        raise node.error("list two or more phases, or lists of phases, and name none twice.")
    return blocks


def _redirect(completion: Node) -> str:
    address = completion.get("redirect", "").text()
    if address and not re.fullmatch(r"https?://\S+", address):
        raise completion["redirect"].error(
            "'redirect' must be an address that starts with https:// or http://."
        )
    return address


def read_protocol(node: Node, stimuli: Sequence[Row], *, is_first_release: bool = False) -> Protocol:
    """Check the value of a design's `listening` key against its stimuli.

    Each stimulus is a row with `stimulus` (its id), `item`, `condition`, `text` and a column per further
    factor. A mistake raises an `InputError` that names its line.

    A folder that release 0.1 built may have listeners under way, who must meet the same pages. So with
    `is_first_release`, items have no question, options or picture, and later translations are not used.
    """
    nodes = _phase_nodes(node)
    language = node.get("language", "en")
    if not re.fullmatch(r"[A-Za-z]{2,3}(-[A-Za-z0-9]+)*", language.text()):
        raise language.error("'language' must be a tag such as en, de or pt-BR.")
    words = _words(node, language.text(), is_first_release)
    phases = _phases(nodes, stimuli, words, has_prompts=not is_first_release)
    lists = list(dict.fromkeys(unit.list for phase in phases for unit in phase.units if unit.list))
    asked = {unit.list for phase in phases if phase.type != "exposure" for unit in phase.units}
    for name in lists or [""]:
        if not asked & {"", name}:
            who = f"listeners of the list {name!r}" if name else "listeners"
            raise node.error(f"{who} would have nothing to answer. Add a phase of trials, or check 'where'.")
    completion = node.get("completion")
    completion.mapping(("code", "redirect"))
    return Protocol(
        language=language.text(),
        words=words,
        seed=node.get("seed", 0).integer(minimum=0),
        instructions=node.get("instructions", "").text() if "phases" in node else "",
        headphones=node.get("headphones", True).boolean(),
        questions=_questions(node.get("questions")),
        phases=phases,
        lists=lists,
        code=completion.get("code", "").text(),
        redirect=_redirect(completion),
        exclude=[
            reason.choice(EXCLUSIONS, "reason") for reason in node.get("exclude", ["attention"]).elements()
        ],
        allowed_misses=node.get("allowed_misses", 0).integer(minimum=0),
        counterbalance=_blocks(node.get("counterbalance"), phases),
    )
