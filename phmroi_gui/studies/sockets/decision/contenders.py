"""The options as projects that can be run, with the rivals that need no purchase."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ....engines.statistics import beats
from ....model import paths
from ....model.approaches import APPROACHES
from ....model.care import RUN_TO_FAILURE, Cares, cares_in_words
from ....model.errors import Path
from ....model.findings import Finding
from ....model.naming import unused_name
from ....model.option_edits import about_option, applied, as_read, optimised_paths
from ....model.options import Option
from ....model.progress import Progress
from ....model.project import Project
from ....model.units import OPERATING_HOURS
from ....model.wording import amount
from ...catalog import SECTIONS
from ...mixed_ages import with_ages_settled
from ...pacing import step
from ..care import Searched, best_lru_care
from ..sampling import case_of, runnable, sample_costs
from ..search.curves import coincident_curve, for_rough_search, setting_curve
from ..technique_care import (
    best_whole_care,
    bought_techniques,
    free_techniques,
    whole_care_of,
    with_whole_cares,
)

FAILING = "Run to failure"
BEST_INTERVAL = "Best fixed interval"
BEST_UNBOUGHT = "Best care without a purchase"
BEST_CARE = "Best care without PHM"


@dataclass(frozen=True)
class Contender:
    """An option or a rival, as the project that it makes."""

    name: str
    project: Project
    added: bool = False  # by Decide, not by the user
    setting: str = ""  # in words, if one was searched for
    findings: tuple[Finding, ...] = ()  # limits of that search
    buys_as: str = ""  # the option whose purchases it keeps


def contenders(project: Project, progress: Progress) -> list[Contender]:
    """The first is what is done today."""
    count = len(project.options) + 1
    if project.options:
        every = [
            resolved(project, option, step(progress, index, count, option.name))
            for index, option in enumerate(project.options)
        ]
    else:
        every = _from_inputs(project)
    searching = step(progress, count - 1, count, BEST_CARE)
    taken = [as_read(each.project) for each in every]
    for rival in _rivals(tuple(every), searching):
        acts = as_read(rival.project)
        # That no interval pays is worth a line of its own, though it is running to failure.
        if acts not in taken or (rival.name == BEST_INTERVAL and not _plans_work(rival.project)):
            every.append(replace(rival, name=_free(rival.name, every)))
            taken.append(acts)
    return every


def _plans_work(project: Project) -> bool:
    return any(lru.approach != "unscheduled" for lru in project.lrus)


def _rivals(listed: Sequence[Contender], progress: Progress) -> Iterator[Contender]:
    """Today with no care and with the best, and each option with the best care beside it.

    Without the last, a monitor on one LRU would lose to an interval that pays on another, and an
    inspection that only an option prices would be tried at just the interval entered.
    """
    today, searched = listed[0].project, Searched()
    names = [lru.name for lru in today.lrus]
    failing = with_whole_cares(today, dict.fromkeys(names, RUN_TO_FAILURE))
    yield Contender(FAILING, failing, added=True)
    bare: dict[str, tuple[str, ...]] = dict.fromkeys(names, ())
    best = best_whole_care(
        today, bare, searched, progress.part(0, 0.7), barred=today.technique_called
    )
    name, setting = BEST_CARE, cares_in_words(best.cares)
    if not best.intervals:
        name, setting = BEST_INTERVAL, "no interval beats running to failure"
    elif all(best.cares[each].approach == "fixed-interval" for each in best.intervals):
        name = BEST_INTERVAL
        if len(set(best.cares.values())) == 1:
            setting = amount(next(iter(best.intervals.values())), OPERATING_HOURS)
    yield Contender(name, with_whole_cares(today, best.cares), True, setting, best.findings)
    if any(free_techniques(today, lru) for lru in today.lrus):
        best = best_whole_care(today, bare, searched, progress.part(0.7, 0.8))
        cared_for, setting = with_whole_cares(today, best.cares), cares_in_words(best.cares)
        yield Contender(BEST_UNBOUGHT, cared_for, True, setting, best.findings)
    options = [each for each in listed if _offers_more_than_a_care(each.project, today)]
    for index, each in enumerate(options):
        part = step(progress.part(0.8, 1), index, len(options))
        yield from with_the_best_care(each, names, searched, part)


def with_the_best_care(
    option: Contender, names: Collection[str], searched: Searched, progress: Progress
) -> Iterator[Contender]:
    """Of these LRUs. It keeps what it buys. Nothing, if it has the best care already."""
    project = option.project
    lrus = {lru.name: lru for lru in project.lrus if lru.name in names and not lru.has_phm}
    if not lrus:
        return
    kept = {name: bought_techniques(project, lru) for name, lru in lrus.items()}
    best = best_whole_care(project, kept, searched, progress)
    changed = {x: care for x, care in best.cares.items() if care != whole_care_of(project, lrus[x])}
    if changed and _surely_cheaper(project, changed, progress.part(1, 1)):
        name, cared_for = f"{option.name}, with the best care", with_whole_cares(project, changed)
        setting = cares_in_words(changed, by_name=True)
        yield Contender(name, cared_for, True, setting, best.findings, option.name)


def _offers_more_than_a_care(option: Project, today: Project) -> bool:
    """Otherwise the best care for today is its best too."""
    buys = any(lru.has_phm or bought_techniques(option, lru) for lru in option.lrus)
    if buys or option.system != today.system:
        return True
    if (option.classes, option.techniques) != (today.classes, today.techniques):
        return True
    settings: dict[str, Any] = {x.setting: 0.0 for x in APPROACHES.values() if x.setting}
    settings["techniques"] = ()
    return any(
        replace(own, approach=other.approach, **settings) != replace(other, **settings)
        for own, other in zip(option.lrus, today.lrus, strict=True)
    )


def _surely_cheaper(project: Project, cares: Cares, progress: Progress) -> bool:
    """So that a trifle's change to the user's own intervals is not offered as another option."""
    few = for_rough_search(project if case_of(project).grouped else project.choose(list(cares)))
    return beats(sample_costs(with_whole_cares(few, cares), progress), sample_costs(few, progress))


def resolved(project: Project, option: Option, progress: Progress) -> Contender:
    """The option's project, with its settings at their cheapest values if it asks for that."""
    under, settings = applied(project, option), []
    if not option.changes and not option.optimize:
        runnable(under)  # a fault of the inputs as entered points at their field
    SECTIONS["main"].require(under)  # so does one that is still empty
    under = with_ages_settled(under, project)
    findings: list[Finding] = []
    with about_option(project, option):
        optimised = optimised_paths(under, option)
        if len(optimised) > 1:  # an interval of 0 on one LRU would stop the search for another
            intervals = (path for path in optimised if str(path[-1]).endswith("interval"))
            under = paths.replace(
                under, {x: math.inf for x in intervals if not paths.get(under, x)}
            )
        for index, path in enumerate(optimised):
            value, limits = _cheapest(
                under, path, step(progress, index, len(optimised), option.name)
            )
            under = paths.replace(under, {path: value})
            spec = paths.spec_at(under, path)
            lead = "every" if spec.name.endswith("interval") else spec.label
            settings.append(f"{lead} {amount(value, OPERATING_HOURS)}")
            findings += limits
        runnable(under)
    if len(settings) > 1:
        settings = [f"each of {len(settings):,} LRUs at its cheapest setting"]
    setting = "".join(settings)
    return Contender(option.name, under, setting=setting, findings=tuple(findings))


