"""One model for each feature. Each fills a block and gives it a `cost` to minimise."""

import pyomo.environ as pyo
import pytest
from pyomo.gdp import Disjunct, Disjunction
from support import TOLERANCE, has_hull, pyomo_optimum, solve_together, violations

BUILDERS = {}
OPTIMA = {}


def optimum(value):
    def register(build):
        BUILDERS[build.__name__] = build
        OPTIMA[build.__name__] = value
        return build

    return register


def choice(block, x, *floors, xor=True):
    """Adds a disjunction whose disjunct `d[i]` demands x >= floors[i]."""
    block.d = Disjunct(range(len(floors)))
    for disjunct, floor in zip(block.d.values(), floors, strict=True):
        disjunct.floor = pyo.Constraint(expr=x >= floor)
    block.pick = Disjunction(expr=list(block.d.values()), xor=xor)


def flat(m, xor=True):
    m.x = pyo.Var(bounds=(0, 10))
    m.cost = pyo.Expression(expr=m.x)
    choice(m, m.x, 2, 5, 7, xor=xor)


def nested(m):
    """As `flat`, with two children under the dearest disjunct, which is false unless forced."""
    flat(m)
    choice(m.d[2], m.x, 8, 9)
    return m.d[2].d


@optimum(9)
def indexed_disjunctions(m):
    length = {"a b": 2, "c,d": 3, 1: 4}
    m.start = pyo.Var(list(length), bounds=(0, 20))
    m.cost = pyo.Var(bounds=(0, 30))
    m.end = pyo.Constraint(list(length), rule=lambda m, j: m.start[j] + length[j] <= m.cost)
    m.order = Disjunction(
        [("a b", "c,d"), ("a b", 1), ("c,d", 1)],
        rule=lambda m, i, j: [
            [m.start[i] + length[i] <= m.start[j]],
            [m.start[j] + length[j] <= m.start[i]],
        ],
    )


@optimum(-1)
def inclusive_disjunction(m):
    flat(m, xor=False)
    m.cost = m.x - 2 * m.d[0].binary_indicator_var - 4 * m.d[1].binary_indicator_var


@optimum(9.5)
def three_levels(m):
    children = nested(m)
    choice(children[1], m.x, 9.5, 10)
    m.force = pyo.LogicalConstraint(expr=m.d[2].indicator_var & children[1].indicator_var)


@optimum(-38)
def children_of_a_false_parent_are_free(m):
    children = nested(m)
    m.cost = m.x - 20 * sum(child.binary_indicator_var for child in children.values())


@optimum(2)
def logic_on_a_child_does_not_force_its_parent(m):
    children = nested(m)
    m.rule = pyo.LogicalConstraint(expr=children[1].indicator_var)


@optimum(2)
def a_fixed_child_does_not_force_its_parent(m):
    nested(m)[1].indicator_var.fix(True)


@optimum(9)
def a_fixed_child_binds_under_a_true_parent(m):
    nested(m)[1].indicator_var.fix(True)
    m.d[2].indicator_var.fix(True)


@optimum(2)
def a_child_is_free_in_its_parents_sibling(m):
    children = nested(m)
    m.d[0].rule = pyo.Constraint(expr=children[0].binary_indicator_var == 1)


@optimum(9)
def a_child_seen_from_outside_is_itself_under_a_true_parent(m):
    children = nested(m)
    m.rule = pyo.LogicalConstraint(expr=m.d[2].indicator_var & ~children[0].indicator_var)


@optimum(5)
def bounds_on_indicators(m):
    nested(m)[0].binary_indicator_var.setlb(1)
    m.d[0].binary_indicator_var.setub(0)


@optimum(7)
def logic_inside_disjuncts(m):
    flat(m)
    m.y = pyo.BooleanVar(range(3))
    m.d[0].rule = pyo.LogicalConstraint(expr=pyo.atleast(2, m.y))
    m.d[1].rule = pyo.LogicalConstraint(expr=m.y[0].equivalent_to(m.y[1]) & ~m.y[2])
    m.one = pyo.LogicalConstraint(expr=pyo.exactly(1, m.y))


@optimum(7)
def one_negation_in_two_disjuncts(m):
    flat(m)
    m.y = pyo.BooleanVar()
    m.y.fix(True)
    m.d[0].rule = pyo.LogicalConstraint(expr=~m.y)
    m.d[1].rule = pyo.LogicalConstraint(expr=~m.y)


@optimum(2)
def a_nested_row_that_always_holds(m):
    children = nested(m)
    children[0].slack = pyo.Constraint(expr=m.x <= 30)
    children[0].indicator_var.fix(False)


@optimum(7)
def counts_out_of_range(m):
    flat(m)
    m.y = pyo.BooleanVar(range(2))
    m.d[0].rule = pyo.LogicalConstraint(expr=pyo.atleast(3, m.y))
    m.d[1].rule = pyo.LogicalConstraint(expr=pyo.atmost(-1, m.y))
    m.d[2].rule = pyo.LogicalConstraint(expr=pyo.atmost(3, m.y) & pyo.atleast(-1, m.y))


