"""Returns, rivals and warnings in Requirements and Repair Scenarios, on a pump worked by hand."""

import json
import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy import integrate, optimize

from phmroi_gui.engines.renewal import failures_from_new
from phmroi_gui.files.project_xml import dumps, load, loads
from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.model.repair_scenarios import Monitoring, RepairScenarios, Route
from phmroi_gui.model.requirements import MaintenanceEvent, Requirements, Tool
from phmroi_gui.studies import repair_scenarios, requirements
from phmroi_gui.studies.brief import brief_in_words

from .event_tree_examples import REPAIRS, REQUIREMENTS, changed

CASES = Path(__file__).parents[1] / "data" / "verdicts"
FLEET = {
    "time_to_failure": 20_000,
    "systems": 10,
    "hours_per_year": 4000,
    "years": 10,
    "downtime_cost": 500,
}
MONITOR = {
    "name": "Vibration",
    "long_term_miss": 0.2,
    "false_alarms_per_year": 0.5,
    "price": 3000,
    "setup_cost": 20_000,
    "yearly_cost": 400,
}
# In ten years: 20 failures, of which 16 are caught, and 50 false alarms at 600 each.
SAVING = 16 * ((12_000 + 40 * 500) - (5000 + 8 * 500)) - 50 * 600
INVESTMENT = 10 * 3000 + 20_000 + 100 * 400
PUMP = Project(
    noun="pump",
    requirements=Requirements(
        **FLEET,
        cost_reduction=0.2,
        time_reduction=0.4,
        missed=MaintenanceEvent(cost=12_000, time=40),
        long_term=MaintenanceEvent(cost=5000, time=8),
        false_alarm=MaintenanceEvent(cost=600),
        tools=(Tool(**MONITOR),),
    ),
    repair_scenarios=RepairScenarios(
        **FLEET,
        costing="corrected",
        repair_grounding_probability=1,
        search_grounding_probability=1,
        monitoring=(Monitoring(name="None"), Monitoring(**MONITOR)),
        routes=(
            Route(
                name="Replace",
                scheduled_part=5000,
                unscheduled_part=12_000,
                false_alarm_part=600,
                repair_time=40,
                planned_downtime=8,
            ),
        ),
    ),
)
ONLY = {
    "requirements": replace(PUMP, repair_scenarios=None),
    "repair": replace(PUMP, requirements=None),
}
WEAR = "weibull(4, 8000)"


def needs(project=ONLY["requirements"], **settings):
    return requirements.requirements(changed(project, **settings), Progress())


def repairs(project=ONLY["repair"], **settings):
    return repair_scenarios.repair_scenarios(changed(project, **settings), Progress())


def with_repairs(**changes):
    return replace(ONLY["repair"], repair_scenarios=replace(PUMP.repair_scenarios, **changes))


def with_needs(**changes):
    return replace(ONLY["requirements"], requirements=replace(PUMP.requirements, **changes))


both = pytest.mark.parametrize("run", [needs, repairs])


@both
def test_the_pump_pays_as_worked_by_hand_and_is_not_warned_of(run):
    result = run()
    assert result["roi"] == pytest.approx(SAVING / INVESTMENT - 1)
    assert result["max_price"] == pytest.approx((SAVING - 60_000) / 10)
    assert result.verdict.startswith("Choose Vibration")
    assert "Over 10 years it saves $248,000 on 10 pumps" in result.verdict
    assert result.verdict.endswith("is worth up to $27,800 for each pump.")
    assert "saves $338,000 and costs $90,000: an ROI of 2.76." in " ".join(result.support)
    assert (result.warnings, result["conclusive"]) == ((), True)
    assert run(Vibration__price=result["max_price"])["roi"] == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize(
    ("main", "study", "project"),
    [
        (requirements.overview, requirements, ONLY["requirements"]),
        (repair_scenarios.comparison, repair_scenarios, ONLY["repair"]),
    ],
)
def test_the_window_and_the_brief_call_a_long_shot_alike(main, study, project):
    """One pump has 0.8 failures caught in its service, and none in 45% of cases."""
    project = changed(project, systems=1, time_to_failure=40_000, Vibration__setup_cost=0)
    shown = main(project, Progress())
    brief = brief_in_words(study.ANALYSIS.business_case(project, Progress()))
    assert shown.verdict == brief.verdict and "is insurance" in shown.verdict
    assert shown["chance_of_gain"] == pytest.approx(1 - math.exp(-0.8), abs=0.015)
    assert shown.charts[-1].title == "What 1 pump may gain or lose"


