"""The `psychopy` export: conditions files, and a script that runs them."""

import json
from dataclasses import asdict
from pathlib import Path

from ttsprosody.errors import InputError
from ttsprosody.experiment.export.psychopy.results import FORMAT_VERSION
from ttsprosody.experiment.export.tables import Files, media
from ttsprosody.experiment.export.trial_lists import trial_lists
from ttsprosody.experiment.listening import views
from ttsprosody.experiment.listening.plan import Step
from ttsprosody.experiment.listening.study import Study

_SCRIPTS = ("run.py", "screen.py")


def _settings(study: Study) -> str:
    protocol = study.protocol
    phases = {
        phase.name: {
            "feedback": phase.feedback,
            "staircase": phase.staircase and asdict(phase.staircase),
            **{
                key: value
                for key, value in views.view(study, Step("trial", phase=phase.name)).items()
                if key in ("slots", "slider")
            },
        }
        for phase in protocol.phases
        if phase.type != "rating"
    }
    settings = {
        "format_version": FORMAT_VERSION,
        "study": study.fingerprint(),
        "words": protocol.words,
        "questions": [asdict(question) for question in protocol.questions],
        "phases": phases,
    }
    return json.dumps(settings, indent=2, ensure_ascii=False) + "\n"


def files(study: Study, folder: Path, n_listeners: int, triggers: str) -> Files:
    if drawn := [name for name in study.used_pictures() if name.lower().endswith(".svg")]:
        raise InputError(f"PsychoPy cannot show {drawn[0]}. Save the pictures as PNG, and build again.")
    if triggers and study.protocol.headphones:
        raise InputError(
            "The headphone check needs both channels, and --triggers takes one. "
            "Set `headphones: false` under 'listening', and build again."
        )
    yield "test.json", _settings(study)
    yield from ((name, Path(__file__).with_name(name).read_bytes()) for name in _SCRIPTS)
    yield from trial_lists(study, n_listeners)
    tones = ["plain", "quiet", "antiphase"] * study.protocol.headphones
    yield from media(study, folder, triggers, ["noise", *tones])
