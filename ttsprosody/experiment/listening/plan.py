"""The pages that one listener goes through, in order."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import permutations
from random import Random
from typing import Any

from ttsprosody.experiment.listening.counterbalancing import Assignment, assignments
from ttsprosody.experiment.listening.phase import SLOTS, Phase
from ttsprosody.experiment.listening.protocol import Protocol
from ttsprosody.experiment.listening.sounds import MOST_BEEPS
from ttsprosody.experiment.listening.staircase import Staircase, State
from ttsprosody.experiment.listening.units import Unit


@dataclass(frozen=True)
class Step:
    """One page after the consent."""

    kind: str
    """message, questions, volume, headphones, attention or trial."""
    heading: str = ""
    text: str = ""
    phase: str = ""
    practice: bool = False
    item: str = ""
    sounds: Sequence[str] = ()
    """In playing order: a trial's stimuli, or a check's sounds."""
    levels: Sequence[str] = ()
    answers: Sequence[str] = ()
    """What each button stores."""
    correct: str = ""
    count: Sequence[int] = ()
    """Its number in a run of like pages, and their total."""
    labels: Sequence[str] = ()
    """Of the buttons, if they are not the phase's."""
    picture: str = ""
    value: float | None = None
    """Its place on a staircase."""
    rungs: "Sequence[Step]" = ()
    """Until a staircase gets here: the trial to play at each of its values."""
    state: Sequence[int] = ()
    """Once it has got here: its `State`."""

    @classmethod
    def from_plain(cls, data: Mapping[str, Any]) -> "Step":
        return cls(**{**data, "rungs": tuple(map(cls.from_plain, data.get("rungs", ())))})

    @property
    def is_test_trial(self) -> bool:
        """A trial that counts, and so no practice, check or message."""
        return self.kind == "trial" and not self.practice

    def plain(self) -> dict[str, Any]:
        """For JSON, without what is empty."""
        data = vars(self) | {"rungs": [rung.plain() for rung in self.rungs]}
        return {key: value for key, value in data.items() if value or (key == "value" and value is not None)}

    def at(self, state: State) -> "Step":
        """The trial that a staircase plays here in that state."""
        return replace(self.rungs[state.rung], state=list(state))


def _counted(steps: list[Step]) -> list[Step]:
    return [replace(step, count=(number, len(steps))) for number, step in enumerate(steps, 1)]


def _trial(phase: Phase, unit: Unit, order: Sequence[int], random: Random) -> Step:
    if phase.type == "recall":
        order = range(len(unit.stimuli))
    elif phase.type == "mushra":
        order = [
            unit.levels.index(phase.reference),
            *random.sample(range(len(unit.levels)), len(unit.levels)),
        ]
    levels, sounds = [unit.levels[index] for index in order], [unit.stimuli[index] for index in order]
    answers, correct = list(dict(unit.options) or phase.options), unit.correct
    if slots := SLOTS.get(phase.type):
        heard = dict(zip(slots, levels, strict=True))
        if unit.others:
            sounds[slots.index("X")] = unit.others[order[slots.index("X")]]
        if "B" in slots:
            right = heard.get("X", unit.correct)
            answers, correct = ["a", "b"], "ab"[right == heard["B"]] if right else ""
        else:
            correct = "same" if heard["A"] == heard["X"] else "different"
    return Step(
        "trial",
        heading=unit.question,
        phase=phase.name,
        item=unit.item,
        sounds=sounds,
        levels=levels,
        answers=[] if phase.type in ("slider", "mushra") else answers,
        correct=correct,
        labels=[label for _, label in unit.options],
        picture=unit.picture,
        value=unit.value,
    )


def possible_trials(phase: Phase) -> Iterator[Step]:
    """Each that any listener could get. A MUSHRA page comes in just one of its orders."""
    random = Random(0)
    for unit in (*phase.units, *phase.practice_units):
        yield from (_trial(phase, unit, order, random) for order in phase.orders)


def _climb(
    phase: Phase, staircase: Staircase, assignment: Assignment, list_name: str, random: Random
) -> list[Step]:
    """Each trial has one item at every value where it exists. No item returns before all have come."""
    at_value: dict[float | None, dict[str, list[Unit]]] = {}
    for unit in phase.units:
        if unit.list in ("", list_name):
            at_value.setdefault(unit.value, {}).setdefault(unit.item, []).append(unit)
    items = list(dict.fromkeys(unit.item for unit, _ in assignment))
    queue: list[str] = []
    steps = []
    for number in range(1, staircase.max_trials + 1):
        queue = queue or random.sample(items, len(items))
        item, order, rungs = queue.pop(), random.choice(phase.orders), []
        for value in staircase.values:
            units = at_value[value].get(item) or random.choice(list(at_value[value].values()))
            rungs.append(replace(_trial(phase, random.choice(units), order, random), count=(number, 0)))
        steps.append(Step("trial", phase=phase.name, rungs=rungs))
    return [steps[0].at(staircase.first), *steps[1:]]


def _one_pass(phase: Phase, assignment: Assignment, repeat: int, random: Random) -> list[Step]:
    orders = phase.orders
    ranked = [
        (unit.rank, _trial(phase, unit, order, random))
        for unit, turn in assignment
        for order in (orders if phase.both_orders else [orders[(turn + repeat) % len(orders)]])
    ]
    random.shuffle(ranked)
    trials = [trial for _, trial in sorted(ranked, key=lambda each: each[0])]
    if phase.blocked:
        items = list(dict.fromkeys(trial.item for trial in trials))
        rank = {item: index for index, item in enumerate(random.sample(items, len(items)))}
        trials.sort(key=lambda trial: rank[trial.item])
    return trials


