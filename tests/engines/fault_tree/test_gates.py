"""What the gates mean, against closed forms and exact solutions."""

import csv
import math
from dataclasses import replace

import pytest
from scipy import integrate, stats

from phmroi_gui.model import distributions as d
from phmroi_gui.model.fault_tree.structure import Structure
from phmroi_gui.studies.fault_tree import unreliability
from tests.files.opening import tree_in

from .trees import PUBLIC_TREES, assert_unreliability, run, tree

P = 1 - math.exp(-1)  # a unit of rate 1, by time 1


def erlang(stages):
    return stats.gamma.cdf(1, stages)


def cold(text):
    """Every small letter that has no life of its own is a cold unit of rate 1."""
    words = set(text.replace(";", " ").split())
    missing = [w for w in sorted(words) if len(w) == 1 and w.islower()]
    own = {each.split()[0] for each in text.split(";") if "=" in each}
    return tree(text + "".join(f" {n} lambda=1 dorm=0;" for n in missing if n not in own))


def public_rows():
    if not PUBLIC_TREES.is_dir():
        return [pytest.param(None, id="absent", marks=pytest.mark.skip("no public trees"))]
    with (PUBLIC_TREES / "expected.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["measure"] == "unreliability"]
    return [pytest.param(row, id=f"{row['file']}-{row['time']}") for row in rows]


@pytest.mark.parametrize("row", public_rows())
def test_public_trees(row):
    loaded = tree_in(PUBLIC_TREES / row["file"])
    assert_unreliability(loaded, float(row["time"]), float(row["value"]))


@pytest.mark.parametrize(
    ("text", "exact"),
    [
        ("T lambda=1;", P),
        ("T 2of4 a b c d;", stats.binom.sf(1, 4, P)),
        ("T vot3 a b c d;", stats.binom.sf(2, 4, P)),
        ("T and A B; A or a b; B or a c;", P + (1 - P) * P * P),
        ("T pand a b c;", P**3 / 6),
        ("T pand A B; A or a; B or a;", P),  # a tie
        ("T pand a b; F fdep a b; b lambda=0;", P),
        ("T pand b a; F fdep a b; b lambda=0;", 0),  # a dependent fails after its trigger
        ("T pand a b; F fdep c a b; a lambda=0; b lambda=0;", P),
        ("T pand a b; F fdep c b a; a lambda=0; b lambda=0;", 0),
        ("T pand a b; F fdep c b; G fdep c a; a lambda=0; b lambda=0;", 0),
        ("T and a b; F fdep a b; G fdep b a;", 1 - math.exp(-2)),
        ("T and a b F; F fdep a b;", P),
        ("T 2of3 a b F; F fdep c a;", P * (1 - math.exp(-2))),
        ("T or a; F fdep T b;", P),
        ("T csp a b c;", erlang(3)),
        ("T csp A c; A csp a b;", erlang(3)),
        ("T csp a B; B csp b c;", erlang(3)),
        ("T hsp a b; b lambda=1;", P * P),
        ("T csp a b; b lambda=1;", erlang(2)),
        ("T wsp a b; b lambda=1;", P * P),
        ("T wsp a b; b lambda=1 dorm=0.5;", 1 - 3 * math.exp(-1) + 2 * math.exp(-1.5)),
        ("T csp a B; B or b c;", P * P),  # rate 1 and then rate 2 is the later of two
        ("T or A B; A csp a c; B csp b c;", stats.gamma.cdf(2, 2)),
        ("T or A B; A csp a b; B csp b c;", 1 - math.exp(-1) * (1 - erlang(2))),
        ("T and S b; S csp a b;", P * P),  # b feeds the top too, so it is never dormant
        ("T or a; F fdep S a; S csp b c; a lambda=0;", erlang(2)),
        ("T wsp a G b; G pand c e; c lambda=0; e lambda=1; b lambda=1;", 0),
        ("T and a b c; Q seq a b c;", erlang(3)),
        ("T pand b a; Q seq a b;", 0),
        ("T or b; Q seq a b; F fdep c b; b lambda=0;", P * P),  # the dependent waits its turn
        ("T or B; Q seq a B; B or b;", erlang(2)),
        ("T or B; Q seq A B; A or a; B or a;", P),  # a tie breaks no order
        ("T and a b; a prob=0.3;", 0.3 * P),
        ("T csp a b; b prob=0.3;", 0.3 * P),
        ("T csp a b; a prob=1;", P),
        ("T pand a b; b prob=0.5; a prob=0.3;", 0.15),
        ("T and a b; Q seq b a; a prob=0.5;", 0.5 * P),
        ("T pand a b; Q seq b a; a prob=1;", 0),
    ],
)
def test_closed_forms(text, exact):
    assert_unreliability(cold(text), 1, exact)


@pytest.mark.parametrize(
    ("text", "exact"),
    [
        ("T wsp a B; B wsp c d; c lambda=1 dorm=0.5;", 0.10748),
        ("T wsp B a; B and c d;", 0.12891),
        ("T wsp a b; Q seq c b; b lambda=1 dorm=0.5;", 0.15033),
        ("T or B; Q seq A B; A and a b; B and c d;", 0.09793),
        ("T or B; Q seq A B; A and a b; B and b d;", 0.19074),
        ("T or S M; M pand b d; S wsp c b;", 0.47307),
    ],
)
def test_values_that_storm_computed(text, exact):
    assert_unreliability(cold(text), 1, exact, decimals=5)


def test_a_warm_weibull_spare_keeps_the_age_that_it_gained_while_dormant():
    life = stats.weibull_min(3, scale=10)
    exact, _ = integrate.quad(lambda t: life.pdf(t) * life.cdf(0.4 * t + 14 - t), 0, 14)
    text = "T wsp a b; a shape=3 rate=10; b shape=3 rate=10 dorm=0.4;"
    assert_unreliability(tree(text), 14, exact)


def test_a_unit_does_not_age_until_its_turn_in_a_sequence():
    first, second = stats.weibull_min(2, scale=5), stats.lognorm(0.5, scale=math.exp(1.5))
    exact, _ = integrate.quad(lambda t: first.pdf(t) * second.cdf(9 - t), 0, 9)
    text = "T or b; Q seq a b; a shape=2 rate=5; b mean=1.5 stddev=0.5;"
    assert_unreliability(tree(text), 9, exact)


@pytest.mark.parametrize(
    ("life", "exact"),
    [
        (d.Normal(2, 4), stats.truncnorm.cdf(5, -0.5, math.inf, 2, 4)),
        (d.Uniform(-2, 8), 5 / 8),
        (d.Triangular(2, 3, 10), stats.triang.cdf(5, 1 / 8, 2, 8)),
        (d.Triangular(2, 9, 10), stats.triang.cdf(5, 7 / 8, 2, 8)),
        (d.Exponential(4, 3), 1 - math.exp(-0.5)),
        (d.Weibull(2, 4, 3), 1 - math.exp(-0.25)),
        (d.Custom((1.0, 2.0, 8.0)), 0.75),
        (5.0, 1),
        (5.1, 0),
    ],
)
def test_every_kind_of_life(life, exact):
    assert_unreliability(tree("T lambda=1;", {"life": life}), 5, exact)


def test_the_interval_is_honest_when_nothing_fails():
    rare = tree("T lambda=1e-12;", unreliability_time=1)
    result = run(unreliability, rare, samples=1000)
    assert result["unreliability"] == 0
    assert result["interval"] == pytest.approx([0, 1 - 0.025 ** (1 / 1000)])
    assert "No failure" in result.verdict


def test_at_time_zero_only_what_starts_failed_counts():
    assert_unreliability(tree("T or a b; a prob=0.2; b lambda=5;"), 0, 0.2)


def test_modules_are_the_independent_branches():
    structure = Structure(
        cold("T or U V e; U or a A; V or B C; A and b c; B csp c d; C and f g; F fdep h f;")
    )
    assert {each.name: set(each.components) for each in structure.modules} == {
        "a": {"a"},
        "A + B": {"b", "c", "d"},
        "C": {"f", "g", "h"},
        "e": {"e"},
    }
    assert structure.subsystems == ["U", "V", "e"]


def test_critical_components_include_their_triggers():
    structure = Structure(cold("T or a A; A and b c; F fdep G a; G or d e; H fdep f b;"))
    assert structure.critical() == ["a", "d", "e"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("T wsp a b; b lambda=1;", "No dormancy"),
        ("T csp a b; b lambda=1 dorm=0.5;", "own dormancy is used"),
        ("T and S b; S csp a b;", "in use from the start"),
        ("T and a b; Q seq T b;", "wait for a gate"),
        ("T or a; b lambda=1;", "Not connected"),
        ("T or a G; G or F; F fdep b a;", "can never fail"),
    ],
)
def test_doubtful_trees_are_warned_of(text, words):
    result = run(unreliability, replace(cold(text), unreliability_time=1), samples=10)
    assert any(words in each for each in result.warnings)
