"""Find Best Set: the search's winner against its rivals, on lives that the search never saw."""

from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Figure, Marker, Plot, Result, Series, Table
from ...model.units import MONEY
from .care import policy_of, with_ages_to_suit
from .comparison import TreeComparison
from .costs import name_for
from .doubt import plan_in_doubt
from .findings import NoSetPays
from .lifetime import benefit_figures
from .outcomes import FEW_FAILURES, FRESH, PolicyRun, run_policies
from .prices import tree_of
from .rival import TreeRivals
from .set_search import Monitors, SetSearch


def best_set(project: Project, progress: Progress, few: int = FEW_FAILURES) -> Result:
    """Search on the ordinary samples, and report the winner's figures from fresh ones."""
    tree = tree_of(project)
    plan, doubts = plan_in_doubt(project, tree, progress, few)
    search = SetSearch(plan, range(tree.samples), progress.part(0, 0.7))
    comparison, aged = _on_fresh_lives(project, search, progress.part(0.7, 0.85))
    comparison.in_doubt(doubts, progress.part(0.85, 0.9))
    from_ages = 0.0
    if search.care.intervals:
        policies = [comparison.baseline.policy, aged.policy]
        _, own = run_policies(plan, policies, range(tree.samples), progress.part(0.9, 1))
        from_ages = own.avoidance.mean
    progress.check()
    shown, winner, on_its_own_lives = comparison.ages, aged, from_ages
    findings: list[Finding] = list(search.limits)
    purchase, best = search.best_purchase, comparison.best
    if purchase and best and (purchase.net > 0 or comparison.ranking.chosen is best):
        shown, winner, on_its_own_lives = best, comparison.runs[best], from_ages + purchase.net
    if comparison.ranking.chosen is not best:
        findings.append(NoSetPays(tree.budget))
    appraisal = comparison.appraisal(findings)
    label = "Net benefit on the search's own samples"
    selection = Figure("search_net_benefit", label, on_its_own_lives, MONEY, decimals=0)
    exhibits = Result(
        "Best set of monitors",
        "",
        comparison.figures(appraisal, shown, (*benefit_figures(winner), selection)),
        (_plot(search, winner, from_ages),),
        (_monitors_table(search, winner),) if winner.monitors else (),
        notes=(_method(search),),
        data={
            "budget": tree.budget,
            "monitors": winner.monitors,
            "replacement_ages": dict(winner.policy.replace_at),
            "sets_tried": len(search.tried) - 1,
        },
    )
    return comparison.told(appraisal, exhibits)


def _on_fresh_lives(
    project: Project, search: SetSearch, progress: Progress
) -> tuple[TreeComparison, PolicyRun]:
    """Also the run of the best ages alone, whether or not they gain."""
    plan, policies = search.plan, [policy_of((), {}), policy_of((), search.care.intervals)]
    if purchase := search.best_purchase:
        policies.append(with_ages_to_suit(plan, purchase.policy, progress.part(0, 0.4)))
    fresh, rest = range(FRESH, FRESH + plan.tree.samples), progress.part(0.4, 1)
    baseline, aged, *monitored = run_policies(plan, policies, fresh, rest, dated=True)
    rivals = TreeRivals(aged if aged.total < baseline.total else None, None, search.care.findings)
    sets = {name_for(run): run for run in monitored}
    return TreeComparison(project, baseline, sets, rivals, advised=True), aged


def _monitors_table(search: SetSearch, winner: PolicyRun) -> Table:
    columns = (
        Column("Component"),
        Column("Investment", MONEY, 0),
        Column("Net benefit alone", MONEY, 0),
    )
    alone = {
        x: search.gain(x, Monitors()) for x in winner.monitors if Monitors([x]) in search.tried
    }
    rows = tuple((name, search.costs[name], alone.get(name)) for name in winner.monitors)
    return Table("Monitors of the best set", columns, rows)


def _method(search: SetSearch) -> str:
    said = [f"{len(search.tried) - 1:,} sets were simulated."]
    if search.exhaustive:
        said.append("Every set that the budget allows was tried.")
    else:
        said.append(
            "The search starts from each monitor's own value, and changes the set until that no "
            "longer helps. It need not find the very best set."
        )
    if search.is_by_modules:
        said.append(
            "Sets were screened module by module, so the chart's points and each monitor's net "
            "benefit alone are approximate. The best few were run on the whole tree."
        )
    if search.care.intervals:
        said.append("Every set was tried with the best ages for the components that it leaves out.")
    said.append(
        "Picking the best of many flatters it, so its figures come from lives that the search "
        "never saw."
    )
    return " ".join(said)


def _plot(search: SetSearch, confirmed: PolicyRun, from_ages: float) -> Plot:
    """`from_ages` is what the best ages save with no monitor."""
    tree = search.plan.tree
    points = sorted((each.investment, from_ages + each.net) for each in search.tried.values())
    frontier = points[:1]
    for point in points:
        if point[1] > frontier[-1][1]:
            frontier.append(point)
    frontier.append((points[-1][0], frontier[-1][1]))
    series = [
        Series("Sets tried", [x for x, _ in points], [y for _, y in points], "points"),
        Series("Best found", [x for x, _ in frontier], [y for _, y in frontier], "step"),
    ]
    if own := [search.tried[frozenset(each.monitors)] for each in tree.strategies]:
        x, y = [each.investment for each in own], [from_ages + each.net for each in own]
        labels = tuple(each.name for each in tree.strategies)
        series.append(Series("Your strategies", x, y, "points", labels=labels))
    low, high = confirmed.net.interval
    series.append(
        Series(
            "Winner, on fresh samples",
            [confirmed.investment],
            [confirmed.net.mean],
            "points",
            [low],
            [high],
        )
    )
    return Plot(
        "Net benefit against investment",
        f"Investment ({MONEY})",
        f"Net benefit ({MONEY})",
        tuple(series),
        () if tree.budget is None else (Marker("Budget", x=tree.budget * tree.economics.at_start),),
    )
