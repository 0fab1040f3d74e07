"""Prints one group's Markdown table, a row at a time."""

import math
from statistics import geometric_mean

from .result import Result


def speedup(other: Result, ours: Result, limit: float) -> float:
    """The added second keeps differences among very short runs from ruling a mean."""
    return (other.score(limit) + 1) / (ours.score(limit) + 1)


class Table:
    def __init__(self, group: str, limit: float, other: str = "Best rival") -> None:
        self.limit = limit
        self.ratios: list[tuple[float, str]] = []
        print(f"### {group}\n")
        print(f"| Model | {other} | Seconds | gdp4j's method | Seconds | Ratio |")
        print("|---|---|---|---|---|---|", flush=True)

    def add(self, model: str, rival: Result | None, ours: Result | None) -> None:
        shown = "-"
        if rival and ours:
            ratio = speedup(rival, ours, self.limit)
            self.ratios.append((ratio, model))
            shown = f"{ratio:.2f}"
        print(f"| `{model}` | {cells(rival)} | {cells(ours)} | {shown} |", flush=True)

    def finish(self) -> None:
        if self.ratios:
            mean = geometric_mean(ratio for ratio, _ in self.ratios)
            worst, model = min(self.ratios)
            print(f"\nGeometric mean **{mean:.2f}**; worst ratio {worst:.2f}, on `{model}`.")
        print(flush=True)


def cells(result: Result | None) -> str:
    """Returns who it was, and the seconds to a proof or in brackets the gap that was left."""
    if result is None:
        return "- | -"
    who = result.who.removeprefix("gdp4j ")
    if result.proved:
        return f"{who} | {result.seconds:.2f}"
    return f"{who} | ({'no gap known' if math.isinf(result.gap) else f'{result.gap:.2%}'})"
