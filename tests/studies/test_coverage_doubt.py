"""A technique's evidence, on a fleet whose NPV is 1,000,000 x coverage - 550,000."""

import dataclasses
from pathlib import Path

import numpy as np
import pytest

import phmroi_gui as phmroi
from phmroi_gui.model.modes import FailureMode
from phmroi_gui.model.techniques import Sight
from phmroi_gui.studies.coverage_doubt import mean_coverage, moved_with

FILE = Path(__file__).parents[1] / "data" / "purchases" / "coverage-in-doubt.xml"


def test_a_coverage_seen_on_five_faults_leaves_the_purchase_open():
    """Beta(3, 2) is above 0.55 with a chance of 1 - 4 x 0.55^3 + 3 x 0.55^4 = 0.609."""
    result = phmroi.decide(FILE, samples=20_000)
    monitor = next(each for each in result["options"] if each["name"] == "Monitor")
    assert monitor["chance_of_best"] == pytest.approx(0.609, abs=3 * (0.24 / 200) ** 0.5)
    assert not result["conclusive"] and "Not settled" in result.verdict


def test_without_evidence_the_coverage_is_certain():
    project = phmroi.load(FILE)
    certain = dataclasses.replace(project.techniques[0], evidence=None)
    result = phmroi.decide(dataclasses.replace(project, techniques=(certain,)), samples=20_000)
    assert result["conclusive"] and result["recommended"] == "Monitor"


def test_the_mean_is_over_the_failures_that_it_sees():
    project = phmroi.load(FILE)
    shares = {"Bearing": 0.6, "Seal": 0.2, "Shaft": 0.2}
    modes = tuple(FailureMode(name=name, share=share) for name, share in shares.items())
    project = dataclasses.replace(
        project, lrus=(dataclasses.replace(project.lrus[0], modes=modes),)
    )
    sights = Sight(mode="Bearing", coverage=0.9), Sight(mode="Seal", coverage=0.5)
    technique = dataclasses.replace(project.techniques[0], sights=sights)
    assert mean_coverage(project, technique) == pytest.approx((0.54 + 0.1) / 0.8)


def test_each_coverage_moves_by_the_same_odds():
    """From 0.8 to 0.5 quarters the odds, so those of 0.9 fall from 9 to 2.25."""
    assert moved_with(0.9, 0.8, np.array([0.5, 0.8])) == pytest.approx([2.25 / 3.25, 0.9])
