"""Reading tables and fitting field data, at their stated limits and at a tenth of them."""

import tempfile
import time
from pathlib import Path

import numpy as np

from phmroi_gui.files.fitting import fit_life_data
from phmroi_gui.files.life_data.reader import read_field_data
from phmroi_gui.files.sheets.items import MAX_ITEMS, export_items, read_sheet
from phmroi_gui.files.sheets.merging import merge
from phmroi_gui.files.tables.grid import MAX_ROWS, Reading
from phmroi_gui.files.tables.layout import layout_of
from phmroi_gui.files.tables.reader import read_table
from phmroi_gui.files.tables.write import csv_bytes
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.sockets import Lru
from phmroi_gui.studies.fit import fit_field_data


def timed(what, work, *arguments):
    start = time.process_time()
    outcome = work(*arguments)
    print(f"{what:<52}{time.process_time() - start:8.2f} s of CPU")
    return outcome


def plain(rng, rows):
    lives, limits = 1000 * rng.weibull(2, rows), rng.uniform(0, 2000, rows)
    return [("hours", "event"), *zip(np.minimum(lives, limits), 1 * (lives <= limits), strict=True)]


def inspections(rng, rows):
    """Late entry, and failures found at each unit's own inspections."""
    entry, step = rng.uniform(0, 500, rows), rng.uniform(50, 300, rows)
    lives = 1000 * np.sqrt((entry / 1000) ** 2 + rng.exponential(1, rows))
    lower = entry + (lives - entry) // step * step
    return [
        ("entry", "lower", "upper"),
        *np.column_stack([entry, lower, lower + step]).round(2).tolist(),
    ]


def work_orders(rng, rows):
    """Dates, ten parts, and columns that are not used."""
    start = np.datetime64("2015-01-01") + rng.integers(0, 3000, rows)
    end = start + (1 + 600 * rng.weibull(2, rows)).astype(int)
    parts, sites = (rng.choice(list("KLMNOPQRUV"), rows) for _ in range(2))
    columns = range(rows), parts, sites, start, end, rng.choice(["Failed", "Running"], rows)
    header = "Work Order", "Part", "Site", "Installed", "Removed", "Status"
    return [header, *zip(*(map(str, column) for column in columns), strict=True)]


def many_parts(rng, parts, rows=30):
    table = [("Part", "Hours", "Status")]
    for part in range(parts):
        scale = rng.uniform(500, 9000)
        lives = scale * rng.weibull(rng.uniform(0.8, 4), rows)
        limits = scale * rng.uniform(0.3, 2.5, rows)
        ages = (np.minimum(lives, limits) + 0.1).round(1)
        statuses = np.where(lives < limits, "F", "S")
        table += [
            (f"P{part}", *life) for life in zip(ages.tolist(), statuses.tolist(), strict=True)
        ]
    return table


def _imported(sheet: Path) -> tuple[Lru, ...]:
    return merge(read_sheet(sheet, Lru)).items


def main():
    rng = np.random.default_rng(1)
    with tempfile.TemporaryDirectory() as name:
        path = Path(name) / "lives.csv"
        path.write_bytes(csv_bytes(many_parts(rng, 1000)))
        timed("Read and fit 1,000 parts of 30 rows", fit_life_data, path)
        for kind in (plain, inspections, work_orders):
            for rows in (MAX_ROWS // 10, MAX_ROWS - 1):
                path.write_bytes(csv_bytes(kind(rng, rows)))
                data = timed(f"Read {rows:,} rows ({kind.__name__})", read_field_data, path)
                timed(f"Fit five models to {rows:,} rows", fit_field_data, data)
        rows = [f"{i // 200},{i % 200},{199 - i % 200},{i % 97}.5" for i in range(1_000_000)]
        path.write_text("\n".join(["unit,cycle,rul,prediction", *rows]), encoding="utf-8")
        large = Reading(max_rows=1_000_001)
        timed("Cut 1,000,000 rows into columns", read_table, path, layout_of, large)
        for rows in (MAX_ITEMS // 10, MAX_ITEMS):
            lrus = tuple(
                Lru(name=f"LRU {i}", approach="precursor", time_to_failure=Weibull(2, 1000 + i))
                for i in range(rows)
            )
            for ending in (".csv", ".xlsx"):
                sheet = path.with_suffix(ending)
                timed(f"Export {rows:,} LRUs as {ending}", export_items, sheet, Lru, lrus)
                read = timed(f"Import {rows:,} LRUs from {ending}", _imported, sheet)
                assert read == lrus


if __name__ == "__main__":
    main()
