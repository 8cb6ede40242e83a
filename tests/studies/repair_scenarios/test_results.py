import json
from dataclasses import replace

import pytest

from phmroi_gui.files.project_xml import dumps, loads, save
from phmroi_gui.model.errors import Cancelled, InputError
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.repair_scenarios import MAX_OPTIONS, Monitoring, Route
from phmroi_gui.studies.repair_scenarios import ANALYSIS, breakdown, repair_scenarios

from ..event_tree_examples import REPAIRS, changed, leaves_of

PER_MILLION = {  # cost and downtime for Repair-1 to Repair-4
    "IVHM-1": [(780.80, 25.76), (656.80, 25.76), (1152.8, 73.92), (1024.8, 75.32)],
    "IVHM-2": [(548.82, 25.76), (424.82, 25.76), (680.82, 57.12), (600.82, 58.52)],
    "IVHM-3": [(532.17, 0.2576), (408.17, 0.2576), (458.25, 0.5712), (378.25, 0.5852)],
}


def with_lists(**lists):
    return replace(REPAIRS, repair_scenarios=replace(REPAIRS.repair_scenarios, **lists))


def run(project=REPAIRS, **settings):
    return repair_scenarios(changed(project, **settings), Progress())


def unbeaten(result):
    return [
        (each["monitoring"], each["repair"]) for each in result["scenarios"] if each["unbeaten"]
    ]


def test_the_command_gives_every_pair_per_hour(cli):
    code, out, err = cli("repair-scenarios", "example:repair-scenarios", "--json")
    found = {(each["monitoring"], each["repair"]): each for each in json.loads(out)["scenarios"]}
    assert (code, err, len(found)) == (0, "", 12)
    for option, row in PER_MILLION.items():
        for route, (cost, downtime) in enumerate(row, 1):
            each = found[option, f"Repair-{route}"]
            assert each["cost_per_hour"] == pytest.approx(cost / 1e6, abs=0.005 / 1e6)
            assert each["downtime_per_hour"] == pytest.approx(downtime / 1e6, rel=1e-6, abs=0)


def test_the_bars_and_the_table_are_per_million_hours():
    result = run()
    costs, downtimes = result.charts[:2]
    assert costs.categories == tuple(PER_MILLION)
    assert (costs.sets[2].name, downtimes.sets[2].name) == ("Repair-3", "Repair-3")
    assert costs.sets[2].values == pytest.approx([1152.8, 680.82, 458.25], abs=0.005)
    assert downtimes.sets[2].values == pytest.approx([73.92, 57.12, 0.5712])
    assert result.tables[0].rows[3][:4] == pytest.approx(("IVHM-1", "Repair-4", 1024.8, 75.32))


def test_the_pairs_that_nothing_beats_are_marked():
    result = run()
    assert unbeaten(result) == [("IVHM-3", "Repair-2"), ("IVHM-3", "Repair-4")]
    assert result.tables[0].marked == (9, 11)
    assert result.verdict.startswith("IVHM-3 with Repair-4 costs least to run, 42% less")
    assert result.verdict.endswith("IVHM-3 with Repair-2 has the least downtime.")


def test_equal_downtimes_tie_and_the_cheaper_pair_wins():
    inputs = REPAIRS.repair_scenarios
    result = run(with_lists(monitoring=inputs.monitoring[:2]))
    assert unbeaten(result) == [("IVHM-2", "Repair-2")]
    assert "best on both" in result.support[0]


def test_identical_pairs_are_all_unbeaten():
    result = run(with_lists(monitoring=(Monitoring(name="None"),)), failure_probability=0)
    assert len(unbeaten(result)) == 4 and "4 pairs tie" in result.support[0]


def test_a_breakdown_adds_up():
    result = breakdown(REPAIRS, Progress(), "IVHM-1", "Repair-1")
    cases, items = result.tables
    assert [row[0] for row in cases.rows[:-1]] == list(range(1, 29))
    assert sum(row[-2] for row in cases.rows[:-1]) == pytest.approx(780.8)
    assert sum(row[-1] for row in cases.rows[:-1]) == pytest.approx(25.76)
    assert {row[0]: row[1] / 8 for row in items.rows} == pytest.approx(
        {
            "Workshop labour": 31.5,
            "Secondary damage": 30,
            "Workshop repair": 20,
            "Labour": 10,
            "Compensation": 2.1,
            "Test after repair": 2,
            "Workshop shipping": 2,
            "Total": 97.6,
        }
    )


