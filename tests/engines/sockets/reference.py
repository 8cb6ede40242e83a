"""The rules of docs/reference/model.md, one sample and one event at a time.

It takes the engine's random numbers, and its table of the stops that overlapping jobs are expected
to cause, and nothing else of it. So the two must agree to rounding.
"""

import math
from collections import Counter
from dataclasses import replace
from functools import partial
from itertools import count, product

import numpy as np

from phmroi_gui.engines.sockets.case import Case
from phmroi_gui.engines.sockets.standby import overlaps_of
from phmroi_gui.engines.sockets.streams import Stream, Use, lane_keys
from phmroi_gui.model.ages import ListedAges
from phmroi_gui.model.coverage import whole_life
from phmroi_gui.model.distributions import Distribution, draw, mean_of, nominal, offset
from phmroi_gui.model.modes import FailureMode

ROUNDING = 1e-7  # hours


def _u(key, turn, use):
    return float(Stream(key, turn).uniform(use)[0])


def _drawn(value, key, turn, use):
    return float(draw(value, _u(key, turn, use)))


def _sight(technique, mode, lru_class):
    for wanted in (mode, lru_class), (mode, ""), ("", lru_class), ("", ""):
        for sight in technique.sights:
            if (sight.mode, sight.lru_class) == wanted:
                return sight
    return None


