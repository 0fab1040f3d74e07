"""The Pyomo model that users of a release have stored, in ../shared/released."""

import runpy

import pyomo.environ as pyo
import pytest
from support import GDP, ROOT, highs_optimum, violations

import gdp4j_pyomo

MODEL = ROOT.parent / "shared" / "released" / "model.py"


@pytest.mark.skipif(not MODEL.exists(), reason="the released files are not in ../shared/released")
def test_the_stored_model_has_pyomos_own_optimum():
    build = runpy.run_path(str(MODEL))["build"]
    reference = build()
    pyo.TransformationFactory("gdp.hull").apply_to(reference)
    optimum = pytest.approx(highs_optimum(reference))

    model = build()
    result = gdp4j_pyomo.solve(model, "--gap", "0", command=GDP)
    (objective,) = model.component_data_objects(pyo.Objective, active=True)
    assert result["status"] == "optimal"
    assert result["objective"] == optimum
    assert pyo.value(objective) == optimum
    assert violations(model) == []
