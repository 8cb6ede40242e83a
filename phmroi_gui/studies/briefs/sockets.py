"""The main workspace's brief, which rests on Decide."""

from collections.abc import Iterator

from ...model.approaches import APPROACHES
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Table
from ...model.units import PERCENT
from ...model.wording import amount, counted, listed, shared_decimals
from ..business_case import exhibits
from ..business_case.case import Brief, Comparison
from ..fit.doubt import current_fit, mean_life_range, outdated_fits
from ..sockets.decision.decide import Decision, decide
from ..sockets.decision.weighing import Outcome
from ..sockets.figures import whole_fleet
from ..sockets.verdict import UNTIL_SURE
from .socket_knobs import what_would_change

analyse = decide


def brief(project: Project, decision: Decision, progress: Progress) -> Brief:
    found = decision.comparison
    rise = project.solution.escalation_rate
    prices = f" Prices rise by {100 * rise:g}% a year." if rise else ""
    return Brief(
        verdict=decision.verdict.replace(f" {UNTIL_SURE}", ""),  # the reader runs nothing
        figures=exhibits.headlines(found),
        notes=(exhibits.basis_note(found) + prices,),
        comparison=found,
        findings=tuple(_what_it_means(decision.standings.chosen)),
        details=(_service_table(decision),),
        turning=what_would_change(decision.standings, progress),
        sureness=tuple(_sureness(project, decision, found)),
        timing="Each cost is discounted from the day on which it falls. Yearly costs fall on the "
        "first day of their year.",
    )


def _what_it_means(chosen: Outcome) -> Iterator[str]:
    """An option for several parts has a name that cannot say how each is maintained."""
    lrus = chosen.case.lrus
    by_approach: dict[str, list[str]] = {}
    for lru in lrus:
        by_approach.setdefault(APPROACHES[lru.approach].name.lower(), []).append(lru.name)
    if len(lrus) > 1:
        said = "; ".join(f"{how} for {listed(names, 6)}" for how, names in by_approach.items())
        yield f"How the parts are maintained under {chosen.name}: {said}."


def _service_table(decision: Decision) -> Table:
    """What the money leaves unsaid, for today, the recommended option and its nearest rival."""
    standings = decision.standings
    scale, whole = whole_fleet(standings.today.case)
    leading = dict.fromkeys((standings.chosen, standings.runner_up, standings.today))
    shown = [each for each in leading if each is not None]
    failures = [(each.figures["failures"].value or 0.0) * scale for each in shown]
    available = [each.figures["mean_availability_percent"] for each in shown]
    columns = (
        Column("Option"),
        Column("Failures in service", "", 0 if max(failures) >= 20 else 2),
        Column("Availability", PERCENT, shared_decimals(x.decimals or 0 for x in available)),
    )
    rows = tuple(
        (each.name, count, figure.value)
        for each, count, figure in zip(shown, failures, available, strict=True)
    )
    note = f"Expected for {whole} over the whole period. Availability counts unplanned stops only."
    return Table("Failures and availability", columns, rows, note=note)


def _sureness(project: Project, decision: Decision, found: Comparison) -> Iterator[str]:
    if project.solution.monte_carlo:
        runs = f"{decision.data['samples']:,} simulated service lives"
        yield from exhibits.sampling_sureness(found, decision.standings.conclusive, runs)
    else:
        yield "Every input was held at one value, so nothing shows how much chance could change."
    chosen = decision.appraisals[found.chosen]
    if chosen.chance_of_best is not None:
        yield (
            f"Allowing for the inputs that are in doubt, {chosen.name} is the cheapest option in "
            f"{chosen.chance_of_best:.0%} of the cases tried."
        )
    else:
        yield "No input was marked as in doubt. Check first those that would change the decision."
    fitted = [(lru, fit) for lru in project.lrus if (fit := current_fit(lru))]
    if fitted:
        lru, fit = min(fitted, key=lambda pair: pair[1].failures)
        low, high = (amount(end) for end in mean_life_range(fit))
        yield (
            f"The life of {lru.name} is fitted to {counted(fit.failures, 'failure')} in service, "
            f"which put its mean between {low} and {high} hours."
        )
    yield from outdated_fits(project.lrus)
