"""Each study on the examples, with no set-up. Decide should take under 1 s, or 3 s with a fit."""

import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from phmroi_gui.engines.best_care import best_care
from phmroi_gui.engines.sockets import grouped
from phmroi_gui.files.project_xml import load
from phmroi_gui.model.distributions import Weibull, draw
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.model.studies import BreakEven, Compare, Doubt, Optimize, Sweep, Tornado
from phmroi_gui.studies.fit import LifeData, fit_models, fitted
from phmroi_gui.studies.sensitivity.break_even import break_even
from phmroi_gui.studies.sensitivity.doubt import doubt
from phmroi_gui.studies.sensitivity.sweep import sweep
from phmroi_gui.studies.sensitivity.tornado import tornado
from phmroi_gui.studies.sockets import ANALYSIS, roi
from phmroi_gui.studies.sockets.care import lru_in_care, period_of
from phmroi_gui.studies.sockets.compare import compare
from phmroi_gui.studies.sockets.decision.decide import decide
from phmroi_gui.studies.sockets.optimize import optimize

from .bench_sockets import seconds


def fitted_wind() -> Project:
    """The wind example, with its life fitted to 8 failures in 60 gearboxes."""
    project = load("example:wind-gearbox")
    lives = draw(project.lrus[0].time_to_failure, (np.arange(60) + 0.5) / 60)
    data = LifeData.of(np.minimum(lives, lives[7]), lives <= lives[7])
    life, record = fitted(fit_models(data, "weibull").fits[0], data)
    return replace(project, lrus=(replace(project.lrus[0], time_to_failure=life, life_fit=record),))


def compare_command(example: str) -> None:
    command = [sys.executable, "-m", "phmroi_gui", "compare", f"example:{example}", "--all"]
    subprocess.run(command, check=True, capture_output=True)


def different_lrus(count: int) -> Project:
    """Gearboxes with lives, shapes and ages of their own, the first of them monitored."""
    project = replace(load("example:wind-gearbox"), options=())
    lrus = [
        replace(
            project.lrus[0],
            name=f"Gearbox {number}",
            time_to_failure=Weibull(1.5 + number % 7 / 2, 40_000 + 100_000 * number / count),
            initial_age=1000.0 * (number % 30),
        )
        for number in range(count)
    ]
    return replace(project, lrus=(replace(lrus[0], approach="condition"), *lrus[1:]))


def calculated_care(project: Project, progress: Progress) -> None:
    parts = [lru_in_care(project, lru) for lru in project.lrus]
    best_care(parts, period_of(project, project.lrus), None, progress)


def main() -> None:
    avionics, pair = load("example:avionics"), load("example:two-lrus")
    jobs: dict[str, Callable[[Progress], object]] = {
        "compare, avionics": partial(compare, avionics, Compare()),
        "optimize, avionics": partial(optimize, avionics, Optimize()),
        "sweep, avionics": partial(sweep, ANALYSIS, avionics, Sweep()),
        "tornado, avionics": partial(tornado, ANALYSIS, avionics, Tornado()),
        "break-even, avionics": partial(break_even, ANALYSIS, avionics, BreakEven()),
        "doubt, avionics": partial(doubt, ANALYSIS, avionics, Doubt()),
        "decide, wind-gearbox": partial(decide, load("example:wind-gearbox")),
        "decide, with a fitted life": partial(decide, fitted_wind()),
        "decide, 100 different LRUs": partial(decide, different_lrus(100)),
        "calculated care, 1,000 LRUs": partial(calculated_care, different_lrus(1000)),
        "roi and rivals, avionics": partial(roi, avionics),
        "compare, two-lrus": partial(compare, pair, Compare()),
    }
    began = time.perf_counter()
    grouped.prepare(Progress())
    print(f"{'the grouped scheduler':28} {time.perf_counter() - began:6.2f} s  to load or compile")
    taken = {name: seconds(partial(job, Progress())) for name, job in jobs.items()}
    for name, each in taken.items():
        print(f"{name:28} {each:6.2f} s")
    ratio = taken["compare, two-lrus"] / taken["compare, avionics"]
    one, two = (seconds(partial(compare_command, x)) for x in ("avionics", "two-lrus"))
    print(f"Compare on two LRUs takes {ratio:.1f} times as long as on one")
    print(f"As commands, start included: {one:.2f} s and {two:.2f} s, {two / one:.1f} times")


if __name__ == "__main__":
    main()
