"""Seeded random MILPs, small enough to solve by enumeration, that use every part of a file."""

import itertools
import random
from dataclasses import dataclass, field, replace
from math import inf

# The bounds of a column, as (lower, upper). Half of the models' columns are integer.
BOUNDS = [
    (0, inf),
    (0, 7),
    (0, 1),
    (2, inf),
    (-3, inf),
    (2, 9),
    (-4, 6),
    (-8, -2),
    (-5, 0),
    (-inf, 5),
    (-inf, 0),
    (-inf, -2),
    (-inf, inf),
    (3, 3),
    (-2, -2),
    (0, 0),
    (1, 1),
    (0.5, 4.5),
]

# Names that modellers make from their data.
EVERYDAY = [
    "x[1,2]",
    "x[1,3]",
    "flow(a,b)",
    "ship_A-B",
    "ship_A",
    "B",
    "t[-1]",
    "y_(1,_'a')",
    "stock[New York]",
    "on 2024-01-05",
    "a+b",
    "cost/unit",
    "p.max",
    "n#3",
    "R&D",
    "größe",
    "at_08:30",
    "e1",
    "E",
    "inflow",
    "shipment_north",
    "shipment_south",
    "a_name_of_some_length_that_fits_no_fixed_field",
]

# Names that look like the syntax of a file. A model has at most one, so a refusal has one cause.
HOSTILE = [
    *["free", "end", "st", "bounds", "min", "max", "bin", "gen", "int", "sos", "inf", "RHS"],
    *["2x", "7", "-x", "x*y", "x^2", "a<=b", "a->b", "[x]", "(x)", "x[1", "$x", "x;y", "MARKER"],
]


@dataclass(frozen=True)
class Column:
    name: str
    lower: float
    upper: float
    cost: float
    integer: bool = False
    # Declared with the writer's binary type, whatever bounds are then set on it.
    binary: bool = False
    semi: bool = False


@dataclass(frozen=True)
class Row:
    name: str
    terms: dict[int, float]
    lower: float
    upper: float
    # The binary column and the value at which it enforces this row.
    indicator: tuple[int, int] | None = None


@dataclass(frozen=True)
class Model:
    maximize: bool
    constant: float
    columns: list[Column]
    rows: list[Row]
    # Each special ordered set, as its type and its members in order.
    sets: list[tuple[int, list[int]]] = field(default_factory=list)
    hostile: str = ""


