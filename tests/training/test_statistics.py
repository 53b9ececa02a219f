import json

import numpy as np
import pytest

from ttsprosody import Style
from ttsprosody.training import Score
from ttsprosody.training.scoring.curves import learning_curves
from ttsprosody.training.scoring.statistics import as_json
from ttsprosody.training.styles import split


def test_measures_pool_the_utterances():
    score = Score([np.array([1.0, 2]), np.array([3.0, 4])], [np.array([2.0, 1]), np.array([4.0, 7])])
    # By hand: the errors are 1, -1, 1, 3; the sums of squares 5 and 21, and of products 9.
    assert (score.bias, score.rmse, score.r) == pytest.approx((1, 3**0.5, 9 / 105**0.5))


def test_the_bootstrap_resamples_utterances_and_not_phones():
    offsets = np.tile([-1.0, 1.0], 50)
    score = Score([np.zeros(400)] * 100, [np.full(400, offset) for offset in offsets])
    # The standard error is 1 / sqrt(100); over phones it would be twenty times smaller.
    assert score.intervals["bias"] == pytest.approx((-0.196, 0.196), abs=0.03)


def test_what_is_undefined_is_null_in_json():
    content = as_json(Score([np.array([1.0, 2, 3])], [np.full(3, 0.1)]))
    assert (content["r"], content["rmse_interval"]) == (None, [None, None])
    json.dumps(content, allow_nan=False)


@pytest.mark.parametrize("n_examples", [6, 7, 20, 60, 61, 500])
def test_no_fold_scores_what_it_fitted(n_examples):
    assert all(fitted and scored and not {*fitted} & {*scored} for fitted, scored in split(n_examples))


def test_curves_have_the_papers_windows(examples, monkeypatch):
    monkeypatch.setattr("ttsprosody.training.scoring.curves._SIZES", (2, 8, 20))
    curve = learning_curves(Style("en-US"), (examples * 3)[:25])["duration"]
    assert [point["utterances"] for point in curve["8_against_20"]] == [8, 20]
    assert [(point["first"], point["utterances"]) for point in curve["sliding"]][-3:] == [
        (16, 8),
        (1, 20),
        (6, 20),
    ]
    assert curve["growing"][-1]["unseen"]["r"] > curve["growing"][0]["unseen"]["r"]
