#!/usr/bin/env bash
# package.sh BUILD: packs a finished Windows build as a portable zip and an installer, beside that folder.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=$(cd "$1" && pwd)
version=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$build/CMakeCache.txt")
files=$build/RootLens
name=$(dirname "$build")/RootLens-$version-windows

rm -rf "$files" "$name.zip"
cmake --install "$build" --component program --prefix "$files" --strip >/dev/null
mkdir "$files/fonts"
"$here/../list_fonts.sh" | xargs cp -t "$files/fonts"
(cd "$build" && zip -qr9 "$name.zip" RootLens)
# shellcheck disable=SC2016
find "$files" -type f -printf 'Delete "$INSTDIR/%P"\n' | tr / '\\' >"$files.nsh"
makensis -V2 -DFILES="$files" -DICON="$build/app/rootlens.ico" -DVERSION="$version" -DOUTPUT="$name-setup.exe" "$here/installer.nsi"
ls "$name.zip" "$name-setup.exe"
