"""The decision diagram, Markov chain and importance sampling, against enumeration and formulas."""

import math
import os
import random
import subprocess
import sys
import threading
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from scipy import integrate, stats

from phmroi_gui.engines.fault_tree import diagram, markov, rules
from phmroi_gui.files import galileo
from phmroi_gui.model.distributions import Gamma
from phmroi_gui.model.errors import Cancelled, InputError
from phmroi_gui.model.fault_tree.structure import Structure
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.fault_tree import unreliability
from phmroi_gui.studies.fault_tree.outcomes import guide_for, plan_for
from phmroi_gui.studies.fault_tree.sampling import sampled

from .trees import assert_near, assert_unreliability, run, tangled, tree, wide


def solve(fault_tree, time=1):
    return run(unreliability, replace(fault_tree, unreliability_time=time))


def random_gates(pick, kinds, names, count):
    names, text = list(names), ""
    for place in range(count):
        name = "T" if place == count - 1 else f"G{place}"
        inputs = pick.sample(names[-5:] if name == "T" else names, pick.choice((2, 2, 3)))
        text += f"{name} {pick.choice(kinds)} {' '.join(inputs)};"
        names.append(name)
    return text


@pytest.mark.parametrize("seed", range(15))
def test_static_trees_against_every_combination_of_failures(seed):
    pick = random.Random(seed)
    chances = {name: pick.choice((1e-6, 0.01, 0.4)) for name in "abcdefg"}
    lives = "".join(f"{name} prob={chance};" for name, chance in chances.items())
    fault_tree = tree(random_gates(pick, ("and", "or", "vot2"), chances, 7) + lives)

    def fails(names):
        failed = set(names)
        for gate in fault_tree.gates:
            need = gate.k or (1 if gate.kind == "or" else len(gate.inputs))
            if len(failed.intersection(gate.inputs)) >= need:
                failed.add(gate.name)
        return "T" in failed

    cuts = [set(c) for size in range(8) for c in combinations(chances, size) if fails(c)]
    minimal = [cut for cut in cuts if not any(other < cut for other in cuts)]

    def chance(**fixed):
        each = chances | fixed
        return sum(math.prod(p if n in cut else 1 - p for n, p in each.items()) for cut in cuts)

    result = solve(fault_tree).to_dict()
    assert result["unreliability"] == pytest.approx(chance(), rel=1e-12, abs=0)
    assert result["minimal_cut_set_count"] == len(minimal)
    listed = result["minimal_cut_sets"]
    assert sorted(each["events"] for each in listed) == sorted(map(sorted, minimal))
    likeliest = sorted((math.prod(chances[n] for n in cut) for cut in minimal), reverse=True)
    assert [each["probability"] for each in listed] == pytest.approx(likeliest, abs=0, rel=1e-12)
    for row in result["importance"]:
        failed, sound = (chance(**{row["name"]: end}) for end in (1, 0))
        assert row["birnbaum"] == pytest.approx(failed - sound, abs=1e-12 * failed)
        assert row["fussell_vesely"] == pytest.approx(1 - sound / chance(), abs=1e-9)
        assert row["risk_achievement_worth"] == pytest.approx(failed / chance())
        assert row["risk_reduction_worth"] == (pytest.approx(chance() / sound) if sound else "INF")


def random_dynamic_tree(seed):
    pick = random.Random(seed)
    while True:
        names = "abcdef"
        text = random_gates(pick, ("and", "or", "vot2", "pand", "wsp", "wsp"), names, 4)
        for kind in ("fdep", "seq"):
            if pick.random() < 0.35:
                first = pick.choice([*names, "G0", "G1"])
                text += f"{kind}1 {kind} {first} {' '.join(pick.sample(names, 2))};"
        text += "".join(
            f"{n} lambda={pick.choice((0.4, 1))} dorm={pick.choice((0, 0.5))};" for n in names
        )
        sudden = {pick.choice(names): {"probability": 0.2}} if pick.random() < 0.3 else {}
        every = {"start_failure": 0.3} if pick.random() < 0.3 else {}
        try:
            return tree(text, every, sudden)
        except InputError:
            continue


@pytest.mark.parametrize("seed", range(40))
def test_the_solver_and_the_probes_agree_with_plain_simulation(seed):
    fault_tree = replace(random_dynamic_tree(seed), unreliability_time=1)
    plain = run(unreliability, fault_tree, samples=20_000)["unreliability"]
    error = 4.5 * math.sqrt(2 * max(plain * (1 - plain), 1e-4) / 20_000)
    assert solve(fault_tree)["unreliability"] == pytest.approx(plain, abs=error)
    plan = plan_for(Structure(fault_tree), Progress(), 1.0)
    plan.guide = guide_for(plan.structure, Progress())
    probed = sampled(plan, np.array([1.0]), 20_000, 20_000, 1, Progress())
    assert probed.mean[-1] == pytest.approx(plain, abs=error)


@pytest.mark.parametrize(
    ("text", "exact"),
    [
        ("T csp a b c; a lambda=2e-4; b lambda=2e-4; c lambda=2e-4;", stats.gamma.cdf(2e-4, 3)),
        ("T pand a b; a lambda=1e-6; b lambda=1e-6;", math.expm1(-1e-6) ** 2 / 2),
        ("T and a b; Q seq a b; a lambda=1e-7; b lambda=1e-7;", stats.gamma.cdf(1e-7, 2)),
    ],
)
def test_a_markov_chain_is_exact_however_rare(text, exact):
    result = solve(tree(text))
    assert result["unreliability"] == pytest.approx(exact, rel=1e-9, abs=0)
    assert result.verdict.endswith("That is exact, by Markov chain.")


