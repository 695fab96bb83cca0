# Redraw with `gnuplot NAME.gp`, in this folder. For another format, put -e "format='pdf'" first.
name = 'voronoi-uniform'; width = 460; height = 308
data = name . '.dat'
if (!exists('format')) { format = 'svg' }
set encoding utf8
if (format eq 'svg') { set terminal svg size width,height dynamic font 'sans-serif,11' background 'white' noenhanced }
if (format eq 'png') { set terminal pngcairo size 3*width,3*height font 'sans-serif,25' linewidth 3 pointscale 3.6 noenhanced }
if (format eq 'pdf') { set terminal pdfcairo size width/80.0,height/80.0 font 'sans-serif,14' linewidth 1.4 noenhanced }
if (!exists('is_piped')) { set output name . '.' . format }

# The SVG terminal would pass &#x41; on as a character's code.
ampersand = format eq 'svg' ? '&#x26;' : '&'

# Places are in pixels from the upper left, and so are the second axes.
across(x) = real(x) / width
down(y) = 1 - real(y) / height
frame(left, top, right, bottom) = sprintf('set margins at screen %f, at screen %f, at screen %f, at screen %f; set x2range [%f : %f]; set y2range [%f : %f]', \
    across(left), across(right), down(bottom), down(top), left, right, bottom, top)

# Okabe and Ito's colours, which stay apart under colour blindness; the markers differ too.
# Colour 0 is grey, marker 0 is none, and with dashes 0 a line is solid.
ink = '#1b1f24'; faint = '#59626d'; rule = '#e4e7eb'; paper = '#ffffff'
colour(i) = word('#9aa2ac #0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #000000', i + 1)
marker(i) = word('-1 7 5 9 13 11 6 4 8', i + 1)
dashes(i) = word('solid (7,4) (2,3) (9,3,2,3) (13,4)', i + 1)
style(number, c, m, d) = sprintf('set style line %d linecolor rgb "%s" linewidth %s pointtype %s pointsize %s dashtype %s', \
    number, colour(c), c ? '1.5' : '0.9', marker(m), c ? '0.65' : '0.5', dashes(d))
do for [i=1:7] { set linetype i linecolor rgb colour(i) linewidth 1.5 pointsize 0.7 }
guide = 9999
set style line guide linecolor rgb faint linewidth 0.6 dashtype (6,6)
set border 3 linecolor rgb faint linewidth 0.6
set tics nomirror scale 0 textcolor rgb faint
set grid linecolor rgb rule linetype 1 linewidth 0.6
unset key

data_unit = 0.001
set label "time for each item" at screen across(1.0), down(10.0) left back textcolor rgb faint
set logscale y
set yrange [6.67222097196466e-07 : 7.86695801759543e-05]
set ytics ("1 us" 1e-06, "2 us" 2e-06, "5 us" 5e-06, "10 us" 1e-05, "20 us" 2e-05, "50 us" 5e-05)
set logscale x
set xrange [12.817118041434 : 27979.3512491376]
set xtics ("30" 30, "100" 100, "300" 300, "1k" 1000, "3k" 3000)
set label "n" at screen across(204.0), down(298.0) center back textcolor rgb faint
set arrow from 2048, graph 0 to 2048, graph 1 nohead linestyle guide
set label "L1d" at screen across(317.3), down(28.0) center back textcolor rgb faint
curves = 1; eval style(curves, 3, 3, 0)
set label "fortune" at screen across(382.9), down(252.0) left front textcolor rgb ink
curves = 2; eval style(curves, 4, 3, 0)
set label "half-plane" at screen across(382.9), down(52.0) left front textcolor rgb ink
$leaders << END
354.0 252.0 375.9 252.0 375.9 252.0
354.0 52.0 375.9 52.0 375.9 52.0
END
eval frame(48, 36, 456, 266)
margin = 359.9; is_per_item = 1

# A block of the data is a curve: x, the value, and the ends of its interval. Times are in
# milliseconds a call. A row of $leaders runs from a curve's end to its label, and then gives
# the place for a copy of its marker.
y(k) = data_unit * column(k) / (is_per_item ? column(1) : 1)
unset border
set clip two
set object rectangle from second margin, graph -0.004 to graph 1.004, graph 1.004 back noclip \
    fillcolor rgb paper fillstyle solid noborder
set arrow from graph 0, graph 0 to second margin, graph 0 nohead linestyle guide dashtype solid
plot for [i=1:curves] $leaders every ::i-1::i-1 using 1:2:($3-$1):($4-$2) axes x2y2 \
        with vectors nohead linestyle i linewidth 0.8 dashtype (3,3) notitle, \
    for [i=1:curves] data index i-1 using 1:(y(3)):(0):(y(4)-y(3)) \
        with vectors nohead linestyle i linewidth 0.9 dashtype solid notitle, \
    for [i=1:curves] data index i-1 using 1:(y(2)) with linespoints linestyle i notitle, \
    for [i=1:curves] $leaders every ::i-1::i-1 using 5:6 axes x2y2 with points linestyle i notitle
