"""What is proposed, against what is done today: the subject of a pilot and of a review."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ..model.errors import InputError, quoted, suggestion
from ..model.option_edits import applied
from ..model.options import Option
from ..model.progress import Progress
from ..model.project import Project
from ..model.sockets import Lru
from .catalog import SECTIONS
from .mixed_ages import with_ages_settled
from .plan import Plan, with_plan_as_option
from .plan.verdict import PLAN
from .sockets.decision.contenders import Contender, contenders, resolved
from .sockets.decision.decide import Decision
from .sockets.figures import whole_fleet
from .sockets.sampling import case_of


@dataclass(frozen=True, eq=False)
class Proposal:
    """Two projects with the same LRUs in the same order, and with their mixed ages settled."""

    name: str
    today: Project
    proposed: Project
    start_years: Mapping[str, int] = field(default_factory=dict)  # by LRU's name; omitted, 1

    @classmethod
    def of_option(cls, project: Project, name: str, progress: Progress) -> "Proposal":
        """One of the project's options, tuned as Decide tunes it, or a course that Decide adds."""
        SECTIONS["main"].require_present(project)
        options = {each.name: each for each in project.options}
        if name in options:
            today = resolved(project, project.options[0], progress.part(0, 0.5))
            return cls.between(today, resolved(project, options[name], progress.part(0.5, 1)))
        every = {each.name: each for each in contenders(project, progress)}
        if name not in every:
            raise InputError(f"No option is called {quoted(name)}. {suggestion(name, every)}")
        return cls.between(next(iter(every.values())), every[name])

    @classmethod
    def of_decision(cls, decision: Decision, name: str = "") -> "Proposal":
        """One of the courses that Decide ranked; by default the one that it recommends."""
        ranking, runs = decision.appraisal.ranking, decision.runs
        every = {course.name: run.contender for course, run in runs.items()}
        name = name or ranking.chosen.name
        if name not in every:
            raise InputError(f"No option is called {quoted(name)}. {suggestion(name, every)}")
        return cls.between(runs[ranking.today].contender, every[name])

    @classmethod
    def between(cls, today: Contender, proposed: Contender) -> "Proposal":
        return cls(proposed.name, today.project, proposed.project)

    @classmethod
    def of_plan(cls, plan: Plan) -> "Proposal":
        """`proposed` has everything from the first day, and `start_years` says when it comes."""
        entered = plan.costed.project.with_values({"options": (Option(name="Today"),)})
        today = with_ages_settled(entered)
        option = with_plan_as_option(today, plan).options[-1]
        starts = {each.name: each.start_year for each in plan.bought if each.start_year}
        return cls(PLAN, today, applied(today, option), starts)

    @cached_property
    def fleet(self) -> tuple[float, str]:
        """How many systems the fleet has, and that in words."""
        return whole_fleet(case_of(self.proposed))

    @cached_property
    def watched(self) -> tuple[int, ...]:
        """The places of the LRUs that get a technique, or PHM of their own, that they lack now."""
        pairs = enumerate(zip(self.today.lrus, self.proposed.lrus, strict=True))
        return tuple(
            place for place, (old, new) in pairs if self.added(place) or _gains_phm(old, new)
        )

    def added(self, place: int) -> tuple[str, ...]:
        """The techniques that are new to one LRU."""
        in_use = self.today.lrus[place].techniques
        return tuple(each for each in self.proposed.lrus[place].techniques if each not in in_use)

    def start_year(self, lru: Lru) -> int:
        """From 1."""
        return self.start_years.get(lru.name, 1)


def _gains_phm(old: Lru, new: Lru) -> bool:
    return new.has_phm and new.approach != old.approach
