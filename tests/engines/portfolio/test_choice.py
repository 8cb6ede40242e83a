import csv
import itertools
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from phmroi_gui.engines.portfolio import Portfolio, best_selection, search
from phmroi_gui.engines.portfolio.problem import NEVER

PUBLIC = Path(__file__).parents[4] / "shared" / "cases" / "public-records"


def published(name):
    *rows, last = csv.DictReader((PUBLIC / f"portfolio-{name}.csv").read_text().splitlines())
    years = [each for each in last if each.startswith("cost_")]
    choices = []
    for group, project in enumerate(dict.fromkeys(row["project"] for row in rows)):
        own = [row for row in rows if row["project"] == project]
        choices += [(group, float(x["npv"]), *(float(x[year]) for year in years)) for x in own]
        if not any(x["mandatory"] == "1" or x["option"] == "DoNothing" for x in own):
            choices.append((group, 0.0, *[0.0] * len(years)))
    table = np.array(choices)
    groups, sizes = table[:, 0].astype(np.intp), np.ones(group + 1, dtype=np.intp)
    portfolio = Portfolio.without_setups(sizes, groups, table[:, 1], table[:, 2:])
    return portfolio, [float(last[year]) for year in years]


@pytest.fixture(params=["whole", "narrowed"])
def either_way(request, monkeypatch):
    if request.param == "narrowed":
        monkeypatch.setattr(search, "WHOLE", 0)


@pytest.mark.skipif(not PUBLIC.is_dir(), reason="the published portfolios are not here")
@pytest.mark.parametrize(
    ("name", "best"),
    [
        ("use-case-1a-fy19", 19.90),
        ("use-case-1b-fy19", 263.17),
        ("use-case-1c-fy19", 253.53),
        ("test-p16", -68.432),
        ("test-mckp", 59.826),
    ],
)
def test_the_published_portfolios(name, best, either_way):
    assert best_selection(*published(name)).worth == pytest.approx(best, abs=5e-4)


def made_up(seed, groups, years, largest=1, setups=2):
    """Each group may do nothing, or use one set-up or two from any year."""
    random = np.random.default_rng(seed)
    uses = [*itertools.combinations(range(setups), 1), *itertools.combinations(range(setups), 2)]
    rows, later = [], np.arange(years)
    for group in range(groups):
        if group or seed % 3:  # otherwise the first is required to do something
            rows.append((group, 0.0, np.zeros(years), [NEVER] * setups))
        for used in uses:
            worth, once, yearly = random.uniform((-20, 5, 0), (100, 30, 10))
            for start in range(years):
                spend = once * (later == start) + yearly * (later >= start)
                needs = [start if each in used else NEVER for each in range(setups)]
                rows.append((group, worth * 0.85**start, spend, needs))
    prices = random.uniform(0, 15 * groups, setups)
    return Portfolio(
        random.integers(1, largest + 1, groups),
        *(np.array(column) for column in zip(*rows, strict=True)),
        prices[:, None] * 0.9**later,
        prices[:, None, None] * (0.3 * np.eye(years) + 0.05 * (later >= later[:, None])),
    )


def by_brute_force(portfolio, budgets):
    setups, years = portfolio.setup_costs.shape
    own = [np.flatnonzero(portfolio.groups == x) for x in range(len(portfolio.sizes))]
    assets = [x for x, size in zip(own, portfolio.sizes, strict=True) for _ in range(size)]
    every = np.array(list(itertools.product(*assets)))
    best = -np.inf
    for bought in itertools.product([*range(years), NEVER], repeat=setups):
        paid = [(setup, year) for setup, year in enumerate(bought) if year != NEVER]
        spend = portfolio.spend[every].sum(axis=1) + sum(portfolio.setup_spend[x] for x in paid)
        worth = portfolio.worth[every].sum(axis=1) - sum(portfolio.setup_costs[x] for x in paid)
        fits = (spend <= budgets).all(axis=1) & (portfolio.needs[every] >= bought).all(axis=(1, 2))
        best = max(best, worth[fits].max(initial=-np.inf))
    return best


@pytest.mark.parametrize("seed", range(18))
def test_it_agrees_with_brute_force(seed, either_way):
    years = 1 + seed % 2
    portfolio = made_up(seed, 3 if years > 1 else 4, years, largest=2)
    budgets = np.random.default_rng(seed).uniform(0, 90, years)
    best, selection = by_brute_force(portfolio, budgets), best_selection(portfolio, budgets)
    if best == -np.inf:
        assert selection is None
        return
    assert selection.worth == pytest.approx(best, rel=2e-4)
    assert best - 1e-6 <= selection.bound <= best + 1e-3 * abs(best) + 1e-6
    assert (portfolio.spend_of(selection.taken, selection.bought) <= budgets).all()
    assert (np.bincount(portfolio.groups, selection.taken) == portfolio.sizes).all()
    assert (selection.bought <= portfolio.needed_by(selection.taken)).all()


@pytest.mark.parametrize(("years", "largest"), [(1, 1), (1, 400), (2, 1)])
def test_narrowing_a_large_portfolio_loses_no_more_than_it_reports(years, largest, monkeypatch):
    portfolio = made_up(4, 120 // years**3, years, largest)
    budgets = [500.0 * largest / years**2] * years
    monkeypatch.setattr(search, "WHOLE", 0)
    narrowed = best_selection(portfolio, budgets)
    monkeypatch.setattr(search, "WHOLE", 10**6)
    whole = best_selection(portfolio, budgets)
    assert narrowed.worth <= whole.bound + 1e-6 and whole.worth <= narrowed.bound + 1e-6
    assert narrowed.gap <= 2e-3 * narrowed.worth
    assert (portfolio.spend_of(narrowed.taken, narrowed.bought) <= budgets).all()


def test_a_search_that_runs_out_of_work_reports_a_gap_that_covers_the_best(monkeypatch):
    portfolio = made_up(1, 30, 1, setups=5)
    best = best_selection(portfolio, [300.0])
    monkeypatch.setattr(search, "_BRANCHES", (1, 1))
    hasty = best_selection(portfolio, [300.0])
    assert hasty.gap > 0.01 * hasty.worth and hasty.worth <= best.worth <= hasty.bound


def test_with_no_budget_only_the_setups_hold_anything_back(either_way):
    portfolio = made_up(2, 4, 1)
    assert best_selection(portfolio, []).worth == pytest.approx(by_brute_force(portfolio, [1e9]))


def test_a_budget_that_is_short_by_a_cent_is_kept_to(either_way):
    spend = np.array([[0.0], [1e6]])
    portfolio = Portfolio.without_setups(np.array([1]), np.array([0, 0]), np.array([0, 5.0]), spend)
    assert best_selection(portfolio, [1e6]).worth == 5
    assert best_selection(portfolio, [1e6 - 0.01]).worth == 0


@pytest.mark.skipif(sys.platform == "win32", reason="it calls the C library by its POSIX name")
def test_what_the_solver_prints_is_dropped():
    script = (
        "import ctypes\n"
        "from phmroi_gui.engines.portfolio.quiet import without_output\n"
        "print('before')\n"
        "with without_output(): ctypes.CDLL(None).printf(b'noise')\n"
        "print('after')"
    )
    said = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert said.stdout == "before\nafter\n"