def generate(seed: int, features: frozenset[str]) -> Model:
    """Returns a feasible and bounded model. Its features are among sos, semi and indicator."""
    rng = random.Random(seed)
    count = rng.randint(4, 8)
    hostile = HOSTILE[seed // 3 % len(HOSTILE)] if seed % 3 == 2 else ""
    names = rng.sample(EVERYDAY, count) if seed % 3 == 1 else [f"x{j}" for j in range(count)]
    if hostile:
        names[rng.randrange(count)] = hostile
    columns = [_column(rng, name) for name in names]
    point = [_inside(rng, column) for column in columns]
    used = {feature for feature in sorted(features) if rng.random() < 0.3}

    def add(column: Column, value: float) -> int:
        columns.append(column)
        point.append(value)
        return len(columns) - 1

    maximize = rng.random() < 0.5
    gain = 1 if maximize else -1
    sets = []
    if "semi" in used:
        add(Column("batch", 3, 8, rng.choice([-2, 1.5]), semi=True), rng.choice([0, 4]))
    if "sos" in used:
        members = [add(Column(f"w{k}", 0, 4, gain * rng.randint(1, 5)), 0) for k in range(4)]
        rng.shuffle(members)
        sets.append((rng.randint(1, 2), members))
    indicator = None
    if "indicator" in used:
        value = rng.randint(0, 1)
        cost = gain * (1 if value else -1) * rng.randint(1, 9)
        indicator = (add(Column("switch", 0, 1, cost, integer=True, binary=True), value), value)

    rows = [_row(rng, point) for _ in range(rng.randint(1, 3))]
    if indicator:
        terms = {0: 1.0, 1: -2.0}
        rows.append(Row("", terms, -inf, point[0] - 2 * point[1] + 0.5, indicator))
    # A row stands in for each missing bound, far enough out that the bound's absence shows.
    for j, column in enumerate(columns):
        if column.lower == -inf:
            rows.append(Row("", {j: 2}, -41, inf))
        if column.upper == inf:
            rows.append(Row("", {j: 2}, -inf, 41))
    labels = rng.sample(EVERYDAY, len(rows)) if seed % 3 == 1 else []
    rows = [replace(row, name=f"r{labels[i] if labels else i}") for i, row in enumerate(rows)]
    return Model(maximize, rng.choice([0, 7, -12.5]), columns, rows, sets, hostile)


def _column(rng: random.Random, name: str) -> Column:
    cost = rng.choice([-7, -3, -1, -0.25, 0, 1, 1, 2.5, 4, 11])
    lower: float
    upper: float
    if rng.random() < 0.15:
        lower, upper = rng.choice([(0, 1), (0, 1), (1, 1), (0, 0)])
        return Column(name, lower, upper, cost, integer=True, binary=True)
    lower, upper = rng.choice(BOUNDS)
    # Writers differ on fractional bounds of an integer, so those stay continuous.
    return Column(name, lower, upper, cost, integer=rng.random() < 0.5 and lower != 0.5)


def _inside(rng: random.Random, column: Column) -> float:
    return rng.choice([v for v in range(-9, 10) if column.lower <= v <= column.upper])


def _row(rng: random.Random, point: list[float]) -> Row:
    chosen = sorted(rng.sample(range(len(point)), rng.randint(2, 4)))
    terms = {j: rng.choice([-3, -1, -0.5, 1, 1, 2, 1.25]) for j in chosen}
    value = sum(a * point[j] for j, a in terms.items())
    below, above = value - rng.choice([0, 1.5, 6]), value + rng.choice([0.5, 2, 9])
    lower, upper = rng.choice(
        [(below, inf), (-inf, above), (below, above), (below, above), (value, value)]
    )
    return Row("", terms, lower, upper)


def optimum(model: Model) -> float | None:
    """Solves one MILP for each choice of windows, semicontinuous states and indicator values."""
    choices: list[list[dict[int, tuple[float, float]]]] = []
    for width, members in model.sets:
        starts = range(len(members) - width + 1)
        choices.append(
            [{j: (0, 0) for j in members if j not in members[s:][:width]} for s in starts]
        )
    choices += [[{}, {j: (0, 0)}] for j, column in enumerate(model.columns) if column.semi]
    switches = {row.indicator[0] for row in model.rows if row.indicator}
    choices += [[{j: (0, 0)}, {j: (1, 1)}] for j in switches]
    found = []
    for choice in itertools.product(*choices):
        best = _solve(model, {j: box for part in choice for j, box in part.items()})
        if best is not None:
            found.append(best)
    return (max if model.maximize else min)(found) if found else None


def _solve(model: Model, fixed: dict[int, tuple[float, float]]) -> float | None:
    # SciPy is loaded late, to keep its copy of HiGHS out of the writers' processes.
    from scipy.optimize import Bounds, LinearConstraint, milp

    sign = -1 if model.maximize else 1
    boxes = [fixed.get(j, (c.lower, c.upper)) for j, c in enumerate(model.columns)]
    rows = [r for r in model.rows if not r.indicator or boxes[r.indicator[0]][0] == r.indicator[1]]
    result = milp(
        [sign * column.cost for column in model.columns],
        integrality=[column.integer for column in model.columns],
        bounds=Bounds(*zip(*boxes, strict=True)),
        constraints=LinearConstraint(
            [[row.terms.get(j, 0) for j in range(len(boxes))] for row in rows],
            [row.lower for row in rows],
            [row.upper for row in rows],
        ),
        options={"mip_rel_gap": 0, "presolve": False},
    )
    if result.status not in (0, 2):
        raise RuntimeError(f"the reference solve failed: {result.message}")
    return sign * float(result.fun) + model.constant if result.status == 0 else None
