\ Typed from Gurobi's description of the format.
Maximize
  3 flow[a,1] + 2 flow[b,1] - open + 4 Constant
Subject To
 cap[1]: flow[a,1] + flow[b,1] <= 10
 GC0: open = 0 -> flow[a,1] <= 1
Lazy Constraints
 late: flow[b,1] - n >= -2
Bounds
 -infinity <= n <= 5
 Constant = 1
Binaries
 open
Generals
 n
SOS
 s0: S1 :: flow[a,1]:1 flow[b,1]:2
End
