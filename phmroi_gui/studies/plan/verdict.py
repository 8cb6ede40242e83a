"""A plan's appraisal: what to do in one sentence, and what that is worth."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

import numpy as np

from ...model.distributions import Floats
from ...model.findings import Finding
from ...model.project import Project
from ...model.wording import capitalised, counted, in_round_numbers, joined
from ..appraisal.appraisal import Appraisal, Evidence
from ..appraisal.course import Course, UnseenFailure
from ..appraisal.findings import ChanceOfBeingBest
from ..appraisal.ranking import Ranking
from ..appraisal.risk import long_shot
from ..coverage_doubt import pointing_to_a_pilot
from .assets import AssetPlan
from .cautions import LikelyGain
from .choosing import Assignment
from .costing import CostedChoices
from .courses import PlantCosts
from .prices import SETUP

PLAN, TODAY = "The plan", "Today's care"


class PlanAppraisal(Appraisal):
    """The plan's one rival is today's care, so its chance of gain says whether it is the best."""

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        shared = tuple(x for x in super().findings if type(x) is not ChanceOfBeingBest)
        if (outcomes := self.chosen.outcomes) is None or long_shot(self.chosen):
            return shared
        return (LikelyGain(outcomes.chance_of_gain, outcomes.cases, outcomes.range), *shared)


def appraised(
    costed: CostedChoices,
    chosen: Assignment,
    assets: Sequence[AssetPlan],
    findings: Iterable[Finding],
    is_required: bool,
) -> Appraisal:
    """A plan that the rules require is the chosen course even where it does not pay."""
    costs = PlantCosts(costed)
    courses = {Course(TODAY, costs.of(costs.as_today)): costs.as_today}
    plan = None
    if any(each.start_year for each in assets):
        advice = _advice(costed.project, assets, chosen.spend(costed).tolist())
        changed = costed.table.kind[chosen.rows[costed.table.care[chosen.rows] > 0]]
        unseen = UnseenFailure(float(costed.table.failure_costs[changed].max()))
        courses[plan := Course(PLAN, costs.of(chosen), advice=advice, unseen=unseen)] = chosen
    whole = counted(len(assets), "asset")
    if costed.scale != 1:
        whole += f" in each of {costed.fleet}" if len(assets) > 1 else f" ({costed.fleet})"
    return PlanAppraisal(
        Ranking(list(courses), plan if is_required else None),
        whole,
        Evidence("sampled", "fresh simulations of the plant"),
        (*findings, *pointing_to_a_pilot(dict(_with_and_without(costed, chosen)))),
        costed.scale,
        costs.draws(courses) if plan else None,
    )


def _with_and_without(costed: CostedChoices, chosen: Assignment) -> Iterator[tuple[str, Floats]]:
    """For each technique in doubt, what buying it saves in each draw, over a row of nothing.

    That is on the assets that the plan gives it, or else on those where it could pay by itself.
    """
    table = costed.table
    for number, technique in enumerate(costed.project.techniques):
        if technique.name not in costed.doubted_techniques:
            continue
        rows = chosen.rows[table.added[chosen.rows, number]]
        is_planned, sizes = len(rows) > 0, np.ones(len(rows))
        if not is_planned and not table.care[chosen.rows].any():
            is_alone = table.added[:, number] & (table.added.sum(axis=1) == 1)
            rows = np.flatnonzero(is_alone & (table.start == 0))
            rows = rows[np.unique(table.kind[rows], return_index=True)[1]]
            sizes = table.sizes[table.kind[rows]].astype(float)
        each = costed.drawn_savings(rows, [technique.name], with_rates=False)
        each += costed.fresh_worth[rows, None]
        saved = (sizes[:, None] * (each if is_planned else each.clip(min=0))).sum(axis=0)
        saved = costed.scale * saved - costed.prices.present[number, 0, SETUP]
        yield technique.name, np.array([saved, np.zeros_like(saved)])


def _advice(project: Project, assets: Sequence[AssetPlan], spend: Sequence[float]) -> str:
    counts = sorted(Counter(x for each in assets for x in each.added).items(), key=_most_first)
    on_rounds = {each.name for each in project.techniques if each.rounds_per_year}
    nouns = iter(["asset"])  # only the first number has it

    def some(count: int) -> str:
        noun = next(nouns, None)
        return counted(count, noun) if noun else f"{count:,}"

    actions = []
    if fitted := [f"{name} to {some(count)}" for name, count in counts if name not in on_rounds]:
        actions.append(f"fit {joined(fitted)}")
    if visited := [f"{some(count)} on {name}" for name, count in counts if name in on_rounds]:
        actions.append(f"put {joined(visited)}")
    if retimed := sum(each.changes_task for each in assets):
        actions.append(f"change the planned task on {some(retimed)}")
    if len(actions) > 1 and max(len(fitted), len(visited)) > 1:
        actions = [", ".join([*actions[:-1], f"and {actions[-1]}"])]
    if not any(spend):
        return f"{capitalised(joined(actions))}, with nothing to buy."
    years = ["this year", *(f"in year {year}" for year in range(2, len(spend) + 1))]
    amounts = [f"{in_round_numbers(x)} {year}" for x, year in zip(spend, years, strict=True)]
    return f"{capitalised(joined(actions))}, for {joined(amounts)}."


def _most_first(count: tuple[str, int]) -> tuple[int, str]:
    return -count[1], count[0]
