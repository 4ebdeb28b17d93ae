#!/usr/bin/env bash
# Prints the font files that the Windows and portable packages carry, from Debian's font packages.
ls /usr/share/fonts/opentype/stix/STIXGeneral-*.otf /usr/share/fonts/opentype/inter/Inter-{Regular,Italic,SemiBold,Bold}.otf \
    /usr/share/fonts/truetype/dejavu/DejaVuSans{,Mono}{,-Bold}.ttf
