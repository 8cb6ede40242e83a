"""`phmroi fault-tree`."""

import json
import math
import subprocess
import sys
from pathlib import Path

import pytest

from phmroi_gui.files import project_xml
from tests.engines.fault_tree.trees import PUBLIC_TREES
from tests.files.opening import tree_in

DATA = Path(__file__).parents[1] / "data"
QUICK = ("example:vessel", "--samples", 20, "--set", "missions=100")


@pytest.fixture
def dft(tmp_path):
    path = tmp_path / "pair.dft"
    path.write_text("toplevel T;\nT and a b;\na lambda=0.5;\nb lambda=0.5;\n", encoding="utf-8")
    return path


def answer(cli, *arguments):
    code, out, err = cli("fault-tree", *arguments, "--json")
    assert (code, err) == (0, "")
    return json.loads(out)


def test_unreliability_of_a_galileo_file(cli, dft):
    found = answer(cli, "unreliability", dft, "--time", 2)
    assert found["unreliability"] == pytest.approx((1 - math.exp(-1)) ** 2, rel=1e-12)
    assert (found["method"], found["minimal_cut_set_count"]) == ("decision diagram", 1)
    assert found["importance"][0]["risk_reduction_worth"] == "INF"


def test_parameters_are_given_on_the_command_line(cli, dft):
    dft.write_text("param x; toplevel T; T lambda=2*x;", encoding="utf-8")
    found = answer(cli, "unreliability", dft, "--time", 1, "--param", "x=0.25")
    assert found["unreliability"] == pytest.approx(1 - math.exp(-0.5))
    assert "--param x=" in cli("fault-tree", "unreliability", dft, "--time", 1)[2]


def test_an_open_psa_file_is_solved_or_named_for_what_it_is(cli):
    file = DATA / "open-psa" / "cooling.xml"
    assert answer(cli, "unreliability", file, "--time", 100)["minimal_cut_set_count"] == 5
    assert "--time" in cli("fault-tree", "unreliability", file)[2]
    assert "Open-PSA file has no missions" in cli("fault-tree", "lifetime", file)[2]
    message = cli("roi", file)[2]
    assert "Open-PSA" in message
    assert "CALCE" not in message


@pytest.mark.parametrize("name", ["tree.json", "tree.xml"])
def test_storm_json_is_named_for_what_it_is(cli, tmp_path, name):
    (tmp_path / name).write_text('{"toplevel": "2", "nodes": []}', encoding="utf-8")
    code, _, err = cli("fault-tree", "unreliability", tmp_path / name, "--time", 1)
    assert code == 2
    assert "JSON, such as Storm's" in err


@pytest.mark.parametrize("command", ["lifetime", "rank", "search"])
def test_until_sure_settles_a_rare_costly_failure(cli, command):
    file = DATA / "verdicts" / "rare-costly-failure.xml"
    found = answer(cli, command, file, "--until-sure", "--samples", 2)
    assert found["conclusive"]
    assert found["samples"] > 2
    assert found["net_benefit"] == pytest.approx(35_600, rel=0.2)


def listed_checks():
    folders = [DATA / "small-trees", PUBLIC_TREES.parent / "open-psa"]
    for folder in (each for each in folders if each.is_dir()):
        for case in json.loads((folder / "checks.json").read_text(encoding="utf-8")):
            yield pytest.param(folder, case, id=case["args"][2])


@pytest.mark.parametrize(("folder", "case"), list(listed_checks()))
def test_trees_with_known_answers(cli, folder, case):
    _, command, file, *options = case["args"]
    found = answer(cli, command, folder / file, *options)
    for check in case["checks"]:
        assert abs(found[check["path"][0]] - check["value"]) <= check.get("tolerance", 0)


def test_unreliability_of_a_project_is_for_one_mission(cli):
    found = answer(cli, "unreliability", "example:vessel", "--samples", 500, "--seed", 4)
    assert (found["time"], found["samples"], found["seed"]) == (200, 500, 4)


def test_lifetime_takes_settings(cli):
    before = answer(cli, "lifetime", *QUICK)["strategies"][0]
    after = answer(cli, "lifetime", *QUICK, "--set", "Sonar.monitor-cost=0")["strategies"][0]
    assert after["investment"] == before["investment"] - 72_000
    assert after["cost_avoidance"] == before["cost_avoidance"]


def test_rank_and_search(cli):
    assert len(answer(cli, "rank", *QUICK)["ranking"]) == 71
    found = answer(cli, "search", *QUICK, "--set", "failure-cost=1e6", "--budget", 150_000)
    assert found["monitors"]
    assert found["investment"] <= 150_000


@pytest.mark.parametrize("command", ["unreliability", "lifetime", "rank", "search"])
def test_readable_output_and_export(cli, tmp_path, command):
    code, out, _ = cli("fault-tree", command, *QUICK, "--export", tmp_path / "out.xlsx")
    assert code == 0
    assert "95%" in out
    assert (tmp_path / "out.xlsx").stat().st_size > 0


def test_the_general_sweep_and_the_report_work(cli, tmp_path):
    code, out, _ = cli("sweep", *QUICK, "--input", "failure-cost", "--points", 2, "--json")
    assert code == 0, out
    assert cli("report", *QUICK, "--output", tmp_path / "case.html")[0] == 0
    assert "Actions per component" in (tmp_path / "case.html").read_text(encoding="utf-8")


def test_export_writes_the_same_tree(cli, tmp_path):
    assert cli("fault-tree", "export", "example:vessel", tmp_path / "v.dft")[0] == 0
    written, own = (tree_in(tmp_path / "v.dft"), project_xml.load("example:vessel").fault_tree)
    assert written.gates == own.gates
    assert [c.life for c in written.components] == [c.life for c in own.components]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("unreliability", "FILE"), "--time"),
        (("unreliability", "FILE", "--time", "-1"), "Time is -1"),
        (("unreliability", "FILE", "--time", "nan"), "NaN"),
        (("unreliability", "FILE", "--time", "1", "--samples", "0"), "Samples is 0"),
        (("lifetime", "FILE"), "no missions or costs"),
        (("lifetime", "example:avionics"), "<fault-tree>"),
        (("lifetime", "example:vessel", "--set", "Sonar.detection=2"), "at most 1"),
        (("search", "example:vessel", "--budget", "-5"), "Budget is -5"),
    ],
)
def test_bad_input_gets_one_plain_message(cli, dft, arguments, words):
    code, out, err = cli("fault-tree", *(dft if each == "FILE" else each for each in arguments))
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert words in err


def test_a_syntax_error_names_the_file_and_the_line(cli, dft):
    dft.write_text("toplevel T;\n\nT lambda=1 repair=1;", encoding="utf-8")
    code, _, err = cli("fault-tree", "unreliability", dft, "--time", 1)
    assert code == 2
    assert "pair.dft, line 3: 'repair'" in err


def test_opening_the_workspace_does_not_import_numba():
    code = "import sys, phmroi_gui.ui.fault_tree.workspace; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
