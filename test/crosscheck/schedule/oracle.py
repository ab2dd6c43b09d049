"""Whole-life values from their definition, sharing nothing with the extension.

Every wait and every action is tried. Only the value just after a maintenance is interpolated, on a fine
grid of ages, for each count of maintenances and each state of the intervals' clocks.
"""

import functools
import math
from typing import Any, Iterator, NamedTuple, Optional

import numpy as np

from register import RATE, Action, Asset, AssetClass

STEPS_A_YEAR = 6
OLDEST = 80
MOST_MAINTENANCES = 7  # with decay; the fleets here gain nothing from more
FORCE = math.log1p(RATE)
NODES, WEIGHTS = np.polynomial.legendre.leggauss(8)
MOMENTS = np.append((NODES + 1) / 2, 1)
# By parts, the discounted failures of a year are a weighted sum of the cumulative ones.
DISCOUNTS = np.append(FORCE * WEIGHTS / 2, 1) * np.exp(-FORCE * MOMENTS)
NEVER = 1e30

Plan = tuple[Optional[Action], ...]
Stage = tuple[int, tuple[int, ...]]


class State(NamedTuple):
    age: float
    since: float  # the last maintenance of any kind
    done: int
    clocks: tuple[int, ...]  # whole years since each kind of maintenance, or since new


