"""Galileo files: what is read, what is refused, and what is written."""

import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phmroi_gui.files import galileo, project_xml
from phmroi_gui.model import distributions as d
from phmroi_gui.model.errors import InputError, LineError
from phmroi_gui.model.project import Project
from phmroi_gui.studies.fault_tree import unreliability
from tests.engines.fault_tree.trees import assert_unreliability, chain, run, tree, wide
from tests.files.opening import tree_in

SAMPLE = """toplevel "Plant";
"Plant" or "Pumps" "Sensors" "Loss";
"Pumps" csp "Pump A" "Pump B";
"Sensors" 2of3 "S1" "S2" "S3";
"Loss" fdep "Supply" "S1" "S2";
"Pump A" shape=1.5 rate=900;
"Pump B" mean=6.5 stddev=0.4 dorm=0;
"S1" lambda=0.001;
"S2" lambda=3e-4 dorm=3;
"S3" lambda=0;
"Supply" prob=0.01;
"""
WORDS = [
    *("toplevel", "T", "a", "b", "c", '"a"', '""', '"', ";", ";", "=", "//", "/*", "*/", "\n"),
    *("and", "or", "pand", "csp", "wsp", "hsp", "fdep", "seq", "2of3", "1of2", "0of1", "vot2"),
    *("lambda=", "prob=", "dorm=", "shape=", "rate=", "mean=", "stddev=", "repair", "pdep"),
    *("0", "1", "-1", "0.5", "1e999", "1e-320", "nan", "\r", "\x00", "é", "٣"),
]


def test_every_attribute_is_read():
    parts = {part.name: part for part in galileo.loads(SAMPLE).components}
    assert parts["Pump A"].life == d.Weibull(shape=1.5, scale=900)
    assert parts["Pump B"].life == d.Lognormal(mu=6.5, sigma=0.4)
    assert parts["S1"].life == d.Exponential(mean=1000)
    assert (parts["S1"].dormancy, parts["S2"].dormancy) == (None, 3)
    assert (parts["S3"].life, parts["Supply"].probability) == (math.inf, 0.01)


@pytest.mark.parametrize(
    "text",
    [
        SAMPLE.replace("\n", " "),
        SAMPLE.replace(";\n", "\n;;\r\n\r\n").replace("=", " =\t"),
        SAMPLE.replace("\n", ' // a "note"; /*\r'),
        SAMPLE.replace(" or ", "/* several\nlines; // */OR "),
        SAMPLE.replace('"S1"', "S1").replace("2of3", "vot2"),
        SAMPLE.replace('"Plant"', "“Plant”"),
        SAMPLE.replace('toplevel "Plant";', "") + 'Toplevel "Plant";\x1a',
    ],
)
def test_layout_makes_no_difference(text):
    assert galileo.loads(text) == galileo.loads(SAMPLE)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    text = SAMPLE.replace("Supply", "Génératrice")
    (tmp_path / "a.dft").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert tree_in(tmp_path / "a.dft") == galileo.loads(text)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("lambda=0.001", "lambda=0.001 repair=2", 8, "'repair' in 'S1' is not supported"),
        ("lambda=0.001", "lambda=0.001\nres=0.5", 9, "'res'"),
        ("lambda=0.001", "lambda=0.001 phases=2", 8, "'phases'"),
        ("fdep", "pdep=0.3", 5, "'pdep'"),
        ("csp", "mutex", 3, "'mutex'"),
        ("csp", "por", 3, "'por'"),
        ("csp", "pand-excl", 3, "'pand-excl'"),
        ("csp", "cps", 3, "Did you mean 'csp'"),
        ("2of3", "2of4", 4, "has 3 inputs"),
        ("2of3", "4of3", 4, "only 3"),
        ("2of3", "0of3", 4, "at least 1"),
        ('"S2" "S3";', '"S2" "S4";', 4, "'S4' is not defined"),
        ('"S2" "S3";', '"S2" "S2";', 4, "twice"),
        ('"S2" "S3";', '"S2" "Plant";', 2, "cycle: 'Plant' > 'Sensors' > 'Plant'"),
        ('"S3" lambda', '"S2" lambda', 10, "first on line 9"),
        ('"Pump B";', '"Pump B"', 3, "no closing ';'"),
        ("lambda=0.001;", "lambda=0.001", 8, "';'"),
        ("prob=0.01;", "prob=0.0", 11, "no closing ';'"),
        ('"S3" lambda', '"S3 lambda', 10, 'no closing "'),
        ('"S3" lambda', "/* S3 lambda", 10, "no closing */"),
        ("0.001", "0,001", 8, "decimal point"),
        ("0.001", "nan", 8, "not a number"),
        ("0.001", "1e999", 8, "not a number"),
        ("0.001", "1e-320", 8, "Write 0"),
        ("0.001", "-1", 8, "at least 0"),
        ("0.01", "1.5", 11, "between 0 and 1"),
        ("0.001", "0.001 prob=0.1", 8, "exactly one"),
        ("0.001", "0.001 lambda=1", 8, "twice"),
        (" rate=900", "", 6, "shape with rate"),
        ("lambda=0.001", "lamda=0.001", 8, "Did you mean 'lambda'"),
        ("dorm=0;", "dorm=2;", 7, "between 0 and 1"),
        ('toplevel "Plant";', "", 1, "top event"),
        ('toplevel "Plant"', 'toplevel "Plan"', 1, "Did you mean 'Plant'"),
        ('toplevel "Plant"', 'toplevel "Loss"', 1, "no output"),
        ('"Supply" "S1" "S2"', '"Supply" "Pumps"', 5, "gate 'Pumps' as a dependent"),
        ('"Supply" "S1" "S2"', '"Supply"', 5, "a trigger and a dependent"),
        ('2of3 "S1"', 'wsp "Pump A"', 4, "same primary unit"),
        ('"Pump A" "Pump B";', 'A B; A or "Pump A"; B or "Pump A" "Pump B";', 3, "overlaps"),
    ],
)
def test_faults_are_refused_by_name_and_line(old, new, line, words):
    assert old in SAMPLE
    with pytest.raises(LineError) as caught:
        galileo.loads(SAMPLE.replace(old, new, 1))
    assert words in caught.value.message
    assert caught.value.line == line


