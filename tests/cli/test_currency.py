"""Whatever a command prints or writes has the project's currency, and no other."""

import re
from dataclasses import replace

import openpyxl
import pytest

import phmroi_gui as phmroi
from phmroi_gui.files.opening import section_of

OWN = {
    "main": ["compute", "roi", "decide", "life", "optimize", "compare", "break-even"],
    "fault-tree": [f"fault-tree {each}" for each in ("lifetime", "rank", "search")],
    "plan": ["plan"],
    "fleet": ["fleet"],
    "requirements": ["requirements", "tornado"],
    "repair-scenarios": ["repair-scenarios", "tornado"],
}
GENERAL = ["sweep --points 2", "doubt --draws 10"]
EXAMPLES = "avionics wind-gearbox haul-trucks plant vessel buses requirements repair-scenarios"


@pytest.fixture(params=EXAMPLES.split())
def example(request, tmp_path, currency):
    """An example saved in this currency: its workspace, and the arguments that run it."""
    project = replace(phmroi.load(f"example:{request.param}"), currency=currency)
    phmroi.save(project, file := tmp_path / "project.xml")
    workspace = section_of(project).key
    if request.param == "plant":
        return "plan", (file, "--samples", 20)
    if workspace == "main":
        return workspace, (file, "--samples", 20, "--all")
    return workspace, (file, "--samples", 2 if workspace == "fleet" else 20)


def words_in(path):
    """A workbook's texts, number formats and the data of its charts; or a page's text."""
    if path.suffix != ".xlsx":
        return re.sub(r'"data:[^"]*"', "", path.read_text("utf-8"))
    cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet for cell in row]
    texts = [cell.value for cell in cells if cell.data_type == "s"]
    return "\n".join([*texts, *{cell.number_format.replace("\\", "") for cell in cells}])


def assert_only(currency, text):
    others = "|".join(re.escape(each) for each in {"$", "€", "CHF"} - {currency})
    assert not re.findall(rf".{{0,40}}(?:{others}).{{0,20}}", text.replace("as € or CHF", ""))
    assert not re.findall(r"CHF\d+", text)


@pytest.mark.parametrize("currency", ["€"])
def test_commands(cli, tmp_path, example, currency):
    (workspace, arguments), said = example, ""
    for command in OWN[workspace] if workspace == "plan" else (*OWN[workspace], *GENERAL):
        file = tmp_path / f"{command}.csv"
        code, out, error = cli(*command.split(), *arguments, "--export", file)
        assert code == 0, error
        assert_only(currency, out + error + words_in(file))
        said += out
    assert currency in said


@pytest.mark.parametrize("currency", ["CHF"])
def test_reports_and_workbooks(qapp, cli, tmp_path, example, currency):
    workspace, arguments = example
    for kind, names in (([], ["all.html", "all.xlsx"]), (["--brief"], ["brief.xlsx"])):
        outputs = [word for name in names for word in ("--output", tmp_path / name)]
        code, out, error = cli(
            "report", *arguments, "--workspace", workspace, *kind, *outputs, "--json"
        )
        assert code == 0, error
        assert_only(currency, out.encode().decode("unicode_escape"))
        for text in (words_in(tmp_path / name) for name in names):
            assert_only(currency, text)
            assert currency in text
