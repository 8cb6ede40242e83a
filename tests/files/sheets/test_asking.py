"""Sheets with rival columns, or with rows that cannot be read."""

import pytest

from phmroi_gui.files.sheets.items import read_sheet
from phmroi_gui.files.sheets.merging import merge
from phmroi_gui.files.sheets.register import read_register
from phmroi_gui.files.tables.grid import Ambiguous, Reading
from phmroi_gui.files.tables.reader import Pasted
from phmroi_gui.files.tables.skipping import Unreadable
from phmroi_gui.model.distributions import Exponential
from phmroi_gui.model.sockets import Lru


def imported(text, **reading):
    return merge(read_sheet(Pasted(text.replace("|", "\n")), Lru, Reading(**reading)))


def test_each_number_that_two_columns_could_give_is_asked_about():
    text, meant = "Part,Unit Cost,Price,MTBF,MTTF|Pump,10,15,900,800", ""
    for label in ("Base Cost per LRU", "MTBF"):
        with pytest.raises(Ambiguous, match=f"{label} could be in column '.*' or ") as asked:
            imported(text, columns_meant=meant)
        meant = list(asked.value.choices)[1]
    (lru,) = imported(text, columns_meant=meant).items
    assert (lru.base_cost, lru.time_to_failure) == (15, Exponential(800))


def test_a_description_or_a_repeated_column_needs_no_question():
    (lru,) = imported("Description,Part Number,Cost,Price,MTBF|Big pump,P1,10,10,900").items
    assert (lru.name, lru.base_cost) == ("P1", 10)


def test_bad_rows_are_offered_to_be_left_out_and_then_listed():
    text = "Part,Unit Cost,MTBF|Pump,10,900|Fan,tbd,700|Valve,5,800"
    with pytest.raises(Unreadable, match="Line 3: Base Cost per LRU: 'tbd'"):
        imported(text)
    merged = imported(text, skip_bad_rows=True)
    assert [lru.name for lru in merged.items] == ["Pump", "Valve"]
    assert "Left out as unreadable: 1 of 3 rows. Line 3: " in " ".join(merged.notes)


def test_a_sentence_says_what_was_read():
    sheet = read_sheet(Pasted("Part No,Quantity,MTBF\nA,2,900\nB,1,40"), Lru)
    assert sheet.read == "Read 2 rows: 'Part No' as Name; Quantity, MTBF as headed."


def test_a_register_says_what_was_read_and_spells_each_class_one_way():
    register = read_register(Pasted("Tag,Asset type\nA,Pump\nB,PUMP."))
    assert register.read == "Read 2 rows: 'Asset type' as Class; Tag as headed."
    assert {asset.lru_class for asset in register.assets} == {"Pump"}


def register(text):
    return read_register(Pasted(text.replace("|", "\n")))


def test_two_columns_that_group_the_assets_differently_are_asked_about():
    with pytest.raises(Ambiguous, match="Class could be in column 'Type' or 'Category'"):
        register("Tag,Type,Category|P1,Pump,Wet|P2,Pump,Dry|F1,Fan,Dry")


@pytest.mark.parametrize("header", ["Tag,Type,Category", "Tag,Class,Type"])
def test_no_question_where_they_group_alike_or_one_is_called_class(header):
    last = "Dry" if "Class" in header else "Wet"
    read = register(f"{header}|P1,Pump,Wet|P2,Pump,{last}|F1,Fan,Dry")
    assert [each.lru_class for each in read.assets] == ["Pump", "Pump", "Fan"]


def test_a_tag_that_repeats_is_asked_about_where_another_column_tells_the_rows_apart():
    with pytest.raises(Ambiguous, match="'Equipment' or 'Functional Location'"):
        register("Equipment,Functional Location,Class|Pump,A-1,Pump|Pump,A-2,Pump")
