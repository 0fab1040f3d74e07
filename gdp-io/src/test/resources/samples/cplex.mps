* ENCODING=ISO-8859-1
NAME          
ROWS
 N  obj1    
 G  rg      
 L  none    
 L  i0      
 L  i1      
LAZYCONS
 L  lz      
COLUMNS
    x         obj1                           -1
    x         rg                              1
    x         i0                              1
    x         i1                              1
    x         lz                              1
    y         obj1                           -2
    y         rg                              1
    y         i0                              1
    y         i1                              1
    MARK0000  'MARKER'                 'INTORG'
    b         obj1                           -3
    MARK0001  'MARKER'                 'INTEND'
    s         obj1                            1
    MARK0002  'MARKER'                 'INTORG'
    n         obj1                           -1
    MARK0003  'MARKER'                 'INTEND'
RHS
    rhs       obj1                           -3
    rhs       rg                              1
    rhs       none                            2
    rhs       i0                              1
    rhs       i1                              2
    rhs       lz                              3
RANGES
    rng       rg                              3
BOUNDS
 UP bnd       x                               4
 LO bnd       y                              -1
 UP bnd       y                               5
 BV bnd       b       
 SC bnd       s                               6
 LO bnd       s                               2
 SC bnd       n                               7
 LO bnd       n                               2
SOS
 S2 so
    x                               1
    s                               2
    y                               3
INDICATORS
 IF i0        b                               1
 IF i1        b                               0
ENDATA
