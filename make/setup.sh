#!/bin/sh
# usage: make/setup.sh GROUP...
# Installs the Debian or Ubuntu packages of each group that are missing. Elsewhere it lists them.
# The groups are the files make/packages/GROUP.txt: a package on each line, then what it is for.
set -eu

lists=
for group in "$@"; do
    list=$(dirname "$0")/packages/$group.txt
    if [ ! -f "$list" ]; then
        echo "setup: there is no list $list" >&2
        exit 2
    fi
    lists="$lists$(grep -v '^#' "$list")
"
done

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu, so nothing was installed. Install these, given by their"
    echo "Debian names, with their development headers:"
    printf '%s' "$lists" | sed 's/^/  /'
    exit 0
fi

# Goals that make runs side by side take turns here, since apt allows one run at a time.
exec 9<"$0"
flock 9

# "a|b" is satisfied by either package, and installs a.
is_installed() {
    for choice in $(echo "$1" | tr '|' ' '); do
        dpkg-query -W -f '${db:Status-Status}\n' "$choice" 2>/dev/null | grep -qx installed &&
            return 0
    done
    return 1
}

set --
for package in $(printf '%s' "$lists" | cut -d ' ' -f 1); do
    is_installed "$package" || set -- "$@" "${package%%|*}"
done
if [ $# -eq 0 ]; then
    echo "setup: every package is already installed"
    exit 0
fi

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi 9<&-
}

if [ "$(id -u)" -ne 0 ] && ! command -v sudo >/dev/null; then
    echo "setup: there is no sudo here. As root, run: apt-get install $*" >&2
    exit 3
fi
echo "setup: installing $*"
for package in "$@"; do
    case $package in *:*) as_root dpkg --add-architecture "${package#*:}" ;; esac
done
as_root apt-get update -qq
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
