"""A rename reaches all that names the thing, and a removal says what it took along."""

from dataclasses import replace

import pytest

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml
from phmroi_gui.model import paths, renaming
from phmroi_gui.model.change_text import parsed_options
from phmroi_gui.model.coverage import modes_seen
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.modes import FailureMode
from phmroi_gui.model.option_edits import applied
from phmroi_gui.model.options import ChangeText, Option
from phmroi_gui.model.studied_inputs import input_name, with_set_ups_parsed
from phmroi_gui.model.techniques import Sight

OIL = "Oil analysis"
SEES = f"technique.{OIL}.sees.Seal.coverage"


def with_option(project, **changes):
    texts = tuple(ChangeText(input=name, value=value) for name, value in changes.items())
    project = replace(project, options=(*project.options, Option(name="Mine", changes=texts)))
    return replace(project, options=parsed_options(project))


def mine(project):
    """Under the last option, after a round trip through a file."""
    project = project_xml.loads(project_xml.dumps(project))
    return applied(project, project.options[-1])


def renamed(items, place, name):
    return (*items[:place], replace(items[place], name=name), *items[place + 1 :])


@pytest.fixture
def trucks():
    project = phmroi.load("example:haul-trucks")
    project = with_option(project, **{SEES: "0.25", "lru.Final drive.mode.Seal.extra-cost": "7"})
    changes = {("lrus", 0, "techniques"): (OIL,), ("studies", "sweep", "input"): SEES}
    return with_set_ups_parsed(paths.replace(project, changes))


def test_a_technique_is_renamed_in_lrus_options_and_studies(trucks):
    after, remark = renaming.with_techniques(trucks, renamed(trucks.techniques, 0, "Lab"))
    assert after.lrus[0].techniques == ("Lab",) and not remark
    assert applied(after, after.options[4]).lrus[0].techniques == ("Lab", "Vibration")
    assert mine(after).techniques[0].sight_of("Seal", "").coverage == 0.25
    assert input_name(after, after.studies.sweep.input) == "technique.Lab.sees.Seal.coverage"


def test_a_removed_technique_names_what_used_it(trucks):
    after, remark = renaming.with_techniques(trucks, trucks.techniques[1:])
    assert applied(after, after.options[4]).lrus[0].techniques == ("Vibration",)
    assert f"no longer watches for Final drive, the option '{OIL}'" in remark
    assert "gone from 1 option: 'Mine'" in remark
    assert mine(after).lrus[0].modes[1].extra_cost == 7


def test_a_renamed_mode_is_still_seen_and_changed(trucks):
    after, _ = renaming.with_modes(trucks, 0, renamed(trucks.lrus[0].modes, 1, "Leak"))
    assert [x.mode for x in after.techniques[0].sights] == ["Bearing", "Leak"]
    assert mine(after).lrus[0].modes[1].extra_cost == 7
    assert mine(after).techniques[0].sight_of("Leak", "").coverage == 0.25
    assert input_name(after, after.studies.sweep.input) == f"technique.{OIL}.sees.Leak.coverage"


def test_other_equipment_keeps_the_old_mode_and_both_are_seen(trucks):
    both = replace(trucks, lrus=(*trucks.lrus, trucks.lrus[0].as_new("Spare")))
    after = mine(renaming.with_modes(both, 0, renamed(both.lrus[0].modes, 1, "Leak")).project)
    seen = [modes_seen(lru, (), after.techniques)[1] for lru in after.lrus]
    assert [(x.mode.name, x.sights[OIL].coverage) for x in seen] == [("Leak", 0.25), ("Seal", 0.25)]


def test_a_removed_mode_names_the_option_that_changed_it(trucks):
    after, remark = renaming.with_modes(trucks, 0, trucks.lrus[0].modes[::2])
    assert "'Mine'" in remark and [x.extra_cost for x in mine(after).lrus[0].modes] == [9e4, 15e4]


def test_a_class_is_renamed_everywhere_and_never_merged(trucks):
    pump = replace(trucks.lrus[0].as_new("P1"), lru_class="pump", modes=(), time_to_failure=9e3)
    changes = {
        ("lrus",): (replace(trucks.lrus[0], lru_class="Drive"), pump),
        ("techniques", 1, "sights"): (Sight(lru_class="Pump", coverage=0.4),),
        ("options",): (),
    }
    project = paths.replace(trucks, changes)
    project = renaming.with_modes(project, "Pump", [FailureMode(name="Vane", share=1)]).project
    project = with_option(project, **{"class.Pump.base-cost": "5"})
    after = mine(renaming.with_class_renamed(project, "Pump", "Fan").project)
    (seen,) = modes_seen(after.lrus[1], after.classes, after.techniques)
    assert (after.lrus[1].lru_class, after.lrus[1].base_cost) == ("Fan", 5)
    assert (seen.mode.name, seen.sights["Vibration"].coverage) == ("Vane", 0.4)
    with pytest.raises(InputError, match="class called 'drive' already"):
        renaming.with_class_renamed(project, "Pump", "drive")
