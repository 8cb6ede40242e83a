"""Spreadsheets are read back with openpyxl and the csv module, as Excel would find them."""

import csv
import io
import zipfile

import numpy as np
import openpyxl
import pytest

from phmroi_gui.files.export import export_results, export_table
from phmroi_gui.files.result_tables import chart_table
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.results import Branch, Column, EventTree, HeatMap, Plot, Series, Table
from tests import result_samples as samples


def csv_rows(path):
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    return list(csv.reader(io.StringIO(path.read_bytes().decode("utf-8-sig"), newline="")))


def test_a_workbook_has_numbers_as_numbers_and_names_as_text(tmp_path):
    export_results(tmp_path / "out.xlsx", [samples.result()])
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    summary = [row[:4] for row in book["Summary"].values]
    assert summary[1][0].startswith("Returns 3.14")
    assert ("ROI", 3.14159, 3.1, 3.18) in summary
    assert ("Seed", 7, None, None) in summary
    costs = book["Costs"]
    assert list(costs.values)[1:5] == [
        ("Name", "Cost ($)", "Share (%)"),
        ("=1+1", 1234567.891, 12.345),
        (samples.MARKUP, -5, None),
        ("Öl 泵", None, "INF"),
    ]
    assert (costs["B3"].number_format, costs["C3"].number_format) == ("#,##0", "#,##0.0")
    assert all(cell.data_type != "f" for sheet in book for row in sheet for cell in row)
    assert len(book.sheetnames) == 2 + len(samples.charts())


def test_a_workbook_keeps_every_digit_and_takes_no_name_for_anything_else(tmp_path):
    names = "<r>a & b</r>", "{=1+1}", "http://pump.example", "Stop!A1", "007", "#N/A"
    table = Table("T", (Column("A"), Column("B")), tuple((x, 0.1 + 0.2) for x in names))
    plot = Plot("Stop!A1", "Stop!A1", "y", (Series("Stop!A1", (0, 1), (2, 3)),))
    export_results(tmp_path / "out.xlsx", [samples.result(tables=(table,), charts=(plot,))])
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert tuple(book["T"].values)[2:] == table.rows
    assert {(row[0].data_type, row[0].hyperlink) for row in book["T"]} == {("s", None)}
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        drawn = archive.read("xl/charts/chart1.xml").decode()
    assert drawn.count("Stop!\u2060A1") == 3 and "<c:f>Stop!" not in drawn


def test_a_csv_file_keeps_every_digit_and_runs_no_formula(tmp_path):
    table = Table("T", (Column("=A"), Column("B")), (("=1+1", 0.1 + 0.2), ('a,"b"', -2), ("@x",)))
    export_table(tmp_path / "t.CSV", table)
    assert csv_rows(tmp_path / "t.CSV") == [
        ["'=A", "B"],
        ["'=1+1", "0.30000000000000004"],
        ['a,"b"', "-2"],
        ["'@x", ""],
    ]


def test_one_csv_file_holds_figures_tables_and_chart_data(tmp_path):
    export_results(tmp_path / "all.csv", [samples.result(partial=True)])
    rows = csv_rows(tmp_path / "all.csv")
    assert rows[2][0].startswith("Partial result")
    assert ["Availability", "99.99995", "99.99994", "99.99996", "%"] in rows
    assert ["Failures avoided", "-20000"] in rows
    assert not any(row and row[0].startswith("Histories ") for row in rows)


def test_sheet_names_suit_excel(tmp_path):
    titles = ["a/b: [c]?*\\", "History", "x" * 40, "X" * 40, "'", "Summary"]
    tables = tuple(Table(title, (Column("A"),), ((1,),)) for title in titles)
    export_results(tmp_path / "out.xlsx", [samples.result(tables=tables, charts=())])
    names = openpyxl.load_workbook(tmp_path / "out.xlsx").sheetnames
    assert len({name.lower() for name in names}) == 7
    assert "History" not in names
    assert all(len(name) <= 31 and not set(name) & set("\\/*?:[]'") for name in names)


@pytest.mark.parametrize(
    ("name", "words"),
    [("out.txt", ".xlsx or .csv"), ("none/out.csv", "no folder"), ("folder.csv", "is a folder")],
)
def test_a_bad_name_is_refused(tmp_path, name, words):
    (tmp_path / "folder.csv").mkdir()
    with pytest.raises(InputError, match=words):
        export_table(tmp_path / name, samples.table())


def test_chart_data():
    histories = Series("Life", (0, 1, np.nan, 0, 1), (5, 6, np.nan, 7, 8), "faint")
    bins = Series("Count", (0, 10, 30), (4, 2), "histogram")
    table = chart_table(Plot("P", "x", "y", (histories, bins)))
    assert [column.label for column in table.columns] == ["Series", "x", "y", "Bin end"]
    assert table.rows == (
        ("Life 1", 0, 5, None),
        ("Life 1", 1, 6, None),
        ("Life 2", 0, 7, None),
        ("Life 2", 1, 8, None),
        ("Count", 0, 4, 10),
        ("Count", 10, 2, 30),
    )
    heat = HeatMap("H", "x", "y", "z", (1, 2, 3), (10, 20), np.arange(6.0).reshape(2, 3))
    assert chart_table(heat).rows[2:4] == ((3, 10, 2), (1, 20, 3))
    fork = Branch("Fails", 0.5, (Branch("Seen", 0.25, cells=(7,)),))
    tree = EventTree("T", Branch("", 1, (fork,)), (Column("Cost"),))
    assert chart_table(tree).rows == (("Fails › Seen", 0.125, 7),)
