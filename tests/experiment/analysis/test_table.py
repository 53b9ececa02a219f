import json
import subprocess
import sys
from math import comb
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody.files.tables import format_table, read_table

HEADER = "listener,item,a,b,choice\n"
SMALL = HEADER + "1,s1,früh,spät,früh\n1,s1,spät,früh,früh\n2,s1,früh,spät,spät\n"


@pytest.fixture
def analyse(cli, tmp_path):
    def run(content, *options):
        (tmp_path / "in.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return cli("listen", "analyse", tmp_path / "in.csv", *options)

    return run


def study(*pairs):
    """Nine listeners hear ten sentences in both orders."""
    rows = [
        f"{n % 9},{n // 9 % 10},{','.join((a, b) if n < 90 else (b, a))},{a if n * 7 % 180 < wins else b}\n"
        for a, b, wins in pairs
        for n in range(180)
    ]
    return HEADER + "".join(rows)


def test_the_papers_counts_give_the_papers_verdicts(analyse):
    counts = (126, 129, 130, 132, 108, 83, 91, 94, 77)
    pairs = json.loads(analyse(study(*((f"x{wins}", "y", wins) for wins in counts)), "--json").out)["pairs"]
    assert [(pair["a"], pair["b"], pair["a_wins"], pair["b_wins"]) for pair in pairs] == [
        (f"x{wins}", "y", wins, 180 - wins) for wins in counts
    ]
    p = {pair["a_wins"]: pair["p"] for pair in pairs}
    assert max(p[126], p[129], p[130], p[132]) <= 0.001 < p[108] <= 0.01
    assert min(p[83], p[91], p[94]) > 0.05
    assert (
        p[77]
        == pytest.approx(2 * sum(comb(180, k) for k in range(78)) / 2**180)
        == pytest.approx(0.062, abs=5e-4)
    )
    # 108 is the fifth smallest p of nine.
    assert pairs[4]["p_holm"] == pytest.approx(5 * p[108])


@pytest.mark.parametrize(
    "content",
    [
        SMALL.encode("utf-8-sig"),
        SMALL.replace(",", ";").replace("\n", "\r\n").encode("cp1252"),
        SMALL.replace(",", "\t").encode("utf-16"),
        SMALL.replace("\n", "\r"),
        "sep=,\nPilot, May\n\n" + SMALL.replace(HEADER, " Listener, Item,A,B,Choice,,\n") + ",,,,\n\n",
        '"choice","b","a","item","listener","note"\nfrüh,spät,früh,s1,1,"two\nlines"\nFrüh,früh,spät,s1,1\nspät.,spät,früh,s1,2\n',
        SMALL + HEADER + "3,s1,früh,spät,\n3,s2,früh,spät,NA\n",
    ],
    ids=["bom", "german excel", "unicode text", "mac", "title", "reordered", "joined with gaps"],
)
def test_a_table_reads_alike_however_it_was_saved(analyse, content):
    (pair,) = json.loads(analyse(content, "--json").out)["pairs"]
    assert [pair[key] for key in ("a", "b", "a_wins", "b_wins", "p")] == ["früh", "spät", 2, 1, 1]


def wins(result):
    return [
        (pair["a"], pair["b"], pair["a_wins"], pair["b_wins"]) for pair in json.loads(result.out)["pairs"]
    ]


def test_a_condition_keeps_its_commonest_spelling(analyse):
    assert wins(analyse(SMALL.replace("früh", "FRÜH", 1), "--json")) == [("früh", "spät", 2, 1)]


def test_a_choice_that_is_a_number_may_be_written_another_way(analyse):
    table = HEADER + "1,s1,1,2,2.0\n1,s2,1.1,1.10,1.10\n"
    assert wins(analyse(table, "--json")) == [("1", "2", 0, 1), ("1.1", "1.10", 0, 1)]


@pytest.mark.parametrize(("yes", "no"), [("TRUE", "FALSE"), ("WAHR", "FALSCH"), ("VRAI", "FAUX")])
def test_marked_rows_are_excluded_in_any_spreadsheets_words_unless_all_are_kept(analyse, yes, no):
    table = HEADER.replace("\n", ",Excluded\n") + f"1,s1,x,y,x,{yes}\n2,s1,x,y,y,{no}\n"
    assert wins(analyse(table, "--json")) == [("x", "y", 0, 1)]
    assert wins(analyse(table, "--json", "--keep-all")) == [("x", "y", 1, 1)]


def test_analysing_a_table_loads_nothing_of_training(tmp_path):
    (tmp_path / "in.csv").write_text(SMALL, encoding="utf-8")
    code = "import sys, ttsprosody.cli.main as m; m.main(); sys.exit('ttsprosody.training' in sys.modules)"
    command = [sys.executable, "-c", code, "listen", "analyse", tmp_path / "in.csv"]
    assert "Preferences" in subprocess.run(command, check=True, capture_output=True, text=True).stdout


def test_rows_without_a_choice_are_stated(analyse):
    assert "Excluded: 1 row with no choice (line 5)" in analyse(SMALL + "3,s1,früh,spät,\n").err


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (SMALL + "3,s1,früh,spät,b\n", "line 5: Unknown choice 'b'"),
        (SMALL + ",s1,früh,spät,spät\n", "line 5: the column 'listener' is empty"),
        (SMALL + "3,Yes, now,früh,spät,spät\n", "line 5: there are more cells"),
        (HEADER + '3,"s1,x,y,x\n4,s1,x,y,x\n', "line 2: a quote is not closed"),
        ("listener,item,a,b,answer\n", "has no column choice"),
        (HEADER, "holds no answers"),
        (b"PK\x03\x04\x14\x00\x06\x00\x08\x00\x00\x00!\x00", "not a text file"),
    ],
)
def test_a_bad_table_is_refused_with_its_place(analyse, content, message):
    result = analyse(content, "--json")
    assert (result.code, result.out) == (2, "")
    assert message in result.err


