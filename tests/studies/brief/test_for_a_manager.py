"""A brief names the equipment and its assumptions, and never addresses the program's operator."""

import re
from dataclasses import replace

import openpyxl
import pytest

from phmroi_gui.files import project_xml
from phmroi_gui.files.opening import section_of
from phmroi_gui.files.report.blocks import Headlines, Text
from phmroi_gui.files.report.content import build_report
from phmroi_gui.files.result_tables import amount, cell_text
from phmroi_gui.model.findings import advised, run_together, without_advice
from phmroi_gui.model.results import Table
from phmroi_gui.studies.dossier import Dossier

from .cases import PUMPS, briefed, example, pump_npv, pumps
from .test_other_briefs import fleet, tree

TO_THE_OPERATOR = re.compile(
    r"\b(Press|[Ee]nter|Raise|Tick|Untick|Check|Set (the|it)|Use|Run (Until|Doubt|more)|Mark"
    r"|Replace them|your doubts|INF|[Ss]ockets?|[Ss]ustainment)\b|--[a-z]|<[a-z-]+>"
)
TOO_MANY_DIGITS = re.compile(r"(?:[$€]|CHF )([\d,]+)")


def words_of(brief, project):
    """Its sentences and cards, and then its tables."""
    report = build_report(Dossier(project, section_of(project), brief, parts=None))
    said = [each.text for each in report.brief if isinstance(each, Text)]
    said += [amount(x)[0] for y in report.brief if isinstance(y, Headlines) for x in y.figures]
    tables = [each for each in report.brief if isinstance(each, Table)]
    cells = [x for y in tables for row in y.rows for x in map(cell_text, y.columns, row)]
    return " ".join(said), " ".join([*cells, *(each.note for each in tables)])


def with_warnings():
    return replace(pumps(monte_carlo=True, samples=50, false_alarms_per_year=1), noun="")


CASES = {
    "pumps": pumps,
    "warnings": with_warnings,
    "tree": tree,
    "fleet": fleet,
    "requirements": lambda: example("requirements"),
    "repair-scenarios": lambda: example("repair-scenarios"),
}


@pytest.mark.parametrize("case", CASES)
def test_it_has_no_advice_to_the_operator_and_no_long_figure(case):
    project = CASES[case]()
    brief, _ = briefed(project)
    sentences, tables = words_of(brief, project)
    assert not TO_THE_OPERATOR.search(f"{sentences} {tables}"), (sentences, tables)
    digits = (each.replace(",", "").strip("0") for each in TOO_MANY_DIGITS.findall(sentences))
    assert all(len(each) <= 3 for each in digits), sentences
    assert all(origin for _, _, origin, *_ in brief.assumptions.rows)


def test_a_caveat_stays_and_only_the_window_gets_its_remedy():
    brief, decision = briefed(with_warnings())
    assert "With only 50 samples the intervals are rough." in brief.warnings
    assert "With only 50 samples the intervals are rough. Use 1,000 or more." in decision.warnings
    assert len(brief.warnings) == len(decision.warnings) > 2


def test_advice_is_remembered_when_sentences_are_joined():
    words = run_together(["Pump:", advised("it is free.", "Enter a price."), "So it pays."])
    assert words == "Pump: it is free. Enter a price. So it pays."
    assert without_advice(words) == "Pump: it is free. So it pays."


def test_an_assumption_has_its_figure_its_origin_and_its_turning_point():
    brief, _ = briefed(pumps())
    rows = {row[0]: row[1:] for row in brief.assumptions.rows}
    figure, origin, turns = rows["Direct costs of a failure"]
    assert (brief.equipment, figure, origin) == ("Pump", "CHF 10,000", "The author's figure")
    cost = 10_000 - pump_npv(0.1) / 10 / sum(1.1**-year for year in (2.5, 5, 7.5))
    assert turns == f"Below CHF {round(cost, -1):,.0f}: Wait is better"


def test_a_plans_brief_says_what_the_register_gave_and_what_was_made_up(cli, tmp_path):
    path = tmp_path / "plan.xlsx"
    options = "--samples", "200", "--set", "lru.F-101.class=Compressor"
    assert cli("plan", "example:plant", *options, "--export", str(path))[0] == 0
    book = openpyxl.load_workbook(path, data_only=True)
    said = " ".join(str(row[0]) for row in book["Summary"].values if row[0])
    assert book.sheetnames[0] == "The buying list" and not TO_THE_OPERATOR.search(said)
    assert "failures counted from the register" in said and "stops paying if" in said
    assert "Starter figures, not a quotation; coverage is a guess" in said
    assert "known to see the failures of F-101, so no monitoring was weighed" in said


def test_decides_workbook_opens_on_the_decision(cli, tmp_path):
    project_xml.save(project_xml.loads(PUMPS.encode()), tmp_path / "pumps.xml")
    cli("decide", str(tmp_path / "pumps.xml"), "--export", str(tmp_path / "out.xlsx"))
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    top = [row[0] for row in book.active.values][:4]
    assert any(str(each).startswith("Choose =Watch.") for each in top)
    assert len(book.sheetnames) <= 7


def test_a_reviews_workbook_opens_on_its_verdict(cli, tmp_path):
    cli("review", "example:cooling-pumps", "--export", str(tmp_path / "out.xlsx"))
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.active["A1"].value.startswith("Renew Wireless vibration.")
