# shellcheck shell=bash
# What the three routes of `make test-install` share. Nothing is installed outside $scratch.
set -euo pipefail
project=$PWD
route=$(basename "$0" .sh)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The inner builds share the outer make's job slots, and none of its settings.
job_flags=$(grep -oE -- '(^| )(-j[0-9]*|--jobserver-auth=[^ ]*)' <<<"${MAKEFLAGS:-}" | tr -d '\n' || true)
export MAKEFLAGS=$job_flags
unset CPPFLAGS LDFLAGS HAVE_PAPI HAVE_GDAL DESTDIR PREFIX LIBDIR PYTHONDIR

fail() {
    echo "install from the $route: $*" >&2
    exit 1
}

# quietly COMMAND...: shows its output only if it fails.
quietly() {
    "$@" >"$scratch/log" 2>&1 || { sed '/^  CC /d' "$scratch/log" | tail -n 60 >&2; fail "this failed: $*"; }
}

# expect TEXT COMMAND...: it succeeds, and prints the text somewhere.
expect() {
    quietly "${@:2}"
    [[ $(<"$scratch/log") == *"$1"* ]] || fail "${*:2}: '$1' is not in: $(<"$scratch/log")"
}

# build_and_install SOURCE VARIABLE=VALUE...: and removes the source.
build_and_install() {
    quietly make -C "$1" --keep-going install BUILD=build "${@:2}"
    rm -rf "$1"
}

# check_links PREFIX: whatever file the installed manual links to or shows is there.
check_links() {
    local page target count=0
    while IFS= read -r page; do
        while IFS= read -r target; do
            [[ -e ${page%/*}/$target ]] || fail "${page#"$1"/} links to $target, which is not installed"
            count=$((count + 1))
        done < <(grep -oP '(\]\(|\b(src|href)=")\K[^\s:#")]+(?=[#")])' "$page")
    done < <(find "$1/share/doc/geobench" -name '*.md')
    ((count > 0)) || fail "the installed manual has no links"
}

# use_command PREFIX: from an empty folder, as someone who never had the source.
use_command() {
    local geobench=$1/bin/geobench
    check_links "$1"
    mkdir "$scratch/work" && cd "$scratch/work"
    expect "geobench ${VERSION:?}" "$geobench" --version
    # One trial reaches every table. test-readme runs the usual five.
    quietly "$geobench" book --quick --trials 1 -o book
    quietly grep -q '<figure class=chart id=race-1><svg .*<path ' book/report.html
    expect 'hull,andrew,' cat book/summary.csv
    quietly "$geobench" run hull -a andrew -g disk -n 100 --trials 1 --count-ops -o counted
    awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == "predicates") column = i }
        NR == 2 { counted = column && $column >= 100 } END { exit !counted }' counted/summary.csv ||
        fail "--count-ops counted no predicates"
    cd "$project"
}

# use_library PREFIX LIBDIR COMPILER: the installed examples, and a plug-in.
use_library() {
    local examples=$1/share/doc/geobench/examples shared static hull=$'0 0 0\n3 1 3\n1 2 0'
    local ask=(env PKG_CONFIG_PATH="$2/pkgconfig" pkg-config --define-variable=prefix="${1// /\\ }")
    # pkg-config escapes the spaces in a path, which read undoes without -r.
    # shellcheck disable=SC2162
    read -a shared < <("${ask[@]}" --cflags --libs geobench)
    # shellcheck disable=SC2162
    read -a static < <("${ask[@]}" --cflags --libs --static geobench)

    quietly "$3" "$examples/hull.c" "${shared[@]}" -o "$scratch/shared"
    expect '[libgeobench.so.0]' readelf --dynamic "$scratch/shared"
    expect "$hull" env LD_LIBRARY_PATH="$2" "$scratch/shared"
    quietly "$3" "$examples/hull.c" "${static[@]/#-lgeobench/-l:libgeobench.a}" -o "$scratch/static"
    expect "$hull" "$scratch/static"
    expect $'0 1 2\n0 2 3\n1 3 2' env PYTHONPATH="$1/lib/python3/dist-packages" \
        "$(tests/languages/find-python.sh numpy)" "$examples/delaunay.py"

    quietly "$3" -shared -fPIC -I"$1/include" "$examples/plugins/gift-wrap.c" -o "$scratch/plugin.so"
    expect "$hull" "$1/bin/geobench" hull --plugin "$scratch/plugin.so" -a gift-wrap \
        <<<$'0 0\n2 0\n1 1\n1 3'

    local declared exported
    declared=$(cat "$1"/include/geobench/*.h | grep -oP '^GB_API [^(]*\b\Kgb_\w+(?=\()' | sort)
    exported=$(nm --dynamic --defined-only --format=just-symbols "$2/libgeobench.so" | sort)
    [[ $exported == "$declared" ]] ||
        fail "the exports are not the headers' functions: $(diff <(echo "$declared") <(echo "$exported"))"
}
