"""No course that the user could have typed without a purchase beats the rival."""

from pathlib import Path

import pytest

from phmroi_gui.files.project_xml import load
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.fault_tree.lifetime import lifetime
from phmroi_gui.studies.fleet.care import best_fleet_care
from phmroi_gui.studies.fleet.runs import fleet_of


def purchase(name):
    return load(Path(__file__).parents[1] / "data" / "purchases" / f"{name}.xml")


def test_a_fleet_s_age_suits_its_six_years_and_not_the_long_run():
    """The long run's best is 16,000 hours, at which monitoring seemed to pay."""
    best = best_fleet_care(fleet_of(purchase("fleet-short")), Progress())
    assert best.intervals["Pump"] == pytest.approx(18_000, abs=500)


def test_a_tree_s_age_suits_its_missions_and_beats_the_monitor():
    """Against the long run's best age the monitor seemed to save $2,202."""
    result = lifetime(purchase("tree-short"), Progress())
    assert result["best_without_phm"]["value"]["A"] == pytest.approx(18_000, abs=500)
    assert "with no monitor, is $" in result.verdict and result["saving_against_best"] < 0
