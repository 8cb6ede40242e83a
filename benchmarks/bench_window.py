"""How soon the window appears and answers, and its longest stall during a run.

python -m benchmarks.bench_window   (on Linux without a display: under xvfb-run)
"""

import itertools
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable


def _inside() -> None:
    from phmroi_gui.ui import app  # isort: skip
    from PySide6.QtCore import QEventLoop, Qt, QTimer
    from PySide6.QtWidgets import QPushButton

    def spin(until: Callable[[], object]) -> float:
        """Run the event loop. Returns the longest time in which it did not turn."""
        loop, timer, ticks = QEventLoop(), QTimer(interval=2), [time.perf_counter()]
        timer.setTimerType(Qt.TimerType.PreciseTimer)
        timer.timeout.connect(lambda: (ticks.append(time.perf_counter()), until() and loop.quit()))
        timer.start()
        loop.exec()
        return max(b - a for a, b in itertools.pairwise(ticks))

    def pause(seconds: float) -> float:
        end = time.perf_counter() + seconds
        return spin(lambda: time.perf_counter() > end)

    application, window = app.start("example:avionics")
    while not window.windowHandle().isExposed():
        application.processEvents()
    window.repaint()
    found = {"shown": time.time()}
    pause(1.5)
    main = window.show_workspace("main")
    roi = next(each for each in main.findChildren(QPushButton) if each.text() == "ROI")
    began = time.perf_counter()
    roi.click()
    spin(lambda: main.panel.result)
    application.processEvents()
    window.repaint()
    found["answer"] = time.perf_counter() - began
    window.document.edit({("solution", "samples"): 10**8})
    stalls = []
    for watched in (main.panel, main.histories):
        main.results.setCurrentWidget(watched)
        pause(0.3)
        roi.click()
        stalls.append(pause(3))
        main.runner.stop()
        stalls.append(spin(lambda: not main.runner.running))
    found["stall"], stalls = max(stalls), []
    for example in ("vessel", "squadron"):
        window.file.load(f"example:{example}")
        other = window.pages.current.shown
        pause(0.3)
        other.run(*other.headline())
        stalls += [spin(lambda at=other: not at.runner.running), pause(0.3)]
    window.dismiss()
    print(json.dumps(found | {"kernels": max(stalls)}))


def main() -> None:
    runs = []
    with tempfile.TemporaryDirectory() as home:
        for _ in range(5):
            began = time.time()
            command = [sys.executable, "-m", "benchmarks.bench_window", "inside"]
            runs.append(
                json.loads(
                    subprocess.check_output(command, env={**os.environ, "PHMROI_HOME": home})
                )
            )
            runs[-1]["shown"] -= began
    titles = {
        "shown": "From the command to the window",
        "answer": "From the first click to the ROI on screen",
        "stall": "Longest stall in a run of 100 million samples",
        "kernels": "Longest stall in a fault-tree and a fleet run, compiling in the first of five",
    }
    for key, title in titles.items():
        times = [1000 * each[key] for each in runs]
        print(f"{title}: median {statistics.median(times):.0f} ms, worst {max(times):.0f} ms")


if __name__ == "__main__":
    _inside() if len(sys.argv) > 1 else main()
