import pytest

from ttsprosody.errors import InputError
from ttsprosody.experiment.design_file import parse_design, read_design


def test_words_that_yaml_1_1_would_corrupt_stay_as_typed():
    design = parse_design("version: 1\nwords: [no, on, 2:30, 1.10, 007, true]", "d.yaml")
    assert [word.text() for word in design["words"].elements()] == ["no", "on", "2:30", "1.10", "007", "true"]


def test_a_value_may_be_left_empty_after_its_colon():
    design = parse_design("version: 1\na: {1: Übel, 2: , 3: Gut, 4 : }\nb: x\nc:\nd: y\ne:", "d.yaml")
    assert design["a"].plain() == {"1": "Übel", "2": None, "3": "Gut", "4": None}


def test_a_merged_mapping_yields_to_its_own_keys():
    design = parse_design("version: 1\na: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}", "d.yaml")
    assert design["b"].plain() == {"x": 1, "y": 3}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_design_reads_alike_in_any_encoding(tmp_path, encoding):
    (tmp_path / "d.yaml").write_bytes("version: 1\r\nword: Größe\r\n".encode(encoding))
    word = read_design(tmp_path / "d.yaml")["word"]
    assert (word.text(), word.line) == ("Größe", 2)


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("version: 1\na: 1\na: 2", "line 3: 'a' already stands on line 2"),
        ("version: 1\na: [1\nb: 2", "line 3: not valid YAML"),
        ("version: 1\na: &a [*a]", "line 2: .a stands inside"),
        ("version: 1\na: *word", "line 2: .*must be in quotes"),
        ("version: 1\n" + BOMB, "aliases written out, there are over"),
        ("version: 1\na: " + "[" * 500 + "]" * 500, "nested more than"),
        ("version: 1\na: !!python/name:len x", "line 2: .*must be in quotes"),
        ("version: 1\n---\na: 1", "line 3: a second document"),
        ("version: 1\na: {text: Well, yes}", "line 2: .*'yes' is left over"),
        ("version: 1\na: { text: Öh, so, id: b }", "line 2: .*'so' is left over"),
        ("version: 1\na: {rate: 1,5 }", "line 2: .*decimals with a point"),
        ("version: 2", "Upgrade ttsprosody"),
        ("a: 1", "has no version"),
        ("- a", "must be a mapping"),
        ("# nothing", "is empty"),
    ],
    ids=lambda value: value[:20],
)
def test_a_malformed_design_is_refused_with_its_place(text, message):
    with pytest.raises(InputError, match=message):
        parse_design(text, "d.yaml")
