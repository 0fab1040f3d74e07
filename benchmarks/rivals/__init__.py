"""Times `gdp solve` beside HiGHS, SCIP and CP-SAT. Start it with `benchmarks/run rivals`."""
