"""Cases that misled, with amounts from a separate, plain simulation of the socket model."""

import pytest

import phmroi_gui as phmroi
from tests.studies.test_no_wrong_purchase import case


def test_a_monitor_is_kept_on_one_of_two_parts_that_share_their_visits():
    """Monitoring both was chosen, and costs 2.0% more."""
    decision = phmroi.decide(case("shared-visits-one-pays"))
    assert decision.support[0].startswith("That means Condition Monitoring for Part 522-0 and a")
    costs = {each["name"]: each["mean_life_cycle_cost"] for each in decision["options"]}
    assert costs["Condition Monitoring"] / costs[decision["recommended"]] == pytest.approx(
        1.02, abs=0.005
    )


@pytest.mark.parametrize("study", [phmroi.roi, phmroi.decide, phmroi.compare])
def test_the_luck_of_a_standby_group_s_stops_is_in_the_chance_of_gain(study):
    """It was said to be over 99%, since each job is charged only its expected stop."""
    result = study(case("standby-rare-stops"), samples=1000)
    assert result["chance_of_gain"] == pytest.approx(0.40, abs=0.05)
    assert "It is insurance" in result.verdict


def test_roi_tries_a_technique_with_planned_work_as_it_does_the_rival():
    """It said that PHM is not the cheapest, where Decide bought the sensor."""
    result = phmroi.roi(case("sensor-and-rounds"))
    assert "Choose Sensor, with the best care." in result.verdict
    assert "not the cheapest" not in result.verdict
