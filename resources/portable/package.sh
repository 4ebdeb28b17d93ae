#!/usr/bin/env bash
# package.sh BUILD: packs a finished Linux build, with every library that it loads, as an archive in that folder.
# The C library and its loader are packed too, so the archive also runs on systems older than the one that built it.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=$(cd "$1" && pwd)
version=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$build/CMakeCache.txt")
name=rootlens-$version-linux-$(uname -m)
files=$build/portable/$name
qt_plugins=$(qtpaths6 --plugin-dir)

# Dead keys, which many keyboards need for ^, come from the compose plugin.
plugins=(platforms/libqxcb.so platforms/libqoffscreen.so platforminputcontexts/libcomposeplatforminputcontextplugin.so)

# copy_with_notice FILE DESTINATION. The packing stops if the file's Debian package has no licence notice.
copy_with_notice() {
    local real package
    real=$(realpath "$1")
    # Debian 12 still lists some files of /usr/lib under /lib.
    package=$(dpkg-query --search "$real" 2>/dev/null || dpkg-query --search "${real#/usr}")
    package=$(sed -n '/^diversion/d; s/[:,].*//p' <<<"$package")
    install -D "$real" "$2"
    install -D -m 644 "/usr/share/doc/$package/copyright" "$files/licences/$package.txt"
    dpkg-query --show --showformat '${source:Package} ${source:Version}\n' "$package" >>"$files/licences/SOURCES.txt"
}

rm -rf "$build/portable"
install -D --strip "$build/rootlens" "$files/lib/rootlens"
install "$here/launcher.sh" "$files/rootlens"
install -m 644 "$here/README.txt" "$files"
install -m 644 "$here/fonts.conf" "$files/lib"
install -m 644 "$build/notices.txt" "$files/NOTICES.txt"
printf '[Paths]\nPrefix=.\nPlugins=plugins\n' >"$files/lib/qt.conf"

for plugin in "${plugins[@]}"; do
    copy_with_notice "$qt_plugins/$plugin" "$files/lib/plugins/$plugin"
done
loaded=$(ldd "$build/rootlens" "${plugins[@]/#/$qt_plugins/}")
for library in $(awk '$2 == "=>" { print $3 }' <<<"$loaded" | sort -u); do
    copy_with_notice "$library" "$files/lib/${library##*/}"
done
copy_with_notice "$(awk '$1 ~ /\/ld-linux/ { print $1 }' <<<"$loaded" | sort -u)" "$files/lib/ld.so"
for font in $("$here/../list_fonts.sh"); do
    copy_with_notice "$font" "$files/lib/fonts/${font##*/}"
done
# The GPL lets the archive be passed on only with the program's source.
tar --create --gzip --owner=0 --group=0 --exclude=__pycache__ --file "$files/source.tar.gz" --directory "$here/../.." \
    --transform "s,^,rootlens-$version/," app core docs resources tests ui CMakeLists.txt README.md run
cp -rL /usr/share/common-licenses "$files/licences/common-licenses"
sort -u -o "$files/licences/SOURCES.txt" "$files/licences/SOURCES.txt"

tar --create --gzip --owner=0 --group=0 --mode=go+rX --file "$build/$name.tar.gz" --directory "$build/portable" "$name"
echo "$build/$name.tar.gz"
