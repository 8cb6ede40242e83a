"""Opening and editing a project of many LRUs and four options, in the window.

python -m benchmarks.bench_options [LRUS]   (on Linux without a display: under xvfb-run)
"""

import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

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


def steps(window: object, path: Path) -> Iterator[tuple[str, Callable[[], object]]]:
    from phmroi_gui.ui.shell.window import MainWindow

    assert isinstance(window, MainWindow)
    yield "Open", lambda: window.file.load(str(path))
    main = window.show_workspace("main")
    table = main.options.table
    main.inputs.setCurrentWidget(main.options)
    for value in ("0.7", "0.6"):
        row = next(x for x in table.grid.rows if "Detection" in table.grid.title(x))
        yield "Type in an option's cell", lambda at=row, text=value: table.type_in(at, 1, text)
    yield "Undo", window.document.history.undo
    yield "Show the Inputs tab", lambda: main.inputs.setCurrentIndex(0)
    yield "Edit an LRU", lambda: main.store.edit({("lrus", 0, "base_cost"): 5.0})
    yield "Edit the system", lambda: main.store.edit({("system", "socket_cost"): 5.0})
    yield "Rename an LRU", lambda: main.store.edit({("lrus", 0, "name"): "First"})
    yield "Select another LRU", lambda: main.library.setCurrentRow(7)
    yield "Delete an LRU", main.library_buttons.delete.click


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
            for title, step in steps(window, path):
                application.processEvents()
                wall, cpu = time.perf_counter(), time.process_time()
                step()
                application.processEvents()
                window.repaint()
                wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
                print(f"  {title}: {1000 * wall:,.0f} ms, of the processor {1000 * cpu:,.0f} ms")
            window.document.saved = window.document.project  # so that nothing asks to save
        window.dismiss()


if __name__ == "__main__":
    main()
