"""Opening and editing a project of many LRUs and four options, in the window.

python -m benchmarks.bench_options [LRUS]   (on Linux without a display: under xvfb-run)
"""

import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from phmroi_gui.ui.shell.window import MainWindow

_REPEATS = 5
CLASSES = ("Pump", "Fan", "Motor", "Gearbox", "Valve")
OPTIONS = {
    "Today": {"approach": "fixed-interval", "maintenance-interval": 20000, "lead-time": 24},
    "Monitor": {"approach": "condition", "detection-probability": 0.8, "phm-cost": 900},
    "Inspect": {"approach": "inspection", "inspection-interval": 2000, "inspection-cost": 80},
    "Replace": {"approach": "block", "maintenance-interval": 30000, "lead-time": 48},
}


def project_file(count: int, by_class: bool) -> bytes:
    """The options make three changes to each class, or else three to each LRU."""
    from phmroi_gui.files import project_xml

    lines = [
        '<phmroi version="1"><system><operational-hours-per-year>8000</operational-hours-per-year>'
        "<support-life-years>10</support-life-years></system>"
    ]
    for number in range(count):
        lines.append(
            f'<lru name="Unit {number}" class="{CLASSES[number % len(CLASSES)]}">'
            f"<approach>unscheduled</approach><base-cost>{1000 + number}</base-cost>"
            '<time-to-failure><weibull shape="2.5" scale="40000"/>'
            "</time-to-failure><warning-time>1500</warning-time></lru>"
        )
    targets = [f'input="lru.Unit {number}.' for number in range(count)]
    if by_class:
        targets = [f'class="{each}" input="' for each in CLASSES]
    for name, changes in OPTIONS.items():
        sets = (f'<set {at}{x}">{value}</set>' for at in targets for x, value in changes.items())
        lines.append(f'<option name="{name}">{"".join(sets)}</option>')
    data = "\n".join((*lines, "</phmroi>")).encode()
    return project_xml.dumps(project_xml.loads(data)) if count <= 5000 else data  # as it is saved


def steps(window: "MainWindow", path: Path) -> Iterator[tuple[str, Callable[[], object]]]:
    yield "Open", partial(window.file.load, str(path))
    main = window.show_workspace("decide")
    table, edit = main.options.table, main.store.edit
    for turn in range(1, _REPEATS + 1):
        window.show_page("decide")
        row = next(x for x in table.grid.rows if "Detection" in table.grid.title(x))
        yield "Type in an option's cell", partial(table.type_in, row, 1, f"0.{turn}")
        yield "Undo that", window.document.history.undo
        roi = window.show_workspace("main")
        yield "Edit an LRU", partial(edit, {("lrus", turn, "base_cost"): 5.0})
        yield "Edit the system", partial(edit, {("system", "socket_cost"): float(turn)})
        yield "Rename an LRU", partial(edit, {("lrus", turn, "name"): f"Renamed {turn}"})
        yield "Select another LRU", partial(roi.library.setCurrentRow, 10 + turn)
        yield "Delete an LRU", roi.library_buttons.delete.click


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
    with tempfile.TemporaryDirectory() as home:
        os.environ["PHMROI_HOME"] = home
        from phmroi_gui.ui import app

        application, window = app.start("example:wind-gearbox")
        for by_class in (False, True):
            path = Path(home) / f"plant-{by_class}.xml"
            path.write_bytes(project_file(count, by_class))
            print(f"{count:,} LRUs, with changes to each {'class' if by_class else 'LRU'}")
            times: dict[str, list[tuple[float, float]]] = {}
            for title, step in steps(window, path):
                application.processEvents()
                wall, cpu = time.perf_counter(), time.process_time()
                step()
                application.processEvents()
                window.repaint()
                taken = time.perf_counter() - wall, time.process_time() - cpu
                times.setdefault(title, []).append(taken)
            for title, pairs in times.items():
                walls, cpus = ([1000 * x for x in each] for each in zip(*pairs, strict=True))
                print(
                    f"  {title}: median {median(walls):,.0f} ms; processor time, median "
                    f"{median(cpus):,.0f} ms and worst {max(cpus):,.0f} ms"
                )
            window.document.saved = window.document.project  # so that nothing asks to save
        window.dismiss()


if __name__ == "__main__":
    main()
