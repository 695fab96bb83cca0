stats data using 1 nooutput
set xrange [0.8 : STATS_max + 0.2]
set yrange [0 : *]
if (STATS_max <= 16) { set xtics 1 }
set xlabel x_label
set ylabel y_label
set key above left Left reverse
plot x with lines dashtype 2 linecolor rgb '#888888' title 'ideal', \
    for [i=1:STATS_blocks] data index i-1 using 1:2:3:4 \
    with yerrorlines linetype i title columnheader(2)
