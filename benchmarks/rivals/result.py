"""What one solver reports on one model."""

import math
from dataclasses import dataclass

# The default relative gap of gdp4j and of HiGHS. SCIP and CP-SAT are given the same.
GAP = 1e-4


class RunFailed(Exception):
    """A program crashed, hung or gave no answer."""


@dataclass(frozen=True)
class Result:
    """The status is optimal, infeasible, unbounded, or open if nothing was proved."""

    who: str
    status: str
    seconds: float = 0.0
    objective: float | None = None
    bound: float | None = None
    maximises: bool | None = None

    @property
    def proved(self) -> bool:
        return self.status in ("optimal", "infeasible", "unbounded")

    @property
    def gap(self) -> float:
        if self.objective is None or self.bound is None:
            return math.inf
        distance = abs(self.objective - self.bound)
        if self.objective == 0:
            return math.inf if distance else 0.0
        return distance / abs(self.objective)

    def score(self, limit: float) -> float:
        """Returns the seconds to a proof, or twice the limit without one (PAR-2)."""
        return self.seconds if self.proved else 2 * limit


def finite(value: float) -> float | None:
    """Returns None for what the solvers mean as infinite."""
    return float(value) if abs(value) < 1e19 else None
