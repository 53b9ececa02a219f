"""A mistake in a language's files is refused with the file and the cause, or does no harm."""

import copy
import itertools
import os
import shutil
import string
from functools import cache

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody import InputError, TtsProsodyError
from ttsprosody.core.prosody import Prosody
from ttsprosody.files.cache import compiled, data_path, load_yaml
from ttsprosody.models.rules.tunes import apply_tunes
from ttsprosody.models.style import Style
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.text.checking import check_language
from ttsprosody.text.pronunciation.dictionary import is_in_list

SHIPPED = data_path()
TEXT = """
    Dr. Li's NASA record, 1 Jan. 2024 at 3:05 pm, cost $2.50 or 21 € (1 1/2 kg, 3 m², 5 km/h)? Henry VIII
    and the 2nd, am 3. Mai, le 1er mai, 1.º de mayo, in 1990 won 3-1 with 2 million; call 555-0142, v1.2.3,
    www.example.org, 1e-5, 5'11", 3x, 4 > 3, 3/9/2026. Qu'ils aillent, l'homme, Hauptstr. zorbal-ung, please!
"""
WRONG = [
    None,
    "",
    "(",
    "{x}",
    "{",
    "nonsense",
    "ʘ q",
    0,
    -1,
    1e300,
    True,
    [],
    [1],
    ["a"],
    {},
    {"a": "b"},
    {1: 2},
]
NAMES = map("".join, itertools.product(string.ascii_lowercase, repeat=3))


@cache
def shipped(base):
    """The language's YAML by folder and name."""
    files = {}
    for path in sorted(
        path for top in ("rules", "lexicon") for path in (SHIPPED / top / base).glob("*.yaml")
    ):
        files[path.parents[1].name, path.name] = load_yaml(path)
    return files


def places(value, keys=()):
    yield keys
    inner = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, item in itertools.islice(inner, 8 if keys and isinstance(value, dict) else None):
        if key != "examples":
            yield from places(item, (*keys, key))


@pytest.fixture(scope="module")
def add_language(tmp_path_factory):
    """Copy a language under a new name, with some files replaced. Each has its own, as rules are cached."""
    root = tmp_path_factory.mktemp("pack")

    def add(base, replaced):
        name = next(NAMES)
        for top in ("rules", "lexicon"):
            for source in (SHIPPED / top / base).rglob("*.*"):
                inside = source.relative_to(SHIPPED / top / base)
                target, content = root / top / name / inside, replaced.get((top, str(inside)), source)
                target.parent.mkdir(parents=True, exist_ok=True)
                if content is source and base == "en" and b"en-US" in source.read_bytes()[:100_000]:
                    content = source.read_text(encoding="utf-8")
                if content is source:
                    shutil.copyfile(source, target) if os.name == "nt" else target.symlink_to(source)
                elif content is not None:
                    target.write_text(content.replace(f"{base}-US", f"{name}-US"), encoding="utf-8")
        return f"{name}-US" if base == "en" else name

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TTSPROSODY_LANGUAGES", str(root))
        patch.setenv("TTSPROSODY_CACHE", str(root / "cache"))
        # A file that a copy only links to is parsed once, not once for each copy.
        patch.setattr("ttsprosody.files.cache.compiled", lambda path, *rest: compiled(path.resolve(), *rest))
        yield add


def perform(lang):
    check_language(lang)
    style = Style(lang)
    utt = FrontEnd(lang, prominence=style.model("prominence"), register="casual").utterance(TEXT)
    prosody = Prosody.blank(utt)
    for slot in ("pauses", "duration", "pitch"):
        prosody = style.model(slot).predict(utt, prosody)
    return apply_tunes(utt, prosody)


@pytest.mark.parametrize("base", ["en", "de", "es", "fr"])
def test_a_copy_of_a_shipped_language_speaks(add_language, base):
    assert (perform(add_language(base, {})).duration_ms > 0).all()


