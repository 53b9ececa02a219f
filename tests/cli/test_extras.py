"""A command whose extra is missing says how to install it."""

import pytest


@pytest.mark.parametrize(
    ("command", "extra"),
    [
        ("align c --lang de -o o", "train"),
        ("annotate c --lang de -o o", "train"),
        ("train c --lang de -o o", "train"),
        ("evaluate rules c", "train"),
        ("copy a.wav Hello -o b.wav", "train"),
        ("stimuli d.yaml -o o", "experiment"),
        ("listen power", "experiment"),
        ("serve --port 0", "server"),
    ],
)
def test_a_missing_extra_is_named_before_any_work(cli, monkeypatch, command, extra):
    monkeypatch.setattr("ttsprosody.errors.find_spec", lambda _: None)
    result = cli(*command.split())
    assert result.code == 2 and f'pip install ".[{extra}]"' in result.err
