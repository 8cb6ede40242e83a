import json

import pytest

from phmroi_gui.files import project_xml
from phmroi_gui.model import paths
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.studies import BreakEven, Compare, Studies, Sweep, Tornado
from phmroi_gui.studies.catalog import SECTIONS
from phmroi_gui.studies.saved import saved_studies
from tests.studies.cases import example

SAVED = Studies(
    compare=Compare(report=True),
    sweep=Sweep(input="base-cost", values=(1000, 2000), second_input="scale"),
    tornado=Tornado(only="cost"),
    break_even=BreakEven(input="lru.Gone.base-cost"),
)


@pytest.fixture
def answer(cli):
    def run(*words):
        code, out, err = cli(*words, "--json")
        assert (code, err) == (0, "")
        return json.loads(out)

    return run


@pytest.fixture
def saved_file(tmp_path):
    project_xml.save(paths.replace(example(), {("studies",): SAVED}), tmp_path / "saved.xml")
    return tmp_path / "saved.xml"


@pytest.mark.parametrize(
    "command", ["optimize", "compare", "sweep", "tornado", "break-even", "doubt"]
)
def test_each_command_needs_no_set_up(cli, command, tmp_path):
    code, out, _ = cli(
        command, "example:avionics", "--samples", 100, "--export", tmp_path / "x.csv"
    )
    assert code == 0 and "─" in out
    assert (tmp_path / "x.csv").stat().st_size > 200


def test_options_replace_their_part_of_the_saved_set_up(answer, saved_file):
    def grid(*options):
        points = answer("sweep", saved_file, *options)["points"]
        return sorted({each["value"] for each in points}), "second_value" in points[0]

    assert grid() == ([1000, 2000], True)
    assert grid("--from", "0", "--to", "$10", "--points", "3") == ([0, 5, 10], True)
    assert grid("--input", "phm-cost", "--values", "7,5") == ([5, 7], False)


def test_the_general_studies_serve_other_workspaces(answer):
    found = answer("sweep", "example:repair-scenarios", "--points", 3)
    costs = [each[found["output"]] for each in found["points"]]
    assert costs[0] < costs[1] < costs[2]
    even = answer("break-even", "example:repair-scenarios", "--target", costs[2])
    assert even["break_even_value"] == pytest.approx(found["points"][2]["value"], rel=1e-4)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("sweep --values 1,000", "commas separate the values"),
        ("sweep --values 1,2 --to 3", "not both"),
        ("sweep --points 1", "Points is 1"),
        ("sweep --from nan", "From: 'nan' is not a number"),
        ("tornado --percent 100", "below 100"),
        ("doubt --range phm-cost=5", "PATH=LOW:HIGH"),
        ("doubt --range phm-cost=a:5", "'a' is not a number"),
        ("optimize --variable margin", "safety-margin"),
    ],
)
def test_bad_options_get_one_plain_message(cli, words, message):
    command, *options = words.split()
    code, out, err = cli(command, "example:avionics", *options)
    assert (code, out) == (2, "") and message in err and err.count("\n") == 1


def test_a_report_gets_the_saved_studies_and_outlives_a_broken_one(saved_file):
    assert saved_studies(SECTIONS["main"], example()) == []
    project = project_xml.load(saved_file)
    results = [job(project, Progress()) for job in saved_studies(SECTIONS["main"], project)]
    assert [each.title.split()[0] for each in results] == [
        "Comparison",
        "Sweep",
        "Tornado",
        "Break-even",
    ]
    assert "could not be run" in results[-1].verdict and "Gone" in results[-1].warnings[0]
