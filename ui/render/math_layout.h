#pragma once

#include "core/text/markup.h"
#include "ui/render/glyphs.h"

namespace rootlens {

/// Sets one formula in boxes, by a few of TeX's rules.
Lettering layOutMath(const MathNode& formula, bool bold, GlyphStore& store);

} // namespace rootlens
