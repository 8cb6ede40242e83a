"""How long the repair-scenarios workspace takes to recompute after an edit."""

from dataclasses import replace
from functools import partial
from timeit import repeat

from phmroi_gui.files.project_xml import load
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.repair_scenarios import MAX_OPTIONS
from phmroi_gui.studies.repair_scenarios import ANALYSIS


def _filled(items):
    return tuple(replace(items[n % len(items)], name=f"Option {n}") for n in range(MAX_OPTIONS))


def main() -> None:
    example = load("example:repair-scenarios")
    inputs = example.repair_scenarios
    full = replace(inputs, monitoring=_filled(inputs.monitoring), routes=_filled(inputs.routes))
    projects = {
        "12 pairs": example,
        f"{MAX_OPTIONS**2} pairs": replace(example, repair_scenarios=full),
    }
    for name, project in projects.items():
        for what, job in (("whole result", ANALYSIS.headline), ("sweep point", ANALYSIS.evaluate)):
            best = min(repeat(partial(job, project, Progress()), number=1, repeat=7))
            print(f"repair scenarios, {name}, {what}: {1000 * best:.1f} ms")


if __name__ == "__main__":
    main()
