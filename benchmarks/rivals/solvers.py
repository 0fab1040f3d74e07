"""Runs one rival: `python -m rivals.solvers NAME FILE SECONDS OUT` writes its result as JSON.

Each run has a process of its own and imports only its solver, because the native libraries of
highspy and ortools can clash. Reading the file and building the model are not timed.
"""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from time import perf_counter

from .result import GAP, Result, finite


def run_highs(who: str, file: str, limit: float) -> Result:
    import highspy

    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    solver.setOptionValue("output_flag", False)
    if solver.readModel(file) == highspy.HighsStatus.kError:
        raise ValueError(f"HiGHS cannot read {file}")
    solver.setOptionValue("time_limit", limit)
    start = perf_counter()
    solver.run()
    seconds = perf_counter() - start

    proofs = {"kOptimal": "optimal", "kInfeasible": "infeasible", "kUnbounded": "unbounded"}
    status = proofs.get(solver.getModelStatus().name, "open")
    info = solver.getInfo()
    solved = info.primal_solution_status == highspy.kSolutionStatusFeasible
    objective = finite(info.objective_function_value) if solved else None
    if info.mip_node_count >= 0:
        bound = finite(info.mip_dual_bound)
    else:
        # No MIP search ran, so that field was never set.
        bound = objective if status == "optimal" else None
    maximises = solver.getObjectiveSense()[1] == highspy.ObjSense.kMaximize
    return Result(who, status, seconds, objective, bound, maximises)


def run_scip(who: str, file: str, limit: float) -> Result:
    from pyscipopt import Model

    solver = Model()
    solver.hideOutput()
    solver.readProblem(file)
    solver.setParam("limits/gap", GAP)
    solver.setParam("limits/time", limit)
    start = perf_counter()
    solver.optimize()
    seconds = perf_counter() - start

    status = solver.getStatus().replace("gaplimit", "optimal")
    if status not in ("optimal", "infeasible", "unbounded"):
        status = "open"
    objective, bound = finite(solver.getPrimalbound()), finite(solver.getDualbound())
    return Result(who, status, seconds, objective, bound, solver.getObjectiveSense() == "maximize")


def run_cpsat(who: str, file: str, limit: float) -> Result:
    from ortools.sat.python import cp_model

    from .cpsat_model import CpSatModel, Unfit

    try:
        model = CpSatModel(json.loads(Path(file).read_bytes()))
    except Unfit as reason:
        sys.exit(f"the model is marked whole, but {reason}")
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 2
    solver.parameters.relative_gap_limit = GAP
    solver.parameters.max_time_in_seconds = limit
    start = perf_counter()
    outcome = solver.solve(model.model)
    seconds = perf_counter() - start

    if outcome == cp_model.MODEL_INVALID:
        raise ValueError(model.model.validate())
    if outcome in (cp_model.INFEASIBLE, cp_model.UNKNOWN):
        status = "infeasible" if outcome == cp_model.INFEASIBLE else "open"
        return Result(who, status, seconds, maximises=model.maximises)
    status = "optimal" if outcome == cp_model.OPTIMAL else "open"
    objective = solver.objective_value + model.constant
    bound = solver.best_objective_bound + model.constant
    return Result(who, status, seconds, objective, bound, model.maximises)


if __name__ == "__main__":
    name, path, seconds_given, out = sys.argv[1:]
    run = {"highs": run_highs, "scip": run_scip, "cpsat": run_cpsat}[name.partition("-")[0]]
    Path(out).write_text(json.dumps(asdict(run(name, path, float(seconds_given)))))
