\ Model plant
\ LP format - for model browsing. Use MPS format to capture full model detail.
Maximize
  ship_A-B + x[1,2] + 2 at_08_30 + b - a+b + t[-1] + 0 u + batch + sw + z
   - k + 7 Constant
Subject To
 rA-B: ship_A-B - x[1,2] + 2 at_08_30 + RgrA-B = 9
 r_2: at_08_30 + t[-1] <= 7.5
 e: a+b + batch = 1
 ind: sw = 1 -> ship_A-B + a+b <= 2
Bounds
\ Note: variable lower bounds are 0 unless specified otherwise
 -infinity <= ship_A-B <= 5
 -infinity <= x[1,2] <= -2
 b = 1
 -8 <= a+b <= -2
 t[-1] free
 u = 0
 3 <= batch <= 8
 -infinity <= z <= 0
 k >= 2
 RgrA-B <= 12
 Constant = 1
Binaries
 b sw
Generals
 x[1,2] at_08_30 t[-1] k
Semi-continuous
 batch
SOS
 s0:  S2 :: ship_A-B:1 batch:2 a+b:3
End
