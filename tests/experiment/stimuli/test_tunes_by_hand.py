import json

import pytest
from pytest import approx


def test_tones_come_from_columns_and_change_only_the_pitch(build):
    built = build(
        "items:\n"
        "  - {id: fall, text: Emily., a: H*, b: L-L%}\n"
        "  - {id: rise, text: Emily., a: L*, b: H-H%}\n"
        "  - {id: plain, text: Emily., a: '', b: ''}\n"
        "edits: [{name: tune, word: 1, tobi: {accent: $a, boundary: $b}}]\n",
        voice="us1",
    )
    assert built.value("rise", "tune_end_hz_measured") > 2 * built.value("fall", "tune_end_hz_measured")
    assert len({tuple(line[:2] for line in built.pho(id_)) for id_ in built.rows}) == 1


def test_a_pitch_tier_counts_from_the_start_of_the_file_and_is_recorded(build, tmp_path):
    (tmp_path / "a.PitchTier").write_text("0.4\t200\n0.9\t150\n1.4\t100\n")
    built = build("items: [Emily.]\naudio: {lead_ms: 900}\nedits: [{pitch_tier: a.PitchTier}]\n", voice="us1")
    assert built.value("1", "edit1_start_hz_asked") == approx(150, abs=0.1)
    assert "a.PitchTier" in json.loads((built.folder / "record.json").read_text())["inputs"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("tobi: {accent: H}", "Unknown pitch accent 'H'"),
        ("tobi: H*", "'tobi' takes an accent, a boundary or both"),
        ("tobi: {accent: !H*}", "must be in quotes"),
        ("tobi: {accent: !H*, boundary: L-L%}", "must be in quotes"),
        ("pitch_tier: none.PitchTier", "Cannot read"),
    ],
)
def test_a_mistake_is_named_with_its_line(build, change, message):
    built = build(f"items: [Emily.]\nedits:\n  - {change}\n")
    assert built.code == 2 and "line 6" in built.err and message in built.err
