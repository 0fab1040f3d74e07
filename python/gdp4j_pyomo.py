"""Exports a linear Pyomo.GDP model to gdp4j's JSON, and loads the solution back into it.

Copy this file next to your model. It needs only Pyomo; the manual is gdp4j's docs/pyomo.md.
"""

from __future__ import annotations

import json
import math
import numbers
import os
import subprocess
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pyomo.environ as pyo
from pyomo.common.errors import PyomoException
from pyomo.core import expr
from pyomo.core.base.block import BlockData
from pyomo.core.base.component import ActiveComponent
from pyomo.core.staleflag import StaleFlagManager
from pyomo.gdp import Disjunct, Disjunction
from pyomo.gdp.disjunct import DisjunctData
from pyomo.repn import generate_standard_repn

__all__ = ["Gdp4jError", "export", "load", "solve"]

_Json = dict[str, Any]

_ROUNDING = 1e-7  # by how much constants may miss each other, as in HiGHS; gdp compares exactly
_TOLERANCE = 1e-5  # for fixed values, which may be left by an earlier solve

_COMPLAINTS = ValueError, TypeError, AttributeError, ArithmeticError, RuntimeError, PyomoException

_CONNECTIVES = {
    expr.NotExpression: "not",
    expr.AndExpression: "and",
    expr.OrExpression: "or",
    expr.ImplicationExpression: "implies",
    expr.EquivalenceExpression: "iff",
    expr.XorExpression: "xor",
}
_COUNTS = {
    expr.AtLeastExpression: "atleast",
    expr.AtMostExpression: "atmost",
    expr.ExactlyExpression: "exactly",
}


class Gdp4jError(Exception):
    """A model or a solution was refused, or the gdp command failed."""


def export(model: BlockData, path: str | os.PathLike[str]) -> None:
    """Writes the active part of `model` as a model file. A refused model writes nothing."""
    Path(path).write_text(_Translation(model).text(), encoding="utf-8")


def load(model: BlockData, solution: Mapping[str, Any] | str | os.PathLike[str]) -> dict[str, Any]:
    """Loads the output of `gdp solve --json`, parsed or as a file's path, and returns it.

    If it holds no solution, the exported variables become None. If its names are not those that
    `model` exports now, it is refused and nothing changes.
    """
    if isinstance(solution, Mapping):
        return _Translation(model).load(dict(solution))
    with _blame(solution):
        result = json.loads(Path(solution).read_bytes())
    return _Translation(model).load(result)


def solve(model: BlockData, *flags: str, command: str | os.PathLike[str] = "gdp") -> dict[str, Any]:
    """Exports `model`, runs `command solve` with `flags`, then loads and returns the result."""
    translation = _Translation(model)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.json")
        path.write_text(translation.text(), encoding="utf-8")
        # A Path drops its leading "./", and would then be looked for on the PATH.
        program = command if isinstance(command, str) else os.path.abspath(command)
        try:
            run = subprocess.run([program, "solve", path, "--json", *flags], capture_output=True)
        except OSError as error:
            raise Gdp4jError(f"cannot run {command}: {error}; pass gdp as command=") from error
    if run.returncode != 0:
        message = run.stderr.decode(errors="replace").strip()
        raise Gdp4jError(f"{command} exited with status {run.returncode}: {message}")
    with _blame(f"the output of {command}"):
        result = json.loads(run.stdout)
    return translation.load(result)


@dataclass
class _Scope:
    """The model or one of its disjuncts, as the JSON object that receives its contents."""

    body: _Json
    parent: _Scope | None = None

    def add(self, key: str, entry: object) -> None:
        self.body.setdefault(key, []).append(entry)

    def require(self, formula: object, truth: bool = True) -> None:
        self.add("logic", {"formula": formula if truth else ["not", formula]})

    def within(self, other: _Scope) -> bool:
        return self is other or (self.parent is not None and self.parent.within(other))


