"""Has each modelling tool write a model in every LP and MPS flavour that it offers.

Each function gets a folder, and names its files for their flavour. A tool is imported only in
its own process, because several bring native libraries that clash.
"""

import gc
import gzip
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import inf
from pathlib import Path
from typing import Any

from models import Model, Row, generate


def _finite(bound: float) -> float | None:
    return None if abs(bound) == inf else bound


def _sides(row: Row, body: Any) -> Iterator[tuple[str, Any]]:
    """Yields a row as the one or two comparisons that a tool without ranges takes."""
    if row.lower == row.upper:
        yield row.name, body == row.upper
        return
    if row.lower > -inf:
        yield row.name, body >= row.lower
    if row.upper < inf:
        yield row.name + ("_up" if row.lower > -inf else ""), body <= row.upper


def _is_range(row: Row) -> bool:
    return -inf < row.lower < row.upper < inf


def _sum(terms: dict[int, float], x: Any) -> Any:
    return sum(a * x[j] for j, a in terms.items())


def _costs(model: Model) -> dict[int, float]:
    return {j: column.cost for j, column in enumerate(model.columns)}


def python_mip(model: Model, folder: Path) -> None:
    import mip

    # A model that is collected while cffi holds its lock deadlocks in its finaliser.
    gc.disable()
    m = mip.Model("plant", mip.MAXIMIZE if model.maximize else mip.MINIMIZE, mip.CBC)
    m.verbose = 0
    x = []
    for c in model.columns:
        kind = mip.BINARY if c.binary else mip.INTEGER if c.integer else mip.CONTINUOUS
        x.append(m.add_var(c.name, c.lower, c.upper, var_type=kind))
        x[-1].lb, x[-1].ub = c.lower, c.upper
    for row in model.rows:
        for name, side in _sides(row, _sum(row.terms, x)):
            m.add_constr(side, name)
    for width, members in model.sets:
        m.add_sos([(x[j], k + 1) for k, j in enumerate(members)], width)
    m.objective = (mip.maximize if model.maximize else mip.minimize)(
        _sum(_costs(model), x) + model.constant
    )
    m.write(str(folder / "plain.lp"))
    m.write(str(folder / "plain.mps"))
    # CBC adds endings of its own.
    for packed in folder.glob("*.gz"):
        (folder / "plain.mps").write_bytes(gzip.decompress(packed.read_bytes()))


def pulp(model: Model, folder: Path) -> None:
    import pulp

    m = pulp.LpProblem("plant", pulp.LpMaximize if model.maximize else pulp.LpMinimize)
    x = []
    for c in model.columns:
        kind = "Binary" if c.binary else "Integer" if c.integer else "Continuous"
        x.append(m.add_variable(c.name, cat=kind))
        x[-1].bounds(_finite(c.lower), _finite(c.upper))
    m += _sum(_costs(model), x) + model.constant
    for row in model.rows:
        for name, side in _sides(row, _sum(row.terms, x)):
            m += side, name
    for width, members in model.sets:
        (m.sos1 if width == 1 else m.sos2)["ordered"] = {x[j]: k + 1 for k, j in enumerate(members)}
    m.writeMPS(str(folder / "plain.mps"))
    m.writeMPS(str(folder / "objsense.mps"), with_objsense=True)
    m.writeMPS(str(folder / "renamed.mps"), rename=True)
    m.writeLP(str(folder / "plain.lp"))


def or_tools(model: Model, folder: Path) -> None:
    from ortools.linear_solver import pywraplp
    from ortools.linear_solver.python import model_builder

    m = pywraplp.Solver("plant", pywraplp.Solver.SCIP_MIXED_INTEGER_PROGRAMMING)
    x = [m.Var(c.lower, c.upper, c.integer, c.name) for c in model.columns]
    for row in model.rows:
        added = m.RowConstraint(row.lower, row.upper, row.name)
        for j, a in row.terms.items():
            added.SetCoefficient(x[j], a)
    (m.Maximize if model.maximize else m.Minimize)(_sum(_costs(model), x) + model.constant)
    for flavour, obfuscate in (("plain", False), ("obfuscated", True)):
        (folder / f"{flavour}.lp").write_text(m.ExportModelAsLpFormat(obfuscate))
        (folder / f"{flavour}.mps").write_text(m.ExportModelAsMpsFormat(False, obfuscate))

    b = model_builder.Model()
    y = [b.new_var(c.lower, c.upper, c.integer, c.name) for c in model.columns]
    for row in model.rows:
        b.add_linear_constraint(_sum(row.terms, y), row.lower, row.upper, row.name)
    (b.maximize if model.maximize else b.minimize)(_sum(_costs(model), y) + model.constant)
    (folder / "builder.lp").write_text(b.export_to_lp_string())
    (folder / "builder.mps").write_text(b.export_to_mps_string())


