"""fleet_outlook against simulated fleets that follow its schedule."""

import math
from typing import Any

import numpy as np

from register import Database
from simulation import CLASSES, RECORDS_FROM, Fleet
from verdicts import check, row

YEARS = 10
NAMES = [population.kind.name for population in CLASSES] + [None]


def follow(fleet: Fleet, schedule: list[Any]) -> Any:
    """For each year and class, the whole fleet last: failures, the hazard that passed, its cost, and the mean age."""
    seen = np.zeros((YEARS, len(NAMES), 4))
    planned = fleet.in_service()
    units = {name: position.unit for name, position in planned.items()}
    rows = np.array([NAMES.index(position.unit.kind.name) for position in fleet.positions])
    for year in range(YEARS):
        for work in schedule:
            # The work lapses if a failure has ended its unit.
            if work.year == year + 1 and planned[work.asset_id].unit is units[work.asset_id]:
                fleet.act(planned[work.asset_id], work.action, year)
                units[work.asset_id] = planned[work.asset_id].unit
        outcomes = []
        for position in fleet.positions:
            failures, hazard, _ = fleet.run_year(position, year)
            outcomes.append((failures, hazard, hazard * position.unit.failure_cost, year + 1 - position.unit.installed))
        np.add.at(seen[year], rows, outcomes)
    seen[:, -1] = seen.sum(1)
    seen[..., 3] /= np.append(np.bincount(rows), len(rows))
    return seen


def study(database: Database, size: int, budget: float, seeds: int, given: bool) -> None:
    forecasts, outcomes, spends_agree = [], [], True
    for seed in range(seeds):
        fleet = Fleet(size, seed)
        database.describe(fleet.assets, given)
        database.record(fleet.assets, RECORDS_FROM)
        schedule = database.call("fleet_schedule", budgets=[budget], years=YEARS)
        forecast = np.zeros((YEARS, len(NAMES), 5))
        for each in database.call("fleet_outlook", budgets=[budget], years=YEARS):
            forecast[each.year - 1, NAMES.index(each.asset_class)] = (each.lower_bound, each.expected_failures, each.failure_cost,
                                                                      each.mean_age, each.upper_bound)
            work = [work.action_cost for work in schedule if work.year == each.year and each.asset_class in (None, work.asset_class)]
            spends_agree &= len(work) == each.actions and math.isclose(sum(work), each.spend)
        forecasts.append(forecast)
        outcomes.append(follow(fleet, schedule))
    said, seen = np.array(forecasts), np.array(outcomes)
    models = "given" if given else "fitted"
    check(spends_agree, f"{models} models: the outlook's work is the schedule's")
    row(f"{models} models", "failures, forecast / simulated", "their cost", "mean age", "years inside the 90% bounds")
    for index, name in enumerate(NAMES):
        mine, true = said[:, :, index, 1:4].sum(1), seen[:, :, index, 1:4].sum(1)
        ratios, errors = mine.mean(0) / true.mean(0), (mine - true).std(0, ddof=1) / true.mean(0) / math.sqrt(seeds)
        inside = ((said[:, :, index, 0] <= seen[:, :, index, 0]) & (seen[:, :, index, 0] <= said[:, :, index, 4])).mean(1)
        doubt = inside.std(ddof=1) / math.sqrt(seeds)
        label = name or "whole fleet"
        row(label, *(f"{ratio:.3f} +- {error:.3f}" for ratio, error in zip(ratios, errors)), f"{inside.mean():.1%} +- {doubt:.1%}")
        # A fit to a few dozen failures may lean a little.
        check((abs(ratios - 1) < 3.5 * errors + (0.002 if given else 0.05)).all(), f"{models} models, {label}: the means agree")
        check(inside.mean() > 0.9 - 3 * doubt, f"{models} models, {label}: the bounds hold")
