"""Whether stated chances, ranges and price limits hold, on made-up equipment whose truth is known.

Run `python -m scripts.calibration [RUNS [FIRST_SEED]]`. It takes a few minutes.
"""

import math
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

import phmroi_gui as phmroi
from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.predictions import Pricing, Records
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.studies.fit import LifeData, fit_models, fitted
from phmroi_gui.studies.predictions.measure import Measurement
from phmroi_gui.studies.sockets.decision.decide import decide
from phmroi_gui.studies.sockets.sampling import sample_costs, with_solution

from . import predictions_validation as made_up

PUMPS = Path(__file__).parents[1] / "tests" / "data" / "purchases" / "fit-exponential.xml"
RUNS, FIRST_SEED = 96, 10_000
FAILURES = 3, 5, 8, 15
UNITS_WATCHED = 20, 60
UNITS_PRICED, PRICINGS = 10, 400
_LIFE, _FIT = ("lrus", 0, "time_to_failure"), ("lrus", 0, "life_fit")


@dataclass(frozen=True)
class FittedRun:
    """One decision from a fit, and what was true."""

    failures: int
    model: str
    stated: float  # the chance that the recommendation is the cheapest
    is_right: bool
    range_holds: bool  # the monitor's true NPV


def fitted_run(seed: int) -> FittedRun:
    """Pumps with a Weibull life are watched until a few have failed, and the best fit is used."""
    random = np.random.default_rng(seed)
    truth = Weibull(random.uniform(1, 4), math.exp(random.uniform(math.log(1e4), math.log(8e4))))
    failures = FAILURES[seed % len(FAILURES)]
    lives = np.sort(truth.ppf(random.random(random.choice(UNITS_WATCHED))))
    end = (lives[failures - 1] + lives[failures]) / 2
    data = LifeData.of(np.minimum(lives, end), lives < end)
    best = next(each for each in fit_models(data).fits if not each.unusable)
    life, record = fitted(best, data)
    changes = {
        _LIFE: life,
        _FIT: record,
        ("lrus", 0, "unscheduled", "extra_cost"): math.exp(random.uniform(8.5, 11.5)),
        ("solution", "samples"): 1000,
        ("solution", "seed"): seed,
        ("studies", "doubt", "draws"): 100,
    }
    decision = decide(paths.replace(phmroi.load(PUMPS), changes), Progress())
    options = {each["name"]: each for each in decision["options"]}
    costs = {x.name: _true_cost(run.contender.project, truth) for x, run in decision.runs.items()}
    chosen, (low, high) = decision["recommended"], options["Monitor"]["npv_range"]
    return FittedRun(
        failures,
        best.model,
        options[chosen]["chance_of_best"],
        costs[chosen] <= min(costs.values()) * (1 + 1e-9),
        low <= costs[decision["today"]] - costs["Monitor"] <= high,
    )


def _true_cost(project: Project, truth: Weibull) -> float:
    """With the settings that were recommended, on samples that the decision did not see."""
    project = paths.replace(project, {_LIFE: truth, _FIT: None})
    return float(sample_costs(with_solution(project, samples=20_000, seed=1), Progress()).mean())


def fitted_runs(runs: int = RUNS, first_seed: int = FIRST_SEED) -> list[FittedRun]:
    return [fitted_run(first_seed + each) for each in range(runs)]


def _share(hits: Sequence[bool]) -> str:
    share = float(np.mean(hits))
    return f"{share:.1%} ± {100 * math.sqrt(share * (1 - share) / len(hits)):.1f}"


def fits_table(every: Sequence[FittedRun]) -> str:
    groups = {"All": list(every)}
    groups |= {f"{n} failures": [x for x in every if x.failures == n] for n in FAILURES}
    groups["Exponential ranked first"] = [x for x in every if x.model == "exponential"]
    lines = [
        "| Fits | Runs | Stated at 80% or more | Mean stated | Right | 90% range holds the truth |",
        "|---|---|---|---|---|---|",
    ]
    for title, group in groups.items():
        if sure := [each for each in group if each.stated >= 0.8]:
            lines.append(
                f"| {title} | {len(group)} | {len(sure)} | {np.mean([x.stated for x in sure]):.1%} "
                f"| {_share([x.is_right for x in sure])} "
                f"| {_share([x.range_holds for x in group])} |"
            )
    return "\n".join(lines)


