"""Forty years of replanning under one budget: fleet_schedule against the usual rules."""

import functools
import math
from typing import Callable, Iterable, Iterator

import numpy as np

from oracle import state_of, values_of
from register import RATE, Database
from simulation import RECORDS_FROM, Fleet
from verdicts import check, row

Work = Iterable[tuple[str, str]]
Policy = Callable[[Database, Fleet, int, float], Work]


def affordable(fleet: Fleet, wishes: Work, budget: float) -> Iterator[tuple[str, str]]:
    """Goes down a list, passing over what no longer fits."""
    waiting = fleet.in_service()
    for name, wish in wishes:
        if name in waiting:
            cost = next(action.cost for action in waiting[name].unit.kind.actions() if action.name == wish)
            if cost <= budget:
                budget -= cost
                del waiting[name]
                yield name, wish


def run_to_failure(database: Database, fleet: Fleet, year: int, budget: float) -> Work:
    return []


def oldest_first(database: Database, fleet: Fleet, year: int, budget: float) -> Work:
    """By age as a share of the class's usual life, and never in the first two thirds of it."""
    used = {name: (year - position.unit.installed) / position.population.oldest for name, position in fleet.in_service().items()}
    return affordable(fleet, ((name, "replace") for name in sorted(used, key=lambda name: -used[name]) if used[name] > 2 / 3), budget)


def economic_life(overhauls: bool, database: Database, fleet: Fleet, year: int, budget: float) -> Work:
    """Those past their class's fitted economic life, the most risk for the money first; routine overhauls come before them."""
    database.record(fleet.assets, RECORDS_FROM)
    positions = fleet.in_service()
    ranking = sorted(database.call("fleet_ranking", year, discount_rate=RATE),
                     key=lambda asset: -asset.risk_cost / positions[asset.asset_id].unit.kind.replacement.cost)
    due = [asset.asset_id for asset in ranking if asset.years_to_economic_life <= 0]
    routine = [asset.asset_id for asset in ranking if overhauls and asset.years_to_economic_life > 0
               and positions[asset.asset_id].since >= positions[asset.asset_id].routine > 0]
    return affordable(fleet, [(name, "overhaul") for name in routine] + [(name, "replace") for name in due], budget)


def plan(horizon: int, database: Database, fleet: Fleet, year: int, budget: float) -> Work:
    database.record(fleet.assets, RECORDS_FROM)
    return [(work.asset_id, work.action) for work in database.call("fleet_plan", year, budget=budget, horizon=horizon, discount_rate=RATE)]


def schedule(database: Database, fleet: Fleet, year: int, budget: float) -> Work:
    database.record(fleet.assets, RECORDS_FROM)
    return [(work.asset_id, work.action) for work in database.call("fleet_schedule", year, budgets=[budget]) if work.year == 1]


POLICIES: dict[str, Policy] = {
    "fleet_schedule": schedule,
    **{f"fleet_plan, horizon {horizon}": functools.partial(plan, horizon) for horizon in (1, 5, 20)},
    "economic life": functools.partial(economic_life, False),
    "economic life, routine overhauls": functools.partial(economic_life, True),
    "oldest first": oldest_first,
    "run to failure": run_to_failure,
}


def remaining_cost(fleet: Fleet, year: int) -> float:
    """The true whole-life cost of the fleet as it is left, with no limits from then on."""
    total = 0.0
    for position in fleet.positions:
        unit, state = position.unit, state_of(position.unit, year)[0]
        # Between tables for own factors that are powers of 2.
        power = math.floor(math.log2(max(position.factor, 1 / 8)))
        low, high = (values_of(unit.kind, unit.failure_cost, 1, 2.0 ** each).choices(state).min() for each in (power, power + 1))
        total += low + (high - low) * (position.factor / 2.0 ** power - 1)
    return total


def follow(policy: Policy, database: Database, fleet: Fleet, years: int, budget: float) -> tuple[float, float, float, float]:
    """The present cost of the work, of the failures and of what is left; and the largest year's spend."""
    work = failures = most = 0.0
    for year in range(years):
        positions = fleet.in_service()
        spend = sum(fleet.act(positions[name], action, year) for name, action in list(policy(database, fleet, year, budget)))
        most = max(most, spend)
        work += spend / (1 + RATE) ** year
        failures += sum(fleet.run_year(position, year)[2] for position in fleet.positions) / (1 + RATE) ** year
    return work, failures, remaining_cost(fleet, years) / (1 + RATE) ** years, most


def study(database: Database, size: int, budget: float, years: int, seeds: int, standard_errors: float) -> None:
    runs = []
    for seed in range(seeds):
        fleet = Fleet(size, seed)
        database.describe(fleet.assets, given=False)
        runs.append([follow(policy, database, fleet.copy(), years, budget) for policy in POLICIES.values()])
    results = np.array(runs)
    totals = results[..., :3].sum(2)
    extra = totals / totals[:, :1] - 1
    errors = extra.std(0, ddof=1) / math.sqrt(seeds)
    row(f"budget {budget}", "work", "failures", "what is left", "total", "above fleet_schedule", "fleets where it costs more")
    for index, name in enumerate(POLICIES):
        row(name, *(f"{cost:,.0f}" for cost in (*results[:, index, :3].mean(0), totals[:, index].mean())),
            f"{extra[:, index].mean():.1%} +- {errors[index]:.1%}", f"{(extra[:, index] > 0).sum()} of {seeds}")
    check(results[..., 3].max() <= budget, "every policy keeps to the budget")
    for index, name in list(enumerate(POLICIES))[1:]:
        check(extra[:, index].mean() > standard_errors * errors[index], f"budget {budget}: fleet_schedule costs less than {name}")
