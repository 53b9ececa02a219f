"""A language pack of format 1, and a design from before its voices had a language."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
PACK = HERE / "language-1"


def run(*arguments, **environment):
    """In a process of its own, as languages are looked for once."""
    command = [sys.executable, "-m", "ttsprosody", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=os.environ | environment)


def spoken_words(done):
    assert done.returncode == 0, done.stderr
    return [word["text"] for word in json.loads(done.stdout)["words"]]


def test_a_pack_in_a_folder_speaks_with_its_own_voice(tmp_path):
    outputs = "-o", tmp_path / "a.wav", "-o", tmp_path / "a.json"
    done = run("say", "--lang", "eo", "Ĉu 21 km?", *outputs, TTSPROSODY_LANGUAGES=str(PACK))
    assert (done.returncode, done.stderr) == (0, "")
    spoken = json.loads((tmp_path / "a.json").read_bytes())
    assert [word["text"] for word in spoken["words"]] == ["Ĉu", "dudek", "unu", "kilometroj"]


def test_a_pack_in_an_installed_package_is_found(tmp_path):
    shutil.copytree(PACK, tmp_path / "esperanto")
    (info := tmp_path / "esperanto-1.dist-info").mkdir()
    (info / "METADATA").write_text("Name: esperanto\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[ttsprosody.languages]\neo = esperanto\n")
    path = os.pathsep.join([str(tmp_path), *sys.path])
    assert spoken_words(run("label", "--json", "--voice", "eo-kerstin", "20", PYTHONPATH=path)) == ["dudek"]
    listed = json.loads(run("voices", "--json", PYTHONPATH=path).stdout)["voices"]
    assert [(one["lang"], one["tier"]) for one in listed if one["name"] == "eo-kerstin"] == [
        ("eo", "experimental")
    ]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("language.yaml", "format_version: 2\n", "format version 2"),
        ("numbers.yaml", None, "numbers.yaml is missing"),
        ("normalisation.yaml", "units+: [km]\n", "units+ adds to a value of another kind"),
        ("normalisation.yaml", "plurals: {one: just one}\n", "is no plural rule"),
    ],
)
def test_a_mistake_in_a_pack_is_named(tmp_path, name, content, message):
    shutil.copytree(PACK, tmp_path, dirs_exist_ok=True)
    path = tmp_path / "rules" / "eo" / name
    path.write_text(content) if content else path.unlink()
    done = run("label", "--lang", "eo", "saluton", TTSPROSODY_LANGUAGES=str(tmp_path))
    assert done.returncode == 2 and name in done.stderr and message in done.stderr


def test_a_packs_exceptions_are_read_as_windows_saves_them_and_must_be_sorted(tmp_path):
    shutil.copytree(PACK, tmp_path, dirs_exist_ok=True)
    with (tmp_path / "rules" / "eo" / "language.yaml").open("a", encoding="utf-8") as rules:
        rules.write("\nexceptions: ours.txt\n")
    path = tmp_path / "lexicon" / "eo" / "ours.txt"
    path.write_bytes("hundo kˈato\r\nkato hˈundo\r\n\r\n".encode("utf-8-sig"))
    done = run("label", "--lang", "eo", "hundo", TTSPROSODY_LANGUAGES=str(tmp_path))
    assert "ˈk a . t o" in done.stdout
    path.write_bytes(b"kato hundo\nhundo kato\n")
    done = run("label", "--lang", "eo", "hundo", TTSPROSODY_LANGUAGES=str(tmp_path))
    assert done.returncode == 2 and "ours.txt, line 2" in done.stderr


def test_a_folder_that_is_no_pack_is_named():
    done = run("label", "--lang", "eo", "saluton", TTSPROSODY_LANGUAGES=str(PACK / "rules"))
    assert done.returncode == 2 and "Name the folder that `rules` is in" in done.stderr


def built(cli, design, folder):
    assert cli("stimuli", design, "-o", folder).code == 0
    lines = {path.stem: path.read_text().splitlines() for path in (folder / "pho").iterdir()}
    return {name: [line for line in own if not line.startswith(";")] for name, own in lines.items()}


def test_a_design_whose_voices_borrowed_models_gives_the_stimuli_of_release_1(cli, tmp_path):
    expected = json.loads((HERE / "design-1-borrowed.json").read_bytes())
    assert built(cli, HERE / "design-1-borrowed.yaml", tmp_path / "old") == expected
    (tmp_path / "own.yaml").write_text(
        (HERE / "design-1-borrowed.yaml").read_text("utf-8").replace("lang: es", "lang: it"), "utf-8"
    )
    own = built(cli, tmp_path / "own.yaml", tmp_path / "new")
    assert own["ipa_dutch"] == expected["ipa_dutch"]
    assert "a1" in [line.split()[0] for line in own["ipa_italian"]]


def test_ipa_takes_long_consonants_and_names_the_cure_on_a_voice_without_its_language(cli, tmp_path):
    design = tmp_path / "design.yaml"
    design.write_text("version: 1\nvoice: it3\nitems: [{id: a, text: a, ipa: ˈpatːo}]\n", "utf-8")
    assert "add `lang: it`" in cli("stimuli", design, "-o", tmp_path / "out").err
    design.write_text(design.read_text("utf-8") + "lang: it\n", "utf-8")
    assert cli("stimuli", design, "-o", tmp_path / "out").code == 0
