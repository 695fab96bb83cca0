# Redraw with `gnuplot NAME.gp`, in this folder. Times are in milliseconds.
name = 'race-4'
data = name . '.dat'
set terminal svg size 720,440 dynamic font 'sans-serif,14' background 'white' noenhanced
set output name . '.svg'

# Okabe and Ito's colours, which stay apart under colour blindness; the markers differ too.
colours = '#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #000000'
markers = '7 5 9 13 11 6 4 8'
do for [i=1:56] {
    set linetype i linecolor rgb word(colours, (i-1) % 7 + 1) linewidth 1.6 \
        pointtype int(word(markers, (i-1) % 8 + 1)) pointsize 0.7
}
set border 3 linecolor rgb '#555555'
set tics nomirror
set grid linecolor rgb '#dddddd' linetype 1 linewidth 0.5

stats data using 1 nooutput
set logscale xy
set xrange [STATS_min / 1.3 : STATS_max * 1.3]
if (STATS_max < 100 * STATS_min) { set xtics STATS_min, 2; unset mxtics }
set format x '%.0f'
set format y '%g'
set xlabel 'n'
set ylabel 'milliseconds a call'
set key above left Left reverse
plot for [i=1:STATS_blocks] data index i-1 using 1:2:3:4 \
    with yerrorlines linetype i title columnheader(2)
