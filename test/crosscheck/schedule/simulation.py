"""A simulated fleet whose true models only this file knows. Money is in thousands."""

import copy
import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from register import RATE, YEAR, Action, Asset, AssetClass, whole_days

RECORDS_FROM = -20


class Population(NamedTuple):
    kind: AssetClass
    share: float
    failure_cost: float
    oldest: int  # the old routine replaces at this age,
    overhaul_every: int  # and overhauls at about this interval


CLASSES = [
    Population(AssetClass("transformer", 3.2, 45, Action("replace", 400, crew_days=60),
                          (Action("overhaul", 75, 0.4, "interval", interval=15, crew_days=25),), heterogeneity=0.5), 0.08, 300, 60, 25),
    Population(AssetClass("breaker", 3, 30, Action("replace", 120, crew_days=10),
                          (Action("overhaul", 22, 0.4, "total", interval=10, crew_days=4),), heterogeneity=0.5), 0.32, 100, 54, 18),
    Population(AssetClass("relay", 3.5, 30, Action("replace", 12, crew_days=2), repairable=False), 0.48, 50, 32, 0),
    Population(AssetClass("bay controller", 1.9, 15, Action("replace", 20, crew_days=3), heterogeneity=0.5), 0.12, 12, 28, 0),
]


@dataclass
class Position:
    number: int
    population: Population
    unit: Asset
    factors: Any  # the own factor of a unit that is installed in each year
    routine: float  # the old routine's years between overhauls
    factor: float = 1
    age: float = 0  # equivalent
    since: float = 0


class Fleet:
    """Copies of a fleet meet the same chance in each position and year, whatever is done to them."""

    def __init__(self, size: int, seed: int) -> None:
        random = np.random.default_rng([size, seed])
        self.assets: list[Asset] = []
        self.positions: list[Position] = []
        self.chance = np.empty(0)
        self.redraw_chance(size, random)
        for population in CLASSES:
            kind, spread = population.kind, population.kind.heterogeneity
            for _ in range(round(population.share * size)):
                unit = Asset("", kind, 0, population.failure_cost * float(random.choice([0.5, 1, 2], p=[0.4, 0.4, 0.2])))
                factors = random.gamma(1 / spread, spread, 128) if spread else np.ones(128)
                position = Position(len(self.positions), population, unit, factors, population.overhaul_every * random.uniform(0.7, 1.3))
                self.positions.append(position)
                self.live_by_routine(position, RECORDS_FROM - int(random.integers(population.oldest)))
        self.assets = [asset for asset in self.assets if asset.retired is None or asset.retired > RECORDS_FROM]

    def redraw_chance(self, size: int, random: Any) -> None:
        """The hazard that passes before a year's first failure, and between its later ones."""
        self.chance = random.exponential(size=(size + len(CLASSES), 128, 16))

    def copy(self) -> "Fleet":
        shared = [self.chance, *CLASSES, *(each.kind for each in CLASSES), *(action for each in CLASSES for action in each.kind.actions())]
        return copy.deepcopy(self, {id(each): each for each in shared})

    def live_by_routine(self, position: Position, first_year: int) -> None:
        self.install(position, first_year)
        for year in range(first_year, 0):
            if year - position.unit.installed >= position.population.oldest:
                self.act(position, "replace", year)
            elif position.since >= position.routine > 0:
                self.act(position, "overhaul", year)
            self.run_year(position, year)

    def install(self, position: Position, time: float) -> None:
        old = position.unit
        old.retired = time
        position.unit = Asset(f"{position.number}/{len(self.assets)}", old.kind, time, old.failure_cost)
        position.factor, position.age, position.since = float(position.factors[math.floor(time)]), 0, 0
        self.assets.append(position.unit)

    def in_service(self) -> dict[str, Position]:
        return {position.unit.name: position for position in self.positions}

    def act(self, position: Position, name: str, year: int) -> float:
        unit = position.unit
        action = next(action for action in unit.kind.actions() if action.name == name)
        if action is unit.kind.replacement:
            self.install(position, year)
        else:
            position.age -= action.removes(position.age, position.since, len(unit.maintained))
            position.since = 0
            unit.maintained.append((year, action))
        return action.cost

    def run_year(self, position: Position, year: int) -> tuple[int, float, float]:
        """The failures, the hazard that passed, and its cost at the start of the year.

        The hazard has the same mean as the failures and far less noise, so costs are counted by it.
        """
        kind, time, failures, passed, cost = position.unit.kind, float(year), 0, 0.0, 0.0
        while True:
            before = kind.cumulative_hazard(position.age)
            rest = position.factor * (kind.cumulative_hazard(position.age + year + 1 - time) - before)
            gap = float(self.chance[position.number, year, failures % 16])
            span = kind.scale * (before + gap / position.factor) ** (1 / kind.shape) - position.age if gap < rest else year + 1 - time
            passed += min(gap, rest)
            cost += min(gap, rest) * position.unit.failure_cost / (1 + RATE) ** (time - year + span / 2)
            position.age, position.since, time = position.age + span, position.since + span, time + span
            if gap >= rest:
                return failures, passed, cost
            failures += 1
            # A failure on the day of the year's work would be read as coming before it.
            logged = min(max(whole_days(time), year + 1 / YEAR), year + 1 - 1 / YEAR)
            if logged > RECORDS_FROM:
                position.unit.failures.append(logged)
            if not kind.repairable:
                self.install(position, logged)
