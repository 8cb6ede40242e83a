"""The rivals and footings as figures, as a table and as data."""

from typing import Any

import numpy as np

from ...engines.statistics import Interval
from ...model.fleet import MONITORED
from ...model.results import Column, Figure, Table
from ...model.units import MONEY
from ...model.wording import capitalised
from ..appraisal.cost_draws import CostDraws
from .footings import EQUAL_HOURS
from .matchups import Matchup, Matchups


def rival_figures(matchups: Matchups | None) -> list[Figure]:
    """The saving and ROI against the best rival, if that changes the answer."""
    if matchups is None:
        return []
    if mix := matchups.mix:
        figures = _against_best(mix, "mix_", f", {capitalised(mix.challenge.label)}")
        return figures + _against_best(matchups.best)
    return _against_best(matchups.rival) if matchups.rival else []


def _against_best(rival: Matchup, key: str = "", label: str = "") -> list[Figure]:
    saving = rival.saving_interval
    roi = None
    if saving and rival.investment > 0:
        roi = saving[0] / rival.investment, saving[1] / rival.investment
    return [
        Figure(
            f"{key}saving_against_best",
            f"Saving Against Best Rival{label}",
            rival.saving.mean,
            MONEY,
            saving,
            0,
        ),
        Figure(f"{key}roi_against_best", f"ROI Against Best Rival{label}", rival.roi, "", roi, 2),
    ]


def saving_ranges(matchups: Matchups, draws: CostDraws) -> dict[str, Interval]:
    """The 90% range that the doubts allow for each saving, by its figure's key."""
    best = matchups.best.course
    pairs = {
        "mean_saving": (matchups.monitoring, matchups.entered.course),
        "saving_against_best": (matchups.monitoring, best),
        "mix_saving_against_best": (matchups.mix.course if matchups.mix else None, best),
    }
    ranges = {}
    for key, (course, against) in pairs.items():
        if course and against:
            low, high = np.percentile(draws.npvs(course, against), (5, 95)).tolist()
            ranges[key] = low, high
    return ranges


def rivals_table(matchups: Matchups) -> Table:
    named = [(f"Against {x.challenge.label}", x) for x in (matchups.entered, *matchups.rivals)]
    if mix := matchups.mix:
        named.append((f"{capitalised(mix.challenge.label)}, against the best of those", mix))
    named += [(f"With {each.challenge.label}", each) for each in matchups.footings]
    rows = tuple(
        (name, x.roi, x.saving.mean, x.saving.margin, x.baseline_cost, x.samples)
        for name, x in named
    )
    columns = (
        Column("Comparison"),
        Column("ROI", "", 2),
        Column("Saving", MONEY, 0),
        Column("±", "", 0),
        Column("Cost Without Monitoring", MONEY, 0),
        Column("Replications", "", 0),
    )
    note = "The marked row tells best what monitoring is worth. Each 'With' row is a change to it."
    for each in matchups.rivals:
        if ages := each.challenge.ages:
            listed = "; ".join(f"{name} {age:,g}" for name, age in ages.items())
            note += f" Best replacement ages, in hours: {listed}."
    if mix:
        note += f" For {mix.challenge.label}: {mix.challenge.remedy}"
    marked = tuple(place for place, (_, each) in enumerate(named) if each is matchups.measure)
    return Table("Rivals", columns, rows, marked, note)


def rivals_data(matchups: Matchups) -> dict[str, Any]:
    def record(matchup: Matchup) -> dict[str, Any]:
        return {
            "name": matchup.challenge.key,
            "roi": matchup.roi,
            "saving": matchup.saving.mean,
            "saving_interval": matchup.saving_interval,
            "mean_life_cycle_cost": matchup.baseline_cost,
            "cost_per_flying_hour": matchup.hourly_cost,
            "samples": matchup.samples,
        }

    best, best_mix = matchups.best, None
    if mix := matchups.mix:
        monitored = [part.name for part in mix.fleets[MONITORED].parts if part.monitored]
        best_mix = record(mix) | {"monitored": monitored, "replacement_ages": mix.challenge.ages}
    ages = best.challenge.ages
    equal = next((x for x in matchups.footings if x.challenge.key == EQUAL_HOURS), matchups.measure)
    return {
        "best_without_phm": {
            "approach": best.challenge.key,
            "value": next(iter(ages.values())) if len(ages) == 1 else None,
            "replacement_ages": ages,
            "mean_life_cycle_cost": best.baseline_cost,
        },
        "best_mix": best_mix,
        "saving_against_best": best.saving.mean,
        "roi_against_best": best.roi,
        "roi_at_equal_hours": equal.roi,
        "rivals": [record(each) for each in (*matchups.rivals, *matchups.footings)],
    }
