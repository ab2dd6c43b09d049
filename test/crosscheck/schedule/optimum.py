"""The best schedule from the oracle's values, by brute force or by SciPy's integer programming."""

from typing import Any, Optional, Sequence

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_matrix

from oracle import Plan, appraise
from register import Asset


class Problem:
    """A plan's use, like the limits, lists each year's money and then each year's crew days."""

    def __init__(self, assets: Sequence[Asset], years: int) -> None:
        self.assets, self.years = assets, years
        self.plans: list[dict[Plan, float]] = []
        self.options = []
        for asset in assets:
            values, state = appraise(asset)
            plans = dict(values.plans(state, years, asset.commitment))
            costs, uses = np.array(list(plans.values())), np.array([self.use(asset, plan) for plan in plans])
            beaten = ((costs[:, None] > costs) & (uses[:, None] >= uses).all(2)).any(1)
            self.plans.append(plans)
            self.options.append((costs[~beaten], uses[~beaten]))

    @staticmethod
    def use(asset: Asset, plan: Plan) -> list[float]:
        return [action.price(asset.exposure) if action else 0 for action in plan] + [action.crew_days if action else 0 for action in plan]

    def judge(self, schedule: Sequence[Any]) -> tuple[float, Any]:
        """The oracle's cost of the extension's rows, infinite if they break a rule, and their use."""
        work = {(row.asset_id, row.year - 1): row.action for row in schedule}
        total, used = 0.0 if len(work) == len(schedule) else np.inf, np.zeros(2 * self.years)
        for asset, plans in zip(self.assets, self.plans):
            named: dict[Optional[str], Any] = {None: None, **{action.name: action for action in asset.kind.actions()}}
            plan = tuple(named[work.get((asset.name, year))] for year in range(self.years))
            total += plans.get(plan, np.inf)
            used += self.use(asset, plan)
        return total, used

    def unlimited_use(self) -> Any:
        return sum(uses[costs.argmin()] for costs, uses in self.options)

    def brute_force(self, limits: Any) -> float:
        totals, used = np.zeros(1), np.zeros((1, len(limits)))
        for costs, uses in self.options:
            totals, used = (totals[:, None] + costs).ravel(), (used[:, None] + uses).reshape(-1, len(limits))
            fits = (used <= limits + 1e-9).all(1)
            totals, used = totals[fits], used[fits]
        return float(totals.min())

    def integer_program(self, limits: Any, seconds: float) -> tuple[float, float]:
        """The best cost that milp finds, and its bound."""
        open_options = [option for option in self.options if len(option[0]) > 1]
        floor = sum(costs.min() for costs, _ in self.options)
        costs = np.concatenate([costs - costs.min() for costs, _ in open_options])
        owners = np.repeat(np.arange(len(open_options)), [len(costs) for costs, _ in open_options])
        room = limits - sum(uses[0] for costs, uses in self.options if len(costs) == 1)
        one_each = csr_matrix((np.ones(len(costs)), (owners, np.arange(len(costs)))))
        uses = csr_matrix(np.concatenate([uses for _, uses in open_options]).T)
        result = milp(costs, integrality=np.ones(len(costs)), bounds=Bounds(0, 1), options={"time_limit": seconds, "mip_rel_gap": 1e-4},
                      constraints=[LinearConstraint(one_each, 1, 1), LinearConstraint(uses, -np.inf, room)])
        return floor + result.fun, floor + result.mip_dual_bound
