import math
from dataclasses import replace
from statistics import NormalDist

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phmroi_gui.engines.event_tree import Quantity, probabilities
from phmroi_gui.engines.requirements.limits import admissible, largest_variance
from phmroi_gui.engines.requirements.outcomes import built_costs, costs
from phmroi_gui.engines.requirements.targets import BASES, STAGES, MaintenanceTarget, targets, tree
from phmroi_gui.model.requirements import OUTCOMES, CostParts
from tests.studies.event_tree_examples import REQUIREMENTS, changed, probability

COST, TIME = targets(REQUIREMENTS.requirements)
NAMES = (*STAGES, "false_alarm")
Z95 = 1.6448536269514722


def product_variance(x, y):
    """Equation 14, on (mean, variance) pairs."""
    return x[0] * y[0], x[0] ** 2 * y[1] + y[0] ** 2 * x[1] + x[1] * y[1]


def test_the_parts_of_table_1_give_the_costs_of_figure_5():
    found = costs(REQUIREMENTS.requirements)
    assert [found[name].mean for name in OUTCOMES] == pytest.approx(
        [773.5, 906.1, 1021.7, 1319.825, 330]
    )
    assert [found[name].variance for name in OUTCOMES] == [295, 188, 186, 310, 30.3]


def test_today_is_the_total_of_figure_5():
    assert COST.today.mean == pytest.approx(5.279, abs=5e-4)
    assert TIME.today.mean == pytest.approx(0.0135)
    assert TIME.today.variance == pytest.approx(5.17e-7, abs=5e-10)


def test_a_typed_cost_overrides_its_parts_and_no_other():
    found = costs(
        changed(REQUIREMENTS, diagnosed__cost=1000, diagnosed__cost_variance="").requirements
    )
    assert found["diagnosed"] == Quantity(1000, 0)
    assert found["missed"].mean == pytest.approx(1319.825)


def test_the_parts_that_the_example_leaves_at_zero():
    parts = replace(
        REQUIREMENTS.requirements.parts,
        flight_test=1,
        compensation=10,
        lost_income=100,
        parts_warranty=0.5,
        labour_warranty=0.2,
    )
    assert [built_costs(parts)[name].mean for name in OUTCOMES] == pytest.approx(
        [
            262.5 + 144 + 68.5 + 1,
            314.45 + 212 + 12.2 + 111,
            314.45 + 212 + 127.8 + 111,
            314.45 + 450.5 + 127.8 + 111,
            330,
        ]
    )


def test_the_variance_of_a_built_cost_agrees_with_monte_carlo():
    parts = CostParts(
        unscheduled_component=600,
        unscheduled_component_variance=400,
        unscheduled_labour=100,
        unscheduled_labour_variance=90,
        repair_time=2,
        repair_time_variance=0.04,
        detection_time=3,
        detection_time_variance=0.09,
        secondary_damage=50,
        secondary_damage_variance=500,
        parts_warranty=0.25,
    )
    draw = np.random.default_rng(1).normal
    n = 200_000
    hours = draw(2, 0.2, n) + draw(3, 0.3, n)
    missed = 0.75 * draw(600, 20, n) + draw(100, 90**0.5, n) * hours + draw(50, 500**0.5, n)
    assert_moments_of(missed, built_costs(parts)["missed"])


def assert_moments_of(sample, expected):
    root = math.sqrt(len(sample))
    squares = (sample - sample.mean()) ** 2
    assert abs(sample.mean() - expected.mean) < 4 * sample.std() / root
    assert abs(squares.mean() - expected.variance) < 4 * squares.std() / root


def simulate(target, tool, n=400_000):
    """Equations 1 and 2, with every quantity drawn on its own."""
    rng = np.random.default_rng(7)

    def draw(of):
        return rng.normal(of.mean, of.sd, n)

    f = draw(target.failure)
    lp, sp, fn = (draw(tool.get(name, Quantity(1.0))) for name in STAGES)
    fa = draw(tool.get("false_alarm", Quantity(0.0)))
    c_lp, c_sp, c_d, c_fn, c_fa = (draw(target.values[name]) for name in OUTCOMES)
    late = (1 - sp) * c_sp + sp * ((1 - fn) * c_d + fn * c_fn)
    return f * ((1 - lp) * c_lp + lp * late) + (1 - f) * fa * c_fa


TOOLS = {
    "long-term": {"long_term_miss": Quantity(0.25, 0.002)},
    "short-term": {"short_term_miss": Quantity(0.3, 0.001)},
    "diagnostic": {"false_negative": Quantity(0.2, 0.002), "false_alarm": Quantity(5e-4, 1e-8)},
    "all kinds": {
        "long_term_miss": Quantity(0.6, 0.01),
        "short_term_miss": Quantity(0.5, 0.01),
        "false_negative": Quantity(0.4, 0.01),
        "false_alarm": Quantity(5e-4, 1e-8),
    },
}


@pytest.mark.parametrize("tool", TOOLS.values(), ids=TOOLS)
@pytest.mark.parametrize("target", [COST, TIME], ids=["cost", "time"])
def test_the_exact_variance_agrees_with_monte_carlo(target, tool):
    assert_moments_of(simulate(target, tool), target.per_hour(tool, "exact"))


def test_the_exact_variance_holds_where_failures_and_false_alarms_are_both_common():
    target = replace(COST, failure=Quantity(0.4, 0.02))
    tool = TOOLS["all kinds"] | {"false_alarm": Quantity(0.5, 0.03)}
    assert_moments_of(simulate(target, tool), target.per_hour(tool, "exact"))