def test_a_preference_is_not_mistaken_for_an_order_effect(analyse):
    one_way = HEADER + "".join(f"{n % 5},{n // 5},x,y,x\n" for n in range(20))
    assert json.loads(analyse(one_way, "--json").out)["phases"][0]["order"] is None
    both_ways = one_way + "".join(f"{n % 5},{n // 5},y,x,{'xy'[n % 2]}\n" for n in range(20))
    assert json.loads(analyse(both_ways, "--json").out)["phases"][0]["order"]["share"] == 30 / 40


def test_a_listeners_group_may_stand_on_one_of_their_rows(analyse):
    rows = "".join(
        f"{n % 4},{n // 4},x,y,x,{'ab'[n % 2] if n < 4 else ('', 'NA')[n // 8]}\n" for n in range(12)
    )
    groups = json.loads(analyse(HEADER.replace("\n", ",age\n") + rows, "--json").out)["phases"][0]["groups"]
    assert [(each["group"], each["n_answers"]) for each in groups] == [("a", 6), ("b", 6)]


def test_a_column_that_describes_listeners_groups_them(analyse, tmp_path):
    rows = "".join(f"{n % 4},{n // 4},x,y,{'xy'[n % 2]},{('young', 'old')[n % 2]},{n}\n" for n in range(12))
    result = analyse(HEADER.replace("\n", ",age,rt\n") + rows, "--json", "-o", tmp_path / "out")
    groups = json.loads(result.out)["phases"][0]["groups"]
    assert [(each["by"], each["group"], each["pairs"][0]["a_wins"]) for each in groups] == [
        ("age", "old", 0),
        ("age", "young", 6),
    ]
    assert "Preferences, by age" in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("table", "claims"),
    [
        (HEADER + "1,s1,x,y,x\n1,s2,x,y,y\n", []),
        (SMALL + "2,s1,früh,nie,nie\n", ["REML", "Bradley–Terry scores were", "half a win"]),
        (
            SMALL + "2,s1,früh,nie,nie\n2,s2,früh,nie,früh\n",
            ["REML", "Bradley–Terry scores were", "bootstrap"],
        ),
    ],
    ids=["one listener, two conditions", "one condition never lost", "two listeners, three conditions"],
)
def test_the_methods_claim_only_the_analyses_that_the_report_shows(analyse, tmp_path, table, claims):
    analyse(table, "-o", tmp_path / "out")
    report = (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    assert [
        claim for claim in ("REML", "Bradley–Terry scores were", "half a win", "bootstrap") if claim in report
    ] == claims


def test_the_analysis_never_overwrites_its_input(cli, tmp_path):
    (tmp_path / "answers.csv").write_text(SMALL, encoding="utf-8")
    assert cli("listen", "analyse", tmp_path / "answers.csv", "-o", tmp_path).code == 2


def test_the_analysis_replaces_no_file_that_it_did_not_make(analyse, tmp_path):
    (tmp_path / "listeners.csv").write_text("mine")
    assert "would overwrite" in analyse(SMALL, "-o", tmp_path).err
    assert (tmp_path / "listeners.csv").read_text() == "mine"


def test_a_disk_that_fills_at_the_last_file_leaves_the_earlier_analysis_whole(analyse, tmp_path, monkeypatch):
    analyse(SMALL, "-o", tmp_path / "out")
    before, write = {path: path.read_bytes() for path in (tmp_path / "out").iterdir()}, Path.write_bytes

    def filling(path, content):
        if "listeners" in path.name:
            raise OSError(28, "No space left on device")
        write(path, content)

    monkeypatch.setattr(Path, "write_bytes", filling)
    assert analyse(SMALL + "3,s1,früh,spät,spät\n", "-o", tmp_path / "out").code == 1
    assert {path: path.read_bytes() for path in (tmp_path / "out").iterdir()} == before


@given(st.text(alphabet="=+-@'\",;\n 1aé", min_size=1).filter(lambda text: text == text.strip()))
def test_a_written_cell_reads_back_and_is_never_a_formula(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "cell.csv"
    path.write_text(format_table([{"n": 1, "cell": text}]), encoding="utf-8")
    assert list(read_table(path, ["n", "cell"])) == [(2, {"n": "1", "cell": text})]
    written = path.read_text(encoding="utf-8").removeprefix('"n","cell"\n"1","')
    assert written[0] not in "=+-@" or text[1:].isdigit()


def test_names_that_differ_only_in_case_are_pointed_out(cli, tmp_path):
    rows = ["listener,item,a,b,choice", "Bob,jars,x,y,x", "bob,pots,x,y,y", "Ann,Jars,x,y,x"]
    (tmp_path / "answers.csv").write_text("\n".join(rows))
    warnings = cli("listen", "analyse", tmp_path / "answers.csv").err
    assert "'Bob' and 'bob' count as different listeners" in warnings
    assert "'jars' and 'Jars' count as different items" in warnings


@pytest.mark.parametrize(
    ("table", "counts", "warning"),
    [
        (SMALL + SMALL, (2, 1), "3 rows pasted in twice (line 6"),
        (SMALL + SMALL + "2,s2,früh,spät,spät\n", (2, 2), "3 rows pasted in twice"),
        (SMALL + HEADER + "1,s1,früh,spät,spät\n", (2, 2), ""),
        (
            HEADER + "1,s1,früh,spät,früh\n1,s2,früh,spät,spät\n1,s3,früh,spät,spät\n" * 2,
            (2, 4),
            "repeat exactly",
        ),
    ],
    ids=["with its header", "a later download", "a second session", "without its header"],
)
def test_a_table_that_is_pasted_in_twice_is_noticed(analyse, table, counts, warning):
    result = analyse(table, "--json")
    assert wins(result) == [("früh", "spät", *counts)]
    assert warning in result.err and bool(warning) == bool(result.err)
