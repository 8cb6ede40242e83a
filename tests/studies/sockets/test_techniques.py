"""What the studies make of failure modes and techniques, and what they say."""

from dataclasses import replace

import pytest

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml
from phmroi_gui.model import paths
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.option_edits import applied
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.settings import with_settings
from phmroi_gui.studies.checks import input_warnings
from phmroi_gui.studies.sensitivity.variables import variables
from phmroi_gui.studies.sockets import ANALYSIS
from phmroi_gui.studies.sockets.care import lru_in_care
from phmroi_gui.studies.sockets.one_life import one_life
from tests.engines.sockets.test_modes import EQUIPMENT


def trucks(*settings, options=None):
    project = phmroi.load(EQUIPMENT / "three-modes.xml")
    if options is not None:
        project = replace(project, options=[x for x in project.options if x.name in options])
    return with_settings(project, [("samples", 3000), *settings])


def pumps(*settings):
    return with_settings(phmroi.load(EQUIPMENT / "shares-and-twin-sensors.xml"), settings)


def test_a_technique_that_needs_no_purchase_is_a_rival_and_joins_a_purchase():
    result = phmroi.decide(trucks(options=["Today", "Vibration"]))
    added = {x["name"]: x["setting"] for x in result["options"] if x["added"]}
    assert added["Best care without a purchase"].startswith("Oil")
    assert result["recommended"] == "Vibration, with the best care"
    assert added[result["recommended"]].startswith("Oil and Vibration")


def test_a_technique_is_tried_with_its_best_interval():
    result = phmroi.decide(pumps(("samples", 3000)))
    assert result["recommended"] == "One, with the best care"
    assert "Sensor with " in result.support[0]


def test_without_options_today_has_no_technique():
    result = phmroi.decide(trucks(("techniques", "Vibration"), options=[]))
    today = next(x for x in result["options"] if x["name"] == result["today"])
    assert (today["name"], today["investment"]) == ("Run to failure", 0)
    assert "Vibration" in [x["name"] for x in result["options"]]


def test_decide_names_the_mode_that_earns_most_and_the_one_that_nothing_sees():
    project = trucks(("technique.Vibration.install-cost", 9e6), options=["Run to failure", "Oil"])
    result = phmroi.decide(project)
    assert result.notes[0].startswith("The failure mode that earns most is 'Bearing': its failures")
    assert result.notes[1].startswith("Under Oil, nothing sees 'Gear tooth'.")
    table = next(x for x in result.tables if x.title == "By failure mode, under Oil")
    assert {x[0]: x[1] for x in table.rows[:3]}["Gear tooth"] == "Nothing"
    assert sum(x[-1] for x in table.rows[:-1]) == pytest.approx(result["fleet_npv"])
    assert result.notes[1] in ANALYSIS.business_case(project, Progress()).support


def test_roi_sets_a_purchase_against_the_free_technique():
    result = phmroi.roi(trucks(("techniques", "Vibration"), options=[]))
    assert result["best_without_phm"]["techniques"] == {"Final drive": ["Oil"]}
    assert "Choose Vibration, with the best care" in result.verdict
    assert result["mean_baseline_cost"] == pytest.approx(1_704_034, rel=0.02)


def test_a_free_technique_is_no_rival_of_itself():
    result = phmroi.roi(trucks(("techniques", "Oil"), options=[]))
    assert result["conclusive"] and "techniques" not in result["best_without_phm"]
    assert "Choose Oil" in result.verdict


def test_compare_and_optimise_keep_the_techniques():
    project = pumps(("samples", 1000), ("techniques", "Sensor"), ("approach", "fixed-interval"))
    project = replace(with_settings(project, [("maintenance-interval", 9000)]), options=())
    for study in (phmroi.compare, phmroi.optimize):
        assert study(project).plan.applied(project).lrus[0].techniques == ("Sensor",)


def test_one_life_names_modes_and_techniques():
    events = {x["event"] for x in one_life(trucks(), Progress(), 1, "Both")["events"]}
    assert {"Round: Oil", "Alarm: Vibration, Bearing"} <= events


