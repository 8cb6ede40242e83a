"""The manual's commands and snippets run, and its links lead somewhere.

A page's commands run in order, in a folder that holds the sample files. To be quick, each that
takes `--samples` is given SAMPLES. Python runs as it is printed.
"""

import json
import re
import shlex

import pytest

import phmroi_gui as phmroi
from phmroi_gui.cli.main import COMMANDS
from phmroi_gui.files import project_xml
from phmroi_gui.files.resources import DOCS
from phmroi_gui.ui.shell.help import anchor_of
from phmroi_gui.ui.shell.page_list import PAGES as WINDOW_PAGES
from scripts import reference

SAMPLES = 10
NO_SAMPLES = ("examples", "fit", "predictions", "requirements", "repair-scenarios", "export")
README, INDEX = DOCS.parent / "README.md", DOCS / "README.md"
PAGES = [README, *sorted(DOCS.rglob("*.md"))]
COMMAND = re.compile(r"^(?:phmroi|python packaging/launch\.py) +([a-z].*)", re.MULTILINE)


def text_of(page):
    return page.read_text("utf-8")


def blocks(page, language):
    return re.findall(f"```{language}\n(.*?)```", text_of(page), re.DOTALL)


def links(page):
    """Each link within the manual, as the file and the anchor that it leads to."""
    for path, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", text_of(page)):
        yield ((page.parent / path).resolve() if path else page), anchor


def commands(page):
    lines = COMMAND.findall(text_of(page).replace("\\\n", " "))
    return [words for line in lines if (words := shlex.split(line, comments=True)) != ["test"]]


def each_page(pages):
    pages = list(pages)
    return pytest.mark.parametrize("page", pages, ids=[f"{x.parent.name}/{x.stem}" for x in pages])


@pytest.fixture
def samples(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cli("examples", "--copy", ".")[0] == 0


@each_page(PAGES)
def test_links_lead_to_files_and_headings(page):
    for target, anchor in links(page):
        assert target.exists()
        if anchor:
            assert anchor in map(anchor_of, re.findall("(?m)^#+ (.*)", text_of(target))), target


def test_the_index_lists_every_page_and_f1_can_tell_them_apart():
    assert {target for target, _ in links(INDEX)} >= set(PAGES) - {README, INDEX}
    assert len({page.stem for page in PAGES[1:]}) == len(PAGES[1:])


def test_every_picture_is_shown():
    shown = {target for page in PAGES for target, _ in links(page)}
    assert set((DOCS / "images").iterdir()) <= shown


def test_f1_opens_a_guide_that_takes_an_hour():
    guide = {page.stem: text_of(page) for page in (DOCS / "guide").glob("*.md")}
    assert {page.manual for page in WINDOW_PAGES} <= set(guide)
    assert sum(len(text.split()) for text in guide.values()) < 9000


def test_the_inputs_page_is_current():
    assert text_of(DOCS / "reference/inputs.md") == reference.inputs_page(), "run scripts.reference"


def test_the_readme_quotes_the_verdict():
    quoted = " ".join(re.findall("(?m)^> (.*)", text_of(README)))
    assert quoted == phmroi.decide("example:wind-gearbox").verdict


def test_the_file_example():
    example = blocks(DOCS / "reference/file-format.md", "xml")[0]
    assert phmroi.roi(project_xml.loads(example.encode()))["roi"] > 0


@each_page(filter(commands, PAGES))
def test_the_commands_run(cli, qapp, samples, tmp_path, page):
    documented = text_of(DOCS / "reference/json.md")
    for words in commands(page):
        fewer = [] if set(words[:2]) & set(NO_SAMPLES) else ["--samples", SAMPLES]
        as_json = [] if words[1:2] == ["export"] else ["--json"]
        code, out, err = cli(*words, *fewer, *as_json)
        assert code == 0, (words, err)
        written = [each for each in words if re.search(r"\.(pdf|html|xlsx|xml|dft)$", each)]
        assert all((tmp_path / each).stat().st_size for each in written)
        if as_json and words[0] not in ("examples", "approve"):
            answer = json.loads(out)
            assert answer["verdict"] and not answer["partial"], words
            assert not any(each["problem"] for each in answer.get("points", ())), words
            keys = {key.removesuffix("_interval") for key in answer}
            assert [key for key in keys if f"`{key}`" not in documented] == [], words


def test_every_command_is_shown_and_none_hides_in_a_sentence():
    assert {words[0] for page in PAGES for words in commands(page)} == set(COMMANDS)
    for page in PAGES:
        assert re.findall(r"`phmroi [a-z-]+ (?!--help)[^`]+`", text_of(page)) == [], page


@each_page(page for page in PAGES if blocks(page, "python"))
def test_the_python_runs(samples, capsys, page):
    for block in blocks(page, "python"):
        exec(block, {})
        assert capsys.readouterr().out


@each_page(page for page in PAGES if "python -m" in text_of(page))
def test_the_scripts_and_benchmarks_exist(page):
    for name in re.findall(r"python -m ((?:scripts|benchmarks)\.\w+)", text_of(page)):
        assert (DOCS.parent / f"{name.replace('.', '/')}.py").is_file()


def test_copying_the_samples_replaces_nothing(cli, tmp_path):
    (tmp_path / "site.xml").write_text("mine")
    code, out, _ = cli("examples", "--copy", tmp_path)
    assert code == 0 and "Kept the site.xml" in out and "Copied work-orders.csv" in out
    assert (tmp_path / "site.xml").read_text() == "mine"
    code, _, err = cli("examples", "--copy", tmp_path / "missing")
    assert code == 2 and "Make it first" in err
