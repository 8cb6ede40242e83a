"""The Pilot job, its result and its brief."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ...model.currency import in_currency
from ...model.errors import InputError
from ...model.findings import without_advice
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Chart, Figure, Result, Table
from ...model.units import MONEY
from ...model.wording import counted, first_few
from ..appraisal.appraisal import Appraisal
from ..appraisal.headline import basis_note, headline
from ..brief import Brief, for_the_reader, plain_words
from ..brief.assumptions import about_the_equipment, assumptions_table, equipment_in_words
from ..catalog import PLAN, SECTIONS, Section
from ..dossier import Dossier
from ..pacing import step
from ..plan import CostedChoices, plan
from ..sockets.decision.decide import Decision, decide
from ..sockets.sampling import with_solution
from . import exhibits
from .of_options import prospects_of_options
from .of_plan import prospects_of_plan
from .prospects import Prospects
from .search import designs
from .verdict import PilotVerdict
from .watching import COUNTS, MOST_FAULTS, worth_of_faults

USUAL_FAULTS = 10
_MOST_NAMES_IN_A_BRIEF = 12
_METHOD = (
    "A pilot of one technique is weighed on up to half of the assets, for up to 36 months or half "
    "of the years of service. What it buys is kept if you go on, and written off if you stop. "
    "Deciding now is taken as final."
)


@dataclass(frozen=True, eq=False, kw_only=True)
class Pilot(Result):
    """Whether to buy now, not at all, or only after a pilot."""

    title: str = "Pilot"
    appraisal: Appraisal
    section: Section
    basis: Result  # the decision or the plan that was weighed


def is_for_a_plan(project: Project) -> bool:
    """Whether it has techniques to buy, and no options that would buy them."""
    in_use = {name for lru in project.lrus for name in lru.techniques}
    return not project.options and any(each.name not in in_use for each in project.techniques)


def pilot_of_options(
    project: Project,
    progress: Progress,
    faults: int = USUAL_FAULTS,
    decision: Decision | None = None,
) -> Pilot:
    """`decision` is Decide's result for this project, if that is at hand.

    Like a plan it always uses Monte Carlo, without which a coverage catches all or nothing.
    """
    _check(faults)
    if not project.solution.monte_carlo:
        project, decision = with_solution(project, monte_carlo=True), None
    decision = decision or decide(project, progress.part(0, 0.8))
    prospects = prospects_of_options(project, decision, progress.part(0.8, 0.9))
    return _result(prospects, decision, SECTIONS["main"], faults, progress.part(0.9, 1))


def pilot_of_plan(
    project: Project,
    progress: Progress,
    faults: int = USUAL_FAULTS,
    costed: CostedChoices | None = None,
) -> Pilot:
    """Within the project's budgets and rules. An earlier costing is used if it fits."""
    _check(faults)
    planned = plan(project, progress.part(0, 0.3), costed)
    prospects = prospects_of_plan(project, planned, progress.part(0.3, 0.9))
    return _result(prospects, planned, PLAN, faults, progress.part(0.9, 1))


def dossier_of(project: Project, result: Pilot) -> Dossier:
    """Its brief, on one page."""
    pilot = result.data["pilot"]
    on_trial = [result.data["technique"]] if pilot else [x.name for x in project.techniques]
    names = {x["name"] for x in pilot["equipment"]} if pilot else {x.name for x in project.lrus}
    with plain_words(project):
        brief = Brief(
            title="Pilot or buy",
            verdict=without_advice(result.verdict),
            support=(*_assets_by_name(result), " ".join(for_the_reader(result.support))),
            figures=tuple(each for each in result.figures if each.headline),
            tables=tuple(each for each in result.tables if each.title == exhibits.PASS_MARKS),
            charts=result.charts[:1],
            chart=next(iter(result.charts), None),
            equipment=equipment_in_words(project.lrus),
            assumptions=assumptions_table(about_the_equipment(project, names, on_trial), None),
            warnings=for_the_reader(result.warnings),
            notes=result.notes,
            appraisal=result.appraisal,
            sheets=tuple(each for each in result.tables if each.title == exhibits.PASS_MARKS),
        )
        return Dossier(project, result.section, in_currency(brief, project), (result,), parts=None)


