"""What a plan finds out besides its buying list."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...engines.statistics import Interval
from ...model.findings import Finding, advised
from ...model.project import Project
from ...model.wording import counted, in_round_numbers, joined, listed, percent
from ..appraisal.findings import chance_in_words
from ..fit.pooling import counted_lrus
from ..register.findings import about_the_register
from ..sensitivity.draws import SOURCES, drawn_counted_lives, drawn_coverages, levels_of
from .rules import idle_rules, rule_in_words


@dataclass(frozen=True)
class NothingPays(Finding):
    """Even with no limit on spending."""

    place = "opening"
    assets: int
    has_techniques: bool
    has_rules: bool

    def in_words(self) -> str:
        if not self.has_techniques:
            return advised(
                "There is nothing to buy: the project has no techniques.", "Add some to plan with."
            )
        allowed = " that the rules allow" if self.has_rules else ""
        return (
            f"Buy nothing. On {counted(self.assets, 'asset')}, no technique{allowed} saves more "
            "than it costs with its set-up, whatever the budget."
        )


@dataclass(frozen=True)
class BudgetTooSmall(Finding):
    """Something would pay with more money."""

    place = "opening"
    budgets: tuple[float, ...]
    enough: float
    its_npv: float

    def in_words(self) -> str:
        amounts = joined([in_round_numbers(each) for each in self.budgets])
        subject = "A budget of {} is" if len(self.budgets) == 1 else "Budgets of {} are"
        enough, saves = in_round_numbers(self.enough), in_round_numbers(self.its_npv)
        return (
            f"{subject.format(amounts)} too small to buy anything that pays. "
            f"{enough} this year would save {saves}."
        )


@dataclass(frozen=True)
class LikelyGain(Finding):
    """The plan's chance and range, where it is no long shot."""

    place = "headline"
    chance: float
    cases: int
    ends: Interval

    def in_words(self) -> str:
        low, high = map(in_round_numbers, self.ends)
        return (
            f"The chance of coming out ahead is {chance_in_words(self.chance, self.cases)}, and "
            f"eight times in ten the saving is between {low} and {high}."
        )


@dataclass(frozen=True)
class SearchStoppedShort(Finding):
    """The limit on the solver's work was reached."""

    place = "headline"
    gap: float
    share: float  # of the plan's worth

    def in_words(self) -> str:
        share = f" ({percent(self.share, 2)})" if self.share else ""
        return (
            "The search stopped at its limit of work: a better plan could save up to "
            f"{in_round_numbers(self.gap)}{share} more."
        )


@dataclass(frozen=True)
class RulesCost(Finding):
    """What the user's required and forbidden choices give up."""

    place = "headline"
    amount: float

    def in_words(self) -> str:
        return f"The rules cost {in_round_numbers(self.amount)}."


@dataclass(frozen=True)
class MoreMoney(Finding):
    """Where spending stops paying."""

    place = "support"
    spend: float
    npv: float

    def in_words(self) -> str:
        return (
            f"More money stops paying at {in_round_numbers(self.spend)} in the first year, which "
            f"would save {in_round_numbers(self.npv)}."
        )


@dataclass(frozen=True)
class TasksKept(Finding):
    """Planned tasks that an assumed life can say nothing about."""

    place = "support"
    count: int

    def in_words(self) -> str:
        return (
            f"Today's planned task stays on {counted(self.count, 'asset')} for which the shape of "
            "the life is assumed, and is listed for review."
        )


@dataclass(frozen=True)
class RuleNotApplied(Finding):
    """It names something that the project does not have."""

    rule: str
    missing: str

    def in_words(self) -> str:
        return f'The rule "{self.rule}" was not applied, since there is no such {self.missing}.'


@dataclass(frozen=True)
class RequirementNotMet(Finding):
    """What a rule requires is no candidate on these assets."""

    names: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"What the rules require was not added to {listed(self.names)}, where it would see "
            "nothing, is forbidden, or would be a fourth technique."
        )


@dataclass(frozen=True)
class CatchesNotCounted(Finding):
    """The counts were made under a technique, which kept some faults from becoming failures."""

    names: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"A technique is in use on {listed(self.names)}, but the faults that it caught are "
            "not counted with the failures. Those rates are too low, and so are their savings."
        )


@dataclass(frozen=True)
class DoubtsNotDrawn(Finding):
    """Of all doubts, a plan carries those of the failure counts and the coverages only."""

    def in_words(self) -> str:
        return advised(
            "The plan's chance and range allow for luck and for the doubt in failure counts and "
            "coverages, but not for the project's other doubts.",
            "Keep the plan as an option to weigh those.",
        )


@dataclass(frozen=True)
class CostedApart(Finding):
    """A coincident time is not followed."""

    def in_words(self) -> str:
        return "A plan costs each asset by itself, so the coincident time is left out."


@dataclass(frozen=True)
class OtherToday(Finding):
    """Decide starts from its first option, and a plan from the LRUs as they are entered."""

    option: str

    def in_words(self) -> str:
        return f"The plan starts from the assets as they are, not from the option {self.option}."


def about_the_inputs(project: Project) -> Iterator[Finding]:
    """Of the equipment, which is looked at once for any number of budgets."""
    uncounted = (
        project.lrus[place].name
        for place, count in counted_lrus(project.lrus)
        if project.lrus[place].techniques and count.caught is None
    )
    if names := sorted(uncounted):
        yield CatchesNotCounted(tuple(names))
    yield from about_the_register(project)
    levels = levels_of(project, 1)
    carried = drawn_counted_lives, drawn_coverages
    others = (source(project, levels) for source in SOURCES if source not in carried)
    if project.studies.doubt.ranges or any(next(each, None) for each in others):
        yield DoubtsNotDrawn()
    if project.main_system.coincident_time:
        yield CostedApart()


def about_the_setup(project: Project) -> Iterator[Finding]:
    for rule, missing in idle_rules(project):
        yield RuleNotApplied(rule_in_words(project, rule), missing)
    if project.options and project.options[0].changes:
        yield OtherToday(project.options[0].name)
