"""A life that was fitted as exponential may still wear out, in the fleet and in the tree."""

import pytest

import phmroi_gui as phmroi
from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Exponential
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.fault_tree.lifetime import run_strategies
from phmroi_gui.studies.fleet import compare
from tests.studies.library.cases import library, start
from tests.studies.sensitivity.test_worlds import PURCHASES

FEW = {"fleet": {"samples": 4, "aircraft": 2}, "fault_tree": {"samples": 200}}


def rival_ages(workspace, is_fitted):
    """Of a part whose failure costs far more than a planned job."""
    fitted = phmroi.load(PURCHASES / "fit-exponential.xml").lrus[0]
    assert isinstance(fitted.time_to_failure, Exponential)
    project = library(
        quantity=1,
        time_to_failure=fitted.time_to_failure,
        life_fit=fitted.life_fit if is_fitted else None,
    )
    project = paths.replace(project, {("lrus", 0, "unscheduled", "extra_cost"): 500_000.0})
    changes = {(workspace, name): value for name, value in FEW[workspace].items()}
    changes[workspace, "studies", "doubt", "draws"] = 20
    project = paths.replace(start(project, workspace), changes)
    if workspace == "fleet":
        courses = compare(project).appraisal.ranking.courses
    else:
        courses = run_strategies(project, Progress()).ranking.courses
    return [each for each in courses if each.added and "ages" in each.name]


@pytest.mark.parametrize("workspace", FEW)
def test_the_rival_has_an_age_only_if_the_life_was_fitted(workspace):
    assert rival_ages(workspace, is_fitted=True)
    assert not rival_ages(workspace, is_fitted=False)