def test_a_tool_at_the_exact_limit_reaches_95_percent_and_one_at_the_papers_does_not():
    def share_on_target(miss):
        return np.mean(simulate(TIME, {"long_term_miss": Quantity(miss)}) <= TIME.level)

    # The total is a product, so it is only nearly Gaussian: its skew is worth about 0.001.
    assert share_on_target(0.25687) == pytest.approx(0.95, abs=0.001 + 4 * 0.00035)
    assert share_on_target(0.26914) < 0.92


def test_the_diagnostic_variance_is_equations_24_to_27():
    f = (0.004, 3.63e-8)
    step = product_variance(f, (1319.825 - 1021.7, 310 + 186))
    alarm = product_variance((1 - f[0], f[1]), (330, 30.3))
    k1, k2 = step[0] ** 2 + step[1], alarm[0] ** 2 + alarm[1]
    k3 = 0.2**2 * step[1] + 5e-4**2 * alarm[1] + product_variance(f, (1021.7, 186))[1]
    found = COST.per_hour(TOOLS["diagnostic"], "paper")
    assert found.variance == pytest.approx(k1 * 0.002 + k2 * 1e-8 + k3, rel=1e-12)


@pytest.mark.parametrize("miss", [0, 0.2, 0.5])
def test_the_largest_variance_is_equation_42(miss):
    f = (0.004, 3.63e-8)
    step, base = product_variance(f, (546.325, 605)), product_variance(f, (773.5, 295))
    room = 0.85 * 0.004 * 1319.825 - miss * step[0] - base[0]
    expected = ((room / Z95) ** 2 - base[1] - miss**2 * step[1]) / (step[0] ** 2 + step[1])
    tool = {"long_term_miss": Quantity(miss)}
    assert largest_variance(COST, tool, "long_term_miss", "paper") == pytest.approx(expected)


def test_the_far_branch_of_the_parabola_does_not_count():
    assert (
        largest_variance(COST, {"long_term_miss": Quantity(1)}, "long_term_miss", "paper") is None
    )


def test_a_prognostic_tool_on_top_of_a_diagnostic_one_is_equation_12():
    tool = {
        "long_term_miss": Quantity(0),
        "false_negative": Quantity(0.5),
        "false_alarm": Quantity(1e-3),
    }
    allowed = (0.85 * 0.004 * 1319.825 - 0.996 * 1e-3 * 330) / 0.004 - 773.5
    expected = allowed / (0.5 * 1021.7 + 0.5 * 1319.825 - 773.5)
    assert admissible(COST, tool, "long_term_miss", "exact_data") == pytest.approx((0, expected))


@given(probability, st.dictionaries(st.sampled_from(NAMES), probability.map(Quantity)))
def test_the_six_probabilities_sum_to_one(failure, tool):
    found = probabilities(tree(Quantity(failure), tool))
    assert len(found) == 6
    assert math.fsum(found.values()) == pytest.approx(1, abs=1e-15)


def test_a_tiny_probability_keeps_its_precision():
    tool = {"false_negative": Quantity(1e-15), "false_alarm": Quantity(1e-15)}
    found = probabilities(tree(Quantity(1e-15), tool))
    assert found["missed"] == pytest.approx(1e-30, rel=1e-14, abs=0)
    assert found["false_alarm"] == pytest.approx(1e-15, rel=1e-14, abs=0)


@pytest.mark.parametrize("basis", BASES)
def test_the_limits_scale_with_a_tiny_failure_probability(basis):
    def limits(failure):
        target = replace(COST, failure=Quantity(failure, (0.04 * failure) ** 2))
        tool = {"false_negative": Quantity(0), "false_alarm": Quantity(0)}
        missed, alarms = (admissible(target, tool, name, basis)[1] for name in tool)
        return missed, alarms / failure

    assert limits(1e-15) == pytest.approx(limits(1e-9), rel=1e-7)


amount = st.builds(
    Quantity,
    st.sampled_from([0.0, 100.0]) | st.floats(1, 1000),
    st.just(0.0) | st.floats(1e-6, 1e5),
)


@settings(max_examples=150)
@given(
    failure=probability,
    scatter=st.sampled_from([0, 0.01, 0.3]),
    values=st.fixed_dictionaries(dict.fromkeys(OUTCOMES, amount)),
    reduction=st.sampled_from([0, 0.1, 0.5, 1]),
    confidence=st.sampled_from([0.5, 0.6, 0.95, 0.999999]),
    tool=st.dictionaries(st.sampled_from(NAMES), probability.map(Quantity), max_size=2),
    name=st.sampled_from(NAMES),
    basis=st.sampled_from(BASES),
)
def test_the_admissible_range_is_what_a_plain_scan_finds(
    failure, scatter, values, reduction, confidence, tool, name, basis
):
    values = values | {"healthy": Quantity(0.0)}
    target = MaintenanceTarget(
        "cost", Quantity(failure, (scatter * failure) ** 2), values, reduction, confidence
    )
    span = admissible(target, tool | {name: Quantity(0.0)}, name, basis)
    z = NormalDist().inv_cdf(confidence)

    def slack(p):
        found = target.per_hour(tool | {name: Quantity(p)}, basis)
        need = found.mean + z * found.sd
        return (target.level - need) / (max(target.level, need) or 1)

    for p in np.linspace(0, 1, 41):
        if span and span[0] <= p <= span[1]:
            assert slack(p) > -1e-7
        else:
            assert slack(p) < 1e-7
    for end in span or ():
        assert end in (0, 1) or abs(slack(end)) < 1e-7


def test_a_perfect_tool_can_fail_where_a_worse_one_passes():
    values = COST.values | {"long_term": Quantity(773.5, 300_000)}
    low, high = admissible(
        replace(COST, values=values, reduction=-0.1), TOOLS["long-term"], "long_term_miss", "exact"
    )
    assert 0 < low < high
