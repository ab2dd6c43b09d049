"""Prints the median milliseconds to export distinct_ages, and to fit it by Newton's method.

Arguments: the number of rounds, and the shape that the fit must find.
"""

import io
import statistics
import sys
import time

import numpy as np
import psycopg2

# A row of COPY's binary format, which needs no parsing. 19 bytes come before, and 2 after.
ROW = np.dtype(
    [("fields", ">i2"), ("age_size", ">i4"), ("age", ">f8"), ("failed_size", ">i4"), ("failed", "?")]
)


def export(connection: psycopg2.extensions.connection) -> tuple[np.ndarray, np.ndarray]:
    buffer = io.BytesIO()
    connection.cursor().copy_expert("COPY distinct_ages TO STDOUT (FORMAT binary)", buffer)
    rows = np.frombuffer(buffer.getbuffer()[19:-2], ROW)
    return rows["age"].astype(np.float64), rows["failed"].copy()


def fit_shape(ages: np.ndarray, failed: np.ndarray) -> float:
    """Solves the profile score equation, with one exponential per row and step."""
    logs = np.log(ages)
    logs -= logs.max()
    failure_mean = logs[failed].mean()
    powers = np.empty_like(logs)
    shape = -1.5 / failure_mean
    for _ in range(50):
        np.exp(np.multiply(logs, shape, out=powers), out=powers)
        total = powers.sum()
        powers *= logs
        mean = powers.sum() / total
        variance = np.einsum("i,i", powers, logs) / total - mean**2
        step = (1 / shape + failure_mean - mean) / (1 / shape**2 + variance)
        shape += step
        if abs(step) < 1e-6 * shape:
            break
    return float(shape)


def main() -> None:
    rounds, expected = int(sys.argv[1]), float(sys.argv[2])
    connection = psycopg2.connect("")
    exports, fits = [], []
    for _ in range(rounds):
        started = time.perf_counter()
        ages, failed = export(connection)
        exported = time.perf_counter()
        shape = fit_shape(ages, failed)
        exports.append(exported - started)
        fits.append(time.perf_counter() - exported)
        assert abs(shape / expected - 1) < 1e-9, (shape, expected)
    print(round(1000 * statistics.median(exports)), round(1000 * statistics.median(fits)))


if __name__ == "__main__":
    main()