class _Translation:
    """A model's JSON document, and the Pyomo variable behind each of its names."""

    def __init__(self, model: BlockData) -> None:
        if not (isinstance(model, BlockData) and model.parent_component().is_constructed()):
            raise Gdp4jError("expected a ConcreteModel, an instance or one block of one")
        if not model.active:
            raise Gdp4jError(f"{model.name}: it is deactivated")
        self.model = model
        self.root = _Scope({"format": "gdp", "version": 1, "name": model.name})
        # Pyomo's variables cannot be hashed, so components are keyed by id().
        self.names: dict[int, str] = {}
        self.taken: set[str] = set()
        self.columns: dict[int, tuple[Any, str]] = {}  # a variable, and the name of its value
        self.found: dict[int, tuple[Any, _Scope]] = {}  # an active component, and where it is
        self.disjuncts: dict[int, tuple[_Scope, _Scope]] = {}  # around it, and its own
        self.in_logic: dict[int, Any] = {}
        self.kinds: dict[int, str] = {}  # by domain
        self.subexpressions: dict[int, Any] = {}

        # The tree comes first, since a row may use the indicator of a later disjunct.
        self.walk(model, self.root)
        excused = {id(d) for each in self.every(Disjunction) for d in each.disjuncts}
        for item, scope in self.found.values():
            with _blame(item):
                if item.ctype is pyo.Constraint:
                    scope.add("constraints", self.row(item, scope))
                elif item.ctype is pyo.LogicalConstraint:
                    formula = self.formula(item.expr, scope)
                    scope.add("logic", {"name": self.name(item), "formula": formula})
                elif item.ctype is pyo.Objective:
                    self.objective(item, scope)
                elif item.ctype is Disjunct:
                    self.check_placed(item, scope, id(item) in excused)
        for boolean in [*self.every(pyo.BooleanVar), *self.in_logic.values()]:
            with _blame(boolean):
                self.check_tie(boolean)

    def text(self) -> str:
        return json.dumps(self.root.body, allow_nan=False) + "\n"

    def every(self, ctype: type) -> Any:
        return self.model.component_data_objects(ctype, descend_into=(pyo.Block, Disjunct))

    def name(self, item: Any) -> str:
        if id(item) not in self.names:
            name = self.names[id(item)] = item.name
            if name in self.taken:
                raise ValueError(f"two different components are named {name}")
            self.taken.add(name)
        return self.names[id(item)]

    def walk(self, block: Any, scope: _Scope) -> None:
        for component in block.component_objects(active=True, descend_into=False):
            # As for Pyomo's writers, what cannot be deactivated constrains nothing by being there.
            if isinstance(component, ActiveComponent) and component.ctype is not pyo.Suffix:
                for item in component.values() if component.is_indexed() else [component]:
                    if item.active:
                        with _blame(item):
                            self.visit(item, scope)

    def visit(self, item: Any, scope: _Scope) -> None:
        if id(item) in self.found:
            if self.found[id(item)][1] is not scope and item.ctype is not Disjunct:
                raise ValueError("a Reference puts it both inside and outside a disjunct")
            return
        self.found[id(item)] = item, scope
        if item.ctype is pyo.Block:
            self.walk(item, scope)
        elif item.ctype is Disjunction:
            self.disjunction(item, scope)
        elif item.ctype not in (pyo.Constraint, pyo.LogicalConstraint, pyo.Objective, Disjunct):
            raise ValueError(f"gdp4j has no {item.ctype.__name__}; transform or deactivate it")

    def disjunction(self, item: Any, scope: _Scope) -> None:
        if not item.disjuncts:
            raise ValueError("it has no disjuncts")
        bodies = []
        for disjunct in item.disjuncts:
            binary = disjunct.binary_indicator_var
            if not disjunct.active:
                if not binary.fixed or _truth(binary):
                    raise ValueError(f"{disjunct.name} is deactivated but not fixed to False")
                continue
            if id(disjunct) in self.disjuncts:
                raise ValueError(f"{disjunct.name} is already in a disjunction")
            inner = _Scope({"name": self.name(disjunct)}, scope)
            self.disjuncts[id(disjunct)] = scope, inner
            bodies.append(inner.body)
            if binary.fixed:
                scope.require(self.name(disjunct), _truth(binary))
            else:
                self.columns[id(binary)] = binary, self.name(disjunct)
                if (truth := _bounded_to(binary)) is not None:
                    self.root.require(self.indicator(disjunct, self.root), truth)
            self.walk(disjunct, inner)
        if bodies:
            entry = {"name": self.name(item), "exclusive": bool(item.xor), "disjuncts": bodies}
            scope.add("disjunctions", entry)
        else:
            scope.require(False)

    def check_placed(self, disjunct: Any, declared: _Scope, excused: bool) -> None:
        """Refuses a disjunct that Pyomo would leave out though its author may count on it."""
        binary = disjunct.binary_indicator_var
        if id(disjunct) in self.disjuncts:
            if not self.disjuncts[id(disjunct)][0].within(declared):
                raise ValueError(f"it is in {declared.body['name']}, but its disjunction is not")
        elif _truth(binary) if binary.fixed else not excused:
            raise ValueError("it is in no active disjunction; deactivate it, or make it a Block")

    def check_tie(self, boolean: Any) -> None:
        """Refuses a fixed Boolean whose binary Pyomo would overwrite, or would leave free."""
        if not boolean.fixed or (binary := boolean.get_associated_binary()) is None:
            return
        if binary.fixed:
            if boolean.value is not None and _truth(binary) != boolean.value:
                raise ValueError(f"it and its binary {binary.name} are fixed to different values")
        elif id(binary) in self.columns and id(boolean) not in self.in_logic:
            raise ValueError(f"it is fixed, but its binary {binary.name} is not; fix that too")

    def objective(self, item: Any, scope: _Scope) -> None:
        if scope is not self.root:
            raise ValueError("an objective cannot be inside a disjunct")
        if "objective" in scope.body:
            raise ValueError("it is a second active objective; deactivate all but one")
        terms, constant = self.linear(item.expr, scope)
        sense = "min" if item.is_minimizing() else "max"
        scope.body["objective"] = {"sense": sense, "terms": terms, "constant": constant}

    def row(self, item: Any, scope: _Scope) -> _Json:
        lower, body, upper = item.to_bounded_expression(evaluate_bounds=True)
        terms, constant = self.linear(body, scope)
        sides = _sides(lower, upper, constant)
        if not terms:
            sides = {side: rest if abs(rest) > _ROUNDING else 0 for side, rest in sides.items()}
        return {"name": self.name(item), "terms": terms, **sides}

    def linear(self, body: Any, scope: _Scope) -> tuple[dict[str, float], float]:
        # Variables whose coefficient is 0 are declared too, so that `body` has a value afterwards.
        names = {}
        for variable in expr.identify_variables(body, named_expression_cache=self.subexpressions):
            if variable.ctype is not pyo.Var:
                raise ValueError(f"{variable.name} is not a Var")
            if variable.fixed:
                _check_fixed(variable)
            else:
                names[id(variable)] = self.column(variable, scope)
        form = generate_standard_repn(body, quadratic=False)
        if not form.is_linear():
            raise ValueError(f"it is not linear: {str(form.nonlinear_expr)[:200]}")
        pairs = zip(form.linear_vars, form.linear_coefs, strict=True)
        terms = {names[id(variable)]: _finite(coefficient) for variable, coefficient in pairs}
        return terms, _finite(form.constant)

    def column(self, variable: Any, scope: _Scope) -> str:
        """The name that stands in `scope` for an unfixed Var."""
        if _is_indicator(variable):
            return self.indicator(variable.parent_block(), scope)
        if id(variable) not in self.columns:
            self.columns[id(variable)] = variable, self.name(variable)
            entry = {"name": self.name(variable), "type": self.kind(variable)}
            self.root.add("variables", entry | _sides(variable.lb, variable.ub))
        return self.name(variable)

    def kind(self, variable: Any) -> str:
        domain = variable.domain
        if id(domain) not in self.kinds:
            start, end, step = domain.get_interval()
            if step == 0:
                self.kinds[id(domain)] = "continuous"
            elif step == 1 and not (start or end or 0) % 1:
                self.kinds[id(domain)] = "binary" if (start, end) == (0, 1) else "integer"
            else:
                raise ValueError(f"the domain of {variable} is no interval of reals or integers")
        return self.kinds[id(domain)]

    def indicator(self, disjunct: Any, scope: _Scope) -> str:
        """The Boolean that stands in `scope` for a disjunct's unfixed indicator.

        Under a false parent gdp4j makes a disjunct false, while Pyomo leaves its indicator free.
        Only what is outside the parent can tell, and gets a Boolean of its own that equals the
        disjunct while the parent is true.
        """
        around, inner = self.disjuncts.get(id(disjunct), (None, None))
        if around and scope.within(around):
            return self.name(disjunct)
        declared = id(disjunct.indicator_var) in self.names
        free = self.name(disjunct.indicator_var)
        if not declared:
            self.root.add("booleans", free)
            binary = disjunct.binary_indicator_var
            self.columns[id(binary)] = binary, free
            if (truth := _bounded_to(binary)) is not None:
                self.root.require(free, truth)
            if around and inner:
                inner.require(free)
                around.require(["implies", free, self.name(disjunct)])
        return free

    def formula(self, node: Any, scope: _Scope) -> Any:
        if type(node) in _CONNECTIVES:
            return [_CONNECTIVES[type(node)], *(self.formula(arg, scope) for arg in node.args)]
        if type(node) in _COUNTS:
            count, *args = node.args
            if not pyo.is_fixed(count) or _finite(pyo.value(count)) % 1:
                raise ValueError(f"the count {count} is not a fixed whole number")
            parts = [self.formula(arg, scope) for arg in args]
            return [_COUNTS[type(node)], int(pyo.value(count)), *parts]
        if getattr(node, "ctype", None) is pyo.BooleanVar:
            return self.boolean(node, scope)
        if pyo.is_potentially_variable(node):
            raise ValueError(f"{node} cannot stand in logic; use a disjunct and its indicator_var")
        return _truth(node)

    def boolean(self, variable: Any, scope: _Scope) -> str | bool:
        first = id(variable) not in self.in_logic
        self.in_logic[id(variable)] = variable
        binary = variable.get_associated_binary()
        if binary is not None and binary.fixed:
            return _truth(binary)
        if variable.fixed:
            truth = _truth(variable)
            if first and binary is not None:
                self.equate({self.column(binary, self.root): 1}, int(truth))
            return truth
        if binary is not None and _is_indicator(binary):
            return self.column(binary, scope)
        name = self.name(variable)
        if first:
            self.root.add("booleans", name)
            self.columns[id(variable)] = variable, name
            if binary is not None:
                if not binary.is_binary():
                    raise ValueError(f"{name} is tied to {binary.name}, which is not Binary")
                self.equate({self.column(binary, self.root): 1, name: -1}, 0)
        return name

    def equate(self, terms: dict[str, int], value: int) -> None:
        self.root.add("constraints", {"terms": terms, "lower": value, "upper": value})

    def check_values(self, values: _Json) -> None:
        names = {name for _, name in self.columns.values()}
        names |= {inner.body["name"] for _, inner in self.disjuncts.values()}
        if odd := names ^ values.keys():
            raise ValueError(f"only one of them has {min(odd)}")
        for value in values.values():
            _finite(value)

    def load(self, result: Any) -> _Json:
        if not (isinstance(result, dict) and {"status", "values"} <= result.keys()):
            raise Gdp4jError("the solution is not the output of gdp solve --json")
        solved = result["status"] in ("optimal", "feasible")
        if solved:
            with _blame("the solution is not of this model"):
                self.check_values(dict(result["values"]))
        StaleFlagManager.mark_all_as_stale()
        for variable, name in self.columns.values():
            value = result["values"][name] if solved else None
            if value is not None and variable.ctype is pyo.Var and variable.is_integer():
                value = round(value)
            variable.set_value(value, skip_validation=True)
        for boolean in [*self.every(pyo.BooleanVar), *self.in_logic.values()]:
            binary = boolean.get_associated_binary()
            if binary is None or boolean.fixed or _is_indicator(boolean):
                continue
            if id(binary) in self.columns or binary.fixed:
                boolean.set_value(None if binary.value is None else bool(binary.value > 0.5))
        return result