def weibull_standby():
    life = stats.weibull_min(2, scale=700)
    return integrate.quad(lambda x: life.pdf(x) * life.cdf(1 - x), 0, 1, epsabs=0)[0]


@pytest.mark.parametrize(
    ("text", "life", "exact"),
    [
        ("T pand a b; a shape=2 rate=900; b shape=2 rate=900;", None, 900.0**-4 / 2),
        ("T csp a b; a shape=2 rate=700; b shape=2 rate=700;", None, weibull_standby()),
        ("T csp a b; a lambda=1; b lambda=1;", Gamma(2, 500), stats.gamma.cdf(1 / 500, 4)),
        (
            "T pand a b; a mean=4.7 stddev=1; b mean=4.7 stddev=1;",
            None,
            stats.norm.cdf(-4.7) ** 2 / 2,
        ),
    ],
)
def test_importance_sampling_is_within_five_percent_at_one_in_a_trillion(text, life, exact):
    result = solve(tree(text, {"life": life} if life else {}))
    assert exact < 1e-12
    assert result["unreliability"] == pytest.approx(exact, rel=0.05, abs=0)
    low, high = result["interval"]
    assert abs(result["unreliability"] - exact) < 1.15 * (high - low)
    assert result["method"] == "importance sampling"
    assert result["conclusive"]


def test_a_dynamic_module_is_one_event_whose_components_have_importance():
    result = solve(tree("T and S c; S csp a b; a lambda=1; b lambda=1; c prob=0.1;"))
    rows = {each["name"]: each for each in result["importance"]}
    assert result["minimal_cut_sets"][0]["events"] == ["S", "c"]
    assert rows["b"]["birnbaum"] == pytest.approx(0.1 * (1 - math.exp(-1)))
    assert (rows["b"]["fussell_vesely"], rows["b"]["risk_reduction_worth"]) == (1, "INF")


def test_a_common_cause_in_a_static_tree_stays_static():
    result = solve(tree("T and a b; F fdep c a b; a prob=1e-3; b prob=1e-3; c prob=1e-5;"))
    assert [each["events"] for each in result["minimal_cut_sets"]] == [["c"], ["a", "b"]]
    assert result.verdict == (
        "The system fails with probability 1.1e-05 (1 in 90,900). That is exact, by decision "
        "diagram."
    )


def test_failure_to_start_counts_only_when_the_unit_is_called():
    standby = tree("T csp a b; a lambda=1; b lambda=0;", each={"b": {"start_failure": 0.1}})
    assert_unreliability(standby, 1, 0.1 * (1 - math.exp(-1)))


def test_the_widest_tree_is_exact():
    result = solve(galileo.loads(wide(10_000)))
    assert result["unreliability"] == pytest.approx(-math.expm1(-0.9999))
    assert result["minimal_cut_set_count"] == 9999


def test_a_chain_that_is_too_long_is_sampled(monkeypatch):
    monkeypatch.setattr(markov, "MOST_EFFORT", 5)
    result = solve(tree("T csp a b; a lambda=1; b lambda=1;"))
    assert result["method"] == "importance sampling"
    assert_near(result.to_dict(), "unreliability", stats.gamma.cdf(1, 2))


def test_a_tree_that_is_too_hard_falls_back_on_simulation(monkeypatch):
    hard = galileo.loads(tangled(200).replace("0.05", "0.2"))
    monkeypatch.setattr(diagram, "CAPACITIES", (1024,))
    result = solve(hard)
    assert (result["method"], result["minimal_cut_set_count"]) == ("simulation", None)
    assert "too large for a decision diagram" in result.warnings[0]
    assert result["unreliability"] == pytest.approx(solve_plainly(hard), abs=0.02)


def solve_plainly(fault_tree):
    failed = np.random.default_rng(1).random((200, 10_000)) < 0.2
    cuts = [failed[[int(name[1:]) for name in g.inputs]].all(axis=0) for g in fault_tree.gates[1:]]
    return np.any(cuts, axis=0).mean()


def test_a_hard_tree_can_be_stopped_and_its_work_ends():
    logic, _ = rules.split(Structure(galileo.loads(tangled(300))))
    progress = Progress()
    progress.cancel()
    with pytest.raises(Cancelled):
        diagram.build(logic, progress)
    for thread in (each for each in threading.enumerate() if each.name == "decision-diagram"):
        thread.join(30)
        assert not thread.is_alive()


def test_a_sequence_under_a_gate_is_named():
    text = "T or S x; S seq a b; a lambda=1; b lambda=1; x lambda=1;"
    assert "The SEQ gate 'S' is an input" in solve(tree(text)).warnings[0]


@pytest.mark.skipif(sys.platform != "linux", reason="reads the process's size from /proc")
def test_a_small_tree_needs_little_address_space(tmp_path):
    (tree := tmp_path / "two.dft").write_text("toplevel T; T and a b; a prob=0.1; b prob=0.2;")
    script = f"""
import re, sys
from phmroi_gui.cli.main import main
import oxidd.bdd
def peak():
    return int(re.search(r"VmPeak:\\s+(\\d+)", open("/proc/self/status").read())[1])
made = oxidd.bdd.BDDManager
def manager(*sizes):
    before, new = peak(), made(*sizes)
    print(peak() - before, file=sys.stderr)
    return new
oxidd.bdd.BDDManager = manager
sys.exit(main(["fault-tree", "unreliability", {str(tree)!r}, "--time", "1"]))
"""
    environment = {k: v for k, v in os.environ.items() if k != "OXIDD_STACK_SIZE"}
    command = [sys.executable, "-c", script]
    done = subprocess.run(command, capture_output=True, text=True, env=environment)
    assert "0.02" in done.stdout, done.stderr
    assert max(map(int, done.stderr.split())) < 500_000  # KiB
