"""Regenerate docs/project/validation.md by running every case.

python -m scripts.validation
"""

import json
import math
from collections.abc import Iterator
from pathlib import Path

import phmroi_gui as phmroi
from phmroi_gui.files.resources import DOCS
from phmroi_gui.model.numbers import readable
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.solution import Solution
from phmroi_gui.model.system import System
from scripts import (
    calibration,
    coverage_fault_tree,
    coverage_sockets,
    pilot_truths,
    predictions_validation,
    review_truths,
)

CASES = Path(__file__).resolve().parent.parent / "tests" / "data" / "socket"
SAMPLES = 200_000
PUBLISHED = {  # LRUs per socket, ROI
    (1, "precursor"): ("5.98", 3.133),
    (1, "lru-independent"): ("6.0", 2.941),
    (2, "precursor"): ("6.96", 2.093),
    (2, "lru-independent"): ("8.0", -0.597),
    (3, "precursor"): ("not given", 3.045),
    (3, "lru-independent"): ("not given", 2.504),
}
RENEWAL = {  # actions, failures, cost
    "unscheduled": (5.452268, 5.452268, 25.30324),
    "fixed-interval": (10.41814, 1.729393, 16.13162),
}
PAGE = """# Validation

The evidence for [the socket model](../reference/model.md), for the intervals and for the choice of thresholds.
`python -m scripts.validation` writes this page, from {samples:,} samples a case with seed 1. The other
workspaces' evidence is under [Checks](checks.md).

## An independent simulator

`tests/data/socket` holds nine projects with answers from a separately written simulator of the same
rules. A gap is the difference in standard errors of the difference; the tests allow 5. Each case
compares cost, availability, failures avoided, LRUs per socket, false alarms, baseline cost,
investment and ROI.

| Case | Cost, theirs | Cost, ours | ROI, theirs | ROI, ours | Largest gap of any figure |
|---|---|---|---|---|---|
{independent}

The tests also run random projects through a plain, one-event-at-a-time transcription of the rules on
the engine's own random numbers, and the two agree to rounding.

## The buyer's inputs

`tests/data/business` holds eight more projects, with condition monitoring, inspection, block
replacement, lead times, visits, aged fleets, escalation and residual value. Their answers come from
a second independent simulator and, for the costs of the last three, from reliability libraries.
Each has a tolerance for the sampling noise of both.

| Case | Cost, theirs | Cost, ours | Largest share of a tolerance used |
|---|---|---|---|
{business}

## How often a sure verdict is wrong

Where a few costly failures carry the answer, a plain 95% interval misses the truth far more often
than 5%. The target is that at most 8% of 200 seeds are [conclusive](../reference/model.md#how-sure-it-is) with
an interval that misses the true ROI, which is a closed form in each case.

| Case | Conclusive | Conclusive, and missing the truth |
|---|---|---|
{coverage}

## Thresholds from few units

For [predictions](../reference/predictions.md): thresholds and ages are chosen from 20 made-up units, and costed
on 10,000 more. Each row is the mean of 200 fleets, with Weibull lives and a lead time of 10. The
target is that both ratios of the chosen threshold lie within 20% of 1. The method was developed on
these same kinds of error, with other seeds.

{predictions}

## Whether the doubt is calibrated

`python -m scripts.calibration` prints these two tables; give it a number of runs for smaller errors.
Each ± is one standard error. The priors were set beforehand, and the seeds were not used in
developing the method.

Pumps have a true Weibull life of shape 1 to 4. Of 20 or 60, 3 to 15 are seen to fail, the best fit is
used, and Decide weighs a monitor against running to failure and the best interval. The truth is the
engine's cost at the true life, on other samples. The targets, for all runs together: of those stated
at 80% or more, the share right is within 5 points of the mean stated, and the monitor's `npv_range`
holds its true NPV in 85 to 95%.

{fits}

A [price limit](../reference/predictions.md) is quoted from 10 made-up units, 400 times, with failures 10 times as
dear as planned work. The truth is the chosen threshold's saving on the true best age. The target is
a median within 25% of it. All rows meet that but the last, whose limit is too low: where the models
really differ in what they miss, ten units cannot show that, and the best is charged for its rivals'
misses. One file's limit is often half or twice the truth, so the verdict calls only the low end of
its interval safe to pay. The method was developed on these kinds of model, with other seeds.

{prices}

## Pilots

Each case is a sensor for a fleet of like pumps that fail at random, over 10 years at 8%, so its money
has a closed form. [Pilot](../guide/pilot.md) gives its advice once. Then 200,000 true coverages are drawn from
the stated doubt, and a plain simulator plays the pilot out and follows the pass marks. "At once" is the
better of buying and not buying. Figures are mean NPVs in dollars, with two standard errors.
`python -m scripts.pilot_truths` prints the table.

{pilots}

The advice never did worse than deciding at once, and a pilot gained what it promised. That holds if
the stated doubt is honest. Plants of unlike assets were not played out.

## Reviews

A sensor claims 60% of a fleet's 10 faults a year, on the evidence of 5 faults, and each catch saves
10,000. For each case 300 true coverages and fault rates are drawn, and a plain simulator writes their
logs. The [review](../guide/review.md) is followed at the end of years 1, 2 and 4, and a cancellation is final.
"At once" keeps or cancels it on the claim alone. Figures are mean savings over years 2 to 10, and
gains have two standard errors. `python -m scripts.review_truths` prints the table.

{reviews}

Following the reviews did better in each case. Extending, and plans, were not played out.

## The renewal equation

A Weibull life of scale 1,000 and shape 2.5; a planned action costs 1 and a failure 5; 2,500 hours a
year, discounted at 7%, for 5,200 hours.

| Policy | Figure | Exact | Ours | Gap |
|---|---|---|---|---|
{renewal}

## The published case

**This agreement is a calibration, not a proof.** The thesis does not state its hours per year,
maintenance times, replacement fractions or non-recurring cost per socket. These were chosen to fit:
7,008 hours a year; an unscheduled replacement of 1 hour; scheduled actions that replace 70% of the
time (0.7 hours) and otherwise repair (4 hours, $350); and $700 a socket. Where the thesis gives two
values, the examples take the 1,000-hour forecast width of its section 4.5 (3.4 says 500), and case
2's scale of 25,000 hours from its text (table 7 says 1,200).

| Case | Approach | LRUs, published | LRUs, ours | ROI, published | ROI, ours | Difference |
|---|---|---|---|---|---|---|
{published}

Case 2 with a precursor is a plain miss, and we cannot explain it: the number of LRUs agrees and the
ROI does not. Our ROIs here have standard errors of 0.005 to 0.009, so a match to the last digit is
chance.

Two of the fitted inputs carry case 1's result, so check them before you borrow the example:

| Change to case 1, precursor | ROI | Why it matters |
|---|---|---|
| `--set scheduled.replacement-fraction=1` | {replacing:.2f} | The return comes from repairing instead of buying. |
| `--set non-recurring-cost=3884` | {spread:.2f} | That is the thesis's own $3.9 million over its 1,004 sockets. |
"""