class Values:
    """The values of one position, whose present unit has the own factor `factor`."""

    def __init__(self, kind: AssetClass, failure_cost: float, exposure: float, factor: float) -> None:
        self.kind, self.failure_cost, self.exposure, self.factor = kind, failure_cost, exposure, factor
        self.waits = np.arange(90 if kind.maintenance else 400)
        self.successor: Values = self if factor == 1 else values_of(kind, failure_cost, exposure, 1)
        self.new = State(0, 0, 0, (0,) * len(kind.maintenance))
        self.decays = any(action.decay for action in kind.maintenance)
        self.stages: list[Stage] = [(0, self.new.clocks)]
        self.new_value: float = 0 if factor == 1 else self.successor.new_value
        self.known: dict[State, Any] = {}
        if kind.maintenance:
            self.tabulate()
        elif factor == 1:
            cost, successors, weight = self.run(*self.year(self.waits))
            self.new_value = np.min((cost + weight * kind.replacement.price(exposure))[1:] / (1 - successors - weight)[1:])

    def year(self, age: Any) -> tuple[Any, Any]:
        """A year's discounted failures, and the discounted chance that the unit is still there."""
        age = np.asarray(age, float)[..., None]
        hazard = self.factor * self.exposure * (self.kind.cumulative_hazard(age + MOMENTS) - self.kind.cumulative_hazard(age))
        if self.kind.repairable:
            return hazard @ DISCOUNTS, np.full(age.shape[:-1], 1 / (1 + RATE))
        return -np.expm1(-hazard) @ DISCOUNTS, np.exp(-hazard[..., -1]) / (1 + RATE)

    def run(self, failures: Any, lasts: Any) -> tuple[Any, Any, Any]:
        """For each wait: the cost of failures, the weight of successors, and that of the unit itself."""
        weight = np.ones_like(lasts)
        weight[..., 1:] = np.cumprod(lasts[..., :-1], -1)
        total = np.cumsum(weight * failures, -1) - weight * failures
        return self.failure_cost * total, total * (not self.kind.repairable), weight

    def after(self, index: int, done: int, clocks: tuple[int, ...], wait: int) -> Optional[Stage]:
        """The stage that maintenance number `index` leads to, if it is allowed."""
        kinds = self.kind.maintenance
        if clocks[index] + wait < kinds[index].interval or (self.decays and done >= MOST_MAINTENANCES):
            return None
        return (done + 1 if self.decays else 0,
                tuple(0 if other == index else min(clock + wait, kinds[other].interval) for other, clock in enumerate(clocks)))

    def landing(self, index: int, ages: Any, since: float, done: int, clocks: tuple[int, ...]) -> tuple[Any, Any, Any]:
        """Where in the table a maintenance lands after each wait, and NEVER where it cannot."""
        stages = [self.after(index, done, clocks, wait) for wait in range(len(self.waits))]
        self.stages += [stage for stage in dict.fromkeys(stages) if stage and stage not in self.stages]
        rows = np.array([self.stages.index(stage) if stage else -1 for stage in stages])
        place = (ages - self.kind.maintenance[index].removes(ages, since + self.waits, done)) * STEPS_A_YEAR
        barred = (rows < 0) | (place >= OLDEST * STEPS_A_YEAR - 1)
        cell = np.where(barred, 0, place.astype(int))
        return np.maximum(rows, 0) * OLDEST * STEPS_A_YEAR + cell, np.where(barred, 0, place - cell), NEVER * barred

    def maintained(self, index: int, cell: Any, share: Any, barred: Any) -> Any:
        flat = self.table.ravel()
        return self.kind.maintenance[index].price(self.exposure) + flat[cell] + share * np.diff(flat)[cell] + barred

    def tabulate(self) -> None:
        steps = np.arange(OLDEST * STEPS_A_YEAR)[:, None] + self.waits * STEPS_A_YEAR
        failures, lasts = self.year(np.arange(steps.max() + 1) / STEPS_A_YEAR)
        cost, successors, weight = self.run(failures[steps], lasts[steps])
        cost[:, 0] = NEVER  # one action a year
        landings = []
        for stage in self.stages:  # which grows as they are found
            landings.append([self.landing(index, steps / STEPS_A_YEAR, 0, *stage) for index in range(len(self.kind.maintenance))])
        self.table = np.zeros((len(self.stages), len(steps)))
        while True:
            before = self.table.copy()
            for row in reversed(range(len(self.stages))):
                then = self.kind.replacement.price(self.exposure) + self.new_value
                for index, landing in enumerate(landings[row]):
                    then = np.minimum(then, self.maintained(index, *landing))
                self.table[row] = np.min(cost + successors * self.new_value + weight * then, 1)
            if self.factor == 1:
                self.new_value = self.table[0, 0]
            if np.max(self.table - before) < 1e-7 * self.new_value:
                return

    def choices(self, state: State) -> Any:
        """The value of each next action (rows, as in `actions`) after each wait (columns)."""
        if state not in self.known:
            ages = state.age + self.waits
            cost, successors, weight = self.run(*self.year(ages))
            then = [np.full(len(ages), self.kind.replacement.price(self.exposure) + self.new_value)]
            then += [self.maintained(index, *self.landing(index, ages, *state[1:])) for index in range(len(state.clocks))]
            self.known[state] = cost + successors * self.new_value + np.maximum(weight, 1e-20) * np.array(then)
        return self.known[state]

    def plans(self, state: State, years: int, commitment: Optional[tuple[int, Action]]) -> Iterator[tuple[Plan, float]]:
        """Every allowed plan for so many years, with its whole-life cost."""
        if years == 0:
            yield (), float(self.choices(state).min())
            return
        year, committed = commitment or (-1, None)
        for action in (None, *self.kind.actions()) if year < 0 else (committed if year == 0 else None,):
            values, now = self, state
            if action is self.kind.replacement:
                values, now = self.successor, self.new
            elif action:
                stage = self.after(self.kind.maintenance.index(action), state.done, state.clocks, 0)
                if not stage:
                    continue
                now = State(state.age - action.removes(state.age, state.since, state.done), 0, *stage)
            failures, lasts = values.year(now.age)
            cost = (action.price(self.exposure) if action else 0) + failures * (self.failure_cost + self.new_value * (not self.kind.repairable))
            later = State(now.age + 1, now.since + 1, now.done, tuple(clock + 1 for clock in now.clocks))
            for plan, value in values.plans(later, years - 1, (year - 1, committed) if committed else None):
                yield (action, *plan), float(cost + lasts * value)


@functools.lru_cache(maxsize=500)
def values_of(kind: AssetClass, failure_cost: float, exposure: float, factor: float) -> Values:
    return Values(kind, failure_cost, exposure, factor)


def state_of(asset: Asset, now: float = 0) -> tuple[State, float]:
    """The state that its history leaves, and the failures that a typical asset would have had."""
    age, expected, last = 0.0, 0.0, asset.installed
    for done, (time, action) in enumerate([*asset.maintained, (now, Action("", 0, 0))]):
        expected += asset.kind.cumulative_hazard(age + time - last) - asset.kind.cumulative_hazard(age)
        since, last = time - last, time
        age += since - action.removes(age + since, since, done)
    # A few days short of a whole year count as one, as they do in the extension.
    clocks = tuple(int(now + 0.01 - max([asset.installed] + [time for time, action in asset.maintained if action is each]))
                   for each in asset.kind.maintenance)
    return State(age, since, len(asset.maintained), clocks), expected * asset.exposure


def appraise(asset: Asset) -> tuple[Values, State]:
    state, expected = state_of(asset)
    spread = asset.kind.heterogeneity
    return values_of(asset.kind, asset.failure_cost, asset.exposure, (1 + spread * len(asset.failures)) / (1 + spread * expected)), state
