"""The whole way from a design to its folder."""

import logging
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ttsprosody.errors import some_of
from ttsprosody.experiment.design_file import read_design
from ttsprosody.experiment.listening import store
from ttsprosody.experiment.listening.protocol import read_protocol
from ttsprosody.experiment.stimuli.design import Design, Stimulus, read_stimuli
from ttsprosody.experiment.stimuli.design.names import label_of
from ttsprosody.experiment.stimuli.design.placeholders import filled
from ttsprosody.experiment.stimuli.output.contact_sheet import write_contact_sheets
from ttsprosody.experiment.stimuli.output.folder import building, check_free, describe_build
from ttsprosody.experiment.stimuli.output.manifest import alike_conditions, alike_steps, write_manifest
from ttsprosody.experiment.stimuli.plan import Gate, Plan
from ttsprosody.experiment.stimuli.planning import StimulusPlanner
from ttsprosody.experiment.stimuli.rendering import CEILING_DBFS, Renderer, crest_db
from ttsprosody.experiment.stimuli.rendering.stimulus_files import FILES, RenderedStimulus, write_stimulus
from ttsprosody.files.reading import PathLike, opened
from ttsprosody.files.writing import make_directory, write_file
from ttsprosody.mbrola.engine import MBROLA, Engine
from ttsprosody.mbrola.voice.folders import expand
from ttsprosody.parallel.progress import counted
from ttsprosody.parallel.transfer import anchored, writing_into
from ttsprosody.parallel.workers import Workers, in_order, is_remote
from ttsprosody.synthesis.sending import check_same, fingerprint, setting_up

logger = logging.getLogger(__name__)

_MOST_NAMED = 4


class _Order(NamedTuple):
    """One stimulus, as a worker needs it."""

    id: str
    plan: Plan
    voice_fingerprint: str = ""
    """Given if the worker may be on another machine."""

    def characters(self) -> int:
        """Rendering and measuring a phone takes about as long as speaking two letters."""
        return 2 * len(self.plan.utt.phones)


def _anchored(plan: Plan) -> Plan:
    sources = {source: _anchored(source) for source in {piece.plan for piece in plan.pieces}}
    pieces = tuple(piece._replace(plan=sources[piece.plan]) for piece in plan.pieces)
    return replace(plan, voice=anchored(plan.voice), pieces=pieces)


def _orders(ids: Sequence[str], plans: Sequence[Plan], renderer: Renderer, workers: Workers) -> list[_Order]:
    if not is_remote(workers):
        return list(map(_Order, ids, plans))
    return [
        _Order(id_, _anchored(plan), fingerprint(renderer.voice(plan)))
        for id_, plan in zip(ids, plans, strict=True)
    ]


def _checked_plan(renderer: Renderer, order: _Order) -> Plan:
    if order.voice_fingerprint:
        with setting_up(renderer.engine):
            check_same(renderer.voice(order.plan), order.voice_fingerprint)
    return order.plan


def _crest_db(renderer: Renderer, order: _Order) -> float:
    return crest_db(_checked_plan(renderer, order), renderer)


def _write(renderer: Renderer, level_dbfs: float, folder: Path, order: _Order) -> RenderedStimulus:
    for name in FILES.values():
        make_directory((folder / name).parent)
    return write_stimulus(order.id, _checked_plan(renderer, order), renderer, level_dbfs, folder)


def _factors(design: Design, stimulus: Stimulus, plan: Plan) -> dict[str, str]:
    """With the text that the condition gives, or that a recording's TextGrid does."""
    condition, text = design.conditions[stimulus.condition], stimulus.factors["text"]
    if "text" in condition:
        text = filled(condition["text"], stimulus.values).text()
        text = label_of(text) if text.lstrip().startswith("<speak") else text
    elif stimulus.item.source == "recording":
        text = plan.utt.text.strip()
    if plan.is_spliced and plan.utt is not plan.pieces[0].plan.utt and text:
        text = plan.utt.text
    return {**stimulus.factors, "text": text, **{name: f"{value + 0.0:.4f}" for name, value in plan.drawn}}


def _level_dbfs(design: Design, crests_db: Sequence[float]) -> float:
    asked, most = design.audio.level_dbfs, math.floor(10 * (CEILING_DBFS - max(crests_db))) / 10
    if most < asked:
        peaked = design.stimuli[crests_db.index(max(crests_db))].id
        logger.warning("%s would clip at %g dBFS, so the whole set is at %g dBFS.", peaked, asked, most)
    return min(asked, most)


