"""Numbers as people type them."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phmroi_gui.model.distributions import Triangular, Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.fields import specs
from phmroi_gui.model.numbers import AmbiguousNumber, exact, parse_number, parse_typed
from phmroi_gui.model.sockets import Lru
from phmroi_gui.model.solution import Solution
from phmroi_gui.model.values import from_text


@pytest.mark.parametrize("decimal", [".", ","])
@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("$25 000", 25_000),
        ("2.5e4", 25_000),
        ("0,07", 0.07),
        ("0.07", 0.07),
        (".5", 0.5),
        ("1,234,567.5", 1_234_567.5),
        ("1.234.567,5", 1_234_567.5),
        ("25'000", 25_000),
        ("25\u202f000,5 €", 25_000.5),
        ("−3", -3),
        ("-$3", -3),
        ("12,34,567", 1_234_567),
        (" inf ", math.inf),
        ("0,125", 0.125),
        ("5.", 5),
        ("１２", 12),
    ],
)
def test_spellings_that_mean_one_thing_everywhere(text, value, decimal):
    assert parse_typed(text, decimal) == value


def test_the_locale_settles_a_single_group():
    assert (parse_typed("25,000", "."), parse_typed("1.215", ".")) == (25_000, 1.215)
    assert (parse_typed("25.000", ","), parse_typed("1,215", ",")) == (25_000, 1.215)


@pytest.mark.parametrize("text", ["1.215", "25,000"])
def test_a_decimal_comma_locale_asks_about_what_looks_english(text):
    with pytest.raises(AmbiguousNumber):
        parse_typed(text, ",")


def test_a_file_has_no_locale_to_settle_it():
    with pytest.raises(AmbiguousNumber, match=r"25000 or 25\b"):
        parse_number("25,000")


@pytest.mark.parametrize(
    "text", ["", "NaN", "1,2,3", "1 2", "1_000", "10³", "1e999", "--1", "0x10", "1.2.3", "5 h", "$"]
)
def test_junk_is_refused(text):
    with pytest.raises(InputError):
        parse_number(text)


@given(st.floats(allow_nan=False))
def test_exact_text_reads_back(value):
    assert parse_number(exact(value)) == value


def test_percentages_and_distributions_as_text():
    assert from_text(specs(Solution)["discount_rate"], "7%") == 0.07
    assert from_text(specs(Lru)["random_failure_percent_per_year"], "7 %") == 7
    life = specs(Lru)["time_to_failure"]
    assert from_text(life, "Weibull(scale=9, shape=2)") == Weibull(2, 9)
    assert from_text(life, "triangular(1,5; 2; 3)") == Triangular(1.5, 2, 3)
    for text in "weibull(2)", "weibul(2, 9)", "weibull(2, 9, 0, 1)", "weibull(2, 25,000)", "7%":
        with pytest.raises(InputError, match="Time to Failure"):
            from_text(life, text)
