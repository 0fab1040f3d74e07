"""Finds the best rival on one model, in as little time as gives the same answer."""

from concurrent.futures import ThreadPoolExecutor
from itertools import groupby
from pathlib import Path

from . import processes
from .cache import Cache
from .models import Model
from .result import Result, RunFailed

RIVALS = ("highs-hull", "highs-bigm", "cpsat", "scip-bigm", "scip-hull", "scip-indicator")


def single_threaded(rival: str) -> bool:
    """HiGHS 1.16.1 is not: by default, a second thread does about a quarter of its MIP work."""
    return rival.startswith("scip")


class Contest:
    """Only the fastest proof counts, so each rival's limit is the best time before it."""

    def __init__(
        self,
        model: Model,
        limit: float,
        cache: Cache,
        scratch: Path,
        rivals: tuple[str, ...] = RIVALS,
    ) -> None:
        self.rivals = rivals
        self.model = model
        self.limit = limit
        self.cache = cache
        self.scratch = scratch
        self.results: list[Result] = []
        self.failures: list[str] = []

    def run(self, jobs: int) -> None:
        waiting = self.order()
        # Proofs in the cache come first, since they may show that a stopped run was long enough.
        for seconds in (float("inf"), None):
            waiting = [rival for rival in waiting if not self.recall(rival, seconds)]
        for shares_cores, rivals in groupby(waiting, single_threaded):
            # The files are written first, so that no JVM runs beside a timed solver.
            files = {rival: self.prepare(rival) for rival in rivals}
            ready = {rival: file for rival, file in files.items() if file}
            if shares_cores and jobs > 1:
                with ThreadPoolExecutor(jobs) as pool:
                    list(pool.map(self.enter, ready, ready.values()))
            else:
                for rival, file in ready.items():
                    self.enter(rival, file)

    def best(self) -> Result | None:
        """Returns the fastest proof, or without one the smallest gap."""
        return min(self.results, key=lambda r: (r.score(self.limit), r.gap), default=None)

    def order(self) -> list[str]:
        """Puts the favourite first, and keeps together those that may share the cores."""
        first = self.model.favourite
        return sorted(
            (rival for rival in self.rivals if rival != "cpsat" or self.model.whole),
            key=lambda rival: (single_threaded(rival) != single_threaded(first), rival != first),
        )

    def time_to_beat(self) -> float:
        return min([self.limit, *(result.seconds for result in self.results if result.proved)])

    def recall(self, rival: str, seconds: float | None = None) -> bool:
        result = self.cache.get(rival, seconds or self.time_to_beat())
        if result:
            self.results.append(result)
        return result is not None

    def prepare(self, rival: str) -> Path | None:
        try:
            return processes.rival_input(rival, self.model.path, self.scratch)
        except RunFailed as failure:
            self.failures.append(f"{rival} failed: {failure}")
            return None

    def enter(self, rival: str, file: Path) -> None:
        if self.recall(rival):
            return
        given = self.time_to_beat()
        try:
            result = processes.solve_rival(rival, file, given, self.scratch)
        except RunFailed as failure:
            self.failures.append(f"{rival} failed: {failure}")
            return
        self.cache.put(result, given)
        self.results.append(result)
