#pragma once

#include "core/text/markup.h"
#include "ui/render/glyphs.h"

namespace rootlens {

/// Sets one formula in boxes, by a few of TeX's rules.
GlyphRun layOutMath(const MathNode& formula, bool bold, GlyphStore& store);

} // namespace rootlens