def _cheapest(under: Project, path: Path, progress: Progress) -> tuple[float, tuple[Finding, ...]]:
    if path[0] == "system":
        return coincident_curve(for_rough_search(under), progress, None, None).best, ()
    lru = under.lrus[int(path[1])]
    approach = APPROACHES[lru.approach].key
    if not lru.has_phm and under.solution.monte_carlo:
        best = best_lru_care(under, [lru.name], progress, only=approach)
        if best.intervals:
            return best.intervals[lru.name], best.findings
    return setting_curve(for_rough_search(under), lru.name, approach, progress).best, ()


def _from_inputs(project: Project) -> list[Contender]:
    """Without options, the ROI baseline stands for today."""
    runnable(project)
    every = baseline_and_entered(project)
    runnable(every[0].project)
    return every


def baseline_and_entered(project: Project) -> list[Contender]:
    """ROI's baseline, and then the inputs as entered unless they are the same."""
    case, project = case_of(project), with_ages_settled(project)
    today = _with_approaches(project, [each.key for each in case.baseline])
    every = [Contender(_name_of(today, "Without PHM"), today)]
    if case.approaches != case.baseline:
        every.append(Contender(_free(_name_of(project, "As entered"), every), project))
    return every


def _name_of(project: Project, mixed: str) -> str:
    cares = {replace(whole_care_of(project, lru), setting=None) for lru in project.lrus}
    if len(cares) > 1:
        return mixed
    return FAILING if cares == {RUN_TO_FAILURE} else cares.pop().name


def _free(name: str, taken: list[Contender]) -> str:
    return unused_name(name, {each.name for each in taken})


def _with_approaches(project: Project, keys: list[str]) -> Project:
    """And with no techniques."""
    changes: dict[Path, Any] = {("lrus", index, "approach"): key for index, key in enumerate(keys)}
    changes |= {("lrus", index, "techniques"): () for index in range(len(keys))}
    return paths.replace(project, changes)
