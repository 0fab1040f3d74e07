"""The command line of `benchmarks/run rivals`, `strengthening`, `export` and `explore`."""

import argparse
import os
import sys
from itertools import chain
from pathlib import Path
from statistics import geometric_mean

from . import closure
from .ablation import Contributions
from .comparisons import Comparisons
from .models import groups
from .processes import prepare_launcher
from .result import RunFailed
from .table import Table

# The heading of what each comparison of time sets gdp4j against.
OTHERS = {"rivals": "Best rival", "strengthening": "Without strengthening", "export": "Textbook"}


def seeds(text: str) -> list[int]:
    return [int(seed) for seed in text.split(",")]


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="benchmarks/run",
        description="On two cores, rivals times gdp solve beside HiGHS, SCIP and CP-SAT; "
        "strengthening times it beside itself without any; export times HiGHS on what "
        "reformulate writes; and explore measures the gap that explore closes. A ratio is "
        "(the other's seconds + 1) / (ours + 1), and no proof counts as twice the limit. "
        "The exit status is 1 if results disagree or a run fails.",
    )
    add = parser.add_argument
    add("table", choices=[*OTHERS, "explore"])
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
    add("--parts", action="store_true", help="also leave out each strengthening that acts")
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


def main() -> None:
    options = parse()
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    prepare_launcher()
    if options.table == "explore":
        closure.print_table(chain.from_iterable(options.groups.values()), options.limit)
        return
    parts = Contributions(options.limit) if options.parts else None
    comparisons = Comparisons(
        options.limit, options.jobs, options.fresh, options.rivals_only, parts
    )
    measure = getattr(comparisons, options.table)
    faults = []
    ratios = []
    for group, models in options.groups.items():
        table = Table(group, options.limit, OTHERS[options.table])
        for model in models:
            found = measure(model, table) if model.path.is_file() else ["it is not a file"]
            for fault in found:
                faults.append(f"FAULT on {model.name}: {fault}")
                print(faults[-1], file=sys.stderr)
        table.finish()
        ratios += [ratio for ratio, _ in table.ratios]
    if ratios and len(options.groups) > 1:
        print(f"Geometric mean of all {len(ratios)} models **{geometric_mean(ratios):.2f}**.\n")
    if parts:
        parts.finish()
    if faults:
        sys.exit("\n".join(["These tables cannot be trusted:", *faults]))


if __name__ == "__main__":
    try:
        main()
    except RunFailed as stopped:
        sys.exit(str(stopped))
