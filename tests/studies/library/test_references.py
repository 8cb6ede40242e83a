"""What a workspace takes from an LRU, and how it follows that LRU."""

import dataclasses
import math

import pytest
from scipy import integrate, stats

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml
from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Exponential, Normal, Triangular, Weibull, mean_of
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.fields import BLANK
from phmroi_gui.model.option_edits import option_between
from phmroi_gui.model.options import Option
from phmroi_gui.model.sources import Source, putting_back, referring
from phmroi_gui.studies.checks import input_warnings
from phmroi_gui.studies.library.deriving import HOSTS, edited
from phmroi_gui.studies.library.equipment import Library
from phmroi_gui.studies.library.linking import linked, replaced_values, sources_of
from phmroi_gui.studies.library.listing import listed_inputs
from phmroi_gui.studies.library.remarks import remarks_on

from .cases import PUMP, SOURCE, changed, library, start, with_all

EVERY = pytest.mark.parametrize("key", HOSTS)
SENSOR = Source(lru="Pump", option="Sensor")
FAN = dataclasses.replace(PUMP.as_new("Fan"), quantity=1, base_cost=70, lead_time=4)
COST, QUANTITY = ("lrus", 0, "base_cost"), ("lrus", 0, "quantity")
PRICE = ("fleet", "parts", 0, "price")


def in_an_option():
    """The pump runs to failure, and an option gives it the monitor."""
    plain = paths.replace(
        library(approach="unscheduled", detection_probability=1.0), {("system", "socket_cost"): 0}
    )
    options = Option(name="Today"), option_between("Sensor", plain, library())
    return dataclasses.replace(plain, options=options)


def values(project, key):
    return {leaf.name: leaf.value for leaf in paths.leaves(project, (key,))}


def overrides(project, key):
    return [each.label for each in listed_inputs(project, key, only_overrides=True)]


def reopened(project):
    return project_xml.loads(project_xml.dumps(project))


def test_the_tree_turns_calendar_hours_into_mission_hours():
    tree = start(library(), "fault_tree").fault_tree
    assert (tree.restoration_time, tree.hourly_value) == (18, 500)  # 36 hours at $250, half used
    assert tree.years == pytest.approx(20) and tree.hours_per_year == 4380
    assert tree.gates[0].inputs == tree.strategies[0].monitors == ("Pump 1", "Pump 2")
    first = tree.components[0]
    assert (first.corrective_cost, first.monitor_cost) == (24000, 3300)
    assert first.detection == round(0.75 * math.exp(-12 / 9000), 4)  # it must outlast the wait


def test_the_fleet_gets_its_size_hours_and_monitor_costs():
    fleet = start(library(), "fleet").fleet
    assert (fleet.aircraft, fleet.years, fleet.yearly_running_hours) == (10, 20, 4380)
    costs, (part,) = fleet.costs, fleet.parts
    assert (costs.phm_development, costs.phm_installation, costs.phm_support) == (1e4, 5e3, 7e3)
    assert (part.quantity, part.delivery, part.replacement, part.failure_time) == (2, 24, 4, 8)
    whole_failure = part.price + part.failure_cost + 36 * costs.downtime_rate
    assert whole_failure == 24000 + 36 * 250


def test_a_warning_must_outlast_the_wait_in_operating_hours():
    project = library(warning_time=Triangular(0, 100, 400), lead_time=200, time_to_failure=5000)
    in_time = stats.triang(0.25, 0, 400).sf(100)
    (tool,) = start(project, "requirements").requirements.tools
    assert 1 - tool.long_term_miss == pytest.approx(0.75 * in_time, abs=1e-3)


def test_random_failures_shorten_the_life_and_escape_the_monitor():
    project = library(time_to_failure=Weibull(3, 8000), random_failure_percent_per_year=30)
    pump, rate = Library(project).derived(SOURCE), 0.3 / 4380
    mean = integrate.quad(lambda t: math.exp(-((t / 8000) ** 3) - rate * t), 0, 50_000)[0]
    assert mean_of(pump.life) == pytest.approx(mean, rel=2e-3)
    assert pump.monitor.sees.wear_share == pytest.approx(1 - rate * mean, abs=2e-3)
    never_wears = library(time_to_failure=math.inf, random_failure_percent_per_year=50)
    assert Library(never_wears).derived(SOURCE).life == Exponential(8760)