@optimum(6)
def booleans_tied_to_indicators_and_binaries(m):
    flat(m)
    m.y = pyo.BooleanVar(range(4))
    m.z = pyo.Var(domain=pyo.Binary)
    for i in range(3):
        m.y[i].associate_binary_var(m.d[i].binary_indicator_var)
    m.y[3].associate_binary_var(m.z)
    m.rule = pyo.LogicalConstraint(expr=~m.y[0] & m.y[1].implies(m.y[3]))
    m.cost = m.x + m.z


@optimum(7)
def a_fixed_boolean_in_logic_fixes_its_indicator(m):
    flat(m)
    m.y = pyo.BooleanVar()
    m.y.associate_binary_var(m.d[2].binary_indicator_var)
    m.y.fix(True)
    m.rule = pyo.LogicalConstraint(expr=m.y | m.d[0].indicator_var)


@optimum(15)
def fixed_variables(m):
    flat(m)
    m.price = pyo.Var(bounds=(0, 5))
    m.price.fix(3)
    m.d[0].cheap = pyo.Constraint(expr=m.price <= 2)
    m.rounded = pyo.Constraint(expr=0.1 * m.price == 0.3)
    m.cost = m.price * m.x


@optimum(14)
def mutable_parameters(m):
    flat(m)
    m.p = pyo.Param(mutable=True, initialize=1)
    m.w = pyo.Var(bounds=(m.p, 10))
    m.d[0].more = pyo.Constraint(expr=m.x / m.p >= m.p + 1)
    m.y = pyo.BooleanVar(range(2))
    m.count = pyo.LogicalConstraint(expr=pyo.exactly(m.p, m.y))
    m.cost = m.p * m.x + m.w + m.p
    m.p = 2


@optimum(2.3)
def bounds_that_cross_by_rounding(m):
    flat(m)
    m.p = pyo.Param(mutable=True, initialize=0.1)
    m.w = pyo.Var(bounds=(3 * m.p, 0.3))
    m.row = pyo.Constraint(expr=(3 * m.p, m.w, 0.3))
    m.cost = m.x + m.w


@optimum(5)
def deactivated_parts(m):
    flat(m)
    m.d[0].deactivate()
    m.d[0].square = pyo.Constraint(expr=m.x**2 <= 1)
    m.rows = pyo.Constraint([1, 9], rule=lambda m, i: m.x >= i)
    m.rule = pyo.LogicalConstraint(expr=m.d[2].indicator_var)
    m.other = pyo.Objective(expr=-m.x)
    m.block = pyo.Block()
    choice(m.block, m.x, 8, 9)
    m.spare = Disjunction(expr=[[m.x >= 8], [m.x >= 9]])
    for part in m.rows[9], m.rule, m.other, m.block, m.spare:
        part.deactivate()


@optimum(0)
def children_of_a_deactivated_parent_are_free(m):
    children = nested(m)
    m.d[2].deactivate()
    m.cost = m.x - sum(child.binary_indicator_var for child in children.values())


@optimum(5)
def a_parent_whose_children_are_all_deactivated_is_false(m):
    flat(m)
    choice(m.d[0], m.x, 3, 4)
    m.d[0].d.deactivate()


@optimum(6)
def domains_blocks_and_references(m):
    flat(m)
    m.n = pyo.Var(domain=pyo.RangeSet(1, 4))
    m.on = pyo.Var(domain=pyo.Binary, bounds=(1, None))
    m.d[0].inner = pyo.Block()
    m.d[0].inner.row = pyo.Constraint(expr=pyo.inequality(2.5, m.n, 9))
    m.row = pyo.Constraint(expr=m.n <= m.x + 1)
    m.again = pyo.Reference(m.row)
    m.BigM = pyo.Suffix(direction=pyo.Suffix.LOCAL)
    m.BigM[None] = 100
    m.cost = m.x + m.n + m.on


@pytest.fixture(scope="module")
def solved():
    model, result = solve_together(BUILDERS)
    assert result["status"] == "optimal"
    assert result["objective"] == pytest.approx(pyo.value(model.objective))
    return model.part


@pytest.mark.parametrize("name", BUILDERS)
def test_pyomo_and_gdp4j_agree(solved, name):
    expected = pytest.approx(OPTIMA[name], abs=TOLERANCE)
    assert violations(solved[name]) == []
    assert pyo.value(solved[name].cost) == expected
    assert pyomo_optimum(BUILDERS[name], "gdp.bigm") == expected
    if has_hull(solved[name]):
        assert pyomo_optimum(BUILDERS[name], "gdp.hull") == expected


def test_children_of_a_false_parent_load_as_false_unless_used_outside(solved):
    def children(name):
        return [child.indicator_var.value for child in solved[name].d[2].d.values()]

    assert children("a_nested_row_that_always_holds") == [False, False]
    assert children("logic_on_a_child_does_not_force_its_parent") == [False, True]
