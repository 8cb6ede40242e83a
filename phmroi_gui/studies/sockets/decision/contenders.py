"""The options as projects that can be run, with the rivals that need no purchase."""

from dataclasses import dataclass

from ....model import paths
from ....model.approaches import APPROACHES
from ....model.errors import Path
from ....model.naming import unused_name
from ....model.option_edits import about_option, applied, optimised_paths
from ....model.options import Option
from ....model.progress import Progress
from ....model.project import MAIN, Project
from ....model.units import OPERATING_HOURS
from ....model.wording import amount
from ...pacing import step
from ..sampling import case_of, runnable
from ..search.curves import coincident_curve, for_rough_search, setting_curve
from ..search.ranges import COINCIDENT
from ..search.without_phm import best_intervals

RUN_TO_FAILURE = "Run to failure"
BEST_INTERVAL = "Best fixed interval"


@dataclass(frozen=True)
class Contender:
    name: str
    project: Project
    added: bool = False  # by Decide, not by the user
    setting: str = ""  # in words, if one was searched for


def contenders(project: Project, progress: Progress) -> list[Contender]:
    """The first is what is done today."""
    count = len(project.options) + 1
    if project.options:
        found = [
            resolved(project, option, step(progress, index, count, option.name))
            for index, option in enumerate(project.options)
        ]
    else:
        found = _from_inputs(project)
    failing = _with_approaches(found[0].project, ["unscheduled"] * len(project.lrus))
    if not any(_acts_alike(each.project, failing) for each in found):
        found.append(Contender(_free(RUN_TO_FAILURE, found), failing, added=True))
    if not any(_is_best_interval(project, option) for option in project.options):
        part = step(progress, count - 1, count, BEST_INTERVAL)
        plan = best_intervals(failing, [lru.name for lru in project.lrus], part)
        pays = any(approach != "unscheduled" for _, approach, _ in plan.choices())
        setting = (
            plan.in_words().removeprefix("a fixed interval of ")
            if pays
            else "no interval beats running to failure"
        )
        best = plan.applied(failing)
        if not (pays and any(_acts_alike(each.project, best) for each in found)):
            found.append(Contender(_free(BEST_INTERVAL, found), best, True, setting))
    return found


def resolved(project: Project, option: Option, progress: Progress) -> Contender:
    """The option's project, with its setting at the cheapest value if it asks for that."""
    under, setting = applied(project, option), ""
    if not option.changes and not option.optimize:
        runnable(under)  # a fault of the inputs as entered points at their field
    case_of(under)  # so does one that is still empty
    with about_option(project, option):
        settings = optimised_paths(under, option)
        for index, path in enumerate(settings):
            value = _cheapest(under, path, step(progress, index, len(settings), option.name))
            under, spec = paths.replace(under, {path: value}), paths.spec_at(under, path)
            every = spec.name.endswith("interval")
            setting = f"{'every' if every else spec.label} {amount(value, OPERATING_HOURS)}"
        if len(settings) > 1:
            setting = f"each of {len(settings):,} LRUs at its cheapest setting"
        runnable(under)
    return Contender(option.name, under, setting=setting)


def _cheapest(under: Project, path: Path, progress: Progress) -> float:
    few = for_rough_search(under)
    if path == ("system", COINCIDENT):
        return coincident_curve(few, progress, None, None).best
    lru = under.lrus[int(path[1])]
    return setting_curve(few, lru.name, lru.approach, progress).best


def _from_inputs(project: Project) -> list[Contender]:
    """Without options, the ROI baseline stands for today."""
    case = case_of(project)
    runnable(project)
    today = _with_approaches(project, [each.key for each in case.baseline])
    runnable(today)
    found = [Contender(_name_of(today, "Without PHM"), today)]
    if case.approaches != case.baseline:
        found.append(Contender(_free(_name_of(project, "As entered"), found), project))
    return found


def _name_of(project: Project, mixed: str) -> str:
    keys = {lru.approach for lru in project.lrus}
    if len(keys) > 1:
        return mixed
    return RUN_TO_FAILURE if keys == {"unscheduled"} else APPROACHES[keys.pop()].name


def _free(name: str, taken: list[Contender]) -> str:
    return unused_name(name, {each.name for each in taken})


def _with_approaches(project: Project, keys: list[str]) -> Project:
    changes: dict[Path, str] = {("lrus", index, "approach"): key for index, key in enumerate(keys)}
    return paths.replace(project, changes)


def _acts_alike(one: Project, other: Project) -> bool:
    """Whether two projects without PHM differ only in inputs that they do not read."""
    if [lru.approach for lru in one.lrus] != [lru.approach for lru in other.lrus]:
        return False
    for leaf in paths.leaves(one, MAIN):
        path = leaf.path
        if path[0] == "lrus":
            read = APPROACHES[one.lrus[int(path[1])].approach].reads(str(path[2]))
        else:
            read = path[1] not in ("socket_cost", "annual_infrastructure_cost")
        if read and leaf.value != paths.get(other, path):
            return False
    return True


def _is_best_interval(project: Project, option: Option) -> bool:
    if not option.optimize or len(project.lrus) > 1:
        return False
    under = applied(project, option)
    today = _with_approaches(applied(project, project.options[0]), ["fixed-interval"])
    interval: dict[Path, float] = {
        ("lrus", 0, "maintenance_interval"): under.lrus[0].maintenance_interval
    }
    asks = optimised_paths(under, option) == list(interval)
    return asks and _acts_alike(under, paths.replace(today, interval))
