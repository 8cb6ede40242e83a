"""Every file that the release saved opens whole, and stays whole when it is saved again."""

import pytest
from lxml import etree

import phmroi_gui as phmroi

from .released import DATA, FILES, recorded, values_by_name, values_by_option

SET_UPS = ("studies", "words", "timeline", "stock-search")


def differences(now, then):
    return {name: (value, now.get(name)) for name, value in then.items() if now.get(name) != value}


def saved_again(file, folder):
    phmroi.save(phmroi.load(DATA / f"{file}.xml"), folder / "again.xml")
    return folder / "again.xml"


@pytest.mark.parametrize("file", FILES)
def test_every_input_keeps_its_name_and_value_alone_and_under_each_option(file, tmp_path):
    record = recorded(f"inputs/{file}")
    opened, reopened = phmroi.load(DATA / f"{file}.xml"), phmroi.load(saved_again(file, tmp_path))
    for project in (opened, reopened):
        assert differences(values_by_name(project), record["inputs"]) == {}
        under = values_by_option(project)
        assert list(under) == list(record["options"])
        for name, changes in record["options"].items():
            own = {x: y for x, y in record["inputs"].items() if x.startswith(("lru.", "system."))}
            expected = {x: y for x, y in (own | changes).items() if y is not None}
            assert differences(under[name], expected) == {}, name
    assert reopened == opened


def written(element, path=""):
    """Each attribute and text, by its place. Options and copies may be written in another way."""
    values = {f"{path}@{name}": value for name, value in element.attrib.items()}
    if text := (element.text or "").strip():
        values[path] = text
    has_copies = bool(path) and element.find(".//copied-from") is not None
    for child in element.iterchildren("*"):
        if child.tag != "option" and (child.tag in SET_UPS or not has_copies):
            place = child.get("name") or len(list(child.itersiblings(child.tag, preceding=True)))
            values |= written(child, f"{path}/{child.tag}[{place}]")
    return values


@pytest.mark.parametrize("file", FILES)
def test_what_has_no_set_name_is_saved_again_too(file, tmp_path):
    """Such as the title, the currency, the calculators and the saved studies."""
    then = written(etree.parse(DATA / f"{file}.xml").getroot())
    now = written(etree.parse(saved_again(file, tmp_path)).getroot())
    del then["@version"]
    assert differences(now, then) == {}


@pytest.mark.parametrize("file", FILES)
def test_each_kind_of_name_can_still_be_set(file):
    """One of each ending in each workspace, since a large tree has a thousand names."""
    project, inputs = phmroi.load(DATA / f"{file}.xml"), recorded(f"inputs/{file}")["inputs"]
    kinds = {(x.partition(".")[0], x.rpartition(".")[2]): x for x, y in inputs.items() if y}
    changed = phmroi.change(project, {name: inputs[name] for name in kinds.values()})
    assert differences(values_by_name(changed), inputs) == {}
