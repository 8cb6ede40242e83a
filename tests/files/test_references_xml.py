"""A file holds references and overrides. One that holds copies opens as references."""

from pathlib import Path

import pytest
from lxml import etree

from phmroi_gui.files import project_xml
from phmroi_gui.files.schema import schema
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.sources import referring
from phmroi_gui.studies.library.deriving import HOSTS
from phmroi_gui.studies.library.listing import listed_inputs
from tests.studies.library.cases import changed, library, with_all

RELEASED = Path(__file__).parents[1] / "data" / "released"
SAVED = project_xml.dumps(with_all(library()))


def overrides(project):
    return [x.path for key in HOSTS for x in listed_inputs(project, key, only_overrides=True)]


def test_a_file_holds_overrides_and_no_derived_value():
    edits = {("fleet", "parts", 0, "price"): 5, ("fleet", "parts", 0, "warning_time"): None}
    project = changed(with_all(library()), edits)
    data = project_xml.dumps(project)
    part = etree.fromstring(data).find("fleet/part")
    own = ["repair-share", "repair-turnaround", "repair-cost"]
    assert [each.tag for each in part] == ["price", *own, "from-lru"]
    assert [each.text for each in part.find("from-lru")] == ["warning-time"]
    assert project_xml.loads(data) == project


def test_the_schema_takes_references_and_copies():
    check = etree.XMLSchema(etree.fromstring(schema()))
    for data in (SAVED, (RELEASED / "copies.xml").read_bytes()):
        check.assertValid(etree.fromstring(data))


def test_an_lru_that_is_edited_in_the_file_is_followed():
    project = project_xml.loads(SAVED.replace(b"<base-cost>8000<", b"<base-cost>9000<"))
    assert project.fleet.parts[0].price == 9400


@pytest.mark.parametrize(
    ("written", "message"),
    [
        (b'<from-lru lru="Pumb"/>', r"line \d+.* no LRU is called 'Pumb'.*Pump"),
        (b'<from-lru lru="Pump" option="X"/>', r"line \d+.* no option is called 'X'"),
        (b'<from-lru lru="Pump"><override>lief</override></from-lru>', "'lief' is no input.*life"),
    ],
)
def test_a_reference_to_nothing_is_refused(written, message):
    with pytest.raises(InputError, match=message):
        project_xml.loads(SAVED.replace(b'<from-lru lru="Pump"/>', written, 1))


def test_copies_that_are_up_to_date_open_with_no_override():
    project = project_xml.load(RELEASED / "copies.xml")
    assert all(any(referring(getattr(project, key))) for key in HOSTS)
    assert overrides(project) == []


def test_copies_that_differ_open_with_overrides():
    project = project_xml.load(RELEASED / "copies-edited.xml")
    for key in HOSTS:
        for each in listed_inputs(project, key):
            assert each.is_overridden == (each.value != each.given)
    assert overrides(project)
    assert project_xml.loads(project_xml.dumps(project)) == project


@pytest.mark.parametrize("is_gone", [True, False])
def test_a_copy_whose_lru_is_gone_or_incomplete_stands_alone(is_gone):
    root = etree.parse(RELEASED / "copies.xml").getroot()
    for mark in root.iter("copied-from") if is_gone else ():
        mark.set("lru", "Gone")
    for life in () if is_gone else root.findall("lru/time-to-failure"):
        life.clear()
    project, whole = (
        project_xml.loads(etree.tostring(root)),
        project_xml.load(RELEASED / "copies.xml"),
    )
    assert not any(any(referring(getattr(project, key))) for key in HOSTS)
    assert [x.price for x in project.fleet.parts] == [x.price for x in whole.fleet.parts]
