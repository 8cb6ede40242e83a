"""The appraisal, on costs that are made by hand."""

from dataclasses import dataclass

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from phmroi_gui.engines.costs import WHOLE_SYSTEM, Category, CostLine, Costs
from phmroi_gui.files.result_tables import amount, cell_text
from phmroi_gui.model.economics import Economics
from phmroi_gui.model.findings import Finding
from phmroi_gui.studies.appraisal import savings
from phmroi_gui.studies.appraisal.appraisal import Appraisal, Evidence
from phmroi_gui.studies.appraisal.cash import Flows, Period
from phmroi_gui.studies.appraisal.course import Course, UnseenFailure
from phmroi_gui.studies.appraisal.exhibits import headline_figures, options_table
from phmroi_gui.studies.appraisal.headline import headline, how_sure
from phmroi_gui.studies.appraisal.ranking import Judgement, Ranking

FAILURES = Category("failures", "Failures")
ROUNDS = Category("rounds", "Inspections", "commitment")
MONITORS = Category("monitors", "Monitors", "investment")
SWINGS = np.resize([1.0, -1.0], 400)  # a mean of 0, and a 95% margin of 0.0984


def course(name, *payments, rate=0.0, noise=0.0, samples=400, **more):
    """Each payment is (part, category, year, amount), over four years."""
    lines = tuple(
        CostLine(part, category, np.array([float(year)]), np.array([float(amount)]))
        for part, category, year, amount in payments
    )
    mean = sum(amount * (1 + rate) ** -year for *_, year, amount in payments)
    outlay = sum(amount for *_, year, amount in payments if year == 0)
    totals = mean + noise * SWINGS[:samples]
    return Course(name, Costs(Economics(rate), 4, mean, samples, totals, lines, outlay), **more)


def costing(name, failures, price=0, category=MONITORS, **more):
    return course(name, ("Pump", FAILURES, 2.5, failures), ("Pump", category, 0, price), **more)


def appraised(*courses, findings=(), scale=1.0):
    evidence = Evidence("sampled", "simulated lives")
    return Appraisal(Ranking(courses), "10 stations", evidence, findings, scale)


def test_the_returns_of_two_avoided_failures():
    today = course("Wait", ("Pump", FAILURES, 1.3, 900), ("Fan", FAILURES, 2.55, 600), rate=0.1)
    watch = course("Watch", (WHOLE_SYSTEM, MONITORS, 0, 1000), rate=0.1)
    appraisal = appraised(today, watch, scale=10)

    def npv(rate):
        return 10 * (900 * (1 + rate) ** -1.3 + 600 * (1 + rate) ** -2.55 - 1000)

    chosen = appraisal.chosen
    assert (chosen.npv, chosen.outlay) == pytest.approx((npv(0.1), 10_000))
    assert (chosen.roi, chosen.irr) == pytest.approx((npv(0.1) / 10_000, brentq(npv, 0, 1)))
    assert (chosen.payback_year, chosen.payback_month) == (3, 31)
    assert chosen.undiscounted == pytest.approx([-10_000, 9000, 6000, 0])
    assert headline(appraisal) == (
        "Choose Watch. Over 4 years it saves $2,660 on 10 stations against Wait, for an outlay of "
        "$10,000, and pays back in year 3."
    )
    by_part = savings.bars_by_part(appraisal)
    assert by_part.categories == ("Pump", "Fan", "The system as a whole", "Net (NPV)")
    assert by_part.sets[0].values == pytest.approx([7951, 4705, -10_000, 2656], abs=1)
    assert savings.lines_by_category(appraisal) == [("Failures", 12_657), ("Monitors", -10_000)]


@pytest.mark.parametrize(
    ("price", "year", "ending"),
    [
        (100, 1.1, "for an outlay of $100, and pays back in 14 months."),
        (100, 2.1, "for an outlay of $100, and pays back in year 3."),
        (0, 2.1, "with no outlay."),
    ],
)
def test_payback_is_in_months_under_two_years_and_needs_an_outlay(price, year, ending):
    today = course("Wait", ("Pump", FAILURES, year, 3_104_000))
    appraisal = appraised(today, course("Watch", ("Pump", MONITORS, 0, price)))
    assert "saves $3.10 million on" in headline(appraisal) and headline(appraisal).endswith(ending)
    cards = {each.key: amount(each) for each in headline_figures(appraisal) if each.headline}
    assert ("payback_month" in cards, "payback_year" in cards) == (year < 2, year > 2 and price > 0)


def test_a_huge_irr_is_said_to_be_over_200_percent_and_is_kept_whole():
    appraisal = appraised(costing("Wait", 100_000), costing("Watch", 0, 10))
    (irr,) = (each for each in headline_figures(appraisal) if each.key == "irr_percent")
    assert amount(irr) == ("over 200%", "") and irr.value == pytest.approx(100 * (1e4**0.4 - 1))
    table = options_table(appraisal)
    assert cell_text(table.columns[3], table.rows[0][3]) == "over 200"


def test_what_does_not_unsettle_the_choice_goes_under_the_headline():
    ages = "1,000 hours for Pump, 2,000 hours for Fan and 3,000 hours for Belt"
    appraisal = appraised(
        costing("Wait", 1000), costing("By age", 300, setting=ages), costing("Watch", 0, 500)
    )
    assert headline(appraisal) == (
        "Choose By age. Over 4 years it saves $700 on 10 stations against Wait, with no outlay."
    )
    assert appraisal.told_as("support") == (
        f"That means {ages}.",
        "The next best, Watch, would leave you $200 worse off.",
    )


def test_roi_and_outlay_are_above_what_is_spent_today():
    chosen = appraised(costing("Old", 1000, 100), costing("New", 400, 300)).chosen
    assert (chosen.outlay, chosen.roi) == pytest.approx((200, 2))


