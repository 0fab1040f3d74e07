"""The command line of `benchmarks/run rivals`."""

import argparse
import os
import sys
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from .agreement import disagreements
from .cache import Cache
from .contest import Contest
from .models import Model, groups
from .processes import FOLDER, prepare_launcher, solve_ours
from .result import Result, RunFailed
from .table import Table

PACKAGES = {"highs": "highspy", "scip": "pyscipopt", "cpsat": "ortools"}


def seeds(text: str) -> list[int]:
    return [int(seed) for seed in text.split(",")]


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="benchmarks/run rivals",
        description="Times gdp solve beside HiGHS, SCIP and CP-SAT on two cores. The ratio is "
        "(best rival's seconds + 1) / (ours + 1), and no proof counts as twice the limit. "
        "The exit status is 1 if results disagree or a run fails.",
    )
    add = parser.add_argument
    add(
        "files",
        nargs="*",
        type=Path,
        metavar="MODEL",
        help="a model, for the group files; or an expected.json, whose public entries are the "
        "group public, and whose optimum and whole apply to the files that it lists. "
        "Default: the generated groups kinds and families",
    )
    add(
        "--only",
        action="append",
        default=[],
        choices=["kinds", "families", "public", "files"],
        help="run this group; repeat it for more",
    )
    add("--seeds", type=seeds, default=[1], metavar="N,N", help="of generated models; default: 1")
    add("--limit", type=float, default=20.0, metavar="SECONDS", help="default: 20")
    add("--jobs", type=int, default=1, choices=[1, 2], help="SCIP runs at a time; default: 1")
    add("--fresh", action="store_true", help="run the rivals again, in place of cached results")
    add("--rivals-only", action="store_true", help="fill the cache, and do not time gdp4j")
    options = parser.parse_intermixed_args()
    if not 0 < options.limit < 1e6:
        parser.error(f"--limit must be above 0 and below a million, not {options.limit}")
    for file in options.files:
        if not file.is_file():
            parser.error(f"{file} is not a file")
    try:
        options.groups = groups(options.files, options.seeds, options.only)
    except ValueError as error:
        parser.error(str(error))
    return options


def measure(model: Model, options: argparse.Namespace, table: Table) -> list[str]:
    """Adds the model's row, and returns what went wrong."""
    if not model.path.is_file():
        return [f"{model.path} is not a file"]
    versions = {solver: version(package) for solver, package in PACKAGES.items()}
    cache = Cache(FOLDER / "cache", model.path, versions, options.limit, options.fresh)
    with TemporaryDirectory() as scratch:
        contest = Contest(model, options.limit, cache, Path(scratch))
        contest.run(options.jobs)
    faults = list(contest.failures)
    if contest.best() is None:
        faults.append("no rival gave a result")
    ours = None
    if not options.rivals_only:
        try:
            ours = solve_ours(model.path, options.limit)
        except RunFailed as failure:
            faults.append(f"gdp4j failed: {failure}")
            ours = Result("gdp4j failed", "open")
    table.add(model.name, contest.best(), ours)
    return [*faults, *disagreements(contest.results + ([ours] if ours else []), model.optimum)]


def main() -> None:
    options = parse()
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    prepare_launcher()
    faults = []
    for group, models in options.groups.items():
        table = Table(group, options.limit)
        for model in models:
            for fault in measure(model, options, table):
                faults.append(f"FAULT on {model.name}: {fault}")
                print(faults[-1], file=sys.stderr)
        table.finish()
    if faults:
        sys.exit("\n".join(["These tables cannot be trusted:", *faults]))


if __name__ == "__main__":
    try:
        main()
    except RunFailed as stopped:
        sys.exit(str(stopped))
