"""The CPU time for which ordinary actions hold the window, with 10,000 LRUs.

python -m benchmarks.bench_table   (on Linux without a display: under xvfb-run)
"""

import os
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial

ROWS = 10_000


def main() -> None:
    from phmroi_gui.ui import app
    from phmroi_gui.ui.equipment.page import EquipmentPage

    application, window = app.start("example:avionics")
    while not window.windowHandle().isExposed():
        application.processEvents()
    window.repaint()
    print(f"From the command to the window: {1000 * time.thread_time():.0f} ms")

    def measure(title: str, action: Callable[[], object]) -> None:
        began = time.thread_time()
        action()
        application.processEvents()
        window.repaint()
        print(f"{title}: {1000 * (time.thread_time() - began):.0f} ms")

    first = window.document.project.lrus[0]
    lrus = tuple(
        replace(first.as_new(f"P-{n}"), lru_class=f"Class {n % 20}", base_cost=n * 7919 % 9000)
        for n in range(ROWS)
    )
    window.document.edit({("lrus",): lrus})
    application.processEvents()
    for key in ("techniques", "decide", "plan", "review", "equipment"):
        measure(f"First showing of {key}", partial(window.show_page, key))
    page = window.pages.current.shown
    assert isinstance(page, EquipmentPage)
    table = page.table
    price = [column.path for column in table.model.columns].index(("base_cost",))
    measure("Select a row", partial(table.select_row, 5000))
    measure("Edit a cell", partial(table.model.set_value, 5, price, 123.0))
    measure("Sort", partial(table.sort_by, price))
    measure("Edit a sorted cell", partial(table.model.set_value, 5, price, 124.0))
    measure("Undo", window.undo)
    measure("Filter", partial(table.filter_by, "class 7"))
    measure("Clear the filter", partial(table.filter_by, ""))
    window.dismiss()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as os.environ["PHMROI_HOME"]:
        main()
