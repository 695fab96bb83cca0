#!/usr/bin/python3
"""Races `geobench nearest` against SciPy's cKDTree, on one thread, building included.

Both get the same sites and queries in memory, and return an index and a distance for each query.
The exit code is 1 if their distances differ, or if SciPy is faster. `make/setup.sh scipy` installs
what this needs.
"""

import argparse
import csv
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import cKDTree  # type: ignore[import]

Doubles = NDArray[np.float64]


def call(*command: object) -> None:
    """Runs a command, and shows its notes only if it fails."""
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True)
    if done.returncode != 0:
        print(done.stderr, end="", file=sys.stderr)
        sys.exit(done.returncode)


def time_geobench(program: Path, sites: Path, queries: Path, trials: int) -> float:
    """The median, in seconds, as `geobench run` measures it."""
    results = sites.parent / "results"
    call(program, "run", "nearest", "-a", "auto", "--input", sites, "--second-input", queries,
         "--trials", trials, "--counters", "none", "-o", results)
    with open(results / "summary.csv", newline="", encoding="utf-8") as summary:
        return float(next(csv.DictReader(summary))["median_s"])


def time_scipy(sites: Doubles, queries: Doubles, trials: int,
               balanced: bool) -> tuple[float, Doubles]:
    """The median, in seconds, and the distances."""
    seconds = []
    for _ in range(trials):
        start = time.perf_counter()
        distances, _ = cKDTree(sites, balanced_tree=balanced).query(queries, workers=1)
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), distances


def race(program: Path, generator: str, size: str, trials: int, folder: Path) -> bool:
    """Prints the times, and returns whether geobench agrees with SciPy and beats it."""
    sites, queries, answer = folder / "sites.npy", folder / "queries.npy", folder / "answer.txt"
    call(program, "gen", generator, "-n", size, "--seed", 1, "-o", sites)
    call(program, "gen", generator, "-n", size, "--seed", 2, "-o", queries)
    call(program, "nearest", sites, queries, "-o", answer)
    our_distances = np.loadtxt(answer, usecols=2)
    ours = time_geobench(program, sites, queries, trials)
    print(f"{'geobench auto':30} {ours:7.3f} s")

    has_won = True
    for balanced in (True, False):
        theirs, distances = time_scipy(np.load(sites), np.load(queries), trials, balanced)
        agrees = bool(np.allclose(distances, our_distances, rtol=1e-15, atol=0))
        print(f"{f'cKDTree, balanced_tree={balanced}':30} {theirs:7.3f} s",
              f"{theirs / ours:5.1f} times as long" if agrees else "  the distances differ")
        has_won = has_won and agrees and ours < theirs
    return has_won


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path,
                        default=Path(__file__).resolve().parent.parent / "build" / "geobench")
    parser.add_argument("-g", "--generator", default="uniform")
    parser.add_argument("-n", "--size", default="1M", help="of the sites, and of the queries")
    parser.add_argument("--trials", type=int, default=3)
    given = parser.parse_args()
    if not given.program.is_file():
        parser.error(f"there is no program at {given.program}; run make")
    with tempfile.TemporaryDirectory() as folder:
        has_won = race(given.program.resolve(), given.generator, given.size, given.trials,
                       Path(folder))
    return 0 if has_won else 1


if __name__ == "__main__":
    sys.exit(main())
