"""Where an input came from, in a few words for whoever signs."""

from collections import Counter
from collections.abc import Iterable, Sequence

from ...model import paths
from ...model.errors import Path
from ...model.modes import FailureMode
from ...model.project import Project
from ...model.sockets import Lru
from ...model.sources import Source, derived_input
from ...model.techniques import EVIDENCE_IN_WORDS, FAULTS_BEHIND, Technique
from ...model.wording import amount, counted, joined
from ..fit.doubt import current_fit, mean_life_range
from ..register.inputs import PATHS, has_mean_of, value_at
from ..register.marks import assumed_values, imported_figures
from ..register.starters import STARTER_TECHNIQUES, assumed_in_starter

AUTHOR = "the author's figure"
STARTER = "starter figures, made up to begin with"
_REGISTER, _ASSUMED = "the register", "assumed, for want of it in the register"
_COUNTED = "counted from the register"
_MOST_NAMED = 2  # fits


def origin_of(project: Project, path: Path) -> str:
    """Of any input of the project."""
    match path:
        case ("lrus", int(place), "time_to_failure", *rest):
            lru = project.lrus[place]
            if rest == ["shape"] and lru.shape_assumed:
                return "assumed"
            return origin_of_lives([lru])
        case ("lrus", int(place), "modes", int(mode), "time_to_failure", *_):
            return _fitted(project.lrus[place].modes[mode]) or AUTHOR
        case ("lrus", int(place), *inside):
            return _of_an_lru(project, project.lrus[place], tuple(inside))
        case ("techniques", int(place), *_):
            return origin_of_technique(project.techniques[place])
        case ("classes", int(place), *_) if assumed_in_starter(project.classes[place]):
            return STARTER
    return _from_the_equipment(project, path) or AUTHOR


def tallied(origins: Iterable[str]) -> str:
    """The commonest first, each with its count if they differ."""
    counts = Counter(origins).most_common()
    if len(counts) == 1:
        return counts[0][0]
    return "; ".join(f"{origin} ({count:,})" for origin, count in counts)


def origin_of_lives(lrus: Sequence[Lru]) -> str:
    fitted = sum(bool(current_fit(lru)) for lru in lrus)
    counts = [x.failure_count for x in lrus if x.failure_count and _is_counted(x)]
    faults = counted(sum(each.faults for each in counts), "failure")

    def origin(lru: Lru) -> str:
        if current_fit(lru):
            return _fitted(lru) if fitted <= _MOST_NAMED else "fitted to field data"
        if _is_counted(lru):
            return f"{faults} {_COUNTED if lru.register else 'counted'}, pooled by class"
        if "mtbf" in assumed_values(lru):
            return _ASSUMED
        figures = imported_figures(lru)
        return _REGISTER if "mtbf" in figures and has_mean_of(lru, figures) else AUTHOR

    return tallied(map(origin, lrus))


def origin_of_technique(technique: Technique) -> str:
    """Of its prices and warning times, and then of its coverage."""
    left = assumed_in_starter(technique)
    mark = technique.starter.name if technique.starter else ""
    if not left:
        prices = "the author's figures"
    elif any(x.name == mark and assumed_in_starter(x) == left for x in STARTER_TECHNIQUES):
        prices = "starter figures, not a quotation"
    else:
        prices = f"the author's, with a starter's {joined([each.lower() for each in left])}"
    if technique.evidence is None:
        return f"{prices}; coverage is taken as certain"
    for basis, faults in FAULTS_BEHIND.items():
        if faults == technique.evidence:
            return f"{prices}; coverage is {EVIDENCE_IN_WORDS[basis]}"
    return f"{prices}; coverage rests on {amount(round(technique.evidence, 1))} faults"


def _is_counted(lru: Lru) -> bool:
    count = lru.failure_count
    return bool(count and (count.pooled is None or count.describes(lru.time_to_failure)))


def _fitted(owner: Lru | FailureMode) -> str:
    if (fit := current_fit(owner)) is None:
        return ""
    low, high = map(amount, mean_life_range(fit))
    where = f" in {fit.source}" if fit.source else ""
    return f"fitted to {counted(fit.failures, 'failure')}{where}, which allow {low} to {high} hours"


def _of_an_lru(project: Project, lru: Lru, inside: Path) -> str:
    if inside == ("detection_probability",):
        for model in project.priced_models:
            if (model.used_on, model.detection) == (lru.name, lru.detection_probability):
                return f"measured on {counted(model.units, 'unit')}"
    key = next((key for key, path in PATHS.items() if path == inside), "")
    if key in assumed_values(lru):
        return _ASSUMED
    figures = imported_figures(lru)
    return _REGISTER if key in figures and figures[key] == value_at(lru, PATHS[key]) else AUTHOR


def _from_the_equipment(project: Project, path: Path) -> str:
    """For an input of a special workspace that follows an LRU."""
    if (derived := derived_input(project, path)) is None or derived.is_overridden:
        return ""
    source = paths.get(project, derived.holder).source
    is_life = derived.name in ("life", "time_to_failure")
    if is_life and isinstance(source, Source) and (lru := project.lru_with(source.lru)):
        return origin_of_lives([lru])
    return f"worked out from {derived.origin}"
