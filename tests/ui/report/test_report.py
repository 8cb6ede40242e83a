"""Reports, read back as text. PDF text needs pdftotext; those checks skip without it."""

import base64
import dataclasses
import json
import re
import shutil
import subprocess
import sys

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html
from PySide6.QtGui import QImage

from phmroi_gui.files import project_xml
from phmroi_gui.files.opening import section_of
from phmroi_gui.files.report.inputs import input_tables
from phmroi_gui.files.report.values import value_text
from phmroi_gui.files.resources import example_names
from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Distribution
from phmroi_gui.model.studies import Studies, Sweep
from phmroi_gui.studies.catalog import SECTIONS
from phmroi_gui.studies.dossier import Dossier
from phmroi_gui.studies.input_labels import own_label, own_unit
from phmroi_gui.ui import theme
from phmroi_gui.ui.report import write_dossier
from phmroi_gui.ui.report.pdf import paginate
from phmroi_gui.ui.report.pieces import Piece
from phmroi_gui.version import VERSION
from tests import result_samples as samples
from tests.studies.brief.cases import briefed, pumps
from tests.studies.brief.test_other_briefs import tree

MAIN = SECTIONS["main"]


@pytest.fixture
def project():
    return dataclasses.replace(project_xml.load("example:avionics"), title=samples.MARKUP)


def pdf_pages(path):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    command = ["pdftotext", "-layout", "-enc", "UTF-8", str(path), "-"]
    return subprocess.run(command, capture_output=True, check=True).stdout.decode().split("\f")[:-1]


def test_html_is_self_contained_light_and_in_order(tmp_path, project):
    theme.apply("dark")
    charts = samples.charts()[:2]
    study = samples.result(title="A study", verdict="It <i>pays</i>.", charts=(), partial=True)
    found = Dossier(project, MAIN, analyses=(samples.result(charts=charts),), studies=(study,))
    write_dossier(tmp_path / "r.html", found)
    page = html.parse(tmp_path / "r.html").getroot()
    assert page.findtext(".//h1") == samples.MARKUP
    assert not page.xpath("//script | //link | //i | //td/b")
    assert all(link.startswith(("#", "data:")) for _, _, link, _ in page.iterlinks())
    text = page.body.text_content()
    order = ["Returns 3.14", "Cost histories", "Partial result", "Solution Control", "to year 0"]
    assert sorted(order, key=text.index) == order
    for words in (VERSION, "Seed: 1", "Weibull (shape\xa01.1, scale\xa01,200", "It <i>pays</i>."):
        assert words in text
    pictures = page.xpath("//img/@src")
    assert len(pictures) == len(charts)
    image = QImage.fromData(base64.b64decode(pictures[0].partition(",")[2]))
    assert image.pixelColor(2, 2).name() == "#ffffff"


def test_pdf_has_numbered_pages_and_every_row(tmp_path, project):
    result = samples.result(tables=(samples.table(150),))
    write_dossier(tmp_path / "r.pdf", Dossier(project, MAIN, analyses=(result,)))
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")
    pages = pdf_pages(tmp_path / "r.pdf")
    assert "Returns 3.14" in pages[0] and samples.MARKUP in pages[0]
    assert all(f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1))
    text = "".join(pages)
    assert re.findall(r"Part (\d+)", text) == [str(number) for number in range(3, 150)]
    assert re.findall(r"pump (\d+)", text) == [str(number) for number in range(71)]
    assert all("Share (%)" in page for page in pages if "Part " in page)


@given(st.lists(st.tuples(st.integers(1, 30), st.integers(0, 3), st.booleans()), max_size=40))
def test_no_piece_is_cut_lost_or_parted_from_its_heading(sizes):
    strips = []
    for height, before, headed in sizes:
        strips += [Piece(10, print, 5, keep=True)] * headed + [Piece(height, print, before)]
    pages = paginate(strips, 60)
    assert [piece for page in pages for _, piece in page] == strips
    for page in filter(None, pages):
        ends = [top + piece.height for top, piece in page]
        assert ends[-1] <= 60 and not page[-1][1].keep
        assert all(end <= top for end, (top, _) in zip(ends, page[1:], strict=False))


@pytest.mark.parametrize("name", example_names())
def test_every_input_is_listed(name):
    project = project_xml.load(f"example:{name}")
    section = section_of(project)
    tables = list(input_tables(project, section))
    cells = {cell for table in tables for row in table.rows for cell in row}
    labels = " ".join([*cells, *(column.title for table in tables for column in table.columns)])
    for leaf in paths.leaves(project, section.scope):
        if not isinstance(paths.get(project, leaf.path[:-1]), Distribution):
            assert own_label(leaf.spec, project) in labels
            assert own_unit(leaf.spec.unit, project).replace("$", project.currency) in labels
            assert value_text(leaf.spec, leaf.value) in cells


