"""What the strengthenings are worth: the same work, with all of them or one left out."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import geometric_mean

from .result import Result
from .table import speedup


@dataclass(frozen=True)
class Trial:
    """A timed result, with the notes in which gdp4j said what it added."""

    result: Result
    notes: Sequence[str]

    def parts(self) -> list[str]:
        """Returns the parts that acted, by the names that --without takes."""
        found = (re.match(r"strengthening ([\w-]+):|(reaggregated) ", note) for note in self.notes)
        return sorted({match[1] or match[2] for match in found if match})


class Contributions:
    """For each part, how much slower the models on which it acted are without it."""

    def __init__(self, limit: float) -> None:
        self.limit = limit
        self.ratios: dict[str, dict[str, float]] = defaultdict(dict)

    def measure(self, model: str, whole: Trial, without: Callable[[str], Trial]) -> list[Result]:
        """Leaves out each part in turn, and returns those runs' results."""
        results = {part: without(part).result for part in whole.parts()}
        for part, result in results.items():
            self.ratios[part][model] = speedup(result, whole.result, self.limit)
        return list(results.values())

    def finish(self) -> None:
        if self.ratios:
            print("| Part | Geometric mean | On each model |\n|---|---|---|")
        for part, ratios in sorted(self.ratios.items()):
            each = ", ".join(f"`{model}` {ratio:.2f}" for model, ratio in ratios.items())
            print(f"| `{part}` | {geometric_mean(ratios.values()):.2f} | {each} |", flush=True)
