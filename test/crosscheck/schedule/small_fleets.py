"""Values and schedules of small random fleets with given models, against brute force."""

from typing import Any

import numpy as np

from optimum import Problem
from oracle import appraise, state_of
from register import Action, Asset, AssetClass, Database, whole_days
from verdicts import check, row

YEARS = 3
EXACT = 1e-4
TABULATED = 1e-2
CASES = {"replacement": EXACT, "single lives": EXACT, "own factors": EXACT, "overhaul, total memory": TABULATED,
         "overhaul, interval memory": TABULATED, "overhaul with decay": TABULATED, "overhaul of single lives": TABULATED,
         "overhaul, own factors": TABULATED, "overhaul and service": TABULATED}


def random_class(case: str, random: Any) -> AssetClass:
    def action(name: str, cost: float, *effect: Any) -> Action:
        by_size = random.choice([0, 0.6])
        return Action(name, round(cost * (1 - by_size), 2), *effect)._replace(crew_days=int(random.integers(1, 6)),
                                                                               cost_per_exposure=round(cost * by_size, 2))

    maintenance = []
    if "overhaul" in case:
        memory = "interval" if "interval" in case else "total" if "total" in case or "service" in case else random.choice(["total", "interval"])
        maintenance.append(action("overhaul", random.uniform(1, 3.5), random.uniform(0.3, 0.8), str(memory),
                                  random.uniform(0.7, 2) * ("decay" in case), int(random.integers(5, 13))))
    if "service" in case:
        maintenance.append(action("service", random.uniform(0.2, 0.6), random.uniform(0.1, 0.2), "total", 0, int(random.integers(2, 5))))
    return AssetClass("class", random.uniform(2, 4), random.uniform(25, 45), action("replace", 10), tuple(maintenance),
                      "single" not in case, random.uniform(0.2, 1) * ("own" in case))


def random_fleet(case: str, random: Any) -> list[Asset]:
    kind = random_class(case, random)
    # A table takes the oracle long, so the assets that need one share two sets of costs.
    positions = [(random.uniform(30, 150), round(random.uniform(0.5, 2), 1)) for _ in range(2 if kind.maintenance else 6)]
    assets = []
    for number in range(6):
        age = whole_days(random.uniform(3, 42))
        asset = Asset(str(number), kind, -age, *positions[number % len(positions)])
        if kind.maintenance and random.random() < 0.5:
            asset.maintained.append((whole_days(-age * random.uniform(0.05, 0.6)), kind.maintenance[0]))
        if kind.heterogeneity:
            asset.failures = list(-age * random.uniform(0.01, 0.9, random.poisson(state_of(asset)[1] * random.exponential())))
        assets.append(asset)
    return assets


def value_errors(database: Database, assets: list[Asset]) -> list[tuple[float, float, float]]:
    """As shares of each value: its error, what following the advice loses, and the error of the cost of delay."""
    errors = []
    for advice in database.call("fleet_whole_life"):
        asset = assets[int(advice.asset_id)]
        values, state = appraise(asset)
        choices = values.choices(state)
        best = choices.min()
        names = [action.name for action in asset.kind.actions()]
        advised = choices[names.index(advice.action), advice.best_year - 1] if advice.action else choices[0, -1]
        delay = advice.cost_of_delay - (choices[:, 1:].min() - choices[:, 0].min()) if advice.best_year == 1 else 0
        errors.append((abs(advice.whole_life_cost / best - 1), advised / best - 1, abs(delay) / best))
    return errors


def schedule_errors(database: Database, assets: list[Asset], random: Any) -> tuple[float, float, float]:
    """As shares of the optimum: what the schedule loses, the error of its stated cost, and its bound's excess."""
    limits = np.concatenate([random.uniform(3, 30, YEARS).round(1), random.integers(2, 9, YEARS) if random.random() < 0.5 else [99] * YEARS])
    if random.random() < 0.4:
        year, action = int(random.integers(YEARS)), assets[0].kind.replacement
        assets[0].commitment = year, action
        limits[[year, YEARS + year]] += action.price(assets[0].exposure), action.crew_days
        database.record(assets)
    problem = Problem(assets, YEARS)
    best = problem.brute_force(limits)
    schedule = database.call("fleet_schedule", budgets=limits[:YEARS].tolist(), years=YEARS, crew_days=limits[YEARS:].tolist())
    cost, used = problem.judge(schedule)
    loss = cost / best - 1 if (used <= limits + 1e-9).all() else np.inf
    return (loss, abs(schedule[0].whole_life_cost - cost) / best, schedule[0].lower_bound / best - 1) if schedule else (loss, 0, 0)


def check_oracle() -> None:
    """Against values that another program found."""
    plain = AssetClass("", 3, 40, Action("replace", 10))
    overhauled = plain._replace(maintenance=(Action("overhaul", 3, 0.5, interval=8),))
    single = AssetClass("", 3, 40, Action("replace", 1), repairable=False)
    for kind, failure_cost, age, expected, digits in [(plain, 60, 8, 17.122226, 6), (overhauled, 60, 8, 14.37, 2),
                                                      (overhauled, 60, 16, 17.53, 2), (single, 5, 12, 1.661995, 6)]:
        values, state = appraise(Asset("", kind, -age, failure_cost))
        check(round(values.choices(state).min(), digits) == expected, f"the oracle gives the reference value {expected}")


def check_close_call(database: Database) -> None:
    """A sound old unit, for which overhauls for ever and a new unit cost nearly the same."""
    overhaul = Action("overhaul", 1.73, 0.5517351, interval=5)
    kind = AssetClass("class", 2.4464787, 36.444268, Action("replace", 10), (overhaul,), heterogeneity=0.473781)
    assets = [Asset("0", kind, whole_days(-35.16), 141.77, 2, maintained=[(whole_days(-10.768), overhaul)])]
    database.describe(assets, given=True)
    database.record(assets)
    check(max(value_errors(database, assets)[0]) < TABULATED, "rounding a table's costs does not tip a close call")


def study(database: Database, fleets: int) -> None:
    check_oracle()
    check_close_call(database)
    row("case", "value: median error", "worst", "worst loss by its advice", "worst error of delay", "best schedule found", "worst loss")
    for number, (case, tolerance) in enumerate(CASES.items()):
        of_values, of_schedules = [], []
        for seed in range(fleets * (5 if tolerance == EXACT else 1)):
            random = np.random.default_rng([number, seed])
            assets = random_fleet(case, random)
            database.describe(assets, given=True)
            database.record(assets)
            of_values += value_errors(database, assets)
            of_schedules.append(schedule_errors(database, assets, random))
        values, schedules = np.array(of_values), np.array(of_schedules)
        row(case, *(f"{error:.1e}" for error in (np.median(values[:, 0]), *values.max(0))),
            f"{(schedules[:, 0] < 1e-9).sum()} of {len(schedules)}", f"{schedules[:, 0].max():.1e}")
        check(len(values) == 6 * len(schedules) and values.max() < tolerance, f"{case}: values, advice and costs of delay are within {tolerance}")
        check(schedules.max() < tolerance, f"{case}: schedules, their costs and their bounds are within {tolerance}")
