import parselmouth
import pytest
from parselmouth.praat import call
from pytest import approx

from ttsprosody import InputError
from ttsprosody.files.pitch_tier import parse_pitch_tier, pitch_tier_pieces, read_pitch_tier

RANGE_HZ = (40, 1000)
TIMES, HZ = [1e-05, 0.25, 1.125], [100.0, 212.5, 90.123456789]
SHORT = 'File type = "ooTextFile"\nObject class = "PitchTier"\n\n0\n2\n2\n0.5\n120\n1.5\n180\n'


@pytest.fixture
def tier():
    made = call("Create PitchTier", "melody", 0, 1.5)
    for point in zip(TIMES, HZ, strict=True):
        call(made, "Add point", *point)
    return made


@pytest.mark.parametrize("form", ["text", "short text", "PitchTier spreadsheet", "headerless spreadsheet"])
def test_every_text_form_that_praat_writes_is_read(tier, tmp_path, form):
    call(tier, f"Save as {form} file", str(path := tmp_path / "a.PitchTier"))
    read = read_pitch_tier(path, RANGE_HZ)
    assert (read.times, read.f0_hz) == (approx(TIMES), approx(HZ))
    assert (read.start, read.end) == approx((1e-05, 1.125) if "headerless" in form else (0, 1.5))


def test_a_binary_file_is_refused_with_praats_command(tier, tmp_path):
    call(tier, "Save as binary file", str(path := tmp_path / "a.PitchTier"))
    with pytest.raises(InputError, match=r"a\.PitchTier is .*'Save as text file'"):
        read_pitch_tier(path, RANGE_HZ)


def test_praat_opens_ours_with_both_points_of_a_step(tmp_path):
    points = [(0.00001, 100), (0.5, 120), (0.5, 120), (0.5, 200), (1, 150.25)]
    (path := tmp_path / "a.PitchTier").write_text("".join(pitch_tier_pieces(points, 1.25)))
    read = parselmouth.read(str(path))
    assert (call(read, "Get number of points"), call(read, "Get end time")) == (4, 1.25)
    values = [call(read, "Get value at time", time) for time in (0, 0.499, 0.501, 1)]
    assert values == approx([100, 120, 200, 150.25], abs=0.11)


@pytest.mark.parametrize(
    "text",
    [
        "Time (s),F0 (Hz)\r\n0.5,120\r\n\r\n1.5,180\r\n",
        "Melody;\ntime;f0\n0,5;120\n1,5;180,0\n;\n",
        '"0,5","120"\n"1,5","180"\n',
        "0.5, 120\n1.5, 180",
    ],
)
def test_a_table_may_be_as_a_spreadsheet_saves_it(text):
    assert parse_pitch_tier(text, "a", RANGE_HZ)[3:] == ([0.5, 1.5], [120, 180])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SHORT[:-4], "line 9: the PitchTier is cut short. Copy"),
        (SHORT + "1.7\n100\n", "more follows than its size says. Correct"),
        (SHORT.replace("120", "--undefined--"), "line 8: --undefined-- is not a number"),
        (SHORT.replace("120", "0"), "line 8: the pitch at 0.5 s is 0 Hz. Remove the point, or give it 40 to"),
        (SHORT.replace("1.5", "0.2"), "line 10: the point at 0.2 s is out of order. Sort"),
        (SHORT.partition("2\n0.5")[0] + "0\n", "has no pitch point. Add"),
        (SHORT.replace("PitchTier", "Pitch 1"), "holds a Pitch, not a PitchTier. In Praat, choose 'Down to"),
        ("0.5\t120\n1.5\n", "line 2: expected a time in seconds and a pitch in Hz, but found '1.5'. Correct"),
        ("−0.5\t120\n1.5\t180\n", "line 1: expected a time"),
        ("n/a\t120\n1.5\t180\n", "line 1: expected a time"),
        ("", "is not a PitchTier. In Praat"),
    ],
)
def test_damage_is_named_with_its_cure(text, message):
    with pytest.raises(InputError, match=message):
        parse_pitch_tier(text, "a", RANGE_HZ)
