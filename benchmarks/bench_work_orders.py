"""Reading a mine's export of work orders: 600,000 rows of ten columns, and a tenth of that.

Each size is read in a process of its own, so that its peak memory is the reader's.
"""

import gc
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np

from phmroi_gui.files.tables.grid import Reading
from phmroi_gui.files.work_orders.choices import OrderChoices
from phmroi_gui.files.work_orders.reader import read_work_orders
from phmroi_gui.model.progress import Progress
from phmroi_gui.ui.forms.work_orders import job

HEADER = (
    "Order,Order Type,Equipment,Functional Location,Description,Malfunction Start,"
    "Malfunction End,Priority,Work Center,Total act.costs"
)
PARTS = ("bucket", "boom", "engine", "pump", "hose", "track", "slew", "cab")
FAULTS = ("leaking", "cracked", "worn", "noisy", "seized")
CHOICES = OrderChoices(failed=("PM01",), planned=("PM02",), part_words=PARTS, merge_within=48)


def write_export(path, rows):
    """Nearly every date, cost and description differs, which is the slowest case."""
    rng = np.random.default_rng(1)
    starts = np.datetime64("2015-01-01T00:00") + rng.integers(0, 5_000_000, rows)
    columns = (
        rng.choice(["PM01", "PM02", "PM03"], rows),
        rng.integers(0, rows // 300, rows),
        rng.choice(PARTS, rows),
        rng.choice(FAULTS, rows),
        starts.astype(str),
        (starts + rng.integers(10, 3000, rows)).astype(str),
        rng.lognormal(7, 1, rows),
    )
    with path.open("w", encoding="utf-8") as file:
        print(HEADER, file=file)
        for n, (kind, asset, part, fault, start, end, cost) in enumerate(
            zip(*columns, strict=True)
        ):
            dates = f"{start},{end}".replace("T", " ")
            print(
                f"{4_000_000 + n},{kind},EX-{asset},MINE-{asset // 50},{part} {fault} see {n},"
                f"{dates},{n % 4 + 1},MECH,{cost:.2f}",
                file=file,
            )


class Watched(Progress):
    """Notes the CPU time whenever the job could have been stopped."""

    def __init__(self):
        super().__init__()
        self.times = [time.process_time()]
        self._stop.is_set = self._asked

    def _asked(self):
        if (now := time.process_time()) > self.times[-1] + 0.01:
            self.times.append(now)
        return False


def peak_gigabytes():
    try:
        import resource
    except ImportError:  # Windows
        return float("nan")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / 1e9 if sys.platform == "darwin" else peak * 1024 / 1e9


def read(path, progress):
    orders = read_work_orders(path, CHOICES, progress=progress)
    return orders.summary(orders.field.parts, progress)


def measure(path):
    wall, cpu = time.perf_counter(), time.process_time()
    result = read(path, Progress())
    print(
        f"{time.process_time() - cpu:6.1f} s of CPU, {time.perf_counter() - wall:.1f} s in all, "
        f"{peak_gigabytes():.2f} GB; {result['recorded_failures']:,} failures"
    )
    gc.disable()  # as in the window
    one_part = replace(CHOICES, part_words=PARTS[:1])
    attempt = job.open_and_read(path, Reading(), one_part, None, watched := Watched())
    wait = max(b - a for a, b in pairwise([*watched.times, time.process_time()]))
    print(f"{wait:6.1f} s of CPU at most before Stop is heard")
    cpu = time.process_time()
    job.read_again(attempt, Reading(), replace(one_part, mode_words=FAULTS[:1]), None, Progress())
    print(f"{time.process_time() - cpu:6.1f} s of CPU for a tick in the window, with its fits")


def main():
    with tempfile.TemporaryDirectory() as name:
        path = Path(name) / "orders.csv"
        for rows in (60_000, 600_000):
            write_export(path, rows)
            print(f"{rows:,} orders, {path.stat().st_size / 1e6:.0f} MB", flush=True)
            subprocess.run([sys.executable, __file__, str(path)], check=True)


if __name__ == "__main__":
    if sys.argv[1:]:
        measure(sys.argv[1])
    else:
        main()
