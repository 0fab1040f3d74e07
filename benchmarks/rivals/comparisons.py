"""The comparisons of time. Each adds a model's row to a table, and returns what went wrong."""

from dataclasses import dataclass, replace
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from . import processes
from .ablation import Contributions, Trial
from .agreement import disagreements
from .cache import Cache
from .contest import RIVALS, Contest
from .models import Model
from .result import Result, RunFailed
from .table import Table

PACKAGES = {"highs": "highspy", "scip": "pyscipopt", "cpsat": "ortools"}


@dataclass(frozen=True)
class Comparisons:
    """With `parts`, each strengthening that acted on a model is also left out alone."""

    limit: float
    jobs: int
    fresh: bool
    rivals_only: bool
    parts: Contributions | None

    def rivals(self, model: Model, table: Table) -> list[str]:
        """Compares solve with the best of the other solvers."""
        contest = self.contest(model, RIVALS)
        faults = list(contest.failures)
        ours = None
        if not self.rivals_only:
            try:
                ours = self.solve(model).result
            except RunFailed as failure:
                faults.append(f"gdp4j failed: {failure}")
                ours = Result("gdp4j failed", "open")
        table.add(model.name, contest.best(), ours)
        return [*faults, *disagreements(contest.results + ([ours] if ours else []), model.optimum)]

    def strengthening(self, model: Model, table: Table) -> list[str]:
        """Compares solve with itself, without any strengthening."""
        whole = self.solve(model)
        results = [self.solve(model, "strengthening").result, whole.result]
        table.add(model.name, *results)
        if self.parts:
            results += self.parts.measure(model.name, whole, lambda part: self.solve(model, part))
        return list(disagreements(results, model.optimum))

    def export(self, model: Model, table: Table) -> list[str]:
        """Compares plain HiGHS on the better textbook formulation and on the one of auto."""
        contest = self.contest(model, ("highs-hull", "highs-bigm"))
        results = list(contest.results)
        whole = None if self.rivals_only else self.exported(model)
        table.add(model.name, contest.best(), whole.result if whole else None)
        if whole:
            results.append(whole.result)
        if whole and self.parts:
            results += self.parts.measure(
                model.name, whole, lambda part: self.exported(model, part)
            )
        return [*contest.failures, *disagreements(results, model.optimum)]

    def contest(self, model: Model, rivals: tuple[str, ...]) -> Contest:
        versions = {solver: version(package) for solver, package in PACKAGES.items()}
        cache = Cache(processes.FOLDER / "cache", model.path, versions, self.limit, self.fresh)
        with TemporaryDirectory() as scratch:
            contest = Contest(model, self.limit, cache, Path(scratch), rivals)
            contest.run(self.jobs)
        if contest.best() is None:
            contest.failures.append("no rival gave a result")
        return contest

    def solve(self, model: Model, *without: str) -> Trial:
        """Times the whole process. The result is named for the method that finished."""
        flags = [f"--without={part}" for part in without]
        answer, seconds = processes.ask("solve", model.path, self.limit, *flags)
        status = "open" if answer["status"] in ("feasible", "unknown") else answer["status"]
        who = f"gdp4j {answer['method']}"
        result = Result(who, status, seconds, answer["objective"], answer["bound"])
        return Trial(result, answer["notes"])

    def exported(self, model: Model, *without: str) -> Trial:
        """Times the process that writes the MILP, and then HiGHS, which gets the time left."""
        with TemporaryDirectory() as scratch:
            file = Path(scratch) / "auto.lp"
            flags = ["--method=auto", "--keep=optimum", *(f"--without={part}" for part in without)]
            answer, seconds = processes.ask(
                "reformulate", model.path, self.limit, *flags, "-o", file
            )
            left = max(0.0, self.limit - seconds)
            result = processes.solve_rival("highs-auto", file, left, Path(scratch))
        return Trial(replace(result, seconds=seconds + result.seconds), answer["notes"])
