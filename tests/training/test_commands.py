import json
import re
import shutil
from itertools import islice
from types import SimpleNamespace

import pytest

from ttsprosody import Style
from ttsprosody.cli.main import main
from ttsprosody.training.scoring import plots
from ttsprosody.training.styles import winners

OURS = "cart,klatt,regression,elasticity,fitted"


def files(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def style(recordings, tmp_path_factory):
    """Every registered model, on the first five recordings."""
    folder = tmp_path_factory.mktemp("trained") / "me"
    options = ["--lang", "en-US", "--prior", "none", "--limit", "5"]
    assert main(["train", str(recordings), *options, "-o", str(folder)]) == 0
    return folder


def test_a_trained_style_speaks_with_its_best_models(style, cli, tmp_path):
    index = json.loads((style / "style.json").read_bytes())
    assert index["defaults"] == {
        "prominence": "rules",
        "pauses": "fitted",
        "duration": "best",
        "pitch": "best",
        "intensity": "none",
    }
    assert cli("say", "Hello there.", "--style", style, "-o", tmp_path / "a.wav").code == 0


def test_the_same_input_gives_the_same_bytes_with_any_number_of_jobs(recordings, cli, tmp_path):
    options = ("--lang", "en-US", "--prior", "none", "--models", OURS)
    first = cli("train", recordings, *options, "-o", tmp_path / "a")
    cli("train", recordings, *options, "-o", tmp_path / "b", "--jobs", 2, "--no-summary")
    assert files(tmp_path / "a" / "duration") == files(tmp_path / "b" / "duration")
    assert files(tmp_path / "a" / "pitch") == files(tmp_path / "b" / "pitch")
    assert [Style.load(tmp_path / name).defaults["duration"] for name in "ab"] == ["klatt", "cart"]
    assert re.search(r"Cross-validated in 3 folds.*duration.*klatt (0\.9|1\.0)", first.out, re.DOTALL)


def test_each_slot_gets_the_model_with_the_highest_r():
    def scored(**by_name):
        return {name: SimpleNamespace(r=r) for name, r in by_name.items()}

    scores = {
        "pauses": scored(fitted=0.36, rules=0.51),
        "duration": scored(cart=0.6, ensemble=0.7, best=0.7, phone_mean=0.8),
        "pitch": scored(cart=float("nan")),
        "intensity": scored(regression=0.7, phone_mean=0.75),
    }
    assert winners(scores) == {"pauses": "rules", "duration": "best", "intensity": "none"}


def test_evaluate_scores_every_model_and_warns_of_seen_utterances(
    style, recordings, cli, tmp_path, monkeypatch
):
    def few_panels(slot, scores, scatter=plots.scatter):
        """Panels are slow to draw, and one slot shows that all of them can be."""
        return scatter(slot, scores if slot == "duration" else dict(islice(scores.items(), 1)))

    monkeypatch.setattr(plots, "scatter", few_panels)
    result = cli("evaluate", style, recordings, "--json", "--report", tmp_path / "report.html")
    content = json.loads(result.out)
    assert set(content["duration"]) >= {"best", "cart", "elasticity", "klatt", "regression", "phone_mean"}
    assert content["pitch"]["best"] == content["pitch"]["ensemble"]
    low, high = content["duration"]["cart"]["r_interval"]
    assert low < content["duration"]["cart"]["r"] < high
    assert content["seen"] == 5
    assert "trained on 5 of these 9" in result.err

    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert {source[:10] for source in re.findall(r'(?:src|href)="([^"]*)"', page)} == {
        "data:image",
        "data:audio",
    }
    assert "phrase_final_lengthening" in page
    assert '<img alt="What the pitch model memoint learned"' in page


def test_unseen_recordings_bring_no_warning_and_alignments_alone_are_scored(style, recordings, cli, tmp_path):
    for name in ("s7.TextGrid", "s7.txt", "s8.TextGrid", "s8.txt"):
        shutil.copy(recordings / name, tmp_path)
    result = cli("evaluate", style, tmp_path)
    assert (result.code, result.err) == (0, "")
    assert "Duration per phone" in result.out
    assert "F0" not in result.out


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--models", "kart"], "Did you mean 'cart'"),
        (["--prior", "nowhere"], "Unknown style 'nowhere'"),
        (["--jobs", "0"], "at least 1"),
        (["--lang", "xx"], "Unknown language"),
    ],
)
def test_a_mistake_exits_2_and_writes_nothing(recordings, cli, tmp_path, options, words):
    result = cli("train", recordings, "--lang", "en-US", "-o", tmp_path / "style", *options)
    assert (result.code, list(tmp_path.iterdir())) == (2, [])
    assert words in result.err


def test_a_prior_of_another_language_is_refused(style, recordings, cli, tmp_path):
    result = cli("train", recordings, "--lang", "de", "--prior", style, "-o", tmp_path / "style")
    assert result.code == 2
    assert "The prior is for en-US" in result.err


def test_a_folder_of_other_files_is_not_replaced(recordings, cli):
    before = files(recordings)
    assert cli("train", recordings, "--lang", "en-US", "-o", recordings).code == 2
    assert files(recordings) == before


def test_the_summary_leaves_out_a_slot_without_a_model(recordings, cli, tmp_path):
    options = ("--lang", "en-US", "--prior", "none", "--models", "klatt")
    result = cli("train", recordings, *options, "-o", tmp_path / "me")
    assert "duration" in result.out
    assert "intensity" not in result.out


def test_the_shipped_style_is_the_prior_and_keeps_its_credit(recordings, cli, tmp_path):
    options = ("--lang", "en-GB", "--limit", 2, "--models", "duration.best")
    assert cli("train", recordings, *options, "-o", tmp_path / "me").code == 0
    assert Style.load(tmp_path / "me").about["credit"] == Style.default("en-GB").about["credit"]


def test_an_output_that_cannot_be_written_shows_before_the_corpus_is_read(cli, tmp_path):
    (tmp_path / "file").touch()
    result = cli("train", tmp_path / "absent", "--lang", "en-US", "-o", tmp_path / "file" / "style")
    assert result.code == 2
    assert "Cannot write" in result.err


def test_interrupting_the_summary_keeps_the_style(recordings, cli, tmp_path, monkeypatch):
    def interrupt(style, examples, slots):
        if "duration" in slots:
            raise KeyboardInterrupt
        return {}

    monkeypatch.setattr("ttsprosody.training.styles.score_style", interrupt)
    result = cli("train", recordings, "--lang", "en-US", "--models", "klatt", "-o", tmp_path / "me")
    assert result.code == 130
    assert cli("say", "Hello.", "--style", tmp_path / "me", "-o", tmp_path / "a.wav").code == 0