def test_only_the_inputs_in_use_are_varied():
    names = {x.name for x in variables(ANALYSIS, trucks(options=["Today", "Oil"]))}
    assert "technique.Oil.sees.Bearing.coverage" in names
    assert "lru.Final drive.mode.Bearing.time-to-failure.weibull.scale" in names
    assert not any("Vibration" in each for each in names)


@pytest.mark.parametrize(
    ("name", "value", "path"),
    [
        ("class.Pump.techniques", ("Twin",), ("lrus", 0, "techniques")),
        ("all.techniques", (), ("lrus", 0, "techniques")),
        ("class.Pump.time-to-failure", 900, ("lrus", 0, "time_to_failure")),
        ("class.Pump.mode.Seal.share", 0.1, ("classes", 0, "modes", 1, "share")),
        ("technique.Twin.sees.any.Pump.coverage", 0.9, ("techniques", 1, "sights", 1, "coverage")),
    ],
)
def test_an_option_changes_techniques_and_modes_and_is_saved(name, value, path):
    project = pumps(("techniques", "Sensor"), (f"option.Today.{name}", value))
    reopened = project_xml.loads(project_xml.dumps(project))
    assert paths.get(applied(reopened, reopened.options[0]), path) == value


def test_an_option_changes_a_mode_of_all_lrus():
    project = trucks(("option.Oil.all.mode.Seal.time-to-failure.scale", 9))
    reopened = project_xml.loads(project_xml.dumps(project))
    assert applied(reopened, reopened.options[2]).lrus[0].modes[1].time_to_failure.scale == 9


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        (("class.Pump.mode.Seal.share", 0.7), "sum to 1.15. Lower them"),
        (("techniques", "Sensr"), "No technique is called 'Sensr'. Did you mean 'Sensor'"),
        (("option.One.techniques", "Sensr"), "No technique is called 'Sensr'"),
        (("needed", 2), "Needed is 2, but the Quantity installed is 1"),
    ],
)
def test_bad_input_is_refused_with_the_remedy(setting, message):
    with pytest.raises(InputError, match=message):
        pumps(setting)


def test_a_file_is_refused_at_the_line_of_an_unknown_technique():
    text = (EQUIPMENT / "three-modes.xml").read_text(encoding="utf-8")
    text = text.replace("<quantity>", "<techniques>Oil, Sound</techniques><quantity>")
    with pytest.raises(InputError, match=r"line \d+.*Final drive.*No technique is called 'Sound'"):
        project_xml.loads(text.encode())


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ([("Oil.Bearing.coverage", 0), ("Oil.Seal.coverage", 0)], "'Oil' sees none of its failure"),
        ([("warning-time", 500)], "set technique.Oil.sees.MODE.warning-time."),
        ([("Oil.rounds-per-year", 0)], "nothing reads its cost of a round"),
        ([("mode.Seal.time-to-failure", 9000)], "the mode 'Seal' has a plain number"),
        ([("Oil.sees.Seal.warning-time", 1), ("notice", 48)], "'Oil' warns of 'Seal' too late to"),
        (
            [("mode.Seal.time-to-failure", "none"), ("mode.Seal.share", 0)],
            "it never fails by 'Seal', whose share is 0",
        ),
    ],
)
def test_warnings(settings, said):
    assert input_warnings("main", trucks(("techniques", "Oil"))) == []
    (warning,) = input_warnings("main", trucks(("techniques", "Oil"), *settings))
    assert said in warning


def test_decide_warns_once_of_an_input_that_no_option_reads():
    project = trucks(("warning-time", 500), options=["Today", "Oil", "Both"])
    assert sum("do not read its warning time" in x for x in phmroi.decide(project).warnings) == 1


def test_block_replacement_is_open_beside_a_technique():
    project = trucks(("techniques", "Oil"), options=[])
    assert "block" in lru_in_care(project, project.lrus[0]).approaches


def test_compare_is_not_settled_where_other_techniques_would_cost_less():
    result = phmroi.compare(trucks(("samples", 500), options=[]))
    assert "That keeps the techniques as entered, and Oil" in result.verdict
    assert not result["conclusive"]
