"""The brief's workbook. Its formulas are recalculated by LibreOffice, where that is installed."""

import shutil
import subprocess
from dataclasses import replace

import openpyxl
import pytest
from scipy.optimize import brentq

from phmroi_gui import reporting
from tests.studies.brief.cases import example, pump_npv, pumps


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    written = tmp_path_factory.mktemp("workbook") / "Pump v1.2.xlsx"
    reporting.report(pumps(), written, brief=True)
    return written


def row_of(sheet, name):
    return next(row for row in sheet.iter_rows() if row[0].value == name)


def test_it_has_few_sheets_with_charts_formats_and_a_page_set_up(path):
    book = openpyxl.load_workbook(path)
    assert book.sheetnames[:2] == ["Summary", "Cash flow"] and "Inputs" in book.sheetnames
    assert len(book.sheetnames) <= 8
    assert book["Summary"]._charts and book["Savings"]._charts
    assert all(each.sheet_properties.pageSetUpPr.fitToPage for each in book)
    _, _, npv, irr, *_ = row_of(book["Summary"], "=Watch")
    assert "NPV(" in npv.value and "IRR(" in irr.value
    assert npv.number_format.startswith(r"\C\H\F") and irr.number_format == "0.0%"
    _, value, unit, *_ = row_of(book["Inputs"], "Monitor's Running Cost")
    assert (value.value, unit.value) == (0, "CHF/station/year")


def test_the_users_words_are_text_and_in_no_formula(path):
    cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet for cell in row]
    theirs = [cell for cell in cells if "Watch" in str(cell.value) or "1+1" in str(cell.value)]
    assert {cell.data_type for cell in theirs} == {"s"}
    assert "=1+1 costs $5." in [cell.value for cell in theirs]


def test_formulas_carry_their_values_for_a_preview(path):
    book = openpyxl.load_workbook(path, data_only=True)
    npv = pytest.approx(pump_npv(0.1), abs=0.01)
    assert row_of(book["Summary"], "=Watch")[2].value == npv
    assert row_of(book["Cash flow"], "Total")[2].value == npv


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_gets_the_closed_form_at_another_discount_rate(path, tmp_path):
    book = openpyxl.load_workbook(path)
    row_of(book["Summary"], "Discount rate")[1].value = 0.16
    book.save(tmp_path / "changed.xlsx")  # which drops every stored value
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "out"]
    subprocess.run([*command, "changed.xlsx"], cwd=tmp_path, check=True, timeout=300)
    book = openpyxl.load_workbook(tmp_path / "out" / "changed.xlsx", data_only=True)
    npv, irr, payback = (cell.value for cell in row_of(book["Summary"], "=Watch")[2:5])
    assert npv == pytest.approx(pump_npv(0.16), abs=0.05)
    assert row_of(book["Cash flow"], "Total")[2].value == pytest.approx(npv)
    assert (irr, payback) == (pytest.approx(brentq(pump_npv, 0, 1), abs=1e-6), 8)


def test_the_full_export_keeps_its_data_sheets_and_gains_inputs_and_charts(tmp_path):
    project = replace(example("avionics", samples=100), currency="€")
    reporting.report(project, tmp_path / "all.xlsx", sections=["results", "inputs"])
    book = openpyxl.load_workbook(tmp_path / "all.xlsx")
    drawn = [sheet for sheet in book if sheet.title.startswith("Chart - ")]
    assert drawn and all(sheet._charts for sheet in drawn)
    units = {cell for row in book["Inputs"].values for cell in row if isinstance(cell, str)}
    assert "€/hour" in units and not any("$" in each for each in units)