@both
def test_a_dear_monitor_does_not_pay(run):
    result = run(Vibration__price=40_000)
    assert "Stay with No" in result.verdict and result["conclusive"]
    assert "would leave you $122,000 worse off" in result.verdict and "Choose" not in result.verdict
    assert "alone take all that it saves" in run(Vibration__setup_cost=1e6).verdict


def test_a_monitor_that_adds_to_costs_has_no_price_limit():
    said, noisy = (
        "adds $232,000 to costs, so no price pays back",
        {"Vibration__false_alarms_per_year": 10},
    )
    assert said in repairs(**noisy).verdict
    assert (
        said in requirements.candidate(changed(ONLY["requirements"], **noisy), Progress()).verdict
    )
    assert needs(**noisy).verdict.endswith("fails: it does not cut maintenance cost at all.")


@both
def test_each_component_has_its_own_monitor_and_planned_hours_their_own_cost(run):
    result = run(quantity=2, planned_downtime_cost=100)
    assert result["net_benefit"] == pytest.approx(2 * (SAVING + 16 * 8 * 400) - 160_000)
    assert "for each component" in result.verdict


@both
def test_the_discount_rate_is_the_projects_unless_the_workspace_has_its_own(run):
    saved = integrate.quad(lambda t: SAVING / 10 * 1.08**-t, 0, 10)[0]
    spent = 50_000 + sum(4000 * 1.08**-year for year in range(10))
    result = run(solution__discount_rate=0.08)
    assert result["roi"] == pytest.approx(saved / spent - 1)
    assert "the project's rate of 8%" in " ".join(result.notes)
    section = "requirements" if run is needs else "repair_scenarios"
    own = run(solution__discount_rate=0.08, **{f"{section}__discount_rate": 0})
    assert own["roi"] == pytest.approx(SAVING / INVESTMENT - 1)


@both
def test_doubt_in_the_failure_rate_can_leave_it_too_close_to_call(run):
    result = run(failure_probability_doubt=30, Vibration__price=25_000)
    reach = 0.3 * (SAVING + 30_000) / 310_000
    assert result["roi_interval"] == pytest.approx(
        [result["roi"] - reach, result["roi"] + reach], abs=1e-5
    )
    assert "too close to call" in result.verdict and result["conclusive"] is False
    assert run(failure_probability_doubt=30)["conclusive"] is True


def test_doubt_in_all_costs_scales_the_saving():
    low, high = repairs(cost_doubt="20%")["roi_interval"]
    assert (low + 1, high + 1) == pytest.approx(
        (0.8 * SAVING / INVESTMENT, 1.2 * SAVING / INVESTMENT)
    )


def test_the_interval_of_a_return_agrees_with_monte_carlo():
    result = needs(
        failure_probability_doubt=30,
        missed__cost_doubt=50,
        missed__time_doubt=40,
        long_term__cost_doubt=20,
        long_term_miss_doubt=60,
        false_alarm_doubt=80,
    )
    rng, count = np.random.default_rng(1), 400_000

    def about(mean, doubt):
        return rng.normal(mean, mean * doubt / 196, count)

    gain = about(12_000, 50) + 500 * about(40, 40) - about(5000, 20) - 4000
    saved = about(20, 30) * (1 - about(0.2, 60)) * gain - about(50, 80) * 600
    low, high = result["roi_interval"]
    assert (high - low) * INVESTMENT / 3.92 == pytest.approx(saved.std(), rel=4 / math.sqrt(count))


def test_a_doubt_in_percent_is_the_variance_that_it_stands_for():
    by_variance = needs(missed__cost_variance=(12_000 * 0.3 / 1.959964) ** 2)
    by_doubt = needs(missed__cost_doubt=30, missed__cost_variance=1)
    assert by_doubt["long_term"]["by_cost"] == pytest.approx(by_variance["long_term"]["by_cost"])


