"""What can be typed can be pasted, and what the window shows can be imported again."""

import pytest

from phmroi_gui.files.sheets.columns import plain_columns
from phmroi_gui.files.sheets.items import read_sheet
from phmroi_gui.files.tables.reader import Pasted
from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.model.fault_tree.inputs import Component
from phmroi_gui.model.fleet import Part
from phmroi_gui.model.sockets import Lru
from tests.ui.driver import click, dialog, give_file

from .test_table import go, lrus, paste


@pytest.fixture
def equipment(open_window):
    """Its money is in euros, and its turbines run 7,000 hours a year."""
    window = open_window("example:wind-gearbox")
    table = window.show_page("equipment").table
    assert table.terms().year_hours == 7000
    return table


def column_of(table, name):
    return [each.path for each in table.model.columns].index((name,))


def test_pasted_cells_take_units_and_say_what_came_of_them(equipment):
    go(equipment, 0, column_of(equipment, "base_cost"))
    paste(equipment, "230k\tweibull(2, 10 years)")
    assert (lrus(equipment)[0].base_cost, lrus(equipment)[0].time_to_failure) == (
        230_000,
        Weibull(2, 70_000),
    )
    assert "Took '230k' as €230000, 'weibull(2, 10 years)' as" in equipment.notice.text()


def test_pasted_rows_take_units(equipment):
    go(equipment, 0, 0)
    paste(equipment, f"Name\tLead Time\n{lrus(equipment)[0].name}\t6 weeks")
    assert lrus(equipment)[0].lead_time == pytest.approx(1008)


def test_a_pasted_unit_of_another_kind_is_refused(equipment):
    before = lrus(equipment)
    go(equipment, 0, column_of(equipment, "base_cost"))
    paste(equipment, "6 weeks")
    assert lrus(equipment) == before and "No row was taken" in equipment.error.text()


def test_each_approach_is_read_by_the_name_that_equipment_shows():
    shown = plain_columns(Lru)["approach"].spec.choices
    assert (shown["unscheduled"], shown["condition"]) == ("Run to Failure", "Condition Monitoring")
    text = "\n".join(["Name\tApproach", *(f"{key}\t{name}" for key, name in shown.items())])
    records = read_sheet(Pasted(text), Lru).records
    assert [each.values["approach",] for each in records] == list(shown)


@pytest.mark.parametrize("kind", [Part, Component])
def test_an_mtbf_is_a_life_in_every_table(kind):
    (record,) = read_sheet(Pasted("Component\tMTBF (h)\nPump\t4000"), kind).records
    assert record.values == {("name",): "Pump", ("life",): Exponential(4000)}


def test_a_project_in_euros_exports_euros_and_reads_them_again(qtbot, equipment, tmp_path):
    before, path = lrus(equipment), tmp_path / "list.csv"
    click(equipment, "Export…")
    give_file(qtbot, path)
    qtbot.waitUntil(lambda: "Exported" in equipment.notice.text())
    header = path.read_text(encoding="utf-8-sig").splitlines()[0]
    assert "(€)" in header and "$" not in header
    equipment.files.import_from(str(path))
    qtbot.waitUntil(lambda: "updated 1" in equipment.notice.text())
    assert lrus(equipment) == before


def test_choose_columns_knows_the_quantity(qtbot, equipment, tmp_path):
    (tmp_path / "list.csv").write_text("Thing,Quantity,Lasts\nFan,3,900\n", encoding="utf-8")
    equipment.files.import_from(str(tmp_path / "list.csv"))
    click(dialog(qtbot), "Choose Columns…")
    chooser = dialog(qtbot)
    assert chooser._roles == ["", "quantity", ""]
    chooser.reject()