def test_calculators_and_studies_are_listed_only_where_set(project):
    def titles(project):
        tables = input_tables(project, MAIN)
        return " | ".join(f"{table.title} {[row[0] for row in table.rows]}" for table in tables)

    assert "Fleet Size" in titles(project) and "LRU Implementation Costs" in titles(project)
    bare = {("lrus", 0, "implementation_costs"): None, ("studies",): Studies()}
    assert not re.search("LRU Implementation|Sweep", titles(paths.replace(project, bare)))
    swept = dataclasses.replace(project, studies=Studies(sweep=Sweep(input="base-cost")))
    assert "Sweep" in titles(swept) and "Tornado" not in titles(swept)


def test_the_command_runs_the_saved_studies_and_writes_each_file(cli, tmp_path, project):
    sweep = Sweep(input="prognostic-distance", values=(300.0, 500.0))
    file = tmp_path / "plan.xml"
    project_xml.save(dataclasses.replace(project, studies=Studies(sweep=sweep)), file)
    outputs = [str(tmp_path / f"r.{ending}") for ending in ("html", "xlsx", "csv")]
    options = ["--samples", 300, "--seed", 9, "--set", "base-cost=31234", "--json"]
    code, out, _ = cli("report", file, *options, *(w for path in outputs for w in ("-o", path)))
    found = json.loads(out)
    assert (code, found["outputs"], len(found["studies"])) == (0, outputs, 1)
    assert found["roi"] == json.loads(cli("roi", file, *options)[1])["roi"]
    text = html.parse(outputs[0]).getroot().text_content()
    for words in (found["verdict"], found["studies"][0]["verdict"], "Seed: 9", "31,234"):
        assert words in text
    assert found["roi"] in [row[1] for row in openpyxl.load_workbook(outputs[1])["Summary"].values]


def test_a_bad_name_is_refused_before_the_run(cli, tmp_path):
    good = tmp_path / "good.csv"
    code, out, error = cli(
        "report", "example:avionics", "--samples", 10**8, "-o", good, "-o", "r.doc"
    )
    assert (code, out) == (2, "")
    assert "r.doc" in error and ".pdf" in error and not good.exists()


def test_missing_libraries_get_a_message_but_spreadsheets_need_none(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("phmroi_gui.system_libraries.qt_problem", lambda *_, **__: "No libEGL.")
    monkeypatch.chdir(tmp_path)
    code, _, error = cli("report", "example:avionics")
    assert code == 2 and "No libEGL." in error
    assert (
        cli("report", "example:avionics", "--samples", 100, "--no-studies", "-o", "r.csv")[0] == 0
    )


def test_the_command_starts_qt_itself_without_a_display(tmp_path, monkeypatch, pytestconfig):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("PYTHONPATH", str(pytestconfig.rootpath))
    command = [sys.executable, "-m", "phmroi_gui", "report", "example:avionics", "--samples", "100"]
    done = subprocess.run([*command, "--no-studies"], cwd=tmp_path, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    assert (tmp_path / "avionics-report.pdf").read_bytes().startswith(b"%PDF")


def test_the_brief_is_one_page_under_the_projects_own_name(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    project_xml.save(pumps(), "Pump v1.2.xml")
    code, out, _ = cli("report", "Pump v1.2.xml", "--brief", "--json")
    assert (code, json.loads(out)["brief"]["outlay"]) == (0, 120_000)
    (first,) = pdf_pages(tmp_path / "Pump v1.2-brief.pdf")
    assert "Choose =Watch" in first and "What it rests on" in first


def test_a_brief_with_many_warnings_keeps_them_all_on_three_pages(tmp_path):
    brief, basis = briefed(pumps())
    warnings = tuple(f"Warning {number}. " + "Check this input. " * 12 for number in range(36))
    brief = dataclasses.replace(brief, warnings=warnings)
    write_dossier(tmp_path / "r.pdf", Dossier(pumps(), MAIN, brief, (basis,), parts=None))
    pages = pdf_pages(tmp_path / "r.pdf")
    assert len(pages) <= 3 and len(re.findall(r"Warning \d+", "".join(pages))) == 36


def test_the_tree_is_drawn_with_its_names(tmp_path):
    brief, basis = briefed(tree())
    found = Dossier(tree(), SECTIONS["fault-tree"], brief, (basis,), parts=["results"])
    write_dossier(tmp_path / "r.pdf", found)
    drawn = "".join(pdf_pages(tmp_path / "r.pdf")).partition("The system's fault tree")[2]
    assert all(name in drawn.partition("The top box")[0] for name in ("Stop", "Fan", "Valve"))
