{"format": "gdp-sweep", "version": 1, "name": "axes",
 "models": ["a.json", "*.gdp", {"family": "network", "sizes": ["2x2x3", "1x1x1"], "seeds": [1, 2], "shuffle": true}],
 "steps": ["", "d[1,2] & floor"], "measure": ["bound", "solve"], "prune": ["none", "full"], "encodings": "terms",
 "solvers": ["highs", {"name": "highs", "options": {"random_seed": 3}}], "cuts": [false, 2],
 "repeats": 2, "timeLimit": 2.5, "gap": 1e-3, "maxTerms": 100, "threads": 1,
 "also": [{"steps": "", "methods": ["bigm", "hull"], "repeats": 3}]}
