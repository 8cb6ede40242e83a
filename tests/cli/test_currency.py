"""Whatever a command prints or writes has the project's currency, and no other."""

import re

import openpyxl
import pytest

from phmroi_gui.files import project_xml
from phmroi_gui.files.opening import section_of
from phmroi_gui.files.resources import example_names

pytestmark = pytest.mark.parametrize("currency", ["€", "CHF"])
OWN = {
    "main": ["compute", "roi", "decide", "life", "optimize", "compare"],
    "fault-tree": ["fault-tree roi"],
    "fleet": ["fleet"],
    "requirements": ["requirements"],
    "repair-scenarios": ["repair-scenarios"],
}
GENERAL = ["sweep --points 2", "tornado", "break-even", "doubt --draws 10"]


def workspace_of(example):
    return section_of(project_xml.load(f"example:{example}")).key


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


def request(example, currency):
    return f"example:{example}", "--set", f"currency={currency}", "--samples", 4


@pytest.mark.parametrize("example", example_names())
def test_commands(cli, tmp_path, example, currency):
    said = ""
    for command in (*OWN[workspace_of(example)], *GENERAL):
        file = tmp_path / f"{command}.csv"
        code, out, error = cli(*command.split(), *request(example, currency), "--export", file)
        assert_only(currency, out + error + (words_in(file) if code == 0 else ""))
        print(command, code, error[:150], file=open("/tmp/words/codes","a"))
        said += out
    assert currency in said


@pytest.mark.parametrize("example", example_names())
def test_reports_and_workbooks(qapp, cli, tmp_path, example, currency):
    for kind, names in (([], ["all.html", "all.xlsx"]), (["--brief"], ["brief.xlsx"])):
        outputs = [word for name in names for word in ("--output", tmp_path / name)]
        code, out, error = cli("report", *request(example, currency), *kind, *outputs, "--json")
        assert code == 0, error
        assert_only(currency, out.encode().decode("unicode_escape"))
        for text in (words_in(tmp_path / name) for name in names):
            assert_only(currency, text)
            assert currency in text
