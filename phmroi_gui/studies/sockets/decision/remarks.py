"""Decide's warnings and notes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ....engines.best_care import limits_beside_the_verdict
from ....model.errors import quoted
from ....model.findings import Finding, advised, run_together
from ....model.project import Project
from ....model.wording import listed
from ...appraisal.appraisal import Appraisal
from ...appraisal.course import Course
from ...appraisal.ranking import Ranking
from ...checks import input_warnings
from ...checks.modes import unread_inputs
from ...fit.doubt import fitted_lives
from ...fit.posterior import PRIORS
from .. import remarks
from ..scope import free_monitoring, lrus_untouched
from .option_runs import OptionRun


@dataclass(frozen=True)
class InputWarning(Finding):
    """What a check of the inputs says."""

    warning: str

    def in_words(self) -> str:
        return self.warning


@dataclass(frozen=True)
class UnderSomeOptions(Finding):
    """A warning that does not hold for them all."""

    options: tuple[str, ...]
    finding: Finding

    def in_words(self) -> str:
        under = f"Under {' and '.join(map(quoted, self.options))}:"
        return run_together([under, self.finding.in_words()])


@dataclass(frozen=True)
class IdleOption(Finding):
    """An option of the user's is no different from another."""

    option: str
    twin: str

    def in_words(self) -> str:
        return advised(
            f"{quoted(self.option)} costs exactly what {quoted(self.twin)} does: nothing that it "
            "changes has an effect.",
            "Check that it sets the approach, and that approach's inputs.",
        )


@dataclass(frozen=True)
class DueAtOnce(Finding):
    """These LRUs have already reached the chosen interval, and an outlay counts no planned work."""

    place = "support"
    names: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"The choice has {listed(self.names, 3)} renewed on the first day, being already that "
            "old: the saving allows for that work, but the outlay leaves it out."
        )


def _due_at_once(project: Project) -> list[str]:
    return [
        lru.name
        for lru in project.lrus
        if lru.approach == "fixed-interval"
        and isinstance(lru.initial_age, float)
        and lru.initial_age >= lru.maintenance_interval
    ]


def _worth_a_word(ranking: Ranking) -> list[Course]:
    """Rivals that were added and lost get none."""
    return [each for each in ranking.cheapest_first if not each.added or each is ranking.chosen]


def about_the_options(ranking: Ranking, runs: Mapping[Course, OptionRun]) -> Iterator[Finding]:
    shown = _worth_a_word(ranking)
    yield from about_the_runs([runs[each] for each in shown])
    if runs[ranking.chosen].case.foresees:
        yield remarks.JoinsAheadOfFailures()
    for each in shown:
        yield from free_monitoring(each.name, runs[each].contender.project, each is ranking.chosen)
        twin = next(other for other in (ranking.today, *shown) if other.is_same(each))
        if twin is not each and not each.added and not twin.added:
            yield IdleOption(each.name, twin.name)
    chosen, today = (
        _due_at_once(runs[x].contender.project) for x in (ranking.chosen, ranking.today)
    )
    if due := tuple(name for name in chosen if name not in today):
        yield DueAtOnce(due)
    yield from lrus_untouched([runs[x].contender.project for x in ranking.courses if not x.added])
    unbought = (each for each in ranking.cheapest_first if not each.investment)
    rival = next(unbought, ranking.chosen)
    limits = (each for run in runs.values() for each in run.contender.findings)
    yield from limits_beside_the_verdict(limits, rival.cost - ranking.chosen.cost, rival.cost)


def about_the_runs(runs: Sequence[OptionRun]) -> Iterator[Finding]:
    """What holds for every option is told once."""
    holds_under: dict[Finding, list[str]] = {}
    for run in runs:
        project = run.contender.project
        unread = set(unread_inputs([project]))  # which another option may read
        checks = (InputWarning(x) for x in input_warnings("main", project) if x not in unread)
        for finding in (*remarks.about_the_run(run.case, run.tally), *checks):
            holds_under.setdefault(finding, []).append(run.contender.name)
    yield from map(InputWarning, unread_inputs([each.contender.project for each in runs]))
    for finding, names in holds_under.items():
        yield finding if len(names) == len(runs) else UnderSomeOptions(tuple(names), finding)


def notes(appraisal: Appraisal, today: OptionRun) -> Iterator[str]:
    ranking, draws = appraisal.ranking, appraisal.draws
    yield from appraisal.told_as("sureness")
    yield remarks.timing(today.case)
    if today.case.solution.monte_carlo:
        yield (
            f"Every option meets the same {today.tally.samples:,} samples (seed "
            f"{today.case.solution.seed}). An interval is the 95% range from sampling alone."
        )
    if added := [each.name for each in ranking.cheapest_first if each.added]:
        yield f"Added as rivals: {'; '.join(added)}."
    if draws:
        yield (
            f"The chances and the 90% ranges are over {draws.count:,} draws of the ranges marked "
            "under Doubt and of anything fitted or measured, with each option's settings kept as "
            "they are here. The NPV itself is of the inputs as entered."
        )
        if draws.left_out:
            yield f"{draws.left_out:,} more draws could not be run, and are left out."
        if any(fitted_lives(today.contender.project)):
            yield PRIORS
    else:
        yield advised(
            "The inputs are taken as true.", "Mark ranges under Doubt to see if the choice holds."
        )
    yield (
        "ROI is the NPV over the PHM investment above today's. The payback year is the first at "
        "whose end the discounted saving is above 0 and stays so. There is no IRR where no rate, "
        "or more than one, makes the NPV 0."
    )
