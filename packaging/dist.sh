#!/bin/sh
# usage: COMMIT=NAME packaging/dist.sh FOLDER/NAME.tar.gz
# Packs the files that git tracks, as they are now, under NAME/. The same files give the same bytes.
set -eu
tarball=$1
if [ ! -e .git ]; then
    echo "dist: this is not a git checkout, so the list of source files is not known" >&2
    exit 2
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch" "$tarball.part"' EXIT

git ls-files -z >"$scratch/files"
printf '%s\n' "${COMMIT:?}" >"$scratch/.commit"
tar --create --file "$tarball.part" --use-compress-program 'gzip -9n' \
    --transform "s,^,$(basename "$tarball" .tar.gz)/,S" --mtime "@$(git log -1 --format=%ct)" \
    --owner 0 --group 0 --numeric-owner --mode u=rwX,go=rX \
    --null --files-from "$scratch/files" --directory "$scratch" .commit
mv "$tarball.part" "$tarball"
echo "made $tarball"
