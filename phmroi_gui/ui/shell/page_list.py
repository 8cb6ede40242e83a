"""The window's pages, in the order of their tabs. A new page is one more entry of PAGES."""

from dataclasses import dataclass

from ...model.project import MAIN, Project
from ...studies.catalog import PLAN, REVIEW, SECTIONS, Section

_MOST_LRUS_IN_A_LIST = 8


@dataclass(frozen=True)
class PageEntry:
    """`module`, under `ui`, sets WORKSPACE to a subclass of ProjectPage or of Workspace.

    It may have `empty(project)`, the edits of an empty start, which are otherwise Equipment's.
    """

    key: str
    title: str
    question: str
    module: str
    edits: tuple[str, ...]  # the parts of the project for which Undo may turn to this page
    manual: str  # the page of docs/guide that F1 opens
    section: Section = SECTIONS["main"]  # what the project must hold

    @property
    def is_plain(self) -> bool:
        """Whether its inputs go by their plain names. LRU ROI keeps the CALCE tool's."""
        return self.key != "main"

    @property
    def is_special(self) -> bool:
        """Whether it stands under the heading for special questions."""
        return self.section.scope != MAIN


def _workspace(key: str, manual: str = "special-questions") -> PageEntry:
    section = SECTIONS[key]
    module = f"{section.package}.workspace"
    return PageEntry(key, section.title, section.question, module, section.scope, manual, section)


PAGES = (
    PageEntry(
        "equipment",
        "Equipment",
        "What do you have, and how does it fail?",
        "equipment.page",
        ("lrus", "system", "classes", "solution"),
        "equipment",
    ),
    PageEntry(
        "techniques",
        "Techniques",
        "What could watch it, at what price, and what would that miss?",
        "techniques.page",
        ("techniques", "system"),
        "equipment",
    ),
    PageEntry(
        "decide",
        "Decide",
        "Which course of action pays best?",
        "decide.workspace",
        ("options",),
        "first-decision",
    ),
    PageEntry("plan", PLAN.title, PLAN.question, "plan.workspace", ("plan",), "plant", PLAN),
    PageEntry(
        "review", REVIEW.title, REVIEW.question, "review.workspace", ("review",), "review", REVIEW
    ),
    _workspace("main", "tutorial"),
    _workspace("fault-tree"),
    _workspace("fleet"),
    _workspace("requirements"),
    _workspace("repair-scenarios"),
)


def home_page(project: Project) -> PageEntry:
    """The page that a project opens on."""
    by_key = {each.key: each for each in PAGES}
    if not SECTIONS["main"].is_in(project):
        return next((x for x in PAGES if x.section.is_in(project)), by_key["main"])
    if project.review.forecast or project.review.entries:
        return by_key["review"]
    if project.plan.budgets or project.plan.rules:
        return by_key["plan"]
    if project.options:
        return by_key["decide"]
    is_plant = len(project.lrus) > _MOST_LRUS_IN_A_LIST or project.techniques or project.classes
    return by_key["equipment" if is_plant or any(x.modes for x in project.lrus) else "main"]