def noisier(times: float) -> made_up.Errors:
    return lambda random, rul: rul + times * (made_up.normal(random, rul) - rul)


def blind_to(share: float) -> made_up.Errors:
    """This share of the units looks new until it fails."""
    return lambda random, rul: np.where(
        random.random((len(rul), 1)) < share, 250.0, made_up.normal(random, rul)
    )


PRICED_CASES: tuple[tuple[str, float, Sequence[made_up.Errors]], ...] = (
    ("One", 2.5, [made_up.normal]),
    ("One", 4, [made_up.normal]),
    ("One, blind to 10% of failures", 3, [made_up.some_unseen]),
    ("Ten alike", 2.5, [made_up.normal] * 10),
    ("Ten alike", 4, [made_up.normal] * 10),
    ("Ten alike, each blind to 10%", 3, [made_up.some_unseen] * 10),
    ("Ten, with errors 1 to 4 times as wide", 3, [noisier(x) for x in np.linspace(1, 4, 10)]),
    ("Ten, blind to between 0 and 30%", 3, [blind_to(x) for x in np.linspace(0, 0.3, 10)]),
)
"""The models on offer, and the shape of the life. Their errors are independent."""


def price_limits(
    shape: float, models: Sequence[made_up.Errors], runs: int, seed: int
) -> Iterator[tuple[float, float, float]]:
    """From a few units: the limit, the price called safe, and the true saving on the best age."""
    random = np.random.default_rng(seed)
    pricing = Pricing(planned_cost=1.0, failure_cost=10.0, lead_time=made_up.LEAD_TIME)
    lasting = np.exp(-((np.arange(0.05, 600, 0.1) / made_up.SCALE) ** shape))
    best_age = float(((10 - 9 * lasting) / (0.1 * lasting.cumsum())).min())
    everyone = {
        errors: made_up.Fleet(errors, made_up.POPULATION, np.random.default_rng(seed + 1), shape)
        for errors in dict.fromkeys(models)
    }
    for _ in range(runs):
        lives = made_up.Fleet(made_up.normal, UNITS_PRICED, random, shape).lives
        ruls = lives[:, None] - made_up.AGES
        unit, step = np.nonzero(ruls > 0)
        records = Records(
            names=tuple(map(str, range(UNITS_PRICED))),
            unit=unit,
            age=made_up.AGES[step],
            true_rul=ruls[unit, step],
            failure_age=None,
            predictions={str(n): x(random, ruls)[unit, step] for n, x in enumerate(models)},
            line=np.arange(len(unit)),
        )
        measurement = Measurement(records, pricing, Progress())
        best = measurement.models[0]
        fleet = everyone[models[int(best.name)]]
        threshold = -math.inf if best.threshold is None else best.threshold
        true_rate = fleet.rate(fleet.replacements(threshold), pricing)
        yield measurement.saving(best), best.saving_interval[0], best_age - true_rate


def prices_table(runs: int = PRICINGS, first_seed: int = FIRST_SEED) -> str:
    lines = [
        "| Models | Shape of the life | Median limit / truth | Eight limits in ten | A price is "
        "called safe | And is above the truth |",
        "|---|---|---|---|---|---|",
    ]
    for title, shape, models in PRICED_CASES:
        every = np.array(list(price_limits(shape, models, runs, first_seed)))
        quoted, safe, true = every.T
        again = np.median(every[np.random.default_rng(0).integers(runs, size=(1000, runs))], axis=1)
        ratio, error = np.median(quoted) / np.median(true), np.std(again[:, 0] / again[:, 2])
        low, high = np.percentile(quoted, (10, 90)) / np.median(true)
        lines.append(
            f"| {title} | {shape:g} | {ratio:.2f} ± {error:.2f} | {low:.1f} to {high:.1f} "
            f"| {np.mean(safe > 0):.0%} | {np.mean(safe > np.maximum(true, 0)):.1%} |"
        )
    return "\n".join(lines)


def main(runs: int = RUNS, first_seed: int = FIRST_SEED) -> None:
    print(prices_table(PRICINGS, first_seed), end="\n\n", flush=True)
    print(fits_table(fitted_runs(runs, first_seed)))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