def test_a_cost_that_reaches_below_zero_is_carried_at_the_mean_of_its_draws():
    pump = Library(library(base_cost=Normal(10, 20))).derived(SOURCE)
    assert pump.planned.parts == pytest.approx(stats.truncnorm(-0.5, 99, 10, 20).mean(), rel=1e-4)


@pytest.mark.parametrize(
    ("life", "message"),
    [(BLANK, "Time to Failure of 'Pump' is empty. Enter it in the LRU ROI"), (math.inf, "never")],
)
def test_an_lru_without_a_life_is_refused(life, message):
    with pytest.raises(InputError, match=message):
        start(library(time_to_failure=life), "fleet")


def test_two_lrus_in_one_tree_keep_their_own_downtime():
    fan = dataclasses.replace(PUMP.as_new("Fan"), quantity=1, lead_time=124)
    project = dataclasses.replace(library(), lrus=(PUMP, fan))
    tree = start(project, "fault_tree", SOURCE, Source(lru="Fan")).fault_tree
    outage = tree.restoration_time * tree.hourly_value
    costs = {each.name: each.corrective_cost + outage for each in tree.components}
    assert (costs["Pump 2"], costs["Fan"]) == (24000 + 36 * 250, 24000 + 136 * 250)


@EVERY
def test_a_monitor_in_an_option_is_carried_as_one_in_the_lru(key):
    project = in_an_option()
    assert Library(project).monitors_of(project.lrus[0]) == ["Sensor"]
    ours, theirs = values(start(project, key, SENSOR), key), values(start(library(), key), key)
    assert list(ours.values()) == list(theirs.values())


def test_what_an_option_changes_besides_is_named():
    project = in_an_option()
    option = option_between("Sensor", project, library(lead_time=1))
    project = start(paths.replace(project, {("options", 1): option}), "fleet", SENSOR)
    said = remarks_on(project, "fleet").left_out
    assert "Pump: what the option 'Sensor' changes besides: Lead Time." in said
    assert project.fleet.parts[0].delivery == 24


@EVERY
def test_what_has_no_place_is_named(key):
    project = library(approach="fixed-interval", maintenance_interval=3000, initial_age=500)
    project = start(paths.replace(project, {("system", "residual_value"): True}), key)
    said = " ".join(remarks_on(project, key).left_out)
    assert "The system's Credit Residual Value. What is fitted at the end is worth nothing" in said
    assert ("Initial Age of 500" in said) == ("Interval of 3,000" in said) == (key != "fleet")
    if key == "fleet":
        (part,) = project.fleet.parts
        assert (part.initial_age, part.replacement_age, part.monitored) == (500, 3000, False)
    assert remarks_on(start(library(), key), key).left_out == []


def test_the_closed_forms_say_that_new_parts_fail_less():
    project = start(library(time_to_failure=Weibull(3, 60_000)), "requirements")
    (said,) = remarks_on(project, "requirements").left_out
    assert "each fails 1.63 times in its service. From new it fails 1.2" in said


@EVERY
def test_an_edit_of_the_library_gives_what_a_fresh_start_gives(key):
    edits = {QUANTITY: 3, ("system", "support_life_years"): 12, COST: 9000}
    fresh = start(paths.replace(library(), edits), key)
    assert values(changed(reopened(start(library(), key)), edits), key) == values(fresh, key)
    assert values(reopened(edited(start(library(), key), edits)), key) == values(fresh, key)


@EVERY
def test_a_monitor_that_the_lru_gains_is_weighed(key):
    project = start(library(approach="unscheduled"), key)
    project = changed(project, {("lrus", 0, "approach"): "condition"})
    assert values(project, key) == values(start(library(), key), key)


