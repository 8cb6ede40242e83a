"""A verdict says what it leaves out of the project, and where that is."""

from dataclasses import replace

from phmroi_gui.files.project_xml import load
from phmroi_gui.model import paths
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
    assert compare(wind(), Compare(), Progress()).verdict.startswith(POINTER)
    assert roi(replace(wind(), options=()), Progress()).verdict.startswith("ROI is 0")


def test_decide_names_the_lrus_that_no_option_touches():
    said = decide(purchase("thirteenth-part"), Progress()).verdict
    assert "The options change only 'Pump': no purchase was tried for the other 12 LRUs." in said
    assert "options change only" not in decide(wind(), Progress()).verdict
