#!/bin/sh
# usage: packaging/install.sh install|uninstall
# Both walk the one list of files at the end. make/install.mk passes the settings.
set -eu
action=$1
umask 022

# Not every shell expands the tilde of PREFIX=~/x, and geobench.pc needs whole paths.
absolute() {
    case $1 in
    '' | /*) printf '%s' "$1" ;;
    \~ | \~/*) printf '%s' "$HOME${1#\~}" ;;
    *) printf '%s' "$PWD/$1" ;;
    esac
}
root=$(absolute "${DESTDIR:-}")
prefix=$(absolute "${PREFIX?}")
libdir=$(absolute "${LIBDIR:?}")

# A folder under the prefix that the user's python3 searches, or else the system's.
find_python_folder() {
    for python in python3 "$(command -pv python3)"; do
        "$python" -c '
import site, sys
folders = site.getsitepackages() + [site.getusersitepackages()]
print(next(one for one in folders if one.startswith(sys.argv[1] + "/lib/")))' "$prefix" 2>/dev/null && return
    done
    printf '%s' "$prefix/lib/python3/dist-packages"
}
package=$(absolute "${PYTHONDIR:-$(find_python_folder)}")/geobench

# place PATH COMMAND...: the command is given a name beside PATH to make. Renaming that keeps a
# failure from leaving half a file, and a running program from being overwritten.
place() {
    path=$root$1
    shift
    if [ "$action" = uninstall ]; then
        rm -f "$path"
        return
    fi
    mkdir -p "$(dirname "$path")"
    trap 'rm -f "$path.part"' EXIT
    "$@" "$path.part"
    mv -fT "$path.part" "$path"
}

escape_for_pkg_config() {
    printf '%s' "$1" | sed 's/[ "'\''#\\]/\\&/g'
}

write_pkg_config() {
    case $libdir in
    "$prefix"/*) libraries="\${prefix}${libdir#"$prefix"}" ;;
    *) libraries=$libdir ;;
    esac
    cat >"$1" <<END
prefix=$(escape_for_pkg_config "$prefix")
libdir=$(escape_for_pkg_config "$libraries")
includedir=\${prefix}/include

Name: geobench
Description: Exact planar geometry
Version: ${VERSION:?}
Cflags: -I\${includedir}
Libs: -L\${libdir} -lgeobench
Libs.private: ${LIBRARY_LIBS:?}
END
}

write_manual() {
    packaging/manual.sh "$BUILD/geobench" >"$1"
}

place "$prefix/bin/geobench" install "${BUILD:?}/geobench"
place "$libdir/libgeobench.a" install -m 644 "$BUILD/libgeobench.a"
place "$libdir/libgeobench.so.$VERSION" install -m 644 "$BUILD/${SONAME:?}"
place "$libdir/$SONAME" ln -sfn "libgeobench.so.$VERSION"
place "$libdir/libgeobench.so" ln -sfn "$SONAME"
place "$libdir/pkgconfig/geobench.pc" write_pkg_config
place "$prefix/share/man/man1/geobench.1" write_manual
place "$prefix/share/bash-completion/completions/geobench" install -m 644 packaging/geobench.bash
for header in include/*.h include/geobench/*.h; do
    place "$prefix/$header" install -m 644 "$header"
done
for module in python/geobench/*.py python/geobench/py.typed; do
    place "$package/${module##*/}" install -m 644 "$module"
done
# Through this link, the package finds the library under any prefix.
place "$package/$SONAME" ln -sfn "$(realpath -m --relative-to="$root$package" "$root$libdir")/$SONAME"
# The manual, with all that it links to.
find README.md docs examples plots/*.svg plots/gallery include/geobench/plugin.h results/reference \
    \( -name node_modules -o -name __pycache__ \) -prune -o -type f -print | while IFS= read -r document; do
    place "$prefix/share/doc/geobench/$document" install -m 644 "$document"
done
# The command looks for the peers relative to itself, so they do not follow LIBDIR.
for peer in ${PEERS:-}; do
    if [ "$action" = uninstall ] || [ -f "$peer" ]; then
        place "$prefix/lib/geobench/peers/${peer##*/}" install -m 644 "$peer"
    fi
done
if [ "$action" = uninstall ] || [ -f "$BUILD/modules/gdal.so" ]; then
    place "$prefix/lib/geobench/modules/gdal.so" install -m 644 "$BUILD/modules/gdal.so"
fi

if [ "$action" = uninstall ]; then
    rm -rf "$root$package/__pycache__"
    for folder in "$prefix/include/geobench" "$prefix/lib/geobench" "$prefix/share/doc/geobench" "$package"; do
        if [ -d "$root$folder" ]; then
            find "$root$folder" -type d -empty -delete
        fi
    done
fi
printf '%sed geobench %s in %s\n' "$action" "$VERSION" "$root$prefix"
