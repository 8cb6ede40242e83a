"""A comparison's recommendation, headline figures, table and charts, for any workspace."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...model.numbers import readable
from ...model.results import Bars, BarSet, Cell, Column, Figure, Marker, Plot, Series, Table
from ...model.units import MONEY, PERCENT
from ...model.wording import capitalised, in_round_numbers, money, money_decimals, titled
from .case import Comparison, Course

_MOST_OPTIONS = 8
_MOST_CURVES = 4
_MOST_BARS = 8
_SLIGHT = 0.005  # of the largest bar


def decimals_of(found: Comparison) -> int:
    return money_decimals(max(abs(each.npv or 0.0) for each in found.courses))


def recommendation(found: Comparison) -> str:
    today, chosen = found.courses[found.today], found.courses[found.chosen]
    if chosen is today:
        return f"Stay with {today.name}."
    said = f"Choose {chosen.name}."
    if chosen.npv is None:
        return said
    over = f"Over {found.period.in_words} it" if found.period else "It"
    saving = f"{in_round_numbers(chosen.npv)} net on {found.whole}"
    said += f" {over} saves {saving} against {today.name}"
    if not chosen.outlay or chosen.outlay < 0:
        return f"{said}, with no outlay."
    said += f", for an outlay of {in_round_numbers(chosen.outlay)}"
    year = chosen.payback_year(found.period)
    return f"{said}, and pays back in year {year}." if year else f"{said}."


def headlines(found: Comparison, otherwise: Sequence[Figure] = ()) -> tuple[Figure, ...]:
    """Of the recommended option. If that is today's or has no NPV, those among `otherwise`."""
    chosen, places = found.courses[found.chosen], decimals_of(found)
    if found.chosen == found.today or chosen.npv is None:
        return tuple(each for each in otherwise if each.headline)
    irr = None if chosen.irr is None or not chosen.outlay else 100 * chosen.irr
    year = chosen.payback_year(found.period) if chosen.outlay else None
    every = (
        Figure("npv", "Net present value (NPV)", chosen.npv, MONEY, None, places, True),
        Figure("outlay", "Outlay on the first day", chosen.outlay, MONEY, None, places, True),
        Figure("irr_percent", "Internal rate of return (IRR)", irr, PERCENT, None, 0, True),
        Figure("payback_year", "Pays back in year", year, "", None, 0, True),
    )
    return tuple(each for each in every if each.value is not None)


def remark_on(found: Comparison, place: int) -> str:
    parts = ["recommended"] * (place == found.chosen) + ["today"] * (place == found.today)
    return capitalised("; ".join(filter(None, (*parts, found.courses[place].remark))))


def if_discounted(found: Comparison, words: str = ", discounted") -> str:
    return words if found.period and found.period.rate else ""


def tables(found: Comparison) -> tuple[Table, ...]:
    """None where the options have neither NPVs nor remarks to tell them apart."""
    described = all(remark_on(found, place) for place in range(len(found.courses)))
    telling = described or any(each.npv for each in found.courses)
    return (options_table(found),) if telling and len(found.courses) > 1 else ()


def options_table(found: Comparison) -> Table:
    """The best few options, and always today's and the recommended one."""
    places, today = decimals_of(found), found.courses[found.today]
    columns = (
        Column("Option"),
        Column("Outlay", MONEY, places),
        Column("NPV", MONEY, places),
        Column("IRR", PERCENT, 0),
        Column("Payback year", "", 0),
        Column("Remark"),
    )

    def row(place: int) -> tuple[Cell, ...]:
        each = found.courses[place]
        irr: Cell = None
        year: Cell = None
        if each.flows and each.npv:
            irr = "none" if each.irr is None else 100 * each.irr
            year = each.payback_year(found.period) or "never"
        return each.name, each.outlay, each.npv, irr, year, remark_on(found, place)

    every = range(len(found.courses))
    shown = sorted({*every[:_MOST_OPTIONS], found.today, found.chosen})
    note = (
        f"Net present value (NPV) is what an option saves against {today.name}, after its own "
        f"costs{if_discounted(found, ' and discounted')}. The internal rate of return (IRR) is "
        "the discount rate at which that saving would be 0."
    )
    if left_out := len(every) - len(shown):
        note += f" The workbook has {left_out:,} more."
    rows, marked = tuple(map(row, shown)), (shown.index(found.chosen),)
    if not any(each.npv for each in found.courses):
        names = tuple((each[0], each[-1]) for each in rows)
        return Table("The options", (columns[0], columns[-1]), names, marked)
    return Table("The options", columns, rows, marked, note)


def charts(found: Comparison) -> tuple[Plot | Bars, ...]:
    return tuple(filter(None, (cash_flow_plot(found), saving_bars(found))))


