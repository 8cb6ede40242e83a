"""The steps of docs/guide/first-decision.md."""

import re
from pathlib import Path

import pytest

import phmroi_gui as phmroi
from phmroi_gui.files.resources import DOCS
from phmroi_gui.model.option_edits import applied
from phmroi_gui.ui.studies.tabs import study_tabs

from .first_decision import COSTS, EQUIPMENT, OPTIONS, steps

WIND = Path(__file__).parents[1] / "data" / "business" / "wind-gearbox.xml"


def test_the_wind_farm_is_typed_in_and_decided(qtbot, open_window):
    window, npv = open_window(None), {}
    page = re.sub(r"\s+", " ", (DOCS / "guide/first-decision.md").read_text(encoding="utf-8"))
    for step, _ in steps(qtbot, window):
        main = window.show_workspace("decide")
        if step in (4, 5):
            assert main.decision.isVisible() and main.decision.result["recommended"][:3] == "Vib"
            npv[step] = main.decision.result["npv"]
        if step == 4:
            assert " ".join(main.decision.view.verdict.text().split()[:15]) in page
            assert window.isWindowModified()
    typed, case = window.document.project, phmroi.load(WIND)
    assert (typed.currency, typed.noun, typed.solution) == ("€", "turbine", case.solution)
    wanted = {each.name: applied(case, each) for each in case.options}
    assert typed.options[0].name == "Run to failure" and len(typed.options) == len(wanted)
    for option in typed.options:
        ours, theirs = applied(typed, option), wanted[option.name]
        assert ours.lrus == theirs.lrus
        assert vars(ours.system) == {**vars(theirs.system), "coincident_basis": "planned"}
    assert npv[5] < npv[4]
    events = main.one_life.result["events"]
    total = sum(each["discounted"] or 0 for each in events)
    assert total == pytest.approx(main.one_life.result["life_cycle_cost"])
    # The sensor is paid at the start, so it may cost its price and all of the saving.
    most = study_tabs(main).page("Break-even").result["break_even_value"]
    assert most == pytest.approx(9000 + npv[4], rel=1e-3)
    answers = [*EQUIPMENT.values(), *COSTS.values(), *OPTIONS.values()]
    assert len(answers) + 1 <= 30 and all(f"`{each}`" in page for each in answers)