def _cure_for_steps(alike: Sequence[Plan], engine: Engine) -> str:
    if all(any(isinstance(step, Gate) for step in plan.audio_steps) for plan in alike):
        return "A gate adds nothing if it closes in a silence, such as a stop's closure, or after the speech."
    if engine.name != MBROLA or all(plan.recording for plan in alike):
        return "Take larger steps."
    return (
        "Take larger steps, or `engine: builtin` and a bundled voice, as mbrola moves pitch by whole "
        "samples and length by whole periods."
    )


def _warn(
    design: Design, plans: Sequence[Plan], engine: Engine, steps: Mapping[str, str], twins: Mapping[str, str]
) -> None:
    def pairs(alike: Mapping[str, str]) -> str:
        return some_of([f"{earlier} = {later}" for later, earlier in alike.items()], _MOST_NAMED)

    if repaired := [one.id for one, plan in zip(design.stimuli, plans, strict=True) if plan.repairs]:
        logger.warning(
            "Missing diphones were repaired in %s. See 'repairs' in the manifest.",
            some_of(repaired, _MOST_NAMED),
        )
    if steps:
        alike = [plan for one, plan in zip(design.stimuli, plans, strict=True) if one.id in steps]
        logger.warning(
            "Steps of a continuum came out the same: %s. %s See 'same_as' in the manifest.",
            pairs(steps),
            _cure_for_steps(alike, engine),
        )
    if twins:
        logger.warning(
            "Conditions gave an item the same audio: %s. See 'same_as' in the manifest.", pairs(twins)
        )


def _content(path: Path) -> bytes:
    return path.read_bytes() if path.is_file() else b""


def build_stimuli(
    design_path: PathLike,
    directory: PathLike,
    *,
    jobs: Workers = 1,
    progress: bool = False,
    mbrola: PathLike | None = None,
    voice_dirs: Sequence[PathLike] = (),
) -> list[str]:
    """Build a design's stimuli in a folder, and return their ids. A failure leaves the folder as it was.

    Parameters
    ----------
    jobs
        A number of processes, or a cluster. It never changes the results.
    progress
        Show a bar if standard error is a terminal.
    """
    design, folder = read_stimuli(read_design(design_path)), Path(directory)
    written, ids = _content(Path(design_path)), [one.id for one in design.stimuli]
    names = [name.format(id_) for id_ in ids for name in FILES.values()]
    pictures = {one.factors["picture"]: one.item.picture for one in design.stimuli if one.item.picture}
    check_free(folder, ["design.yaml", "manifest.csv", *names], Path(design_path))

    engine = Engine(design.engine, anchored(mbrola))
    renderer = Renderer(tuple(str(expand(one).absolute()) for one in voice_dirs), engine)
    planner = StimulusPlanner(design, renderer, voice_dirs)
    plans = planner.plans()
    factors = [_factors(design, stimulus, plan) for stimulus, plan in zip(design.stimuli, plans, strict=True)]
    if "listening" in design.root:
        read_protocol(design.root["listening"], factors)
    sample_rate = design.audio.sample_rate or max(map(renderer.own_rate, plans))
    renderer = replace(renderer, sample_rate=sample_rate)
    renderer = renderer.with_maskers([one.item.name for one in design.stimuli], plans, planner.noise_files)
    orders = _orders(ids, plans, renderer, jobs)
    levelled = in_order(partial(_crest_db, renderer), orders, jobs, characters=_Order.characters)
    crests_db = list(counted(levelled, len(orders), "Levelling", shown=progress))
    audio = design.audio._replace(sample_rate=sample_rate, level_dbfs=_level_dbfs(design, crests_db))
    chosen_voices = list(planner.chosen_voices.values())
    files = [*planner.edit_context.tiers, *planner.noise_files]
    record = describe_build(design, chosen_voices, files, audio._asdict(), engine)

    earlier = _content(folder / "manifest.csv")
    with building(folder, Path(design_path), record) as scratch:
        render = partial(_write, renderer, audio.level_dbfs)
        rendered = writing_into(scratch, render, orders, jobs, characters=_Order.characters)
        results = list(counted(rendered, len(orders), "Rendering", shown=progress))
        made = list(zip(design.stimuli, plans, results, strict=True))
        steps, twins = alike_steps(design.stimuli, results), alike_conditions(design.stimuli, results)
        write_manifest(scratch / "manifest.csv", factors, made, steps | twins)
        write_contact_sheets(scratch, made)
        write_file(scratch / "design.yaml", written)
        for name, path in pictures.items():
            make_directory((scratch / name).parent)
            with opened(path) as file:
                write_file(scratch / name, file.read())
    _warn(design, plans, engine, steps, twins)
    if (folder / store.FILE_NAME).exists() and earlier != _content(folder / "manifest.csv"):
        logger.warning("The stimuli have changed, and the answers in %s are to the earlier ones.", folder)
    return ids