def test_a_saving_that_a_later_cost_undoes_has_not_paid_back():
    flows = Flows(np.array([0, 0.5, 1, 2.25]), np.array([-100.0, 150, -80, 60]))
    assert (flows.payback_year(Period(4, 0)), flows.payback_month(Period(4, 0))) == (3, 28)


def test_noise_is_that_of_the_differences():
    """Both swing by 1,000, together, so a saving of 5 is sure."""
    today, other = costing("Wait", 100, noise=1000), costing("Watch", 90, 5, noise=1000)
    assert Ranking([today, other]).judge(other, today) is Judgement.PAYS
    apart = costing("Watch", 90, 5, noise=900)
    assert apart.saving_on(today).margin == pytest.approx(9.84, abs=0.01)
    assert Ranking([today, apart]).judge(apart, today) is Judgement.TOO_CLOSE
    assert Ranking([today, other]).judge(today, other) is Judgement.DOES_NOT_PAY


def test_a_rival_on_fewer_samples_has_both_margins():
    today, watch = costing("Wait", 100), costing("Watch", 50, 10, noise=30)
    by_age = costing("By age", 70, noise=20, samples=100)
    saving = Ranking([today, watch, by_age]).saving(watch, by_age)
    assert (saving.mean, saving.margin) == pytest.approx((10, np.hypot(2.953, 3.988)), abs=0.01)


def test_a_failure_that_was_never_drawn_counts_unless_only_prices_differ():
    rare = UnseenFailure(4000, 4000)  # 3.7 of them in 400 samples are worth 37
    today = costing("Wait", 100, unseen=rare, upkeep="none")
    assert costing("Watch", 80, upkeep="sensor").saving_on(today).margin == pytest.approx(37)
    assert costing("Cheaper", 80, upkeep="none").saving_on(today).margin == 0


@pytest.mark.parametrize("category", [MONITORS, ROUNDS])
def test_within_noise_the_smaller_commitment_is_chosen(category):
    appraisal = appraised(
        costing("Wait", 1000),
        costing("Dear", 200, 300, category, noise=100),
        costing("Cheap", 405, 100),
    )
    assert [each.name for each in appraisal.ranked] == ["Dear", "Cheap", "Wait"]
    assert not appraisal.conclusive
    assert headline(appraisal, "Run on.").endswith(
        "Too close to call against Dear, so the one that commits less money is preferred. Run on."
    )
    assert appraisal.told_as("support") == ("Dear could be from $4.84 dearer to $14.84 cheaper.",)


def test_a_course_that_is_not_allowed_is_ranked_and_never_chosen():
    appraisal = appraised(costing("Wait", 1000), costing("Dear", 0, 500, allowed=False))
    assert [each.name for each in appraisal.ranked] == ["Dear", "Wait"]
    assert headline(appraisal) == "Stay with Wait."


@pytest.mark.parametrize("where", ["opening", "headline", "support", "warning", "sureness"])
def test_whatever_unsettles_the_choice_is_in_the_headline(where):
    @dataclass(frozen=True)
    class Reversed(Finding):
        unsettles = True
        place = where

        def in_words(self):
            return "On equal terms it loses."

    appraisal = appraised(costing("Wait", 1000), costing("Watch", 0, 100), findings=[Reversed()])
    said = headline(appraisal)
    assert "Not settled. On the figures so far, choose Watch." in said
    assert said.count("On equal terms it loses.") == 1 and not appraisal.conclusive
    assert "The choice is not settled: treat the recommendation as provisional." in how_sure(
        appraisal
    )


def test_one_sample_settles_nothing():
    appraisal = appraised(costing("Wait", 1000, samples=1), costing("Watch", 0, 100, samples=1))
    assert headline(appraisal).startswith("Not settled.") and not appraisal.conclusive


def test_when_today_is_best_the_nearest_purchase_is_broken_down():
    appraisal = appraised(costing("Wait", 100), costing("By age", 110), costing("Watch", 10, 500))
    assert savings.bars_by_category(appraisal).title == "What Watch would save and cost"


def test_putting_a_cost_off_at_a_loss_has_no_irr():
    """Its NPV is 0 at 200%, but that is interest paid and not a return."""
    assert Flows(np.arange(2.0), np.array([100.0, -300])).irr() is None
    assert Flows(np.arange(2.0), np.array([-100.0, 300])).irr() == pytest.approx(2)


def test_two_rates_are_no_irr():
    assert Flows(np.arange(3.0), np.array([-100.0, 230, -132])).irr() is None


@settings(derandomize=True, deadline=None)
@given(st.lists(st.floats(-1e7, 1e7), min_size=1, max_size=9))
def test_rounded_parts_add_up_to_the_rounded_total(values):
    rounded = savings.adding_up(values, sum(values), 0)
    assert sum(rounded) == round(sum(values))
    assert max(abs(a - b) for a, b in zip(rounded, values, strict=True)) <= 1


@pytest.mark.parametrize("period", [Period(7.3, 0.08), Period(0.4, 0.0), Period(20, 0.3)])
def test_flows_at_month_ends_keep_each_years_sum_and_the_present_value(period):
    years, amounts = np.linspace(0, period.years, 50), np.r_[-500, np.arange(49.0)]
    months = Flows(years, amounts).at_month_ends(period)
    times = np.arange(period.count)[:, None] + np.arange(13) / 12
    present = (amounts * (1 + period.rate) ** -years).sum()
    assert (months * (1 + period.rate) ** -times).sum() == pytest.approx(present, rel=1e-12)
    by_year, _ = np.histogram(years, np.arange(period.count + 1), weights=amounts)
    assert months.sum(axis=1) == pytest.approx(by_year, rel=1e-12)
