"""How long the window takes to show a result. Run: python -m benchmarks.bench_charts"""

import statistics
import time
from collections.abc import Callable

import numpy as np
from PySide6.QtWidgets import QApplication

from phmroi_gui.model.results import Bars, BarSet, Column, Plot, Result, Series, Table
from phmroi_gui.ui import theme
from phmroi_gui.ui.report import start_qt
from phmroi_gui.ui.results.view import ResultView


def histories(count: int = 1000, points: int = 60) -> Result:
    costs = np.cumsum(np.random.default_rng(1).exponential(1000, (count, points + 1)), axis=1)
    costs[:, -1] = np.nan
    series = Series("Histories", np.tile(np.arange(points + 1.0), count), costs.ravel(), "faint")
    return Result("", "Histories", charts=(Plot("Costs", "Time", "Cost", (series,)),))


def bars(count: int = 700) -> Result:
    values = np.linspace(9, 1, count)
    sets = (BarSet("Actions", values, values - 0.5, values + 0.5),) * 2
    names = tuple(f"Component {number}" for number in range(count))
    return Result("", "Bars", charts=(Bars("Actions", "Component", "Actions", names, sets),))


def table(count: int = 10_000) -> Result:
    rows = tuple((f"Part {number}", *[number / 7] * 5) for number in range(count))
    return Result("", "Table", tables=(Table("Parts", (Column("Column"),) * 6, rows),))


def main() -> None:
    start_qt()
    theme.apply("light")
    view = ResultView()
    view.resize(790, 620)
    view.show()
    QApplication.processEvents()

    def milliseconds(work: Callable[[], object]) -> float:
        start = time.perf_counter()
        work()
        QApplication.processEvents()
        return (time.perf_counter() - start) * 1000

    for name, make in (("1,000 histories", histories), ("700 bars", bars), ("10,000 rows", table)):
        results = [make() for _ in range(7)]
        times = [milliseconds(lambda each=each: view.show_result(each)) for each in results]
        print(f"{name:22}{times[0]:6.0f} ms first, then {statistics.median(times[1:]):.0f} ms")


if __name__ == "__main__":
    main()