def gurobipy(model: Model, folder: Path) -> None:
    import gurobipy as gp

    with gp.Env(params={"OutputFlag": 0}) as env, gp.Model("plant", env) as m:
        x = []
        for c in model.columns:
            kind = "B" if c.binary else "I" if c.integer else "S" if c.semi else "C"
            x.append(m.addVar(c.lower, c.upper, vtype=kind, name=c.name))
        sense = gp.GRB.MAXIMIZE if model.maximize else gp.GRB.MINIMIZE
        m.setObjective(_sum(_costs(model), x) + model.constant, sense)
        for row in model.rows:
            body = _sum(row.terms, x)
            if row.indicator:
                switch, value = row.indicator
                m.addConstr((x[switch] == value) >> (body <= row.upper), row.name)
            elif _is_range(row):
                m.addRange(body, row.lower, row.upper, row.name)
            else:
                for name, side in _sides(row, body):
                    m.addConstr(side, name)
        for width, members in model.sets:
            m.addSOS(width, [x[j] for j in members])
        m.write(str(folder / "plain.lp"))
        m.write(str(folder / "plain.mps"))
        for own, usual in (("rlp", "lp"), ("rew", "mps")):
            m.write(str(folder / f"renamed.{own}"))
            (folder / f"renamed.{own}").rename(folder / f"renamed.{usual}")


def docplex(model: Model, folder: Path) -> None:
    from docplex.mp.model import Model as Docplex

    with Docplex("plant") as m:
        x = []
        for c in model.columns:
            lower, upper = max(c.lower, -m.infinity), min(c.upper, m.infinity)
            if c.binary:
                x.append(m.binary_var(c.name))
                x[-1].lb, x[-1].ub = lower, upper
            else:
                make = m.integer_var if c.integer else m.continuous_var
                x.append((m.semicontinuous_var if c.semi else make)(lower, upper, c.name))
        m.set_objective("max" if model.maximize else "min", _sum(_costs(model), x) + model.constant)
        for row in model.rows:
            body = _sum(row.terms, x)
            if row.indicator:
                m.add_indicator(x[row.indicator[0]], body <= row.upper, row.indicator[1], row.name)
            elif _is_range(row):
                m.add_range(row.lower, body, row.upper, row.name)
            else:
                for name, side in _sides(row, body):
                    m.add_constraint(side, name)
        for width, members in model.sets:
            m.add_sos([x[j] for j in members], width)
        m.export_as_lp(str(folder / "plain.lp"))
        m.export_as_lp(str(folder / "hidden.lp"), hide_user_names=True)
        m.export_as_mps(str(folder / "plain.mps"))
        engine = m.get_cplex()
        for silence in (engine.set_warning_stream, engine.set_results_stream):
            silence(None)
        engine.write(str(folder / "cplex.lp"))
        engine.write(str(folder / "renamed.lp"), "rlp")
        engine.write(str(folder / "renamed.mps"), "rew")


def pyomo(model: Model, folder: Path) -> None:
    import pyomo.environ as pyo

    m = pyo.ConcreteModel("plant")
    x = []
    for c in model.columns:
        domain = pyo.Binary if c.binary else pyo.Integers if c.integer else pyo.Reals
        x.append(pyo.Var(domain=domain, bounds=(_finite(c.lower), _finite(c.upper))))
        m.add_component(c.name, x[-1])
    m.goal = pyo.Objective(
        expr=_sum(_costs(model), x) + model.constant,
        sense=pyo.maximize if model.maximize else pyo.minimize,
    )
    for row in model.rows:
        sides = (_finite(row.lower), _sum(row.terms, x), _finite(row.upper))
        m.add_component(row.name, pyo.Constraint(expr=sides))
    for width, members in model.sets:
        weighted = ([x[j] for j in members], list(range(1, len(members) + 1)))
        m.ordered = pyo.SOSConstraint(rule=lambda _, weighted=weighted: weighted, sos=width)
    for flavour, symbolic in (("plain", False), ("symbolic", True)):
        options = {"symbolic_solver_labels": symbolic}
        m.write(str(folder / f"{flavour}.lp"), io_options=options)
        m.write(str(folder / f"{flavour}.mps"), io_options=options)
    m.write(str(folder / "first.lp"), format="lp_v1")


def _run(folder: Path, *command: str) -> None:
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)


