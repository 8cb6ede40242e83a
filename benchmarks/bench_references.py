"""An edit in the window, when 1,000 LRUs are all in the fault tree and 500 are in the fleet.

python -m benchmarks.bench_references   (on Linux without a display: under xvfb-run)
"""

import dataclasses
import os
import statistics
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from phmroi_gui.files import project_xml
from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.project import Project
from phmroi_gui.model.sources import Source
from phmroi_gui.studies.library import lives
from phmroi_gui.studies.library.linking import linked
from phmroi_gui.ui import app
from phmroi_gui.ui.fault_tree import workspace as fault_tree
from phmroi_gui.ui.fleet import workspace as fleet

LRUS, PARTS = 1000, 500


def _project() -> Project:
    project = project_xml.load("example:avionics")
    lrus = tuple(
        dataclasses.replace(
            project.lrus[0].as_new(f"Unit {number}"),
            approach="condition",
            warning_time=200.0,
            time_to_failure=Weibull(2.0, 20_000.0 + number),
        )
        for number in range(LRUS)
    )
    project = dataclasses.replace(project, lrus=lrus, options=())
    project = paths.replace(project, fault_tree.empty(project) | fleet.empty(project))
    project = paths.replace(project, {("system", "fleet_units", "systems"): 10})
    sources = [Source(lru=lru.identity) for lru in lrus]
    return linked(linked(project, "fault_tree", sources), "fleet", sources[:PARTS])


def _measure(folder: Path) -> None:
    application, window = app.start("example:avionics")

    def timed(what: str, *steps: Callable[[], object]) -> None:
        cpu, wall = [], []
        for step in steps:
            began = time.thread_time(), time.perf_counter()
            step()
            application.processEvents()
            cpu.append(time.thread_time() - began[0])
            wall.append(time.perf_counter() - began[1])
        print(f"{what}: {statistics.median(cpu):.3f} s CPU, {statistics.median(wall):.3f} s wall")

    def edits(key: str, *path: str | int) -> list[Callable[[], object]]:
        store = window.pages.pages[key].shown.store
        return [partial(store.edit, {path: 1000.0 + step}) for step in range(7)]

    project_xml.save(_project(), file := folder / "many.xml")
    lives.foresight.cache_clear()
    timed("Reading the file", partial(project_xml.load, file))
    window.file.load(str(file))
    for key in ("fault-tree", "fleet", "main"):
        window.show_workspace(key)
        application.processEvents()
    timed("An LRU's price", *edits("main", "lrus", 0, "base_cost"))
    timed("Then showing the fleet", partial(window.show_workspace, "fleet"))
    timed("An override in the fleet", *edits("fleet", "fleet", "parts", 0, "price"))
    window.show_workspace("main")
    timed("The system's hours", *edits("main", "system", "operational_hours_per_year"))
    timed("Then showing the tree", partial(window.show_workspace, "fault-tree"))
    timed("An override in the tree", *edits("fault-tree", "fault_tree", "components", 0, "life"))
    for page in window.pages.pages.values():
        if page.shown:
            page.shown.shutdown()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ["PHMROI_HOME"] = home
        _measure(Path(home))
