"""How much of the gap from textbook big-M to the optimum the steps of explore close."""

from collections.abc import Iterable
from statistics import mean

from .models import Model
from .processes import ask
from .result import RunFailed

# The optimum is only the yardstick, so it gets this many times the limit of explore.
SOLVE_FACTOR = 8


def share(bound: float | None, start: float, end: float) -> float:
    """Returns 0 for no bound, and 1 where big-M leaves no gap."""
    if bound is None:
        return 0.0
    return 1.0 if abs(end - start) <= 1e-9 * abs(end) else max(0.0, (bound - start) / (end - start))


def print_table(models: Iterable[Model], limit: float) -> None:
    print("| Model | Big-M | Optimum | Hull | Explored | Columns |\n|---|---|---|---|---|---|")
    shares = []
    for model in models:
        start = ask("bound", model.path, limit, "--method=bigm", "--prune=none")[0]
        best = ask("solve", model.path, SOLVE_FACTOR * limit)[0]
        if start["status"] != "optimal" or best["objective"] is None:
            raise RunFailed(f"{model.name} has no gap to measure: no big-M bound, or no solution")
        ends = start["bound"], best["objective"]
        hull = share(ask("bound", model.path, limit)[0]["bound"], *ends)
        found = ask("explore", model.path, limit)[0]
        shares.append((hull, share(found["bound"], *ends)))
        unproved = "" if best["status"] == "optimal" else " (not proved)"
        print(
            f"| `{model.name}` | {ends[0]:.6g} | {ends[1]:.6g}{unproved} | {hull:.0%} "
            f"| {shares[-1][1]:.0%} | {found['size']['columns'] if found['size'] else '-'} |",
            flush=True,
        )
    hulls, explored = zip(*shares, strict=True)
    print(f"\nOn average the hull closes {mean(hulls):.0%}, and explore **{mean(explored):.0%}**.")