def _glpk_bounds(lower: float, upper: float) -> str:
    if lower == upper:
        return f"s {lower}"
    if lower == -inf:
        return "f" if upper == inf else f"u {upper}"
    return f"l {lower}" if upper == inf else f"d {lower} {upper}"


def _one_word(name: str) -> str:
    return name.replace(" ", "_")


def glpk(model: Model, folder: Path) -> None:
    """Hands the model to glpsol in GLPK's own format, which has no defaults to misread."""
    entries = sum(len(row.terms) for row in model.rows)
    sense = "max" if model.maximize else "min"
    lines = [f"p mip {sense} {len(model.rows)} {len(model.columns)} {entries}", "n p plant"]
    lines.append(f"a 0 0 {model.constant}")
    for j, c in enumerate(model.columns, 1):
        lines.append(f"j {j} {'i' if c.integer else 'c'} {_glpk_bounds(c.lower, c.upper)}")
        lines += [f"n j {j} {_one_word(c.name)}", f"a 0 {j} {c.cost}"]
    for i, row in enumerate(model.rows, 1):
        lines += [f"i {i} {_glpk_bounds(row.lower, row.upper)}", f"n i {i} {_one_word(row.name)}"]
        lines += [f"a {i} {j + 1} {a}" for j, a in row.terms.items()]
    (folder / "input").write_text("\n".join([*lines, "e o f", ""]))
    outputs = ["--wlp", "plain.lp", "--wmps", "fixed.mps", "--wfreemps", "free.mps"]
    _run(folder, "glpsol", "--glp", "input", "--check", *outputs)


def lp_solve(model: Model, folder: Path) -> None:
    """Hands the model to lp_solve as free MPS in which every bound is stated."""
    names = [_one_word(c.name) for c in model.columns]
    rows = [(_one_word(row.name), row) for row in model.rows]
    lines = ["NAME plant", "OBJSENSE", " MAX" if model.maximize else " MIN", "ROWS", " N R0"]
    for name, row in rows:
        lines.append(
            f" {'E' if row.lower == row.upper else 'G' if row.lower > -inf else 'L'} {name}"
        )
    lines.append("COLUMNS")
    for j, c in enumerate(model.columns):
        entries = [f" {names[j]} R0 {c.cost}"]
        entries += [f" {names[j]} {name} {row.terms[j]}" for name, row in rows if j in row.terms]
        marked = [" M 'MARKER' 'INTORG'", *entries, " M 'MARKER' 'INTEND'"]
        lines += marked if c.integer else entries
    lines += ["RHS", f" RHS R0 {model.constant}"]
    lines += [f" RHS {name} {row.lower if row.lower > -inf else row.upper}" for name, row in rows]
    lines.append("RANGES")
    lines += [f" RGS {name} {row.upper - row.lower}" for name, row in rows if _is_range(row)]
    lines.append("BOUNDS")
    for name, c in zip(names, model.columns, strict=True):
        lines.append(f" LO BND {name} {max(c.lower, -1e30)}")
        lines.append(f" {'SC' if c.semi else 'UP'} BND {name} {min(c.upper, 1e30)}")
    for width, members in model.sets:
        lines += ["SOS", f" S{width} SOS ordered 1"]
        lines += [f" SOS {names[j]} {k + 1}" for k, j in enumerate(members)]
    (folder / "input").write_text("\n".join([*lines, "ENDATA", ""]))
    read = ["lp_solve", "-parse_only", "-fmps", "input"]
    _run(folder, *read, "-wlp", "plain.lp", "-wmps", "fixed.mps", "-wfmps", "free.mps")
    _run(folder, *read, "-nonames", "-wlp", "renamed.lp", "-wmps", "renamed.mps")


@dataclass(frozen=True)
class Writer:
    write: Callable[[Model, Path], None]
    features: frozenset[str] = frozenset()


WRITERS = {
    "python-mip": Writer(python_mip, frozenset({"sos"})),
    "pulp": Writer(pulp, frozenset({"sos"})),
    "or-tools": Writer(or_tools),
    "gurobipy": Writer(gurobipy, frozenset({"sos", "semi", "indicator"})),
    "docplex": Writer(docplex, frozenset({"sos", "semi", "indicator"})),
    "pyomo": Writer(pyomo, frozenset({"sos"})),
    "glpk": Writer(glpk),
    "lp_solve": Writer(lp_solve, frozenset({"sos", "semi"})),
}


if __name__ == "__main__":
    name, target, *seeds = sys.argv[1:]
    for seed in seeds:
        place = Path(target, seed)
        place.mkdir(parents=True)
        WRITERS[name].write(generate(int(seed), WRITERS[name].features), place)
