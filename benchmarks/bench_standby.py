"""Decide and Pilot on one group with standby, and Decide on three modes with two techniques.

python -m benchmarks.bench_standby
"""

from dataclasses import replace
from functools import partial
from pathlib import Path

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.project import Project
from phmroi_gui.studies.sockets.sampling import with_solution

from .bench_plan import timed

DATA = Path(__file__).parents[1] / "tests" / "data"


def with_its_lru(project: Project, **changes: object) -> Project:
    return replace(project, lrus=(project.lrus[0].with_values(changes),))


def main() -> None:
    pumps = project_xml.load("example:cooling-pumps").choose(["Cooling pumps"])
    pumps = with_its_lru(pumps, quantity=12, needed=9, standby="idle", takeover_failure=0.1)
    wearing = with_its_lru(pumps, time_to_failure=Weibull(2.5, 17_000))
    fit = project_xml.load(str(DATA / "purchases" / "fit-against-its-doubt.xml")).lrus[0]
    chillers = project_xml.load(str(DATA / "equipment" / "3-of-4-running.xml"))
    fitted = with_its_lru(chillers, time_to_failure=fit.time_to_failure, life_fit=fit.life_fit)
    modes = project_xml.load(str(DATA / "equipment" / "three-modes.xml"))
    for title, aim, study, project in (
        ("9 of 12 pumps, coverage in doubt", 3, phmroi.decide, pumps),
        ("  their pilot", 5, phmroi.pilot, pumps),
        ("  if they wear out", 3, phmroi.decide, wearing),
        ("3 of 4, fitted to six failures", 3, phmroi.decide, fitted),
        ("Three modes", 1.3, phmroi.decide, modes),
    ):
        _, wall, cpu = timed(partial(study, with_solution(project, samples=10_000)))
        print(f"{title:34} {wall:6.2f} s wall {cpu:6.2f} s CPU (aim: {aim} s)")


if __name__ == "__main__":
    main()
