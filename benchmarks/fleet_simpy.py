"""The fleet model of the manual in SimPy, written apart from the kernel and without costs.

To be fair to SimPy it takes the kernel's short cuts too: a sortie is one timeout, parts far from
failure get no forecast, and random times are drawn in batches.
"""

import math
import random
from collections import Counter
from dataclasses import dataclass

import numpy as np
import simpy

from phmroi_gui.model.distributions import Distribution, draw
from phmroi_gui.model.fleet import MONITORED, Fleet


def mean(value):
    return value.expectation if isinstance(value, Distribution) else value


def sampler(value, generator):
    def values():
        while True:
            yield from draw(value, generator.random(512)).tolist()

    return values().__next__


class Shelf:
    """The spares of one part."""

    def __init__(self, squadron, part, case):
        self.squadron, self.mean_life = squadron, mean(part.life)
        self.life = sampler(part.life, squadron.generator)
        level, point = squadron.fleet.supply.stock(case)
        self.position, self.point = level, min(point, level - 1)
        self.size = level - self.point
        self.spares = simpy.Container(squadron.env, init=level)

    def count_out(self):
        self.position -= 1
        if self.position <= self.point:
            self.position += self.size
            time = self.squadron.time
            arrival = self.squadron.env.timeout(time["delivery"]() + time["receipt"]())
            arrival.callbacks.append(lambda _: self.spares.put(self.size))


@dataclass(eq=False, slots=True)
class Fitted:
    shelf: Shelf
    fails_at: float = 0.0
    fitted_at: float = 0.0
    sensor_from: float = 0.0
    alarms: int = 0
    ordered: bool = False
    reason: str = ""
    spare: simpy.Event | None = None

    def renew(self, hours):
        self.fails_at, self.fitted_at, self.sensor_from = hours + self.shelf.life(), hours, hours
        self.alarms, self.ordered, self.reason, self.spare = 0, False, "", None

    def order(self):
        if not self.ordered:
            self.ordered = True
            self.shelf.count_out()

    def claim(self):
        if self.spare is None:
            self.order()
            self.spare = self.shelf.spares.get(1)