def test_a_workspace_keeps_its_own_data_and_its_overrides():
    own = {
        ("fleet", "parts", 0, "stock_level"): 4,
        ("fleet", "parts", 0, "name"): "Feed pump",
        ("fleet", "parts", 0, "warning_time"): None,
        ("fleet", "costs", "downtime_rate"): 500,
        ("fault_tree", "components", 0, "dormancy"): 0.5,
        ("fault_tree", "components", 1, "life"): Weibull(2, 100),
        ("requirements", "cost_reduction"): 0.2,
        ("requirements", "missed", "cost"): 5,
        ("repair_scenarios", "routes", 0, "name"): "Swap",
    }
    project = changed(reopened(changed(with_all(library()), own)), {COST: 1})
    assert {path: paths.get(project, path) for path in own} == own
    assert paths.get(project, PRICE) == 401  # and does not make up for the fleet's dearer hour
    assert overrides(project, "fault_tree") == ["Pump 2 › Life"]


def test_an_override_outlasts_an_lru_that_passes_through_its_value_until_it_is_put_back():
    project = changed(with_all(library()), {PRICE: 1400})
    project = changed(reopened(changed(project, {COST: 1000})), {COST: 10_000})
    assert paths.get(project, PRICE) == 1400
    project = changed(changed(project, putting_back(project, [PRICE])), {COST: 20_000})
    assert paths.get(project, PRICE) == 20_400 and overrides(project, "fleet") == []


def test_a_longer_mission_keeps_the_years():
    tree = changed(with_all(library()), {("fault_tree", "mission_length"): 438}).fault_tree
    assert (tree.missions, tree.years) == (200, 20)


def test_the_tree_has_a_component_for_each_socket():
    tree = changed(with_all(library()), {QUANTITY: 1}).fault_tree
    assert tree.gates[0].inputs == tree.strategies[0].monitors == ("Pump 1",)


@pytest.mark.parametrize(
    ("edit", "quantity"),
    [
        ({("fault_tree", "gates", 0, "kind"): "and"}, 3),
        ({("fault_tree", "components", 1, "repair_limit"): 2}, 1),
    ],
)
def test_a_tree_is_not_resized_by_a_guess_or_at_a_loss_but_warns(edit, quantity):
    project = changed(changed(with_all(library()), edit), {QUANTITY: quantity})
    assert len(project.fault_tree.components) == 2
    said = " ".join(input_warnings("fault-tree", project))
    assert f"'Pump' has a Quantity of {quantity}, but the tree has 2 components" in said
    again = linked(project, "fault_tree", [SOURCE]).fault_tree
    assert len(again.components) == max(quantity, 2)


def test_references_follow_a_rename():
    project = with_all(in_an_option(), SENSOR)
    project = changed(project, {("options", 1, "name"): "Probe"})
    project = changed(project, {("lrus", 0, "name"): "Motor"})
    project = changed(reopened(project), {COST: 9000})
    for key in HOSTS:
        assert sources_of(getattr(project, key)) == [Source(lru="Motor", option="Probe")]
    assert paths.get(project, PRICE) == 9400


@EVERY
@pytest.mark.parametrize("deleted", [("lrus",), ("options",)])
def test_what_loses_its_source_stands_alone_with_its_last_values(key, deleted):
    project = edited(with_all(in_an_option(), SENSOR), {COST: 9000})  # and not yet in view
    after = edited(project, {deleted: ()})
    assert values(after, key) == values(changed(project, {}), key)
    assert not any(referring(getattr(after, key)))


@pytest.mark.parametrize("key", ["fault_tree", "fleet"])
def test_deleting_one_lru_of_two_changes_no_value(key):
    project = start(
        dataclasses.replace(library(), lrus=(PUMP, FAN)), key, SOURCE, Source(lru="Fan")
    )
    after = changed(project, {("lrus",): (PUMP,)})
    assert values(after, key) == values(project, key)
    assert sources_of(getattr(after, key)) == [SOURCE]
    assert ("Restoration Time" if key == "fault_tree" else "Costs › PHM Support") in overrides(
        after, key
    )
    assert values(changed(after, {("lrus", 0, "false_alarm_cost"): 1}), key) != values(after, key)


@EVERY
def test_unlinking_keeps_the_values(key):
    project = with_all(library())
    alone = changed(linked(project, key, ()), {COST: 1})
    assert values(alone, key) == values(project, key) and not any(referring(getattr(alone, key)))


