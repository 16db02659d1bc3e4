"""SciPy's linear_sum_assignment as a Contender. Usage: assignment.py PROBLEMS; see Problem.java."""

import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment

BATCH_NANOS = 10_000_000
HEADER_INTS = 8


def read(path: str) -> list[np.ndarray]:
    tables = []
    with open(path, "rb") as file:
        for _ in range(np.fromfile(file, ">i4", 1)[0]):
            rows, columns = map(int, np.fromfile(file, ">i4", HEADER_INTS)[:2])
            cells = np.fromfile(file, ">f8", rows * columns)
            tables.append(cells.astype(np.float64).reshape(rows, columns))
    return tables


def main(path: str) -> None:
    tables = read(path)
    print("ready", flush=True)
    start = time.perf_counter_ns()
    answers = [linear_sum_assignment(table) for table in tables]
    print("time", time.perf_counter_ns() - start, 1)
    total = sum(round(1000 * table[pairs].sum()) for table, pairs in zip(tables, answers))
    print(f"answer thousandths={total}", flush=True)
    while True:
        start = time.perf_counter_ns()
        runs = 0
        while time.perf_counter_ns() - start < BATCH_NANOS:
            for table in tables:
                linear_sum_assignment(table)
            runs += 1
        print("time", time.perf_counter_ns() - start, runs, flush=True)


if __name__ == "__main__":
    main(sys.argv[1])
