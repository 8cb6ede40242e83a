import json
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from phmroi_gui.files.project_xml import dumps, loads
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.paths import find
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.requirements import MAX_TOOLS, OUTCOMES, Requirements, Tool
from phmroi_gui.model.results import Plot
from phmroi_gui.studies.requirements import ANALYSIS, candidate, requirements

from ..event_tree_examples import REQUIREMENTS, changed, leaves_of, probability

LIMITS = ("limit_exact_data", "limit_at_confidence", "limit_exact_variance")
NO_VARIANCE = {"failure_probability_variance": 0} | {
    f"{outcome}__{what}_variance": 0 for outcome in OUTCOMES for what in ("cost", "time")
}


def run(*tools, **settings):
    project = changed(REQUIREMENTS, **settings)
    if tools:
        project = replace(project, requirements=replace(project.requirements, tools=tools))
    return requirements(project, Progress())


def chart(result, title):
    return next(each for each in result.charts if each.title == title)


@pytest.mark.parametrize(
    ("kind", "by", "expected"),
    [
        ("long_term", "by_cost", (0.63763, 0.50370, 0.48422)),
        ("short_term", "by_cost", (0.52148, 0.33706, 0.32010)),
        ("long_term", "by_time", (0.33333, 0.26914, 0.25687)),
        ("short_term", "by_time", (0.33333, 0.26914, 0.25687)),
    ],
)
def test_the_limits_of_the_example(kind, by, expected):
    assert [run()[kind][by][key] for key in LIMITS] == pytest.approx(expected, abs=5e-6)


def test_the_command_gives_the_tighter_limit_and_what_binds(cli):
    code, out, err = cli("requirements", "example:requirements", "--json")
    found = json.loads(out)
    assert (code, err) == (0, "")
    for kind in ("long_term", "short_term"):
        limits = [found[kind][key] for key in LIMITS]
        assert limits == pytest.approx((0.33333, 0.26914, 0.25687), abs=5e-6)
        assert found[kind]["binding"] == "time"
    assert found["false_negative"]["limit_exact_data"] == pytest.approx(1 / 3)
    assert found["false_alarm"]["limit_exact_data"] == pytest.approx(0.0012188, abs=5e-8)
    assert found["false_alarm"]["binding"] == "cost"
    assert found["max_tool_cost"] == pytest.approx(0.15 * 5.2793 * 100_000)


def test_the_command_prints_tables_for_the_chosen_tool(cli):
    code, out, err = cli(
        "requirements", "example:requirements", "--tool", "Built-in test", "--seed", 3
    )
    assert code == 0
    assert "0.2691" in out and "For Built-in test" in out
    assert "no effect" in err


@pytest.mark.parametrize(
    ("option", "value", "said"),
    [
        ("--set", "failure-probability=1.5", "at least 0 and at most 1"),
        ("--set", "Wear trend.long-term-miss=-0.1", "at least 0 and at most 1"),
        ("--set", "cost-reduction=15", "at most 1"),
        ("--set", "cost-confidence=0.3", "at least 0.5 and below 1"),
        ("--set", "time-confidence=1", "at least 0.5 and below 1"),
        ("--set", "missed.time-variance=-1", "at least 0"),
        ("--tool", "Wear trnd", "Did you mean 'Wear trend'?"),
    ],
)
def test_bad_input_gets_a_plain_message(cli, option, value, said):
    code, out, err = cli("requirements", "example:requirements", option, value, "--json")
    assert (code, out) == (2, "")
    assert said in err and "example:requirements" in err


def test_a_project_without_the_section_is_refused(cli):
    code, _, err = cli("requirements", "example:repair-scenarios")
    assert code == 2 and "<requirements>" in err


def test_impossible_targets_are_said_plainly():
    result = run(time_reduction=0.7)
    assert result.verdict.startswith("No tool can meet the targets")
    assert "time by at most 60%" in result.verdict
    assert [result["long_term"][key] for key in LIMITS] == [None] * 3
    assert result["long_term"]["binding"] == "time"
    assert not any(each["passes"] for each in result["tools"])


