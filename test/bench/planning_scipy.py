"""The planners in SciPy: prints the median microseconds an asset, if the costs agree with a view's.

It is written for speed, as a practised user would: the data are in memory, the arithmetic is on
plain floats, H is in closed form, and each search stops as soon as the cost has clearly turned.
"""

import math
import statistics
import sys
import time
from typing import Callable, NamedTuple

import psycopg2
from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar

SAMPLE = 200
OPERATING_COST = 0.4
DISPOSAL_COST = 0.2
REPAIR_TIME = 1 / 365


class Unit(NamedTuple):
    shape: float
    scale: float
    base_rate: float
    investment: float
    failure_cost: float
    visit_cost: float
    visit_interval: float
    reduction: float
    decay: float
    rate: float
    growth: float
    min_reliability: float


def hazard(age: float, unit: Unit) -> float:
    return unit.base_rate + unit.shape / unit.scale * (age / unit.scale) ** (unit.shape - 1)


def cumulative_hazard(age: float, unit: Unit) -> float:
    return unit.base_rate * age + (age / unit.scale) ** unit.shape


def minimum(cost: Callable[[float], float], longest: float) -> float:
    inside = minimize_scalar(lambda span: cost(float(span)), bounds=(0, longest), method="bounded")
    return min(inside.fun, cost(longest))


def plan_with_cycles(unit: Unit, cycles: int) -> float:
    wear = (unit.growth**cycles - 1) / (unit.growth - 1)
    planned = unit.investment + unit.visit_cost * (cycles - 1)
    longest = 3 * unit.scale
    if unit.min_reliability > 0:
        allowed = -math.log(unit.min_reliability) / unit.growth ** (cycles - 1)
        longest = brentq(lambda age: cumulative_hazard(age, unit) - allowed, 0, longest)

    def cost(interval: float) -> float:
        failures = wear * cumulative_hazard(interval, unit)
        return (planned + unit.failure_cost * failures) / (cycles * interval + REPAIR_TIME * failures)

    return minimum(cost, longest)


def best_plan(unit: Unit) -> float:
    best = math.inf
    for cycles in range(1, 101):
        cost = plan_with_cycles(unit, cycles)
        if cost > best:
            break
        best = cost
    return best


def best_life(unit: Unit, delta: float) -> float:
    start, age, spent, visits, best = 0.0, 0.0, unit.investment, 0, math.inf

    def failure_costs(span: float) -> float:
        if delta == 0:
            failures = cumulative_hazard(age + span, unit) - cumulative_hazard(age, unit)
        else:
            failures = quad(lambda t: hazard(age + t, unit) * math.exp(-delta * (start + t)), 0, span)[0]
        return unit.failure_cost * failures

    def cost(span: float) -> float:
        life = start + span
        total = spent + failure_costs(span) + DISPOSAL_COST * math.exp(-delta * life)
        return total / life if delta == 0 else total * delta / -math.expm1(-delta * life)

    while unit.failure_cost * hazard(age, unit) - delta * DISPOSAL_COST < best:
        best = min(best, minimum(cost, unit.visit_interval))
        spent += failure_costs(unit.visit_interval)
        start += unit.visit_interval
        age += unit.visit_interval - max(0, unit.reduction * unit.visit_interval - visits * unit.decay)
        spent += unit.visit_cost * math.exp(-delta * start)
        visits += 1
    return best + OPERATING_COST


SOLVERS: dict[str, Callable[[Unit], float]] = {
    "plans": best_plan,
    "lives": lambda unit: best_life(unit, 0),
    "discounted_lives": lambda unit: best_life(unit, math.log1p(unit.rate)),
}


def main(view: str, rounds: int) -> None:
    solve = SOLVERS[view]
    with psycopg2.connect("") as connection, connection.cursor() as cursor:
        cursor.execute(
            f"SELECT cost, {', '.join(Unit._fields)} FROM units JOIN {view} USING (id) WHERE id <= %s",
            (SAMPLE,),
        )
        cases = [(row[0], Unit(*row[1:])) for row in cursor]

    for ours, unit in cases:
        if not math.isclose(solve(unit), ours, rel_tol=1e-8):
            sys.exit(f"{view}: SciPy finds {solve(unit)} and reliamaint {ours} for {unit}")
    times = []
    for _ in range(rounds):
        started = time.perf_counter()
        for _, unit in cases:
            solve(unit)
        times.append(time.perf_counter() - started)
    print(statistics.median(times) * 1e6 / len(cases))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
