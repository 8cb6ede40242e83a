"""No course that the user could have typed without a purchase beats the rival."""

from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phmroi_gui.engines.statistics import Estimate
from phmroi_gui.files.project_xml import dumps, load, loads
from phmroi_gui.model.ages import MixedAges
from phmroi_gui.model.care import Care
from phmroi_gui.model.distributions import Uniform, Weibull
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.solution import Solution
from phmroi_gui.model.studies import Compare, Optimize
from phmroi_gui.model.system import System
from phmroi_gui.studies.fault_tree.lifetime import lifetime
from phmroi_gui.studies.fleet.care import best_fleet_care
from phmroi_gui.studies.fleet.runs import fleet_of
from phmroi_gui.studies.sockets import roi, sample_costs
from phmroi_gui.studies.sockets.care import best_lru_care, open_approaches, with_cares
from phmroi_gui.studies.sockets.compare import compare
from phmroi_gui.studies.sockets.decision.decide import decide
from phmroi_gui.studies.sockets.optimize import optimize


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
    assert "hours of use, with no monitor." in result.verdict and result["saving_against_best"] < 0


def options_of(decision):
    return {each["name"]: each for each in decision["options"]}


def test_an_aged_fleet_is_replaced_at_an_age_beyond_the_support_life():
    """The search stopped at the 80,000 hours of the support life, and Decide bought monitors."""
    project = purchase("aged-fleet")
    result = decide(project, Progress())
    assert result["recommended"] == "Best fixed interval"
    options = options_of(result)
    gain = 20 * (options["Best fixed interval"]["npv"] - options["Monitor"]["npv"])
    assert gain == pytest.approx(837_000, rel=0.15)
    best = optimize(project, Optimize(), Progress())["best_value"]
    assert best == pytest.approx(240_000, rel=0.15)


def test_roi_decide_and_compare_name_the_same_inspections():
    """Decide tried no inspections, and bought monitors that ROI found $452,000 dearer."""
    project = purchase("inspection-rival")
    rival = roi(project, Progress())["best_without_phm"]
    result = decide(project, Progress())
    assert result["recommended"] == "Best care without PHM"
    assert f"(inspection every {rival['value']:,.0f} op. hours)" in result.verdict
    (ranked,) = compare(project, Compare(), Progress())["lrus"]
    assert (ranked["best_approach"], ranked["best_value"]) == ("inspection", rival["value"])


def test_the_thirteenth_lru_is_searched_as_the_first_is():
    """Only twelve were, so Decide bought a monitor that an interval beats."""
    project = purchase("thirteenth-part")
    result = decide(project, Progress())
    assert result["recommended"] == "Best fixed interval"
    assert "op. hours for Pump and running to failure for 12 more" in " ".join(result.support)
    names, turned = [x.name for x in project.lrus], replace(project, lrus=project.lrus[::-1])
    assert best_lru_care(project, names, Progress()) == best_lru_care(turned, names, Progress())


def test_an_inspection_s_interval_is_found_for_units_of_mixed_ages():
    """The ages are those that today's care leaves, so they do not need the interval."""
    lru = Lru(
        name="Hoist",
        approach="unscheduled",
        time_to_failure=Weibull(2, 30_000),
        initial_age=MixedAges(),
        warning_time=2000,
        inspection_cost=50,
        base_cost=20_000,
        unscheduled=Action(extra_cost=50_000),
    )
    system = System(operational_hours_per_year=7000, support_life_years=10)
    text = dumps(Project(solution=Solution(samples=500), system=system, lrus=(lru,))).replace(
        b"</phmroi>",
        b'<option name="Today"/><option name="Look" optimize="inspection-interval">'
        b'<set input="approach">inspection</set></option></phmroi>',
    )
    result = decide(loads(text), Progress())
    assert result.verdict.startswith("Choose Look (every ")


def test_a_monitor_that_pays_is_not_beaten_by_an_interval_on_another_lru():
    failure = Action(extra_cost=50_000)
    watched = Lru(
        name="Sudden",
        approach="condition",
        time_to_failure=Weibull(1, 60_000),
        warning_time=2000,
        non_recurring_cost=10_000,
        base_cost=2000,
        unscheduled=failure,
    )
    worn = replace(watched, name="Worn", approach="unscheduled", time_to_failure=Weibull(5, 10_000))
    system = System(operational_hours_per_year=7000, support_life_years=10)
    project = Project(solution=Solution(samples=1000), system=system, lrus=(watched, worn))
    assert roi(project, Progress())["saving_against_best"] > 0
    result = decide(project, Progress())
    assert result["recommended"] == "As entered, with the best care"
    assert result.verdict.startswith("Choose As entered, with the best care.")
    assert "a fixed interval of" in " ".join(result.support)


@st.composite
def projects(draw):
    def among(*values):
        return draw(st.sampled_from(values))

    share = among(1.0, 1.0, 0.3)
    lru = Lru(
        name="A",
        approach="unscheduled",
        quantity=2,
        time_to_failure=Weibull(among(0.8, 1.5, 3, 8), among(3000, 10_000, 40_000)),
        base_cost=1000,
        initial_age=among(0.0, 5000.0, Uniform(0, 30_000)),
        random_failure_percent_per_year=among(0, 10),
        restoration_factor=among(1.0, 0.2),
        warning_time=among(0.0, 1500.0),
        detection_probability=0.8,
        inspection_cost=among(20, 300),
        scheduled=Action(visit_cost=among(0, 1000)),
        unscheduled=Action(
            extra_cost=among(2000, 30_000), replacement_fraction=share, visit_cost=1000
        ),
    )
    system = System(
        operational_hours_per_year=4000,
        support_life_years=among(2, 5, 10),
        residual_value=draw(st.booleans()),
    )
    solution = Solution(samples=2000, discount_rate=among(0, 0.1))
    return Project(solution=solution, system=system, lrus=(lru,))


@settings(max_examples=25, derandomize=True, deadline=None)
@given(projects(), st.lists(st.floats(0.03, 2), min_size=3, max_size=3))
def test_no_typed_interval_beats_the_rival(project, shares):
    """By more than four standard errors, and the 1% that the search's own samples can miss."""
    (lru,) = project.lrus
    best = best_lru_care(project, ["A"], Progress())
    rival = sample_costs(with_cares(project, best.cares), Progress())
    typed = [
        Care(approach, share * lru.time_to_failure.scale)
        for approach in open_approaches(lru)
        for share in shares
    ]
    for care in (Care(), *typed):
        gap = Estimate.of(rival - sample_costs(with_cares(project, {"A": care}), Progress()))
        assert gap.mean <= 2 * gap.margin + 0.01 * rival.mean(), (best, care)
