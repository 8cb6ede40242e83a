"""Project XML: the identity, encodings, bad files and safe saving."""

import contextlib
import dataclasses
import errno
import os
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml, schema
from phmroi_gui.files.resources import RESOURCES, example_names
from phmroi_gui.model import paths
from phmroi_gui.model.errors import InputError
from phmroi_gui.studies.catalog import SECTIONS
from tests.engines.sockets.cases import DATA, avionics, projects

CLEAN = (DATA / "avionics-1-precursor.xml").read_text(encoding="utf-8")
FORMAT_1 = Path(__file__).parent.parent / "data" / "format-1"
TEXT = st.text(st.characters(exclude_categories=["Cc", "Cs", "Cn"]), min_size=1).filter(str.strip)


def validator():
    return etree.XMLSchema(etree.parse(RESOURCES / "phmroi-1.xsd"))


@given(projects(), TEXT, st.floats(0, 1e15))
def test_save_then_load_is_the_identity(project, text, number):
    project = paths.replace(
        project,
        {("title",): text, ("lrus", 0, "name"): f"{text}!", ("lrus", 0, "base_cost"): number},
    )
    data = project_xml.dumps(project)
    assert project_xml.loads(data) == project
    validator().assertValid(etree.fromstring(data))


@pytest.mark.parametrize("name", example_names())
def test_examples_round_trip_and_meet_the_schema(name):
    project = phmroi.load(f"example:{name}")
    assert project_xml.loads(project_xml.dumps(project)) == project
    validator().assertValid(etree.parse(RESOURCES / "examples" / f"{name}.xml"))


def test_the_schema_is_current_and_strict():
    assert (RESOURCES / "phmroi-1.xsd").read_bytes() == schema.schema(), "run scripts.reference"
    for path in DATA.glob("*.xml"):
        validator().assertValid(etree.parse(path))
    assert not validator().validate(etree.fromstring(CLEAN.replace("base-cost", "cost").encode()))


@pytest.mark.parametrize("key", SECTIONS)
def test_files_saved_in_format_1_open_whole(key):
    """These files are never regenerated: every value in them must survive being read."""
    path = FORMAT_1 / f"{key}.xml"
    project = phmroi.load(path)

    def values(root):
        tree = root.getroottree()
        texts = {(tree.getpath(e), "", (e.text or "").strip()) for e in root.iter()}
        return texts | {(tree.getpath(e), *pair) for e in root.iter() for pair in e.items()}

    assert SECTIONS[key].is_in(project)
    assert values(etree.parse(path).getroot()) <= values(
        etree.fromstring(project_xml.dumps(project))
    )


@pytest.mark.parametrize(
    ("declared", "codec", "name"),
    [
        ("UTF-8", "utf-8-sig", "Écran ✈"),
        ("UTF-16", "utf-16", "Écran ✈"),
        ("UTF-16BE", "utf-16-be", "Écran"),
        ("UTF-32", "utf-32", "Écran"),
        ("UTF-8", "utf-16", "Écran"),
        ("UTF-16", "utf-8", "Écran"),
        ("windows-1252", "cp1252", "Écran €"),
        ("ISO-8859-1", "latin-1", "Écran"),
        ("Shift_JIS", "shift_jis", "表示器"),
        ("KOI8-R", "koi8-r", "Экран"),
        ("IBM037", "cp037", "É"),
    ],
)
def test_any_encoding(declared, codec, name):
    text = CLEAN.replace("UTF-8", declared).replace("Display unit", name).replace("\n", "\r\n")
    expected = paths.replace(project_xml.loads(CLEAN.encode()), {("lrus", 0, "name"): name})
    assert project_xml.loads(text.encode(codec)) == expected


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (">25000<", ">NaN<", "line 30: lru.Display unit.base-cost: .* not a number"),
        (">25000<", ">-5<", "line 30: .* must be at least 0"),
        (">25000<", ">INF<", "line 30: .* must be finite"),
        (">25000<", "><", "line 30: .* empty"),
        (">25000<", ">25,000<", "could mean 25000 or 25"),
        (">25000<", '><normal mean="-5" sd="1"/><', "nominal value of -5"),
        (">25000<", '>5<normal mean="5" sd="1"/><', "a number or one distribution"),
        (">19<", ">18<", "line 13: .* sum to 99"),
        ("base-cost>", "base-cots>", "line 30: <base-cots> .* Did you mean 'base-cost'"),
        ('shape="1.1"', 'shap="1.1"', "line 34: .* Did you mean 'shape'"),
        ('shape="1.1"', "", "needs the attribute shape"),
        ("<weibull", "<weibul", "Did you mean 'weibull'"),
        (">precursor<", ">precusor<", "Did you mean 'precursor'"),
        ("<quantity>1", "<quantity>1.5", "whole number"),
        ("<quantity>1", "<quantity>1001", "at most 1,000"),
        ("<quantity>1</quantity>", "<quantity>1</quantity>" * 2, "given twice"),
        ("<quantity>1</quantity>", "stray", "'stray' does not belong"),
        ("<approach>precursor</approach>", "", "needs <approach>"),
        (">485<", '><normal mean="5" sd="1"/><', "takes a plain value"),
        ('samples="10000"', 'samples="100000001"', "at most 100,000,000"),
        ('discount-rate="0.07"', 'discount-rate="7"', "at most 1"),
        ('<phmroi version="1"', '<phmroi version="2"', "version '2', newer"),
        ('<phmroi version="1"', "<phmroi", "version is missing"),
        ("</phmroi>", "", "cut off"),
        ("Display unit", "A & B", "not well formed"),
        ("<phmroi ", '<!-- x --><!DOCTYPE a [<!ENTITY b "c">]><phmroi ', "DOCTYPE"),
        ("phmroi", "lrus", "not a PHM ROI project"),
        ("UTF-8", "klingon", "encoding 'klingon' is unknown"),
    ],
)
def test_a_bad_file_is_named_with_its_line_and_remedy(old, new, message):
    with pytest.raises(InputError, match=f"^bad.xml.*{message}"):
        project_xml.loads(CLEAN.replace(old, new).encode(), "bad.xml")