class Socket:
    def __init__(self, project, lru, approach, key, number):
        self.number, self.overlaps, self.resting, self.is_idle = number, None, [], False
        if lru.needed not in (None, lru.quantity):
            self.overlaps = overlaps_of(Case.of(project).alone(project.lrus.index(lru)), approach)
        system, used, approach = project.system, approach.techniques, approach.key
        self.system, self.lru, self.approach, self.key = system, lru, approach, key
        self.techniques = [(n, x) for n, x in enumerate(project.techniques) if x in used]
        of_class = [x.modes for x in project.classes if x.name == lru.lru_class]
        self.modes = lru.modes or (of_class or [()])[0]
        self.phm = approach in ("precursor", "lru-independent", "condition")
        self.duty = system.operational_hours_per_year / 8760
        if isinstance(lru.initial_age, ListedAges):
            self.worn = self.clock = lru.initial_age.ages[number]
        else:
            self.worn = self.clock = self.price(lru.initial_age, Use.INITIAL_AGE)
        self.turn, self.date = -1, 1
        self.fit(0.0)

    def u(self, use):
        return _u(self.key, self.turn, use)

    def drawn(self, value, use):
        return _drawn(value, self.key, self.turn, use)

    def price(self, value, use):
        return _drawn(value, self.key, 0, use)

    def fit(self, time):
        self.turn += 1
        self.fitted, lru = time, self.lru
        self.branch = Stream(self.key, self.turn).branch(Use.MODE_STREAM)
        stress = float(offset(lru.environmental_stress, self.u(Use.STRESS)))
        defects = list(self._defects(stress))
        wear, self.mode, _, _ = min(defects, key=lambda each: each[0])
        self.failure = wear
        if rate := lru.random_failure_percent_per_year / 100:
            years = -math.log1p(-self.u(Use.RANDOM_FAILURE)) / rate
            if (random := years * self.system.operational_hours_per_year) < wear:
                self.failure, self.mode = random, FailureMode(name="Random failure", share=0)
        self.lead = self.drawn(lru.lead_time, Use.LEAD)
        detected = self.u(Use.DETECTION) < lru.detection_probability
        self.planned, self.false_forecasts = math.inf, []
        if self.approach == "fixed-interval":
            self.planned = max(lru.maintenance_interval - self.clock, 0)
        elif self.approach == "block":
            while self.date * lru.maintenance_interval <= time + ROUNDING:
                self.date += 1
            self.planned = self.date * lru.maintenance_interval - time
        elif self.approach == "precursor" and detected:
            self._forecast(wear - lru.prognostic_distance)
        elif self.approach == "lru-independent" and detected:
            self._forecast(nominal(whole_life(lru)) - lru.safety_margin + stress - self.worn)
        alarms = [(math.inf, "", ""), *self._alarms(defects)]
        self.alarm, *self.caught = min(alarms, key=lambda each: each[0])
        self.own_plan = self.planned
        delay = max(self.lead, self.system.notice) * self.duty
        self.planned = min(self.planned, self.alarm + delay)
        rounds = any(x.rounds_per_year for _, x in self.techniques)
        on_dates = rounds or self.approach in ("block", "inspection")
        if on_dates and abs(self.planned - self.failure) < ROUNDING:
            self.planned = self.failure
        self.due = time + min(self.planned, self.failure)

    def _defects(self, stress):
        """Each life that competes: its failure age, its mode, its number and its luck."""

        def age(life, u):
            if isinstance(life, Distribution):
                used = float(life.cdf(self.worn)) if self.worn else life.share_below_zero
                life = float(life.ppf(min(used + u(Use.LIFE) * (1 - used), 1 - 1e-16)))
            return max(max(life - self.worn, 0) + stress, 0)

        level, own = _u(self.branch, 0, Use.PHASE), FailureMode(name="Other", share=0)
        for mode in (each for each in self.modes if each.share):
            if 0 <= level < mode.share:
                own = mode
            level -= mode.share
        yield age(self.lru.time_to_failure, self.u), own, 0, self.u
        for number, mode in enumerate(self.modes, 1):
            if mode.share is None:
                u = partial(_u, self.branch, number)
                yield age(mode.time_to_failure, u), mode, number, u

    def _alarms(self, defects):
        """Each alarm that would come: its age, its mode and its technique."""
        lru = self.lru

        def visible(age, warning, u):
            return max(age - float(draw(warning, u(Use.WARNING))), 0)

        for age, mode, number, u in defects:
            if self.approach == "condition" and u(Use.DETECTION) < lru.detection_probability:
                yield visible(age, lru.warning_time, u), mode.name, "Condition Monitoring"
            if self.approach == "inspection":
                luck = u(Use.DETECTION)
                if self.modes or self.techniques:
                    luck = _u(self.branch, 32 + number, Use.DETECTION)
                rounds = lru.inspection_interval, lru.detection_probability, luck
                yield (
                    self._found(visible(age, lru.warning_time, u), *rounds),
                    mode.name,
                    "Inspection",
                )
        for (place, technique), (age, mode, number, u) in product(self.techniques, defects):
            sight = _sight(technique, mode.name, lru.lru_class)
            if not (sight and u(Use.DETECTION) < sight.coverage):
                continue
            alarm = visible(age, sight.warning_time, u)
            if technique.rounds_per_year and alarm < 1e6:
                interval = self.system.operational_hours_per_year / technique.rounds_per_year
                luck = _u(self.branch, 32 * (2 + place) + number, Use.DETECTION)
                alarm = self._found(alarm, interval, technique.round_detection, luck)
            if alarm <= age + ROUNDING:
                yield alarm, mode.name, technique.name

    def _found(self, visible, interval, detection, luck):
        """The age at the first round that finds the defect."""
        all_missed = 1.0
        for number in count(1) if visible < math.inf else ():
            age = number * interval - self.fitted
            if age > ROUNDING and age >= visible - ROUNDING:
                all_missed *= 1 - detection
                if all_missed < 1 - luck:
                    return age
        return math.inf

    def _forecast(self, centre):
        lru, q = self.lru, self.lru.false_alarm_fraction

        def age(u):
            return max(centre + float(offset(lru.sustainment_distribution, u)), 0)

        self.planned = age(q + (1 - q) * self.u(Use.FORECAST))
        key = Stream(self.key, self.turn).branch(Use.ALARM_STREAM)
        while q and 1 - self.u(Use.FALSE_ALARMS) <= q ** (number := len(self.false_forecasts) + 1):
            time = self.fitted + age(q * _u(key, number, Use.FORECAST))
            self.false_forecasts.append((time, self.false_alarm_cost(key, number)))

    def false_alarm_cost(self, key, number):
        hours = _drawn(self.lru.false_alarm_time, key, number, Use.HOURS)
        cost = _drawn(self.lru.false_alarm_cost, key, number, Use.ALARM_COST)
        return cost + hours * self.scheduled_rate(key, number)

    def scheduled_rate(self, key, number):
        if self.overlaps:
            return 0.0
        return _drawn(
            self.system.operational_profile.scheduled_value_per_hour, key, number, Use.RATE
        )

    def wait(self):
        if self.alarm < self.failure:
            return max(self.lead - (self.failure - self.alarm) / self.duty, 0)
        return self.lead

    def fails_at(self, now):
        return self.due == now and self.failure <= self.planned

    def stops(self, now):
        """Whether its job stops the system, where sockets share maintenance."""
        if not self.overlaps:
            return True
        return self.fails_at(now) and self.u(Use.TAKEOVER) < self.lru.takeover_failure

    def hand_over(self):
        """To the idle unit that has waited longest."""
        if self.resting:
            self.resting.append((self.worn, self.clock))
            self.worn, self.clock = self.resting.pop(0)

    def joins(self, now):
        system = self.system
        if self.due == now:
            return True
        if system.coincident_basis == "event":
            return self.due - now < system.coincident_time
        known = self.own_plan if self.fitted + self.alarm > now + ROUNDING else self.planned
        return self.fitted + known - now < system.coincident_time