def _practice(phase: Phase, assignment: Assignment, list_name: str, random: Random) -> list[Step]:
    units = [unit for unit in phase.practice_units if unit.list in ("", list_name)]
    if phase.n_practice:
        own = {unit for unit, _ in assignment}
        pool = [unit for unit in phase.units if unit.list in ("", list_name)]
        if phase.staircase:
            pool = [unit for unit in pool if unit.value == phase.staircase.start]
        random.shuffle(pool)
        pool.sort(key=own.__contains__)
        if phase.rotate or phase.type == "typed":  # Having heard an item in any version would help.
            items = {unit.item for unit in own}
            pool.sort(key=lambda unit: unit.item in items)
        units = pool[: phase.n_practice]
    random.shuffle(units)
    return [
        replace(_trial(phase, unit, random.choice(phase.orders), random), practice=True) for unit in units
    ]


def _with_attention_checks(phase: Phase, trials: list[Step], random: Random) -> list[Step]:
    """One check at a random place in each equal stretch of the phase."""
    steps = list(trials)
    answers = [str(count) for count in range(1, MOST_BEEPS + 1)]
    for stretch in reversed(range(phase.attention_checks)):
        place = 1 + int((stretch + random.random()) * len(trials) / phase.attention_checks)
        count = random.choice(answers[1:])
        check = Step("attention", phase=phase.name, sounds=[f"beeps-{count}"], answers=answers, correct=count)
        steps.insert(place, check)
    return steps


def _headphone_check(random: Random) -> list[Step]:
    return [
        Step("headphones", sounds=tones, answers=["1", "2", "3"], correct=str(tones.index("quiet") + 1))
        for tones in random.sample(list(permutations(("plain", "quiet", "antiphase"))), 6)
    ]


class SessionPlanner:
    """Gives listener 1, 2, 3 … their list and pages. These follow from the seed and the number alone."""

    def __init__(self, protocol: Protocol) -> None:
        self._protocol = protocol
        self._rotations: dict[tuple[str, str], tuple[int, Iterator[Assignment]]] = {}

    def list_of(self, number: int) -> str:
        lists = self._protocol.lists or [""]
        return lists[(number - 1) % len(lists)]

    def _turn(self, number: int) -> int:
        """How many listeners had this one's list before."""
        return (number - 1) // max(len(self._protocol.lists), 1)

    def phases_of(self, number: int) -> list[Phase]:
        """In the listener's order. Blocks of phases move up one place for each listener of a list."""
        protocol, blocks = self._protocol, self._protocol.counterbalance
        names = []
        for phase in protocol.phases:
            index = next((index for index, block in enumerate(blocks) if phase.name in block), None)
            if index is None:
                names.append(phase.name)
            elif phase.name == blocks[index][0]:
                names += blocks[(index + self._turn(number)) % len(blocks)]
        return list(map(protocol.phase, names))

    def _assignment(self, phase: Phase, number: int) -> Assignment:
        turn, key = self._turn(number), (phase.name, self.list_of(number))
        if key not in self._rotations or self._rotations[key][0] > turn:
            self._rotations[key] = (0, assignments(phase, self.list_of(number), self._protocol.seed))
        n_assigned, rotation = self._rotations[key]
        for _ in range(n_assigned, turn):
            next(rotation)
        self._rotations[key] = (turn + 1, rotation)
        return next(rotation)

    def _phase(
        self, phase: Phase, assignment: Assignment, heading: str, number: int, random: Random
    ) -> list[Step]:
        words = self._protocol.words
        practice = _practice(phase, assignment, self.list_of(number), random)
        paragraphs = [phase.instructions]
        if phase.hearings == 1 and phase.type != "exposure":
            limit = words["time_limit"].replace("{n}", f"{phase.decide_s:g}") if phase.decide_s else ""
            paragraphs.append(f"{words['once']} {limit}")
        if practice:
            paragraphs.append(words["practice"])
        steps = [Step("message", heading, "\n\n".join(paragraphs)), *_counted(practice)]
        if practice:
            steps.append(Step("message", words["practice_over_heading"], words["practice_over"]))
        if phase.staircase:
            return steps + _climb(phase, phase.staircase, assignment, self.list_of(number), random)
        trials = [
            trial for repeat in range(phase.repeats) for trial in _one_pass(phase, assignment, repeat, random)
        ]
        return steps + _counted(_with_attention_checks(phase, trials, random))

    def steps(self, number: int) -> list[Step]:
        protocol, words = self._protocol, self._protocol.words
        random = Random(f"{protocol.seed}/{number}")
        steps = [Step("questions", words["questions_heading"])] if protocol.questions else []
        steps.append(Step("volume", words["volume_heading"], words["volume"], sounds=["noise"]))
        if protocol.headphones:
            steps.append(Step("message", words["headphones_heading"], words["headphones"]))
            steps += _counted(_headphone_check(random))
        if protocol.instructions:
            steps.append(Step("message", words["instructions_heading"], protocol.instructions))
        assigned = [
            (phase, assignment)
            for phase in self.phases_of(number)
            if (assignment := self._assignment(phase, number))
        ]
        for part, (phase, assignment) in enumerate(assigned, 1):
            heading = words["part_heading" if len(assigned) > 1 else "instructions_heading"]
            heading = heading.replace("{n}", str(part)).replace("{total}", str(len(assigned)))
            steps += self._phase(phase, assignment, heading, number, random)
        return steps
