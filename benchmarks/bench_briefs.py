"""How long each workspace's brief takes to work out: `python -m benchmarks.bench_briefs`."""

import time

from phmroi_gui.files import project_xml
from phmroi_gui.files.opening import section_of
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.brief import brief_of

EXAMPLES = ("wind-gearbox", "avionics", "requirements", "repair-scenarios", "vessel", "buses")


def main() -> None:
    for name in EXAMPLES:
        project = project_xml.load(f"example:{name}")
        section = section_of(project)
        section.analysis.headline(project, Progress())  # so that no compiling is timed
        wall, cpu = time.perf_counter(), time.process_time()
        brief_of(section, project, Progress())
        print(f"{name}: {time.perf_counter() - wall:.1f} s, {time.process_time() - cpu:.1f} CPU s")


if __name__ == "__main__":
    main()
