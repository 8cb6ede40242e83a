"""What a result leaves out of its project, and where to find that."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar

from ...model import paths
from ...model.errors import quoted
from ...model.findings import Finding, Place, advised
from ...model.option_edits import as_read
from ...model.project import Project
from ...model.sockets import Lru
from ...model.wording import counted, listed
from ..fit.doubt import fitted_lives
from ..mixed_ages import with_ages_settled


@dataclass(frozen=True)
class OptionsLeftOut(Finding):
    """ROI and Compare read the inputs as entered, and a purchase's prices may be in an option."""

    place: ClassVar[Place] = "support"
    options: int

    def in_words(self) -> str:
        return (
            f"This leaves out the project's {counted(self.options, 'option')} and the prices "
            "entered there: for those, use Decide (phmroi decide)."
        )


@dataclass(frozen=True)
class PhmOnlyInOptions(OptionsLeftOut):
    """Whatever PHM the project has is in those options."""

    place = "opening"

    def in_words(self) -> str:
        return f"The inputs as entered have no PHM. {super().in_words()}"


@dataclass(frozen=True)
class OtherLrusUntouched(Finding):
    """The options are about only some of the LRUs that were costed."""

    place = "support"
    touched: tuple[str, ...]
    others: int

    def in_words(self) -> str:
        rest = "LRU" if self.others == 1 else f"{self.others:,} LRUs"
        return (
            f"The options change only {listed(self.touched, 3)}: no purchase was tried for the "
            f"other {rest}."
        )


@dataclass(frozen=True)
class TunedToTheFit(Finding):
    """Optimise searches on the best fit, and the others on all the lives that the data allow."""

    place = "support"

    def in_words(self) -> str:
        return (
            "The search takes the fitted life as true: Compare and Decide allow for its doubt, and "
            "may choose otherwise."
        )


@dataclass(frozen=True)
class FreeMonitoring(Finding):
    """A course has PHM and no price for it."""

    course: str

    def in_words(self) -> str:
        return advised(
            f"{quoted(self.course)} has no PHM costs, so its monitoring is free.", "Enter them."
        )


@dataclass(frozen=True)
class ChosenForFree(Finding):
    """That course is the chosen one."""

    unsettles = True
    place = "headline"

    def in_words(self) -> str:
        return advised("That takes the monitoring to be free.", "Enter its price.")


def has_phm_price(project: Project, lru: Lru) -> bool:
    system = project.main_system
    shared = system.socket_cost, system.annual_infrastructure_cost
    return any((lru.phm_cost, lru.non_recurring_cost, *shared))


def free_monitoring(course: str, project: Project, is_chosen: bool) -> Iterator[Finding]:
    monitored = [lru for lru in project.lrus if lru.has_phm]
    if monitored and not any(has_phm_price(project, lru) for lru in monitored):
        yield ChosenForFree() if is_chosen else FreeMonitoring(course)


def tuned_to_the_fit(project: Project) -> Iterator[Finding]:
    if project.solution.monte_carlo and any(fitted_lives(project)):
        yield TunedToTheFit()


def options_left_out(project: Project, has_phm: bool = True) -> Iterator[Finding]:
    if any(option.changes for option in project.options):
        kind = OptionsLeftOut if has_phm else PhmOnlyInOptions
        yield kind(len(project.options))


def without_options(project: Project) -> Project:
    """The inputs as entered. Where there are options, the marked ranges are about one of those."""
    project = with_ages_settled(project)
    if not project.options:
        return project
    return paths.replace(project, {("options",): (), ("studies", "doubt", "ranges"): ()})


def lrus_untouched(options: Sequence[Project]) -> Iterator[Finding]:
    """`options` are the projects that the user's own options make."""
    each_lru = list(zip(*(as_read(option).lrus for option in options), strict=True))
    touched = tuple(ways[0].name for ways in each_lru if len(set(ways)) > 1)
    if 0 < len(touched) < len(each_lru):
        yield OtherLrusUntouched(touched, len(each_lru) - len(touched))