def _assets_by_name(result: Pilot) -> Iterator[str]:
    if pilot := result.data["pilot"]:
        names = (
            x["name"] if x["units"] == 1 else f"{x['name']} ({x['units']:,} units)"
            for x in pilot["equipment"]
        )
        yield f"Try it on {first_few(names, _MOST_NAMES_IN_A_BRIEF)}."


def _check(faults: int) -> None:
    if isinstance(faults, bool) or not isinstance(faults, int) or not 1 <= faults <= MOST_FAULTS:
        raise InputError(f"The faults to watch must be a whole number from 1 to {MOST_FAULTS:,}.")


def _result(
    prospects: Prospects, basis: Result, section: Section, faults: int, progress: Progress
) -> Pilot:
    techniques, weighed = prospects.techniques, []
    for done, technique in enumerate(techniques):
        weighed += designs(prospects.project, technique, step(progress, done, len(techniques)))
    verdict = PilotVerdict(prospects, weighed)
    parts = dict(sorted(prospects.parts.items(), key=lambda each: -each[1]))
    appraisal = verdict.appraisal
    return Pilot(
        verdict=headline(appraisal),
        support=appraisal.told_as("support"),
        figures=tuple(_figures(verdict, faults)),
        charts=tuple(_charts(verdict, parts, faults)),
        tables=tuple(_tables(verdict)),
        warnings=basis.warnings,
        notes=(basis_note(appraisal), _METHOD) if weighed else (basis_note(appraisal),),
        data={
            "advice": verdict.advice,
            "recommended": prospects.best_now.name,
            "technique": verdict.leading.name if verdict.leading else None,
            "faults": faults,
            "doubts": [{"name": label, "worth": worth} for label, worth in parts.items()],
            "pilot": _record(verdict),
            "samples": basis.data["samples"],
            "seed": basis.data["seed"],
        },
        appraisal=appraisal,
        section=section,
        basis=basis,
    )


def _figures(verdict: PilotVerdict, faults: int) -> Iterator[Figure]:
    prospects, best, worth = verdict.prospects, verdict.best, 0.0
    if best:
        yield Figure("pilot_cost", "Cost of the pilot", best.cost, MONEY, None, 0, True)
        yield Figure("pilot_gain", "Gain on deciding now", best.gain, MONEY, None, 0, True)
    whole, label = prospects.perfect_information, "Worth of knowing everything"
    yield Figure("perfect_information", label, whole, MONEY, None, 0, bool(prospects.parts))
    if leading := verdict.leading:
        worth = worth_of_faults(faults, exhibits.shares_caught(leading), leading.sequels.savings)
    label = f"Worth of watching {counted(faults, 'fault')}"
    yield Figure("value_of_faults", label, min(worth, whole), MONEY, None, 0, bool(leading))


def _charts(verdict: PilotVerdict, parts: dict[str, float], faults: int) -> Iterator[Chart]:
    leading = verdict.leading
    if leading and leading.worth_of_knowing:
        if own := [each for each in verdict.designs if each.technique is leading]:
            yield exhibits.gains_plot(own, verdict.best)
        yield exhibits.faults_plot(leading, faults)
    if len(parts) > 1 and any(parts.values()):
        yield exhibits.doubts_bars(parts)


def _tables(verdict: PilotVerdict) -> Iterator[Table]:
    if verdict.best and verdict.pass_mark:
        yield exhibits.pass_marks(verdict.best, verdict.pass_mark[1])
        yield exhibits.where(verdict.best)
    if len({each.technique for each in verdict.designs}) > 1:
        yield exhibits.best_of_each(verdict.designs, verdict.best)


def _record(verdict: PilotVerdict) -> dict[str, Any] | None:
    if not ((best := verdict.best) and verdict.pass_mark):
        return None
    catches, faults = verdict.pass_mark
    likely = range(min(round(best.faults + 6 * best.faults**0.5) + 6, COUNTS[-1] + 1))
    return {
        "assets": best.assets,
        "months": best.months,
        "equipment": [{"name": site.name, "units": units} for site, units in best.fitted],
        "expected_faults": best.faults,
        "catches": catches,
        "of_faults": faults,
        "pass_marks": [best.pass_mark(count) for count in likely],
    }
