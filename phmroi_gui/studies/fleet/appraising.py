"""The one appraisal of a fleet, which its results and its brief both tell."""

from collections.abc import Iterator
from dataclasses import replace

from ...engines.best_care import limits_beside_the_verdict
from ...model.findings import Finding
from ...model.fleet import BASELINE, Fleet
from ...model.progress import Progress
from ..appraisal.appraisal import Appraisal, Evidence
from ..appraisal.cost_draws import ranked_over_the_evidence
from ..appraisal.findings import NoCosts
from ..appraisal.ranking import Ranking
from ..pacing import step
from .care import PossibleLives, best_fleet_care
from .contest import CAPTION, FleetContest
from .courses import entered_courses
from .doubts import NO_DOUBTS, FleetDoubts
from .figures import Runs, cost_of, cost_of_a_failure
from .footings import on_fairer_footings
from .matchups import Matchups
from .mix import best_mix
from .paired import paired_figures
from .rival_findings import RivalsUntried, TooFewFailures, about_the_footings, about_the_rivals
from .rivals import against_the_rivals
from .run_findings import (
    AvailabilityAlone,
    AvailabilityChange,
    about_the_runs,
    availabilities,
    one_case_only,
)

_EVIDENCE = Evidence("sampled", "simulated fleets")


def face_rivals(
    fleet: Fleet, runs: Runs, progress: Progress, vary_stock: bool = True, lives: PossibleLives = ()
) -> Matchups:
    """Would monitoring still pay against something better, or on fairer terms?"""
    care = best_fleet_care(fleet, step(progress, 0, 2, CAPTION), lives)
    contest = FleetContest(fleet, runs, progress.part(0.5, 1))
    matchups = against_the_rivals(contest, care, vary_stock)
    matchups = replace(matchups, mix=best_mix(contest, matchups.best))
    footings = on_fairer_footings(contest, matchups, progress.part(1, 1), vary_stock)
    return replace(matchups, footings=footings)


def appraise(
    fleet: Fleet, runs: Runs, matchups: Matchups | None, doubts: FleetDoubts = NO_DOUBTS
) -> Appraisal:
    """Without `matchups`, the rivals are yet to be run. With no costs, nothing is ranked."""
    findings: list[Finding] = []
    draws = None
    if len(runs) == 1:
        ranking = Ranking(entered_courses(fleet, runs))
        findings += (one_case_only(fleet, case, totals) for case, totals in runs.items())
    elif not any(cost_of(totals).any() for totals in runs.values()):
        ranking = Ranking(entered_courses(fleet, runs)[:1])
        findings += AvailabilityAlone(*availabilities(runs)), NoCosts()
    else:
        ranking = matchups.ranking if matchups else Ranking(entered_courses(fleet, runs))
        if (draws := doubts.draws) and doubts.is_of_evidence:
            ranking = ranked_over_the_evidence(ranking, draws)
        findings += _about_a_tie(fleet, runs, ranking)
        findings += _about_the_matchups(matchups) if matchups else [RivalsUntried()]
        findings += AvailabilityChange(*availabilities(runs)), *doubts.findings
    findings += about_the_runs(fleet, runs)
    return Appraisal(ranking, fleet.words.counted(fleet.aircraft), _EVIDENCE, findings, draws=draws)


def _about_a_tie(fleet: Fleet, runs: Runs, ranking: Ranking) -> Iterator[Finding]:
    if not ranking.tied or not any(x.unseen.whole for x in (ranking.chosen, *ranking.tied)):
        return
    if part := paired_figures(fleet, runs).rare_part:
        failures = runs[BASELINE]["part_failures"][:, fleet.parts.index(part)]
        cost = cost_of_a_failure(fleet, part, BASELINE)
        yield TooFewFailures(part.name, cost, int(failures.sum()), len(failures))


def _about_the_matchups(matchups: Matchups) -> Iterator[Finding]:
    yield from about_the_rivals(matchups)
    yield from about_the_footings(matchups)
    purchase = matchups.mix or matchups.best
    lead, cost = purchase.saving.mean, purchase.baseline_cost
    yield from limits_beside_the_verdict(matchups.search_limits, lead, cost)
