"""Each workspace follows the project's economics, or overrides them and is told so."""

from dataclasses import replace

import pytest

from phmroi_gui.files import project_xml
from phmroi_gui.model.paths import apply_settings
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.catalog import SECTIONS
from phmroi_gui.studies.checks import input_warnings

SERVICE = {"hours-per-year": 3000, "years": 12}
SETTINGS = {
    "fault-tree": {"samples": 20, "missions": 200, "use-project-rate": True},
    "fleet": {"samples": 2, "years": 2, "discount-rate": 0.08},
    "requirements": SERVICE,
    "repair-scenarios": SERVICE,
}
FOLLOW = {"use-project-escalation": True}
pytestmark = pytest.mark.parametrize("key", SETTINGS)


def example(key, own=None, **rates):
    section = SECTIONS[key]
    project = project_xml.load(f"example:{section.example}")
    project = apply_settings(project, (SETTINGS[key] | (own or {})).items(), section.scope)
    return replace(project, solution=replace(project.solution, discount_rate=0.08, **rates))


def figures(key, project):
    evaluated = SECTIONS[key].analysis.evaluate(project, Progress())
    return {name: figure.value for name, figure in evaluated.items()}


def test_a_file_without_the_setting_keeps_its_figures_and_is_warned(key):
    escalated = example(key, escalation_rate=0.03, base_year=4)
    assert figures(key, escalated) == figures(key, example(key))
    assert any(
        "escalate by 3% a year, but this workspace's do not. Tick Use the Project's" in warning
        for warning in input_warnings(key, escalated)
    )


def test_escalation_acts_as_a_lower_discount_rate(key):
    following = example(key, FOLLOW, escalation_rate=0.03)
    net = example(key, {"discount-rate": 1.08 / 1.03 - 1} | _own_rate(key))
    assert figures(key, following) == pytest.approx(figures(key, net))
    assert figures(key, following) != figures(key, example(key))
    assert not any("scalat" in warning for warning in input_warnings(key, following))


def _own_rate(key):
    return {"use-project-rate": False} if key == "fault-tree" else {}


def test_its_own_escalation_and_base_year_override_the_projects(key):
    own = example(key, {"escalation-rate": 0.03, "base-year": 4}, escalation_rate=0.2, base_year=1)
    assert figures(key, own) == figures(
        key, example(key, FOLLOW, escalation_rate=0.03, base_year=4)
    )


def test_the_base_year_scales_money_and_nothing_else(key):
    before, after = (figures(key, example(key, FOLLOW, base_year=year)) for year in (0, 4))
    ratios = {round(after[name] / value, 7) for name, value in before.items() if value}
    unpriced = key == "repair-scenarios"  # it gives only the most to pay, a price of today
    assert ratios == ({1.0} if unpriced else {1.0, round(1.08**4, 7)})


def test_own_figures_that_are_not_used_are_named(key):
    said = " ".join(
        input_warnings(key, example(key, FOLLOW | {"escalation-rate": 0.05, "base-year": 3}))
    )
    assert "own escalation rate of 5% is not used: the project's 0% is. Untick" in said
    assert "own base year of 3 is not used" in said
