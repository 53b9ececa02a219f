"""What the listeners in the analysis met in one phase, in the words of a methods section."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from ttsprosody.experiment.analysis.answers import counted, listed
from ttsprosody.experiment.analysis.from_database import dimensions
from ttsprosody.experiment.listening.phase import SLOTS, Phase
from ttsprosody.experiment.listening.staircase import Staircase
from ttsprosody.experiment.listening.store import Response
from ttsprosody.experiment.listening.study import Study
from ttsprosody.experiment.selection import Row, as_number, levels

_MOST_NAMED = 12
_TASKS = {
    "ab": "heard pairs of stimuli and made a forced choice",
    "abx": "heard ABX triplets and matched X to A or B",
    "axb": "heard AXB triplets and matched X to A or B",
    "same-different": "heard pairs of stimuli and judged them the same or different",
    "typed": "typed what they heard",
}


def span(values: Iterable[float], form: str = "g") -> str:
    """One value, or the lowest and the highest."""
    ordered = sorted(values)
    return " to ".join(
        dict.fromkeys(format(end, form).replace("-", "−") for end in (ordered[0], ordered[-1]))
    )


def _spanned(counts: Iterable[int], noun: str) -> str:
    numbers = span(counts)
    return f"{numbers} {noun}{'s' * (numbers != '1')}"


def _task(phase: Phase, trials: Sequence[Response]) -> str:
    steps = [each.step for each in trials]
    if phase.type in ("rating", "slider"):
        points = sorted(phase.options.items(), key=lambda point: float(point[0]))
        low, high = (
            span([float(point)]) + f" ({label})" * bool(label) for point, label in (points[0], points[-1])
        )
        scale = "a slider" if phase.type == "slider" else f"a scale of {len(points)} points"
        return f"rated one stimulus at a time on {scale} from {low} to {high}"
    if phase.type == "identification":
        offered = {tuple(step.labels or phase.options.values()) for step in steps}
        own = f"{span(map(len, offered))} options that depended on the item"
        return (
            f"labelled one stimulus at a time, choosing among {own if len(offered) > 1 else listed(*offered)}"
        )
    if phase.type == "mushra":
        anchors = (
            f"the anchor{'s' * (len(phase.anchors) > 1)} {listed([f'“{name}”' for name in phase.anchors])}"
        )
        return (
            f"rated {span(len(step.sounds) - 1 for step in steps)} versions per page from 0 to 100 against "
            f"an open reference, after ITU-R BS.1534 (MUSHRA); among them were the hidden reference "
            f"“{phase.reference}” and {anchors if phase.anchors else 'no anchor'}"
        )
    if phase.type == "recall":
        lengths = span(len(step.sounds) for step in steps)
        return f"repeated sequences of {lengths} words, with a button for each of {len(phase.options)} words"
    return _TASKS[phase.type]


def _material(phase: Phase, trials: Sequence[Response], heard: Sequence[Row]) -> Iterator[str]:
    stimuli = f"{len(heard)} {'stimulus' if len(heard) == 1 else 'stimuli'}"
    pairs = {frozenset(each.step.sounds) for each in trials if phase.type == "ab"}
    combined = f", in {counted(len(pairs), 'pair')}" if pairs else ""
    yield f"Together they heard {stimuli} of {counted(len(levels(heard, 'item')), 'item')}{combined}."
    varied = dimensions(heard)
    for factor in dict.fromkeys([phase.compare, "condition"]):
        found = levels(heard, factor)
        if len(found) > 1 and factor not in varied and not factor.startswith("step"):
            named = f"the levels {listed(found)}" if len(found) <= _MOST_NAMED else f"{len(found)} levels"
            yield f"The factor “{factor}” had {named}."
    for column in varied:
        found = levels(heard, column)
        numbers = [number for value in found if (number := as_number(value)) is not None]
        values = f"from {span(numbers, '.4g')}" if len(numbers) == len(found) else f"({', '.join(found)})"
        yield f"“{column}” took {len(found)} values {values}."
    if phase.x_differs_in:
        which = (
            "The second stimulus differed from the first"
            if phase.type == "same-different"
            else "X differed from A and B"
        )
        yield f"{which} in “{phase.x_differs_in}”."


def _orders(phase: Phase, trials: Sequence[Response]) -> Iterator[str]:
    orders: dict[object, set[tuple[str, ...]]] = {}
    for each in trials:
        slots = zip(SLOTS[phase.type], each.step.sounds, strict=True)
        pair = tuple(sound for slot, sound in slots if slot != "X")
        orders.setdefault((each.listener, frozenset(pair)), set()).add(pair)
    n_both = sum(len(own) > 1 for own in orders.values())
    if n_both in (0, len(orders)):
        yield f"A listener heard each of their pairs in {'both orders' if n_both else 'one order'}."
    else:
        yield f"A listener heard a pair in both orders in {n_both} of {len(orders)} cases."


def _staircase(staircase: Staircase, kind: str, played: Sequence[Row]) -> str:
    """`played` has the stimuli of one trial."""
    what = "the difference in " * (len(levels(played, staircase.along)) > 1)
    steps = ", then ".join(map(str, staircase.steps))
    return (
        f"A {staircase.down}-down {staircase.up}-up staircase (Levitt, 1971) set {what}"
        f"“{staircase.along}”, starting at {span([staircase.start])}. A move spanned {steps} of its "
        f"{len(staircase.values)} values, and a track ended after "
        f"{counted(staircase.reversals, 'reversal')} or {staircase.max_trials} trials."
    ) + " An answer was right if it had every word." * (kind == "typed")


def _amount(phase: Phase, own: Sequence[Response], trials: Sequence[Response], study: Study) -> Iterator[str]:
    """`own` has the practice and the checks too."""
    per_listener = Counter(each.listener for each in trials)

    def counts(chosen: Iterable[Response]) -> list[int]:
        tally = Counter(each.listener for each in chosen)
        return [tally[listener] for listener in per_listener]

    practice = counts(each for each in own if each.step.practice)
    after = f", after {_spanned(practice, 'practice trial')}" if any(practice) else ""
    order = f"the order of “{phase.in_order_of}”" if phase.in_order_of else "their own random order"
    order = "" if phase.staircase else f" in {order}{', blocked by item' * phase.blocked}"
    yield f"Each had {_spanned(per_listener.values(), 'trial')}{order}{after}."
    items: dict[int, Counter[str]] = {}
    for each in trials:
        items.setdefault(each.listener, Counter()).update(
            {study.stimuli[name]["item"] for name in each.step.sounds}
        )
    if min(map(len, items.values())) < len(set().union(*items.values())):
        yield f"Each heard {span(map(len, items.values()))} of the items."
    if max(map(len, items.values())) > 1:
        times = (number for own in items.values() for number in own.values())
        yield f"A listener met each of their items in {_spanned(times, 'trial')}."
    if phase.rotate and phase.conditions_per_item:
        yield f"An item's values of {listed([f'“{name}”' for name in phase.rotate])} rotated over listeners."
    if any(checks := counts(each for each in own if each.step.kind == "attention")):
        yield f"Each counted beeps in {_spanned(checks, 'attention check')}."


def _presentation(phase: Phase, trials: Sequence[Response]) -> Iterator[str]:
    if phase.type in (*SLOTS, "recall"):
        yield f"The sound files of a trial were played {phase.gap_ms} ms apart."
    plays = {0: "as often as wished", 1: "once", 2: "twice"}.get(phase.hearings, f"{phase.hearings} times")
    yield f"A trial could be played {plays}{', with its text shown' * phase.show_text}."
    if n_pictures := sum(bool(each.step.picture) for each in trials):
        which = "every trial" if n_pictures == len(trials) else counted(n_pictures, "trial")
        yield f"A picture was shown in {which}."
    if phase.feedback:
        yield "Listeners were told whether each answer was right."
    if phase.decide_s:
        n_late = sum(each.response is None for each in trials)
        late = f"; {n_late} of {counted(len(trials), 'trial')} went unanswered" if n_late else ""
        yield f"Listeners had {phase.decide_s:g} s to answer{late}."


def procedure(phase: Phase, study: Study, responses: Sequence[Response]) -> Iterator[str]:
    own = [each for each in responses if each.step.phase == phase.name]
    trials = [each for each in own if each.step.is_test_trial]
    if not trials:
        yield f"No listener in the analysis took the phase “{phase.name}”."
        return
    start = f"In the phase “{phase.name}”, {counted(len({each.listener for each in trials}), 'listener')}"
    if phase.type == "exposure":
        seconds: dict[int, float] = dict.fromkeys((each.listener for each in trials), 0)
        for each in trials:
            seconds[each.listener] += float(study.stimuli[each.step.sounds[0]]["duration_ms"]) / 1000
        yield f"{start} heard {span(seconds.values(), '.1f')} s of audio that could not be skipped."
    else:
        yield f"{start} {_task(phase, trials)}."
        questions = {each.step.heading or phase.question for each in trials}
        question = min(questions)
        stop = "" if question.endswith((".", "?", "!")) else "."
        yield (
            "The question depended on the item."
            if len(questions) > 1
            else f"The question was “{question}”{stop}"
        )
        names = {sound for each in trials for sound in each.step.sounds}
        yield from _material(phase, trials, [row for name, row in study.stimuli.items() if name in names])
        if phase.staircase:
            yield _staircase(
                phase.staircase, phase.type, [study.stimuli[name] for name in trials[0].step.sounds]
            )
        yield from _amount(phase, own, trials, study)
        if "B" in SLOTS.get(phase.type, "") and not phase.staircase:
            yield from _orders(phase, trials)
        yield from _presentation(phase, trials)
    if n_again := sum(0 < phase.hearings < each.plays for each in trials):
        yield f"After an interruption, {counted(n_again, 'trial')} started again."
