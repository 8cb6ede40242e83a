"""A verdict says what it leaves out of the project, and where that is."""

from dataclasses import replace

import pytest

from phmroi_gui.files.project_xml import load
from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.option_edits import option_between
from phmroi_gui.model.options import Option
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.studies import Compare
from phmroi_gui.studies.sockets import roi
from phmroi_gui.studies.sockets.compare import compare
from phmroi_gui.studies.sockets.decision.decide import decide
from tests.studies.test_best_care import purchase

POINTER = "This leaves out the project's 4 options and the prices entered there: for those, use"


def wind():
    return paths.replace(load("example:wind-gearbox"), {("solution", "samples"): 500})


def test_roi_and_compare_point_to_decide_where_the_purchases_are_options():
    """They said "ROI is 0", and chose a monitor that was free and perfect."""
    said = roi(wind(), Progress()).verdict
    assert said.startswith(f"The inputs as entered have no PHM. {POINTER}")
    assert "ROI is 0" not in said
    assert POINTER in " ".join(compare(wind(), Compare(), Progress()).support)
    assert roi(replace(wind(), options=()), Progress()).verdict.startswith("ROI is 0")


def test_decide_names_the_lrus_that_no_option_touches():
    said = decide(purchase("thirteenth-part"), Progress()).support
    assert "The options change only 'Pump': no purchase was tried for the other 12 LRUs." in said
    assert "options change only" not in " ".join(decide(wind(), Progress()).support)


def test_an_inspection_that_only_an_option_prices_is_tried_at_its_best_interval():
    """At the interval entered it loses to the monitor, which was bought."""
    monitored = purchase("inspection-rival")
    pump = {("lrus", 0, "approach"): "unscheduled", ("lrus", 0, "inspection_cost"): 0.0}
    today = paths.replace(monitored, pump)
    rounds = {("lrus", 0, "approach"): "inspection", ("lrus", 0, "inspection_interval"): 6000.0}
    options = (
        Option(name="Today"),
        option_between(
            "Monitor", today, paths.replace(today, {("lrus", 0, "approach"): "condition"})
        ),
        option_between("Rounds", today, paths.replace(monitored, rounds)),
    )
    result = decide(replace(today, options=options), Progress())
    npv = {each["name"]: each["npv"] for each in result["options"]}
    assert npv["Rounds"] < npv["Monitor"] < npv["Rounds, with the best care"]
    assert "Choose Rounds, with the best care (inspection every" in result.verdict


def test_a_refusal_names_a_swapped_shape_and_scale_first():
    """It advised shortening the prognostic distance."""
    swapped = {("lrus", 0, "time_to_failure"): Weibull(21_000, 2.4)}
    with pytest.raises(InputError, match=r"swapped, enter Weibull\(2.4, 21000\)") as refusal:
        roi(paths.replace(load("example:avionics-2"), swapped), Progress())
    assert "Prognostic" not in refusal.value.message
