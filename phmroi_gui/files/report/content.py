"""What a report says, and in what order."""

from collections.abc import Iterator, Sequence

from ...model.findings import without_advice
from ...model.paths import leaves
from ...model.results import Result
from ...studies.dossier import PARTS, Dossier
from ...studies.sockets.decision.decide import Decision
from ...version import VERSION
from ..byline import byline, date_of, title_of
from ..result_tables import PARTIAL, figures_table, headlines
from .blocks import Block, Headlines, Report, Style, Text
from .brief import appendix_blocks, brief_blocks, remarks
from .fits import fit_blocks, has_fit
from .flat import shows_nothing
from .inputs import input_tables

_OF_A_SEARCH = {"curve", "crossings"}  # data of the studies whose tables log the values tried


def build_report(dossier: Dossier) -> Report:
    project = dossier.project
    title = title_of(project, (dossier.brief or dossier.analyses[0]).title)
    opening: list[Block] = [
        Text("title", title),
        Text("body", _subject(dossier)),
        Text("muted", byline(project)),
    ]
    if dossier.brief:
        opening += brief_blocks(dossier.brief, project)
    else:
        opening += [*_lead(dossier.analyses[0], "verdict", set()), *remarks(project)]
    footer = " · ".join([date_of(project), f"PHM ROI {VERSION}"])
    rest = () if dossier.parts is None else tuple(_rest(dossier))
    return Report(title, footer, tuple(opening), rest)


def _subject(dossier: Dossier) -> str:
    if dossier.brief is None:
        return dossier.section.question
    appraisal = dossier.brief.appraisal
    over = f" over {appraisal.period.in_words}" if appraisal.period else ""
    equipment = f": {dossier.brief.equipment}" if dossier.brief.equipment else ""
    return f"Health monitoring for {appraisal.whole}{over}{equipment}"


def _rest(dossier: Dossier) -> Iterator[Block]:
    project, parts = dossier.project, dossier.parts or ()
    analyses = dossier.telling if "results" in parts else []
    studies = list(dossier.studies) if "studies" in parts else []
    warned = set((dossier.brief or dossier.analyses[0]).warnings)
    if dossier.brief and "results" in parts:
        yield from appendix_blocks(dossier.brief)
    if studies or dossier.missing:
        yield Text("section", "What the studies found" if studies else "Missing from this report")
        yield from (Text("point", _finding(each)) for each in studies)
        yield from (Text("warning", each) for each in dossier.missing)
    for result in (*analyses, *studies):
        yield Text("section", result.title)
        if isinstance(result, Decision):  # the brief has its verdict and its charts
            yield from result.tables
            continue
        if dossier.brief or result is not dossier.analyses[0]:
            yield from _lead(result, "finding", warned)
        yield from _details(result)
    if "fit" in parts and dossier.section.key == "main" and has_fit(project):
        yield from (Text("section", PARTS["fit"]), *fit_blocks(project))
    if "inputs" in parts and (inputs := list(input_tables(project, dossier.section))):
        yield Text("section", "Inputs")
        yield from inputs
    if "method" in parts:
        yield from _assumptions(dossier, [*(analyses or dossier.telling), *studies])


def _run(dossier: Dossier) -> list[str]:
    """The sample count and the seed, in a workspace that has them."""
    project, section = dossier.project, dossier.section
    if section.key == "main" and not project.solution.monte_carlo:
        return ["Monte Carlo is off."]
    by_name = {leaf.spec.name: leaf for leaf in leaves(project, section.scope)}
    facts = []
    if samples := by_name.get("samples"):
        facts.append(f"{samples.spec.label}: {samples.value:,}.")
    if seed := by_name.get("seed"):
        facts.append(f"Seed: {seed.value}.")
    return facts


def _finding(result: Result) -> str:
    if result.partial:
        return f"{result.title} (partial): {result.verdict}"
    return f"{result.title}: {result.verdict}"


def _lead(result: Result, style: Style, warned: set[str]) -> Iterator[Block]:
    """A warning that is in `warned` is not repeated, and the others join it."""
    yield Text(style, result.verdict)
    if figures := headlines(result):
        yield Headlines(tuple(figures))
    if result.support:
        yield Text("body", " ".join(result.support))
    new = [each for each in result.warnings if warned.isdisjoint((each, without_advice(each)))]
    warned.update(new)
    if result.partial:
        yield Text("warning", PARTIAL)
    yield from (Text("warning", each) for each in new)


def _details(result: Result) -> Iterator[Block]:
    yield from (each for each in result.charts if not shows_nothing(each))
    if len(result.figures) > len(headlines(result)):
        yield figures_table(result.figures)
    if _OF_A_SEARCH.isdisjoint(result.data):
        yield from result.tables


def _assumptions(dossier: Dossier, results: Sequence[Result]) -> Iterator[Block]:
    """Each note once, under the first result that has it."""
    yield Text("section", PARTS["method"])
    said: set[str] = set()
    for result in results:
        notes = [note for note in dict.fromkeys(result.notes) if note not in said]
        said.update(notes)
        if notes and len(results) > 1:
            yield Text("caption", result.title)
        yield from (Text("point", note) for note in notes)
    if said and len(results) > 1:
        yield Text("caption", "This report")
    made = (
        f"Computed with PHM ROI {VERSION}. The same version and inputs, with the same seed where "
        "there is one, give the same figures."
    )
    yield Text("point", " ".join([made, *_run(dossier)]))
    yield Text(
        "point",
        "Sentences give round numbers. In tables each amount is rounded by itself, so a total or "
        "a difference can be out in its last digit.",
    )
