stats data using 3 name 'LOW' nooutput
stats data using 4 name 'HIGH' nooutput
set logscale x
set format x '%g'
set xrange [10.0 ** floor(log10(LOW_min / 1.1)) : 10.0 ** ceil(log10(HIGH_max * 1.1))]
set yrange [LOW_records - 0.5 : -0.5]
set xlabel y_label
plot data using 2:0:3:4:yticlabels(1) with xerrorbars linetype 1 notitle
