import dataclasses

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml
from phmroi_gui.model import paths

WIND = phmroi.load("example:wind-gearbox")
GEARBOX = WIND.lrus[0]


def test_a_rename_and_other_edits_keep_the_identity():
    renamed = paths.replace(WIND, {("lrus", 0, "name"): "Drive"})
    changed = phmroi.change(renamed, {"lru.Drive.base-cost": 5, "class": "Gears"})
    assert changed.lru_with(GEARBOX.identity).base_cost == 5
    assert changed.lru_name(GEARBOX.identity) == "Drive"


def test_a_copy_or_a_namesake_never_takes_an_identity_over():
    renamed = dataclasses.replace(GEARBOX, name="Drive")
    lrus = renamed, renamed.as_new("Gearbox"), dataclasses.replace(renamed, name="Copy")
    project = dataclasses.replace(WIND, lrus=lrus)
    assert sorted(project.lru_places.values()) == [0, 1, 2]
    assert project.lru_name(GEARBOX.identity) == "Drive"


def test_the_identity_is_no_part_of_equality_or_of_the_draws():
    other = dataclasses.replace(GEARBOX, identity="another")
    assert other == GEARBOX
    costs = [
        phmroi.compute(dataclasses.replace(WIND, lrus=(lru,), options=()), samples=50).figures
        for lru in (GEARBOX, other)
    ]
    assert costs[0] == costs[1]


def test_a_class_is_saved_only_if_there_is_one():
    assert b"class=" not in project_xml.dumps(WIND)
    data = project_xml.dumps(phmroi.change(WIND, {"class": "Gears"}))
    assert b'<lru name="Gearbox" class="Gears">' in data
    assert project_xml.loads(data).lrus[0].lru_class == "Gears"
