"""Simulated registers, and the way into the extension's tables."""

import datetime
import io
from dataclasses import dataclass, field
from typing import Any, Iterable, NamedTuple, Optional, Sequence

import psycopg2
import psycopg2.extras

YEAR = 365.25
RATE = 0.05
# Days after today count as unobserved, so a simulation of 40 years must start long ago.
START = datetime.date(1980, 1, 1)


class Action(NamedTuple):
    name: str
    cost: float
    reduction: float = 1
    memory: str = "total"
    decay: float = 0
    interval: int = 0
    crew_days: float = 0
    cost_per_exposure: float = 0

    def price(self, exposure: float) -> float:
        return self.cost + self.cost_per_exposure * exposure

    def removes(self, age: Any, since: Any, count: int) -> Any:
        """The years that it takes off, for numbers or arrays."""
        share = self.reduction * (age if self.memory == "total" else since) - count * self.decay
        return share * (share > 0)


class AssetClass(NamedTuple):
    name: str
    shape: float
    scale: float
    replacement: Action
    maintenance: tuple[Action, ...] = ()
    repairable: bool = True
    heterogeneity: float = 0

    def actions(self) -> tuple[Action, ...]:
        return (self.replacement, *self.maintenance)

    def cumulative_hazard(self, age: Any) -> Any:
        return (age / self.scale) ** self.shape


@dataclass
class Asset:
    """Times are in years from START."""
    name: str
    kind: AssetClass
    installed: float
    failure_cost: float
    exposure: float = 1
    retired: Optional[float] = None
    maintained: list[tuple[float, Action]] = field(default_factory=list)
    failures: list[float] = field(default_factory=list)
    commitment: Optional[tuple[int, Action]] = None


def day(time: float) -> datetime.date:
    return START + datetime.timedelta(round(time * YEAR))


def whole_days(time: float) -> float:
    return round(time * YEAR) / YEAR


class Database:
    def __init__(self) -> None:
        connection = psycopg2.connect("", cursor_factory=psycopg2.extras.NamedTupleCursor)
        connection.autocommit = True
        self.cursor = connection.cursor()
        self.cursor.execute("""
            SET client_min_messages = error;
            CREATE TEMP TABLE assets (asset_id text, asset_class text, installed_on date, retired_on date, records_from date,
                                      failure_cost float8, exposure float8, committed_action text, committed_on date);
            CREATE TEMP TABLE events (asset_id text, occurred_on date, kind text);
            CREATE TEMP TABLE classes (asset_class text, repairable boolean, replacement_cost float8, failure_cost float8,
                                       shape float8, scale float8, heterogeneity float8, model life_model);
            CREATE TEMP TABLE actions (asset_class text, action text, cost float8, age_reduction float8, memory text, decay float8,
                                       min_interval_years float8, crew_days float8, cost_per_exposure float8)""")

    def fill(self, table: str, rows: Iterable[Sequence[Any]]) -> None:
        text = "".join("\t".join(r"\N" if cell is None else str(cell) for cell in row) + "\n" for row in rows)
        self.cursor.execute(f"TRUNCATE {table}")
        self.cursor.copy_from(io.StringIO(text), table)

    def describe(self, assets: Sequence[Asset], given: bool) -> None:
        """Unless the models are given, the extension must estimate them, and what maintenance does."""
        costs: dict[AssetClass, list[float]] = {}
        for asset in assets:
            costs.setdefault(asset.kind, []).append(asset.failure_cost)
        self.fill("classes", ((kind.name, kind.repairable, kind.replacement.price(1), sum(each) / len(each),
                               *((kind.shape, kind.scale, kind.heterogeneity) if given else (None,) * 3), None)
                              for kind, each in costs.items()))
        self.cursor.execute("UPDATE classes SET model = weibull_model(shape, scale)")
        self.fill("actions", ((kind.name, action.name, action.cost, action.reduction if given or action is kind.replacement else None,
                               action.memory, action.decay, action.interval or None, action.crew_days, action.cost_per_exposure)
                              for kind in costs for action in kind.actions()))

    def record(self, assets: Sequence[Asset], records_from: Optional[float] = None) -> None:
        first = None if records_from is None else day(records_from)
        self.fill("assets", ((asset.name, asset.kind.name, day(asset.installed), None if asset.retired is None else day(asset.retired),
                              first, asset.failure_cost, asset.exposure,
                              *((asset.commitment[1].name, day(asset.commitment[0] + 0.3)) if asset.commitment else (None, None)))
                             for asset in assets))
        self.fill("events", [(asset.name, day(time), "failure") for asset in assets for time in asset.failures] +
                  [(asset.name, day(time), action.name) for asset in assets for time, action in asset.maintained])

    def call(self, function: str, year: int = 0, **arguments: Any) -> list[Any]:
        named = "".join(f", {name} => %({name})s" for name in arguments)
        self.cursor.execute(f"SELECT * FROM {function}('assets', 'events', 'classes', 'actions', '{day(year)}'{named})", arguments)
        return list(self.cursor.fetchall())
