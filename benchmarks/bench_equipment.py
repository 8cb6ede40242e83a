"""The Equipment page with many LRUs. No ordinary action should take more than 0.2 s."""

import os
import sys
import tempfile
import time
from dataclasses import replace
from typing import Any

from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.project import Project


def plant(count: int) -> Project:
    trucks = project_xml.load("example:haul-trucks")
    kind = replace(trucks.lrus[0], modes=(), time_to_failure=Weibull(2, 30000))
    lrus = (
        replace(kind.as_new(f"Asset {n}"), lru_class=f"Class {n % 20}", base_cost=n * 37 % 1000)
        for n in range(count)
    )
    return replace(trucks, lrus=tuple(lrus), options=())


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 10_000
    with tempfile.TemporaryDirectory() as home:
        os.environ["PHMROI_HOME"] = home
        from phmroi_gui.ui import app

        application, window = app.start(None)
        window.file.start_new(plant(count))
        page: Any = window.show_page("equipment")
        table = page.table
        for _ in range(5):
            application.processEvents()
            time.sleep(0.05)
        for title, step in {
            "Select a row": lambda: table.select_row(50),
            "Type in a cell": lambda: table.model.set_value(50, 4, 5.0),
            "Rename": lambda: table.model.set_value(50, 0, "Renamed"),
            "Undo": window.undo,
            "Sort": lambda: table.sort_by(4),
            "Type in a sorted table": lambda: table.model.set_value(50, 4, 6.0),
            "Filter": lambda: table.filter_by("class 7"),
            "Edit 500 at once": lambda: table.set_all(
                table.model.items[:500], table.model.columns[4], 9.0
            ),
            "Turn to Techniques": lambda: window.show_page("techniques"),
        }.items():
            wall, cpu = time.perf_counter(), time.thread_time()
            step()
            application.processEvents()
            wall, cpu = time.perf_counter() - wall, time.thread_time() - cpu
            print(f"{title:24} {wall * 1000:6.0f} ms, {cpu * 1000:6.0f} ms of CPU")
        window.dismiss()


if __name__ == "__main__":
    main()
