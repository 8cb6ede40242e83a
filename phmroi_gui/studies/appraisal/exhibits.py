"""An appraisal's headline figures, table and cash flow chart, for any workspace."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...model.results import Cell, Column, Figure, Marker, Plot, Series, Table
from ...model.units import MONEY, PERCENT
from ...model.wording import capitalised, counted, titled
from .appraisal import Appraisal
from .cash import MONTHS
from .returns import Returns
from .risk import chance_figure, long_shot

HIGHEST_IRR = 200  # percent; above it the figure says more of a small outlay than of the return
_MOST_OPTIONS = 8
_MOST_CURVES = 4


def headline_figures(appraisal: Appraisal, otherwise: Sequence[Figure] = ()) -> tuple[Figure, ...]:
    """Of the recommended option. If that is today's or has no NPV, those among `otherwise`."""
    chosen, places = appraisal.chosen, appraisal.decimals
    if chosen is appraisal.today or chosen.npv is None:
        return tuple(each for each in otherwise if each.headline)
    npv = Figure("npv", "Net present value (NPV)", chosen.npv, MONEY, None, places, True)
    figures = [
        replace(npv, doubt_range=chosen.npv_range),
        Figure("outlay", "Outlay on the first day", chosen.outlay, MONEY, None, places, True),
    ]
    if long_shot(chosen):  # an IRR or a payback year would read as a promise
        return (*figures, *filter(None, [chance_figure(chosen)]))
    if chosen.outlay:
        figures += (each for each in quickness_figures(chosen) if each.value is not None)
    return tuple(figures)


def quickness_figures(option: Returns) -> Iterator[Figure]:
    """Its IRR and payback. They are shown large only for an outlay that is likely to come back."""
    large = (option.outlay or 0.0) > 0 and not long_shot(option)
    irr = None if option.irr is None else 100 * option.irr
    label, has_irr = "Internal rate of return (IRR)", large and irr is not None
    yield Figure("irr_percent", label, irr, PERCENT, None, 0, has_irr, ceiling=HIGHEST_IRR)
    year, months = option.payback_year, _months_to_pay_back(option)
    in_years = large and bool(year) and not months
    yield Figure("payback_year", "Pays back in year", year, "", None, 0, in_years)
    if large and months:
        unit = "month" if months == 1 else "months"
        yield Figure("payback_month", "Pays back in", months, unit, None, 0, True)


def payback_in_words(option: Returns) -> str:
    """Such as "in 14 months". Empty without an outlay, or if that never comes back."""
    if (option.outlay or 0.0) <= 0 or not (year := option.payback_year):
        return ""
    months = _months_to_pay_back(option)
    return f"in {counted(months, 'month')}" if months else f"in year {year}"


def _months_to_pay_back(option: Returns) -> int | None:
    """If that takes under two years."""
    month = option.payback_month
    return month if month and month < 2 * MONTHS else None


def remark_on(appraisal: Appraisal, option: Returns) -> str:
    parts = []
    if option is appraisal.chosen:
        parts.append("recommended")
    if option is appraisal.today:
        parts.append("today")
    return capitalised(
        "; ".join(filter(None, (*parts, option.course.setting, option.course.remark)))
    )


def if_discounted(appraisal: Appraisal, words: str = ", discounted") -> str:
    return words if appraisal.period and appraisal.period.rate else ""


def options_table(appraisal: Appraisal) -> Table | None:
    """The best few options, and always today's and the recommended one.

    None where they have neither NPVs nor remarks to tell them apart.
    """
    ranked, always = appraisal.ranked, (appraisal.today, appraisal.chosen)
    shown = [each for place, each in enumerate(ranked) if place < _MOST_OPTIONS or each in always]
    marked = (shown.index(appraisal.chosen),)
    if not any(each.npv for each in ranked):
        if len(ranked) == 1 or not all(remark_on(appraisal, each) for each in ranked):
            return None
        remarks = tuple((each.name, remark_on(appraisal, each)) for each in shown)
        return Table("The options", (Column("Option"), Column("Remark")), remarks, marked)
    columns = (
        Column("Option"),
        Column("Outlay", MONEY, appraisal.decimals),
        Column("NPV", MONEY, appraisal.decimals),
        Column("IRR", PERCENT, 0, HIGHEST_IRR),
        Column("Payback year", "", 0),
        Column("Remark"),
    )
    note = (
        f"Net present value (NPV) is what an option saves against {appraisal.today.name}, after "
        f"its own costs{if_discounted(appraisal, ' and discounted')}. The internal rate of return "
        "(IRR) is the discount rate at which that saving would be 0."
    )
    if left_out := len(ranked) - len(shown):
        note += f" The workbook has {left_out:,} more."
    rows = tuple(_option_row(appraisal, each) for each in shown)
    return Table("The options", columns, rows, marked, note)


def _option_row(appraisal: Appraisal, option: Returns) -> tuple[Cell, ...]:
    irr: Cell = None
    year: Cell = None
    if option.flows and (option.outlay or 0.0) > 0:
        irr = "none" if option.irr is None else 100 * option.irr
        year = option.payback_year or "never"
    return option.name, option.outlay, option.npv, irr, year, remark_on(appraisal, option)


def charted(appraisal: Appraisal) -> list[Returns]:
    """The options whose cash flows are drawn. One that loses far more would flatten the others."""
    if not (featured := appraisal.featured) or not featured.flows:
        return []
    npv = featured.npv or 0.0
    floor = min(npv, 0.0) - max(abs(npv), featured.outlay or 0.0)
    others = (x for x in appraisal.ranked if x is not featured and x.npv and x.npv >= floor)
    return [featured, *others][:_MOST_CURVES]


def cash_flow_plot(appraisal: Appraisal) -> Plot | None:
    if not (period := appraisal.period) or not (shown := charted(appraisal)):
        return None
    years = np.minimum(np.arange(period.count + 1.0), period.years)
    at_start = (1 + period.rate) ** period.base_year
    series = tuple(
        Series(x.name, years, np.r_[-(x.outlay or 0.0) * at_start, x.discounted.cumsum()])
        for x in shown
    )
    first, markers = shown[0], [Marker("", y=0.0)]
    if (when := payback_in_words(first)) and (year := first.payback_year):
        months = _months_to_pay_back(first)
        who = "Pays" if first is appraisal.chosen else f"{first.name} pays"
        markers.append(Marker(f"{who} back {when}", x=months / MONTHS if months else years[year]))
    against = f"Against {appraisal.today.name}{if_discounted(appraisal)}."
    if len(shown) == 1:
        note = f"Of {first.name}. {against} The line starts at its outlay and ends at its NPV."
    else:
        note = f"{against} Each line starts at its outlay and ends at its NPV."
    return Plot(
        "Cumulative cash flow",
        "Years from the start",
        titled("Saved so far", MONEY),
        series,
        tuple(markers),
        note=note,
    )