def _error(result: phmroi.Result, key: str, otherwise: float = 0.0) -> float:
    low, high = result.to_dict().get(f"{key}_interval") or (0, otherwise * 2 * 1.96)
    return float(high - low) / 2 / 1.96


def _independent(results: dict[str, phmroi.Result]) -> Iterator[str]:
    for name, theirs in json.loads((CASES / "expected.json").read_bytes()).items():
        ours = results[name]
        gap = max(
            abs(ours[key] - value) / math.hypot(error, _error(ours, key, error))
            for key, (value, error) in theirs.items()
            if ours[key] != value
        )
        costs = f"{theirs['mean_life_cycle_cost'][0]:,.0f} | {ours['mean_life_cycle_cost']:,.0f}"
        rois = f"{theirs['roi'][0]:.3f} | {ours['roi']:.3f}" if "roi" in theirs else "none | none"
        yield f"| {name.removesuffix('.xml')} | {costs} | {rois} | {gap:.1f} |"


def _renewal() -> Iterator[str]:
    for approach, answers in RENEWAL.items():
        lru = Lru(
            name="Part",
            approach=approach,
            time_to_failure=phmroi.Weibull(2.5, 1000),
            maintenance_interval=500,
            unscheduled=Action(repair_materials_cost=5, replacement_fraction=0),
            scheduled=Action(repair_materials_cost=1, replacement_fraction=0),
        )
        system = System(operational_hours_per_year=2500, support_life_years=2.08)
        solution = Solution(samples=SAMPLES, discount_rate=0.07)
        result = phmroi.compute(phmroi.Project(solution=solution, system=system, lrus=(lru,)))
        keys = {
            "Actions": "lrus_per_socket",
            "Failures": "failures",
            "Cost": "mean_life_cycle_cost",
        }
        policy = "Run to failure" if approach == "unscheduled" else "Replace at 500"
        for (label, key), exact in zip(keys.items(), answers, strict=True):
            value = result[key] - (label == "Actions")
            gap = abs(value - exact) / _error(result, key)
            yield f"| {policy} | {label} | {exact} | {value:.4f} | {gap:.1f} |"


