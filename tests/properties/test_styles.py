"""Whatever is done to one file of a style, it either speaks or is refused with the file's name."""

import io
import json
import shutil
import tempfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody import InputError, Style, Synthesizer
from ttsprosody.models.protocol import SLOTS

SAMPLE = Path(__file__).parents[1] / "stored" / "style-1"
FILES = sorted(path.relative_to(SAMPLE) for path in SAMPLE.rglob("*") if path.is_file())
JSON_FILES, ARCHIVES = ([path for path in FILES if path.suffix == kind] for kind in (".json", ".npz"))
TEXT = "When the beige ferry leaves, pack a toy. Who is it?"

NUMBERS = st.sampled_from([0, 1, -1, 2, 0.5, -7.5, 127, 6e4, -9e6, 9e6, 1e300, 10**400, np.nan, np.inf])
WORDS = st.sampled_from(["", "word", "phone", "stress", "best", "..", "a*b", "1 2", "ʒ", "\ud800", "\0"])
VALUES = st.recursive(
    NUMBERS | WORDS | st.none() | st.booleans(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS | st.just("min"), inner, max_size=2),
    max_leaves=3,
)


def outcome(file, content):
    """The refusal of the sample with this in place of a file, or None if it speaks."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(SAMPLE, Path(scratch).resolve() / "style")
        (folder / file).unlink() if content is None else (folder / file).write_bytes(content)
        chosen = dict([file.parts[:2]]) if file.name != "style.json" else {}
        try:
            style = Style.load(folder)
            for slot in SLOTS:
                style.model(slot, chosen.get(slot))
        except InputError as error:
            assert str(folder) in str(error)
            return str(error)
        with Synthesizer(style=style, rate=1.1, seed=1, **chosen) as tts:
            speech = tts.speak(TEXT)
        assert speech.words[-1].span[1] == len(TEXT) - 1 and np.isfinite(speech.audio).all()
        return None


def edited(value, data):
    """Walk down to some part of a JSON value, and replace, drop, repeat or rename it."""
    if not (value and isinstance(value, dict | list)):
        return data.draw(VALUES)
    key = data.draw(st.sampled_from(list(value) if isinstance(value, dict) else range(len(value))))
    how = data.draw(st.sampled_from(["descend"] * 5 + ["replace", "drop", "move"]))
    if how in ("descend", "replace"):
        value[key] = edited(value[key], data) if how == "descend" else data.draw(VALUES)
    elif how == "drop":
        del value[key]
    elif isinstance(value, dict):
        value[data.draw(WORDS)] = value.pop(key)
    else:
        value.append(value[key])
    return value


def with_one_number(array, data):
    number = data.draw(st.sampled_from([-1, 0, 3, 100, 60_000, -(2**30), 2**30, np.nan, np.inf, 1e30]))
    changed = array.astype(np.result_type(array, np.int64 if isinstance(number, int) else float))
    changed.flat[data.draw(st.integers(0, array.size - 1))] = number
    return changed


ARRAY_EDITS = [
    with_one_number,
    with_one_number,
    lambda array, data: array.take(range(1, array.shape[0]), 0),
    lambda array, data: array.take([0], data.draw(st.integers(0, array.ndim - 1))),
    lambda array, data: array.repeat(2, data.draw(st.integers(0, array.ndim - 1))),
    lambda array, data: array[::-1],
    lambda array, data: array.T,
    lambda array, data: array[None],
    lambda array, data: array.flat[0],
    lambda array, data: np.zeros_like(array),
    lambda array, data: array.astype(data.draw(st.sampled_from([str, bool, float, "i1", complex, object]))),
]


@given(st.sampled_from(JSON_FILES), st.data())
def test_an_edited_value_is_harmless_or_refused(file, data):
    outcome(file, json.dumps(edited(json.loads((SAMPLE / file).read_bytes()), data)).encode())


@given(st.sampled_from(ARCHIVES), st.data())
def test_an_edited_array_is_harmless_or_refused(file, data):
    with np.load(SAMPLE / file) as archive:
        arrays = dict(archive)
    name, edit = data.draw(st.sampled_from(list(arrays))), data.draw(st.sampled_from([None, *ARRAY_EDITS]))
    array = arrays.pop(name)
    np.savez_compressed(content := io.BytesIO(), **arrays, **({name: edit(array, data)} if edit else {}))
    outcome(file, content.getvalue())


@given(st.sampled_from(FILES), st.data())
def test_spliced_bytes_are_harmless_or_refused(file, data):
    content = (SAMPLE / file).read_bytes()
    start = data.draw(st.integers(0, len(content)))
    end = start + data.draw(st.integers(0, 20))
    outcome(file, content[:start] + data.draw(st.binary(max_size=4)) + content[end:])


@pytest.mark.parametrize("file", FILES, ids=str)
def test_a_missing_empty_or_cut_file_is_refused(file):
    whole = (SAMPLE / file).read_bytes()
    for content in (None, b"", whole[: len(whole) // 2], b"[" * 100_000):
        assert outcome(file, content)


@pytest.mark.parametrize("file", JSON_FILES, ids=str)
def test_a_file_of_a_later_release_asks_for_an_upgrade(file):
    later = json.loads((SAMPLE / file).read_bytes()) | {"format_version": 1000}
    assert "Upgrade ttsprosody" in outcome(file, json.dumps(later).encode())


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_sensible_edit_speaks_as_a_windows_editor_saves_it(encoding):
    file = Path("duration/klatt/model.json")
    model = json.loads((SAMPLE / file).read_bytes())
    model["rules"][0]["factor"] = 1.5
    text = json.dumps(model, ensure_ascii=False, indent=1).replace("\n", "\r\n")
    assert outcome(file, text.encode(encoding)) is None
