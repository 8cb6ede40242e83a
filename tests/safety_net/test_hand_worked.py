"""Rules that a purchase rests on, worked by hand and read where a user reads them.

Project files, commands, JSON and the brief's HTML are used where they can be, so that these tests
hold however the inside is arranged.
"""

import json
import math

import lxml.html
import pytest

import phmroi_gui as phmroi
from phmroi_gui.model.option_edits import applied
from phmroi_gui.studies.appraisal.course import Course
from phmroi_gui.studies.appraisal.ranking import Ranking
from phmroi_gui.studies.sockets.sampling import project_costs


def exactly(value):
    return pytest.approx(value, rel=1e-9)


def inputs(**values):
    tags = {name.replace("_", "-"): value for name, value in values.items()}
    return "".join(f"<{tag}>{value}</{tag}>" for tag, value in tags.items())


def option(name, changes):
    sets = "".join(f'<set input="{key}">{value}</set>' for key, value in changes.items())
    return f'<option name="{name}">{sets}</option>'


def lru(name="Pump", life=3000, failure=10_000, planned=0, **more):
    """Unless told otherwise it fails at 3,000, 6,000 and 9,000 hours, for $10,000 each time."""
    values = inputs(
        approach="unscheduled",
        time_to_failure=life,
        unscheduled=inputs(extra_cost=failure),
        scheduled=inputs(extra_cost=planned),
        **more,
    )
    return f'<lru name="{name}">{values}</lru>'


def ten_years(*parts, systems=0, samples=50):
    """10,000 operating hours, not discounted."""
    system = inputs(
        operational_hours_per_year=1000, support_life_years=10, fleet_units=inputs(systems=systems)
    )
    return f'<solution samples="{samples}"/><system>{system}</system>{"".join(parts)}'


def fleet(part, samples=1, **values):
    """Vehicles that work 10 hour shifts back to back."""
    values = inputs(sortie=inputs(flight=10), **values)
    return f'<fleet samples="{samples}">{values}<part name="Pump">{part}</part></fleet>'


@pytest.fixture
def run(cli, tmp_path):
    """The JSON of a command on a project with this content."""

    def answer(command, content, *flags):
        file = tmp_path / "project.xml"
        file.write_text(f'<phmroi version="1">{content}</phmroi>', encoding="utf-8")
        code, output, errors = cli(command, file, *flags, "--json")
        assert code == 0, errors
        return json.loads(output)

    return answer


@pytest.fixture
def brief_table(run, tmp_path):
    """The rows, by their headings, of the report's table that has this heading."""

    def rows_under(heading, content):
        run("report", content, "--all", "--section", "results", "-o", tmp_path / "brief.html")
        page = lxml.html.fromstring((tmp_path / "brief.html").read_bytes())
        for table in page.iter("table"):
            headings, *rows = ([x.text_content().strip() for x in row] for row in table.iter("tr"))
            if heading in headings:
                return [dict(zip(headings, row, strict=True)) for row in rows]
        raise AssertionError(f"The brief has no table with a column {heading!r}.")

    return rows_under


def named(records, name):
    (record,) = (each for each in records if each["name"] == name)
    return record


MONITOR = {"approach": "condition", "warning-time": 200}  # changed at 2,800, 5,600 and 8,400


def test_roi_is_on_what_an_option_invests_beyond_today(run):
    blind = option("Blind monitor", MONITOR | {"socket-cost": 1000, "detection-probability": 0})
    good = option("Good monitor", MONITOR | {"socket-cost": 3000})
    result = named(run("decide", ten_years(lru(), blind, good))["options"], "Good monitor")
    assert result["npv"] == exactly(3 * 10_000 - 2000)
    assert result["outlay"] == exactly(2000)
    assert result["roi"] == exactly(28_000 / 2000)


def test_the_outlay_has_the_phm_price_of_the_first_lrus_and_no_yearly_cost(run):
    prices = {
        "phm-cost": 200,
        "socket-cost": 500,
        "non-recurring-cost": 300,
        "annual-infrastructure-cost": 70,
    }
    options = option("Today", {}), option("Monitor", MONITOR | prices)
    result = run("decide", ten_years(lru(quantity=2, base_cost=1000), *options))
    monitor = named(result["options"], "Monitor")
    assert monitor["outlay"] == exactly(2 * (200 + 500 + 300))
    assert monitor["npv"] == exactly(2 * (3 * 10_000 - 4 * 200 - 500 - 300 - 10 * 70))


