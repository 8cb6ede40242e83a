"""How long the requirements workspace takes to recompute after an edit."""

from dataclasses import replace
from functools import partial
from timeit import repeat

from phmroi_gui.files.project_xml import load
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.requirements import MAX_TOOLS
from phmroi_gui.studies.requirements import ANALYSIS


def main() -> None:
    example = load("example:requirements")
    inputs = example.requirements
    tools = tuple(replace(inputs.tools[-1], name=f"Tool {n}") for n in range(MAX_TOOLS))
    largest = replace(example, requirements=replace(inputs, tools=tools))
    for name, project in (("example", example), (f"{MAX_TOOLS} candidates", largest)):
        for what, job in (("whole result", ANALYSIS.headline), ("sweep point", ANALYSIS.evaluate)):
            best = min(repeat(partial(job, project, Progress()), number=1, repeat=7))
            print(f"requirements, {name}, {what}: {1000 * best:.1f} ms")


if __name__ == "__main__":
    main()