class Books:
    """Discounted costs by category, and counts."""

    def __init__(self, project):
        self.system, self.solution, self.totals = project.system, project.solution, Counter()
        self.set_up = set()

    def pay(self, category, amount, time):
        years, solution = time / self.system.operational_hours_per_year, self.solution
        amount *= (1 + solution.escalation_rate) ** years
        self.totals[category] += amount * (1 + solution.discount_rate) ** (
            solution.base_year - years
        )

    def false_alarm(self, cost, time):
        self.pay("false_alarms", cost, time)
        self.totals["#false_alarms"] += 1

    def start(self, socket):
        system, lru = self.system, socket.lru
        if not system.already_installed:
            self.pay("first_lrus", socket.price(lru.base_cost, Use.BASE_COST), 0)
        if socket.approach == "inspection" and not socket.is_idle:
            key, number = Stream(socket.key, 0).branch(Use.INSPECTION_STREAM), 1
            while (time := number * lru.inspection_interval) < system.horizon - ROUNDING:
                hours = _drawn(lru.inspection_time, key, number, Use.HOURS)
                cost = _drawn(lru.inspection_cost, key, number, Use.INSPECTION_COST)
                self.pay("inspections", cost + hours * socket.scheduled_rate(key, number), time)
                number += 1
        for place, technique in socket.techniques:
            self.technique(socket, place, technique)
        if not socket.phm:
            return
        self.pay("phm_lrus", socket.price(lru.phm_cost, Use.PHM_COST), 0)
        self.pay("phm_non_recurring", socket.price(lru.non_recurring_cost, Use.NON_RECURRING), 0)
        self.pay("phm_sockets", socket.price(system.socket_cost, Use.SOCKET_COST), 0)
        yearly = socket.price(system.annual_infrastructure_cost, Use.INFRASTRUCTURE)
        for year in range(math.ceil(system.support_life_years)):
            part = min(system.support_life_years - year, 1)
            self.pay("phm_infrastructure", yearly * part, year * system.operational_hours_per_year)
        key, time = Stream(socket.key, 0).branch(Use.YEARLY_ALARM_STREAM), 0.0
        for number in count(1) if lru.false_alarms_per_year and not socket.is_idle else ():
            years = -math.log1p(-_u(key, number, Use.GAP)) / lru.false_alarms_per_year
            time += years * system.operational_hours_per_year
            if time >= system.horizon:
                break
            self.false_alarm(socket.false_alarm_cost(key, number), time)

    def technique(self, socket, place, technique):
        system, points = self.system, socket.lru.points
        hours, yearly = system.operational_hours_per_year, points * technique.yearly_cost
        self.pay("phm_sockets", points * technique.install_cost, 0)
        if technique not in self.set_up:
            self.set_up.add(technique)
            self.pay("phm_non_recurring", technique.setup_cost / system.fleet_units.systems, 0)
            yearly += technique.setup_yearly_cost / system.fleet_units.systems
        for year in range(math.ceil(system.support_life_years)):
            part = min(system.support_life_years - year, 1)
            self.pay("phm_infrastructure", yearly * part, year * hours)
        if socket.is_idle:
            return
        for number in range(1, math.ceil(technique.rounds_per_year * system.support_life_years)):
            time = number * hours / technique.rounds_per_year
            self.pay("phm_rounds", points * technique.round_cost, time)
        key = Stream(socket.key, 0).branch(Use.TECHNIQUE_STREAM)
        key, time = Stream(key, place).branch(Use.YEARLY_ALARM_STREAM), 0.0
        for number in count(1) if technique.false_alarms_per_year else ():
            time -= hours * math.log1p(-_u(key, number, Use.GAP)) / technique.false_alarms_per_year
            if time >= system.horizon:
                break
            self.false_alarm(technique.false_alarm_cost, time)

    def forecasts(self, socket, removal):
        for time, cost in socket.false_forecasts:
            if time <= removal and time < self.system.horizon:
                self.false_alarm(cost, time)

    def service(self, socket, now, failed):
        """Returns the socket's hours out of service, and its visit cost."""
        lru = socket.lru
        kind = lru.unscheduled if failed else lru.scheduled
        new = socket.u(Use.REPLACE) < kind.replacement_fraction
        if new:
            self.pay("replacement_lrus", socket.price(lru.base_cost, Use.BASE_COST), now)
            self.pay("phm_lrus", socket.phm * socket.price(lru.phm_cost, Use.PHM_COST), now)
        else:
            self.pay(
                "repair_materials", socket.drawn(kind.repair_materials_cost, Use.MATERIALS), now
            )
        self.pay("extra_costs", socket.drawn(kind.extra_cost, Use.EXTRA), now)
        self.totals.update({"#actions": 1, "#failures": int(failed), "#bought": int(new)})
        run, kept = now - socket.fitted, 0.0 if new else 1 - lru.restoration_factor
        socket.worn = (socket.worn + run) * kept
        socket.clock = (socket.clock + run) * kept if failed else 0.0
        socket.date += not failed and socket.own_plan <= socket.planned + ROUNDING
        hours = socket.drawn(kind.time_to_replace if new else kind.time_to_repair, Use.HOURS)
        if failed:
            mode = socket.mode
            self.pay("extra_costs", _drawn(mode.extra_cost, socket.branch, 0, Use.EXTRA), now)
            hours += _drawn(mode.extra_time, socket.branch, 0, Use.HOURS) + socket.wait()
            self.totals[f"#{lru.name} failure {mode.name} "] += 1
        elif socket.alarm <= run + ROUNDING:
            self.totals[f"#{lru.name} catch {' '.join(socket.caught)}"] += 1
        return hours, socket.drawn(kind.visit_cost, Use.VISIT)

    def action(self, group, now):
        shared = self.system.coincident_time > 0
        stopping = [x for x in group if not x.overlaps or (shared and x.stops(now))]
        hours, visit = {}, 0.0
        for each in group:
            hours[each], own_visit = self.service(each, now, each.fails_at(now))
            visit = max(visit, own_visit)
            if each not in stopping:
                overlaps = replace(each.overlaps, at_takeover=0.0) if shared else each.overlaps
                job = (np.array([x]) for x in (now, each.fails_at(now), hours[each]))
                self.outage(each, now, True, overlaps.stopped_hours(*job, each.number)[0])
        if stopping:
            failed = [each for each in stopping if each.fails_at(now)]
            leader = (failed or [each for each in stopping if each.due == now])[-1]
            self.outage(leader, now, bool(failed), max(hours[each] for each in stopping))
        self.pay("visits", visit, now)
        for each in group:
            self.forecasts(each, now)
            each.hand_over()
            each.fit(now)

    def outage(self, leader, now, failed, hours):
        profile = self.system.operational_profile
        rate = profile.scheduled_value_per_hour
        if failed:
            shares = np.cumsum([phase.percent for phase in profile.phases])
            phase = int(np.searchsorted(shares, 100 * leader.u(Use.PHASE)))
            rate = profile.phases[phase].value_per_hour
            self.totals["#lost_hours"] += hours * (phase < 2)
        category = "unscheduled_downtime" if failed else "scheduled_downtime"
        self.pay(category, hours * leader.drawn(rate, Use.RATE), now)

    def end(self, socket):
        self.forecasts(socket, socket.due)
        if self.system.residual_value:
            running = socket.worn + self.system.horizon - socket.fitted
            price = socket.price(socket.lru.base_cost, Use.BASE_COST)
            for age in (running, *(worn for worn, _ in socket.resting)):
                left = max(0, 1 - age / mean_of(whole_life(socket.lru)))
                self.pay("residual_value", -left * price, self.system.horizon)


def one_sample(project, approaches, sample):
    system, books, samples = project.system, Books(project), range(sample, sample + 1)
    sockets = []
    for index, lru in enumerate(project.lrus):
        running = (lru.standby == "idle" and lru.needed) or lru.quantity
        own = []
        for number in range(lru.quantity):
            key = lane_keys(project.solution.seed, index, range(number, number + 1), samples)
            own.append(each := Socket(project, lru, approaches[index], key, number))
            if number >= running:
                each.is_idle = True
                own[number % running].resting.append((each.worn, each.clock))
            books.start(each)
        sockets += own[:running]
    while (now := min(each.due for each in sockets)) < system.horizon - ROUNDING:
        due = [each for each in sockets if each.due == now]
        if not system.coincident_time:
            books.action(due[:1], now)
        elif any(each.stops(now) for each in due):
            books.action([each for each in sockets if each.joins(now)], now)
        else:
            books.action(due, now)
    for each in sockets:
        books.end(each)
    return books.totals
