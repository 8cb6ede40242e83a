"""Changes to one LRU, a class or all: in a file, in settings, and through a rename."""

import dataclasses

import pytest

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml
from phmroi_gui.model import paths
from phmroi_gui.model.option_edits import applied, optimised_paths
from phmroi_gui.model.settings import with_settings

LRU = """<lru name="{}" class="{}"><approach>unscheduled</approach><base-cost>100</base-cost>
<time-to-failure><weibull shape="2" scale="1000"/></time-to-failure></lru>"""
PLANT = (("P1", "Pump"), ("P2", "pump "), ("F1", "Fan"), ("Other", ""))


def plant(sets="", optimize="", lrus=PLANT):
    return project_xml.loads(
        f"""<phmroi version="1"><system><support-life-years>2</support-life-years>
        <operational-hours-per-year>1000</operational-hours-per-year></system>
        {"".join(LRU.format(*each) for each in lrus)}<option name="Now"/>
        <option name="X" optimize="{optimize}">{sets}</option></phmroi>""".encode()
    )


def under(project):
    return applied(project, project.options[-1])


def costs(project):
    return [lru.base_cost for lru in project.lrus]


CLOSEST_FIRST = """<set input="P1.base-cost">1</set><set class="Pump" input="base-cost">2</set>
<set lrus="all" input="base-cost">3</set>"""


def test_the_closest_target_wins_in_a_file_and_in_settings():
    project = plant(CLOSEST_FIRST)
    assert costs(under(project)) == [1, 2, 3, 3]
    assert project_xml.loads(project_xml.dumps(project)) == project
    settings = [("P1.base-cost", 1), ("class.Pump.base-cost", "2"), ("all.base-cost", 3)]
    assert costs(with_settings(plant(), settings)) == [1, 2, 3, 3]


def test_a_closer_distribution_replaces_a_parameter_of_the_class():
    project = plant(
        '<set input="P1.time-to-failure">exponential(7)</set>'
        '<set class="Pump" input="scale">500</set>'
    )
    lives = [lru.time_to_failure for lru in under(project).lrus[:3]]
    assert lives == [phmroi.Exponential(7), phmroi.Weibull(2, 500), phmroi.Weibull(2, 1000)]


def test_an_lru_that_lacks_the_parameter_is_named():
    project = plant('<set lrus="all" input="scale">500</set>')
    project = with_settings(project, [("F1.time-to-failure", "exponential(7)")])
    with pytest.raises(phmroi.InputError, match="is no input of the LRU 'F1'"):
        under(project)


def test_a_parameter_follows_another_distribution_only_if_its_kind_was_not_named():
    gamma = [("P1.time-to-failure", "gamma(2, 10)")]
    loose = with_settings(plant('<set input="P1.scale">5</set>'), gamma)
    assert under(loose).lrus[0].time_to_failure == phmroi.Gamma(2, 5)
    with pytest.raises(phmroi.InputError, match="No input is called"):
        under(with_settings(plant('<set input="P1.weibull.scale">5</set>'), gamma))


def test_a_rename_changes_no_option_and_is_saved_by_name():
    project = plant(CLOSEST_FIRST)
    swapped = paths.replace(project, {("lrus", 0, "name"): "F1", ("lrus", 2, "name"): "P1"})
    assert swapped.options == project.options
    assert costs(under(project_xml.loads(project_xml.dumps(swapped)))) == [1, 2, 3, 3]


def test_an_lru_called_all_keeps_its_released_name():
    lrus = ("all", ""), ("B", "")
    assert costs(with_settings(plant(lrus=lrus), [("all.base-cost", 1)])) == [1, 100]
    saved = project_xml.dumps(plant('<set lrus="all" input="base-cost">3</set>', lrus=lrus))
    assert costs(under(project_xml.loads(saved))) == [3, 3]


@pytest.mark.parametrize(
    ("sets", "words"),
    [
        ('<set class="Pmup" input="base-cost">2</set>', "class 'Pmup'. Did you mean 'Pump'"),
        ('<set class="Pump" input="base-cots">2</set>', "Did you mean 'base-cost'"),
        ('<set input="base-cost">2</set>', "could be any of"),
        ('<set input="P1.base-cost">cheap</set>', "Base Cost per LRU"),
        ('<set input="P1.class">Fan</set>', "must be the same in every option"),
    ],
)
def test_a_change_that_cannot_be_made_is_kept_and_refused_when_run(sets, words):
    project = plant(sets)
    assert project_xml.loads(project_xml.dumps(project)) == project
    with pytest.raises(phmroi.InputError, match=f"Option 'X'.*{words}"):
        under(project)


def test_choosing_lrus_settles_a_short_name_and_drops_what_is_for_the_others():
    assert costs(under(plant('<set input="base-cost">2</set>').choose(["F1"]))) == [2]
    project = plant(f'{CLOSEST_FIRST}<set input="P2.base-cost">cheap</set>')
    assert costs(under(project.choose(["F1"]))) == [3]


@pytest.mark.parametrize(("optimize", "places"), [("class.pump", [0, 1]), ("all", [0, 1, 2])])
def test_a_class_optimises_each_lrus_own_setting(optimize, places):
    sets = """<set lrus="all" input="approach">block</set><set input="P2.approach">inspection</set>
    <set input="Other.approach">unscheduled</set>"""
    project = project_xml.loads(project_xml.dumps(plant(sets, optimize)))
    names = "maintenance_interval", "inspection_interval", "maintenance_interval"
    expected = [("lrus", place, names[place]) for place in places]
    assert optimised_paths(under(project), project.options[-1]) == expected


def test_settings_add_an_option_after_today_and_state_its_changes():
    settings = [
        ("F1.class", "Pump"),
        ("option.Mk. 2", "new"),
        ("option.Mk. 2.class.Pump.approach", "block"),
        ("option.Mk. 2.optimize", "all"),
    ]
    project = with_settings(dataclasses.replace(plant(), options=()), settings)
    assert [each.name for each in project.options] == ["As today", "Mk. 2"]
    assert [lru.approach for lru in under(project).lrus] == [*["block"] * 3, "unscheduled"]
    assert {lru.approach for lru in project.lrus} == {"unscheduled"}
    with pytest.raises(phmroi.InputError, match=r"No option is called 'Nwo'. Did you mean 'Now'"):
        with_settings(plant(), [("option.Nwo.all.base-cost", 1)])


def test_decide_optimises_lrus_that_share_visits_and_have_no_interval_yet():
    settings = {
        "option.Inspect": "new",
        "option.Inspect.all.approach": "inspection",
        "option.Inspect.all.warning-time": 800,
        "option.Inspect.all.inspection-cost": 50,
        "option.Inspect.optimize": "all",
    }
    project = phmroi.change(phmroi.load("example:two-lrus"), settings)
    ranked = {each["name"]: each for each in phmroi.decide(project, samples=100)["options"]}
    assert "each of 2 LRUs at its cheapest setting" in str(ranked["Inspect"])
