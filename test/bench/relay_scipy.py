"""The relay model in SciPy, as a peer for optimal_test_interval.

Reads CSV rows of a relay's arguments and the extension's answers. Checks that its own answers
agree, then prints its microseconds per relay, with the data already in memory.
"""

import math
import sys
import time
from typing import Callable

import numpy as np
from scipy.linalg import expm
from scipy.optimize import brentq, minimize_scalar

DOWN = np.array([0.0, 0, 1, 1, 1, 0, 1, 1, 1])
LAST = np.eye(9)[8]
IDENTITY = np.eye(9)
# Where a test takes each state, and the same as a generator for tests at rate 1.
TEST = IDENTITY[[8, 1, 2, 3, 2, 5, 6, 7, 8]]
TEST_RATES = TEST - IDENTITY
LONGEST_SEARCHED = 1e7

Plan = tuple[float, float, float]


def generator(relay: list[float]) -> np.ndarray:
    (failure, duration, repair, self_test, fault, common, external, hidden_trip, spurious,
     component_repair, reset, switching) = relay
    rates = np.zeros((9, 9))
    rates[0, 1:7] = fault, failure * self_test, common, failure * (1 - self_test), external, spurious
    rates[1, 0], rates[1, 7] = 1 / component_repair, failure
    rates[2, 0], rates[2, 3] = 1 / repair, fault
    rates[3, 7] = rates[6, 2] = 1 / switching
    rates[4, 3], rates[4, 6] = fault, hidden_trip
    rates[5, 0] = 1 / reset
    rates[7, 1], rates[7, 2] = 1 / repair, 1 / component_repair
    rates[8, 0], rates[8, 3] = 1 / duration, fault
    return rates - np.diag(rates.sum(axis=1))


def steady_state(rates: np.ndarray) -> np.ndarray:
    """Overwrites its argument."""
    rates[:, 8] = 1
    return np.linalg.solve(rates.T, LAST)


def unavailability_curve(rates: np.ndarray, testing: str) -> Callable[[float], float]:
    if testing == "markov":
        return lambda interval: steady_state(rates + TEST_RATES / interval) @ DOWN
    # One more column makes the exponential give the time spent down as well.
    augmented = np.zeros((10, 10))
    augmented[:9, :9], augmented[:9, 9] = rates, DOWN

    def periodic(interval: float) -> float:
        passage = expm(augmented * interval)
        return steady_state(passage[:9, :9] @ TEST - IDENTITY) @ passage[:9, 9] / interval

    return periodic


def plan(relay: list[float], target: float, testing: str) -> Plan:
    """The best interval, the unavailability there, and the longest interval on target."""
    rates = generator(relay)
    curve = unavailability_curve(rates, testing)
    untested = steady_state(rates.copy()) @ DOWN
    found = minimize_scalar(lambda x: curve(math.exp(x)), method="bounded",
                            bounds=(math.log(relay[1]), math.log(LONGEST_SEARCHED)))
    best, least = (math.exp(found.x), found.fun) if found.fun < untested else (math.inf, untested)
    if untested <= target:
        return best, least, math.inf
    if not least <= target:
        return best, least, math.nan
    longest = brentq(lambda x: curve(math.exp(x)) - target, found.x, math.log(100 * LONGEST_SEARCHED),
                     xtol=1e-9)
    return best, least, math.exp(longest)


def main() -> None:
    testing, rounds = sys.argv[1], int(sys.argv[2])
    table = np.genfromtxt(sys.stdin, delimiter=",")
    cases = [(row[:12], row[12]) for row in table.tolist()]
    seconds = []
    for _ in range(rounds):
        started = time.perf_counter()
        plans = [plan(relay, target, testing) for relay, target in cases]
        seconds.append(time.perf_counter() - started)
    # The place of a flat minimum is far less certain than its height.
    for column, tolerance in enumerate((1e-2, 1e-6, 1e-4)):
        np.testing.assert_allclose(np.array(plans)[:, column], table[:, 13 + column], rtol=tolerance)
    print(np.median(seconds) / len(cases) * 1e6)


if __name__ == "__main__":
    main()
