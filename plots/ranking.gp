stats data using 3:4 nooutput
set logscale x
set format x '%g'
set xrange [10 ** floor(log10(STATS_min_x / 1.1)) : 10 ** ceil(log10(STATS_max_y * 1.1))]
set yrange [STATS_records - 0.5 : -0.5]
set xlabel 'milliseconds a call'
plot data using 2:0:3:4:yticlabels(1) with xerrorbars linetype 1 notitle