@given(st.sampled_from(["en", "de", "es", "fr"]), st.data())
def test_any_one_mistake_is_refused_with_its_file_or_does_no_harm(add_language, base, data):
    file = data.draw(st.sampled_from(sorted(shipped(base))))
    holder = [copy.deepcopy(shipped(base)[file])]
    *keys, last = (0, *data.draw(st.sampled_from(list(places(holder[0])))))
    parent = holder
    for key in keys:
        parent = parent[key]
    old, change = parent[last], data.draw(st.sampled_from(["replace", "replace", "drop", "garble", "rename"]))
    if change == "drop" and keys:
        del parent[last]
    elif change == "rename" and isinstance(parent, dict):
        parent[data.draw(st.sampled_from([f"{last}x", "", 7, None]))] = parent.pop(last)
    elif change == "garble" and isinstance(old, str):
        cut = data.draw(st.integers(0, len(old)))
        parent[last] = old[:cut] + data.draw(st.sampled_from(["", *"{}([|\\~ x$"])) + old[cut + 1 :]
    else:
        parent[last] = data.draw(st.sampled_from(WRONG))
    text = yaml.dump(holder[0], Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), sort_keys=False)
    refusal = ".yaml"
    try:
        perform(add_language(base, {file: text}))
    except TtsProsodyError as error:
        refusal = str(error)
    assert ".yaml" in refusal


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("postlexical", "followed_by", "folowed_by", r"postlexical.yaml: rules > \w+: .*mean 'followed_by'"),
        ("postlexical", "place: velar", "place: vellar", "postlexical.yaml: .*Did you mean 'velar'"),
        ("normalisation", "[6-9]", "([6-9]", "normalisation.yaml: telephone: .* is not a regular expression"),
        ("normalisation", "{major} con", "{mayor} con", r"normalisation.yaml: money: .*Use: \{major\}"),
        (
            "numbers",
            "0: cero, 1: uno,",
            '0: "{same}", 1: uno,',
            "numbers.yaml: cardinal leads back to itself",
        ),
        ("inventory", "vowels:", "vowels: 7", "inventory.yaml: vowels: '7' is not an IPA phone"),
        ("klatt", "stress:", "stres:", "klatt.yaml of .*Did you mean 'stress'"),
        ("language", "espeak: es", "espeak: xx", "no language 'xx'.*language.yaml"),
        ("inventory", "vowels:", None, "inventory.yaml is missing"),
    ],
)
def test_a_mistake_is_named_with_its_file_key_and_cure(add_language, file, old, new, message):
    text = (SHIPPED / "rules" / "es" / f"{file}.yaml").read_text(encoding="utf-8")
    assert old in text
    with pytest.raises(TtsProsodyError, match=message):
        perform(add_language("es", {("rules", f"{file}.yaml"): new and text.replace(old, new, 1)}))


@pytest.mark.parametrize(
    "content", ["", "[]", '{"format_version": 1}', '{"format_version": 1, "words": {"a": 1}}']
)
def test_a_damaged_dictionary_is_named(add_language, content):
    with pytest.raises(InputError, match=r"dictionary\.json cannot be read"):
        perform(add_language("de", {("lexicon", "dictionary.json"): content}))


def test_homographs_need_no_trained_weights(add_language):
    lang = add_language("en", {("lexicon", "homographs.npy"): None})
    utt = FrontEnd(lang, prominence=Style(lang).model("prominence")).utterance("They record the record.")
    assert utt.syllables.stress.tolist()[1:3] == [0, 1]
    assert utt.syllables.stress.tolist()[4] == 1


def test_a_word_list_may_have_a_byte_order_mark_spaces_and_any_line_ends(add_language):
    lang = add_language("de", {("lexicon", "loans.txt"): "\ufeffteam \rjob\t\r"})
    assert is_in_list("team", lang, "loans.txt") and is_in_list("job", lang, "loans.txt")
