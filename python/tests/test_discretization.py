"""Components that pyomo.dae leaves partial are completed, or refused by name."""

import io
import re

import pyomo.environ as pyo
import pytest
from pyomo.dae import ContinuousSet, DerivativeVar, Integral
from pyomo.gdp import Disjunct, Disjunction
from support import solve_together

from gdp4j_pyomo import Gdp4jError, export

# The level h rises from 0 for four hours at a rate dh of up to 9, and should end high. Each text
# limits the rate in the disjunct d, and is followed by the highest level that is then possible.
RATE = "d.rate = Constraint(m.t, rule=lambda d, t: m.dh[t] <= 2)"
LIMITS = {
    RATE: 8,
    RATE + "; discretize('dae.collocation', nfe=2, ncp=3)": 8,
    "d.b = Block(); d.b.rate = Constraint(m.t, rule=lambda b, t: m.dh[t] <= 2)": 8,
    "d.rate = Constraint([2, 3], m.t, rule=lambda d, most, t: m.dh[t] <= most)": 8,
    "d.rate = Constraint(m.t - [0], rule=lambda d, t: m.dh[t] <= 2)": 8,
    "m.rate = Constraint(m.t - [0], rule=lambda m, t: m.dh[t] <= 2)": 8,
    "d.rate = Constraint(m.t, rule=lambda d, t: Constraint.Skip if t == 2 else m.dh[t] <= 2)": 15,
    "d.rate = Constraint(m.t, rule=lambda d, t: m.dh[t] <= 2 if t % 4 else Constraint.Skip)": 15,
    RATE + "; del d.rate[4]": 15,
    RATE + "; d.rate.deactivate()": 36,
    "discretize(); " + RATE + "; d.rate[2].deactivate()": 15,
    "m.rate = Constraint(m.t, rule=lambda m, t: m.dh[t] <= 2); discretize(); del m.rate[2]": 15,
    "d.v = Var(m.t, bounds=(0, 2)); d.e = Expression(m.t, rule=lambda d, t: d.v[t]);"
    "d.rate = Constraint(m.t, rule=lambda d, t: m.dh[t] == d.e[t])": 8,
    "d.b = Block(m.t, rule=lambda b, t: b.add_component('c', Constraint(expr=m.dh[t] <= 2)))": 8,
    "d.pick = Disjunction(expr=[[m.h[0] >= 1], []]); inner = d.pick.disjuncts[1];"
    "inner.rate = Constraint(m.t, rule=lambda d, t: m.dh[t] <= 2)": 8,
    "m.area = Integral([1], m.t, wrt=m.t, rule=lambda m, k, t: k * m.dh[t]);"
    "m.dh[0].fix(0); m.dh[4].fix(0); d.total = Constraint(expr=m.area[1] <= 6)": 6,
    "discretize(); m.area = Integral(m.t, wrt=m.t, rule=lambda m, t: m.dh[t]);"
    "m.dh[0].fix(0); m.dh[4].fix(0); d.total = Constraint(expr=m.area <= 6)": 6,
    "d.on = BooleanVar(m.t); d.rule = LogicalConstraint(m.t, rule=lambda d, t: ~d.on[t]);"
    "discretize(); m.needed = LogicalConstraint(expr=d.on[2] | m.idle.indicator_var)": 0,
}


def build(m, text, **points):
    """Runs `text`, and then the discretization unless the text has done that."""
    m.t = ContinuousSet(bounds=(0, 4), **points)
    m.h = pyo.Var(m.t, bounds=(0, 40))
    m.dh = DerivativeVar(m.h, bounds=(-9, 9))
    m.h[0].fix(0)
    m.cost = pyo.Expression(expr=-m.h[4])
    m.d, m.idle = Disjunct(), Disjunct()
    m.idle.empty = pyo.Constraint(expr=m.h[4] == 0)
    m.mode = Disjunction(expr=[m.d, m.idle])

    def discretize(scheme="dae.finite_difference", nfe=4, **options):
        pyo.TransformationFactory(scheme).apply_to(m, nfe=nfe, **options)

    kinds = ContinuousSet, DerivativeVar, Integral, Disjunct, Disjunction
    names = vars(pyo) | {kind.__name__: kind for kind in kinds}
    exec(text, names | {"m": m, "d": m.d, "discretize": discretize})
    if not m.t.get_changed():
        discretize()
    return m


@pytest.fixture(scope="module")
def solved():
    builders = {i: lambda m, text=text: build(m, text) for i, text in enumerate(LIMITS)}
    builders["given points"] = lambda m: build(m, RATE, initialize=[1])
    return solve_together(builders)[0].part


@pytest.mark.parametrize("text", LIMITS)
def test_the_whole_model_is_solved(solved, text):
    assert solved[list(LIMITS).index(text)].h[4].value == pytest.approx(LIMITS[text], abs=1e-6)


def test_a_set_may_have_points_of_its_own(solved):
    assert solved["given points"].h[4].value == pytest.approx(8)


def test_the_added_rows_are_named_and_leave_the_model_again(tmp_path):
    def described():
        m.pprint(out := io.StringIO())
        return out.getvalue()

    m = build(pyo.ConcreteModel(), RATE)
    before = described()
    export(m, tmp_path / "model.json")
    assert '"d.rate[2.0]"' in (tmp_path / "model.json").read_text()
    assert described() == before


REFUSALS = {
    "d.on = Disjunct(m.t); d.on.deactivate(); d.on[0].activate()": "d.on: it has no member at 1",
    "d.pick = Disjunction(m.t, rule=lambda d, t: [[m.dh[t] <= 1], [m.dh[t] >= 8]])": "d.pick: it",
    "d.v = Var(m.t);"
    "d.curve = Piecewise(m.t, d.v, m.h, pw_pts=[0, 5, 40], f_rule=[0, 1, 9], pw_repn='CC',"
    " pw_constr_type='UB')": "d.curve: it has no member at 1",
    "discretize(); " + RATE + "; del d.rate[2]": "d.rate: it has no member at 2",
    "d.rate = Constraint(m.t, rule=lambda d, t: m.dh[t] <= {0: 1, 4: 2}[t])": "d.rate: its rule",
    "k = 2; d.c = Constraint(m.t, rule=lambda d, t: m.dh[t] <= k); k = 3": "d.c: its rule now",
    "d.c = Constraint(m.t - [0], rule=lambda d, t: m.h[t] <= m.h[m.t.prev(t)])": "d.c: its rule",
    "m.s = ContinuousSet(bounds=(0, 1)); m.area = Integral(m.t, wrt=m.t, rule=lambda m, t: m.h[t]);"
    "d.c = Constraint(expr=m.area <= 1); discretize(wrt=m.t)": "d.c: area lacks the added points",
    "d.s = ContinuousSet(bounds=(0, 1)); d.v = Var(d.s);"
    "d.c = Constraint(d.s, rule=lambda d, s: d.v[s] >= s)": "d.c: d.s is not discretized",
    "d.v = Var(m.t); d.dv = DerivativeVar(d.v);"
    "d.c = Constraint(m.t, rule=lambda d, t: d.dv[t] == 1)": "d.c[0]: d.dv[0] is not discretized",
}


@pytest.mark.parametrize("text", REFUSALS)
def test_what_cannot_be_completed_is_refused_by_name(text, tmp_path):
    with pytest.raises(Gdp4jError, match="^" + re.escape(REFUSALS[text])):
        export(build(pyo.ConcreteModel(), text), tmp_path / "model.json")
