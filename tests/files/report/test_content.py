"""What a brief and a full report hold, and what they leave out."""

import re
from dataclasses import replace

import numpy as np
import pytest

from phmroi_gui import reporting
from phmroi_gui.files.report.blocks import Text
from phmroi_gui.files.report.content import build_report
from phmroi_gui.files.report.flat import shows_nothing
from phmroi_gui.files.result_tables import amount, cell_text
from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.findings import without_advice
from phmroi_gui.model.life_fit import FitLine, LifeFit
from phmroi_gui.model.modes import FailureMode
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.results import Bars, BarSet, Column, Figure, Plot, Series, Table
from phmroi_gui.model.studies import BreakEven, Compare, Optimize, Studies
from phmroi_gui.model.units import MONEY
from phmroi_gui.studies.catalog import SECTIONS
from phmroi_gui.studies.dossier import PARTS
from tests.studies.brief.cases import example, pumps


def dossier(project, parts=tuple(PARTS)):
    return reporting.run_for(["report.pdf"], project, SECTIONS["main"], parts, Progress())


def texts(blocks, style=None):
    return [x.text for x in blocks if isinstance(x, Text) and style in (None, x.style)]


def test_the_brief_is_signed_and_has_every_warning_and_no_more_sections():
    found = dossier(pumps(), None)
    report = build_report(found)
    assert report.brief[1].text.endswith("10 stations over 9 years: Pump")
    assert report.brief[2].text == "Prepared by Asset team, Spring"
    assert "=1+1 costs $5." in texts(report.brief, "body")
    assert (
        texts(report.brief, "warning") == [*map(without_advice, found.analyses[0].warnings)] != []
    )
    assert not report.rest


def test_a_full_report_has_no_internal_name_search_log_or_second_figure():
    studies = Studies(
        optimize=Optimize(variable="prognostic-distance"),
        compare=Compare(as_entered=True),
        break_even=BreakEven(input="system.socket-cost", output="mean_saving"),
    )
    found = dossier(
        replace(example("avionics", samples=200), studies=studies), ("studies", "inputs")
    )
    blocks = build_report(found).rest
    tables = [each for each in blocks if isinstance(each, Table)]
    assert not re.search(r"socket-cost|mean_saving|Values tried", repr((texts(blocks), tables)))
    assert "Recurring Cost per Socket" in repr(tables[-1].rows)
    roi, decision = found.analyses
    costs = [each["mean_cost_as_entered"] for each in found.studies[:2]]
    costs += [x["mean_life_cycle_cost"] for x in decision["options"] if x["investment"]]
    assert costs == pytest.approx([roi["mean_life_cycle_cost"]] * 3, rel=1e-12)


def test_options_are_listed_by_label_and_an_roi_of_nothing_is_left_out():
    blocks = build_report(dossier(pumps())).rest
    assert texts(blocks, "section") == [
        "Behind the brief",
        "Decision",
        "Inputs",
        "Assumptions and method",
    ]
    changes = next(x for x in blocks if getattr(x, "title", "") == "What each option changes")
    assert ("=Watch", "Recurring Cost per Socket", "12,000", "CHF") in changes.rows


def test_the_fitted_life_of_a_mode_is_reported():
    life = Weibull(2, 3000)
    line = FitLine(centre=np.log(3000), spread=0.5, centre_error=0.1)
    fit = LifeFit(failures=25, suspensions=7, source="log.csv", life=life, lines=(line,))
    seal = FailureMode(name="Seal", time_to_failure=life, life_fit=fit)
    project = paths.replace(pumps(), {("lrus", 0, "modes"): (seal,)})
    _, table, plot = build_report(dossier(project, ("fit",))).rest
    assert table.rows[0][:4] == ("Pump: Seal", "log.csv", 25, 7)
    assert table.rows[0][5] == pytest.approx(3000 * np.pi**0.5 / 2) and "Seal" in plot.title


def test_a_fitted_life_gets_its_section():
    life = Weibull(2, 3000)
    line = FitLine(centre=np.log(3000), spread=0.5, centre_error=0.1)
    fit = LifeFit(failures=25, suspensions=7, source="log.csv", life=life, lines=(line,))
    changes = {("lrus", 0, "time_to_failure"): life, ("lrus", 0, "life_fit"): fit}
    report = build_report(dossier(paths.replace(pumps(), changes), ("fit",)))
    heading, table, plot = report.rest
    assert heading.text == PARTS["fit"] and table.rows[0][:4] == ("Pump", "log.csv", 25, 7)
    curve = plot.series[0]
    assert curve.y == pytest.approx(100 * -np.expm1(-((curve.x / 3000) ** 2)))
    assert "Fitted to 25 failures in log.csv" in repr(report.brief)


@pytest.mark.parametrize(
    ("chart", "empty"),
    [
        (Plot("", "", "", (Series("", [0, 1, 2], [5, 5, 5]),)), True),
        (Plot("", "", "", (Series("", [0, 1], [5, 5]), Series("", [0, 1], [6, 6]))), False),
        (Plot("", "", "", (Series("", [0, 1, 2], [0, 9], "histogram"),)), True),
        (Plot("", "", "", (Series("", [0, 1, 2], [9, 9], "histogram"),)), False),
        (Bars("", "", "", ("a", "b"), (BarSet("", [0, 0]),)), True),
        (Bars("", "", "", ("a", "b", "c"), (BarSet("", [7e5, 5e-5, 7e5]),), "waterfall"), True),
        (Bars("", "", "", ("a", "b", "c"), (BarSet("", [7, -2, 5]),), "waterfall"), False),
    ],
)
def test_a_chart_that_shows_nothing_is_known(chart, empty):
    assert shows_nothing(chart) is empty


def test_an_unknown_section_is_refused_with_the_nearest_name(tmp_path):
    with pytest.raises(InputError, match=r"No section is called 'input'.*inputs"):
        reporting.report(pumps(), tmp_path / "r.csv", sections=["input"])


def test_small_money_has_no_exponent():
    column = Column("Cost", MONEY.per("hour"))
    assert [cell_text(column, x) for x in (5.534e-5, 3e-13, 0.25)] == ["0.0000553", "0", "0.25"]
    assert amount(Figure("cost", "Cost", 5.536e-5, MONEY))[0] == "$0.0000554"
