#!/bin/sh
# usage: packaging/manual.sh PROGRAM
# Prints the man page: packaging/geobench.1.in, with the commands as the program's --help has them.
set -eu
program=$1
template=$(dirname "$0")/geobench.1.in
overview=$("$program" --help)
version=$("$program" --version)
problems=$("$program" list problems)

# Text, made safe for roff. What is in backquotes (\x60) becomes bold.
escape() {
    sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e 's/\x60\([^\x60]*\)\x60/\\fB\1\\fR/g' -e "s/^[.']/\\\\\&&/"
}

# Reads a --help: the usage, a summary, a line for each flag, and an example.
format_help() {
    escape | awk '
        sub(/^usage: /, "") { $1 = $1; print ".SS " $0; next }
        sub(/^example: /, "") { print ".PP\nExample:\n.B " $0; next }
        /^ +\\-/ {
            # "-o, --output FILE help": a value follows its flag after a single space.
            words = $1 ~ /,$/ ? 2 : 1
            form = "\\fB" (words == 2 ? $1 " " $2 : $1) "\\fR"
            if (index($0, $words " " $(words + 1)) && $words !~ /\[/)
                form = form " \\fI" $(++words) "\\fR"
            for (i = 1; i <= words; i++)
                $i = ""
            $0 = $0
            $1 = $1
            print ".TP\n" form "\n\\&" $0
            next
        }
        NF { $1 = $1; print }'
}

describe() {
    help=$("$program" "$1" --help)
    printf '%s\n' "$help" | format_help
}

while IFS= read -r line; do
    case $line in
    @TITLE@)
        day=$(date -u -d "@${SOURCE_DATE_EPOCH:-$(date -r "$program" +%s)}" +%F)
        echo ".TH GEOBENCH 1 $day \"$version\" \"User Commands\""
        ;;
    @COMMANDS@)
        for command in $(echo "$overview" | sed -n 's/^  geobench \([a-z][^ ]*\).*/\1/p'); do
            describe "$command"
        done
        ;;
    @PROBLEMS@)
        echo "$problems" | while read -r problem answer; do
            describe "$problem" | ANSWER=$(echo "$answer" | escape) \
                awk '{ print } NR == 1 { print "The answer: " ENVIRON["ANSWER"] "." }'
        done
        ;;
    *) printf '%s\n' "$line" ;;
    esac
done <"$template"
