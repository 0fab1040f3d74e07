"""The groups of models, and what is known of each model beforehand."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from .processes import FOLDER, GDP, run


class Family(NamedTuple):
    """`whole` says that every instance has an optimum at a whole point, so CP-SAT may enter.

    `favourite` is the rival that is likeliest to win. It only sets the order of the runs.
    """

    group: str
    size: str
    whole: bool
    favourite: str


FAMILIES = {
    "tardiness": Family("kinds", "13", True, "cpsat"),
    "flexible": Family("kinds", "7x5", True, "cpsat"),
    "layout": Family("kinds", "7", True, "scip-bigm"),
    "chance": Family("kinds", "20x200", True, "cpsat"),
    "lots": Family("kinds", "5x24", True, "highs-hull"),
    "classifier": Family("kinds", "70x4", False, "scip-bigm"),
    "relu": Family("kinds", "8x16x3", False, "scip-bigm"),
    "transport": Family("kinds", "7x7x6", True, "highs-hull"),
    "strip": Family("families", "16", True, "cpsat"),
    "jobshop": Family("families", "15x10", True, "cpsat"),
    "cluster": Family("families", "16x3", True, "cpsat"),
    "units": Family("families", "12x12", False, "highs-hull"),
    "network": Family("families", "5x5x10", False, "highs-hull"),
}


@dataclass(frozen=True)
class Model:
    path: Path
    whole: bool = False
    optimum: float | None = None
    public: bool = False

    @property
    def name(self) -> str:
        return self.path.name.removesuffix(".json")

    @property
    def favourite(self) -> str:
        family = FAMILIES.get(self.name.partition("-")[0])
        if family:
            return family.favourite
        if {".lp", ".mps"} & set(self.path.suffixes):
            return "scip-indicator"
        return "cpsat" if self.whole else "highs-hull"


def generated(group: str, seeds: list[int]) -> Iterator[Model]:
    """Writes each model when its turn comes, with scrambled names and order."""
    for name, family in FAMILIES.items():
        for seed in seeds if family.group == group else []:
            path = FOLDER / "models" / f"{name}-{family.size}-seed{seed}.json"
            path.parent.mkdir(parents=True, exist_ok=True)
            run(GDP, "generate", name, family.size, f"--seed={seed}", "--shuffle", "-o", path)
            yield Model(path, family.whole)


def listed(expected: Path) -> list[Model]:
    return [
        Model(
            (expected.parent / entry["file"]).resolve(),
            entry.get("whole", False),
            entry.get("optimum"),
            entry.get("public", False),
        )
        for entry in json.loads(expected.read_bytes())
    ]


def groups(files: list[Path], seeds: list[int], only: list[str]) -> dict[str, Iterable[Model]]:
    """Returns the groups asked for; by default those of the files, or else the generated ones."""
    lists = [file for file in files if file.name == "expected.json"]
    known = {model.path: model for file in lists for model in listed(file)}
    paths = [file.resolve() for file in files if file not in lists]
    given = {
        "public": [model for model in known.values() if model.public],
        "files": [known.get(path, Model(path)) for path in paths],
    }
    names = only or ([name for name in given if given[name]] if files else ["kinds", "families"])
    if not names:
        raise ValueError("expected.json has no public entries; name the model files too")
    for name in names:
        if given.get(name) == []:
            raise ValueError(f"the arguments give no models for the group {name}")
    return {name: given.get(name) or generated(name, seeds) for name in names}