@pytest.mark.parametrize(
    ("monitor_price", "inspection_price", "recommended"),
    [(400, 100, "Monitor"), (700, 40, "Inspect")],
)
def test_of_two_that_cost_the_same_the_one_that_commits_less_is_taken(
    run, tmp_path, monitor_price, inspection_price, recommended
):
    """Each makes three planned changes and costs $1,000. The seven inspections are committed.

    A life that never varies is best met by a fixed age, which Decide finds. So the options as
    they were typed are ranked here without it.
    """
    inspect = {
        "approach": "inspection",
        "warning-time": 500,
        "inspection-interval": 1400,
        "inspection-cost": inspection_price,
        "scheduled.extra-cost": (1000 - 7 * inspection_price) / 3,
    }
    monitor = {"socket-cost": monitor_price, "scheduled.extra-cost": (1000 - monitor_price) / 3}
    options = option("Today", {}), option("Inspect", inspect), option("Monitor", MONITOR | monitor)
    result = run("decide", ten_years(lru(planned=10_000), *options))
    for name in ("Inspect", "Monitor"):
        assert named(result["options"], name)["mean_life_cycle_cost"] == exactly(1000)
    assert result["mean_life_cycle_cost"] == exactly(1000 - 7 * inspection_price)
    project = phmroi.load(tmp_path / "project.xml")
    costs = {x.name: project_costs(applied(project, x), phmroi.Progress()) for x in project.options}
    assert Ranking([Course(*each) for each in costs.items()]).chosen.name == recommended


def test_a_parts_wait_is_for_one_vehicle_and_year(run):
    """In two years, each of three vehicles fails three times and waits 20 hours each time."""
    content = fleet(inputs(life=4995, delivery=20), aircraft=3, years=2, cases="baseline")
    (part,) = run("fleet", content)["parts"]
    assert part["waits"] == exactly(3 / 2)
    assert part["supply_wait"] == exactly(3 * 20 / 2)


def test_the_first_to_warn_gets_the_first_spare(run):
    """A warning is seen at the end of its shift, with over 20 of its 30 hours left.

    The spare comes 15 hours later and is fitted after 20. So nothing can fail, unless a
    vehicle that warned later takes that spare.
    """
    part = inputs(life='<uniform low="200" high="400"/>', warning_time=30, delivery=15)
    result = run("fleet", fleet(part, aircraft=20, years=0.25, cases="monitored"))
    assert result["replacements"] > 8760 / 400
    assert result["failures"] == 0


def test_the_fleets_outlay_is_the_first_days_without_yearly_support(run, tmp_path):
    part = inputs(
        life='<exponential mean="2000"/>',
        price=1000,
        phm_price=40,
        failure_cost=50_000,
        warning_time=30,
        stock_level=1,
    )
    costs = inputs(phm_development=5000, phm_installation=300, phm_support=700, discount_rate=0.1)
    content = fleet(part, samples=10, aircraft=3, years=2, costs=costs)
    brief = run("report", content, "--brief", "-o", tmp_path / "brief.html")["brief"]
    assert brief["outlay"] == exactly(5000 + 3 * (300 + 40) + (1000 + 40))


def test_the_brief_counts_the_failures_of_the_whole_fleet(brief_table):
    content = ten_years(lru(), option("Today", {}), option("Monitor", MONITOR), systems=7)
    rows = brief_table("Failures in service", content)
    failures = {row["Option"]: float(row["Failures in service"]) for row in rows}
    assert (failures["Today"], failures["Monitor"]) == (7 * 3, 0)


def test_the_brief_tries_the_part_that_the_decision_rests_on(brief_table):
    """Of nine parts one is monitored, for $40,000, against five failures at $10,000 each."""
    life = '<exponential mean="2000"/>'
    parts = [lru(f"Valve {number}", life, failure=100) for number in range(8)]
    parts.insert(4, lru("Gearbox", life))
    monitor = {"approach": "condition", "warning-time": 1, "non-recurring-cost": 40_000}
    monitor = option("Monitor", {f"lru.Gearbox.{key}": value for key, value in monitor.items()})
    content = ten_years(*parts, option("Today", {}), monitor, samples=500)
    rows = brief_table("The decision changes", content)
    assert [row["Input"].startswith("Gearbox") for row in rows] == [True] * 3
    assert all(row["The decision changes"].startswith(("above", "below")) for row in rows)


def test_a_unit_cannot_have_failed_before_it_came_under_observation(cli, tmp_path):
    """All entered at 100 hours, and half had failed by 200: the half-life is 100 hours."""
    file = tmp_path / "lives.csv"
    file.write_text("Entry,Lower,Upper\n" + "100,0,200\n100,200,\n" * 5, encoding="utf-8")
    columns = "--entry-column", "Entry", "--lower-column", "Lower", "--upper-column", "Upper"
    code, output, errors = cli("fit", file, *columns, "--distribution", "exponential", "--json")
    assert code == 0, errors
    assert json.loads(output)["mean_life"] == pytest.approx(100 / math.log(2), rel=1e-6)
