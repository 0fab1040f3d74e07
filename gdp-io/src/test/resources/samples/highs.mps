NAME        
OBJSENSE
  MAX
ROWS
 N  Obj     
 L  r0      
 L  r1      
 L  r2      
COLUMNS
    c0        Obj       3
    c0        r0        1
    c1        Obj       1
    c1        r0        1
    MARK0000  'MARKER'                 'INTORG'
    c2        Obj       1
    c2        r2        1
    MARK0001  'MARKER'                 'INTEND'
RHS
    RHS_V     Obj       -3
    RHS_V     r0        4.5
    RHS_V     r1        4
    RHS_V     r2        7.5
RANGES
    RANGE     r0        3.5
    RANGE     r1        5
BOUNDS
 LO BOUND     c0        5
 SC BOUND     c0        6
 LO BOUND     c1        2
 SI BOUND     c1        6
 LI BOUND     c2        0
ENDATA