@both
def test_a_fixed_age_is_the_rival_of_a_monitor_on_a_part_that_wears(run):
    def rate(age):
        def survives(t):
            return math.exp(-((t / 8000) ** 4))

        return (32_000 - 23_000 * survives(age)) / integrate.quad(survives, 0, age)[0]

    best = optimize.minimize_scalar(rate, bounds=(1000, 12_000))
    result = run(time_to_failure=WEAR, Vibration__long_term_miss=0.4)
    rival = result["best_without_phm"]
    assert rival["cost_per_hour"] == pytest.approx(best.fun, rel=1e-3)
    assert rival["value"] == pytest.approx(best.x, rel=0.01)
    assert result["roi"] > 0 > result["saving_against_best"]
    assert "Choose Replacement at a fixed age (at 4,8" in result.verdict
    assert [x.value for x in result.figures if x.headline and "Most to pay" in x.label] == [0]
    perfect = run(time_to_failure=WEAR, Vibration__long_term_miss=0)
    most = math.floor((3000 + perfect["saving_against_best"] / 10) / 100) * 100
    assert f"up to ${most:,} for each pump, against replacement at a fixed age." in perfect.verdict
    assert run(time_to_failure="exponential(20000)")["best_without_phm"]["value"] is None


def test_no_monitoring_is_the_rival_even_if_it_is_not_listed():
    alone = with_repairs(monitoring=(Monitoring(**MONITOR),))
    assert repairs(alone)["roi"] == pytest.approx(SAVING / INVESTMENT - 1)
    noisy = with_repairs(
        monitoring=(Monitoring(name="Noisy", long_term_miss=0.9, false_alarm=1e-3),)
    )
    assert "Stay with No monitoring with Replace. Noisy with Replace adds" in repairs(noisy).verdict


def test_the_rival_has_its_own_best_route_and_a_monitor_already_owned():
    route = PUMP.repair_scenarios.routes[0]
    quick = replace(route, name="Exchange", repair_time=10, scheduled_part=9000)
    result = repairs(with_repairs(routes=(route, quick)))
    assert result["net_benefit"] == pytest.approx(20 * 17_000 - 4 * 32_000 - 16 * 9000 - 120_000)
    assert result["best"] == {"monitoring": "None", "repair": "Exchange"}
    owned = Monitoring(name="Owned", long_term_miss=0.5, price=0)
    result = repairs(with_repairs(monitoring=(owned, Monitoring(**MONITOR))))
    assert result["net_benefit"] == pytest.approx(6 * 23_000 - 120_000)


@both
def test_a_monitor_without_a_price_is_not_taken_for_free(run):
    if run is needs:
        project = with_needs(tools=(Tool(**MONITOR), Tool(name="Ideal", long_term_miss=0)))
    else:
        ideal = Monitoring(name="Ideal", long_term_miss=0)
        project = with_repairs(monitoring=(Monitoring(**MONITOR), ideal))
    result = run(project)
    assert result.warnings[0].startswith("Ideal has no price")
    assert "choose Vibration" in result.verdict and result["conclusive"] is False
    assert "With no price yet, 'Ideal' could prove better." in result.verdict


def test_blank_and_one_both_mean_no_such_monitoring():
    for run in (needs, repairs):
        blank, one = (run(Vibration__short_term_miss=x)["roi"] for x in ("", 1))
        assert blank == one == pytest.approx(SAVING / INVESTMENT - 1)
    assert loads(dumps(PUMP)) == PUMP


@pytest.mark.parametrize(
    ("name", "printed", "right", "said"),
    [
        ("undetected-failure-is-free", (0, 0.9), (7, 1.6), "$7.00 an operating hour, not $0"),
        (
            "false-alarm-pays-workshop-repair",
            (6.855, 8.075),
            (6.855, 5.08),
            "$5.08 an operating hour, not $8.07",
        ),
    ],
)
def test_the_published_costing_is_kept_warned_of_and_corrected(cli, name, printed, right, said):
    def answer(*options):
        found = json.loads(cli("repair-scenarios", CASES / f"{name}.xml", "--json", *options)[1])
        return found, [each["cost_per_hour"] for each in found["scenarios"]]

    found, costs = answer()
    assert costs == pytest.approx(printed, abs=0.005)
    assert found["verdict"].startswith("Not settled.")
    assert "with the corrected one, Prognosis with" in found["verdict"]
    assert said in found["warnings"][0] and found["conclusive"] is False
    assert "Set Costing to Corrected" in " ".join(
        cli("repair-scenarios", CASES / f"{name}.xml")[1].split()
    )
    found, costs = answer("--set", "costing=corrected")
    assert costs == pytest.approx(right, abs=0.005)
    assert found["verdict"].startswith("Prognosis with")
    assert (found["warnings"], found["conclusive"]) == ([], True)


