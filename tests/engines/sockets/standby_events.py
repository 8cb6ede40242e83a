"""A plain event simulation of N installed and K needed, written from docs/reference/model.md alone.

Time is by the calendar, and a unit that is down or idle does not age. It shares no code with the
engine, and counts the hours for which the group is stopped as they happen.
"""

import math
import random
import statistics
from collections.abc import Callable
from dataclasses import dataclass, field

NEVER = math.inf


@dataclass
class Mode:
    life: Callable[[random.Random], float]
    extra_time: float = 0.0
    coverage: float = 0.0
    warning: float = 0.0


@dataclass
class Group:
    installed: int
    needed: int
    modes: list[Mode]
    repair: Callable[[random.Random], float]
    planned: float = 0.0
    idle: bool = False
    lead: float = 0.0
    notice: float = 0.0
    interval: float = NEVER
    takeover_failure: float = 0.0
    duty: float = 1.0
    ages: list[float] = field(default_factory=list)


class Unit:
    """Its `fails`, `due` and `alarm` are running hours from now, as calendar hours of duty."""

    def __init__(self, group, luck, age=0.0):
        self.group, self.luck, self.back, self.running = group, luck, None, False
        self.renew(age)

    def renew(self, age=0.0):
        group, self.fails, self.alarm = self.group, NEVER, NEVER
        for mode in group.modes:
            while (life := mode.life(self.luck) - age) <= 0:
                pass
            if life / group.duty < self.fails:
                self.fails, self.mode = life / group.duty, mode
            if mode.coverage and self.luck.random() < mode.coverage:
                self.alarm = min(self.alarm, max(life - mode.warning, 0.0) / group.duty)
        self.by_age = max(group.interval - age, 0.0) / group.duty
        self.due = min(self.alarm + max(group.lead, group.notice), self.by_age)

    def run(self, hours):
        self.fails -= hours
        self.due -= hours
        self.alarm -= hours
        self.by_age -= hours


def next_event(running, down, spare, now, hours):
    """How long until it, whose it is, and what. Planned work waits until it stops nothing."""
    may_plan = len(down) < spare
    in_turn = not any(unit.is_by_age for unit in down)
    step, subject, event = hours - now, None, None
    for unit in down:
        if unit.back - now < step:
            step, subject, event = unit.back - now, unit, "back"
    for unit in running:
        if unit.fails < step:
            step, subject, event = unit.fails, unit, "failure"
        if may_plan and (in_turn or unit.due < unit.by_age) and max(unit.due, 0.0) < step:
            step, subject, event = max(unit.due, 0.0), unit, "plan"
    return step, subject, event


def stopped_hours(group, hours, luck):
    """In one support life of so many calendar hours."""
    units = [Unit(group, luck, age) for age in group.ages or [0.0] * group.installed]
    queue, running, down = list(units), [], []
    most = group.needed if group.idle else group.installed
    spare, now, stopped, failed_over = group.installed - group.needed, 0.0, 0.0, 0.0
    while now < hours:
        while queue and len(running) < most:
            running.append(queue.pop(0))
        step, subject, event = next_event(running, down, spare, now, hours)
        stopped += step if len(down) > spare else min(max(failed_over - now, 0.0), step)
        now += step
        for unit in running:
            unit.run(step)
        if event == "back":
            down.remove(subject)
            subject.renew()
            queue.append(subject)
        elif event:
            running.remove(subject)
            down.append(subject)
            subject.is_by_age = event == "plan" and subject.due == subject.by_age
            subject.back = now + group.planned
            if event == "failure":
                wait = min(max(group.lead + min(subject.alarm, 0.0), 0.0), group.lead)
                subject.back = now + group.repair(luck) + subject.mode.extra_time + wait
                if luck.random() < group.takeover_failure:
                    failed_over = max(failed_over, subject.back)
        else:
            break
    return stopped


def mean_stopped_hours(group, hours, precision):
    """The mean of as many support lives as bring its standard error to that share of it."""
    luck, each = random.Random(1), []
    while True:
        each += [stopped_hours(group, hours, luck) for _ in range(max(len(each) // 4, 200))]
        mean = statistics.fmean(each)
        error = statistics.stdev(each) / math.sqrt(len(each))
        if error < precision * mean:
            return mean, error
