# Redraw with `gnuplot NAME.gp`, in this folder. For another format, put -e "format='pdf'" first.
name = 'spread-7'; width = 460; height = 88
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

array middle[2]
curves = 1; eval style(curves, 2, 2, 0)
set label "brute" at screen across(52.0), down(13.0) right front textcolor rgb ink
middle[curves] = 13
curves = 2; eval style(curves, 4, 4, 0)
set label "sweep" at screen across(52.0), down(35.0) right front textcolor rgb ink
middle[curves] = 35
set logscale x
set xrange [0.541037304279284 : 2.24946700660914]
set xtics ("1x" 1, "2x" 2)
eval frame(60, 2, 436, 46)
set label "a trial\0047s time over the mean" at screen across(248.0), down(78.0) center back textcolor rgb faint

# A block of the data is a row, and its comment names the columns.
unset border
unset ytics
set yrange [0 : 1]
set arrow from 1, graph 0 to 1, graph 1 nohead linestyle guide dashtype solid
do for [i=1:curves] {
    set arrow from graph 0, second middle[i] to graph 1, second middle[i] nohead linecolor rgb rule linewidth 0.6
}
plot for [i=1:curves] data index i-1 using 3:(middle[i] + 10 * ($5 - 0.5)):($4 > 0 ? 0.8 : 0.42):($4 > 0 ? 2 : 7) \
    axes x1y2 with points linestyle i linewidth 1.5 pointsize variable pointtype variable notitle
