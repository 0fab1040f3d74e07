package org.gdp4j.cuts.separation;

import org.gdp4j.cuts.relaxation.ExactRegularForm;
import org.gdp4j.cuts.relaxation.Polyhedron;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Workers;

/** What every cut-generating LP of one call uses. */
record SeparationContext(
    ExactRegularForm form,
    Polyhedron outside,
    ColumnRanges ranges,
    Solver solver,
    Budget budget,
    Workers workers) {}