def test_targets_that_only_the_confidence_rules_out():
    result = run(time_reduction=0.59)
    assert result["long_term"]["limit_exact_data"] == pytest.approx(0.01 / 0.6)
    assert result["long_term"]["limit_at_confidence"] is None
    assert "No tool" in result.verdict and "confidence" in result.verdict


def test_a_kind_that_cannot_meet_the_targets_is_named():
    assert "No diagnosis alone can do it" in run(cost_reduction=0.25).support[0]


@pytest.mark.parametrize(
    "settings", [NO_VARIANCE, {"cost_confidence": 0.5, "time_confidence": 0.5}]
)
def test_without_variance_or_at_50_percent_only_the_means_count(settings):
    found = run(**settings)["long_term"]
    assert [found[key] for key in LIMITS] == pytest.approx([1 / 3] * 3, rel=1e-12)


def test_targets_of_zero_admit_a_tool_that_misses_everything():
    blind = Tool(name="Blind", long_term_miss=1)
    result = run(blind, cost_reduction=0, time_reduction=0, **NO_VARIANCE)
    assert [result["long_term"][key] for key in LIMITS] == [1, 1, 1]
    assert result["long_term"]["binding"] == "neither"
    assert (result["tools"][0]["passes"], result["tools"][0]["max_tool_cost"]) == (True, 0)
    uncertain = run(blind, cost_reduction=0, time_reduction=0)["tools"][0]
    assert (uncertain["passes"], uncertain["cost_confidence"]) == (False, 0.5)


def test_a_target_that_a_perfect_tool_just_meets():
    result = run(Tool(name="Perfect", long_term_miss=0), time_reduction=0.6, **NO_VARIANCE)
    assert result["long_term"]["limit_at_confidence"] == 0
    assert result["tools"][0]["passes"]


def test_a_candidate_between_the_two_limits_is_judged_as_chosen_and_warned_of():
    tool = Tool(name="Close", long_term_miss=0.26914)
    exact, paper = run(tool), run(tool, judge_by="paper")
    assert (exact["tools"][0]["passes"], paper["tools"][0]["passes"]) == (False, True)
    assert paper["tools"][0]["time_confidence"] == pytest.approx(0.95, abs=1e-4)
    assert exact["tools"][0]["binding"] == paper["tools"][0]["binding"] == "time"
    assert exact.warnings == (
        "Close is a close call: it fails allowing for doubt, but not by the published shortcut.",
    )
    assert exact["long_term"]["limit_at_confidence"] == paper["long_term"]["limit_at_confidence"]


def test_a_combination_of_kinds():
    tool = Tool(
        name="All", long_term_miss=0.5, short_term_miss=0.2, false_negative=0.1, false_alarm=1e-4
    )
    each = 0.5 * 773.5 + 0.4 * 906.1 + 0.09 * 1021.7 + 0.01 * 1319.825
    cost = 0.004 * each + 0.996 * 1e-4 * 330
    result = run(tool)
    assert result["tools"][0]["cost_per_hour"] == pytest.approx(cost)
    assert result["tools"][0]["max_tool_cost"] == pytest.approx((5.2793 - cost) * 100_000)
    drawn = leaves_of(chart(result, "Event tree").root)
    assert [cells[0] for _, cells in drawn] == pytest.approx([p for p, _ in drawn])
    assert sum(p * cells[1] for p, cells in drawn) == pytest.approx(cost)


def test_a_tool_at_its_largest_variance_just_reaches_the_confidence():
    tool = Tool(name="Test", false_negative=0.01, false_alarm=5e-5)
    margins = next(table for table in run(tool).tables if table.title == "Margins")
    for name, row in zip(("false_negative", "false_alarm"), margins.rows, strict=True):
        for changes in ({name: row[2]}, {f"{name}_variance": row[5]}):
            found = run(replace(tool, **changes))["tools"][0]
            assert min(found["cost_confidence"], found["time_confidence"]) == pytest.approx(0.95)