def test_the_limits_are_reached_and_not_passed():
    assert_unreliability(galileo.loads(chain(200)), 1, 1 - math.exp(-0.201), 5000)
    assert_unreliability(galileo.loads(wide(10_000)), 1, 1 - math.exp(-0.9999), 1000)
    for text, words in (
        (chain(201), "200 levels"),
        (chain(4000), "200 levels"),
        (wide(10_001), "10,000"),
    ):
        with pytest.raises(LineError, match=words):
            galileo.loads(text)


def test_shared_gates_do_not_multiply_the_work():
    text = "".join(f"G{n} and G{n + 1} H{n + 1}; H{n} or G{n + 1} H{n + 1};" for n in range(150))
    ladder = tree(f"T or G0 H0; {text} G150 lambda=1; H150 lambda=1;")
    assert_unreliability(ladder, 1, 1 - math.exp(-2), 2000)


def accepts_or_explains(text):
    try:
        found = galileo.loads(text)
    except LineError as error:
        assert 1 <= error.line <= len(text.replace("\r", "\n").split("\n"))
        assert "\n" not in error.message
        return
    assert galileo.loads(galileo.dumps(found)).gates == found.gates
    assert 0 <= run(unreliability, found, samples=20)["unreliability"] <= 1


@settings(max_examples=150)
@given(st.text(max_size=40) | st.lists(st.sampled_from(WORDS), max_size=20).map(" ".join))
def test_junk_gets_only_clear_errors(text):
    accepts_or_explains(text)
    accepts_or_explains(f"toplevel T; a lambda=1; b prob=0.5; T {text};")


@settings(max_examples=150)
@given(st.integers(0, len(SAMPLE)), st.integers(0, 12), st.sampled_from(WORDS))
def test_damage_gets_only_clear_errors(start, length, word):
    accepts_or_explains(SAMPLE[:start] + word + SAMPLE[start + length :])


def test_writing_and_reading_is_the_identity():
    found = galileo.loads(SAMPLE)
    assert galileo.loads(galileo.dumps(found)) == found
    assert "lambda=0.0003 " in galileo.dumps(found)
    project = Project(fault_tree=replace(found, budget=0, unreliability_time=3))
    assert project_xml.loads(project_xml.dumps(project)) == project


def test_an_exported_file_spells_out_a_cold_spares_dormancy(tmp_path):
    galileo.save_tree(tree("T csp a b; a lambda=1; b lambda=1;"), tmp_path / "a.dft")
    assert '"b" lambda=1 dorm=0;' in (tmp_path / "a.dft").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "fields",
    [{"life": d.Weibull(2, 5, 1)}, {"life": d.Normal(5, 1)}, {"life": 5}, {"probability": 0.1}],
)
def test_what_galileo_cannot_express_is_not_written(tmp_path, fields):
    with pytest.raises(InputError, match="cannot express the life of 'T'"):
        galileo.save_tree(tree("T lambda=1;", fields), tmp_path / "a.dft")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "life",
    [
        "lambda=1/2",
        "lambda = 1 / 2 dorm=1",
        "lambda=0.5 res=0",
        "lambda=2*x; param x = 0.25",
        "lambda=(x + y)^2/2; param x=1/4; parameter y 3*x",
    ],
)
def test_fractions_parameters_and_no_restoration(life):
    assert galileo.loads(f"toplevel T; T {life};").components[0].life.mean == 2


@pytest.mark.parametrize(
    ("life", "words"),
    [
        ("lambda=1/0", "not a number"),
        ("lambda=9^9^9", "not a number"),
        ("lambda=1 res=0.5", "'res' in 'T' is not supported"),
        ("lambda=x; param x", "'x' has no value"),
        ("lambda=y; param x=1", "no parameter 'y'"),
    ],
)
def test_values_that_cannot_be_used(life, words):
    with pytest.raises(InputError, match=words):
        galileo.loads(f"toplevel T; T {life};")
