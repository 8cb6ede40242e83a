"""Each of the 28 cases, against the paper's appendix written out term by term."""

import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phmroi_gui.engines.repair_scenarios.pairs import crossed
from phmroi_gui.model.repair_scenarios import Monitoring, RepairScenarios, Route
from tests.studies.event_tree_examples import probability

# Distinct primes, so that a wrong or a missing term cannot go unseen.
SC, UC, FA, SCL, UCL, RULL, RULS, CC, SD, FT, LI = (
    101,
    211,
    307,
    13,
    17,
    401,
    503,
    601,
    701,
    809,
    907,
)
LO, R, LA, VEHICLE = 1009, 2003, 19, 1_000_003
MTTR, MTTD, TL, CHECK, TECH, ADMIN, LOG, STOCK = 23, 29, 31, 37, 41, 43, 47, 53
MTTR_W, MTTD_W, TL_W = 59, 61, 67
SHOP = LO + R + LA * (MTTR_W + MTTD_W + TL_W)
SHORT = UC + UCL * MTTR + RULS + FT + SHOP
DIAGNOSED = UC + UCL * MTTR + SD + FT + SHOP
UNDETECTED = UC + UCL * (MTTR + MTTD + TL) + SD + FT + SHOP
SEARCH = UCL * (MTTD + TL)
ALARM = FA + SCL * MTTD + LO + R + LA * (MTTD_W + TL_W)
WAIT = CHECK + TECH + ADMIN + LOG
FOUND, HIDDEN = "S LP SP -FN", "S LP SP FN"
CASES = {  # the events on its path (- for "does not happen"), its cost and its downtime
    1: ("S -LP", SC + SCL * MTTR + RULL + FT + SHOP, 0),
    2: ("S LP -SP RA -NS", SHORT + LI + CC, MTTR + WAIT),
    23: ("S LP -SP RA NS", SHORT + LI + CC, MTTR + WAIT + STOCK),
    3: ("S LP -SP -RA", SHORT, 0),
    4: (f"{FOUND} VL", VEHICLE, 0),
    5: (f"{FOUND} -VL MF RA -NS", DIAGNOSED + LI + CC, MTTR + WAIT),
    24: (f"{FOUND} -VL MF RA NS", DIAGNOSED + LI + CC, MTTR + WAIT + STOCK),
    6: (f"{FOUND} -VL MF -RA", DIAGNOSED, 0),
    7: (f"{FOUND} -VL -MF RC RA -NS", DIAGNOSED + LI + CC, MTTR + WAIT),
    25: (f"{FOUND} -VL -MF RC RA NS", DIAGNOSED + LI + CC, MTTR + WAIT + STOCK),
    8: (f"{FOUND} -VL -MF RC -RA", DIAGNOSED, 0),
    9: (f"{FOUND} -VL -MF -RC", DIAGNOSED, 0),
    10: (f"{HIDDEN} VL", VEHICLE, 0),
    11: (f"{HIDDEN} -VL MF RDA -NS", UNDETECTED + LI + CC, MTTR + MTTD + TL + WAIT),
    26: (f"{HIDDEN} -VL MF RDA NS", UNDETECTED + LI + CC, MTTR + MTTD + TL + WAIT + STOCK),
    12: (f"{HIDDEN} -VL MF -RDA", UNDETECTED, 0),
    13: (f"{HIDDEN} -VL -MF RC RDA -NS", UNDETECTED + LI + CC, MTTR + MTTD + TL + WAIT),
    27: (f"{HIDDEN} -VL -MF RC RDA NS", UNDETECTED + LI + CC, MTTR + MTTD + TL + WAIT + STOCK),
    14: (f"{HIDDEN} -VL -MF RC -RDA", UNDETECTED, 0),
    15: (f"{HIDDEN} -VL -MF -RC RDA -NS", SEARCH, MTTD + TL + WAIT),
    28: (f"{HIDDEN} -VL -MF -RC RDA NS", SEARCH, MTTD + TL + WAIT + STOCK),
    16: (f"{HIDDEN} -VL -MF -RC -RDA", SEARCH, 0),
    17: ("-S -FA", 0, 0),
    18: ("-S FA MA CA", ALARM + LI + CC, MTTD),
    19: ("-S FA MA -CA", ALARM, MTTD),
    20: ("-S FA -MA RC CA", ALARM + LI + CC, MTTD),
    21: ("-S FA -MA RC -CA", ALARM, MTTD),
    22: ("-S FA -MA -RC", ALARM, 0),
}
EVENTS = ("S", "LP", "SP", "FN", "FA", "VL", "MF", "MA", "RC", "RA", "RDA", "CA", "NS")
MIXED = {event: 0.11 + 0.06 * place for place, event in enumerate(EVENTS)}


