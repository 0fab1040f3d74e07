"""States a flat GDP for CP-SAT: each row under its Boolean, with no global constraints."""

from typing import Any

from ortools.sat.python import cp_model

Json = dict[str, Any]


class Unfit(Exception):
    """The model is not flat, or has a number that is not whole."""


def whole(number: float | None) -> int:
    if number is None:
        raise Unfit("a variable lacks a bound")
    if number != int(number):
        raise Unfit(f"{number} is not a whole number")
    return int(number)


def items(owner: Json, key: str) -> list[Any]:
    return owner.get(key) or []


class CpSatModel:
    """Every variable becomes an integer, so the caller must know that an optimum is whole."""

    def __init__(self, gdp: Json) -> None:
        self.model = cp_model.CpModel()
        self.columns: dict[str, Any] = {}
        for variable in items(gdp, "variables"):
            self.add_variable(variable)
        disjuncts = [each for one in items(gdp, "disjunctions") for each in one["disjuncts"]]
        for name in items(gdp, "booleans") + [disjunct["name"] for disjunct in disjuncts]:
            self.columns[name] = self.model.new_bool_var(name)

        for row in items(gdp, "constraints"):
            self.add_row(row)
        for proposition in items(gdp, "logic"):
            self.model.add_bool_or([self.reified(proposition["formula"])])
        for disjunction in items(gdp, "disjunctions"):
            self.add_disjunction(disjunction)

        objective = gdp.get("objective") or {}
        self.maximises: bool = objective.get("sense") == "max"
        self.constant: float = objective.get("constant") or 0.0
        costs = {each["name"]: each["cost"] for each in disjuncts if each.get("cost")}
        total = self.linear(objective.get("terms")) + self.linear(costs)
        (self.model.maximize if self.maximises else self.model.minimize)(total)

    def add_variable(self, variable: Json) -> None:
        lower, upper = variable.get("lower"), variable.get("upper")
        if variable.get("type") == "binary":
            lower, upper = max(0, lower or 0), 1 if upper is None else min(1, upper)
        name = variable["name"]
        self.columns[name] = self.model.new_int_var(whole(lower), whole(upper), name)

    def add_disjunction(self, disjunction: Json) -> None:
        literals = [self.columns[disjunct["name"]] for disjunct in disjunction["disjuncts"]]
        if disjunction.get("exclusive") is False:
            self.model.add_bool_or(literals)
        else:
            self.model.add_exactly_one(literals)
        for disjunct, literal in zip(disjunction["disjuncts"], literals, strict=True):
            if items(disjunct, "disjunctions") or items(disjunct, "logic"):
                raise Unfit(f"{disjunct['name']} holds more than rows")
            for row in items(disjunct, "constraints"):
                self.add_row(row).only_enforce_if(literal)

    def add_row(self, row: Json) -> Any:
        lower = cp_model.INT_MIN if row.get("lower") is None else whole(row["lower"])
        upper = cp_model.INT_MAX if row.get("upper") is None else whole(row["upper"])
        return self.model.add_linear_constraint(self.linear(row.get("terms")), lower, upper)

    def linear(self, terms: dict[str, float] | None) -> Any:
        terms = terms or {}
        return cp_model.LinearExpr.weighted_sum(
            [self.columns[name] for name in terms], [whole(value) for value in terms.values()]
        )

    def reified(self, formula: Any) -> Any:
        """Returns a literal that is true just when the formula is. Each operator is a count."""
        if isinstance(formula, bool):
            return self.model.new_constant(int(formula))
        if isinstance(formula, str):
            return self.columns[formula]
        operator, *operands = formula
        k = operands.pop(0) if operator in ("atleast", "atmost", "exactly") else 0
        literals = [self.reified(operand) for operand in operands]
        if operator == "not":
            return ~literals[0]
        if operator in ("implies", "iff"):
            literals[0] = ~literals[0]
        n = len(literals)
        least, most = {
            "and": (n, n),
            "or": (1, n),
            "implies": (1, n),
            "iff": (1, 1),
            "xor": (1, 1),
            "atleast": (k, n),
            "atmost": (0, k),
            "exactly": (k, k),
        }[operator]
        holds = self.model.new_bool_var("")
        count, allowed = cp_model.LinearExpr.sum(literals), cp_model.Domain(least, most)
        self.model.add_linear_expression_in_domain(count, allowed).only_enforce_if(holds)
        self.model.add_linear_expression_in_domain(count, allowed.complement()).only_enforce_if(
            ~holds
        )
        return holds
