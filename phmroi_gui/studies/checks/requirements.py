"""The rules of Requirements."""

from collections.abc import Iterator

from ...engines.event_tree import Quantity, probabilities
from ...engines.monitor_value import Service, doubt_of, service
from ...engines.requirements import outcomes
from ...engines.requirements.targets import failure_of, performance, tree
from ...model.economics import Economics
from ...model.fields import specs
from ...model.findings import advised
from ...model.numbers import readable
from ...model.project import Project
from ...model.requirements import OUTCOMES, Requirements, Tool
from ...model.wording import amount, joined, money
from .event_trees import OUTCOME_NAMES, about_the_component, about_the_monitors
from .rule import rule_about

_WIDEST_DOUBT, _NARROWEST_DOUBT = 100, 0.1  # percent


def _in_service(project: Project) -> tuple[Requirements, Service | None] | None:
    if (inputs := project.requirements) is None:
        return None
    return inputs, service(inputs, project.economics, inputs.remaining_flying_hours)


_rule = rule_about("requirements", _in_service)


def _chances(inputs: Requirements, tool: Tool) -> dict[str, float]:
    return probabilities(tree(failure_of(inputs), performance(inputs, tool)))


@_rule
def _blank_outcomes(inputs: Requirements, _: Service | None) -> Iterator[str]:
    blank, failures = outcomes.not_entered(inputs), failure_of(inputs).mean
    for name in (each for each in blank if each != "missed"):
        for tool in inputs.tools:
            if failures and (chance := _chances(inputs, tool)[name]):
                yield advised(
                    f"The cost of {OUTCOME_NAMES[name]} is blank, so it counts as free, and "
                    f"{tool.name} has {readable(chance / failures)} of them for each failure.",
                    f"Enter the cost and time of {specs(Requirements)[name].label}.",
                )
                break


@_rule
def _repairs_in_no_time(inputs: Requirements, _: Service | None) -> Iterator[str]:
    if not inputs.missed.time or not (inputs.time_reduction or inputs.downtime_cost):
        return
    blank = outcomes.not_entered(inputs)
    # A planned change may well fit into a service that is due anyway, unless its hours are priced.
    planned = ["long_term"] if inputs.planned_hour_cost else []
    for name in (*planned, "short_term", "diagnosed"):
        is_reached = any(_chances(inputs, tool)[name] for tool in inputs.tools)
        if is_reached and not getattr(inputs, name).time and name not in blank:
            yield advised(
                f"{OUTCOME_NAMES[name].capitalize()} takes no time, where a failure today takes "
                f"{amount(inputs.missed.time, 'hours')}.",
                "Enter its time.",
            )


@_rule
def _nothing_to_cut(inputs: Requirements, _: Service | None) -> Iterator[str]:
    cost, failures = outcomes.costs(inputs)["missed"].mean, failure_of(inputs).mean
    time_counts = inputs.time_reduction or inputs.downtime_cost
    for what, each, counts in (("cost", cost, True), ("time", inputs.missed.time, time_counts)):
        if counts and each * failures == 0:
            yield advised(
                f"Today's maintenance {what} is 0, so there is none to cut.",
                f"Check the failure rate and the {what} of a failure as it is today.",
            )


@_rule
def _variances_that_do_not_fit(inputs: Requirements, _: Service | None) -> Iterator[str]:
    """A variance stays behind when its mean is changed, which a doubt in percent does not."""
    shares = [("The failure probability", failure_of(inputs), inputs.failure_probability_doubt)]
    for tool in inputs.tools:
        shares += [
            (f"{tool.name}: {specs(Tool)[name].label}", share, getattr(tool, f"{name}_doubt"))
            for name, share in performance(inputs, tool).items()
        ]
    for what, share, doubt in shares:
        if share.variance > (most := share.mean * (1 - share.mean)) * (1 + 1e-9):
            yield advised(
                f"{what} has a variance of {readable(share.variance)}, but a probability with its "
                f"mean can have at most {readable(most)}.",
                "Enter a smaller doubt, in percent.",
            )
        elif doubt is None:
            yield from _too_wide(what, share)
    narrow = []
    for what, values in (("cost", outcomes.costs(inputs)), ("time", outcomes.times(inputs))):
        for name in OUTCOMES:
            value, subject = values[name], f"{what} of {OUTCOME_NAMES[name]}"
            if getattr(getattr(inputs, name), f"{what}_doubt") is None:
                yield from _too_wide(f"The {subject}", value)
                if value.mean and 0 < doubt_of(value) < _NARROWEST_DOUBT:
                    narrow.append((subject, doubt_of(value)))
    if narrow:
        more = f", as are {len(narrow) - 1} more" if len(narrow) > 1 else ""
        yield advised(
            f"By its variance, the {narrow[0][0]} is known to within {narrow[0][1]:.2g}%{more}.",
            "If the variance is left from another case, enter the doubt in percent.",
        )


def _too_wide(what: str, value: Quantity) -> Iterator[str]:
    if value.mean and doubt_of(value) > _WIDEST_DOUBT:
        yield advised(
            f"{what} has a variance of {readable(value.variance)}: a standard deviation "
            f"{value.sd / value.mean:.2g} times its mean.",
            "If that is left from another case, enter the doubt in percent, which takes its place.",
        )


@_rule
def _shared_parts(inputs: Requirements, _: Service | None) -> Iterator[str]:
    costs = outcomes.costs(inputs)
    built = [
        name
        for name in OUTCOMES
        if getattr(inputs, name).cost_variance is None and getattr(inputs, name).cost_doubt is None
    ]
    if sum(costs[name].variance > 0 for name in built) > 1:
        yield advised(
            "Several outcomes take their doubt in cost from the parts. They count as "
            "independent, so an uncertain part that they share makes the cost confidence look "
            "too high.",
            "Use the Doubt study to vary such a part once for all.",
        )


@_rule
def _parts_left_behind(inputs: Requirements, _: Service | None) -> Iterator[str]:
    costs = {name: each.mean for name, each in outcomes.costs(inputs).items()}
    tiny = [
        f"{OUTCOME_NAMES[name]} costs {money(costs[name])}"
        for name in ("long_term", "short_term", "diagnosed")
        if getattr(inputs, name).cost is None and 0 < 20 * costs[name] < (inputs.missed.cost or 0)
    ]
    if tiny:
        yield advised(
            f"A failure is typed as {money(costs['missed'])}, but by the cost parts "
            f"{joined(tiny)}.",
            "If the parts are left from another case, type those costs too.",
        )


_rule(about_the_component)


@_rule
def _monitors(inputs: Requirements, served: Service | None) -> Iterator[str]:
    return about_the_monitors(inputs, inputs.tools, served)


@_rule
def _length_of_service(inputs: Requirements, served: Service | None) -> Iterator[str]:
    if served is None:
        return
    typed = inputs.remaining_flying_hours
    if typed is not None and abs(typed - served.hours) > 0.01 * served.hours:
        yield advised(
            f"The fleet, its hours a year and its years give {readable(served.hours)} operating "
            f"hours, and that is used. Remaining operating hours ({amount(typed)}) is not.",
            "Clear it.",
        )
    if served.years is None and served.discount_rate:
        ten_years = Service(1, 1.0, 10.0, Economics(served.discount_rate)).present_hours
        yield advised(
            f"The discount rate of {amount(100 * served.discount_rate)}% is not applied, because "
            f"no years are given. Over 10 years it would take {1 - ten_years:.0%} off each saving.",
            "Enter Years of Service.",
        )
