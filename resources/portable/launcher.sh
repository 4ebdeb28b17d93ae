#!/bin/sh
# Starts RootLens with the libraries in this archive. A link to this file works too.
lib=$(dirname "$(readlink -f "$0")")/lib

# The desktop's own Qt plugins and font settings may be of other versions than these libraries.
unset QT_PLUGIN_PATH QT_QPA_PLATFORM_PLUGIN_PATH QT_QPA_PLATFORMTHEME QT_STYLE_OVERRIDE QT_IM_MODULE
export QT_QPA_PLATFORM=xcb FONTCONFIG_FILE="$lib/fonts.conf"
exec "$lib/ld.so" --library-path "$lib" "$lib/rootlens" "$@"
