{"models": {"family": "strip", "sizes": 4},
 "steps": [{"prefixes": "d* & floor"}, {"pairs": {"with": "globals"}}, {"groups": {"size": 3, "among": "d[*]"}},
  {"prefixes": {"groupings": {"size": 2, "among": "d* & floor"}}}, {"random": {"count": 4, "length": 2, "seed": 1}},
  {"plan": {}}, {"explore": {"seconds": 30, "maxColumns": 200}}]}
