\ File written by HiGHS .lp file handler
max
 obj: +3 c0 +1 c1 +1 c2  +3
st
 r0lo: +1 c0 +1 c1 >= +1
 r0up: +1 c0 +1 c1 <= +4.5
 r1lo: >= -1
 r1up: <= +4
 r2: +1 c2 <= +7.5
bounds
 5 <= c0 <= 6
 2 <= c1 <= 6
bin
gen
 c1
 c2
semi
 c0
 c1
end
