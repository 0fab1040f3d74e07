* SCIP STATISTICS
*   Problem name     : model
*   Variables        : 5 (1 binary, 0 integer, 0 implicit integer, 4 continuous)
*   Constraints      : 6
NAME          model
OBJSENSE
  MAX
ROWS
 N  Obj 
 L  rg 
 L  indlin_i 
 L  indlin_j 
COLUMNS
    INTSTART    'MARKER'                              'INTORG'                             
    b           Obj                               -1 
    INTEND      'MARKER'                              'INTEND'                             
    x           Obj                                1  indlin_i                           1 
    x           rg                                 1 
    y           Obj                                2  indlin_i                           1 
    y           rg                                 1  indlin_j                           1 
RHS
    RHS         rg                                 4  indlin_i                           3 
    RHS         indlin_j                           2  Obj                               -3 
RANGES
    RANGE       rg                                 3 
BOUNDS
 BV Bound       b                                    
 LO Bound       y                                 -1 
 UP Bound       y                                  5 
 UP Bound       x                                  4 
SOS
 S1 so 
    x                                  1
    y                                  2
INDICATORS
 IF indlin_i    b                                  1 
 IF indlin_j    b                                  0 
ENDATA