"""The socket engine beside SimPy; its scaling, memory and time to stop.

python -m benchmarks.bench_sockets
"""

import contextlib
import dataclasses
import itertools
import math
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

import phmroi_gui as phmroi
from phmroi_gui.engines.blocks import thread_count
from phmroi_gui.engines.sockets.grouped import prepare
from phmroi_gui.engines.statistics import Moments
from phmroi_gui.model.paths import apply_settings
from phmroi_gui.model.project import MAIN
from phmroi_gui.studies.sockets import roi_alone

from .sockets_simpy import paired_lives

EXAMPLE = phmroi.load("example:avionics")
MEMORY = (
    "import resource, phmroi_gui; phmroi_gui.roi('example:avionics', samples={}); "
    "print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"
)


def wait_and_cpu(job: Callable[[], object], repeats: int = 3) -> tuple[float, float]:
    """In seconds, each the best of a few runs. The CPU time is that of all threads together."""
    waits, cpus = [], []
    for _ in range(repeats):
        began, used = time.perf_counter(), time.process_time()
        job()
        waits.append(time.perf_counter() - began)
        cpus.append(time.process_time() - used)
    return min(waits), min(cpus)


def seconds(job: Callable[[], object], repeats: int = 3) -> float:
    """The best wait of a few runs."""
    return wait_and_cpu(job, repeats)[0]


def case(kinds: int = 1, example: str = "avionics", **settings: object) -> phmroi.Project:
    project = apply_settings(phmroi.load(f"example:{example}"), settings.items(), MAIN)
    lrus = [dataclasses.replace(project.lrus[0], name=str(n)) for n in range(kinds)]
    return dataclasses.replace(project, lrus=tuple(lrus))


def beside_simpy() -> None:
    few, many = 50_000, 10_000_000
    their_wait, their_cpu = wait_and_cpu(lambda: paired_lives(EXAMPLE, few))
    theirs, ends = Moments.of(*map(np.array, paired_lives(EXAMPLE, few))).ratio((1, 0), (0, 1))
    assert theirs is not None and ends is not None
    print(f"SimPy: {few / their_wait:,.0f} paired lives a second, ROI {theirs:.3f}")
    runs, long = [], case(samples=many)
    for threads in dict.fromkeys((1, thread_count())):
        os.environ["PHMROI_THREADS"] = str(threads)
        wait, cpu = wait_and_cpu(lambda: runs.append(roi_alone(long, phmroi.Progress()).to_dict()))
        by_wait, by_cpu = their_wait / wait * many / few, their_cpu / cpu * many / few
        print(
            f"{threads} threads: {many / wait:,.0f} a second, {by_wait:.0f} times by the wait and "
            f"{by_cpu:.0f} by CPU time, {cpu / wait:.2f} cores busy, ROI {runs[-1]['roi']:.3f}"
        )
    del os.environ["PHMROI_THREADS"]
    error = math.hypot(np.ptp(ends), np.ptp(runs[0]["roi_interval"])) / 2 / 1.96
    assert abs(runs[0]["roi"] - theirs) < 5 * error, "the two models disagree"
    assert all(each == runs[0] for each in runs), "figures depend on the threads"


def scaling() -> None:
    prepare(phmroi.Progress())  # compiling is not what is timed
    grouped = {"example": "avionics-2", "samples": 2000}
    series = {
        "samples, 1 and 10 million": [case(samples=n) for n in (10**6, 10**7)],
        "years, 20 and 200": [case(samples=500_000, support_life_years=n) for n in (20, 200)],
        "sockets, 10 to 1,000": [case(samples=20_000, quantity=n) for n in (10, 100, 1000)],
        **{
            f"sockets at coincident time {window:,}, 10 to 1,000": [
                case(quantity=n, coincident_time=window, **grouped) for n in (10, 100, 1000)
            ]
            for window in (1, 1000)
        },
        "different LRUs at coincident time 1,000, 10 to 1,000": [
            case(n, coincident_time=1000, **grouped) for n in (10, 100, 1000)
        ],
    }
    for title, projects in series.items():
        times = [seconds(lambda each=each: roi_alone(each, phmroi.Progress())) for each in projects]
        ratios = ", ".join(f"x{b / a:.1f}" for a, b in itertools.pairwise(times))
        print(f"{title}: {', '.join(f'{t:.2f} s' for t in times)} ({ratios})", flush=True)


def modes_and_techniques() -> None:
    path = Path(__file__).parents[1] / "tests/data/equipment/three-modes.xml"
    taken = seconds(lambda: phmroi.decide(path, samples=10_000))
    print(f"Decide on three modes and two techniques, 10,000 samples: {taken:.2f} s (target 2 s)")


def memory() -> None:
    for samples in (10**6, 10**7) if sys.platform == "linux" else ():
        peak = int(subprocess.check_output([sys.executable, "-c", MEMORY.format(samples)]))
        print(f"Peak memory at {samples:,} samples: {peak * 1024 / 1e6:.0f} MB")


def stopping() -> None:
    worst = 0.0
    heavy = {"samples": 10**8, "example": "avionics-2"}
    for project in (
        case(**heavy),
        case(quantity=1000, coincident_time=1000, **heavy),
        case(1000, coincident_time=1, **heavy),
        case(time_to_failure=2, approach="unscheduled", **heavy),
    ):
        for delay in (0.05, 0.3, 0.7, 1.5):
            progress = phmroi.Progress()
            threading.Timer(delay, progress.cancel).start()
            began = time.perf_counter()
            with contextlib.suppress(phmroi.Cancelled):
                phmroi.roi(project, progress=progress)
            worst = max(worst, time.perf_counter() - began - delay)
    print(f"Longest time to stop: {worst * 1000:.0f} ms")


def main() -> None:
    memory()  # first: a child's peak starts from its parent's
    beside_simpy()
    scaling()
    modes_and_techniques()
    stopping()


if __name__ == "__main__":
    main()
