"""Small trees for tests, and short ways to run them."""

import math
import random
from dataclasses import replace
from pathlib import Path

import pytest

from phmroi_gui.files import galileo
from phmroi_gui.model.fault_tree.inputs import Strategy
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.studies import fault_tree as studies

PUBLIC_TREES = Path(__file__).resolve().parents[4] / "shared" / "cases" / "galileo"


def tree(text, every=None, each=None, monitors=None, **inputs):
    """Galileo text whose top is T, with fields for `every` component or `each` by name."""
    found = galileo.loads(f"toplevel T; {text}")
    parts = [
        replace(part, **{**(every or {}), **(each or {}).get(part.name, {})})
        for part in found.components
    ]
    strategies = () if monitors is None else (Strategy(name="Plan", monitors=tuple(monitors)),)
    return replace(found, components=tuple(parts), strategies=strategies, **inputs)


def run(study, fault_tree, **options):
    return study(Project(fault_tree=fault_tree), Progress(), **options)


def assert_unreliability(fault_tree, time, exact, samples=100_000, decimals=7):
    fault_tree = replace(fault_tree, unreliability_time=time)
    found = run(studies.unreliability, fault_tree, samples=samples)["unreliability"]
    assert abs(found - exact) <= 4.5 * math.sqrt(exact * (1 - exact) / samples), (found, exact)
    solved = run(studies.unreliability, fault_tree).to_dict()
    if solved["exact"]:
        assert solved["unreliability"] == pytest.approx(exact, abs=10.0**-decimals)
    else:
        assert_near(solved, "unreliability", exact)


def assert_near(summary, key, exact):
    """Within 4.5 standard errors, as told by the figure's own interval."""
    low, high = summary[f"{key}_interval"]
    assert abs(summary[key] - exact) <= 4.5 * (high - low) / 3.92 + 1e-9, (summary[key], exact)


def chain(depth):
    gates = "".join(f"G{n} or G{n + 1} B{n}; B{n} lambda=0.001;\n" for n in range(depth))
    return f"toplevel G0;\n{gates}G{depth} lambda=0.001;"


def wide(nodes):
    names = [f"B{n}" for n in range(nodes - 1)]
    lives = "".join(f"{name} lambda=1e-4;\n" for name in names)
    return f"toplevel T;\nT or {' '.join(names)};\n{lives}"


def tangled(events):
    """An OR of random triples, whose decision diagram is large in any order of the events."""
    pick = random.Random(1)
    triples = [pick.sample(range(events), 3) for _ in range(2 * events)]
    gates = "".join(f"G{n} and E{a} E{b} E{c};" for n, (a, b, c) in enumerate(triples))
    lives = "".join(f"E{n} prob=0.05;" for n in sorted({n for each in triples for n in each}))
    return f"toplevel T; T or {' '.join(f'G{n}' for n in range(len(triples)))}; {gates}{lives}"
