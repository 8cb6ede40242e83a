"""The project's other assets on which what was bought would now pay."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from ...model.coverage import modes_seen
from ...model.errors import InputError
from ...model.findings import Finding
from ...model.option_edits import applied
from ...model.progress import Progress
from ...model.project import Project
from ...model.techniques import Technique
from ..fit.pooling import with_counts_pooled
from ..mixed_ages import with_ages_settled
from ..pacing import step
from ..plan.rules import RuleBook
from ..proposal import Proposal
from .forecasting import forecast_of
from .keeping import KeepingIt
from .outlook import Worth, asset_worth


@dataclass(frozen=True, eq=False)
class Extension:
    """One technique on one more asset."""

    asset: str
    technique: str
    worth: Worth


@dataclass(frozen=True)
class OthersNotWeighed(Finding):
    """The project as it is now cannot be run."""

    reason: str

    def in_words(self) -> str:
        return f"Extending it to other assets was not weighed. {self.reason}"


def extensions(
    project: Project, keeping_it: KeepingIt, kept: Collection[str], progress: Progress
) -> tuple[list[Extension], list[Finding]]:
    """The best technique for each asset on which one very likely pays, the most valuable first."""
    best: dict[str, Extension] = {}
    approved = [each for each in keeping_it.forecast.techniques if each.name in kept]
    try:
        for index, technique in enumerate(approved):
            part = step(progress, index, len(approved), "Weighing other assets")
            for each in _with_one(project, keeping_it, technique, part):
                if each.asset not in best or each.worth.npv > best[each.asset].worth.npv:
                    best[each.asset] = each
    except InputError as error:
        return [], [OthersNotWeighed(error.message)]
    return sorted(best.values(), key=lambda each: -each.worth.npv), []


def _with_one(
    project: Project, keeping_it: KeepingIt, approved: Technique, progress: Progress
) -> Iterator[Extension]:
    """At today's prices, from the approved coverages, which the log's estimates then move.

    The best care is slow to find, so it is sought only where the technique beats today's care.
    """
    name, watched = approved.name, {each.lru for each in keeping_it.forecast.assets}
    if name not in project.technique_called or project.lru_places.keys() <= watched:
        return
    today = with_counts_pooled(project)
    today = with_ages_settled(applied(today, today.options[0]) if today.options else today, today)
    sights = {"sights": approved.sights}
    techniques = [x.with_values(sights) if x.name == name else x for x in today.techniques]
    system = today.main_system.with_values({"support_life_years": keeping_it.ahead.years})
    today = today.with_values({"techniques": techniques, "system": system, "options": ()})
    rules, names = RuleBook(project, project.plan.rules), set()
    for lru in today.lrus:
        is_open = lru.identity not in watched and name not in rules.demands_on(lru).forbidden
        is_seen = any(each.sights for each in modes_seen(lru, today.classes, [approved]))
        if is_open and is_seen and name not in lru.techniques and not lru.has_phm:
            names.add(lru.name)
    hopeful = _that_pay(today, name, names, keeping_it, False, progress.part(0, 0.3))
    names = {each.asset for each in hopeful}
    yield from _that_pay(today, name, names, keeping_it, True, progress.part(0.3, 1))


def _that_pay(
    today: Project,
    name: str,
    assets: Collection[str],
    keeping_it: KeepingIt,
    seeks_best_care: bool,
    progress: Progress,
) -> Iterator[Extension]:
    """Those of the assets on which the technique very likely does."""
    if not assets:
        return
    lrus = [
        x.with_values({"techniques": (*x.techniques, name)}) if x.name in assets else x
        for x in today.lrus
    ]
    proposal = Proposal(name, today, today.with_values({"lrus": lrus}))
    forecast = forecast_of(proposal, progress, at_once=True, seeks_best_care=seeks_best_care)
    beliefs, ahead = keeping_it.beliefs, keeping_it.ahead
    for asset in forecast.assets:
        install = sum(each.install for each in asset.watches)
        for _, keeping in asset_worth(forecast, asset, beliefs, ahead, pace=keeping_it.others_pace):
            worth = replace(keeping, outlay=install)
            if worth.surely_pays:
                yield Extension(asset.name, name, worth)
