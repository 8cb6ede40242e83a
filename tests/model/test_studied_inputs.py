import dataclasses

import pytest

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml
from phmroi_gui.model import paths, renaming
from phmroi_gui.model.studied_inputs import input_name, parsed_input, with_set_ups_parsed
from phmroi_gui.model.studies import BreakEven, Doubt, Optimize, Range, Studies, Sweep
from phmroi_gui.studies.sensitivity.variables import find_variable
from phmroi_gui.studies.sockets.analysis import ANALYSIS

STUDIES = Studies(
    optimize=Optimize(lru="Pump"),
    sweep=Sweep(input="lru.Pump.base-cost", second_input="lru.Pump.2.base-cost"),
    break_even=BreakEven(input="Pump.time-to-failure.gamma.shape"),  # as an option might bring
    doubt=Doubt(ranges=(Range(input="lru.Pump.time-to-failure.width", low=1, high=2),)),
)


@pytest.fixture
def pumps():
    project = phmroi.load("example:haul-trucks")
    lrus = tuple(project.lrus[0].as_new(name) for name in ("Pump", "Pump.2"))
    fleet = dataclasses.replace(phmroi.load("example:squadron").fleet, studies=STUDIES)
    project = dataclasses.replace(project, lrus=lrus, options=(), studies=STUDIES, fleet=fleet)
    return with_set_ups_parsed(project)


def named(project, *names):
    return paths.replace(project, {("lrus", at, "name"): name for at, name in enumerate(names)})


def test_the_set_ups_of_every_workspace_are_saved_under_an_lrus_new_name(pumps):
    saved = project_xml.dumps(named(pumps, "Fan")).decode()
    assert '<optimize variable="auto" lru="Fan"' in saved
    for name in ("base-cost", "time-to-failure.gamma.shape", "time-to-failure.width"):
        assert saved.count(f'input="lru.Fan.{name}"') == 2
    assert saved.count('second-input="lru.Pump.2.base-cost"') == 2


def test_a_study_never_passes_to_the_lru_that_took_the_name(pumps):
    swapped = named(pumps, "Pump.2", "Pump")
    assert find_variable(ANALYSIS, swapped, swapped.studies.sweep.input).leaf.path[1] == 0
    with pytest.raises(phmroi.InputError, match="an LRU which is not being analysed"):
        find_variable(ANALYSIS, swapped.choose(["Pump"]), swapped.studies.sweep.input)


def test_a_set_up_keeps_the_last_name_of_a_removed_lru(pumps):
    renamed = named(pumps, "Fan")
    studies = renaming.with_lrus(renamed, renamed.lrus[1:]).project.studies
    assert (studies.sweep.input, studies.optimize.lru) == ("lru.Fan.base-cost", "Fan")


@pytest.mark.parametrize("name", ["base-cost", "lru.Fan.base-cost", "lru.Pump.quantity.x", "."])
def test_a_name_that_fits_no_single_input_stays_as_it_is(pumps, name):
    assert input_name(pumps, parsed_input(pumps, name)) == name == parsed_input(pumps, name)


def test_a_workspaces_own_input_comes_first(pumps):
    assert parsed_input(pumps, "seed", ("fleet",)) == "seed"
    assert input_name(pumps, parsed_input(pumps, "seed")) == "solution.seed"
