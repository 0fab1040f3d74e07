\ SCIP STATISTICS
\   Problem name     : model
\   Variables        : 5 (1 binary, 0 integer, 0 implicit integer, 4 continuous)
\   Constraints      : 6
Maximize
 Obj: -1 b +2 y +1 x +3
Subject to
 rg_lhs: +1 x +1 y >= +1
 rg_rhs: +1 x +1 y <= +4
 i: b = 1 ->  +1 x +1 y <= +3
 j: b = 0 ->  +1 y <= +2
Bounds
 0 <= b <= 1
 -1 <= y <= 5
 0 <= x <= 4
Binaries
 b
SOS
 so: S1:: x:1 y:2
End
