"""The reader of a database's index, on generated databases and on damaged copies of a real one."""

import struct
from itertools import count

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from ttsprosody import TtsProsodyError, Voice, render
from ttsprosody.errors import VoiceError
from ttsprosody.mbrola.voice.database import read_database

PERIOD = 100
NAMES = st.text(st.characters(min_codepoint=33, max_codepoint=255), min_size=1, max_size=5)


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    """Gives the path of a database of these bytes, under a name that no cache has seen."""
    folder, numbers = tmp_path_factory.mktemp("databases"), count()

    def store(data):
        for earlier in folder.iterdir():
            earlier.unlink()
        path = folder / f"db{next(numbers)}"
        path.write_bytes(data)
        return path

    return store


@st.composite
def databases(draw):
    """The bytes of a database, its diphones and its silence."""
    silence = draw(NAMES)
    sounds = st.tuples(NAMES, NAMES).filter(lambda diphone: diphone != (silence, silence))
    diphones = draw(st.lists(sounds, max_size=12, unique=True))
    n_own = draw(st.integers(0, len(diphones))) + 1
    diphones.insert(n_own - 1, (silence, silence))
    frames = draw(st.lists(st.integers(1, 255), min_size=n_own, max_size=n_own))

    def entry(diphone):
        return "".join(f"{name}\0" for name in diphone).encode("latin-1")

    n_marks, n_sample_bytes = sum(frames), 2 * PERIOD * sum(frames)
    marks = draw(st.sampled_from([struct.pack("<H", n_marks), struct.pack("<Hi", 0, n_marks)]))
    parts = [b"MBROLA2.060", struct.pack("<H", len(diphones)), marks]
    parts.append(struct.pack("<ihBB", n_sample_bytes, 16000, PERIOD, 1))
    parts += [entry(one) + struct.pack("<hBB", 50, n, n) for one, n in zip(diphones, frames, strict=False)]
    parts += [entry(diphones[0]) + entry(alias) for alias in diphones[n_own:]]
    parts.append(bytes(-(-n_marks // 4) + n_sample_bytes))
    return b"".join(parts), set(diphones), silence


@given(databases(), st.binary(max_size=20))
def test_every_diphone_and_alias_is_found(stored, generated, notice):
    data, diphones, silence = generated
    database = read_database(stored(data + notice))
    assert (database.diphones, database.silence, database.stored_pitch_hz) == (diphones, silence, 160)


@given(databases(), st.data())
def test_a_database_that_lacks_any_of_its_end_is_refused(stored, generated, choice):
    data = generated[0]
    n_kept = choice.draw(st.integers(0, 200) | st.integers(1, 200).map(lambda n: len(data) - n))
    with pytest.raises(VoiceError):
        read_database(stored(data[:n_kept]))


@given(
    st.lists(
        st.tuples(
            st.integers(0, 26) | st.integers(0, 8000),
            st.sampled_from([0, 1, 1, 1, 4]),
            st.sampled_from([b"", b"\0", b"\xff", b"\xff" * 4, b" ", b"\n"])
            | st.binary(min_size=1, max_size=1),
        ),
        min_size=1,
        max_size=3,
    )
)
@example([(137, 4, b"\xff")])  # What is then taken for silence has no diphone into itself.
def test_a_damaged_database_renders_or_gets_our_error(stored, changes):
    data = bytearray(Voice.load("es3").path.read_bytes())
    for at, n_replaced, new in changes:
        data[at : at + n_replaced] = new
    try:
        speech = render("_ 50\no 100\nl 60\na 100\n_ 40\n", voice=stored(data))
    except TtsProsodyError:
        return
    assert speech.duration == pytest.approx(0.35, abs=1e-3)
