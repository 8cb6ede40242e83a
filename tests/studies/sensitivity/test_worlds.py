"""What is in doubt about an LRU reaches the workspaces that refer to it, and no others."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import phmroi_gui as phmroi
from phmroi_gui.model import paths
from phmroi_gui.model.addresses import address_at
from phmroi_gui.model.distributions import Exponential
from phmroi_gui.model.options import Change, Option
from phmroi_gui.model.priced_model import PricedModel
from phmroi_gui.model.sources import Source
from phmroi_gui.model.studies import Range
from phmroi_gui.studies.catalog import SECTIONS
from phmroi_gui.studies.sensitivity.draws import has_doubts
from phmroi_gui.studies.sensitivity.worlds import drawn_worlds
from tests.studies.library.cases import PUMP, changed, library, start

PURCHASES = Path(__file__).parents[2] / "data" / "purchases"
FLEET = SECTIONS["fleet"].analysis


def fitted_library():
    fitted = phmroi.load(PURCHASES / "fit-against-its-doubt.xml").lrus[0]
    return library(time_to_failure=fitted.time_to_failure, life_fit=fitted.life_fit)


def detections(worlds):
    return [world.fleet.parts[0].detection_probability for world in worlds.projects]


@pytest.mark.parametrize("workspace", ["fleet", "fault-tree", "requirements", "repair-scenarios"])
def test_a_fitted_life_is_drawn_and_a_typed_one_is_not(workspace):
    analysis = SECTIONS[workspace].analysis
    (host,) = analysis.scope
    assert drawn_worlds(analysis, start(library(), host), 5) is None
    worlds = drawn_worlds(analysis, start(fitted_library(), host), 5)
    assert list(worlds.doubts) == ["Fitted mean life of Pump"]
    assert len({repr(getattr(world, host)) for world in worlds.projects}) == 5


def test_a_life_that_is_overridden_or_not_referred_to_is_in_no_doubt():
    project = start(fitted_library(), "fleet")
    own = changed(project, {("fleet", "parts", 0, "life"): Exponential(5000)})
    assert not has_doubts(FLEET, own)
    fan = PUMP.as_new("Fan")
    both = replace(fitted_library(), lrus=(*fitted_library().lrus, fan))
    assert not has_doubts(FLEET, start(both, "fleet", Source(lru=fan.identity)))


def test_a_coverage_in_doubt_has_its_beta_distribution():
    project = phmroi.load(PURCHASES / "coverage-in-doubt.xml")
    project = start(project, "fleet", Source(lru="Unit", option="Monitor"))
    deciles = np.percentile(detections(drawn_worlds(FLEET, project, 40)), (10, 50, 90))
    assert deciles == pytest.approx(stats.beta(3, 2).ppf((0.1, 0.5, 0.9)), abs=0.05)


def test_a_doubt_that_changes_none_of_the_workspace_s_inputs_is_not_drawn():
    project = phmroi.load(PURCHASES / "coverage-in-doubt.xml")
    project = start(project, "fleet", Source(lru="Unit", option="Monitor"))
    own = {"detection_probability": 0.5, "warning_time": 50.0}
    project = changed(project, {("fleet", "parts", 0, name): x for name, x in own.items()})
    assert has_doubts(FLEET, project) and drawn_worlds(FLEET, project, 5) is None


def test_a_detection_measured_for_an_option_is_drawn_and_warned_of():
    project = library(approach="unscheduled")
    inputs = {"approach": "condition", "detection_probability": 0.9}
    changes = tuple(Change(address_at(project, ("lrus", 0, x)), y) for x, y in inputs.items())
    priced = PricedModel(model="Wear", used_on="Pump", units=10, detection=0.9, too_few=True)
    options = Option(name="Today"), Option(name="Monitor", changes=changes)
    project = replace(project, options=options, priced_models=(priced,))
    worlds = drawn_worlds(FLEET, start(project, "fleet", Source(lru="Pump", option="Monitor")), 40)
    deciles = np.percentile(detections(worlds), (10, 50, 90))
    assert deciles == pytest.approx(stats.beta(9.5, 1.5).ppf((0.1, 0.5, 0.9)), abs=0.03)
    assert "measured on 10 units" in worlds.findings[0].in_words()


def test_a_range_that_cannot_be_used_is_named_and_the_evidence_is_still_drawn():
    ranges = {("fleet", "studies", "doubt", "ranges"): (Range(input="years", low=9, high=2),)}
    worlds = drawn_worlds(FLEET, paths.replace(start(fitted_library(), "fleet"), ranges), 5)
    assert len(worlds.projects) == 5 and "Low is above High" in worlds.findings[0].in_words()
