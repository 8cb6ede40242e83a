"""The fault-tree kernel beside the plain transcription of the paper's steps, and its scaling."""

from dataclasses import replace
from time import perf_counter, process_time

from phmroi_gui.engines.blocks import thread_count
from phmroi_gui.files import galileo
from phmroi_gui.files.project_xml import load
from phmroi_gui.model.fault_tree.inputs import FaultTree, Gate, Strategy
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.model.results import Result
from phmroi_gui.studies.fault_tree import ANALYSIS, best_set, lifetime, ranking, unreliability
from scripts.coverage_fault_tree import CASE
from tests.engines.fault_tree import transcription
from tests.engines.fault_tree.trees import tangled

PLAIN_LIVES = 40
COPIES = 10


def timed(tree: FaultTree) -> tuple[float, float]:
    """The best of three runs: seconds a strategy, on the wall and of CPU. The baseline is one."""
    walls, cpus = [], []
    for _ in range(3):
        wall, cpu = perf_counter(), process_time()
        ANALYSIS.evaluate(Project(fault_tree=tree), Progress())
        walls.append(perf_counter() - wall)
        cpus.append(process_time() - cpu)
    runs = 1 + len(tree.strategies)
    return min(walls) / runs, min(cpus) / runs


def multiplied(tree: FaultTree, count: int = COPIES, fatal: int = COPIES // 2) -> FaultTree:
    """Copies of the system. With many of them needed to fail it, it meets as many more events."""

    def copies(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(f"{name} {n}" for n in range(count) for name in names)

    gates = [Gate(name="Flotilla", kind="vote", k=fatal, inputs=copies((tree.top,)))]
    components = []
    for n in range(count):
        for gate in tree.gates:
            inputs = tuple(f"{name} {n}" for name in gate.inputs)
            gates.append(replace(gate, name=f"{gate.name} {n}", inputs=inputs))
        components += [replace(part, name=f"{part.name} {n}") for part in tree.components]
    return replace(
        tree,
        top="Flotilla",
        gates=tuple(gates),
        components=tuple(components),
        strategies=tuple(
            Strategy(name=s.name, monitors=copies(s.monitors)) for s in tree.strategies
        ),
    )


def failures(result: Result) -> float:
    return sum(result["baseline"]["corrective_actions"].values())


def choosing(vessel: FaultTree) -> None:
    ranking(
        Project(fault_tree=replace(vessel, samples=2)), Progress()
    )  # loads what importance needs
    jobs = {
        "the vessel's lifetime with its rivals": (lifetime, vessel),
        "the vessel's best set": (best_set, vessel),
        "the vessel's ranking": (ranking, vessel),
        "the ranking of three vessels in series": (ranking, multiplied(vessel, 3, 1)),
    }
    for name, (study, tree) in jobs.items():
        wall, cpu = perf_counter(), process_time()
        study(Project(fault_tree=tree), Progress())
        wall, cpu = perf_counter() - wall, process_time() - cpu
        print(f"fault tree, {name}: {wall:.1f} s, {cpu:.1f} s of CPU")


def rare_and_exact() -> None:
    rare = load(CASE)
    result = lifetime(rare, Progress())
    _, cpu = timed(rare.fault_tree)
    print(
        f"fault tree, a rare costly failure: {2 * cpu:.3f} s of CPU for an ROI of "
        f"{result.figure('roi').interval_text}"
    )
    for events in (40, 64, 300):
        tree = galileo.loads(tangled(events))
        began = process_time()
        result = unreliability(Project(fault_tree=tree), Progress())
        print(
            f"fault tree, {events} events in {2 * events} random cut sets: "
            f"{process_time() - began:.1f} s of CPU, by {result['method']}"
        )


def main() -> None:
    vessel = load("example:vessel").fault_tree
    began = perf_counter()
    lifetime(Project(fault_tree=replace(vessel, samples=2)), Progress())
    print(f"fault tree, compiling or loading the kernel: {perf_counter() - began:.1f} s")
    wall, cpu = timed(vessel)
    result = lifetime(Project(fault_tree=vessel), Progress())
    print(
        f"fault tree, vessel ({len(vessel.components)} components, {vessel.missions:,} missions, "
        f"{vessel.samples:,} lives): {wall:.3f} s a strategy on {thread_count()} threads, "
        f"{cpu:.3f} s of CPU"
    )
    summaries = [result["baseline"], *result["strategies"]]
    began = process_time()
    plain = [transcription.lives(vessel, each["monitors"], PLAIN_LIVES) for each in summaries]
    slow = (process_time() - began) / len(summaries) / PLAIN_LIVES * vessel.samples
    gaps = [
        gap
        for lives, summary in zip(plain, summaries, strict=True)
        for gap in transcription.disagreements(lives, summary, vessel.samples).values()
    ]
    print(
        f"fault tree, plain transcription: {slow:.1f} s of CPU a strategy, scaled from "
        f"{PLAIN_LIVES} lives. The kernel is {slow / cpu:.0f} times as fast for each core"
    )
    print(f"fault tree, agreement: {len(gaps)} figures, within {max(gaps):.1f} standard errors")
    if max(gaps) > 4.5:
        raise SystemExit("The kernel and the transcription disagree.")
    large_wall, large_cpu = timed(multiplied(vessel))
    large = lifetime(Project(fault_tree=replace(multiplied(vessel), samples=50)), Progress())
    print(
        f"fault tree, {COPIES} times the size ({failures(large) / failures(result):.1f} times the "
        f"component failures): {large_wall:.2f} s a strategy, {large_wall / wall:.1f} times as "
        f"long ({large_cpu / cpu:.1f} times the CPU)"
    )
    choosing(vessel)
    rare_and_exact()


if __name__ == "__main__":
    main()
