"""A pilot's tables and charts."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import groupby

import numpy as np

from ...model.distributions import Floats
from ...model.results import Bars, BarSet, Cell, Column, Marker, Plot, Series, Table
from ...model.units import MONEY
from ...model.wording import capitalised, plural, titled
from .prospects import TechniqueOnTrial
from .search import PilotDesign
from .watching import COUNTS, worth_of_faults

PASS_MARKS, WHERE, BY_SIZE = "When to go on", "Where to try it", "Pilots against deciding now"
_MOST_DOUBTS = 10
_MOST_PASS_MARKS = 9
_LENGTHS_SHOWN = 6, 12, 24, 36


def shares_caught(technique: TechniqueOnTrial) -> Floats:
    """By draw, of the faults that it claims on all the assets that it could be tried on."""
    if not technique.sites:
        return technique.drawn.true
    faults = [site.units * site.faults[-1] for site in technique.sites]
    return np.asarray(np.average([x.catches for x in technique.sites], axis=0, weights=faults))


def pass_marks(design: PilotDesign, quoted: int) -> Table:
    """For the likely numbers of faults, and the one that the verdict quotes."""
    expected = min(design.faults, COUNTS[-1])
    spread = 2 * expected**0.5 + 1
    counts = range(min(max(round(expected - spread), 0), quoted), round(expected + spread) + 1)
    alike = groupby(sorted({*counts, quoted}), partial(_what_to_do, design))
    runs = [(list(own), cells) for cells, own in alike]
    note = (
        f"Count every real fault of a mode that {design.technique.name} claims to see. It is "
        "caught if its alarm came first, and in time for a planned job."
    )
    if len(runs) > _MOST_PASS_MARKS:
        step = math.ceil(len(runs) / _MOST_PASS_MARKS)
        runs = [run for place, run in enumerate(runs) if place % step == 0 or quoted in run[0]]
        note += " For other numbers, ask for the same share."
    return Table(
        PASS_MARKS,
        tuple(map(Column, ("Faults seen", "Go on if it catches", "Then choose", "Otherwise"))),
        tuple((" to ".join(map(str, sorted({x[0], x[-1]}))), *cells) for x, cells in runs),
        tuple(place for place, (own, _) in enumerate(runs) if quoted in own),
        note,
    )


def _what_to_do(design: PilotDesign, faults: int) -> tuple[str, str, str]:
    """The pass mark, the course if it is reached, and the course if not."""
    after = [design.technique.sequels.names[each] for each in design.sequels_after(faults)]
    if (mark := design.pass_mark(faults)) is None:
        return "Too few faults to go on", "", after[-1]
    go_on = design.technique.sequels.in_common or after[mark]
    if go_on == after[mark] != after[-1]:
        go_on += f"; from {after.index(after[-1]):,} caught, {after[-1]}"
    if mark == 0:
        return "Go on in any case", go_on, ""
    return f"At least {mark:,}", go_on, after[mark - 1]


def where(design: PilotDesign) -> Table:
    rows = zip(design.fitted, design.faults_by_site, strict=True)
    return Table(
        WHERE,
        (
            Column("Equipment"),
            Column("Units", "", 0),
            Column("Faults expected", "", 1),
            Column("Outlay", MONEY, 0),
        ),
        tuple((site.name, units, faults, units * site.outlay) for (site, units), faults in rows),
        note="Those that show most faults for their cost come first. Set-up costs are extra.",
    )


def best_of_each(designs: Sequence[PilotDesign], best: PilotDesign | None) -> Table:
    """Of each technique."""
    leaders = {each.technique: each for each in sorted(designs, key=lambda each: each.gain)}
    if best:
        leaders[best.technique] = best
    ranked = sorted(leaders.values(), key=lambda each: -each.gain)
    rows: list[tuple[Cell, ...]] = [
        (x.technique.name, x.assets, x.months, x.faults, x.cost, x.gain) for x in ranked
    ]
    return Table(
        "The best pilot of each technique",
        (
            Column("Technique"),
            Column("Units", "", 0),
            Column("Months", "", 0),
            Column("Faults expected", "", 1),
            Column("Cost", MONEY, 0),
            Column("Gain on deciding now", MONEY, 0),
        ),
        tuple(rows),
        (ranked.index(best),) if best else (),
    )


def gains_plot(designs: Sequence[PilotDesign], best: PilotDesign | None) -> Plot:
    """Of one technique's pilots."""
    technique = designs[0].technique
    lengths = {x.months for x in designs if x.months in _LENGTHS_SHOWN or x is best}

    def lines() -> Iterator[Series]:
        for months in sorted(lengths or {designs[0].months}):
            own = [each for each in designs if each.months == months]
            sizes, gains = [x.assets for x in own], [x.gain for x in own]
            yield Series(f"{months} months", sizes, gains, "line" if len(own) > 1 else "points")

    markers = [Marker("Deciding now", y=0.0)]
    if best:
        markers.append(Marker("Best", best.assets, best.gain))
    return Plot(
        BY_SIZE,
        f"{capitalised(plural(technique.noun))} on which {technique.name} is tried",
        titled("Gain", MONEY),
        tuple(lines()),
        tuple(markers),
        note="On average, after the pilot's cost and the savings that it puts off.",
    )


def faults_plot(technique: TechniqueOnTrial, faults: int) -> Plot:
    counts = np.unique(np.r_[0:6, np.linspace(0, max(30, faults), 21).round(), faults].astype(int))
    shares, savings = shares_caught(technique), technique.sequels.savings
    worth = [worth_of_faults(count, shares, savings) for count in counts.tolist()]
    return Plot(
        "What watching faults is worth",
        f"Real faults watched with {technique.name}",
        titled("Worth", MONEY),
        (Series("Before costs", counts.tolist(), worth),),
        (Marker("Knowing its coverage exactly", y=technique.worth_of_knowing),),
        note="As if the faults came at once, and the pilot cost nothing.",
    )


def doubts_bars(parts: Mapping[str, float]) -> Bars:
    labels = list(parts)[:_MOST_DOUBTS]
    return Bars(
        "What to find out first",
        "Doubt",
        titled("Worth of knowing it", MONEY),
        tuple(labels),
        (BarSet("Worth of knowing it", [parts[label] for label in labels]),),
        horizontal=True,
        note="Each by itself. They need not add up to the worth of knowing everything.",
    )
