\ENCODING=ISO-8859-1
\Problem name: 

Minimize
 obj1: - x - 2 y - 3 b + s - n + 3
Subject To
 rg:   x + y - Rgrg  = 1
 none: <= 2
 i0: b = 1 -> x + y =< 1
 i1: b = 0 -> x + y =< 2
Lazy Constraints
 lz: x <= 3
Bounds
 0 <= x <= 4
-1 <= y <= 5
 0 <= b <= 1
 2 <= s <= 6
 2 <= n <= 7
 0 <= Rgrg <= 3
Binaries
 b 
Generals
 n 
Semi-Continuous
 s  n 
SOS
 so: S2 ::  x : 1  s : 2  y : 3
End
