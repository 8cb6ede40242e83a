"""How long a first Simulate waits for the compiler, and how the window fares meanwhile.

python -m benchmarks.bench_warming
"""

import itertools
import os
import subprocess
import sys
import tempfile
import threading
import time


def _inside(example: str) -> None:
    from PySide6.QtCore import QEventLoop, QTimer

    from phmroi_gui.engines.compiling import COMPILING, allow_warming
    from phmroi_gui.ui import app

    allow_warming()
    _, window = app.start(f"example:{example}")
    workspace = window.pages.current.shown
    loop, timer, ticks = QEventLoop(), QTimer(interval=2), []

    def tick() -> None:
        if any(each.name == "compiler" for each in threading.enumerate()):
            ticks.append(time.perf_counter())
        elif ticks:
            loop.quit()

    timer.timeout.connect(tick)
    timer.start()
    loop.exec()
    timer.stop()
    messages = []
    workspace.runner.progressed.connect(lambda done, message, left: messages.append(message))
    workspace.run(*workspace.headline())
    QTimer.singleShot(2000, loop.quit)
    loop.exec()
    window.dismiss()
    stall = max(b - a for a, b in itertools.pairwise(ticks))
    print(
        f"{example}: ready after {ticks[-1] - ticks[0]:.1f} s, longest stall {1000 * stall:.0f} ms;"
        f" the first run then {'waited' if COMPILING in messages else 'did not wait'}"
    )


def main() -> None:
    for example in ("vessel", "squadron"):
        with tempfile.TemporaryDirectory() as home:
            command = [sys.executable, "-m", "benchmarks.bench_warming", example]
            subprocess.check_call(command, env={**os.environ, "PHMROI_HOME": home})


if __name__ == "__main__":
    _inside(sys.argv[1]) if len(sys.argv) > 1 else main()
