"""What a review hands to the brief."""

from dataclasses import replace

from ...model.currency import in_currency
from ...model.progress import Progress
from ...model.project import Project
from ..appraisal.case import BusinessCase
from ..brief import brief_in_words, for_the_reader, plain_words
from ..catalog import REVIEW
from ..dossier import Dossier
from .result import Review, review


def business_case(project: Project, progress: Progress) -> BusinessCase:
    return _case_of(review(project, progress))


def dossier_of(project: Project, result: Review) -> Dossier:
    """One page, without the notes on how the log was read. Its workbook has all the tables."""
    with plain_words(project):
        brief = brief_in_words(_case_of(result))
        brief = replace(
            brief,
            title="Review",
            charts=result.charts[:1],
            sureness=(),
            notes=for_the_reader(result.notes[:2]),
        )
    return Dossier(project, REVIEW, in_currency(brief, project), (result,), parts=None)


def _case_of(result: Review) -> BusinessCase:
    return BusinessCase(
        basis=result,
        appraisal=result.appraisal,
        details=result.tables[1:2],
        actions=result.tables[0],
        figures=result.figures,
        own_charts=result.charts[:1],
        sheets=result.tables[:1],
        notes=result.notes,
    )