def test_another_subject_takes_the_place_of_the_first():
    project = paths.replace(with_all(library()), {("lrus",): (PUMP, FAN)})
    inputs = linked(project, "repair_scenarios", [Source(lru="Fan")]).repair_scenarios
    assert [each.name for each in inputs.monitoring] == ["No monitoring", "Fan monitor"]
    assert [each.scheduled_part for each in inputs.routes] == [470]


def test_a_fleet_that_keeps_its_own_costs_is_told_what_the_monitor_adds():
    buses = project_xml.load("example:buses").fleet
    project = linked(dataclasses.replace(library(), fleet=buses), "fleet", [SOURCE], False)
    assert dataclasses.replace(project.fleet, parts=project.fleet.parts[:-1]) == buses
    said = remarks_on(project, "fleet").left_out[-1]
    assert "$2,500 of Installation and $350 a year of Support" in said


def test_a_part_of_the_lrus_name_is_told_that_its_values_go():
    alone = changed(linked(with_all(library()), "fleet", ()), {PRICE: 5})
    project = linked(alone, "fleet", [SOURCE], with_system=False)
    assert [part.price for part in project.fleet.parts] == [8400]
    assert replaced_values(alone.fleet, project.fleet) == [
        "The life, costs and monitor that were entered here for 'Pump'."
    ]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        ({("lrus", 0, "time_to_failure"): BLANK}, "Time to Failure of 'Pump' is empty"),
        ({("system", "support_life_years"): 200}, "from the system in LRU ROI, Service Period is"),
        ({("lrus", 0, "false_alarms_per_year"): 2000}, "from the LRU 'Pump', False Alarms is"),
    ],
)
def test_old_values_are_never_run_in_place_of_a_library_that_cannot_be_derived(edit, message):
    before = with_all(library())
    project = reopened(changed(changed(before, edit), {PRICE: 77}))
    with pytest.raises(InputError, match=message):
        phmroi.analyse(project, "fleet")
    mended = changed(project, {path: paths.get(before, path) for path in edit})
    assert values(mended, "fleet") == values(changed(before, {PRICE: 77}), "fleet")


def net_benefit(project, **settings):
    return phmroi.analyse(project, "requirements", **settings)["tools"][0]["net_benefit"]


def test_settings_reach_the_lru_and_a_workspaces_own_names_override_it():
    project, dearer = with_all(library()), with_all(library(base_cost=9000))
    expected = net_benefit(dearer)
    assert expected != net_benefit(project)
    assert net_benefit(project, settings={"lru.Pump.base-cost": 9000}) == expected
    assert net_benefit(project, settings={"base-cost": "9000"}) == expected
    assert net_benefit(dataclasses.replace(project, lrus=dearer.lrus)) == expected
    assert phmroi.change(project, {"lru.Pump.base-cost": 9000}) == dearer
    both = phmroi.change(project, {"part.Pump.price": 8400, "lru.Pump.base-cost": 9000})
    assert paths.get(both, PRICE) == 8400 and overrides(both, "fleet") == ["Pump › Price"]
    with pytest.raises(InputError, match="No input is called 'prize'"):
        net_benefit(project, settings={"prize": 1})


def test_a_sweep_turns_the_lru_and_holds_an_override_even_at_the_lrus_own_value():
    def costs(**second):
        swept = phmroi.sweep(
            with_all(library()),
            "lru.Pump.base-cost",
            [8000, 9000],
            workspace="fleet",
            samples=3,
            **second,
        )
        assert not any("no effect" in each for each in swept.warnings)
        return {
            (x["value"], x.get("second_value")): x["mean_life_cycle_cost"] for x in swept["points"]
        }

    dearer = phmroi.analyse(with_all(library(base_cost=9000)), "fleet", samples=3)
    alone = costs()
    assert alone[8000, None] < alone[9000, None] == pytest.approx(dearer["mean_life_cycle_cost"])
    grid = costs(second_input="part.Pump.price", second_values=[100, 8400])
    assert grid[8000, 100] < grid[8000, 8400] == grid[9000, 8400] == alone[8000, None]


def test_a_sweep_of_what_is_not_carried_says_so():
    swept = phmroi.sweep(
        with_all(library()), "restoration-factor", [0.5, 1], workspace="requirements"
    )
    assert any("Restoration Factor has no effect" in each for each in swept.warnings)
