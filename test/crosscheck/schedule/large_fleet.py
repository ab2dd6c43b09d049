"""Schedules for a fleet like the demo's, with given models, against SciPy's milp."""

import numpy as np

from optimum import Problem
from register import Asset, Database, whole_days
from simulation import CLASSES
from verdicts import check, row

YEARS = 5
# Money and crew days a year, as shares of the mean that the fleet would use with no limits.
LIMITS = [(0.25, None), (0.6, None), (1.2, None), (0.6, 0.5)]


def random_fleet(size: int) -> list[Asset]:
    random = np.random.default_rng(size)
    assets = []
    for kind, share, failure_cost, oldest, overhaul_every in CLASSES:
        kind = kind._replace(heterogeneity=0)
        for number in range(round(share * size)):
            age = whole_days(random.uniform(0.1, oldest))
            # A table takes the oracle long, so the assets that need one share a few costs.
            load = random.choice([0.55, 0.8, 1, 1.3, 1.7]) if kind.maintenance else random.uniform(0.5, 1.7)
            asset = Asset(f"{kind.name} {number}", kind, -age, failure_cost * load)
            if kind.maintenance and (first := overhaul_every * random.uniform(0.7, 1.3)) < age:
                asset.maintained.append((whole_days(first - age), kind.maintenance[0]))
            assets.append(asset)
    return assets


def study(database: Database, size: int, seconds: float, settings: int = len(LIMITS)) -> None:
    assets = random_fleet(size)
    database.describe(assets, given=True)
    database.record(assets)
    problem = Problem(assets, YEARS)
    idle, _ = problem.judge([])
    wanted = problem.unlimited_use().reshape(2, YEARS).mean(1)
    row("money", "crew days", "above milp", "above milp's bound", "the same, of the saving", "lower_bound against milp", "error of the stated cost")
    for money, crew in LIMITS[-settings:]:
        limits = np.repeat((wanted * [money, crew or 1e6]).round(), YEARS)
        schedule = database.call("fleet_schedule", budgets=limits[:1].tolist(), years=YEARS, crew_days=limits[-1:].tolist() if crew else None)
        cost, used = problem.judge(schedule)
        best, bound = problem.integer_program(limits, seconds)
        stated, stated_bound = schedule[0].whole_life_cost, schedule[0].lower_bound
        row(money, crew or "no limit", *(f"{share:.4%}" for share in (cost / best - 1, cost / bound - 1, (cost - bound) / (idle - bound),
                                                                      stated_bound / best - 1, stated / cost - 1)))
        name = f"{len(assets)} assets, money {money}, crew days {crew or 'free'}"
        check((used <= limits + 1e-9).all() and cost < best * 1.001, f"{name}: within the limits, and within 0.1% of milp")
        check(stated_bound <= best + abs(stated - cost) < best * 1.001, f"{name}: the bound is below milp's cost, but for the error of the tables")
