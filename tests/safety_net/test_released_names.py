"""The released exports, commands, flags and examples are all still there. More may be added."""

import operator

import pytest

import phmroi_gui as phmroi

from .released import flags_in, parameters_of, recorded, values_by_name

NAMES = recorded("names")


def test_the_exported_names():
    assert set(NAMES["exports"]) <= set(phmroi.__all__)
    for name in NAMES["exports"]:
        assert hasattr(phmroi, name)


@pytest.mark.parametrize("name", NAMES["signatures"])
def test_a_released_call_still_fits(name):
    then, now = NAMES["signatures"][name], parameters_of(operator.attrgetter(name)(phmroi))
    assert {each: now.get(each) for each in then} == then
    in_order = [each for each, (kind, _) in then.items() if kind.startswith("POSITIONAL")]
    assert list(now)[: len(in_order)] == in_order
    assert [each for each in now if each not in then and now[each][1] == "required"] == []


def test_the_keywords_that_every_analysis_takes():
    result = phmroi.compute(
        "example:two-lrus",
        lrus=["Power supply"],
        settings={"quantity": 1},
        samples=7,
        seed=3,
        progress=phmroi.Progress(),
    )
    assert (result["samples"], result["seed"]) == (7, 3)


@pytest.mark.parametrize("command", NAMES["commands"])
def test_a_command_keeps_its_flags(cli, command):
    code, output, _ = cli(*command.split(), "--help")
    assert code == 0
    assert set(NAMES["commands"][command]) <= set(flags_in(output))


@pytest.mark.parametrize("example", NAMES["examples"])
def test_an_example_keeps_its_set_names(example):
    names = set(values_by_name(phmroi.load(f"example:{example}")))
    assert set(recorded(f"inputs/{example}")["inputs"]) - names == set()
