"""Ranks the benchmark's fleet as an analyst would in Python, and prints the milliseconds it took.

Each asset gives one row for each of the last five years, with what was known when that year began.
"""
import io
import time
from typing import Any

import numpy as np
import pandas as pd
import psycopg2
from sklearn.ensemble import HistGradientBoostingRegressor

AS_OF = pd.Timestamp("2026-01-01")
YEARS = 5
CATEGORIES = ["asset_class", "maker", "setting"]


def export(table: str, date_column: str) -> Any:
    text = io.BytesIO()
    with psycopg2.connect("") as connection, connection.cursor() as cursor:
        cursor.copy_expert(f"COPY {table} TO STDOUT (FORMAT csv, HEADER)", text)
    text.seek(0)
    return pd.read_csv(text, parse_dates=[date_column])


def count(assets: Any, events: Any) -> Any:
    return np.bincount(events.row, minlength=len(assets))


def features(assets: Any, events: Any, day: Any) -> Any:
    past = events[events.occurred_on <= day]
    failures = past[past.failed]
    table = assets[[*CATEGORIES, "exposure", "load", "voltage"]].copy()
    table["age"] = (day - assets.installed_on).dt.days / 365.25
    table["failures"] = count(assets, failures)
    table["recent"] = count(assets, failures[failures.occurred_on > day - pd.DateOffset(years=3)])
    table["overhauls"] = count(assets, past[~past.failed])
    # The library takes at most 255 levels, so a site is described by its record.
    table["site_rate"] = table.failures.groupby(assets.site).transform("mean")
    return table


def rank() -> Any:
    assets = export("assets_all", "installed_on")
    events = export("events_all", "occurred_on")
    for column in [*CATEGORIES, "site"]:
        assets[column] = pd.factorize(assets[column])[0]
    events["row"] = pd.Index(assets.asset_id).get_indexer(events.pop("asset_id"))
    events["failed"] = events.pop("kind") == "failure"

    years = []
    for back in range(1, YEARS + 1):
        day = AS_OF - pd.DateOffset(years=back)
        year = features(assets, events, day)
        ahead = events.occurred_on.between(day, day + pd.DateOffset(years=1), inclusive="right")
        year["outcome"] = count(assets, events[ahead & events.failed])
        years.append(year[year.age > 0])
    training = pd.concat(years)
    outcomes = training.pop("outcome")
    model = HistGradientBoostingRegressor(loss="poisson", categorical_features=[0, 1, 2], random_state=0)
    model.fit(training, outcomes)
    return np.argsort(-model.predict(features(assets, events, AS_OF)))


if __name__ == "__main__":
    start = time.perf_counter()
    rank()
    print(round(1000 * (time.perf_counter() - start)))