def _business() -> Iterator[str]:
    folder = CASES.parent / "business"
    for run in json.loads((folder / "checks.json").read_bytes()):
        command, name = run["args"][:2]
        found = getattr(phmroi, command)(folder / name, samples=SAMPLES).to_dict()
        parts = {(): found} | {("options", x["name"]): x for x in found.get("options", ())}
        used: dict[tuple[str, ...], float] = {}
        costs = {}
        for check in run["checks"]:
            *where, key = check["path"]
            ours = parts[tuple(where)][key]
            share = abs(ours - check["value"]) / check["tolerance"]
            used[tuple(where)] = max(used.get(tuple(where), 0.0), share)
            if key == "mean_life_cycle_cost":
                costs[tuple(where)] = f"{readable(check['value'])} | {readable(ours)}"
        for place, share in used.items():
            title = ": ".join((name.removesuffix(".xml"), *place[1:]))
            yield f"| {title} | {costs[place]} | {share:.0%} |"


def _coverage() -> Iterator[str]:
    rows = [*map(coverage_sockets.row, coverage_sockets.CASES.values()), coverage_fault_tree.row()]
    for title, seeds, sure, missed in rows:
        yield f"| {title} | {sure / seeds:.1%} | {missed / seeds:.1%} |"


def _published(results: dict[str, phmroi.Result]) -> Iterator[str]:
    for (case, approach), (lrus, roi) in PUBLISHED.items():
        ours = results[f"avionics-{case}-{approach}.xml"]
        figures = f"{lrus} | {ours['lrus_per_socket']:.2f} | {roi} | {ours['roi']:.2f}"
        yield f"| {case} | {approach} | {figures} | {ours['roi'] - roi:+z.2f} |"


def main() -> None:
    def changed(name: str, value: float) -> float:
        return float(phmroi.roi("example:avionics", samples=SAMPLES, settings={name: value})["roi"])

    results = {path.name: phmroi.roi(path, samples=SAMPLES) for path in CASES.glob("*.xml")}
    page = PAGE.format(
        samples=SAMPLES,
        independent="\n".join(_independent(results)),
        business="\n".join(_business()),
        coverage="\n".join(_coverage()),
        predictions=predictions_validation.table(),
        fits=calibration.fits_table(calibration.fitted_runs()),
        prices=calibration.prices_table(),
        reviews="\n".join(review_truths.table()),
        pilots="\n".join(pilot_truths.table()),
        renewal="\n".join(_renewal()),
        published="\n".join(_published(results)),
        replacing=changed("scheduled.replacement-fraction", 1),
        spread=changed("non-recurring-cost", 3884),
    )
    (DOCS / "project/validation.md").write_bytes(page.encode())


if __name__ == "__main__":
    main()