def charted(found: Comparison) -> list[Course]:
    """The courses whose cash flows are drawn. One that loses far more would flatten the others."""
    if found.featured is None or not (featured := found.courses[found.featured]).flows:
        return []
    floor = min(featured.npv or 0.0, 0.0) - max(abs(featured.npv or 0.0), featured.outlay or 0.0)
    others = (x for x in found.courses if x is not featured and x.flows and x.npv)
    return [featured, *(x for x in others if (x.npv or 0.0) >= floor)][:_MOST_CURVES]


def cash_flow_plot(found: Comparison) -> Plot | None:
    if not (period := found.period) or not (shown := charted(found)):
        return None
    years = np.minimum(np.arange(period.count + 1.0), period.years)
    at_start = (1 + period.rate) ** period.base_year
    series = tuple(
        Series(x.name, years, np.r_[-(x.outlay or 0.0) * at_start, x.discounted(period).cumsum()])
        for x in shown
    )
    markers = [Marker("", y=0.0)]
    if shown[0].outlay and (year := shown[0].payback_year(period)):
        who = "Pays" if found.featured == found.chosen else f"{shown[0].name} pays"
        markers.append(Marker(f"{who} back in year {year}", x=float(years[year])))
    note = (
        f"Against {found.courses[found.today].name}{if_discounted(found)}. Each line starts at "
        "its outlay and ends at its NPV."
    )
    if len(shown) == 1:
        note = f"Of {shown[0].name}. {note.replace('Each line', 'The line')}"
    return Plot(
        "Cumulative cash flow",
        "Years from the start",
        titled("Saved so far", MONEY),
        series,
        tuple(markers),
        note=note,
    )


def adding_up(values: Sequence[float], total: float, places: int) -> list[float]:
    """Rounded so that they add up to the rounded total. None moves by more than a last digit."""
    unit = 10.0**-places
    counts = [round(each / unit) for each in values]
    short = round(round(total, places) / unit) - sum(counts)
    side = 1 if short > 0 else -1
    nearest = sorted(range(len(values)), key=lambda at: side * (counts[at] - values[at] / unit))
    for at in nearest[: abs(short)]:
        counts[at] += side
    return [round(count * unit, places) for count in counts]


def saving_lines(found: Comparison) -> list[tuple[str, float]]:
    """The largest differences from today, from the greatest saving to the greatest cost."""
    largest = max((abs(value) for _, value in found.savings), default=0.0)
    if found.featured is None or not largest:
        return []
    lines = [line for line in found.savings if abs(line[1]) > 1e-9 * largest]
    lines.sort(key=lambda line: -abs(line[1]))
    kept = [line for line in lines[: _MOST_BARS - 1] if abs(line[1]) >= _SLIGHT * largest]
    rest = lines[len(kept) :]
    if len(rest) == 1:
        kept, rest = lines, []
    kept.sort(key=lambda line: -line[1])
    kept += [("All else", sum(value for _, value in rest))] if rest else []
    total = found.courses[found.featured].npv or 0.0
    values = adding_up([value for _, value in kept], total, decimals_of(found))
    return [(label, value) for (label, _), value in zip(kept, values, strict=True)]


def saving_bars(found: Comparison) -> Bars | None:
    if found.featured is None or len(lines := saving_lines(found)) < 2:
        return None
    featured, (labels, values) = found.courses[found.featured], zip(*lines, strict=True)
    gains = found.featured == found.chosen
    return Bars(
        "Where the saving comes from" if gains else f"What {featured.name} would save and cost",
        "",
        titled("Saved (+) or spent (−)", MONEY),
        (*labels, "Net (NPV)"),
        (BarSet("", [*values, round(featured.npv or 0.0, decimals_of(found))]),),
        horizontal=True,
        note=f"{featured.name} against {found.courses[found.today].name}{if_discounted(found)}. "
        "The bars add up to the last one.",
    )


def sampling_sureness(found: Comparison, conclusive: bool, runs: str) -> Iterator[str]:
    """`runs` is what was simulated, such as "10,000 simulated lives"."""
    if found.featured is not None and (each := found.courses[found.featured]).interval:
        low, high = (money(end, decimals_of(found)) for end in each.interval)
        yield (
            f"From {runs}, the NPV of {each.name} is between {low} and {high} with 95% "
            "confidence, if the inputs are right."
        )
    if conclusive:
        yield "More simulation is unlikely to change the recommendation."
    else:
        yield "The simulation does not settle the choice: treat the recommendation as provisional."


def basis_note(found: Comparison) -> str:
    if not (period := found.period):
        return f"Money is for {found.whole}, and is not discounted, since no years are entered."
    said = f"Money is for {found.whole} over {period.in_words}"
    if not period.rate:
        return f"{said}, and is not discounted."
    to = f"year {period.base_year:g}" if period.base_year else "the first day"
    return f"{said}, discounted to {to} at {readable(100 * period.rate)}% a year."