class Aircraft:
    def __init__(self, squadron):
        self.squadron, self.env, self.time = squadron, squadron.env, squadron.time
        self.fleet, self.tally = squadron.fleet, squadron.tally
        self.hours, self.crew = 0.0, None
        self.parts = [Fitted(shelf) for shelf in squadron.places]
        for part in self.parts:
            part.renew(0.0)

    def forecasts(self, limit):
        watch, hours, gauss = self.fleet.monitoring, self.hours, self.squadron.gauss
        factor, rate = watch.uncertainty_factor, 10 / watch.growth_factor
        for part in self.parts if self.squadron.monitored else ():
            life, worn = part.fails_at - hours, rate * (hours - part.sensor_from)
            if life < 2 * limit + 2.5 * (factor + worn) and not part.reason:
                spread = factor * life / (life + watch.sharpening_life) + worn
                variance = math.log1p((spread / life) ** 2)
                yield part, life, life * math.exp(gauss(-variance / 2, math.sqrt(variance)))

    def alarm(self, rest):
        limit, sounded = self.fleet.monitoring.safety_factor + rest, False
        for part, life, forecast in self.forecasts(limit):
            if forecast < limit:
                part.reason, sounded = "true" if life < limit else "false", True
        return sounded

    def book(self, state, start, hours):
        self.tally[state] += max(min(start + hours, self.fleet.horizon) - start, 0)
        return start + hours

    def sortie(self, now):
        """When it ends, and whether the aircraft took off."""
        taxi, flight, landing = (self.time[name]() for name in ("taxi", "flight", "landing"))
        if self.alarm(taxi + flight + landing):
            return now, False
        now += self.time["preparation"]()
        failure = min(part.fails_at for part in self.parts)
        legs = (taxi, flight + landing), (flight / 2, flight / 2 + landing), (flight / 2, None)
        for leg, (hours, rest) in enumerate(legs):
            run = min(hours, failure - self.hours)
            now = self.book("flight" if leg else "taxi", now, run)
            self.hours += run
            if aborted := run < hours or (rest is not None and self.alarm(rest)):
                break
        if now <= self.fleet.horizon:
            self.tally["sorties"] += 1
            self.tally["aborts"] += aborted
        if leg:
            self.hours += landing
            now += landing + (0 if self.squadron.monitored else self.time["routine_inspection"]())
        if failure <= self.hours + 1e-7:
            for part in self.parts:
                if part.fails_at <= self.hours + 1e-7:
                    part.reason = "failed"
        return now, leg > 0

    def plan(self, standby):
        watch, work = self.fleet.monitoring, self.fleet.maintenance
        limits = watch.safety_factor, watch.maintenance_window, watch.lead_time_window
        for part, life, forecast in self.forecasts(max(limits)):
            if forecast < watch.lead_time_window:
                part.order()
            if forecast < watch.safety_factor:
                part.reason = "true" if life < watch.safety_factor else "false"
            elif forecast < watch.maintenance_window and part.shelf.spares.level:
                standby -= mean(work.inspection) + mean(work.replacement)
                if standby >= 0:
                    part.reason = "planned"
                    part.claim()

    def wait(self, state, event):
        # Booked to the horizon first, in case the event never comes.
        self.tally[state] += self.fleet.horizon - self.env.now
        yield event
        self.tally[state] -= self.fleet.horizon - self.env.now

    def task(self, name, reason):
        if self.crew is None and self.squadron.crews:
            self.crew = self.squadron.crews.request()
            yield from self.wait("no_crew", self.crew)
        hours = self.time[name]()
        self.book(
            "corrective" if reason in ("failed", "false") else "preventive", self.env.now, hours
        )
        yield self.env.timeout(hours)

    def free_crew(self):
        if self.crew is not None:
            self.squadron.crews.release(self.crew)
            self.crew = None

    def visit(self, cycle, report):
        """Returns how many sensors were serviced."""
        one_by_one, services = self.fleet.supply.one_by_one, 0
        flagged = [part for part in self.parts if part.reason]
        self.tally["visits"] += 1
        if cycle:
            yield from self.task("cycle_inspection", "aged")
            for part in self.parts:
                left = part.shelf.mean_life - (self.hours - part.fitted_at)
                if not part.reason and left < self.fleet.baseline.preventive_cycle:
                    part.reason = "aged"
                    if not one_by_one:
                        part.claim()
        if report:
            yield from self.task("inspection", "false")
            self.tally["false_alarms"] += 1
        for part in flagged:
            yield from self.task("inspection", part.reason)
            self.tally["failures"] += part.reason == "failed"
            if part.reason == "false":
                self.tally["false_alarms"] += 1
                part.alarms += 1
            elif not one_by_one:
                part.claim()
        for part in flagged:
            if part.reason == "false":
                part.reason = ""
                if part.alarms > self.fleet.monitoring.false_alarm_limit:
                    yield from self.task("sensor_service", "false")
                    part.alarms, part.sensor_from, services = 0, self.hours, services + 1
        while due := [part for part in self.parts if part.reason]:
            if not any(part.spare for part in due):
                due[0].claim()
            part = next((part for part in due if part.spare and part.spare.triggered), None)
            if part is None:
                self.free_crew()
                spares = self.env.any_of([part.spare for part in due if part.spare])
                yield from self.wait("no_spare", spares)
                continue
            yield from self.task("replacement", part.reason)
            self.tally["replacements"] += 1
            if part.reason != "failed":
                self.tally["life_lost"] += part.fails_at - self.hours
            part.renew(self.hours)
        self.free_crew()
        return services

    def live(self):
        env, rules = self.env, self.fleet.baseline
        start, cycle_due = self.time["standby"](), rules.preventive_cycle
        while True:
            end, flown = self.sortie(max(start, env.now))
            yield env.timeout(end - env.now)
            standby, cycle, report = self.time["standby"]() if flown else 0.0, False, False
            if flown and self.squadron.monitored:
                self.plan(standby)
            elif flown:
                cycle = self.hours >= cycle_due
                report = self.squadron.random.random() < rules.no_fault_found
                cycle_due = self.hours + rules.preventive_cycle if cycle else cycle_due
            start, reasons = env.now + standby, {part.reason for part in self.parts} - {""}
            if reasons or cycle or report:
                if (yield from self.visit(cycle, report)) and not flown:
                    standby = self.time["standby"]()
                if reasons != {"planned"}:
                    start = env.now + standby


class Squadron:
    def __init__(self, fleet: Fleet, case: str, replication: int):
        self.fleet, self.monitored = fleet, case == MONITORED
        self.env, self.tally = simpy.Environment(), Counter()
        self.generator = np.random.default_rng([fleet.seed, replication])
        self.random = random.Random(int(self.generator.integers(2**62)))
        self.gauss = self.random.gauss
        groups = fleet.sortie, fleet.maintenance, fleet.baseline, fleet.supply, fleet.monitoring
        self.time = {n: sampler(x, self.generator) for g in groups for n, x in vars(g).items()}
        crews = fleet.maintenance.crews
        self.crews = simpy.Resource(self.env, crews) if crews < fleet.aircraft else None
        shelves = [(Shelf(self, part, case), part.quantity) for part in fleet.parts]
        self.places = [shelf for shelf, quantity in shelves for _ in range(quantity)]


COMPARED = (
    "flight",
    "preventive",
    "corrective",
    "no_spare",
    "no_crew",
    "sorties",
    "aborts",
    "visits",
    "failures",
    "false_alarms",
    "replacements",
    "life_lost",
)


def simulate(fleet: Fleet, case: str) -> dict[str, np.ndarray]:
    """Each total in COMPARED, for each replication."""
    tallies = []
    for replication in range(fleet.samples):
        squadron = Squadron(fleet, case, replication)
        for _ in range(fleet.aircraft):
            squadron.env.process(Aircraft(squadron).live())
        squadron.env.run(fleet.horizon)
        tallies.append(squadron.tally)
    return {key: np.array([tally[key] for tally in tallies], float) for key in COMPARED}


def standard_errors_apart(ours, theirs) -> dict[str, float]:
    gaps = {}
    for key in COMPARED:
        error = math.sqrt(sum(x.var(ddof=1) / len(x) for x in (ours[key], theirs[key])))
        gaps[key] = abs(ours[key].mean() - theirs[key].mean()) / (error + 1e-6)
    return gaps