def test_the_regions_end_at_the_limits():
    result = run()
    area = chart(result, "Early warning").series[0]
    assert (area.x[-1], area.y[-1]) == pytest.approx((0.25687, 0), abs=5e-6)
    means = chart(result, "Diagnosis").series[-2]
    assert (means.y[0], means.x[-1]) == pytest.approx((0.0012188, 1 / 3), abs=5e-8)


def test_each_density_has_unit_area_about_its_mean():
    result = run()
    means = [0.0135] + [each["time_per_hour"] for each in result["tools"]]
    for series, mean in zip(chart(result, "Time densities").series, means, strict=True):
        assert np.trapezoid(series.y, series.x) == pytest.approx(1, abs=1e-3)
        assert series.x[np.argmax(series.y)] == pytest.approx(mean)


def test_a_variance_that_no_probability_can_have_is_warned_of():
    assert "can have at most" in run(failure_probability=1e-15).warnings[0]


def test_outcomes_that_share_an_uncertain_part_are_warned_of():
    one = {"secondary_damage_variance": 100, "missed__cost_variance": ""}
    assert run(**one).warnings == ()
    assert "count as independent" in run(**one, diagnosed__cost_variance="").warnings[0]


@pytest.mark.parametrize("example", ["requirements", "repair-scenarios"])
def test_the_command_exports_its_tables(cli, tmp_path, example):
    assert cli(example, f"example:{example}", "--export", tmp_path / "out.csv")[0] == 0
    wanted = "0.26914" if example == "requirements" else "378.248"
    assert wanted in (tmp_path / "out.csv").read_text(encoding="utf-8-sig")


def test_a_bare_section_runs():
    project = replace(REQUIREMENTS, requirements=Requirements(failure_probability=0))
    result = requirements(project, Progress())
    assert result["tools"] == [] and "none to cut" in result.warnings[0]
    assert "cannot be judged yet" in candidate(project, Progress()).verdict


@given(
    failure=probability,
    misses=st.tuples(*[st.none() | probability] * 3),
    alarm=probability,
    reduction=st.sampled_from([0, 0.15, 1]),
    confidence=st.sampled_from([0.5, 0.95, 1 - 1e-15]),
    variances=st.sampled_from([{}, NO_VARIANCE]),
    cost=st.sampled_from([0, 900, 1e15]),
)
def test_corners_give_finite_charts(failure, misses, alarm, reduction, confidence, variances, cost):
    names = "long_term_miss", "short_term_miss", "false_negative"
    tool = Tool(name="Any", false_alarm=alarm, **dict(zip(names, misses, strict=True)))
    result = run(
        tool,
        failure_probability=failure,
        cost_reduction=reduction,
        time_reduction=reduction,
        cost_confidence=confidence,
        missed__cost=cost,
        **variances,
    )
    assert 0 <= result["tools"][0]["cost_confidence"] <= 1
    for plot in (each for each in result.charts if isinstance(each, Plot)):
        assert all(np.isfinite([series.x, series.y]).all() for series in plot.series)


def test_the_studies_see_the_same_figures():
    figures = ANALYSIS.evaluate(REQUIREMENTS, Progress())
    outputs = ANALYSIS.outputs(REQUIREMENTS)
    assert [each.key for each in outputs] == list(figures)
    assert figures[outputs[0].key].value == pytest.approx(0.25687, abs=5e-6)
    assert figures["max_tool_cost:Wear trend"].value == run()["tools"][0]["max_tool_cost"]


@pytest.mark.parametrize(
    ("name", "matters"),
    [
        ("secondary-damage", True),
        ("secondary-damage-variance", False),
        ("Wear trend.long-term-miss-variance", True),
        ("Wear trend.short-term-miss-variance", False),
    ],
)
def test_unused_inputs_do_not_matter(name, matters):
    assert ANALYSIS.matters(REQUIREMENTS, find(REQUIREMENTS, name)) == matters


def test_save_then_load_is_the_identity():
    assert loads(dumps(REQUIREMENTS)) == REQUIREMENTS


def test_too_many_tools_are_refused():
    with pytest.raises(InputError, match="at most 100"):
        run(*(Tool(name=str(n)) for n in range(MAX_TOOLS + 1)))
