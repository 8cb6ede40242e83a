"""The manual's examples run, and its links lead somewhere."""

import re
import shlex

import pytest

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml
from phmroi_gui.files.resources import DOCS
from scripts import reference

PAGES = [DOCS.parent / "README.md", *sorted(DOCS.rglob("*.md"))]


def blocks(page, language):
    return re.findall(
        f"```{language}\n(.*?)```", (DOCS / "reference" / page).read_text("utf-8"), re.DOTALL
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text("utf-8"))
    assert [each for each in targets if not (page.parent / each).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"/{page.name}" not in readme] == []


def test_the_inputs_page_is_current():
    assert (DOCS / "reference/inputs.md").read_text("utf-8") == reference.inputs_page(), (
        "run scripts.reference"
    )


def test_the_python_example(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(blocks("python.md", "python")[0], {})
    assert "per unit invested" in capsys.readouterr().out


def test_the_file_example():
    assert phmroi.roi(project_xml.loads(blocks("file-format.md", "xml")[0].encode()))["roi"] > 0


@pytest.mark.parametrize("line", blocks("command-line.md", "sh")[0].splitlines())
def test_the_commands(cli, line):
    code, out, err = cli(*shlex.split(line)[1:])
    assert (code, err) == (0, "")
    assert "95% interval" in out


def test_the_json_keys_are_all_documented():
    page = (DOCS / "reference/command-line.md").read_text("utf-8")
    keys = phmroi.roi("example:avionics", samples=10).to_dict()
    assert [key for key in keys if f"`{key.removesuffix('_interval')}`" not in page] == []