def test_corrected_cases_15_16_and_28_are_13_14_and_27():
    cases = {x.pop("case"): x for x in repairs(REPAIRS, costing="corrected")["pair"]["cases"]}
    for mended, model in ((15, 13), (16, 14), (28, 27)):
        assert all(cases[mended][key] == cases[model][key] for key in ("cost", "downtime"))


@pytest.mark.parametrize(("share", "warned"), [(0.97, False), (0.9, True)])
def test_costings_that_keep_the_winner_are_warned_of_past_5_percent(share, warned):
    result = repairs(REPAIRS, reduced_capability_probability=share)
    assert bool(result.warnings) == warned and result["conclusive"]


def test_a_tool_whose_outcomes_are_blank_is_not_said_to_pass():
    project = load(CASES / "requirements-blank-outcome.xml")
    result = needs(project)
    assert "Short-term alert cannot be judged yet" in result.verdict
    assert result.verdict.startswith("No early warning can meet")
    assert "a false alarm is blank" in result.warnings[1] and "49.95" in result.warnings[1]
    assert result["conclusive"] is False and result["short_term"]["costs_entered"] is False
    assert requirements.candidate(project, Progress()).warnings == result.warnings
    meant = needs(project, short_term__cost=0, false_alarm__cost=0)
    assert meant.verdict.startswith("Choose Short-term alert if it costs under $500,000")


def test_a_variance_left_from_the_example_is_named_until_a_doubt_replaces_it():
    result = needs(REQUIREMENTS, failure_probability=8e-5)
    assert "standard deviation 2.4 times its mean" in result.warnings[0]
    assert "doubts in the inputs are too wide" in result.verdict
    assert (
        needs(REQUIREMENTS, failure_probability=8e-5, failure_probability_doubt=10).warnings == ()
    )


@pytest.mark.parametrize(
    ("run", "settings", "said"),
    [
        *(
            (run, settings, said)
            for run in (needs, repairs)
            for settings, said in (
                ({"time_to_failure": "weibull(7200, 2.1)"}, "The shape comes first"),
                ({"time_to_failure": 5}, "entered in years"),
                ({"time_to_failure": "", "failure_probability": 0.2}, "every 5 operating hours"),
                ({"failure_probability": 0.004}, "of 0.004 is not. Clear it"),
                ({"time_to_failure": "weibull(3, 100000)"}, "New ones would fail 0.06 times"),
                ({"Vibration__false_alarm": 1e-4}, "is not. Set it to 0"),
                ({"years": ""}, "has a price, which is left out"),
            )
        ),
        (needs, {"remaining_flying_hours": 1000}, "give 400,000 operating hours"),
        (needs, {"missed__cost_variance": 1}, "known to within 0.016%"),
        (needs, {"missed__time_variance": 1600}, "standard deviation 1 times"),
        (needs, {"long_term__cost": "", "scheduled_component": 500}, "parts are left from"),
        (needs, {"short_term_miss": 0.5, "short_term__cost": 9000}, "takes no time"),
        (needs, {"long_term__time": 0}, "early warning takes no time"),
        (repairs, {"planned_downtime": 0}, "hours of repair would cost $20,000"),
        (repairs, {"scheduled_part": 0}, "the part costs $12,000 after a failure"),
        (repairs, {"unscheduled_labour": 50}, "labour costs $2,000 after a failure"),
        (repairs, {"unscheduled_part": 0}, "repairing a failure takes no part"),
        (repairs, {"false_alarm_part": 0}, "those of Vibration count as free"),
        (repairs, {"search_grounding_probability": 0.2}, "knowing of a fault adds downtime"),
        (
            repairs,
            {"search_grounding_probability": 0, "repair_grounding_probability": 0},
            "no repair ever stops the system",
        ),
    ],
)
def test_what_cannot_be_meant_is_warned_of(run, settings, said):
    assert said in " ".join(run(**settings).warnings)


