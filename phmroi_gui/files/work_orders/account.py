"""How a table of work orders was read, and what to doubt in it, in words."""

from collections import Counter
from collections.abc import Mapping, Sequence

from ...model.errors import quoted
from ...model.modes import OTHER
from ...model.numbers import readable
from ...model.wording import counted, listed
from ...studies.fit import ObservedLife
from ...studies.work_orders.history import Job, WatchedDays, Work
from ...studies.work_orders.service import PartService
from ..tables import dates
from ..tables.grid import Value, as_text
from ..tables.roles import listed as listed_columns
from .choices import OrderChoices
from .rows import KeptOrders

SHORT_HOURS = 48
_MANY_SHORT = 0.1
_MEANT = {
    Work.FAILURE: "Failures",
    Work.REPLACEMENT: "Planned replacements, which end a life as a suspension",
    Work.PLANNED: "Planned jobs, which end no life",
    Work.INSPECTION: "Inspections and other work, which end no life",
}
_USES = {
    "group": "Parts",
    "mode": "Failure modes",
    "cost": "Costs",
    "downtime": "Downtimes",
    "finish": "Downtimes",
    "clock": "Times of day",
    "finish_clock": "Those of the return to service",
}


def gaps_of(kept: KeptOrders) -> str:
    """Such as "between the dates in 'Date' for each 'Asset'"."""
    said = f"between the dates in {quoted(kept.column_roles.by_role['time'].title)}"
    if unit := kept.column_roles["unit"]:
        said += f" for each {quoted(unit.title)}"
    return said


def first_sentence(
    between: str, services: Sequence[PartService], running: int, to_date: float | None
) -> str:
    gaps = sum(len(each.gaps) for each in services) - running
    said = f"{counted(gaps, 'gap')} {between}"
    if running:
        when = "at the last date" if to_date is None else f"on {dates.spelt(to_date)}"
        said += f", and {running:,} still running {when}"
    if from_start := [each for each in services if each.first_lives]:
        lives = sum(life.units for each in from_start for life in each.first_lives)
        unfailed = sum(each.unfailed for each in from_start)
        said += (
            f"; also {lives:,.0f} from the start of the period, of which {unfailed:,} never failed"
        )
    return f"{said}."


def rows_note(kept: KeptOrders, counts: Mapping[str, int], period: WatchedDays) -> str:
    """`counts` has the rows that were read, and those that each choice then took away."""
    said = "; ".join(f"{count:,} {what}" for what, count in counts.items() if count)
    note = f"From {dates.spelt(period.start)} to {dates.spelt(period.end)}: {said}."
    if (order := kept.rows.cells.date_order) != "ymd":
        note += f" Dates have the {dates.ORDERS[order].lower()}."
    return note


def columns_note(kept: KeptOrders, meant: Mapping[Value, Work]) -> str:
    column_roles, said = kept.column_roles, []
    if status := column_roles["status"]:
        for work, label in _MEANT.items():
            if kinds := [as_text(kind) for kind in meant if meant[kind] is work]:
                said.append(f"{label}: {listed(kinds, 8)} in {status.name}.")
    unused = [c for c in column_roles.free if c.index not in kept.filter.kept]
    by_words = {"group": kept.parts, "mode": kept.modes}
    for key, use in _USES.items():
        if by_words.get(key):
            said.append(f"{use} are from the words in {column_roles.by_role['description'].name}.")
        elif (column := column_roles[key]) and not (
            key == "finish" and column_roles.has("downtime")
        ):
            said.append(f"{use} are from {column.name}.")
    if unused:
        said.append(f"Not used: {listed_columns(unused)}.")
    return " ".join(said)


def word_warnings(kept: KeptOrders) -> list[str]:
    said = []
    for noun, groups in (("part", kept.parts), ("mode", kept.modes)):
        if groups is None:
            continue
        if absent := [name for name, orders in groups.orders.items() if not orders]:
            said.append(f"No order that is kept went to the {noun} {listed(absent)}.")
        if groups.with_several:
            said.append(
                f"{counted(groups.with_several, 'order')} had the words of more than one {noun}. "
                "Each went to the one that was chosen first."
            )
    return said


def kind_warnings(
    kept: KeptOrders, meant: Mapping[Value, Work], jobs: Sequence[Job], choices: OrderChoices
) -> list[str]:
    counts, status = Counter(job.work for job in jobs), kept.column_roles["status"]
    if status is None:
        if choices.only:
            return []
        return ["No column gives the kind of work, so every order counts as a failure."]
    if len(meant) == 1 and choices.failed is None and status.index not in kept.filter.kept:
        return [f"Every order has the same kind of work in {status.name}."]
    if counts[Work.REPLACEMENT] and choices.replaced is None:
        return [
            f"{counted(counts[Work.REPLACEMENT], 'row')} with no failure ended a life, as a "
            "planned replacement does. If some are inspections, list only the others as replaced."
        ]
    if counts[Work.PLANNED] and choices.planned is None and choices.replaced is None:
        return [
            f"{counted(counts[Work.PLANNED], 'planned job')} ended no life. If a kind of work "
            "renews the part, mark it as a replacement; if it only inspects, its cost is not that "
            "of a planned job."
        ]
    return []


def short_gap_warnings(
    lives: Sequence[ObservedLife], same_time: int, choices: OrderChoices
) -> list[str]:
    """`same_time` is how many orders were merged with one of the very same date."""
    if choices.merge_within is not None:
        return []
    said = []
    gaps = [life.lower for life in lives if life.failed and life.part != OTHER]
    short = sum(gap * 24 <= SHORT_HOURS + 1e-6 for gap in gaps)
    if short >= max(_MANY_SHORT * len(gaps), 2):
        said.append(
            f"{short:,} of the {len(gaps):,} gaps are of {SHORT_HOURS} hours or less. If these are "
            "follow-up orders for one breakdown, they make wear-out look like early failure: "
            f"merge orders within {SHORT_HOURS} hours."
        )
    if same_time:
        said.append(
            f"{counted(same_time, 'order')} with no time since the one before counted as the same "
            "event. If they are of other parts, group the orders into parts."
        )
    return said


def cost_warnings(kept: KeptOrders, jobs: Sequence[Job], credits: int) -> list[str]:
    if not kept.column_roles.has("cost"):
        return []
    said = []
    if unknown := sum(job.cost <= 0 for job in jobs):
        said.append(
            f"{unknown:,} of {counted(len(jobs), 'job')} "
            f"({readable(100 * unknown / len(jobs), 0)}%) record no cost. That is taken as "
            "unknown, not free: the mean costs are those of the others."
        )
    if credits:
        said.append(
            f"A cost below 0, on {counted(credits, 'order')}, was taken as a credit. It lowers "
            "the totals, and the cost of an event that it is merged into."
        )
    return [" ".join(said)] if said else []
