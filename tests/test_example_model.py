"""The model in examples/, installed by pip as a stranger would install it."""

import ast
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import ttsprosody
from ttsprosody.core.languages import load_rules

EXAMPLE = Path(__file__).parents[1] / "examples" / "stress-timing"
NAME = "stress-timing"
pytestmark = pytest.mark.linux


def python(*arguments, site=None):
    paths = filter(None, [site and str(site), os.environ.get("PYTHONPATH")])
    return subprocess.run(
        [sys.executable, *map(str, arguments)],
        env=os.environ | {"PYTHONPATH": os.pathsep.join(paths)},
        capture_output=True,
        encoding="utf-8",
    )


def succeeds(*arguments, site=None):
    done = python(*arguments, site=site)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("example")
    offline = "--isolated", "--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir"
    source = shutil.copytree(EXAMPLE, folder / "source")
    succeeds("-m", "pip", "install", *offline, "--disable-pip-version-check", "-t", folder / "site", source)
    return folder / "site"


@pytest.fixture(scope="module")
def recordings(tmp_path_factory):
    """Our own speech, in two corpora."""
    folder = tmp_path_factory.mktemp("recordings")
    with ttsprosody.Synthesizer("us1", style="rules") as tts:
        for number, text in enumerate(load_rules("en-US", "language")["sample_sentences"][:6]):
            stem = folder / ("train" if number < 4 else "test") / str(number)
            stem.parent.mkdir(exist_ok=True)
            tts.speak(text).save(stem.with_suffix(".wav"))
            stem.with_suffix(".txt").write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def style(site, recordings):
    options = "--lang", "en-US", "--prior", "none", "--models", NAME, "-o", recordings / "style"
    succeeds("-m", "ttsprosody", "train", recordings / "train", *options, site=site)
    return recordings / "style"


def test_it_imports_only_the_public_interface():
    tree = ast.parse((EXAMPLE / "stress_timing.py").read_bytes())
    (ours,) = (node for node in ast.walk(tree) if "ttsprosody" in (getattr(node, "module", None) or ""))
    assert ours.module == "ttsprosody"
    assert {alias.name for alias in ours.names} <= set(ttsprosody.__all__)


def test_it_is_found_by_name_and_meets_the_protocol(site):
    script = f"""
from ttsprosody import check_model, model_class
check_model(kind := model_class("duration", {NAME!r}), "duration")
print(kind.__name__)
"""
    assert succeeds("-c", script, site=site).strip() == "StressTiming"


def test_evaluate_scores_it(site, recordings, style):
    report = succeeds("-m", "ttsprosody", "evaluate", style, recordings / "test", "--json", site=site)
    assert json.loads(report)["duration"][NAME]["r"] > 0.2


def test_say_speaks_with_what_it_learned(site, style, tmp_path):
    options = "--style", style, "--duration", NAME, "-o", tmp_path / "out.json", "-o", tmp_path / "out.wav"
    succeeds("-m", "ttsprosody", "say", "Many men.", *options, site=site)
    phones = json.loads((tmp_path / "out.json").read_bytes())["phones"][1:-1]
    weights = json.loads((style / "duration" / NAME / "model.json").read_bytes())["weights"]
    # The first phone is a consonant, and the second a stressed vowel; neither is in the last syllable.
    expected_s = np.exp([weights[0], sum(weights[:3])]) / 1000
    assert [phone["end"] - phone["start"] for phone in phones[:2]] == pytest.approx(expected_s, abs=0.002)


def test_without_its_package_the_style_says_what_it_needs_and_speaks_with_another_model(style, tmp_path):
    say = "-m", "ttsprosody", "say", "Hello.", "--style", style, "-o", tmp_path / "out.wav"
    refused = python(*say)
    assert refused.returncode == 2
    assert f"needs the duration model '{NAME}', which is not installed" in refused.stderr
    assert "choose from: klatt" in refused.stderr
    succeeds(*say, "--duration", "klatt")