@contextmanager
def _blame(subject: Any) -> Iterator[None]:
    """Turns a complaint, ours or Pyomo's, into an error that names its subject."""
    try:
        yield
    except _COMPLAINTS as error:
        name = subject.name if hasattr(subject, "ctype") else subject
        raise Gdp4jError(f"{name}: {error}") from error


def _is_indicator(variable: Any) -> bool:
    block = variable.parent_block()
    return isinstance(block, DisjunctData) and (
        variable is block.binary_indicator_var or variable is block.indicator_var
    )


def _bounded_to(binary: Any) -> bool | None:
    """The one value that its bounds leave to an unfixed indicator, if they leave only one."""
    allowed = [truth for truth in (False, True) if _within(binary, truth)]
    if not binary.is_binary() or not allowed:
        raise ValueError(f"{binary} is relaxed, or its bounds leave it no value")
    if binary.get_associated_boolean().fixed:
        raise ValueError(f"{binary} is free though its indicator_var is fixed; use fix()")
    return allowed[0] if len(allowed) == 1 else None


def _finite(number: Any) -> float:
    if not isinstance(number, numbers.Real) or not math.isfinite(number):
        raise ValueError(f"{number} is not a finite number")
    return float(number)


def _sides(lower: Any, upper: Any, constant: float = 0) -> _Json:
    if lower is not None and upper is not None and 0 < lower - upper <= _ROUNDING:
        lower = upper
    sides = {"lower": lower, "upper": upper}
    return {side: _finite(bound - constant) for side, bound in sides.items() if bound is not None}


def _truth(constant: Any) -> bool:
    value = pyo.value(constant, exception=False)
    if value is None or not min(abs(value - 0), abs(value - 1)) <= _TOLERANCE:
        raise ValueError(f"{constant} is fixed to {value}, which is neither true nor false")
    return bool(value > 0.5)


def _check_fixed(variable: Any) -> None:
    # Pyomo takes its M from the bounds even of a fixed variable, and so has no one answer here.
    if variable.value is None or not _within(variable, variable.value):
        raise ValueError(f"{variable} is fixed to {variable.value}, not within {variable.bounds}")


def _within(variable: Any, value: float) -> bool:
    lower, upper = variable.bounds
    below = lower is not None and value < lower - _TOLERANCE
    return not below and (upper is None or value <= upper + _TOLERANCE)