def test_work_that_was_left_free_leaves_the_verdict_open():
    project = changed(ONLY["repair"], false_alarm_part=0)
    assert repairs(project)["conclusive"] is False
    assert repair_scenarios.breakdown(project, Progress())["conclusive"] is False


def test_without_targets_there_is_a_return_but_no_requirement():
    result = needs(cost_reduction=0, time_reduction=0)
    assert result.verdict.startswith("Choose Vibration") and "No cut in cost" in result.support[0]


def test_without_targets_a_lone_candidate_is_not_said_to_meet_them():
    project = load("example:requirements")
    inputs = project.requirements
    lone = replace(inputs, tools=inputs.tools[:1], cost_reduction=0, time_reduction=0)
    result = needs(replace(project, requirements=lone))
    assert "targets" not in result.verdict
    assert result.support[1] == "Wear trend does not raise maintenance cost or time."


def test_a_released_file_is_not_discounted_and_is_told_so():
    project = changed(REQUIREMENTS, hours_per_year="", solution__discount_rate=0.08)
    result = needs(project)
    assert result["max_tool_cost"] == pytest.approx(0.15 * 5.2793 * 100_000)
    assert "8% is not applied" in result.warnings[-1]


@both
@pytest.mark.parametrize(
    ("settings", "field", "said"),
    [
        ({"time_to_failure": ""}, "time_to_failure", "is empty"),
        ({"time_to_failure": "exponential(0.00004)"}, "time_to_failure", "25,000 hours"),
        ({"hours_per_year": ""}, "hours_per_year", "has false alarms a year"),
        (
            {"Vibration__false_alarms_per_year": 5000},
            "hours_per_year",
            "more than one an operating hour",
        ),
    ],
)
def test_what_gives_no_answer_is_refused_at_its_field(run, settings, field, said):
    with pytest.raises(InputError, match=said) as stop:
        run(**settings)
    assert stop.value.path == ("requirements" if run is needs else "repair_scenarios", field)


def test_the_examples_are_sound_and_speak_of_no_aircraft():
    for result in (needs(REQUIREMENTS), repairs(REPAIRS)):
        assert result.warnings == ()
        shown = repr(
            (result.verdict, result.notes, result.tables, [x.label for x in result.figures])
        )
        assert not any(word in shown.lower() for word in ("flying", "flight", "vehicle", "paper"))


def test_a_monitor_that_just_meets_the_tender_passes():
    result = needs(REQUIREMENTS)
    assert result.support[1].startswith(
        "To cut maintenance cost by 15% and time by 40%, with 95% confidence, a monitor with no "
        "false alarms must foresee at least 74.4% of failures in time for a planned service, or"
    )
    names = {"Early warning": "long_term_miss", "Late warning": "short_term_miss"}
    for kind, caught, alarms, _ in next(x for x in result.tables if x.title == "For a tender").rows:
        miss = {names.get(kind, "false_negative"): 1 - caught / 100}
        tools = [Tool(name=str(x), false_alarms_per_year=x * alarms, **miss) for x in (1, 1.02)]
        project = replace(
            REQUIREMENTS, requirements=replace(REQUIREMENTS.requirements, tools=tools)
        )
        assert [each["passes"] for each in needs(project)["tools"]] == [True, False]


def test_a_near_miss_never_reads_as_its_target():
    project = changed(
        REQUIREMENTS,
        **{"Wear trend.long_term_miss": 0.25688, "Wear trend.long_term_miss_variance": 0},
    )
    assert "with 94.9% confidence, where 95%" in requirements.candidate(project, Progress()).verdict


@pytest.mark.parametrize(
    ("study", "project", "key"),
    [
        (requirements, ONLY["requirements"], "roi:Vibration"),
        (repair_scenarios, ONLY["repair"], "roi:Vibration/Replace"),
    ],
)
def test_the_studies_can_follow_a_return(study, project, key):
    assert study.ANALYSIS.evaluate(project, Progress())[key].value == pytest.approx(
        SAVING / INVESTMENT - 1
    )


def test_failures_from_new_follow_the_renewal_function():
    assert failures_from_new(Exponential(mean=1000), 5000) == pytest.approx(5, rel=0.01)
    mean, square = math.gamma(1.5), math.gamma(2)
    expected = 6 / mean + square / mean**2 / 2 - 1
    assert failures_from_new(Weibull(shape=2, scale=1), 6) == pytest.approx(expected, rel=0.01)
