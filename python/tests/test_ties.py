"""Every way in which associate_binary_var can tie a BooleanVar."""

import re

import pyomo.environ as pyo
import pytest
from pyomo.gdp import Disjunct, Disjunction
from support import solve_together

from gdp4j_pyomo import Gdp4jError, export, load


def choice(m):
    """The cheap disjunct is chosen unless something forces the dear one."""
    m.x = pyo.Var(bounds=(0, 10))
    m.cost = pyo.Expression(expr=m.x)
    m.cheap, m.dear = Disjunct(), Disjunct()
    m.cheap.floor = pyo.Constraint(expr=m.x >= 2)
    m.dear.floor = pyo.Constraint(expr=m.x >= 5)
    m.pick = Disjunction(expr=[m.cheap, m.dear])
    m.y = pyo.BooleanVar()
    m.between = pyo.BooleanVar()
    return m


def through_a_binary(m):
    m.b = pyo.Var(domain=pyo.Binary)
    m.same = pyo.Constraint(expr=m.b == m.dear.binary_indicator_var)
    return m.b


def through_a_tied_boolean(m):
    m.between.associate_binary_var(m.dear.indicator_var)
    return m.between


def through_an_equivalent_boolean(m):
    m.same = pyo.LogicalConstraint(expr=m.between.equivalent_to(m.dear.indicator_var))
    return m.between


TARGETS = {
    "indicator_var": lambda m: m.dear.indicator_var,
    "binary_indicator_var": lambda m: m.dear.binary_indicator_var,
    "binary": through_a_binary,
    "tied boolean": through_a_tied_boolean,
    "equivalent boolean": through_an_equivalent_boolean,
}
# What is done with y, and whether the dear disjunct is then true.
USES = {
    "pass": False,
    "m.y.value = True": False,
    "m.dear.deactivate()": False,
    "m.least = pyo.Constraint(expr=m.dear.binary_indicator_var >= 1)": True,
    "m.dear.indicator_var.fix(True)": True,
    "m.rule = pyo.LogicalConstraint(expr=m.y)": True,
    "m.cheap.rule = pyo.LogicalConstraint(expr=m.y)": True,
    "m.y.fix(True); m.rule = pyo.LogicalConstraint(expr=m.y | m.cheap.indicator_var)": True,
}
CASES = [(target, use) for target in TARGETS for use in USES]


def build(m, target, use):
    choice(m).y.associate_binary_var(TARGETS[target](m))
    exec(use, {"m": m, "pyo": pyo})
    return m


@pytest.fixture(scope="module")
def solved():
    builders = {i: lambda m, case=case: build(m, *case) for i, case in enumerate(CASES)}
    return solve_together(builders)[0].part


@pytest.mark.parametrize(("target", "use"), CASES)
def test_a_tied_boolean_is_loaded_as_its_disjunct(solved, target, use):
    m = solved[CASES.index((target, use))]
    assert m.y.value is m.dear.indicator_var.value is USES[use]
    assert m.x.value == pytest.approx(5 if USES[use] else 2)


@pytest.mark.parametrize("target", TARGETS)
def test_fixing_a_boolean_that_no_logic_uses_is_not_ignored(target, tmp_path):
    with pytest.raises(Gdp4jError, match=r"^y: it is fixed, but"):
        export(build(pyo.ConcreteModel(), target, "m.y.fix(True)"), tmp_path / "model.json")


@pytest.mark.parametrize(
    ("tie", "message"),
    [
        ("m.between.associate_binary_var(m.y); t = m.between", "y: y is tied to itself"),
        ("t = m.many = pyo.Var([1, 2], domain=pyo.Binary)", "y: y is tied to many, which is not"),
        ("t = m.dear", "y: y is tied to dear, which is not"),
    ],
)
def test_a_tie_to_no_single_variable_is_refused(tie, message, tmp_path):
    m = choice(pyo.ConcreteModel())
    exec(tie + "; m.y.associate_binary_var(t)", {"m": m, "pyo": pyo})
    with pytest.raises(Gdp4jError, match="^" + re.escape(message)):
        export(m, tmp_path / "model.json")


def test_a_boolean_outside_the_exported_block_follows_and_is_cleared():
    m = pyo.ConcreteModel()
    m.b = pyo.Block()
    m.y = pyo.BooleanVar()
    m.y.associate_binary_var(choice(m.b).dear.indicator_var)
    load(m.b, {"status": "optimal", "values": {"b.x": 5, "b.cheap": False, "b.dear": True}})
    assert m.y.value is True
    load(m.b, {"status": "infeasible", "values": None})
    assert m.y.value is None


def test_no_binary_is_added_after_logical_to_linear():
    m = choice(pyo.ConcreteModel())
    pyo.TransformationFactory("core.logical_to_linear").apply_to(m)
    before = list(m.component_map())
    load(m, {"status": "optimal", "values": {"x": 5, "cheap": False, "dear": True}})
    assert list(m.component_map()) == before
