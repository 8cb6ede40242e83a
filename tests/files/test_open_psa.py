"""Reading Open-PSA models."""

import math
from dataclasses import replace
from pathlib import Path

import pytest

from phmroi_gui.files import open_psa
from phmroi_gui.model.errors import InputError
from phmroi_gui.studies.fault_tree import unreliability
from tests.engines.fault_tree.trees import run
from tests.files.opening import tree_in

TEXT = (Path(__file__).parents[1] / "data" / "open-psa" / "cooling.xml").read_text("utf-8")


def test_every_supported_construct_against_the_closed_form():
    pump, third = -math.expm1(-1e-4 * 100), -math.expm1(-1e-4 * 24)
    pumps = pump * pump + 2 * pump * (1 - pump) * third
    exact = 1 - (1 - 2e-5) * (1 - pumps) * math.exp(-((80 / 5000) ** 2))
    result = run(unreliability, replace(open_psa.loads(TEXT.encode()), unreliability_time=100))
    assert result["unreliability"] == pytest.approx(exact, rel=1e-10)
    assert result["minimal_cut_sets"][0]["events"] == ["Fan"]  # a house event is in no cut set
    assert not result.warnings


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.replace("UTF-8", "UTF-16").encode("utf-16"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("<opsa-mef>", '<!-- <a> --><opsa-mef xmlns="urn:example">').encode(),
    ],
    ids=["mark", "utf-16", "crlf", "namespace"],
)
def test_a_file_as_it_is_really_saved(tmp_path, data):
    (tmp_path / "model.txt").write_bytes(data)
    assert tree_in(tmp_path / "model.txt") == open_psa.loads(TEXT.encode())


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('<gate name="Pumps"/>', '<not><gate name="Pumps"/></not>', "line 8: <not> in 'No cool"),
        ('<float value="2e-5"/>', "<lognormal-deviate/>", "line 25: <lognormal-deviate> in 'Va"),
        ("<model-data>", '<define-CCF-group name="x"/><model-data>', "line 23: <define-CCF-group>"),
        ('<gate name="Pumps"/>', '<gate name="Pumsp"/>', "line 8: .*Did you mean 'Pumps'"),
        ('<gate name="Pumps"/>', '<gate name="Valve"/>', "is a basic-event, not a gate"),
        ('<basic-event name="Pump 2"/>', '<gate name="No cooling"/>', "cycle"),
        ('min="2"', 'min="4"', "line 13: .*has only 3"),
        ('min="2"', 'min="two"', "line 14: .*whole number"),
        ("2e-5", "1.5", "line 25: .*between 0 and 1"),
        ("2e-5", "0,5", "line 25: .*decimal point"),
        ("2e-5", "nan", "line 25: .*not a number"),
        ('<float value="2e-5"/>', "<int/><int/>", "line 25: 'Valve' needs exactly one"),
        ("hours-1", "years-1", "line 24: the unit 'years-1'"),
        ('<float value="1e-4"/>', '<parameter name="rate"/>', "rests on itself"),
        ('<int value="24"/>', "", "takes, in order: rate, time"),
        ('<define-gate name="Pumps">', '<define-gate name="Valve">', "defined twice"),
        ("<opsa-mef>", '<!DOCTYPE opsa-mef [<!ENTITY a "b">]><opsa-mef>', "DTD"),
        ("</opsa-mef>", "", "cut off"),
    ],
)
def test_the_rest_is_refused_by_name_and_line(tmp_path, old, new, words):
    (tmp_path / "model.xml").write_bytes(TEXT.replace(old, new).encode())
    with pytest.raises(InputError, match=words):
        tree_in(tmp_path / "model.xml")


def test_private_names_are_found_from_inside_their_tree():
    def own(name, chance):
        return (
            f'<define-fault-tree name="{name}"><define-gate name="{name}"><basic-event name="e"/>'
            '</define-gate><define-basic-event name="e" role="private">'
            f'<float value="{chance}"/></define-basic-event></define-fault-tree>'
        )

    tree = open_psa.loads(f"<opsa-mef>{own('A', 0.1)}{own('B', 0.2)}</opsa-mef>".encode())
    first = run(unreliability, tree)
    assert first["unreliability"] == 0.1
    assert "does not rest on 'B'" in first.warnings[0]
    assert run(unreliability, replace(tree, top="B"))["unreliability"] == 0.2


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("<or>" + "<constant value='0'/>" * 10_001 + "</or>", "10,000 nodes"),
        ("<or>" * 210 + "<constant value='0'/>" + "</or>" * 210, "200 levels"),
    ],
    ids=["wide", "deep"],
)
def test_the_limits_hold(formula, words):
    text = f"<opsa-mef><define-gate name='T'>{formula}</define-gate></opsa-mef>"
    with pytest.raises(InputError, match=words):
        open_psa.loads(text.encode())