def solve(p, **changes):
    inputs = RepairScenarios(
        view="both",
        failure_probability=p["S"],
        vehicle_loss_probability=p["VL"],
        mission_loss_probability=p["MF"],
        mission_abort_probability=p["MA"],
        reduced_capability_probability=p["RC"],
        repair_grounding_probability=p["RA"],
        search_grounding_probability=p["RDA"],
        check_grounding_probability=p["CA"],
        long_term_life_lost=RULL,
        short_term_life_lost=RULS,
        secondary_damage=SD,
        flight_test=FT,
        compensation=CC,
        lost_income=LI,
        vehicle_loss_cost=VEHICLE,
    )
    monitoring = Monitoring(
        name="M",
        long_term_miss=p["LP"],
        short_term_miss=p["SP"],
        false_negative=p["FN"],
        false_alarm=p["FA"],
    )
    route = Route(
        name="R",
        scheduled_part=SC,
        unscheduled_part=UC,
        false_alarm_part=FA,
        scheduled_labour=SCL,
        unscheduled_labour=UCL,
        repair_time=MTTR,
        detection_time=MTTD,
        localization_time=TL,
        check_out_time=CHECK,
        technical_delay=TECH,
        administrative_delay=ADMIN,
        logistic_delay=LOG,
        no_stock_probability=p["NS"],
        no_stock_delay=STOCK,
        workshop_shipping=LO,
        workshop_repair=R,
        workshop_labour=LA,
        workshop_repair_time=MTTR_W,
        workshop_detection_time=MTTD_W,
        workshop_localization_time=TL_W,
    )
    (only,) = crossed(replace(inputs, routes=(route,), **changes), (monitoring,))
    return only


def forcing(number):
    steps = CASES[number][0].split()
    return MIXED | {step.lstrip("-"): float(step[0] != "-") for step in steps}


@pytest.mark.parametrize("number", range(1, 29))
def test_a_case_on_inputs_that_make_it_certain(number):
    found = solve(forcing(number))
    assert found.chances[number] == 1
    assert (found.cost, found.downtime) == CASES[number][1:]


@given(st.fixed_dictionaries(dict.fromkeys(EVENTS, probability)) | st.just(MIXED))
def test_probabilities_are_their_paths_products_and_sum_to_one(p):
    found = solve(p)
    expected = {
        number: math.prod(1 - p[step[1:]] if step[0] == "-" else p[step] for step in path.split())
        for number, (path, _, _) in CASES.items()
    }
    assert found.chances == pytest.approx(expected, rel=1e-14, abs=0)
    assert math.fsum(found.chances.values()) == pytest.approx(1, abs=2e-15)
    assert math.fsum(found.cost_items().values()) == pytest.approx(found.cost, rel=1e-14, abs=0)


def test_a_false_alarm_probability_of_1e_15_keeps_its_precision():
    found = solve(forcing(22) | {"FA": 1e-15})
    assert found.chances[22] == 1e-15
    assert found.cost == pytest.approx(1e-15 * ALARM, rel=1e-15, abs=0)


@pytest.mark.parametrize(("view", "extra"), [("maintainer", CC), ("operator", LI)])
def test_each_party_bears_its_own_cost_of_a_grounding(view, extra):
    assert solve(forcing(2), view=view).cost == SHORT + extra


def test_a_lost_vehicle_without_a_price_is_counted_apart():
    found = solve(MIXED | {"S": 0.5, "LP": 1, "SP": 1, "VL": 1, "FA": 0}, vehicle_loss_cost=None)
    assert (found.cost, found.vehicle_loss) == (0, pytest.approx(0.5))
