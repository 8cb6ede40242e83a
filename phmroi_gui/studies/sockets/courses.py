"""Courses of action from runs that need no parts or exact dates."""

from dataclasses import replace

from ...engines.sockets.case import Case
from ...engines.sockets.costs import costs_by_period
from ...engines.sockets.tally import Tally
from ...model.progress import Progress
from ...model.project import Project
from ..appraisal.course import Course
from .sampling import case_of, tally_of
from .stops import has_standby, standby_stops
from .unseen import unseen_failures


def course_of(name: str, case: Case, tally: Tally) -> Course:
    """Of a run that kept its samples, and was dated if it has standby."""
    costs = costs_by_period(case, tally.sums, tally.subset("cost"))
    unseen = unseen_failures(case, tally.sums).cost
    return Course(name, costs, unseen=unseen, events=standby_stops(case, tally.sums))


def run_course(name: str, project: Project, progress: Progress) -> Course:
    case = case_of(project)
    return course_of(name, case, tally_of(case, progress, False, case.samples, has_standby(case)))


def as_reference(course: Course, is_entered: bool) -> Course:
    """Doing nothing, for a study that counts savings from that. It may not be what is done now."""
    return course if is_entered else replace(course, advice=f"Choose {course.name}.")