def test_an_undeclared_code_page_is_not_guessed():
    with pytest.raises(InputError, match="line 27: the text is not valid UTF-8"):
        project_xml.loads(CLEAN.replace("Display unit", "Écran").encode("cp1252"))


@given(st.integers(0, len(CLEAN)), st.integers(0, 40), st.binary(max_size=6))
def test_damage_gives_a_project_or_a_message(place, cut, junk):
    data = CLEAN.encode()
    try:
        assert isinstance(
            project_xml.loads(data[:place] + junk + data[place + cut :]), phmroi.Project
        )
    except InputError as error:
        assert error.message.startswith("project")


def test_omitted_elements_are_neutral():
    project = project_xml.loads(
        b'<phmroi version="1"><system><operational-hours-per-year>100</operational-hours-per-year>'
        b'<support-life-years>1</support-life-years></system><lru name="A"><approach>unscheduled'
        b"</approach><base-cost>7</base-cost><time-to-failure>30</time-to-failure></lru></phmroi>"
    )
    assert phmroi.compute(project)["mean_life_cycle_cost"] == 4 * 7
    with pytest.raises(InputError, match="Operational Profile"):
        phmroi.compute(project, settings={"unscheduled.time-to-replace": 1})


def test_files_that_cannot_be_read(tmp_path):
    with (tmp_path / "big.xml").open("wb") as big:
        big.truncate(100_000_001)
    (tmp_path / "empty.xml").touch()
    for name, words in {
        "big.xml": "100 MB",
        "empty.xml": "empty",
        "no.xml": "no such",
        "": "folder",
    }.items():
        with pytest.raises(InputError, match=words):
            phmroi.load(tmp_path / name)


@pytest.mark.parametrize("fault", ["disk full", "read-only"])
def test_a_failed_save_leaves_the_previous_file(tmp_path, monkeypatch, fault):
    path = tmp_path / "a.xml"
    phmroi.save(avionics(), path)

    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    if fault == "read-only":
        path.chmod(0o444)
    else:
        monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match=r"could not be saved: (No space|it is read-only)"):
        phmroi.save(avionics(base_cost=1), path)
    assert phmroi.load(path) == avionics()
    assert list(tmp_path.iterdir()) == [path]
    path.chmod(0o644)


def test_saving_through_a_link_keeps_the_link(tmp_path):
    real, link = tmp_path / "real.xml", tmp_path / "link.xml"
    phmroi.save(avionics(), real)
    with contextlib.suppress(OSError):
        link.symlink_to(real)
    if not link.is_symlink():
        pytest.skip("links are not allowed here")
    phmroi.save(dataclasses.replace(avionics(), title="New"), link)
    assert link.is_symlink() and phmroi.load(real).title == "New"
