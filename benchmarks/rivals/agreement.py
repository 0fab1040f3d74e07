"""Finds results on one model that cannot both be right."""

from collections.abc import Iterator
from itertools import combinations, permutations

from .result import GAP, Result


def tolerance(a: float, b: float) -> float:
    """Returns the gap, with room for the solvers' feasibility tolerances and for rounding."""
    return (GAP + 1e-5) * max(abs(a), abs(b)) + 1e-5


def disagreements(results: list[Result], optimum: float | None) -> Iterator[str]:
    if optimum is not None:
        results = [*results, Result("expected.json", "optimal", 0, optimum, optimum)]
    for a, b in combinations([result for result in results if result.proved], 2):
        if a.status != b.status:
            yield f"{a.who} says {a.status}, but {b.who} says {b.status}"
        elif a.status == "optimal" and differ(a.objective, b.objective):
            yield f"{a.who} has the optimum {a.objective}, but {b.who} has {b.objective}"

    # Only the rivals report the objective's sense.
    maximises = next((r.maximises for r in results if r.maximises is not None), None)
    for a, b in permutations(results, 2):
        if b.objective is None or (a.proved and b.proved):
            continue
        if a.status == "infeasible":
            yield f"{a.who} says infeasible, but {b.who} has a solution of {b.objective}"
        elif (
            a.bound is not None
            and differ(a.bound, b.objective)
            and (b.objective > a.bound) == maximises
        ):
            yield f"{a.who} has the bound {a.bound}, but {b.who} has a solution of {b.objective}"


def differ(a: float | None, b: float | None) -> bool:
    return a is not None and b is not None and abs(a - b) > tolerance(a, b)
