set size ratio -1
set offsets 1, 1, 1, 1
plot data index 0 using 1:2:($3-$1):($4-$2) with vectors nohead linetype 1 notitle, \
    data index 1 using 1:2 with points linetype 2 pointtype 7 notitle
