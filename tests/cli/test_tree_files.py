"""Trees as other programs save them."""

import json
from pathlib import Path

import pytest

RECORDS = Path(__file__).parents[1] / "data" / "records"
TREE, DATA = RECORDS / "tree-only.xml", RECORDS / "tree-data.xml"


def unreliability(cli, *arguments):
    code, out, error = cli("fault-tree", "unreliability", *arguments, "--json")
    assert code == 0, error
    return json.loads(out)["unreliability"]


def refusal(cli, *arguments):
    code, _, error = cli("fault-tree", "unreliability", *arguments)
    assert code == 2
    return " ".join(error.split())


@pytest.mark.parametrize("files", [(TREE, DATA), (DATA, TREE)])
def test_a_model_in_several_files(cli, files):
    assert unreliability(cli, *files) == pytest.approx(0.02 * 0.05)


@pytest.mark.parametrize("file", [TREE, DATA])
def test_one_file_of_several_asks_for_the_others(cli, file):
    said = refusal(cli, file)
    assert "If the model has more files, give them all" in said and "Use one of" not in said


def test_an_error_names_the_file_that_has_it(cli, tmp_path):
    (bad := tmp_path / "bad.xml").write_text(DATA.read_text().replace("0.05", "5"))
    assert "bad.xml, line 1: the probability is 5" in refusal(cli, TREE, bad)
    assert "tree-data.xml. Remove or rename" in refusal(cli, TREE, DATA, bad)


def test_a_run_asks_for_an_event_with_no_expression(cli, tmp_path):
    (data := tmp_path / "data.xml").write_text(
        DATA.read_text().replace('<float value="0.05"/>', "")
    )
    assert "no value for 'b'. Give each a probability" in refusal(cli, TREE, data)
    assert unreliability(cli, TREE, data, "--param", "b=0.5") == pytest.approx(0.01)
    life = ("--set", "b.life=exponential(1000)", "--time", "1000")
    assert unreliability(cli, TREE, data, *life) == pytest.approx(0.02 * 0.6321206)


def test_one_replica_is_the_event_itself(cli, tmp_path):
    (tree := tmp_path / "a.dft").write_text("toplevel T; T or A; A prob=0.25 repl=1;")
    assert unreliability(cli, tree) == pytest.approx(0.25)
    tree.write_text("toplevel T; T or A; A prob=0.25 repl=2;")
    assert "'repl' in 'A' is not supported" in refusal(cli, tree)