def test_the_drawn_probabilities_multiply_to_each_case():
    project = changed(
        REPAIRS,
        vehicle_loss_probability=0.1,
        mission_loss_probability=0.2,
        mission_abort_probability=0.3,
        reduced_capability_probability=0.4,
    )
    drawn = leaves_of(breakdown(project, Progress(), "IVHM-3").charts[0].root)
    assert sorted(cells[0] for _, cells in drawn) == list(range(1, 29))
    for product, cells in drawn:
        assert product == pytest.approx(cells[1], rel=1e-14, abs=0)
        assert product > 0


def test_unpriced_lost_vehicles_are_reported_and_warned_of():
    result = run(vehicle_loss_probability=0.01)
    assert result["scenarios"][0]["vehicle_loss_per_hour"] == pytest.approx(8e-8)
    assert "count as free" in result.warnings[0]
    priced = run(vehicle_loss_probability=0.01, vehicle_loss_cost=1e6)
    extra = priced["scenarios"][0]["cost_per_hour"] - result["scenarios"][0]["cost_per_hour"]
    assert (extra, priced.warnings) == (pytest.approx(0.08), ())


def test_the_views_differ_by_compensation_and_lost_income():
    maintainer, operator = run(lost_income=100), run(lost_income=100, view="operator")
    assert maintainer["scenarios"][0]["cost_per_hour"] == pytest.approx(780.8e-6)
    assert "not counted" in maintainer.warnings[0]
    assert operator["scenarios"][0]["cost_per_hour"] == pytest.approx(780.8e-6 + 8e-6 * 0.35 * 94)


def test_the_command_prints_the_chosen_pair(cli):
    code, out, _ = cli(
        "repair-scenarios",
        "example:repair-scenarios",
        "--monitoring",
        "IVHM-1",
        "--repair",
        "Repair-3",
    )
    assert code == 0 and "780.8" in out and "For IVHM-1 with Repair-3" in out


@pytest.mark.parametrize(
    ("option", "value", "said"),
    [
        ("--set", "IVHM-2.false-alarm=2", "at least 0 and at most 1"),
        ("--set", "Repair-1.no-stock-probability=-0.1", "at least 0 and at most 1"),
        ("--set", "failure-probability=nan", "not a number"),
        ("--repair", "Repair-9", "No repair route is called 'Repair-9'"),
    ],
)
def test_bad_input_gets_a_plain_message(cli, option, value, said):
    code, out, err = cli("repair-scenarios", "example:repair-scenarios", option, value)
    assert (code, out) == (2, "") and said in err


@pytest.mark.parametrize(("empty", "said"), [("monitoring", "option"), ("routes", "repair route")])
def test_an_empty_list_is_refused_when_it_is_run(cli, tmp_path, empty, said):
    save(with_lists(**{empty: ()}), tmp_path / "empty.xml")
    code, _, err = cli("repair-scenarios", tmp_path / "empty.xml")
    assert code == 2 and f"{said} to compare. Add at least one." in err


def test_too_long_a_list_is_refused():
    with pytest.raises(InputError, match="at most 30"):
        with_lists(routes=tuple(Route(name=str(n)) for n in range(MAX_OPTIONS + 1)))


def test_the_studies_see_the_same_figures():
    figures = ANALYSIS.evaluate(REPAIRS, Progress())
    assert [each.key for each in ANALYSIS.outputs(REPAIRS)] == list(figures)
    assert figures["lowest_cost_per_million_hours"].value == pytest.approx(378.25, abs=0.005)
    saving = figures["saving_per_million_hours:IVHM-2/Repair-3"]
    assert saving.value == pytest.approx(1152.8 - 680.82, abs=0.005)


def test_names_with_slashes_keep_their_own_outputs():
    project = with_lists(
        monitoring=(Monitoring(name="a/b"), Monitoring(name="a")),
        routes=(Route(name="c"), Route(name="b/c")),
    )
    assert sum(each.key.startswith("cost") for each in ANALYSIS.outputs(project)) == 4


def test_a_cancelled_run_stops():
    progress = Progress()
    progress.cancel()
    with pytest.raises(Cancelled):
        ANALYSIS.evaluate(REPAIRS, progress)


def test_save_then_load_is_the_identity():
    assert loads(dumps(REPAIRS)) == REPAIRS
